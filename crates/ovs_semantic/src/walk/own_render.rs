//! An element with state. It renders by itself, in a component of its own, unless a slot takes its state over.
//!
//! ```text
//! ul { li { const n = ref(0); row.name } }      `li` renders by itself, again when `row` changes
//! Tabs { li { const n = ref(0) } }              the slot keeps `n`, so that `Tabs` sees the `li`
//! ```

use oxc::semantic::SymbolId;
use oxc::span::Span;

use super::trackers::{Dependence, StateOwner};
use super::walker::Walker;
use crate::decisions::{Element, ElementId, ElementUsage, OwnRender, Section, StateKind, Tag, TurnIdentity};
use crate::errors;

impl<'a> Walker<'a> {
    /// Gives `false` if the element has to keep its state. Its uses start at `first_use`.
    pub fn hand_state_to_slot(
        &mut self,
        element: &Element<'a>,
        id: ElementId,
        state: &StateOwner<'a>,
        first_use: usize,
    ) -> bool {
        // The hooks and `inject` of a native element go by where it is mounted. In the body of a component, the code
        // beside its slots is the parent's anyway.
        let highest = if element.tag == Tag::Native { StateKind::Data } else { StateKind::Composable };
        let is_at_top_of_slot = self.state.owner.adopts_state
            && element.usage == ElementUsage::Child
            && self.context.allows_state;
        let Some(kind) = state.kind.filter(|kind| is_at_top_of_slot && *kind <= highest) else {
            return false;
        };
        if !self.calls_can_read_key(element, state, first_use) {
            return false;
        }
        for &index in &state.calls {
            if element.key.is_some() {
                self.decisions.state_calls[index].turns.insert(0, TurnIdentity::Key(id));
            }
            self.own_state_call(index, kind, element.span.start);
        }
        self.state.owner.adopted_provider |= kind.may_provide();
        true
    }

    /// The state must follow the element's key, so each call evaluates that again where it stands.
    fn calls_can_read_key(&self, element: &Element<'a>, state: &StateOwner<'a>, first_use: usize) -> bool {
        let Some(key) = &element.key else { return !element.has_unknown_props() };
        let span = key.prop.node.span;
        let uses =
            self.decisions.uses[first_use..].iter().filter(|it| (span.start..span.end).contains(&it.at));
        uses.filter_map(|found| found.symbol).all(|symbol| {
            !self.scopes.symbols.is_mutated(symbol)
                && state
                    .calls
                    .iter()
                    .all(|index| self.is_visible(symbol, self.decisions.state_calls[*index].scope))
        })
    }

    pub fn own_render(
        &mut self,
        element: Span,
        first_use: usize,
        dependence: Dependence,
        has_state: bool,
    ) -> OwnRender {
        let changing_variables = self.changing_variables(element, first_use);
        let reads_more = dependence.on_mutated || dependence.first == Dependence::ON_CALL.first;
        let inputs = if reads_more { None } else { self.inputs(element, first_use) };
        OwnRender { has_state, changing_variables, inputs }
    }

    /// The variables of the render around an element that it reads. `None` if one has no settled value at its place.
    fn inputs(&self, element: Span, first_use: usize) -> Option<Vec<SymbolId>> {
        let symbols = &self.scopes.symbols;
        let uses = self.decisions.uses[first_use..].iter().filter(|found| found.is_transient);
        let is_outside =
            |symbol: &SymbolId| !(element.start..element.end).contains(&symbols.declared_at(*symbol));
        let mut inputs: Vec<_> = uses.filter_map(|found| found.symbol).filter(is_outside).collect();
        inputs.sort_unstable();
        inputs.dedup();
        let is_settled = |symbol: &SymbolId| {
            symbols.declared_at(*symbol) < element.start
                && !symbols.is_mutated(*symbol)
                && !self.state.initialising.contains(symbol)
        };
        inputs.iter().all(is_settled).then_some(inputs)
    }

    /// An element that renders by itself does so after the body around it has finished. Gives the
    /// variables that it only reads and that may change until then. Its uses start at `first_use`.
    fn changing_variables(&mut self, element: Span, first_use: usize) -> Vec<SymbolId> {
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
