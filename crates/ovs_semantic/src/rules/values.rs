//! What the form of an expression tells about its value.

use std::borrow::Cow;

use ovs_syntax::Tree;
use ovs_syntax::text::camelize;
use oxc::ast::ast::*;

use crate::decisions::Change;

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

pub fn may_be_ref(expression: &Expression) -> bool {
    let is_other = matches!(
        expression.get_inner_expression(),
        Expression::ArrayExpression(_)
            | Expression::ObjectExpression(_)
            | Expression::BinaryExpression(_)
            | Expression::UnaryExpression(_)
            | Expression::FunctionExpression(_)
            | Expression::ArrowFunctionExpression(_)
    );
    !is_other && !is_string(expression, 2) && !is_boolean(expression)
}

/// How often an expression can be another value, if its names are taken to change on each render.
pub fn literal_change(expression: &Expression) -> Change {
    let of_container = |is_constant: bool| if is_constant { Change::PerInstance } else { Change::PerRender };
    let is_constant = |inner: &Expression| literal_change(inner) != Change::PerRender;
    match expression.get_inner_expression() {
        Expression::RegExpLiteral(_) => Change::PerRender,
        it if it.is_literal() || it.is_no_substitution_template() => Change::Never,
        Expression::UnaryExpression(it) if it.argument.is_number_literal() => Change::Never,
        Expression::ArrayExpression(it) => {
            of_container(it.elements.iter().all(|it| it.as_expression().is_some_and(is_constant)))
        }
        Expression::ObjectExpression(it) => of_container(
            it.properties
                .iter()
                .all(|it| it.as_property().is_some_and(|it| !it.computed && is_constant(&it.value))),
        ),
        _ => Change::PerRender,
    }
}

/// The call that an expression is, with or without `?.`.
pub fn call_of<'a>(expression: &'a Expression<'a>) -> Option<&'a CallExpression<'a>> {
    match expression {
        Expression::CallExpression(call) => Some(call),
        Expression::ChainExpression(chain) if let ChainElement::CallExpression(call) = &chain.expression => {
            Some(call)
        }
        _ => None,
    }
}

/// The method's name and the callback of `x.name(callback)`.
pub fn method_callback<'a>(call: &'a CallExpression<'a>) -> Option<(&'a str, &'a Expression<'a>)> {
    let Expression::StaticMemberExpression(callee) = &call.callee else { return None };
    let callback = call.arguments.first()?.as_expression().filter(|it| it.is_function())?;
    Some((callee.property.name.as_str(), callback))
}

/// The callback of `.map`, `.flatMap` or `Array.from`, which runs once for each item of a new list.
pub fn list_callback<'a>(call: &'a CallExpression<'a>) -> Option<&'a Expression<'a>> {
    match method_callback(call) {
        Some(("map" | "flatMap", callback)) => Some(callback),
        _ if call.callee.is_specific_member_access("Array", "from") => call.arguments.get(1)?.as_expression(),
        _ => None,
    }
}

/// A name that lives as long as the tree.
pub fn interned<'a>(tree: &Tree<'a>, name: impl Into<Cow<'a, str>>) -> &'a str {
    match name.into() {
        Cow::Borrowed(name) => name,
        Cow::Owned(name) => tree.allocator.alloc_str(&name),
    }
}

pub fn camelized<'a>(tree: &Tree<'a>, name: &'a str) -> &'a str {
    interned(tree, camelize(name))
}

/// The name of a key that is not computed from a variable.
pub fn key_name<'a>(tree: &Tree<'a>, key: &PropertyKey<'a>) -> Option<&'a str> {
    key.static_name().map(|name| interned(tree, name))
}
