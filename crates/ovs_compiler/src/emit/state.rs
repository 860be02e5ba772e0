//! State in a body, and the components that hold it.
//!
//! ```text
//! li(key = id) { const n = ref(0); n }    scoped(type, id, state => li(… state("1", () => ref(0)) …))
//! ```

use oxc::span::Span;

use super::Emitter;
use super::helpers::Helper;
use crate::hash::hash;
use crate::plan::{Capture, Element, Key, Scope, Slot, Spelling, StateCall, TurnId};

impl<'p, 'a> Emitter<'p, 'a> {
    pub(super) fn scoped_element(&mut self, element: &'p Element<'a>, scope: &Scope, site: Option<&Key>) {
        self.call(Helper::Scoped, |this| {
            this.scope_type(element.name);
            this.put(", ");
            this.element_key(element.key.as_ref().map(|key| &key.prop), site);
            this.put(", ");
            let snapshots = scope.snapshots.join(", ");
            if !snapshots.is_empty() {
                this.out.extend(["((", &snapshots, ") => "]);
            }
            this.local("state => ");
            this.with_body(element, None);
            if !snapshots.is_empty() {
                this.out.extend([")(", &snapshots, ")"]);
            }
        });
    }

    pub(super) fn scoped_slot(&mut self, slot: &'p Slot<'a>) {
        self.call(Helper::Scoped, |this| {
            this.scope_type(slot.name);
            this.put(", void 0, ");
            this.local("state => ");
            this.arrow_body(&slot.body, &|this| this.root(&slot.body, None));
        });
    }

    fn scope_type(&mut self, name: &str) {
        if self.plan.hot.is_none() {
            return self.hoist(|this| {
                this.put("/* @__PURE__ */ ");
                this.call(Helper::Scope, |this| this.string(name));
            });
        }
        let id = self.lasting_id(name);
        self.local("hot.scope(");
        self.separated([name, &id], Self::string);
        self.put(")");
    }

    /// An id that edits elsewhere leave alone: the view, `name`, and how often the view has used that.
    fn lasting_id(&mut self, name: &str) -> String {
        let view = self.component.map_or("", |it| it.hot.as_ref().map_or(&*it.name, |hot| &hot.id));
        let id = format!("{view} {name}");
        let ordinal = self.ordinals.entry(id.clone()).or_default();
        *ordinal += 1;
        format!("{id} {ordinal}")
    }

    pub(super) fn state_call(&mut self, call: &'p StateCall<'a>, span: Span) {
        self.local("state(");
        self.state_calls += 1;
        // An edited call must run again.
        let id = match self.plan.hot {
            Some(_) => self.lasting_id(&format!("{:x}", hash(span.source_text(&self.marked.text)))),
            None => self.state_calls.to_string(),
        };
        self.string(&id);
        for turn in &call.turns {
            match &self.plan.turns[*turn] {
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
                TurnId::Order => {}
            }
        }
        self.put(", (");
        self.separated(&call.captures, |this, capture| this.captured(capture.name));
        self.put(") => ");
        self.call(call.timer.then_some(Helper::Timer), |this| {
            this.put(if call.timer { "() => " } else { "" });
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
        let variable = if capture.relayed {
            Spelling::Captured(capture.name)
        } else {
            Spelling::Plain(capture.name.into())
        };
        if capture.assignable {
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

    pub(super) fn forward(&mut self, name: Span) {
        self.put("(...");
        self.local("value) => ");
        self.name(&Spelling::Captured(name.source_text(&self.marked.text)));
        self.put("(...");
        self.local("value)");
    }
}
