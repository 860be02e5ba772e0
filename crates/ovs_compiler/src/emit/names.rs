//! Names that are not written as the user wrote them.

use super::Emitter;
use super::helpers::Helper;
use crate::plan::{Spelling, is_listener};

impl Emitter<'_, '_> {
    pub(super) fn name(&mut self, spelling: &Spelling) {
        match spelling {
            Spelling::Plain(name) => self.put(name),
            Spelling::Captured(name) => {
                self.captured(name);
                self.put(".value");
            }
            Spelling::Outer(symbol, name) => {
                if self.in_hot_body
                    && self.plan.hot.as_ref().is_some_and(|hot| hot.in_context[symbol.index()])
                {
                    self.local("setup.");
                }
                self.put(name);
            }
            Spelling::Prop { depth, name } => {
                self.call(is_listener(name).then_some(Helper::Listener), |this| this.prop_of(*depth, name));
            }
            Spelling::PropRef { depth, name } => self.prop_ref(*depth, name),
            Spelling::PropPart { depth, pattern, name } => {
                self.put(&self.pattern_name(*depth, *pattern));
                self.out.extend(["().", name]);
            }
            Spelling::Children { component, tested } => {
                let component = &self.plan.components[*component];
                self.call(if *tested { Helper::HasChildren } else { Helper::Children }, |this| {
                    this.numbered("instance", component.depth);
                    if component.contract.slotted && !tested {
                        this.put(", ");
                        this.call(Helper::Slotted, |this| this.numbered("instance", component.depth));
                    }
                });
            }
            Spelling::AllProps(depth) => self.numbered("all", *depth),
            Spelling::SpreadProps(depth) => self.numbered("given", *depth),
            Spelling::Emit(depth) => {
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
        format!("{}part{depth}_{pattern}", self.plan.prefix)
    }
}
