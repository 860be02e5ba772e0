//! The expressions of setup that change: macros, `await`, and calls whose result is dropped.

use oxc::span::Span;

use super::Emitter;
use super::helpers::Helper;
use crate::plan::{Macro, Spelling};

impl Emitter<'_, '_> {
    pub(super) fn macro_result(&mut self, it: &Macro) {
        let depth = self.component.map_or(0, |component| component.depth);
        let model = |this: &mut Self, name: &str, transforms: &[(Span, bool)]| {
            this.call(Helper::Model, |this| {
                this.numbered("props", depth);
                this.put(", ");
                this.string(name);
                this.put(", { ");
                this.properties(transforms);
                this.put("}");
            });
        };
        match it {
            Macro::Props => self.numbered("props", depth),
            Macro::Destructured(None) => self.put("{} = 0"),
            Macro::Destructured(Some((rest, names))) => {
                self.out.extend([rest, " = "]);
                self.call(Helper::RestProps, |this| {
                    this.numbered("props", depth);
                    this.put(", ");
                    this.strings(names);
                });
            }
            Macro::PropsRefs => self.call(Helper::ToRefs, |this| this.numbered("props", depth)),
            Macro::PropRef(name) => self.prop_ref(depth, name),
            Macro::Emit => self.name(&Spelling::Emit(depth)),
            Macro::Model(name, transforms) => model(self, name, transforms),
            Macro::Models(names) => {
                self.put("({ ");
                self.separated(names, |this, name| {
                    this.key(name);
                    model(this, name, &[]);
                });
                self.put(" })");
            }
            Macro::Slots(fallbacks) => self.call(fallbacks.map(|_| Helper::Fallbacks), |this| {
                let slotted = this.component.is_some_and(|component| component.contract.slotted);
                this.call(slotted.then_some(Helper::Slotted), |this| this.numbered("instance", depth));
                this.put(if slotted { "" } else { ".slots" });
                if let Some(fallbacks) = fallbacks {
                    this.put(", ");
                    this.copy(*fallbacks);
                }
            }),
            Macro::Expose(exposed) => {
                self.local("context.expose(");
                exposed.iter().for_each(|span| self.copy(*span));
                self.put(")");
            }
            Macro::StyleModule(index) => self.numbered("style", *index),
            Macro::Nothing => self.put("void 0"),
        }
    }

    /// Hooks after an `await` must still find their instance.
    pub(super) fn awaited(&mut self, whole: Span, operand: Span, nested: bool) {
        if self.component.is_none() {
            return self.copy(whole);
        }
        self.call(Helper::Resume, |this| {
            this.put("await (");
            this.local("awaited = ");
            this.call(Helper::WithAsyncContext, |this| {
                this.put(if nested { "async () => " } else { "() => " });
                this.parenthesised(operand);
            });
            this.put(")[0], ");
            this.local("awaited");
        });
    }

    pub(super) fn dropped(&mut self, call: Span) {
        self.call(Helper::Dropped, |this| {
            this.copy(call);
            this.put(", ");
            let callee: String = this
                .marked
                .written(call)
                .chars()
                .take_while(|it| !matches!(it, '(' | '\n'))
                .take(40)
                .collect();
            this.string(&format!("{callee}()"));
        });
    }
}
