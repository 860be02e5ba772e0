//! What a state call captures: the variables of one render that it uses later.
//!
//! ```text
//! const id = props.id
//! function load() { fetch(id) }
//! watchEffect(() => load())          captures `load`, which changes when `id` does
//! ```

use oxc::semantic::{ScopeId, SymbolId};
use oxc::span::Span;
use rustc_hash::FxHashMap;

use super::trackers::NamedFunction;
use super::walker::Walker;
use crate::decisions::Capture;

/// Each state call lists the reads of its functions. Past this many variables, a function counts as always changed.
const MOST_READS: usize = 64;

impl<'a> Walker<'a> {
    /// Notes a variable of one render for the state calls whose callbacks are being walked. Gives `false` if none is.
    pub fn capture(&mut self, symbol: SymbolId) -> bool {
        if self.state.open_calls.is_empty() {
            return false;
        }
        let at = self.scopes.symbols.declared_at(symbol);
        let is_settled =
            !self.scopes.symbols.is_mutated(symbol) && !self.state.initialising.contains(&symbol);
        // A function that is passed to the call may be called in any later render.
        let is_function = self.scopes.symbols.is_function(symbol);
        let mut is_captured = false;
        for call in &mut self.state.open_calls {
            let is_in_callback = self.context.functions != call.functions;
            if !(is_in_callback || is_function) || (call.span.start..call.span.end).contains(&at) {
                continue;
            }
            if call.captures.iter().all(|capture| capture.symbol != symbol) {
                let is_final = is_settled && at < call.span.start;
                call.captures.push(Capture { symbol, is_final, is_relayed: is_captured, reads: None });
            }
            is_captured = true;
        }
        is_captured
    }

    /// `walk` walks a function that `symbol` holds for good.
    pub fn named_function(&mut self, symbol: SymbolId, span: Span, walk: impl FnOnce(&mut Self)) {
        let first_use = self.decisions.uses.len();
        walk(self);
        let (uses, makes_state) = (first_use..self.decisions.uses.len(), self.state.state_in_last_function);
        self.state.functions.push(NamedFunction { symbol, span, uses, makes_state });
    }

    /// After the walk, as a function may be declared below the state call that uses it.
    pub fn note_function_reads(&mut self) {
        if self.decisions.state_calls.iter().all(|call| call.captures.is_empty()) {
            return;
        }
        let direct_reads: FxHashMap<_, _> = (self.state.functions.iter())
            .filter(|function| !self.tree.scoping.symbol_is_mutated(function.symbol))
            .map(|function| (function.symbol, self.direct_reads(function)))
            .collect();
        let mut calls = std::mem::take(&mut self.decisions.state_calls);
        for call in &mut calls {
            // The call further out hands on a function that is stable already.
            for capture in call.captures.iter_mut().filter(|it| !it.is_relayed) {
                if direct_reads.contains_key(&capture.symbol) {
                    let reads = self.all_reads(capture.symbol, &direct_reads, call.scope);
                    // Each render has a new function, so one that reads itself has always changed.
                    capture.reads = Some(reads.unwrap_or_else(|| vec![capture.symbol]));
                }
            }
        }
        self.decisions.state_calls = calls;
    }

    fn direct_reads(&self, function: &NamedFunction) -> Vec<SymbolId> {
        let uses = self.decisions.uses[function.uses.clone()].iter().filter(|found| found.is_transient);
        let is_outside = |symbol: &SymbolId| {
            !(function.span.start..function.span.end).contains(&self.scopes.symbols.declared_at(*symbol))
        };
        let mut reads: Vec<_> = uses.filter_map(|found| found.symbol).filter(is_outside).collect();
        reads.sort_unstable();
        reads.dedup();
        reads
    }

    /// `None` if they are too many, or if another variable hides one of them in `scope`.
    fn all_reads(
        &self,
        function: SymbolId,
        direct_reads: &FxHashMap<SymbolId, Vec<SymbolId>>,
        scope: ScopeId,
    ) -> Option<Vec<SymbolId>> {
        let (mut found, mut next) = (vec![function], 0);
        while let Some(symbol) = found.get(next).copied() {
            for read in direct_reads.get(&symbol).into_iter().flatten() {
                if !found.contains(read) {
                    found.push(*read);
                }
                if found.len() > MOST_READS {
                    return None;
                }
            }
            next += 1;
        }
        found.retain(|symbol| !direct_reads.contains_key(symbol));
        found.iter().all(|symbol| self.is_visible(*symbol, scope)).then_some(found)
    }

    /// Whether its name means this variable in `scope`.
    pub fn is_visible(&self, symbol: SymbolId, scope: ScopeId) -> bool {
        self.tree.scoping.find_binding(scope, self.scopes.symbols.name(symbol).into()) == Some(symbol)
    }
}
