//! `css { }`. The compiler judges the atoms; here they are parameters, so that names complete as usual.
//!
//! ```text
//! css { base, on && colorRed, gap: '1px' }
//! __ovs.css(((colorRed?: any): any => __ovs.css(base, on && colorRed, __ovs.any))())
//! ```

use oxc::span::Span;

use super::context::UsedAs;
use super::projector::Projector;
use crate::read::css::{each_value_name, is_literal_entry, value_with_names};
use crate::read::tokens::{Group, Node, items_with_spans, span_of};

impl Projector<'_> {
    /// `head` is `css`, or what stands before a nested block.
    pub(super) fn css(&mut self, head: &Node, block: &Group) {
        if self.text(head) != "css" {
            self.out.mark_css_head(head.span, block.inner);
        }
        if self.text(head).starts_with("$$") {
            self.out.mark_atom(head.span);
        }
        let entries = items_with_spans(self.source, block);
        let mut atoms = Vec::new();
        for (_, entry) in entries.iter().filter(|(_, entry)| !is_literal_entry(self.source, entry)) {
            each_value_name(self.source, entry, &mut |span| {
                let name = span.source_text(self.source);
                if !self.meaning.is_variable(name, span.start) {
                    self.out.mark_atom(span);
                    atoms.push(name);
                }
            });
        }
        atoms.sort_unstable();
        atoms.dedup();
        if !atoms.is_empty() {
            self.out.push(&format!("__ovs.css((({}?: any): any => ", atoms.join("?: any, ")));
        }
        self.out.push("__ovs.css(");
        for (span, entry) in entries {
            if entry.is_empty() {
                self.out.mark_atom(span);
            }
            self.between(span, entry, |this| {
                if is_literal_entry(this.source, entry) {
                    if entry.len() > 2 {
                        this.out.mark_css_literal(entry[0].span, span_of(&entry[2..]));
                    }
                    match value_with_names(this.source, entry) {
                        Some(value) => {
                            this.out.push("void (");
                            this.expression(value, UsedAs::Value);
                            this.out.push(")");
                        }
                        None => this.out.push("__ovs.any"),
                    }
                } else if this.text_at(entry, 0) == "..." {
                    this.expression(&entry[1..], UsedAs::Value);
                } else {
                    this.expression(entry, UsedAs::Value);
                }
            });
            if matches!(self.text_at(entry, entry.len().saturating_sub(1)), "&&" | "||" | "??" | "?") {
                self.out.mark_atom(Span::new(span_of(entry).end, span.end));
            }
            self.out.push(if entry.is_empty() { "" } else { "," });
        }
        self.end_of(block, if atoms.is_empty() { ")" } else { "))())" });
    }
}
