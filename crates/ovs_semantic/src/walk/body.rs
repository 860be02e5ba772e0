//! The statements of a body: which are children, and where each jump goes.

use oxc::ast::ast::*;
use oxc::ast_visit::VisitJs;
use oxc::span::{GetSpan, Span};

use super::trackers::{Context, JumpTarget, OpenLoop, Purpose, StateOwner};
use super::walker::Walker;
use crate::decisions::Loop;
use crate::errors;
use crate::rules::shown::is_silent;
use crate::rules::statements::loop_body;

impl<'a> Walker<'a> {
    /// Walks a body, and gives its state. No jump can leave it.
    pub fn body(&mut self, context: Context, walk: impl FnOnce(&mut Self)) -> StateOwner<'a> {
        let outer_jumps = std::mem::take(&mut self.jumps);
        let outer_owner = std::mem::take(&mut self.state.owner);
        self.with(context, walk);
        self.jumps = outer_jumps;
        std::mem::replace(&mut self.state.owner, outer_owner)
    }

    /// The only expression between an element's braces.
    pub fn body_expression(&mut self, value: &'a Expression<'a>) {
        if is_silent(&self.scopes, value) {
            self.purpose = Some((value.get_inner_expression().span(), Purpose::Statement));
            self.visit_expression(value);
        } else {
            self.decisions.shown_statements.push(value.span());
            self.child(value);
        }
    }

    pub fn body_statements(&mut self, statements: &'a [Statement<'a>]) {
        statements.iter().for_each(|statement| self.body_statement(statement));
    }

    pub fn body_statement(&mut self, statement: &'a Statement<'a>) {
        // What the condition of an `if` provides is not for its branches alone.
        if let Statement::IfStatement(it) = statement {
            self.condition(&it.test);
        }
        let providing_calls = self.state.owner.providing_calls;
        self.statement_parts(statement);
        let provides_for_itself = match statement {
            Statement::ExpressionStatement(_) => std::mem::take(&mut self.state.owner.adopted_provider),
            _ => self.state.owner.providing_calls > providing_calls,
        };
        if provides_for_itself {
            self.decisions.providing_statements.insert(statement.span());
        }
    }

    fn statement_parts(&mut self, statement: &'a Statement<'a>) {
        match statement {
            Statement::ExpressionStatement(it) if self.body_rules().is_shown(it) => {
                self.decisions.shown_statements.push(it.span);
                self.show(&it.expression);
            }
            Statement::ExpressionStatement(it) => {
                self.purpose = Some((it.expression.get_inner_expression().span(), Purpose::Statement));
                self.visit_expression(&it.expression);
            }
            Statement::ReturnStatement(it) => {
                self.jumps.farthest = Some(0);
                if let Some(value) = &it.argument {
                    self.show(value);
                }
            }
            Statement::BreakStatement(it) => self.jump(it.span, "break", it.label.as_ref()),
            Statement::ContinueStatement(it) => self.jump(it.span, "continue", it.label.as_ref()),
            Statement::IfStatement(it) => {
                self.body_statement(&it.consequent);
                if let Some(alternate) = &it.alternate {
                    self.body_statement(alternate);
                }
            }
            Statement::BlockStatement(it) => self.block(it),
            Statement::SwitchStatement(it) => self.switch(it),
            Statement::TryStatement(it) => self.try_statement(it),
            Statement::LabeledStatement(_) => self.labelled(statement),
            _ if let Some(body) = loop_body(statement) => {
                self.loop_statement(statement, body, self.jumps.targets.len())
            }
            _ => self.visit_statement(statement),
        }
    }

    fn show(&mut self, value: &'a Expression<'a>) {
        self.child(value);
        if let Some(open) = self.state.owner.loops.last_mut() {
            open.children.push(value);
        }
    }

    fn block(&mut self, block: &'a BlockStatement<'a>) {
        self.in_scope(block.scope_id(), |this| this.body_statements(&block.body));
    }

    fn jump(&mut self, span: Span, keyword: &str, label: Option<&LabelIdentifier<'a>>) {
        let target = self.jumps.targets.iter().rposition(|target| match label {
            Some(label) => *target == JumpTarget::Label(label.name.as_str()),
            None => *target == JumpTarget::Loop || (*target == JumpTarget::Switch && keyword == "break"),
        });
        match target {
            Some(index) => {
                self.jumps.farthest = Some(self.jumps.farthest.unwrap_or(usize::MAX).min(index + 1))
            }
            None => self.error(errors::jump_across_body(span.start, keyword).until(span.end)),
        }
    }

    fn switch(&mut self, it: &'a SwitchStatement<'a>) {
        self.note_operand(&it.discriminant);
        self.visit_expression(&it.discriminant);
        self.jumps.targets.push(JumpTarget::Switch);
        self.in_scope(it.scope_id(), |this| {
            for case in &it.cases {
                if let Some(test) = &case.test {
                    this.visit_expression(test);
                }
                this.body_statements(&case.consequent);
            }
        });
        self.jumps.targets.pop();
    }

    fn try_statement(&mut self, it: &'a TryStatement<'a>) {
        self.block(&it.block);
        if let Some(handler) = &it.handler {
            self.in_scope(handler.scope_id(), |this| {
                if let Some(parameter) = &handler.param {
                    this.visit_catch_parameter(parameter);
                }
                this.block(&handler.body);
            });
        }
        if let Some(finalizer) = &it.finalizer {
            self.block(finalizer);
        }
    }

    fn labelled(&mut self, mut statement: &'a Statement<'a>) {
        let outer_targets = self.jumps.targets.len();
        while let Statement::LabeledStatement(it) = statement {
            if !it.body.is_iteration_statement() && !matches!(it.body, Statement::LabeledStatement(_)) {
                self.check_label(it);
            }
            self.jumps.targets.push(JumpTarget::Label(it.label.name.as_str()));
            statement = &it.body;
        }
        match loop_body(statement) {
            Some(body) => self.loop_statement(statement, body, outer_targets),
            None => self.body_statement(statement),
        }
        self.jumps.targets.truncate(outer_targets);
    }

    /// A label that nothing can jump to was meant as a slot.
    fn check_label(&mut self, it: &LabeledStatement<'a>) {
        let name = self.tree.label(it).written;
        if name == "default" || matches!(it.body, Statement::ExpressionStatement(_)) {
            self.error(errors::misplaced_slot(it.span.start, name));
        }
    }

    /// `outer_targets` counts the targets that lie outside the loop and its labels.
    fn loop_statement(
        &mut self,
        statement: &'a Statement<'a>,
        body: &'a Statement<'a>,
        outer_targets: usize,
    ) {
        let outer_scopes = self.scopes.lexical.len();
        self.loop_head(statement);
        let (depth, providing_calls) = (self.context.loops + 1, self.state.owner.providing_calls);
        let earlier_jump = self.jumps.farthest.take();
        self.jumps.targets.push(JumpTarget::Loop);
        self.state.owner.loops.push(OpenLoop::default());

        let context = Context { loops: depth, repeats_from: Some(statement.span().start), ..self.context };
        self.with(context, |this| this.body_statement(body));

        let open = self.state.owner.loops.pop().unwrap_or_default();
        self.jumps.targets.pop();
        self.scopes.lexical.truncate(outer_scopes);
        let escapes = self.jumps.farthest.is_some_and(|target| target <= outer_targets);
        self.jumps.farthest = self.jumps.farthest.into_iter().chain(earlier_jump).min();
        let shows = open.inner_loop_shows || !open.children.is_empty();
        if let Some(outer) = self.state.owner.loops.last_mut() {
            outer.inner_loop_shows |= shows;
        }
        let counts_turns =
            shows && self.identify_turns(&open, statement.span().start, body.span().start, depth);
        let may_hide_key = counts_turns && open.children.iter().any(|child| self.may_hide_key(child));
        let provides = self.state.owner.providing_calls > providing_calls;
        self.decisions
            .set_loop(statement, Loop { depth, shows, escapes, counts_turns, may_hide_key, provides });
    }

    /// Leaves the loop's scope open.
    fn loop_head(&mut self, statement: &Statement<'a>) {
        let (left, right, scope) = match statement {
            Statement::WhileStatement(it) => return self.condition(&it.test),
            Statement::DoWhileStatement(it) => return self.visit_expression(&it.test),
            Statement::ForStatement(it) => {
                self.scopes.lexical.push(it.scope_id());
                if let Some(init) = &it.init {
                    self.visit_for_statement_init(init);
                }
                return it.test.iter().chain(&it.update).for_each(|part| self.visit_expression(part));
            }
            Statement::ForInStatement(it) => (&it.left, &it.right, it.scope_id()),
            Statement::ForOfStatement(it) => {
                if it.r#await {
                    self.note_await(it.span);
                }
                (&it.left, &it.right, it.scope_id())
            }
            _ => return,
        };
        self.scopes.lexical.push(scope);
        self.visit_for_statement_left(left);
        self.visit_expression(right);
    }
}
