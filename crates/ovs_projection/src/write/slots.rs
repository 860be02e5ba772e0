//! Slots in a component's body, whose types are in the variable `__ovs1` below.
//!
//! ```text
//! footer: p { }           while (__ovs.fill(__ovs1.footer)) …
//! row: ({ id }) => …      __ovs.fill(__ovs1.row, (({ id }): any => …)(__ovs.slotProps(__ovs1.row)))
//! $slots = { … }          __ovs.fillSeveral(__ovs1).$slots = { … }
//! ```
//!
//! `while` governs one statement as the label did, and unlike `if` cannot capture an `else`.

use oxc::span::Span;

use super::context::{BlockContext, UsedAs};
use super::projector::Projector;
use crate::output::Role;
use crate::read::statements::{arrow_index, clauses, is_label, without_semicolon};
use crate::read::tokens::{
    GroupKind, Node, group_at, is_name, is_string, items, kind_at, parens_at, span_of,
};

impl Projector<'_> {
    pub(super) fn has_slots(&self, nodes: &[Node]) -> bool {
        let clauses: Vec<_> = clauses(nodes).collect();
        clauses.iter().enumerate().any(|(index, clause)| {
            self.meaning.starts_slot(clause, clauses.get(index + 1).copied().unwrap_or_default())
                || self.may_become_label(clause)
                || group_at(clause, clause.len() - 1).is_some_and(|group| {
                    matches!(group.kind, GroupKind::Block | GroupKind::Quiet) && self.has_slots(&group.nodes)
                })
        })
    }

    /// A lone name that is no variable may be a slot's that is being typed.
    fn may_become_label(&self, clause: &[Node]) -> bool {
        let name = self.text(&clause[0]);
        clause.len() == 1 && is_name(name) && !self.meaning.is_variable(name, clause[0].span.start)
    }

    /// Gives whether the clause was a slot's. `label` carries a name on to the arrow function after it.
    pub(super) fn slot_clause(
        &mut self,
        clause: &[Node],
        next: &[Node],
        slots: u32,
        label: &mut Option<Span>,
    ) -> bool {
        let first = clause[0].span;
        if label.is_none() && !self.meaning.starts_slot(clause, next) {
            if self.may_become_label(clause) {
                self.out.push(&format!("void __ovs{slots}."));
                self.out.name(self.text(&clause[0]), first, Role::Alternative);
                self.out.push(", ");
            }
            return false;
        }
        if let Some(arrow) = arrow_index(self.source, clause) {
            self.slot_function(clause, arrow, slots, label.take());
        } else if self.text_at(clause, 1) == "=" {
            let from = self.out.here();
            self.out.push(&format!("__ovs.fillSeveral(__ovs{slots}).$slots"));
            self.out.map(from, first, Role::Ends);
            self.expression_from(first.end, &clause[1..], UsedAs::Value);
        } else if !is_label(self.source, clause) {
            // An arrow function that is async or generic is checked as it is written.
            return false;
        } else if arrow_index(self.source, next).is_some() {
            *label = Some(first);
        } else {
            self.out.push("while (__ovs.fill(");
            self.slot_member(slots, first);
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

    fn slot_function(&mut self, clause: &[Node], arrow: usize, slots: u32, label: Option<Span>) {
        self.out.push("__ovs.fill(");
        match label {
            Some(label) => self.slot_member(slots, label),
            None => self.out.push("0"),
        }
        let parameters = parens_at(clause, 0);
        self.out.push(if parameters.is_some() { ", (" } else { ", ((" });
        self.expression(&clause[..arrow], UsedAs::Value);
        self.out.push(if parameters.is_some() { "" } else { ")" });
        self.out.push(if arrow == 1 { ": any =>" } else { " =>" });
        let body = without_semicolon(self.source, &clause[arrow + 1..]);
        if kind_at(body, 0) == Some(GroupKind::Block) {
            self.block(&body[0], BlockContext::BODY);
        } else {
            self.expression_from(clause[arrow].span.end, body, UsedAs::Child);
        }
        self.out.push(")(");
        let count = parameters
            .map_or(1, |list| items(self.source, &list.nodes).iter().filter(|item| !item.is_empty()).count());
        if count > 0 {
            let from = self.out.here();
            let name = label.map_or("default", |label| label.source_text(self.source));
            let member = if is_string(name) { format!("[{name}]") } else { format!(".{name}") };
            self.out.push(&format!("__ovs.slotProps(__ovs{slots}{member})"));
            self.out.map(from, span_of(&clause[..1]), Role::Ends);
            self.out.push(&", __ovs.any".repeat(count - 1));
        }
        self.out.push(if body.len() < clause.len() - arrow - 1 { "));" } else { "))" });
    }
}
