//! Which statements show something. That is where a view's setup ends and its body begins.

use oxc::ast::ast::*;
use oxc::ast_visit::{Visit, walk};
use oxc::semantic::ScopeFlags;

use super::Analyser;
use super::form::Expect;
use super::names::Role;
use crate::plan::Spelling;

/// Whether `test` holds for the statement or for one in its control flow.
pub fn find<'e, 'a>(statement: &'e Statement<'a>, test: &mut impl FnMut(&'e Statement<'a>) -> bool) -> bool {
    if test(statement) {
        return true;
    }
    let mut any = |inner: &'e Statement<'a>| find(inner, test);
    match statement {
        Statement::BlockStatement(it) => it.body.iter().any(any),
        Statement::IfStatement(it) => any(&it.consequent) || it.alternate.as_ref().is_some_and(any),
        Statement::LabeledStatement(it) => any(&it.body),
        Statement::SwitchStatement(it) => it.cases.iter().flat_map(|case| &case.consequent).any(any),
        Statement::TryStatement(it) => {
            let handler = it.handler.as_ref().map(|handler| &handler.body);
            [Some(&it.block), handler, it.finalizer.as_ref()]
                .into_iter()
                .flatten()
                .flat_map(|it| &it.body)
                .any(any)
        }
        _ => loop_body(statement).is_some_and(any),
    }
}

pub fn loop_body<'e, 'a>(statement: &'e Statement<'a>) -> Option<&'e Statement<'a>> {
    match statement {
        Statement::ForStatement(it) => Some(&it.body),
        Statement::ForInStatement(it) => Some(&it.body),
        Statement::ForOfStatement(it) => Some(&it.body),
        Statement::WhileStatement(it) => Some(&it.body),
        Statement::DoWhileStatement(it) => Some(&it.body),
        _ => None,
    }
}

impl<'a> Analyser<'a> {
    /// Whether a body shows the statement's value.
    pub(super) fn is_shown(&self, statement: &ExpressionStatement<'a>) -> bool {
        if self.marked.quiet_depth(statement.span.start) > self.cx.quiet {
            return self.gives_element(&statement.expression, Expect::Child);
        }
        !self.is_silent(&statement.expression)
    }

    pub(super) fn is_silent(&self, expression: &Expression<'a>) -> bool {
        match expression.get_inner_expression() {
            Expression::AssignmentExpression(_) | Expression::UpdateExpression(_) => true,
            Expression::UnaryExpression(it) => {
                matches!(it.operator, UnaryOperator::Void | UnaryOperator::Delete)
            }
            Expression::CallExpression(call) => {
                self.state_kind(call).is_some() && self.form(call, Expect::Value).is_none()
            }
            Expression::SequenceExpression(it) => {
                it.expressions.last().is_some_and(|last| self.is_silent(last))
            }
            Expression::LogicalExpression(it) => it.operator.is_and() && self.is_silent(&it.right),
            Expression::ConditionalExpression(it) => {
                self.is_silent(&it.consequent) && self.is_silent(&it.alternate)
            }
            _ => false,
        }
    }

    /// Whether a body would show anything of the statement.
    pub(super) fn may_show(&self, statement: &Statement<'a>) -> bool {
        find(statement, &mut |inner| match inner {
            Statement::ExpressionStatement(it) => self.is_shown(it),
            _ => matches!(inner, Statement::ReturnStatement(_)),
        })
    }

    /// Whether the statement cannot be meant as setup.
    pub(super) fn surely_shows(&self, statement: &Statement<'a>) -> bool {
        find(statement, &mut |inner| match inner {
            Statement::ExpressionStatement(it) if self.is_shown(it) => {
                self.gives_element(&it.expression, Expect::Child) || {
                    let mut probe = Probe { analyser: self, shows: false, acts: false };
                    probe.visit_expression(&it.expression);
                    probe.shows || !probe.acts
                }
            }
            _ => matches!(inner, Statement::ReturnStatement(_)),
        })
    }

    fn calls_slot(&self, call: &CallExpression<'a>) -> bool {
        let callee = call.callee.get_inner_expression();
        if let Expression::Identifier(name) = callee {
            return matches!(self.role_of(name), Some(Role::Slots | Role::Alias(Spelling::Children { .. })));
        }
        callee.as_member_expression().is_some_and(|member| match member.object().get_inner_expression() {
            Expression::Identifier(object) if matches!(self.role_of(object), Some(Role::Slots)) => true,
            _ => self.prop_read(member).is_some_and(|(.., name)| name == "children"),
        })
    }
}

/// Looks through an expression, functions aside.
struct Probe<'r, 'a> {
    analyser: &'r Analyser<'a>,
    shows: bool,
    acts: bool,
}

impl<'a> Visit<'a> for Probe<'_, 'a> {
    fn visit_expression(&mut self, it: &Expression<'a>) {
        self.acts |= match it {
            Expression::UnaryExpression(it) => {
                matches!(it.operator, UnaryOperator::Void | UnaryOperator::Delete)
            }
            Expression::NewExpression(_)
            | Expression::AwaitExpression(_)
            | Expression::AssignmentExpression(_)
            | Expression::UpdateExpression(_)
            | Expression::ImportExpression(_)
            | Expression::TaggedTemplateExpression(_) => true,
            _ => false,
        };
        walk::walk_expression(self, it);
    }

    fn visit_call_expression(&mut self, it: &CallExpression<'a>) {
        self.acts = true;
        if self.analyser.form(it, Expect::Value).is_some() || self.analyser.calls_slot(it) {
            self.shows = true;
        } else if self.analyser.state_kind(it).is_none() {
            walk::walk_call_expression(self, it);
        }
    }

    fn visit_function(&mut self, _: &Function<'a>, _: ScopeFlags) {}

    fn visit_arrow_function_expression(&mut self, _: &ArrowFunctionExpression<'a>) {}
}
