//! The expressions of setup that change: macros, `await`, and calls whose result is dropped.
//!
//! ```text
//! defineEmits(['save'])     _instance0.emit
//! await load()              resume(await (_awaited = withAsyncContext(() => (load())))[0], _awaited)
//! ```

use oxc::span::Span;

use super::writer::Writer;
use crate::ir::{AsyncLoopPart, MacroValue, Name, Property};
use crate::output::{Helper, Write};

impl Writer<'_> {
    pub(super) fn macro_result(&mut self, it: &MacroValue) {
        let depth = self.component.map_or(0, |component| component.depth);
        let model = |this: &mut Self, name: &str, accessors: &[Property]| {
            this.call(Helper::Model, |this| {
                this.numbered("props", depth);
                this.put(", ");
                this.string(name);
                this.put(", { ");
                this.properties(accessors);
                this.put("}");
            });
        };
        match it {
            MacroValue::Props => self.numbered("props", depth),
            MacroValue::Destructured(None) => self.put("{} = 0"),
            MacroValue::Destructured(Some(rest)) => {
                self.put_all([rest.name, " = "]);
                self.call(Helper::RestProps, |this| {
                    this.numbered("props", depth);
                    this.put(", ");
                    this.strings(&rest.omitted);
                });
            }
            MacroValue::PropsRefs => self.call(Helper::ToRefs, |this| this.numbered("props", depth)),
            MacroValue::PropRef(name) => self.prop_ref(depth, name),
            MacroValue::Emit => self.name(&Name::Emit(depth)),
            MacroValue::Model(name, accessors) => model(self, name, accessors),
            MacroValue::Models(models) => {
                self.put("({ ");
                self.separated(models, |this, (name, accessors)| {
                    this.key(name);
                    model(this, name, accessors);
                });
                self.put(" })");
            }
            MacroValue::Slots(fallbacks) => self.call(fallbacks.map(|_| Helper::Fallbacks), |this| {
                let slotted = this.component.is_some_and(|component| component.styling.is_slotted);
                this.call(slotted.then_some(Helper::Slotted), |this| this.numbered("instance", depth));
                this.put(if slotted { "" } else { ".slots" });
                if let Some(fallbacks) = fallbacks {
                    this.put(", ");
                    this.copy(*fallbacks);
                }
            }),
            MacroValue::Expose(exposed) => {
                self.local("context.expose(");
                exposed.iter().for_each(|span| self.copy(*span));
                self.put(")");
            }
            MacroValue::StyleModule(index) => self.numbered("style", *index),
            MacroValue::Nothing => self.put("void 0"),
        }
    }

    /// Hooks after an `await` must still find their instance.
    pub(super) fn awaited(&mut self, whole: Span, operand: Span, is_nested: bool) {
        if self.component.is_none() {
            return self.copy(whole);
        }
        self.call(Helper::Resume, |this| {
            this.put("await (");
            this.local("awaited = ");
            this.call(Helper::WithAsyncContext, |this| {
                this.put(if is_nested { "async () => " } else { "() => " });
                this.parenthesised(operand);
            });
            this.put(")[0], ");
            this.local("awaited");
        });
    }

    /// The same for `for await`; the runtime's `await.ts` shows the whole.
    pub(super) fn async_loop(&mut self, span: Span, part: AsyncLoopPart) {
        if self.component.is_none() {
            return self.copy(span);
        }
        match part {
            AsyncLoopPart::Statement => {
                self.put("{ const ");
                self.local("loop = ");
                self.call(Helper::AsyncLoop, |this| this.helper(Helper::WithAsyncContext));
                self.put("; try { ");
                self.copy(span);
                self.put(" } finally { ");
                self.local("loop.resume() } }");
            }
            AsyncLoopPart::Source => {
                self.local("loop.over");
                self.parenthesised(span);
            }
            AsyncLoopPart::Body => {
                self.put("{ ");
                self.local("loop.resume(); ");
                self.copy(span);
                self.put(" }");
            }
        }
    }

    pub(super) fn dropped(&mut self, call: Span, callee: &str) {
        self.call(Helper::Dropped, |this| {
            this.copy(call);
            this.put(", ");
            let callee: String = callee.chars().take(40).collect();
            this.string(&format!("{callee}()"));
        });
    }
}
