//! The edits to code that is otherwise copied.
//!
//! ```text
//! const a = 1, b = a       const a = 1; const b = a      in a component, as each may move
//! size                     props.size                    a destructured prop
//! computed(() => row.n)    a state call that captures `row`
//! ```

use ovs_semantic::decisions::{
    self, ComponentKind, ElementUsage, MacroResult, MacroUse, Read, StateKind, Suspicion, TurnIdentity,
};
use oxc::span::GetSpan;
use rustc_hash::FxHashSet;

use super::component::{lower_properties, lower_rest};
use super::lowerer::Lowerer;
use crate::ir::{AsyncLoopPart, Capture, EditKind, MacroValue, StateCall, TurnId};

impl<'a> Lowerer<'a> {
    pub fn statement_edits(&mut self, dev: bool) {
        let decisions = self.decisions;
        // The outer loop comes last, and its body may be the very statement of the inner.
        for it in decisions.setup_async_loops.iter().rev() {
            self.edit(it.statement, EditKind::AsyncLoop(AsyncLoopPart::Statement));
            self.edit(it.source, EditKind::AsyncLoop(AsyncLoopPart::Source));
            self.edit(it.body, EditKind::AsyncLoop(AsyncLoopPart::Body));
        }
        for list in &decisions.view_lists {
            self.edit(list.span, EditKind::Hoist(list.views.iter().map(|(view, _)| *view).collect()));
            list.views.iter().for_each(|(_, statement)| self.edit(*statement, EditKind::Text(";")));
        }
        for (span, keyword) in &decisions.split_declarators {
            self.edit(*span, EditKind::Declare(keyword));
        }
        for label in &decisions.prop_labels {
            self.edit(label.statement, EditKind::Text(";"));
        }
        for it in decisions.repeated_calls.iter().filter(|it| dev && it.suspicion == Suspicion::Unknown) {
            self.edit(it.call.span, EditKind::MaybeState(self.tree.text(it.call.callee.span())));
        }
        for call in decisions.setup_calls.iter().filter(|_| dev) {
            let written = self.tree.written(*call);
            self.edit(*call, EditKind::Dropped(written.split(['(', '\n']).next().unwrap_or_default()));
        }
    }

    pub fn expression_edits(&mut self) {
        let decisions = self.decisions;
        // An unwrapped name's edit writes its key, so the edit of the name itself must not.
        let mut keys_written = FxHashSet::default();
        for it in &decisions.unwrapped {
            keys_written.extend(it.shorthand.map(|_| it.span));
            self.edit(it.span, EditKind::Unwrap { shorthand: it.shorthand });
        }
        for (call, name) in &decisions.named_refs {
            self.edit(*call, EditKind::NamedRef(name));
        }
        for call in &decisions.state_calls {
            let lowered = Box::new(self.state_call(call));
            self.edit(call.call.span, EditKind::State(lowered));
        }
        for span in &decisions.listener_reads {
            self.edit(*span, EditKind::Listener);
        }
        let is_hot = self.is_of_setup.is_some();
        for it in decisions.reads.iter().filter(|it| is_hot || !matches!(it.read, Read::Lasting(_))) {
            let name = self.name(it.read);
            let shorthand = it.shorthand.filter(|_| !keys_written.contains(&it.span));
            self.edit(it.span, EditKind::Name { name, shorthand });
        }
        for it in &decisions.setup_awaits {
            self.edit(it.span, EditKind::Await { operand: it.operand, is_nested: it.is_nested });
        }
        for it in &decisions.macros {
            let value = self.macro_value(it);
            self.edit(it.span, EditKind::Macro(value));
        }
        for (id, component) in decisions.components.iter().enumerate() {
            if component.kind == ComponentKind::ExportedElement {
                self.edit(component.span, EditKind::Component(id));
            }
        }
        // A body lowers its own children.
        for element in decisions.elements.iter().filter(|it| it.usage != ElementUsage::Child) {
            let lowered = self.element(element);
            self.edit(element.span, EditKind::Element(lowered));
        }
    }

    fn state_call(&mut self, call: &decisions::StateCall<'a>) -> StateCall<'a> {
        let decisions = self.decisions;
        let turns = call.turns.iter().filter_map(|turn| match *turn {
            TurnIdentity::Key(element) => {
                Some(TurnId::Key(self.prop(&decisions.elements[element].key.as_ref()?.prop)))
            }
            TurnIdentity::Number { depth, .. } => Some(TurnId::Counter(depth)),
            // The runtime counts how often a render reaches a call.
            TurnIdentity::Order => None,
        });
        let turns = turns.collect();
        let capture = |it: &decisions::Capture| Capture {
            name: decisions.symbols.name(it.symbol),
            is_final: it.is_final,
            is_assignable: decisions.symbols.is_assignable(it.symbol),
            is_relayed: it.is_relayed,
            reads: it
                .reads
                .as_ref()
                .map(|reads| reads.iter().map(|it| decisions.symbols.name(*it)).collect()),
        };
        let mut captures: Vec<_> = call.captures.iter().map(capture).collect();
        captures.sort_by_key(|capture| !capture.is_final);
        StateCall { is_timer: call.kind == StateKind::Timer, turns, captures }
    }

    fn macro_value(&mut self, it: &MacroUse<'a>) -> MacroValue<'a> {
        if let Some(component) = it.component {
            let needs = &mut self.needs[component];
            needs.instance |= matches!(it.result, MacroResult::Emit | MacroResult::Slots { .. });
            needs.context |= matches!(it.result, MacroResult::Expose(_));
        }
        match &it.result {
            MacroResult::Nothing => MacroValue::Nothing,
            MacroResult::Props => MacroValue::Props,
            MacroResult::DestructuredProps(rest) => {
                MacroValue::Destructured(rest.as_ref().map(|it| lower_rest(it, &[])))
            }
            MacroResult::PropsRefs => MacroValue::PropsRefs,
            MacroResult::PropRef(name) => MacroValue::PropRef(name),
            MacroResult::Emit => MacroValue::Emit,
            MacroResult::Model(name, accessors) => MacroValue::Model(name, lower_properties(accessors)),
            MacroResult::Models(models) => MacroValue::Models(
                models.iter().map(|(name, accessors)| (*name, lower_properties(accessors))).collect(),
            ),
            MacroResult::Slots { fallbacks } => MacroValue::Slots(fallbacks.map(GetSpan::span)),
            MacroResult::Expose(exposed) => MacroValue::Expose(exposed.map(GetSpan::span)),
            MacroResult::StyleModule(index) => MacroValue::StyleModule(*index),
        }
    }
}
