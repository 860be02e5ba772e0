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
use crate::nodes::{is_name, is_result, items, span_of};

impl<'s> Projector<'s> {
    pub(crate) fn css(&mut self, block: &Group) {
        let entries = items(self.source, &block.nodes);
        let is_literal = |this: &Self, entry: &[Node]| this.text_at(entry, 1) == ":";
        let mut atoms = Vec::new();
        for entry in entries.iter().filter(|entry| !is_literal(self, entry)).collect::<Vec<_>>() {
            self.find_atoms(entry, &mut atoms);
        }
        atoms.sort_unstable();
        atoms.dedup();
        if !atoms.is_empty() {
            self.out.push(&format!("__ovs.css((({}?: any): any => ", atoms.join("?: any, ")));
        }
        self.out.push("__ovs.css(");
        let (mut start, mut comma) = (block.inner.start, 0);
        for entry in entries {
            comma += entry.len();
            let span =
                Span::new(start, block.nodes.get(comma).map_or(block.inner.end, |node| node.span.start));
            if entry.is_empty() {
                self.out.mark_atom(span);
            }
            self.between(span, entry, |this| {
                if is_literal(this, entry) {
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
            (start, comma) = (span.end + 1, comma + 1);
        }
        self.end_of(block, if atoms.is_empty() { ")" } else { "))())" });
    }

    fn find_atoms(&mut self, nodes: &[Node], atoms: &mut Vec<&'s str>) {
        for (index, node) in nodes.iter().enumerate() {
            if !is_result(self.source, nodes, index, index + 1) {
                continue;
            }
            let name = self.text(node);
            match &node.group {
                Some(group) if group.kind == GroupKind::Other => self.find_atoms(&group.nodes, atoms),
                None if is_name(name)
                    && name != "undefined"
                    && !self.scopes.is_bound(name, node.span.start) =>
                {
                    self.out.mark_atom(node.span);
                    atoms.push(name);
                }
                _ => {}
            }
        }
    }
}
