//! State in a body, and the components that hold it.
//!
//! ```text
//! li(key = id) { const n = ref(0); n }    scoped(type, id, state => li(… state("1", () => ref(0)) …))
//! Tabs { const n = ref(0); Pane() }       { default: statefulSlot(site, state => () => { …; return [Pane] }) }
//! ```

use oxc::span::Span;

use super::body::List;
use super::writer::Writer;
use crate::hash::hash;
use crate::ir::{Capture, Name, OwnRender, StateCall, TurnId};
use crate::output::{Helper, Write};
use crate::vdom::plan::{Element, Key, Slot};

impl<'a> Writer<'a> {
    pub(super) fn scoped_element(
        &mut self,
        element: &Element<'a>,
        own_render: &OwnRender,
        site: Option<&Key>,
    ) {
        let inputs = own_render.inputs.as_ref().filter(|_| element.hints.compares_inputs);
        self.call(Helper::Scoped, |this| {
            this.scope_type(element.name, inputs.map_or(0, Vec::len));
            this.put(", ");
            this.element_key(element.key.as_ref().map(|key| &key.prop), site);
            this.put(", ");
            let snapshots = own_render.snapshots.join(", ");
            if !snapshots.is_empty() {
                this.put_all(["((", &snapshots, ") => "]);
            }
            this.local("state => ");
            let checks_key = own_render.may_hide_key && this.options.dev;
            this.call(checks_key.then_some(Helper::KeyChecked), |this| {
                if checks_key {
                    this.local("state, ");
                }
                this.with_body(element, None);
            });
            if !snapshots.is_empty() {
                this.put_all([")(", &snapshots, ")"]);
            }
            if let Some(inputs) = inputs {
                this.put_all([", [", &inputs.join(", "), "]"]);
            }
        });
    }

    pub(super) fn scoped_slot(&mut self, slot: &Slot<'a>) {
        self.call(Helper::Scoped, |this| {
            this.scope_type(slot.name, 0);
            this.put(", void 0, ");
            this.local("state => ");
            this.arrow_body(&slot.body, &|this| this.root(&slot.body, None));
        });
    }

    pub(super) fn stateful_slot(&mut self, slot: &Slot<'a>, is_derived: bool) {
        self.call(Helper::StatefulSlot, |this| {
            this.scope_type(slot.name, 0);
            this.put(", ");
            this.local("state => ");
            this.slot_function(slot);
            this.put(if is_derived { ", true" } else { "" });
        });
    }

    /// Tells the runtime which children belong with the state calls of a turn or a branch.
    pub(super) fn state_block(&mut self, list: List, checks_key: bool, statements: impl FnOnce(&mut Self)) {
        self.local("state.open(");
        self.list_name(list);
        if checks_key {
            self.put(", ");
            self.helper(Helper::KeyChecked);
        }
        self.put("); try { ");
        statements(self);
        self.put(" } finally { ");
        self.local("state.close() }");
    }

    fn scope_type(&mut self, name: &str, input_count: usize) {
        if self.module.hot.is_none() {
            return self.hoist(|this| {
                this.put("/* @__PURE__ */ ");
                this.call(Helper::Scope, |this| {
                    this.string(name);
                    // The runtime always has room for one.
                    if input_count > 1 {
                        this.put(", ");
                        this.number(input_count);
                    }
                });
            });
        }
        let id = self.lasting_id(name);
        self.local("hot.scope(");
        self.separated([name, &id], Self::string);
        self.put(")");
    }

    /// An id that edits elsewhere leave alone: the view, `name`, and how often the view has used that.
    fn lasting_id(&mut self, name: &str) -> String {
        let view = self.component.map_or("", |it| it.hot.as_ref().map_or(it.name, |hot| &hot.id));
        let id = format!("{view} {name}");
        let ordinal = self.ids.lasting.entry(id.clone()).or_default();
        *ordinal += 1;
        format!("{id} {ordinal}")
    }

    pub(super) fn state_call(&mut self, call: &StateCall<'a>, span: Span) {
        self.local("state(");
        self.ids.state_calls += 1;
        // An edited call must run again.
        let id = match self.module.hot {
            Some(_) => self.lasting_id(&format!("{:x}", hash(span.source_text(self.module.code)))),
            None => self.ids.state_calls.to_string(),
        };
        self.string(&id);
        for turn in &call.turns {
            match turn {
                TurnId::Key(key) => {
                    self.put(" + ");
                    self.call(Helper::SiteKey, |this| {
                        this.put("\"/\", ");
                        this.prop_value(key);
                    });
                }
                TurnId::Counter(depth) => {
                    self.put(" + \"/\" + ");
                    self.numbered("i", *depth);
                }
            }
        }
        self.put(", (");
        self.separated(&call.captures, |this, capture| this.captured(capture.name));
        self.put(") => ");
        self.call(call.is_timer.then_some(Helper::Timer), |this| {
            this.put(if call.is_timer { "() => " } else { "" });
            this.copy(span);
        });
        if !call.captures.is_empty() {
            self.put(", [");
            self.separated(&call.captures, Self::accessor);
            self.put("], ");
            self.number(call.captures.iter().filter(|capture| capture.is_final).count());
        }
        self.put(")");
    }

    fn accessor(&mut self, capture: &Capture) {
        if let Some(reads) = &capture.reads {
            return self.call(Helper::BodyFunction, |this| {
                this.put_all(["() => ", capture.name, ", ["]);
                this.separated(reads, |this, name| this.put_all(["() => ", name]));
                this.put("]");
            });
        }
        let variable =
            if capture.is_relayed { Name::Captured(capture.name) } else { Name::Plain(capture.name) };
        if capture.is_assignable {
            self.put("(...");
            self.local("value) => ");
            self.local("value.length ? ");
            self.name(&variable);
            self.put(" = ");
            self.local("value[0] : ");
        } else {
            self.put("() => ");
        }
        self.name(&variable);
    }

    pub(super) fn checked_for_state(&mut self, call: Span, callee: &str) {
        self.call(Helper::StateChecked, |this| {
            this.copy(call);
            this.put(", ");
            this.string(&format!("{callee}()"));
        });
    }
}
