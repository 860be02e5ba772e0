//! State calls in a body.
//!
//! ```text
//! computed(() => row.n * 2)    state("1", row => computed(() => row.value.n * 2), [() => row])
//! ```

use oxc::ast::ast::{CallExpression, Expression};
use oxc::ast_visit::walk;
use oxc::semantic::SymbolId;
use oxc::span::Span;

use super::names::{Binding, Role};
use super::{Analyser, Context};
use crate::diagnostics::{errors, warnings};
use crate::plan::{Capture, ChildKind, EditKind, Loop, Scope, StateCall, TurnId};

/// The element, slot or view that state calls belong to.
#[derive(Default)]
pub struct Owner {
    pub stateful: bool,
    /// For each open loop, the state calls in it: an index into `Plan::turns`, and a position.
    pub loops: Vec<Vec<(usize, u32)>>,
}

pub struct OpenCall<'a> {
    span: Span,
    functions: u32,
    captures: Vec<Capture<'a>>,
}

#[rustfmt::skip]
fn is_vue_state(name: &str) -> bool {
    matches!(
        name,
        "ref" | "shallowRef" | "customRef" | "reactive" | "shallowReactive" | "computed" | "watch"
            | "watchEffect" | "watchPostEffect" | "watchSyncEffect" | "effectScope" | "provide" | "inject"
            | "onScopeDispose" | "onBeforeMount" | "onMounted" | "onBeforeUpdate" | "onUpdated"
            | "onBeforeUnmount" | "onUnmounted" | "onActivated" | "onDeactivated" | "onErrorCaptured"
            | "onRenderTracked" | "onRenderTriggered" | "onServerPrefetch"
    )
}

fn is_composable(name: &str) -> bool {
    // These three make no state, and in an element's own component they would miss the view's.
    name.strip_prefix("use").is_some_and(|rest| {
        rest.starts_with(char::is_uppercase) && !matches!(rest, "Attrs" | "CssModule" | "Slots")
    })
}

fn is_timer(name: &str) -> bool {
    matches!(name, "setInterval" | "setTimeout")
}

impl<'a> Analyser<'a> {
    /// `Some` for a call that makes state, with `true` for a timer.
    pub(super) fn state_kind(&self, call: &CallExpression<'a>) -> Option<bool> {
        match call.callee.get_inner_expression() {
            Expression::Identifier(callee) => {
                let name = callee.name.as_str();
                let is_state = match self.binding(callee) {
                    Binding::Free if is_timer(name) => return Some(true),
                    Binding::Free => is_vue_state(name),
                    Binding::Symbol(symbol) => matches!(self.role(symbol),
                        &Role::Import { name, from_vue } if is_composable(name) || (from_vue && is_vue_state(name))),
                    _ => false,
                };
                (is_state || is_composable(name)).then_some(false)
            }
            Expression::StaticMemberExpression(member) => {
                let name = member.property.name.as_str();
                let Expression::Identifier(object) = &member.object else {
                    return is_composable(name).then_some(false);
                };
                if is_timer(name)
                    && matches!(object.name.as_str(), "window" | "globalThis")
                    && self.is_free(object)
                {
                    return Some(true);
                }
                let is_vue =
                    || matches!(self.role_of(object), Some(Role::Import { name: "*", from_vue: true }));
                (is_composable(name) || (is_vue_state(name) && is_vue())).then_some(false)
            }
            _ => None,
        }
    }

    pub(super) fn state_call(&mut self, call: &CallExpression<'a>, timer: bool) {
        self.owner.stateful = true;
        let mut turns = Vec::new();
        for calls in &mut self.owner.loops {
            turns.push(self.plan.turns.len());
            calls.push((self.plan.turns.len(), call.span.start));
            self.plan.turns.push(TurnId::Order);
        }
        self.calls.push(OpenCall { span: call.span, functions: self.cx.functions, captures: Vec::new() });
        self.with(Context { allows_state: false, ..self.cx }, |this| {
            for argument in &call.arguments {
                if let Some(Expression::Identifier(name)) = argument.as_expression() {
                    this.forward(name.span, this.binding(name));
                }
            }
            walk::walk_call_expression(this, call);
        });
        let mut captures = self.calls.pop().map(|call| call.captures).unwrap_or_default();
        captures.sort_by_key(|capture| !capture.is_final);
        self.edit(call.span, EditKind::State(Box::new(StateCall { timer, turns, captures })));
    }

    /// A function of the body that is passed by name is a callback too.
    fn forward(&mut self, span: Span, binding: Binding) {
        if let Binding::Symbol(symbol) = binding
            && self.is_function(symbol)
            && self.is_volatile(symbol)
        {
            self.with(Context { functions: self.cx.functions + 1, ..self.cx }, |this| this.capture(symbol));
            self.edit(span, EditKind::Forward);
        }
    }

    /// Notes a variable of one render for the state calls whose callbacks are being walked.
    pub(super) fn capture(&mut self, symbol: SymbolId) -> bool {
        if self.calls.is_empty() {
            return false;
        }
        let (name, at) = (self.symbol_name(symbol), self.declared_at(symbol));
        let is_settled = !self.is_mutable(symbol) && !self.facts[symbol.index()].declaring;
        let assignable = self.is_assignable(symbol);
        let mut relayed = false;
        for call in &mut self.calls {
            if call.functions == self.cx.functions || (call.span.start..call.span.end).contains(&at) {
                continue;
            }
            if call.captures.iter().all(|capture| capture.symbol != symbol) {
                let is_final = is_settled && at < call.span.start;
                call.captures.push(Capture { symbol, name, is_final, assignable, relayed });
            }
            relayed = true;
        }
        relayed
    }

    /// State in a turn of a loop follows the key of the element that the turn shows.
    pub(super) fn identify_turns(&mut self, it: &mut Loop<'a>, calls: Vec<(usize, u32)>) {
        if calls.is_empty() {
            return;
        }
        let mut keys = Vec::new();
        for item in &mut it.items {
            item.sites(false, &mut |child, _| {
                if let ChildKind::Element(element) = &child.kind {
                    keys.extend(
                        element
                            .key
                            .as_ref()
                            .filter(|key| key.needs > it.span.start)
                            .map(|key| (key.prop.clone(), key.needs)),
                    );
                }
            });
        }
        keys.sort_by_key(|(key, _)| key.at);
        for (turn, at) in calls {
            let next = keys.get(keys.partition_point(|(key, _)| key.at <= at)).map(|key| (key, at));
            self.plan.turns[turn] = match next.or(keys.first().map(|key| (key, it.body.start))) {
                Some(((key, needs), limit)) if *needs < limit => TurnId::Key(key.clone()),
                found => {
                    if found.is_some() {
                        self.warn(warnings::state_before_key(at));
                    }
                    it.counted = true;
                    TurnId::Counter(it.depth)
                }
            };
        }
    }

    /// An element with state renders after the body around it has finished. `uses` starts its uses.
    pub(super) fn scope_of(&mut self, span: Span, uses: usize) -> Scope<'a> {
        let mut snapshots = Vec::new();
        let mut writes = Vec::new();
        for found in &self.uses[uses..] {
            let Some(symbol) = found.symbol else { continue };
            if self.declared_at(symbol) < span.start && self.is_volatile(symbol) && self.is_mutable(symbol) {
                snapshots.push(self.symbol_name(symbol));
                writes.extend(found.writes.then_some((
                    found.at,
                    found.in_function,
                    self.symbol_name(symbol),
                )));
            }
        }
        // A handler's write must reach the variable itself.
        snapshots.retain(|name| writes.iter().all(|write| write.2 != *name));
        snapshots.sort_unstable();
        snapshots.dedup();
        for (at, in_function, name) in writes {
            if !in_function {
                self.error(errors::late_write(at, name));
            }
        }
        Scope { snapshots }
    }
}
