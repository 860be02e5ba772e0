//! An expression where a child is expected.

use oxc::ast::ast::*;
use oxc::ast_visit::VisitJs;
use oxc::span::GetSpan;

use super::trackers::Context;
use super::walker::Walker;
use crate::decisions::{Child, ElementUsage, Section};
use crate::errors;
use crate::rules::elements::{Expect, element_of, gives_element};
use crate::rules::values::{call_of, is_boolean, is_string, method_callback, string_literal};

/// A branch that may build vnodes, which must not be patched against those of the other branch.
fn may_build<'a>(branch: &'a Expression<'a>) -> bool {
    let branch = branch.get_inner_expression();
    call_of(branch).is_some()
        || matches!(branch, Expression::ConditionalExpression(_) | Expression::LogicalExpression(_))
}

impl<'a> Walker<'a> {
    pub fn child(&mut self, expression: &'a Expression<'a>) {
        let child = self.classify_child(expression.get_inner_expression());
        self.decisions.set_child(expression, child);
    }

    fn classify_child(&mut self, expression: &'a Expression<'a>) -> Child<'a> {
        let is_number = matches!(expression, Expression::NumericLiteral(_));
        if is_number || is_string(expression, 4) {
            self.visit_expression(expression);
            return Child::Text { span: expression.span(), literal: string_literal(expression), is_number };
        }
        match expression {
            Expression::NullLiteral(_) | Expression::BooleanLiteral(_) => return Child::Nothing,
            Expression::ConditionalExpression(it)
                if may_build(&it.consequent) || may_build(&it.alternate) =>
            {
                self.condition(&it.test);
                self.child(&it.consequent);
                self.child(&it.alternate);
                return Child::Choice { test: it.test.span(), yes: &it.consequent, no: Some(&it.alternate) };
            }
            Expression::LogicalExpression(it)
                if it.operator.is_and() && gives_element(&self.scopes, &it.right, Expect::Child) =>
            {
                self.condition(&it.left);
                self.child(&it.right);
                return match is_boolean(&it.left) {
                    true => Child::Choice { test: it.left.span(), yes: &it.right, no: None },
                    false => Child::And { test: it.left.span(), then: &it.right },
                };
            }
            Expression::SequenceExpression(it) => self.check_commas(it),
            _ if let Some(call) = call_of(expression) => {
                if let Some(element) = element_of(&self.scopes, call, Expect::Child) {
                    return Child::Element(self.element(&element, ElementUsage::Child, false));
                }
                if let Some(map) = self.map(call) {
                    return map;
                }
            }
            _ => {}
        }
        self.shown_value(expression);
        Child::Value(expression)
    }

    /// A value that is shown, but that is more than the compiler can take apart.
    pub fn shown_value(&mut self, expression: &'a Expression<'a>) {
        match expression {
            Expression::ParenthesizedExpression(it) => self.shown_value(&it.expression),
            Expression::LogicalExpression(it) => {
                self.left_operand(it);
                self.shown_value(&it.right);
            }
            Expression::ConditionalExpression(it) => {
                self.condition(&it.test);
                self.shown_value(&it.consequent);
                self.shown_value(&it.alternate);
            }
            _ if let Some(call) = call_of(expression) => self.call(call, Expect::Child),
            _ => self.visit_expression(expression),
        }
    }

    /// `list.map(item => element)` is a loop.
    fn map(&mut self, call: &'a CallExpression<'a>) -> Option<Child<'a>> {
        let ("map", Expression::ArrowFunctionExpression(callback)) = method_callback(call)? else {
            return None;
        };
        let (result, parameters) = (callback.get_expression()?, &callback.params);
        let is_plain = call.arguments.len() == 1
            && !callback.r#async
            && parameters.rest.is_none()
            && parameters.items.get(1).is_none_or(|index| index.pattern.get_binding_identifier().is_some());
        let has_types = call.type_arguments.is_some()
            || callback.type_parameters.is_some()
            || callback.return_type.is_some();
        if !is_plain || has_types || !gives_element(&self.scopes, result, Expect::Child) {
            return None;
        }
        self.visit_expression(&call.callee);
        let depth = self.context.loops + 1;
        let context = Context {
            section: Section::Body,
            allows_state: false,
            functions: self.context.functions + 1,
            loops: depth,
            repeats_from: Some(callback.span.start),
            ..self.context
        };
        for symbol in self.tree.scoping.iter_bindings_in(callback.scope_id()) {
            self.scopes.symbols[symbol].is_map_parameter = true;
        }
        self.in_scope(callback.scope_id(), |this| {
            this.with(context, |this| {
                this.visit_formal_parameters(parameters);
                this.child(result);
            });
        });
        Some(Child::Map { call: call.span, callback, result, depth })
    }

    /// `ul { li { }, li { } }` would show the last alone.
    fn check_commas(&mut self, sequence: &'a SequenceExpression<'a>) {
        let looks_like_child = |expression: &&'a Expression<'a>| {
            let inner = expression.get_inner_expression();
            matches!(
                inner,
                Expression::StringLiteral(_) | Expression::TemplateLiteral(_) | Expression::Identifier(_)
            ) || inner.is_member_expression()
                || gives_element(&self.scopes, inner, Expect::Child)
        };
        let dropped = &sequence.expressions[..sequence.expressions.len() - 1];
        // Under a `css` on the line above, the commas are right and the brace is not.
        if let Some(lost) = dropped.iter().find(looks_like_child)
            && !self.has_too_many_errors()
            && !self.tree.starts_detached_css(sequence.span.start)
        {
            self.error(errors::comma_between_children(self.tree, lost.span().start, sequence));
        }
    }
}
