//! Calls that make state, but are no state calls, and so make it afresh on each render.
//!
//! ```text
//! rows.map(row => { const n = ref(0); … })      in a callback
//! const item = () => { const n = ref(0); … }    in a helper that a body calls
//! const counter = createCounter()               perhaps: the name does not say so
//! ```

use oxc::ast::ast::{CallExpression, Expression};
use rustc_hash::FxHashSet;

use super::trackers::Purpose;
use super::walker::Walker;
use crate::decisions::{Holds, RepeatedCall, Section, Suspicion};
use crate::rules::state_calls::{must_run_once, state_kind};

impl<'a> Walker<'a> {
    /// For a call at a place where there are no state calls.
    pub fn note_call_outside_body(&mut self, call: &'a CallExpression<'a>) {
        let functions = self.context.functions;
        if let Some(open) = self.state.open_calls.last_mut().filter(|open| open.functions == functions) {
            // As in `ref(inject('start'))`.
            open.kind = state_kind(&self.scopes, call).map_or(open.kind, |kind| kind.max(open.kind));
        } else if self.context.runs_each_render {
            if must_run_once(&self.scopes, call) {
                self.decisions
                    .repeated_calls
                    .push(RepeatedCall { call, suspicion: Suspicion::StateInCallback });
            }
        } else if self.context.section == Section::Function && !self.state.state_in_function {
            self.state.state_in_function = must_run_once(&self.scopes, call);
        }
    }

    /// For a plain call.
    pub fn note_helper_call(&mut self, call: &'a CallExpression<'a>) {
        if self.context.runs_each_render
            && let Expression::Identifier(callee) = &call.callee
            && let Some(symbol) = self.scopes.symbol(callee)
            && !matches!(self.scopes.symbols[symbol].holds, Holds::Import { from_vue: true, .. })
        {
            let is_initialiser = self.purpose_of(call.span) == Some(Purpose::Initialiser);
            self.state.helper_calls.push((call, symbol, is_initialiser));
        }
    }

    /// After the walk, as a helper may be declared below its call.
    pub fn note_stateful_helpers(&mut self) {
        // A function that builds no element may well keep what it makes, and hand it out again.
        let functions = self.state.functions.iter();
        let stateful: FxHashSet<_> = functions
            .filter(|it| it.makes_state && self.tree.has_element(it.span))
            .map(|it| it.symbol)
            .collect();
        for &(call, symbol, is_initialiser) in &self.state.helper_calls {
            let suspicion = match stateful.contains(&symbol) {
                true => Suspicion::StateInHelper,
                false if is_initialiser => Suspicion::Unknown,
                false => continue,
            };
            self.decisions.repeated_calls.push(RepeatedCall { call, suspicion });
        }
    }
}
