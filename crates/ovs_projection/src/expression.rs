//! Copies a run of tokens, and hands each form in it to its own module.

use ovs_syntax::tree::{Group, GroupKind, Node};
use oxc::span::Span;

use crate::nodes::{follows_dot, is_name, is_result, is_string, kind_at, span_of, unquote};
use crate::statement::Place;
use crate::{Projector, Role};

/// Whether a child is expected, which lets `br()` be an element.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Value,
    Child,
    /// A child at the top level, which makes the file a component.
    Root,
    /// The arguments of a child's `.map`: what the function gives is a child.
    Callback,
}

impl Mode {
    pub fn is_child(self) -> bool {
        matches!(self, Self::Child | Self::Root)
    }
}

impl Projector<'_> {
    /// Writes the nodes and what lies between them.
    pub(crate) fn expression(&mut self, nodes: &[Node], mut mode: Mode) {
        let (mut index, mut operand_start, mut returns) = (0, 0, Mode::Value);
        while index < nodes.len() {
            let node = &nodes[index];
            if index > 0 {
                self.out.copy(nodes[index - 1].span.end, node.span.start);
            }
            // The tokens before an arrow are no part of what it gives.
            let (run, at) = (&nodes[operand_start..], index - operand_start);
            if let Some(taken) = self.form(run, at, mode) {
                index += taken;
                continue;
            }
            match (&node.group, self.text(node)) {
                (Some(group), _) if group.kind == GroupKind::Block => {
                    self.block(node, Place { returns, ..Place::FUNCTION });
                }
                (Some(group), _) => self.group(node, group, self.mode_inside(run, at, mode)),
                (_, "=>" | "function") => {
                    returns = if mode == Mode::Callback { Mode::Child } else { Mode::Value };
                    (mode, operand_start) = (returns, index + 1);
                    self.out.copy(node.span.start, node.span.end);
                }
                (_, text) => {
                    if is_name(text) && (mode.is_child() && is_result(self.source, run, at, at + 1)) {
                        self.out.mark_child(node.span);
                    }
                    self.token(node);
                }
            }
            index += 1;
        }
    }

    /// Also copies what lies between `start` and the first node.
    pub(crate) fn expression_from(&mut self, start: u32, nodes: &[Node], mode: Mode) {
        if let Some(first) = nodes.first() {
            self.out.copy(start, first.span.start);
            self.expression(nodes, mode);
        }
    }

    /// Writes the form that starts at `index`, if one does, and gives how many nodes it took.
    fn form(&mut self, nodes: &[Node], index: usize, mode: Mode) -> Option<usize> {
        let node = &nodes[index];
        if node.group.is_some() || node.in_type || follows_dot(self.source, nodes, index) {
            return None;
        }
        let from = self.out.here();
        let taken = if let Some(&(taken, id)) = self.hoisted_macros.get(&node.span.start) {
            self.out.push(&format!("__ovs{id}.__ovsValue"));
            taken
        } else if kind_at(nodes, index + 1) == Some(GroupKind::Css) {
            self.css(nodes[index + 1].group.as_deref()?);
            2
        } else {
            self.element_at(nodes, index, mode)?
        };
        self.out.map(from, span_of(nodes.get(index..index + taken)?), Role::Ends);
        Some(taken)
    }

    fn mode_inside(&self, nodes: &[Node], index: usize, mode: Mode) -> Mode {
        let maps = index > 1
            && matches!(self.text(&nodes[index - 1]), "map" | "flatMap")
            && follows_dot(self.source, nodes, index - 1);
        match mode {
            _ if !mode.is_child() => Mode::Value,
            _ if maps => Mode::Callback,
            _ if kind_at(nodes, index) == Some(GroupKind::Other)
                && is_result(self.source, nodes, index, index + 1) =>
            {
                mode
            }
            _ => Mode::Value,
        }
    }

    pub(crate) fn token(&mut self, node: &Node) {
        self.out.copy(node.span.start, node.span.end);
        // A string that is still open must not swallow generated text.
        if is_string(self.text(node)) && unquote(self.source, node.span).end == node.span.end {
            self.out.push("\n");
        }
    }

    pub(crate) fn group(&mut self, node: &Node, group: &Group, mode: Mode) {
        self.out.copy(node.span.start, group.inner.start);
        self.between(group.inner, &group.nodes, |this| this.expression(&group.nodes, mode));
        self.closer(group);
    }

    /// Copies what `span` holds around the nodes, and lets `write` do the nodes.
    pub(crate) fn between(&mut self, span: Span, nodes: &[Node], write: impl FnOnce(&mut Self)) {
        if nodes.is_empty() {
            return self.out.copy(span.start, span.end);
        }
        self.out.copy(span.start, span_of(nodes).start);
        write(self);
        self.out.copy(span_of(nodes).end, span.end);
    }

    pub(crate) fn closer(&mut self, group: &Group) {
        if group.closed {
            self.out.copy(group.inner.end, group.inner.end + 1);
        } else {
            self.end_of(group, char::from(group.closer).encode_utf8(&mut [0; 4]));
        }
    }

    /// Writes `text` for the closing bracket. Where that is missing, a comment may be running.
    pub(crate) fn end_of(&mut self, group: &Group, text: &str) {
        if !group.closed {
            self.out.push("\n");
        }
        self.out.push(text);
    }
}
