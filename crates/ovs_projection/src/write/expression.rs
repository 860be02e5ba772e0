//! Copies a run of tokens, and hands each OVS form in it to its own module.
//!
//! ```text
//! on && list.map(x => li { x })      on && list.map(x => __ovs.tags.li!({}, ((): any => { x })()))
//! ```

use oxc::span::Span;

use super::context::{BlockContext, UsedAs};
use super::projector::Projector;
use crate::output::Role;
use crate::read::tokens::{
    Group, GroupKind, Node, follows_dot, is_closed_string, is_name, is_result, is_string, kind_at, parens_at,
    span_of,
};

impl Projector<'_> {
    /// Writes the nodes and what lies between them.
    pub(super) fn expression(&mut self, nodes: &[Node], mut used_as: UsedAs) {
        let (mut index, mut operand_start, mut returns) = (0, 0, UsedAs::Value);
        while index < nodes.len() {
            let node = &nodes[index];
            if index > 0 {
                self.out.copy(nodes[index - 1].span.end, node.span.start);
            }
            // The tokens before an arrow are no part of what it gives.
            let (run, at) = (&nodes[operand_start..], index - operand_start);
            if let Some(taken) = self.form(run, at, used_as) {
                index += taken;
                continue;
            }
            match (&node.group, self.text(node)) {
                (Some(group), _) if group.kind == GroupKind::Block => {
                    self.block(node, BlockContext { returns, ..BlockContext::FUNCTION });
                }
                (Some(group), _) => self.repeated_if(self.may_repeat(run, at), |this| {
                    this.group(node, group, this.used_inside(run, at, used_as));
                }),
                (_, "=>" | "function") => {
                    returns = if used_as == UsedAs::MapCallback { UsedAs::Child } else { UsedAs::Value };
                    (used_as, operand_start) = (returns, index + 1);
                    self.out.copy(node.span.start, node.span.end);
                }
                (_, text) => {
                    if is_name(text) && used_as == UsedAs::Child && is_result(self.source, run, at, at + 1) {
                        self.out.mark_child(node.span);
                    }
                    self.token(node);
                    self.template_ref_type(run, at);
                }
            }
            index += 1;
        }
    }

    /// Also copies what lies between `start` and the first node.
    pub(super) fn expression_from(&mut self, start: u32, nodes: &[Node], used_as: UsedAs) {
        if let Some(first) = nodes.first() {
            self.out.copy(start, first.span.start);
            self.expression(nodes, used_as);
        }
    }

    /// Writes the form that starts at `index`, if one does, and gives how many nodes it took.
    fn form(&mut self, nodes: &[Node], index: usize, used_as: UsedAs) -> Option<usize> {
        let node = &nodes[index];
        if node.group.is_some() || node.in_type || follows_dot(self.source, nodes, index) {
            return None;
        }
        let from = self.out.here();
        let taken = if let Some(&(taken, id)) = self.hoisted_macros.get(&node.span.start) {
            self.out.push(&format!("__ovs{id}.__ovsValue"));
            taken
        } else if kind_at(nodes, index + 1) == Some(GroupKind::Css) {
            self.css(node, nodes[index + 1].group.as_deref()?);
            2
        } else if self.is_called(nodes, index) && self.imported_macro(node).is_some() {
            1
        } else {
            self.element_at(nodes, index, used_as)?
        };
        self.out.map(from, span_of(nodes.get(index..index + taken)?), Role::Ends);
        Some(taken)
    }

    fn is_called(&self, nodes: &[Node], index: usize) -> bool {
        self.text_at(nodes, index + 1) == "<" || parens_at(nodes, index + 1).is_some()
    }

    /// Whether the group at `index` follows `.map` or `.flatMap`.
    fn is_map_arguments(&self, nodes: &[Node], index: usize) -> bool {
        index > 1
            && matches!(self.text(&nodes[index - 1]), "map" | "flatMap")
            && follows_dot(self.source, nodes, index - 1)
    }

    /// Whether the group at `index` holds a callback that runs once for each item.
    fn may_repeat(&self, nodes: &[Node], index: usize) -> bool {
        let is_array_from = index > 2
            && ["Array", ".", "from"]
                .iter()
                .zip(&nodes[index - 3..])
                .all(|(word, node)| self.text(node) == *word);
        is_array_from || self.is_map_arguments(nodes, index)
    }

    /// What becomes of the values inside the group at `index`.
    fn used_inside(&self, nodes: &[Node], index: usize, used_as: UsedAs) -> UsedAs {
        match used_as {
            _ if used_as != UsedAs::Child => UsedAs::Value,
            _ if self.is_map_arguments(nodes, index) => UsedAs::MapCallback,
            _ if kind_at(nodes, index) == Some(GroupKind::Other)
                && is_result(self.source, nodes, index, index + 1) =>
            {
                used_as
            }
            _ => UsedAs::Value,
        }
    }

    pub(super) fn token(&mut self, node: &Node) {
        self.out.copy(node.span.start, node.span.end);
        // A string that is still open must not swallow generated text.
        if is_string(self.text(node)) && !is_closed_string(self.text(node)) {
            self.out.push("\n");
        }
    }

    pub(super) fn group(&mut self, node: &Node, group: &Group, used_as: UsedAs) {
        self.out.copy(node.span.start, group.inner.start);
        self.between(group.inner, &group.nodes, |this| this.expression(&group.nodes, used_as));
        self.closer(group);
    }

    /// Copies what `span` holds around the nodes, and lets `write` do the nodes.
    pub(super) fn between(&mut self, span: Span, nodes: &[Node], write: impl FnOnce(&mut Self)) {
        if nodes.is_empty() {
            return self.out.copy(span.start, span.end);
        }
        self.out.copy(span.start, span_of(nodes).start);
        write(self);
        self.out.copy(span_of(nodes).end, span.end);
    }

    pub(super) fn closer(&mut self, group: &Group) {
        if group.closed {
            self.out.copy(group.inner.end, group.inner.end + 1);
        } else {
            self.end_of(group, char::from(group.closer).encode_utf8(&mut [0; 4]));
        }
    }

    /// Writes `text` for the closing bracket. Where that is missing, a comment may be running.
    pub(super) fn end_of(&mut self, group: &Group, text: &str) {
        if !group.closed {
            self.out.push("\n");
        }
        self.out.push(text);
    }
}
