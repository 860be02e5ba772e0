//! The statements of a body.

use oxc::ast::ast::*;
use oxc::ast_visit::Visit;
use oxc::span::{GetSpan, Span};

use super::shows::loop_body;
use super::{Analyser, Context, Place};
use crate::arrange::layout;
use crate::diagnostics::errors;
use crate::plan::{self, Body, Child, ChildKind, If, Item, Jump, Loop};

/// Where a jump can go, within one body.
#[derive(Default)]
pub struct Flow<'a> {
    targets: Vec<Target<'a>>,
    /// The outermost target that was jumped to, counted from 1; a `return` is 0.
    farthest: Option<usize>,
    /// A `var` stands inside control flow.
    leaks: bool,
}

#[derive(PartialEq)]
enum Target<'a> {
    Loop,
    Switch,
    Label(&'a str),
}

impl<'a> Analyser<'a> {
    /// The context of a body whose text starts at `start`.
    pub(super) fn body_context(&self, start: u32) -> Context {
        let (functions, quiet) = (self.cx.functions + 1, self.marked.quiet_depth(start));
        Context { place: Place::Body, functions, quiet, allows_state: true, copies: false, ..self.cx }
    }

    /// The caller gives it keys, as it knows what else shares the list.
    pub(super) fn body(&mut self, fill: impl FnOnce(&mut Self, &mut Vec<Item<'a>>)) -> Body<'a> {
        let outer = std::mem::take(&mut self.flow);
        let mut items = Vec::new();
        fill(self, &mut items);
        layout::body(items, std::mem::replace(&mut self.flow, outer).leaks)
    }

    /// A body that is one expression.
    pub(super) fn short_body(&mut self, value: &Expression<'a>) -> Body<'a> {
        if self.is_silent(value) {
            self.check_bare_state(value);
            self.visit_expression(value);
            return Body::Listed { code: vec![value.span()], children: Vec::new() };
        }
        Body::Listed { code: Vec::new(), children: vec![self.child(value)] }
    }

    pub(super) fn items(&mut self, statements: &[Statement<'a>], items: &mut Vec<Item<'a>>) {
        items.reserve_exact(statements.len());
        statements.iter().for_each(|statement| self.item(statement, items));
    }

    pub(super) fn item(&mut self, statement: &Statement<'a>, items: &mut Vec<Item<'a>>) {
        let span = statement.span();
        items.push(match statement {
            Statement::EmptyStatement(_) => return,
            Statement::ExpressionStatement(it) if self.is_shown(it) => {
                Item::Show(span, self.child(&it.expression))
            }
            Statement::ReturnStatement(it) => {
                self.flow.farthest = Some(0);
                Item::Return(span, it.argument.as_ref().map(|value| self.child(value)))
            }
            Statement::BreakStatement(it) => self.jump(span, "break", it.label.as_ref()),
            Statement::ContinueStatement(it) => self.jump(span, "continue", it.label.as_ref()),
            Statement::ThrowStatement(it) => {
                self.visit_expression(&it.argument);
                Item::Jump(span, Jump::Leave)
            }
            Statement::IfStatement(it) => {
                self.condition(&it.test);
                let yes = self.governed(&it.consequent);
                let no = it.alternate.as_ref().map(|it| self.governed(it)).unwrap_or_default();
                or_code(Item::If(Box::new(If { span, test: it.test.span(), yes, no })))
            }
            Statement::BlockStatement(it) => {
                or_code(Item::Flow(span, plan::Flow::Block, vec![self.block(it)]))
            }
            Statement::SwitchStatement(it) => self.switch(it),
            Statement::TryStatement(it) => self.try_statement(it),
            Statement::LabeledStatement(_) => self.labelled(statement),
            _ if loop_body(statement).is_some() => {
                self.loop_statement(statement, span, self.flow.targets.len())
            }
            _ => {
                if let Statement::ExpressionStatement(it) = statement {
                    self.check_bare_state(&it.expression);
                }
                self.visit_statement(statement);
                Item::Code(span)
            }
        });
    }

    fn governed(&mut self, statement: &Statement<'a>) -> Vec<Item<'a>> {
        match statement {
            Statement::BlockStatement(block) => self.block(block),
            _ => self.nested(std::slice::from_ref(statement)),
        }
    }

    fn block(&mut self, block: &BlockStatement<'a>) -> Vec<Item<'a>> {
        self.in_scope(block.scope_id(), |this| this.nested(&block.body))
    }

    fn nested(&mut self, statements: &[Statement<'a>]) -> Vec<Item<'a>> {
        self.flow.leaks |=
            statements.iter().any(|it| matches!(it, Statement::VariableDeclaration(it) if it.kind.is_var()));
        let mut items = Vec::new();
        self.items(statements, &mut items);
        items
    }

    fn jump(&mut self, span: Span, keyword: &str, label: Option<&LabelIdentifier<'a>>) -> Item<'a> {
        let target = self.flow.targets.iter().rposition(|target| match label {
            Some(label) => *target == Target::Label(label.name.as_str()),
            None => *target == Target::Loop || (*target == Target::Switch && keyword == "break"),
        });
        match target {
            Some(index) => self.flow.farthest = Some(self.flow.farthest.unwrap_or(usize::MAX).min(index + 1)),
            None => {
                self.error(errors::jump_across_body(span.start, keyword));
                self.found.explained.push(span);
            }
        }
        Item::Jump(span, if keyword == "break" && label.is_none() { Jump::Break } else { Jump::Leave })
    }

    fn switch(&mut self, it: &SwitchStatement<'a>) -> Item<'a> {
        self.visit_expression(&it.discriminant);
        self.flow.targets.push(Target::Switch);
        let cases = self.in_scope(it.scope_id(), |this| {
            let case = |case: &SwitchCase<'a>| {
                case.test.iter().for_each(|test| this.visit_expression(test));
                this.nested(&case.consequent)
            };
            it.cases.iter().map(case).collect()
        });
        self.flow.targets.pop();
        or_code(Item::Flow(it.span, plan::Flow::Switch, cases))
    }

    fn try_statement(&mut self, it: &TryStatement<'a>) -> Item<'a> {
        let mut blocks = vec![self.block(&it.block)];
        if let Some(handler) = &it.handler {
            blocks.push(self.in_scope(handler.scope_id(), |this| {
                handler.param.iter().for_each(|parameter| this.visit_catch_parameter(parameter));
                this.block(&handler.body)
            }));
        }
        blocks.extend(it.finalizer.as_ref().map(|block| self.block(block)));
        or_code(Item::Flow(it.span, plan::Flow::Try, blocks))
    }

    fn labelled(&mut self, whole: &Statement<'a>) -> Item<'a> {
        let outside = self.flow.targets.len();
        let mut statement = whole;
        while let Statement::LabeledStatement(it) = statement {
            if !it.body.is_iteration_statement() && !matches!(it.body, Statement::LabeledStatement(_)) {
                self.check_label(it);
            }
            self.flow.targets.push(Target::Label(it.label.name.as_str()));
            statement = &it.body;
        }
        let item = match loop_body(statement) {
            Some(_) => self.loop_statement(statement, whole.span(), outside),
            None => or_code(Item::Flow(whole.span(), plan::Flow::Labelled, vec![self.governed(statement)])),
        };
        self.flow.targets.truncate(outside);
        item
    }

    /// A label that nothing can jump to was meant as a slot.
    fn check_label(&mut self, it: &LabeledStatement<'a>) {
        let name = self.marked.written(it.label.span);
        if name == "default" || matches!(it.body, Statement::ExpressionStatement(_)) {
            self.error(errors::misplaced_slot(it.span.start, name));
        }
    }

    /// `outside` counts the targets that lie outside the loop and its labels.
    fn loop_statement(&mut self, statement: &Statement<'a>, span: Span, outside: usize) -> Item<'a> {
        let Some(body) = loop_body(statement) else { return Item::Code(span) };
        let scopes = self.scopes.len();
        self.loop_head(statement);
        let depth = self.cx.loops + 1;
        let before = self.flow.farthest.take();
        self.flow.targets.push(Target::Loop);
        self.owner.loops.push(Vec::new());
        let items = self.with(Context { loops: depth, ..self.cx }, |this| this.governed(body));
        let calls = self.owner.loops.pop().unwrap_or_default();
        self.flow.targets.pop();
        self.scopes.truncate(scopes);
        let escapes = self.flow.farthest.is_some_and(|target| target <= outside);
        self.flow.farthest = self.flow.farthest.into_iter().chain(before).min();
        if !items.iter().any(shows) {
            return if escapes { Item::Flow(span, plan::Flow::Loop, vec![items]) } else { Item::Code(span) };
        }
        let (counted, nested_turns, flag, turn_flag) = Default::default();
        let mut it = Loop {
            span,
            each: each(statement),
            body: body.span(),
            items,
            depth,
            counted,
            nested_turns,
            escapes,
            flag,
            turn_flag,
        };
        self.identify_turns(&mut it, calls);
        Item::Show(span, Child::new(ChildKind::Loop(Box::new(it))))
    }

    /// Leaves the loop's scope open.
    fn loop_head(&mut self, statement: &Statement<'a>) {
        let (left, right, scope) = match statement {
            Statement::WhileStatement(it) => return self.visit_expression(&it.test),
            Statement::DoWhileStatement(it) => return self.visit_expression(&it.test),
            Statement::ForStatement(it) => {
                self.scopes.push(it.scope_id());
                if let Some(init) = &it.init {
                    self.flow.leaks |= init.is_var_declaration();
                    self.visit_for_statement_init(init);
                }
                return it.test.iter().chain(&it.update).for_each(|part| self.visit_expression(part));
            }
            Statement::ForInStatement(it) => (&it.left, &it.right, it.scope_id()),
            Statement::ForOfStatement(it) => {
                if it.r#await {
                    self.awaited(it.span);
                }
                (&it.left, &it.right, it.scope_id())
            }
            _ => return,
        };
        self.scopes.push(scope);
        self.flow.leaks |= matches!(left, ForStatementLeft::VariableDeclaration(it) if it.kind.is_var());
        self.visit_for_statement_left(left);
        self.visit_expression(right);
    }
}

fn each(statement: &Statement) -> Option<(Span, Span)> {
    let Statement::ForOfStatement(it) = statement else { return None };
    let ForStatementLeft::VariableDeclaration(left) = &it.left else { return None };
    let is_plain = matches!(left.kind, VariableDeclarationKind::Const | VariableDeclarationKind::Let);
    left.declarations.first().filter(|_| is_plain).map(|first| (first.id.span(), it.right.span()))
}

fn shows(item: &Item) -> bool {
    matches!(item, Item::Show(..) | Item::Return(_, Some(_))) || item.inner().any(shows)
}

fn or_code(item: Item) -> Item {
    if item.inner().all(|inner| matches!(inner, Item::Code(_))) { Item::Code(item.span()) } else { item }
}
