//! An expression where a child is expected.

use oxc::ast::ast::*;
use oxc::ast_visit::Visit;
use oxc::span::GetSpan;

use super::form::{Expect, call_of, method_callback};
use super::walk::Hint;
use super::{Analyser, Context, Place};
use crate::plan::{Child, ChildKind, EditKind, Map, TextPart};

/// Whether the value is sure to be a string. The depth keeps long chains from being walked again and again.
pub fn is_string(expression: &Expression, depth: u32) -> bool {
    match expression.get_inner_expression() {
        Expression::StringLiteral(_) | Expression::TemplateLiteral(_) => true,
        _ if depth == 0 => false,
        Expression::BinaryExpression(it) if it.operator == BinaryOperator::Addition => {
            is_string(&it.right, depth - 1) || is_string(&it.left, depth - 1)
        }
        Expression::ConditionalExpression(it) => {
            is_string(&it.consequent, depth - 1) && is_string(&it.alternate, depth - 1)
        }
        _ => false,
    }
}

pub fn string_literal<'a>(expression: &Expression<'a>) -> Option<&'a str> {
    match expression.get_inner_expression() {
        Expression::StringLiteral(it) if !it.lone_surrogates => Some(it.value.as_str()),
        Expression::TemplateLiteral(it) if !it.quasis[0].lone_surrogates => {
            it.single_quasi().map(|it| it.as_str())
        }
        _ => None,
    }
}

pub fn is_boolean(expression: &Expression) -> bool {
    match expression.get_inner_expression() {
        Expression::BooleanLiteral(_) => true,
        Expression::UnaryExpression(it) => it.operator.is_not(),
        Expression::BinaryExpression(it) => {
            it.operator.is_equality() || it.operator.is_compare() || it.operator.is_relational()
        }
        Expression::LogicalExpression(it) => is_boolean(&it.right) && is_boolean(&it.left),
        _ => false,
    }
}

/// A branch that may build vnodes, which must not be patched against those of the other branch.
fn may_build(branch: &Expression) -> bool {
    let branch = branch.get_inner_expression();
    call_of(branch).is_some()
        || matches!(branch, Expression::ConditionalExpression(_) | Expression::LogicalExpression(_))
}

impl<'a> Analyser<'a> {
    pub(super) fn child(&mut self, whole: &Expression<'a>) -> Child<'a> {
        let expression = whole.get_inner_expression();
        let is_number = matches!(expression, Expression::NumericLiteral(_));
        Child::new(match expression {
            _ if is_number || is_string(expression, 4) => {
                self.visit_expression(expression);
                let part =
                    TextPart { span: expression.span(), literal: string_literal(expression), is_number };
                ChildKind::Text { parts: vec![part], cached: false }
            }
            Expression::NullLiteral(_) | Expression::BooleanLiteral(_) => ChildKind::Nothing,
            Expression::ConditionalExpression(it)
                if may_build(&it.consequent) || may_build(&it.alternate) =>
            {
                self.condition(&it.test);
                ChildKind::Choice(
                    it.test.span(),
                    Box::new(self.child(&it.consequent)),
                    Box::new(self.child(&it.alternate)),
                )
            }
            Expression::LogicalExpression(it)
                if it.operator.is_and() && self.gives_element(&it.right, Expect::Child) =>
            {
                self.condition(&it.left);
                let then = Box::new(self.child(&it.right));
                match is_boolean(&it.left) {
                    true => ChildKind::Choice(it.left.span(), then, Box::new(Child::new(ChildKind::Nothing))),
                    false => ChildKind::And(it.left.span(), then),
                }
            }
            _ => match call_of(expression).map(|call| (call, self.form(call, Expect::Child))) {
                Some((_, Some(form))) => ChildKind::Element(self.element(&form, false)),
                Some((call, None)) if let Some(map) = self.map(call) => ChildKind::Map(Box::new(map)),
                _ => {
                    if let Expression::SequenceExpression(it) = expression {
                        self.check_commas(it);
                        self.edit(it.span, EditKind::Parenthesise);
                    }
                    self.shown_value(expression);
                    ChildKind::Value(expression.span())
                }
            },
        })
    }

    pub(super) fn condition(&mut self, test: &Expression<'a>) {
        self.hint = Some((test.without_parentheses().span(), Hint::Tested));
        self.visit_expression(test);
    }

    /// A value that is shown, but that is more than the compiler can take apart.
    pub(super) fn shown_value(&mut self, expression: &Expression<'a>) {
        match expression {
            Expression::ParenthesizedExpression(it) => self.shown_value(&it.expression),
            Expression::LogicalExpression(it) => {
                if it.operator.is_and() {
                    self.condition(&it.left)
                } else {
                    self.visit_expression(&it.left)
                }
                self.shown_value(&it.right);
            }
            Expression::ConditionalExpression(it) => {
                self.condition(&it.test);
                self.shown_value(&it.consequent);
                self.shown_value(&it.alternate);
            }
            _ => match call_of(expression) {
                Some(call) => self.call(call, Expect::Child),
                None => self.visit_expression(expression),
            },
        }
    }

    /// `list.map(item => element)` is a loop.
    fn map(&mut self, call: &CallExpression<'a>) -> Option<Map<'a>> {
        let ("map", Expression::ArrowFunctionExpression(arrow)) = method_callback(call)? else { return None };
        let (result, parameters) = (arrow.get_expression()?, &arrow.params);
        let index = match parameters.items.get(1) {
            Some(index) => Some(index.pattern.get_binding_identifier()?.name.as_str()),
            None => None,
        };
        let is_plain = call.arguments.len() == 1 && !arrow.r#async && parameters.rest.is_none();
        let has_types =
            call.type_arguments.is_some() || arrow.type_parameters.is_some() || arrow.return_type.is_some();
        if !is_plain || has_types || !self.gives_element(result, Expect::Child) {
            return None;
        }
        self.visit_expression(&call.callee);
        let depth = self.cx.loops + 1;
        let cx = Context {
            place: Place::Body,
            allows_state: false,
            functions: self.cx.functions + 1,
            loops: depth,
            ..self.cx
        };
        let child = self.in_scope(arrow.scope_id(), |this| {
            this.with(cx, |this| {
                this.visit_formal_parameters(parameters);
                this.child(result)
            })
        });
        let added_index = index.is_none().then(|| (parameters.items.first().map(|first| first.span), depth));
        Some(Map {
            call: call.span,
            parameters: parameters.span,
            result: result.span(),
            added_index,
            index,
            child,
            depth,
            flag: None,
        })
    }
}
