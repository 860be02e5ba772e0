//! What a function among an element's props captures.
//!
//! ```text
//! for (const row of rows) li(onClick() { pick(row) }) { }     `row` alone: two with the same `row` do the same
//! ```

use oxc::semantic::SymbolId;
use oxc::span::Span;

use super::trackers::Dependence;
use super::walker::Walker;

impl<'a> Walker<'a> {
    /// See [`Shape::Function`](crate::decisions::Shape::Function). The function's uses start at `first_use`.
    pub fn final_captures(
        &self,
        function: Span,
        first_use: usize,
        dependence: Dependence,
    ) -> Option<&'a [SymbolId]> {
        if self.context.loops == 0 || dependence.first == Dependence::ON_CALL.first {
            return None;
        }
        let mut captures = oxc::allocator::Vec::new_in(&self.tree.allocator);
        for symbol in self.decisions.uses[first_use..].iter().filter_map(|it| it.symbol) {
            let is_own = function.contains_inclusive(self.tree.scoping.symbol_span(symbol));
            if is_own || !self.scopes.is_transient(symbol) || captures.contains(&symbol) {
                continue;
            }
            if captures.len() == MOST_CAPTURES || !self.is_final_at(symbol, function.start) {
                return None;
            }
            captures.push(symbol);
        }
        Some(captures.into_arena_slice())
    }

    /// Whether the variable has a value by the time that this prop is evaluated, and keeps it.
    fn is_final_at(&self, symbol: SymbolId, at: u32) -> bool {
        let (scoping, symbols) = (self.tree.scoping, &self.scopes.symbols);
        // A `var` is assigned again by each run of its declaration.
        let is_var = scoping.symbol_flags(symbol).is_function_scoped_declaration()
            && !symbols[symbol].is_map_parameter;
        // Props that read their element's body are evaluated after it.
        let is_of_own_body =
            self.scopes.prop_lists.last().is_some_and(|list| list.body == scoping.symbol_scope_id(symbol));
        !is_var
            && !symbols.is_mutated(symbol)
            && symbols.is_value(symbol)
            && (symbols.declared_at(symbol) < at || is_of_own_body)
    }
}

/// Keeps the search linear.
const MOST_CAPTURES: usize = 16;
