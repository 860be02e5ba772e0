//! Slots in a component's body, whose types are in the variable `__ovs1` below.
//!
//! ```text
//! footer: p { }           while (__ovs.fill(__ovs1.footer)) …
//! row: ({ id }) => …      __ovs.fill(__ovs1.row, (({ id }): any => …)(__ovs.slotProps(__ovs1.row)))
//! $slots = { … }          __ovs.fillSeveral(__ovs1).$slots = { … }
//! ```
//!
//! `while` governs one statement as the label did, and unlike `if` cannot capture an `else`.

use ovs_syntax::tree::{GroupKind, Node};
use oxc::span::Span;

use crate::expression::Mode;
use crate::nodes::{
    group_at, is_name, is_string, is_word, items, kind_at, parens_at, pieces, position, span_of,
    without_semicolon,
};
use crate::statement::Place;
use crate::{Projector, Role};

impl Projector<'_> {
    pub(crate) fn has_slots(&self, nodes: &[Node]) -> bool {
        pieces(nodes).any(|piece| {
            self.is_label(piece)
                || self.arrow_of(piece).is_some()
                || self.is_unfinished_label(piece)
                || self.is_slots_object(piece)
                || group_at(piece, piece.len() - 1).is_some_and(|group| {
                    matches!(group.kind, GroupKind::Block | GroupKind::Quiet) && self.has_slots(&group.nodes)
                })
        })
    }

    pub(crate) fn is_label(&self, piece: &[Node]) -> bool {
        let name = self.text(&piece[0]);
        piece.len() == 2 && (is_word(name) || is_string(name)) && self.text(&piece[1]) == ":"
    }

    fn is_slots_object(&self, piece: &[Node]) -> bool {
        self.text(&piece[0]) == "$slots"
            && self.text_at(piece, 1) == "="
            && !self.scopes.is_bound("$slots", piece[0].span.start)
    }

    fn is_unfinished_label(&self, piece: &[Node]) -> bool {
        let name = self.text(&piece[0]);
        piece.len() == 1 && is_name(name) && !self.scopes.is_bound(name, piece[0].span.start)
    }

    /// The index of the `=>`, if the statement is an arrow function.
    fn arrow_of(&self, piece: &[Node]) -> Option<usize> {
        match self.text_at(piece, 1) {
            "=>" => Some(1),
            ":" if parens_at(piece, 0).is_some() => position(self.source, piece, "=>"),
            _ => None,
        }
    }

    /// Gives whether the piece was a slot's. `label` carries a name on to the arrow function after it.
    pub(crate) fn slot_piece(
        &mut self,
        piece: &[Node],
        next: Option<&[Node]>,
        slots: u32,
        label: &mut Option<Span>,
    ) -> bool {
        if let Some(arrow) = self.arrow_of(piece) {
            self.slot_function(piece, arrow, slots, label.take());
            return true;
        }
        if self.is_slots_object(piece) {
            let from = self.out.here();
            self.out.push(&format!("__ovs.fillSeveral(__ovs{slots}).$slots"));
            self.out.map(from, piece[0].span, Role::Ends);
            self.expression_from(piece[0].span.end, &piece[1..], Mode::Value);
            return true;
        }
        let name = piece[0].span;
        if self.is_unfinished_label(piece) {
            self.out.push(&format!("void __ovs{slots}."));
            self.out.name(self.text(&piece[0]), name, Role::Alternative);
            self.out.push(", ");
            return false;
        }
        let next = next.unwrap_or_default();
        // A switch's `default:` is followed by a statement that it does not govern.
        let governs = next.first().is_none_or(|node| node.lead == ovs_syntax::tree::Lead::Governed);
        let names_loop = is_name(self.text(&piece[0]))
            && matches!(self.text_at(next, 0), "for" | "while" | "do" | "switch");
        if !self.is_label(piece) || !governs || names_loop {
            return false;
        }
        if self.arrow_of(next).is_some() {
            *label = Some(name);
        } else {
            self.out.push("while (__ovs.fill(");
            self.slot_member(slots, name);
            self.out.push(if next.is_empty() { "));" } else { "))" });
        }
        true
    }

    fn slot_member(&mut self, slots: u32, label: Span) {
        let from = self.out.here();
        let name = label.source_text(self.source);
        let (open, close) = if is_string(name) { ("[", "]") } else { (".", "") };
        self.out.push(&format!("__ovs{slots}{open}"));
        self.out.name(name, label, Role::Label);
        self.out.push(close);
        self.out.map(from, label, Role::Ends);
    }

    fn slot_function(&mut self, piece: &[Node], arrow: usize, slots: u32, label: Option<Span>) {
        self.out.push("__ovs.fill(");
        match label {
            Some(label) => self.slot_member(slots, label),
            None => self.out.push("0"),
        }
        let parameters = parens_at(piece, 0);
        self.out.push(if parameters.is_some() { ", (" } else { ", ((" });
        self.expression(&piece[..arrow], Mode::Value);
        self.out.push(if parameters.is_some() { "" } else { ")" });
        self.out.push(if arrow == 1 { ": any =>" } else { " =>" });
        let body = without_semicolon(self.source, &piece[arrow + 1..]);
        if kind_at(body, 0) == Some(GroupKind::Block) {
            self.block(&body[0], Place::BODY);
        } else {
            self.expression_from(piece[arrow].span.end, body, Mode::Child);
        }
        self.out.push(")(");
        let count = parameters
            .map_or(1, |list| items(self.source, &list.nodes).iter().filter(|item| !item.is_empty()).count());
        if count > 0 {
            let from = self.out.here();
            let name = label.map_or("default", |label| label.source_text(self.source));
            let member = if is_string(name) { format!("[{name}]") } else { format!(".{name}") };
            self.out.push(&format!("__ovs.slotProps(__ovs{slots}{member})"));
            self.out.map(from, span_of(&piece[..1]), Role::Ends);
            self.out.push(&", __ovs.any".repeat(count - 1));
        }
        self.out.push(if body.len() < piece.len() - arrow - 1 { "));" } else { "))" });
    }
}
