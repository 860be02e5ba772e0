//! The values of a component's CSS variables.
//!
//! ```text
//! top: ${y}px; color: v-bind(theme.tint)     { "v1a-0": "" + unwrap((y)) + "px", "v1a-1": unwrap(unwrap(theme).tint) }
//! ```

use super::writer::Writer;
use crate::ir::{Component, CssPart};
use crate::output::{Helper, Write};

impl Writer<'_> {
    pub(super) fn css_variables(&mut self, component: &Component) {
        self.put("{ ");
        self.separated(&component.styling.css_variables, |this, (name, parts)| {
            this.key(name);
            // Two numbers are joined, not added.
            this.put(if parts.len() > 1 { "\"\" + " } else { "" });
            for (index, part) in parts.iter().enumerate() {
                this.put(if index > 0 { " + " } else { "" });
                this.css_part(part);
            }
        });
        self.put(" }");
    }

    fn css_part(&mut self, part: &CssPart) {
        match part {
            CssPart::Text(text) => self.string(text),
            CssPart::Code(span) => self.call(Helper::Unwrap, |this| this.parenthesised(*span)),
            CssPart::QuotedCode(span) => {
                self.call(Helper::CssText, |this| this.css_part(&CssPart::Code(*span)))
            }
            CssPart::Path(name, members) => self.call(Helper::Unwrap, |this| {
                // A template unwraps the name, but `v-bind(count.value)` is what an OVS author may write.
                let unwraps = members.first().is_some_and(|first| *first != "value");
                this.call(unwraps.then_some(Helper::Unwrap), |this| this.name(name));
                members.iter().for_each(|member| this.member(member));
            }),
        }
    }
}
