//! `css { }`. The compiler judges the atoms; here they are parameters, so that names complete as usual.
//!
//! ```text
//! css { base, on && colorRed, gap: '1px' }
//! __ovs.css(((colorRed?: any): any => __ovs.css(base, on && colorRed, __ovs.any))())
//! ```

use ovs_syntax::tree::{Group, GroupKind, Node};
use oxc::span::Span;

use crate::Projector;
use crate::expression::Mode;
use crate::nodes::{is_name, is_result, items_with_spans, span_of, text, text_at};
use crate::scopes::Scopes;

impl Projector<'_> {
    pub(crate) fn css(&mut self, block: &Group) {
        let entries = items_with_spans(self.source, block);
        let mut atoms = Vec::new();
        for (_, entry) in entries.iter().filter(|(_, entry)| !is_literal(self.source, entry)) {
            each_atom(self.source, &self.scopes, entry, &mut |atom| {
                self.out.mark_atom(atom);
                atoms.push(atom.source_text(self.source));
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
                if is_literal(this.source, entry) {
                    this.out.push("__ovs.any");
                } else if this.text_at(entry, 0) == "..." {
                    this.expression(&entry[1..], Mode::Value);
                } else {
                    this.expression(entry, Mode::Value);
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

pub fn is_literal(source: &str, entry: &[Node]) -> bool {
    text_at(source, entry, 1) == ":"
}

pub fn each_atom(source: &str, scopes: &Scopes, entry: &[Node], visit: &mut impl FnMut(Span)) {
    for (index, node) in entry.iter().enumerate() {
        if !is_result(source, entry, index, index + 1) {
            continue;
        }
        let name = text(source, node);
        match &node.group {
            Some(group) if group.kind == GroupKind::Other => each_atom(source, scopes, &group.nodes, visit),
            None if is_name(name) && name != "undefined" && !scopes.is_bound(name, node.span.start) => {
                visit(node.span)
            }
            _ => {}
        }
    }
}
