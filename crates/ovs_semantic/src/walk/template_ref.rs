//! The `ref` prop.
//!
//! ```text
//! for (…) li(ref = refs.rows)              the turns share the ref, so it collects an array
//! for (const row of …) li(ref = row.el)    each turn has its own
//! const field = ref(); p(ref = 'field')    the name binds that ref of setup
//! ```

use ovs_syntax::nodes::NamedProp;
use oxc::ast::ast::Expression;
use oxc::semantic::SymbolId;
use oxc::span::GetSpan;

use super::prop::plain_prop;
use super::walker::Walker;
use crate::decisions::{Change, Element, Prop, PropEntry, PropValue, Section};
use crate::rules::refs::{is_empty_ref, is_path};

impl<'a> Walker<'a> {
    pub fn template_ref(&mut self, node: NamedProp<'a>, element: &mut Element<'a>) -> Prop<'a> {
        let first_use = self.decisions.uses.len();
        let prop = self.prop_value("ref", node);
        self.met.instance_needs += 1;
        if let (PropValue::Text(_, name), Some(component)) = (prop.value, self.scopes.component()) {
            self.ref_names.given.insert((component, name));
        }
        if node.value.is_some_and(|value| self.is_shared_by_turns(value, first_use)) {
            let collects = plain_prop("ref_for", node, PropValue::Boolean(true), Change::Never);
            element.props.push(PropEntry::Named(collects));
        }
        prop
    }

    pub fn note_empty_ref(&mut self, variable: SymbolId, value: &Expression<'a>) {
        if self.context.section == Section::Setup && is_empty_ref(&self.scopes, value) {
            self.ref_names.empty_refs.push((self.component_id(), variable, value.span()));
        }
    }

    /// Whether it is in a loop, and the same in each turn. Its variables are the uses from `first_use` on.
    fn is_shared_by_turns(&self, value: &Expression<'a>, first_use: usize) -> bool {
        let Some(loop_start) = self.context.repeats_from else { return false };
        let symbols = &self.scopes.symbols;
        let differs_by_turn = |symbol: SymbolId| {
            self.scopes.is_transient(symbol)
                && (symbols.declared_at(symbol) >= loop_start || symbols.is_mutated(symbol))
        };
        is_path(value)
            && !self.decisions.uses[first_use..].iter().filter_map(|it| it.symbol).any(differs_by_turn)
    }
}
