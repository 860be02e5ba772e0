//! Is this call an element?
//!
//! ```text
//! hr(class = 'a')       anywhere: JavaScript has no such syntax
//! br(), Card(id = a)    where a child is expected
//! Card(id = a)          at the top of a file, if `id` is no variable that could be assigned to
//! ```

use ovs_syntax::names::is_tag;
use ovs_syntax::nodes::Element;
use ovs_syntax::text::is_capitalised;
use oxc::ast::ast::*;
use oxc::semantic::SymbolFlags;

use super::statements::any_within;
use super::values::{call_of, method_callback};
use crate::scopes::{Binding, Scopes};

/// Where a call stands. That decides how readily it is an element without its braces.
#[derive(Clone, Copy, PartialEq)]
pub enum Expect {
    Value,
    /// At the top of a file that is not yet known to be a component.
    TopLevel,
    Child,
}

pub fn element_of<'a>(
    scopes: &Scopes<'a>,
    call: &'a CallExpression<'a>,
    expect: Expect,
) -> Option<Element<'a>> {
    scopes.tree.element(call).or_else(|| {
        let is_element = expect != Expect::Value && !call.optional && needs_no_braces(scopes, call, expect);
        is_element.then(|| Element::without_braces(call))
    })
}

fn needs_no_braces<'a>(scopes: &Scopes<'a>, call: &'a CallExpression<'a>, expect: Expect) -> bool {
    let has_prop = || assigned_names(call).any(|name| expect == Expect::Child || !is_variable(scopes, name));
    match &call.callee {
        Expression::Identifier(callee) => match scopes.binding(callee) {
            Binding::Symbol(symbol) if scopes.tree.is_view(symbol) => true,
            Binding::Free if expect == Expect::Child && is_tag(&callee.name) => true,
            _ => has_prop() && (is_capitalised(&callee.name) || is_tag(&callee.name)),
        },
        Expression::StaticMemberExpression(callee) => is_capitalised(&callee.property.name) && has_prop(),
        Expression::StringLiteral(_) => expect == Expect::Child,
        _ => false,
    }
}

/// The name of an argument `name = value` that JavaScript could not run, so that a prop must be meant.
pub fn impossible_assignment<'a>(scopes: &Scopes<'a>, call: &'a CallExpression<'a>) -> Option<&'a str> {
    let name = assigned_names(call).find(|name| !is_variable(scopes, name))?;
    // JavaScript can assign to a function or a class too, and compiled namespaces do.
    let can_run = scopes.symbol(name).is_some_and(|symbol| {
        scopes.tree.scoping.symbol_flags(symbol).intersects(SymbolFlags::Function | SymbolFlags::Class)
    });
    let may_be_tag = match &call.callee {
        Expression::Identifier(it) => !can_run || is_capitalised(&it.name) || is_tag(&it.name),
        Expression::StaticMemberExpression(it) => !can_run || is_capitalised(&it.property.name),
        other => other.is_string_literal() || matches!(other, Expression::ComputedMemberExpression(_)),
    };
    may_be_tag.then(|| name.name.as_str())
}

/// The name in each argument `name = value`.
fn assigned_names<'a>(call: &'a CallExpression<'a>) -> impl Iterator<Item = &'a IdentifierReference<'a>> {
    call.arguments.iter().filter_map(|argument| match argument {
        Argument::AssignmentExpression(it)
            if it.operator.is_assign()
                && let AssignmentTarget::AssignmentTargetIdentifier(name) = &it.left =>
        {
            Some(&**name)
        }
        _ => None,
    })
}

fn is_variable<'a>(scopes: &Scopes<'a>, name: &IdentifierReference<'a>) -> bool {
    scopes.symbol(name).is_some_and(|symbol| scopes.symbols.is_assignable(symbol))
}

/// Whether the expression's value is an element, or a choice or a list of them.
pub fn gives_element<'a>(scopes: &Scopes<'a>, expression: &'a Expression<'a>, expect: Expect) -> bool {
    let gives = |inner, expect| gives_element(scopes, inner, expect);
    match expression.get_inner_expression() {
        Expression::LogicalExpression(it) => gives(&it.right, expect),
        Expression::ConditionalExpression(it) => gives(&it.consequent, expect) || gives(&it.alternate, expect),
        Expression::ArrayExpression(it) => it.elements.iter().any(|item| match item {
            ArrayExpressionElement::SpreadElement(it) => gives(&it.argument, Expect::Value),
            _ => item.as_expression().is_some_and(|item| gives(item, Expect::Value)),
        }),
        other => call_of(other).is_some_and(|call| {
            element_of(scopes, call, expect).is_some()
                || matches!(method_callback(call), Some(("map" | "flatMap", it)) if returns_element(scopes, it, expect))
        }),
    }
}

fn returns_element<'a>(scopes: &Scopes<'a>, function: &'a Expression<'a>, expect: Expect) -> bool {
    let body = match function {
        Expression::ArrowFunctionExpression(it) => match it.get_expression() {
            Some(result) => return gives_element(scopes, result, expect),
            None => it.get_function_body(),
        },
        Expression::FunctionExpression(it) => it.body.as_deref(),
        _ => None,
    };
    let mut is_such_return = |statement: &'a Statement<'a>| match statement {
        Statement::ReturnStatement(it) => {
            it.argument.as_ref().is_some_and(|it| gives_element(scopes, it, expect))
        }
        _ => false,
    };
    body.iter().flat_map(|body| &body.statements).any(|statement| any_within(statement, &mut is_such_return))
}

/// Where the first statement at the top level stands that shows an element, and so makes the file a component.
pub fn first_top_level_element<'a>(scopes: &Scopes<'a>) -> Option<u32> {
    let mut found = None;
    let mut shows_element = |statement: &'a Statement<'a>| {
        let (start, value) = match statement {
            Statement::ExpressionStatement(it) => (it.span.start, &it.expression),
            Statement::ReturnStatement(it) if let Some(value) = &it.argument => (it.span.start, value),
            _ => return false,
        };
        found = gives_element(scopes, value, Expect::TopLevel).then_some(start);
        found.is_some()
    };
    scopes.tree.program.body.iter().find(|statement| any_within(statement, &mut shows_element))?;
    found
}
