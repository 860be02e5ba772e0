//! Names that are not written as the user wrote them.
//!
//! ```text
//! size               _props0.size
//! props.children     children(_instance0)
//! ```

use ovs_syntax::names::is_listener;

use super::writer::Writer;
use crate::ir::Name;
use crate::output::{Helper, Write};

impl Writer<'_> {
    pub(super) fn name(&mut self, name: &Name) {
        match name {
            Name::Plain(name) => self.put(name),
            Name::Captured(name) => {
                self.captured(name);
                self.put(".value");
            }
            Name::OfSetup(name) => {
                if self.hot.in_body {
                    self.local("setup.");
                }
                self.put(name);
            }
            Name::Prop { depth, name } => {
                self.call(is_listener(name).then_some(Helper::Listener), |this| this.prop_of(*depth, name));
            }
            Name::PropRef { depth, name } => self.prop_ref(*depth, name),
            Name::PropPart { depth, pattern, name } => {
                self.put(&self.pattern_name(*depth, *pattern));
                self.put_all(["().", name]);
            }
            Name::Children { component, is_tested } => {
                let component = &self.module.components[*component];
                self.call(if *is_tested { Helper::HasChildren } else { Helper::Children }, |this| {
                    this.numbered("instance", component.depth);
                    if component.styling.is_slotted && !is_tested {
                        this.put(", ");
                        this.call(Helper::Slotted, |this| this.numbered("instance", component.depth));
                    }
                });
            }
            Name::AllProps(depth) => self.numbered("all", *depth),
            Name::SpreadProps(depth) => self.numbered("given", *depth),
            Name::Emit(depth) => {
                self.numbered("instance", *depth);
                self.put(".emit");
            }
        }
    }

    pub(super) fn captured(&mut self, name: &str) {
        self.local("now_");
        self.put(name);
    }

    pub(super) fn prop_of(&mut self, depth: u32, name: &str) {
        self.numbered("props", depth);
        self.member(name);
    }

    pub(super) fn prop_ref(&mut self, depth: u32, name: &str) {
        self.call(Helper::ToRef, |this| {
            this.put("() => ");
            this.prop_of(depth, name);
        });
    }

    pub(super) fn pattern_name(&self, depth: u32, pattern: usize) -> String {
        format!("{}part{depth}_{pattern}", self.module.prefix)
    }
}
