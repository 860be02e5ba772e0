//! Which expressions are refs, and which of those does OVS unwrap?

use oxc::ast::ast::*;
use oxc::span::{GetSpan, Span};

use super::state_calls::vue_callee;
use crate::decisions::{Holds, Unwrapped};
use crate::scopes::Scopes;

/// `ref()`, `ref(null)` or `ref([])`: a ref that could be waiting for an element.
pub fn is_empty_ref<'a>(scopes: &Scopes<'a>, value: &Expression<'a>) -> bool {
    let Expression::CallExpression(call) = value else { return false };
    let is_empty = |argument: &Argument| match argument.as_expression().map(Expression::get_inner_expression)
    {
        Some(Expression::ArrayExpression(it)) => it.elements.is_empty(),
        other => other.is_some_and(Expression::is_null_or_undefined),
    };
    matches!(vue_callee(scopes, call), Some("ref" | "shallowRef")) && call.arguments.iter().all(is_empty)
}

/// Whether the value is sure to be no ref that can be written to.
pub fn is_never_writable_ref<'a>(scopes: &Scopes<'a>, value: &Expression<'a>) -> bool {
    match value {
        Expression::CallExpression(call) => match vue_callee(scopes, call) {
            Some("reactive" | "shallowReactive") => true,
            Some("computed") => {
                call.arguments.first().and_then(Argument::as_expression).is_some_and(Expression::is_function)
            }
            _ => false,
        },
        Expression::ArrayExpression(_) | Expression::ObjectExpression(_) | Expression::TemplateLiteral(_) => {
            true
        }
        _ => value.is_literal() || value.is_function(),
    }
}

/// A name, a literal, a member of such, or a choice between such: its variables alone decide its value.
pub fn is_path(expression: &Expression) -> bool {
    match expression.get_inner_expression() {
        Expression::Identifier(_) => true,
        Expression::StaticMemberExpression(it) => is_path(&it.object),
        Expression::ComputedMemberExpression(it) => is_path(&it.object) && is_path(&it.expression),
        Expression::ChainExpression(it) => {
            it.expression.member_expression().is_some_and(|it| is_path(it.object()))
        }
        Expression::ConditionalExpression(it) => is_path(&it.consequent) && is_path(&it.alternate),
        Expression::LogicalExpression(it) => is_path(&it.left) && is_path(&it.right),
        other => other.is_literal(),
    }
}

/// Finds the values that may be refs in the arrays and objects of a `class` or a `style`.
pub fn refs_in_literals<'a>(scopes: &Scopes<'a>, value: &Expression<'a>, found: &mut Vec<Unwrapped<'a>>) {
    match value.get_inner_expression() {
        Expression::ArrayExpression(_) | Expression::ObjectExpression(_) => refs_in(scopes, value, found),
        Expression::ConditionalExpression(it) => {
            refs_in_literals(scopes, &it.consequent, found);
            refs_in_literals(scopes, &it.alternate, found);
        }
        Expression::LogicalExpression(it) => refs_in_literals(scopes, &it.right, found),
        _ => {}
    }
}

/// Finds the values that may be refs, through arrays, objects, `!`, `&&`, `||`, `??` and `?:`.
pub fn refs_in<'a>(scopes: &Scopes<'a>, value: &Expression<'a>, found: &mut Vec<Unwrapped<'a>>) {
    let whole = |span: Span| Unwrapped { span, shorthand: None };
    match value.get_inner_expression() {
        Expression::ArrayExpression(it) => {
            for item in &it.elements {
                match item {
                    ArrayExpressionElement::SpreadElement(it) => refs_in(scopes, &it.argument, found),
                    ArrayExpressionElement::Elision(_) => {}
                    _ => refs_in(scopes, item.to_expression(), found),
                }
            }
        }
        Expression::ObjectExpression(it) => {
            it.properties.iter().for_each(|it| refs_in_property(scopes, it, found))
        }
        Expression::UnaryExpression(it) if it.operator.is_not() => refs_in(scopes, &it.argument, found),
        Expression::LogicalExpression(it) => {
            [&it.left, &it.right].into_iter().for_each(|it| refs_in(scopes, it, found))
        }
        Expression::ConditionalExpression(it) => {
            [&it.test, &it.consequent, &it.alternate].into_iter().for_each(|it| refs_in(scopes, it, found))
        }
        Expression::Identifier(name) if may_hold_ref(scopes, name) => found.push(whole(name.span)),
        Expression::CallExpression(call) if scopes.tree.css_block(call).is_none() => {
            found.push(whole(call.span))
        }
        Expression::ChainExpression(it) => found.push(whole(it.span)),
        member if member.is_member_expression() => found.push(whole(member.span())),
        _ => {}
    }
}

fn refs_in_property<'a>(
    scopes: &Scopes<'a>,
    property: &ObjectPropertyKind<'a>,
    found: &mut Vec<Unwrapped<'a>>,
) {
    let it = match property {
        ObjectPropertyKind::SpreadProperty(it) => return refs_in(scopes, &it.argument, found),
        ObjectPropertyKind::ObjectProperty(it) => it,
    };
    if let Some(key) = it.key.as_expression().filter(|_| it.computed) {
        refs_in(scopes, key, found);
    }
    match &it.value {
        Expression::Identifier(name) if it.shorthand && may_hold_ref(scopes, name) => {
            found.push(Unwrapped { span: name.span, shorthand: Some(name.name.as_str()) })
        }
        value => refs_in(scopes, value, found),
    }
}

fn may_hold_ref<'a>(scopes: &Scopes<'a>, name: &IdentifierReference<'a>) -> bool {
    name.name != "undefined"
        && !matches!(scopes.holds(name), Some(Holds::Function | Holds::Literal | Holds::Atoms(_)))
}
