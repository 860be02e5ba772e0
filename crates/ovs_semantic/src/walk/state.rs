//! State calls in a body: what each captures, and what tells its turns of a loop apart.
//!
//! ```text
//! for (const row of rows) {
//!   const total = computed(() => row.n * 2)     captures `row`, and follows the key `row.id`
//!   li(key = row.id) { total }
//! }
//! ```

use oxc::ast::ast::{CallExpression, Expression};
use oxc::ast_visit::walk_js;
use oxc::semantic::SymbolId;
use oxc::span::Span;

use super::trackers::{Context, OpenLoop, OpenStateCall, Purpose};
use super::walker::Walker;
use crate::decisions::{Capture, Child, ElementId, Section, StateCall, StateKind, TurnIdentity};
use crate::errors;

/// The key of an element that a loop's turn shows.
struct TurnKey {
    element: ElementId,
    at: u32,
    last_variable_at: u32,
}

impl<'a> Walker<'a> {
    pub fn state_call(&mut self, call: &'a CallExpression<'a>, kind: StateKind) {
        let is_statement = self.purpose_of(call.span) == Some(Purpose::Statement);
        let functions = self.context.functions;
        self.state.open_calls.push(OpenStateCall { span: call.span, functions, captures: Vec::new() });
        let function_arguments = self.capture_function_arguments(call);
        self.with(Context { allows_state: false, ..self.context }, |this| {
            walk_js::walk_call_expression(this, call)
        });
        let captures = self.state.open_calls.pop().map(|open| open.captures).unwrap_or_default();

        let owner = &mut self.state.owner;
        owner.has_state = true;
        owner.loops.iter_mut().for_each(|open| open.state_calls.push(self.decisions.state_calls.len()));
        // Each loop fills in its own when it ends.
        let turns = vec![TurnIdentity::Order; owner.loops.len()];
        self.decisions.state_calls.push(StateCall {
            call,
            kind,
            is_statement,
            turns,
            captures,
            function_arguments,
        });
    }

    /// A function of the body that is passed by name is a callback too.
    fn capture_function_arguments(&mut self, call: &CallExpression<'a>) -> Vec<Span> {
        let mut found = Vec::new();
        for argument in &call.arguments {
            if let Some(Expression::Identifier(name)) = argument.as_expression()
                && let Some(symbol) = self.scopes.symbol(name)
                && self.scopes.symbols.is_function(symbol)
                && self.scopes.is_transient(symbol)
            {
                self.with(Context { functions: self.context.functions + 1, ..self.context }, |this| {
                    this.capture(symbol)
                });
                found.push(name.span);
            }
        }
        found
    }

    /// Notes a variable of one render for the state calls whose callbacks are being walked. Gives `false` if none is.
    pub fn capture(&mut self, symbol: SymbolId) -> bool {
        if self.state.open_calls.is_empty() {
            return false;
        }
        let at = self.scopes.symbols.declared_at(symbol);
        let is_settled =
            !self.scopes.symbols.is_mutated(symbol) && !self.state.initialising.contains(&symbol);
        let mut is_captured = false;
        for call in &mut self.state.open_calls {
            let is_in_callback = self.context.functions != call.functions;
            if !is_in_callback || (call.span.start..call.span.end).contains(&at) {
                continue;
            }
            if call.captures.iter().all(|capture| capture.symbol != symbol) {
                let is_final = is_settled && at < call.span.start;
                call.captures.push(Capture { symbol, is_final, is_relayed: is_captured });
            }
            is_captured = true;
        }
        is_captured
    }

    /// State in a turn follows the key of the next element that the turn shows, or else of its first.
    /// Gives `true` if a call has to follow the turn's number instead.
    pub fn identify_turns(
        &mut self,
        open: &OpenLoop<'a>,
        loop_start: u32,
        body_start: u32,
        depth: u32,
    ) -> bool {
        if open.state_calls.is_empty() {
            return false;
        }
        let mut keys = Vec::new();
        open.children.iter().for_each(|child| self.collect_keys(child, &mut keys));
        // Only a key that reads the loop's variables tells its turns apart.
        keys.retain(|key| key.last_variable_at > loop_start);
        keys.sort_by_key(|key| key.at);
        let (level, mut counts_turns) = (self.state.owner.loops.len(), false);
        for &index in &open.state_calls {
            let call = &mut self.decisions.state_calls[index];
            let at = call.call.span.start;
            let next = keys.get(keys.partition_point(|key| key.at <= at)).map(|key| (key, at));
            call.turns[level] = match next.or(keys.first().map(|key| (key, body_start))) {
                Some((key, known_before)) if key.last_variable_at < known_before => {
                    TurnIdentity::Key(key.element)
                }
                found => {
                    counts_turns = true;
                    TurnIdentity::Number { depth, key_comes_later: found.is_some() }
                }
            };
        }
        counts_turns
    }

    fn collect_keys(&self, child: &Expression<'a>, keys: &mut Vec<TurnKey>) {
        match self.decisions.child(child) {
            Some(Child::Element(element)) if let Some(key) = &self.decisions.elements[element].key => {
                keys.push(TurnKey {
                    element,
                    at: key.prop.node.span.start,
                    last_variable_at: key.last_variable_at,
                });
            }
            Some(Child::Choice { yes, no, .. }) => {
                [Some(yes), no].into_iter().flatten().for_each(|branch| self.collect_keys(branch, keys));
            }
            Some(Child::And { then, .. }) => self.collect_keys(then, keys),
            _ => {}
        }
    }

    /// An element that renders by itself does so after the body around it has finished. Gives the
    /// variables that it only reads and that may change until then. Its uses start at `first_use`.
    pub fn changing_variables(&mut self, element: Span, first_use: usize) -> Vec<SymbolId> {
        let symbols = &self.scopes.symbols;
        let (mut read, mut written, mut late_writes) = (Vec::new(), Vec::new(), Vec::new());
        for found in &self.decisions.uses[first_use..] {
            let Some(symbol) = found.symbol else { continue };
            if symbols.declared_at(symbol) >= element.start
                || !self.scopes.is_transient(symbol)
                || !symbols.is_mutated(symbol)
            {
                continue;
            }
            if found.writes { &mut written } else { &mut read }.push(symbol);
            if found.writes && found.section != Section::Function {
                late_writes.push(errors::late_write(found.at, symbols.name(symbol)));
            }
        }
        // A handler's write must reach the variable itself.
        read.retain(|symbol| !written.contains(symbol));
        read.sort_unstable_by_key(|symbol| symbols.name(*symbol));
        read.dedup();
        late_writes.into_iter().for_each(|problem| self.error(problem));
        read
    }
}
