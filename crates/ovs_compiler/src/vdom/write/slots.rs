//! The slots of a component.
//!
//! ```text
//! Table { row: ({ item }) => td { }; 'none' }     { row: withCtx(({ item }) => [td]), default: withCtx(() => ['none']) }
//! ```

use oxc::span::Span;

use super::writer::{Html, Writer};
use crate::ir::SlotState;
use crate::output::{Helper, Write};
use crate::vdom::plan::{Slot, SlotItem};

impl<'a> Writer<'a> {
    pub(super) fn slots(&mut self, items: &[SlotItem<'a>], stable: bool) {
        if items.is_empty() {
            return self.put("null");
        }
        if !items.iter().all(|item| matches!(item, SlotItem::Slot(slot) if !slot.is_part)) {
            return self.built_slots(items);
        }
        if stable {
            self.cache();
        }
        self.put("{ ");
        self.separated(items, |this, item| {
            let SlotItem::Slot(slot) = item else { return };
            this.key(slot.name);
            this.slot_forms(slot);
        });
        self.put(if stable { ", $stable: true }" } else { " }" });
    }

    fn built_slots(&mut self, items: &[SlotItem<'a>]) {
        self.put("(");
        self.local("slots => {");
        self.indented(|this| {
            for item in items {
                this.line();
                this.slot_item(item);
                this.put(";");
            }
            this.line();
            this.put("return ");
            this.local("slots");
        });
        self.put("})({})");
    }

    fn slot_item(&mut self, item: &SlotItem<'a>) {
        match item {
            SlotItem::Code(span) => self.copy(*span),
            SlotItem::Slot(slot) => {
                self.local("slots");
                self.member(slot.name);
                self.put(" = ");
                self.call(slot.is_part.then_some(Helper::JoinSlots), |this| {
                    if slot.is_part {
                        this.local("slots.default, ");
                    }
                    this.slot_forms(slot);
                });
                self.put(";");
            }
            SlotItem::Spread(_, value) => {
                self.local("slots = { ...");
                self.local("slots, ...");
                self.call(Helper::SlotsOf, |this| this.copy(*value));
                self.put(" };");
            }
            SlotItem::Around(span, items) => {
                let mut at = span.start;
                for item in items {
                    self.copy(Span::new(at, item.span().start));
                    self.slot_item(item);
                    at = item.span().end;
                }
                self.copy(Span::new(at, span.end));
            }
        }
    }

    /// On a server, a slot may have a second form that gives HTML.
    fn slot_forms(&mut self, slot: &Slot<'a>) {
        let Some((html_body, write_html)) = slot.html_body.as_ref().zip(self.write_html) else {
            return self.slot(slot);
        };
        self.call(Helper::WithHtml, |this| {
            this.slot(slot);
            this.put(", ");
            write_html(this, Html::Slot(html_body));
        });
    }

    fn slot(&mut self, slot: &Slot<'a>) {
        self.mark(slot.span.start);
        match slot.state {
            SlotState::InCaller { is_derived } => self.stateful_slot(slot, is_derived),
            _ => self.call(Helper::WithCtx, |this| this.slot_function(slot)),
        }
    }

    pub(super) fn slot_function(&mut self, slot: &Slot<'a>) {
        match slot.parameters {
            Some(parameters) => self.copy(parameters),
            None => self.put("()"),
        }
        self.put(" => ");
        if slot.state == SlotState::InOwnComponent {
            self.put("[");
            self.scoped_slot(slot);
            self.put("]");
        } else {
            self.arrow_body(&slot.body, &|this| this.list(&slot.body));
        }
    }
}
