//! Does this call make state? In a body, such a call runs once.

use ovs_syntax::names::{is_composable, is_timer, is_vue_state};
use oxc::ast::ast::{CallExpression, Expression};

use crate::decisions::{Holds, StateKind};
use crate::scopes::{Binding, Scopes};

pub fn state_kind<'a>(scopes: &Scopes<'a>, call: &CallExpression<'a>) -> Option<StateKind> {
    let as_composable = |name| is_composable(name).then_some(StateKind::Composable);
    match call.callee.get_inner_expression() {
        Expression::Identifier(callee) => {
            let name = callee.name.as_str();
            as_composable(name).or_else(|| match scopes.binding(callee) {
                Binding::Free if is_timer(name) => Some(StateKind::Timer),
                Binding::Free => vue_kind(name),
                Binding::Symbol(symbol)
                    if let Holds::Import { name, from_vue } = scopes.symbols[symbol].holds =>
                {
                    as_composable(name).or(vue_kind(name).filter(|_| from_vue))
                }
                _ => None,
            })
        }
        Expression::StaticMemberExpression(member) => {
            let name = member.property.name.as_str();
            as_composable(name).or_else(|| match &member.object {
                Expression::Identifier(object) if is_timer(name) => {
                    let is_global = matches!(object.name.as_str(), "window" | "globalThis");
                    (is_global && scopes.is_free(object)).then_some(StateKind::Timer)
                }
                Expression::Identifier(object) => vue_kind(name).filter(|_| {
                    matches!(scopes.holds(object), Some(Holds::Import { name: "*", from_vue: true }))
                }),
                _ => None,
            })
        }
        _ => None,
    }
}

fn vue_kind(name: &str) -> Option<StateKind> {
    is_vue_state(name).then_some(match name {
        "computed" => StateKind::Computed,
        "ref" | "shallowRef" | "customRef" | "reactive" | "shallowReactive" => StateKind::Data,
        "inject" => StateKind::Inject,
        "provide" | "onErrorCaptured" => StateKind::Provide,
        _ => StateKind::Effect,
    })
}

/// Whether making the call afresh on each render is sure to lose something, or to start something again.
pub fn must_run_once<'a>(scopes: &Scopes<'a>, call: &CallExpression<'a>) -> bool {
    match state_kind(scopes, call) {
        // `reactive(row)` gives the same proxy each time.
        Some(StateKind::Data) if matches!(vue_callee(scopes, call), Some("reactive" | "shallowReactive")) => {
            let first = call.arguments.first().and_then(|it| it.as_expression());
            first.is_some_and(|it| {
                matches!(
                    it.get_inner_expression(),
                    Expression::ObjectExpression(_) | Expression::ArrayExpression(_)
                )
            })
        }
        Some(StateKind::Data | StateKind::Effect | StateKind::Timer | StateKind::Provide) => true,
        _ => false,
    }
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
