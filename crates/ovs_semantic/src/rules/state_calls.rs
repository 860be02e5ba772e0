//! Does this call make state? In a body, such a call runs once.

use ovs_syntax::names::{is_composable, is_timer, is_vue_state};
use oxc::ast::ast::{CallExpression, Expression};

use crate::decisions::{Holds, StateKind};
use crate::scopes::{Binding, Scopes};

pub fn state_kind<'a>(scopes: &Scopes<'a>, call: &CallExpression<'a>) -> Option<StateKind> {
    let makes_state = match call.callee.get_inner_expression() {
        Expression::Identifier(callee) => {
            let name = callee.name.as_str();
            is_composable(name)
                || match scopes.binding(callee) {
                    Binding::Free if is_timer(name) => return Some(StateKind::Timer),
                    Binding::Free => is_vue_state(name),
                    Binding::Symbol(symbol)
                        if let Holds::Import { name, from_vue } = scopes.symbols[symbol].holds =>
                    {
                        is_composable(name) || (from_vue && is_vue_state(name))
                    }
                    _ => false,
                }
        }
        Expression::StaticMemberExpression(member) => {
            let name = member.property.name.as_str();
            is_composable(name)
                || match &member.object {
                    Expression::Identifier(object) if is_timer(name) => {
                        let is_global = matches!(object.name.as_str(), "window" | "globalThis");
                        return (is_global && scopes.is_free(object)).then_some(StateKind::Timer);
                    }
                    Expression::Identifier(object) if is_vue_state(name) => {
                        matches!(scopes.holds(object), Some(Holds::Import { name: "*", from_vue: true }))
                    }
                    _ => false,
                }
        }
        _ => false,
    };
    makes_state.then_some(StateKind::Reactive)
}

/// The name that Vue exports the callee under, if it is imported from there or could be auto-imported.
pub fn vue_callee<'a>(scopes: &Scopes<'a>, call: &CallExpression<'a>) -> Option<&'a str> {
    let Expression::Identifier(callee) = &call.callee else { return None };
    match scopes.symbols.lexical(callee).map(|symbol| &scopes.symbols[symbol].holds) {
        Some(&Holds::Import { name, from_vue: true }) => Some(name),
        Some(_) => None,
        None => Some(callee.name.as_str()),
    }
}
