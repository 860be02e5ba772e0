//! Does this statement show something? The first that does ends a view's setup.

use oxc::ast::ast::*;
use oxc::ast_visit::{VisitJs, walk_js};
use oxc::semantic::ScopeFlags;

use super::elements::{Expect, element_of, gives_element};
use super::props::prop_read;
use super::state_calls::state_kind;
use super::statements::any_within;
use crate::decisions::{Holds, Provided};
use crate::scopes::Scopes;

/// The rules for the statements of one body.
#[derive(Clone, Copy)]
pub struct BodyRules<'s, 'a> {
    pub scopes: &'s Scopes<'a>,
    /// The `#{ }` that are open around the body.
    pub quiet_depth: u32,
}

impl<'a> BodyRules<'_, 'a> {
    /// Whether the statement's value is a child.
    pub fn is_shown(self, statement: &'a ExpressionStatement<'a>) -> bool {
        if self.scopes.tree.quiet_depth(statement.span.start) > self.quiet_depth {
            return gives_element(self.scopes, &statement.expression, Expect::Child);
        }
        !is_silent(self.scopes, &statement.expression)
    }

    /// Whether a body would show anything of the statement.
    pub fn may_show(self, statement: &'a Statement<'a>) -> bool {
        any_within(statement, &mut |inner| match inner {
            Statement::ExpressionStatement(it) => self.is_shown(it),
            _ => matches!(inner, Statement::ReturnStatement(_)),
        })
    }

    /// Whether the statement cannot be meant as setup.
    pub fn surely_shows(self, statement: &'a Statement<'a>) -> bool {
        any_within(statement, &mut |inner| match inner {
            Statement::ExpressionStatement(it) if self.is_shown(it) => {
                gives_element(self.scopes, &it.expression, Expect::Child) || {
                    let mut found = Effects { scopes: self.scopes, shows: false, acts: false };
                    found.visit_expression(&it.expression);
                    found.shows || !found.acts
                }
            }
            _ => matches!(inner, Statement::ReturnStatement(_)),
        })
    }
}

/// Whether the expression is there for its effect: an assignment, a `void` or a state call, say.
pub fn is_silent<'a>(scopes: &Scopes<'a>, expression: &'a Expression<'a>) -> bool {
    match expression.get_inner_expression() {
        Expression::AssignmentExpression(_) | Expression::UpdateExpression(_) => true,
        Expression::UnaryExpression(it) => matches!(it.operator, UnaryOperator::Void | UnaryOperator::Delete),
        Expression::CallExpression(call) => {
            state_kind(scopes, call).is_some() && scopes.tree.element(call).is_none()
        }
        Expression::SequenceExpression(it) => {
            it.expressions.last().is_some_and(|last| is_silent(scopes, last))
        }
        Expression::LogicalExpression(it) => it.operator.is_and() && is_silent(scopes, &it.right),
        Expression::ConditionalExpression(it) => {
            is_silent(scopes, &it.consequent) && is_silent(scopes, &it.alternate)
        }
        _ => false,
    }
}

fn calls_slot<'a>(scopes: &Scopes<'a>, call: &'a CallExpression<'a>) -> bool {
    let callee = call.callee.get_inner_expression();
    if let Expression::Identifier(name) = callee {
        return matches!(scopes.holds(name), Some(Holds::Slots | Holds::Prop(_, Provided::Children { .. })));
    }
    callee.as_member_expression().is_some_and(|member| match member.object().get_inner_expression() {
        Expression::Identifier(object) if matches!(scopes.holds(object), Some(Holds::Slots)) => true,
        _ => prop_read(scopes, member).is_some_and(|read| read.name == "children"),
    })
}

/// What evaluating an expression does, its functions aside.
struct Effects<'s, 'a> {
    scopes: &'s Scopes<'a>,
    /// It builds an element or calls a slot.
    shows: bool,
    /// It may have a side effect.
    acts: bool,
}

impl<'a> VisitJs<'a> for Effects<'_, 'a> {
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
        walk_js::walk_expression(self, it);
    }

    fn visit_call_expression(&mut self, it: &CallExpression<'a>) {
        let call = self.alloc(it);
        self.acts = true;
        if element_of(self.scopes, call, Expect::Value).is_some() || calls_slot(self.scopes, call) {
            self.shows = true;
        } else if state_kind(self.scopes, call).is_none() {
            walk_js::walk_call_expression(self, call);
        }
    }

    fn visit_function(&mut self, _: &Function<'a>, _: ScopeFlags) {}

    fn visit_arrow_function_expression(&mut self, _: &ArrowFunctionExpression<'a>) {}
}
