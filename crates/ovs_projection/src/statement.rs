//! Statements, and the `#{ }` among them.

use ovs_syntax::tree::{Group, GroupKind, Lead, Node};
use oxc::span::Span;

use crate::Projector;
use crate::contract::Contract;
use crate::expression::Mode;
use crate::nodes::{group_at, kind_at, pieces, span_of, without_semicolon};

/// What statements mean where they stand.
#[derive(Clone, Copy)]
pub struct Place {
    /// How an expression statement is read.
    pub statements: Mode,
    /// How a returned value is read.
    pub returns: Mode,
    /// A `return` is written as `throw`, which narrows alike: the function's own result is the contract.
    pub throws: bool,
    /// The variable that holds the slots of the component whose body this is.
    pub slots: Option<u32>,
}

impl Place {
    pub const FUNCTION: Self =
        Self { statements: Mode::Value, returns: Mode::Value, throws: false, slots: None };
    pub const BODY: Self = Self { statements: Mode::Child, returns: Mode::Child, ..Self::FUNCTION };
    pub const VIEW: Self = Self { throws: true, ..Self::BODY };
}

impl Projector<'_> {
    /// Writes all of `inner`. Macros count only where there is a contract to add to.
    pub(crate) fn statements(
        &mut self,
        nodes: &[Node],
        inner: Span,
        place: Place,
        mut contract: Option<&mut Contract>,
    ) {
        let pieces: Vec<_> = pieces(nodes).collect();
        let gap_start = |index: usize| index.checked_sub(1).map_or(inner.start, |at| span_of(pieces[at]).end);
        let hoisted = self.views_used_early(&pieces);
        let first_code = pieces.iter().position(|piece| self.text_at(piece, 0) != "import");
        let mut label = None;
        for (index, piece) in pieces.iter().enumerate() {
            let (span, mut cursor) = (span_of(piece), gap_start(index));
            if Some(index) == first_code && !hoisted.is_empty() {
                cursor = self.copy_pragmas(Span::new(cursor, span.start));
                for &at in &hoisted {
                    self.out.push(";");
                    self.out.copy(gap_start(at), span_of(pieces[at]).start);
                    self.view(pieces[at]);
                }
            }
            if hoisted.binary_search(&index).is_ok() {
                self.out.push(";");
                continue;
            }
            self.gap(Span::new(cursor, span.start), place);
            let next = pieces.get(index + 1).copied();
            if let Some(slots) = place.slots
                && self.slot_piece(piece, next, slots, &mut label)
            {
                // Written as a slot, or kept in `label` for the arrow function that follows.
            } else if let Some(contract) = contract.as_deref_mut() {
                let previous = index.checked_sub(1).map(|at| pieces[at]);
                self.setup_piece(piece, previous, next, place, contract);
            } else {
                self.statement(piece, place);
            }
            self.end_statement(piece, next.map_or(inner.end, |next| next[0].span.start));
        }
        self.gap(Span::new(gap_start(pieces.len()), inner.end), place);
    }

    fn gap(&mut self, span: Span, place: Place) {
        self.out.copy(span.start, span.end);
        if place.statements != Mode::Value && !span.source_text(self.source).contains('/') {
            self.out.mark_child(span);
        }
    }

    /// Comments that work only at the top of a file stay there; gives where the rest of the gap starts.
    fn copy_pragmas(&mut self, gap: Span) -> u32 {
        let text = gap.source_text(self.source);
        let end =
            if text.contains("@ts-nocheck") || text.contains("<reference") { gap.end } else { gap.start };
        self.out.copy(gap.start, end);
        end
    }

    fn end_statement(&mut self, piece: &[Node], next: u32) {
        let first = self.breaks.partition_point(|&at| at < span_of(piece).end);
        let repaired = group_at(piece, piece.len() - 1).is_some_and(|group| {
            !group.closed && !matches!(group.kind, GroupKind::Block | GroupKind::Control)
        });
        if repaired || self.breaks.get(first).is_some_and(|&at| at <= next) {
            self.out.push(";");
        }
    }

    pub(crate) fn statement(&mut self, piece: &[Node], place: Place) {
        let last = piece.len() - 1;
        match (self.text(&piece[0]), piece[0].group.as_deref()) {
            (_, Some(group)) if last == 0 && group.kind == GroupKind::Block => self.block(&piece[0], place),
            (_, Some(group)) if last == 0 && group.kind == GroupKind::Quiet => {
                self.quiet(group, piece[0].lead, place);
            }
            ("switch", _) if kind_at(piece, last) == Some(GroupKind::Block) => {
                self.expression(&piece[..last], Mode::Value);
                self.out.copy(piece[last - 1].span.end, piece[last].span.start);
                self.block(&piece[last], place);
            }
            ("return", _) => self.leave(piece, place),
            _ if self.view_keyword(piece).is_some() => self.view(piece),
            ("const" | "let" | "var" | "export" | "case" | "throw", _) => self.expression(piece, Mode::Value),
            _ => self.expression(piece, place.statements),
        }
    }

    pub(crate) fn block(&mut self, node: &Node, place: Place) {
        let Some(group) = &node.group else { return };
        self.out.copy(node.span.start, group.inner.start);
        self.statements(&group.nodes, group.inner, place, None);
        self.closer(group);
    }

    fn quiet(&mut self, group: &Group, lead: Lead, place: Place) {
        let (open, close) = if lead == Lead::Governed { ("{", "}") } else { (";", ";") };
        self.out.push(open);
        self.statements(&group.nodes, group.inner, place, None);
        self.end_of(group, close);
    }

    fn leave(&mut self, piece: &[Node], place: Place) {
        let (keyword, value) = (piece[0].span, &piece[1..]);
        if !place.throws {
            self.out.copy(keyword.start, keyword.end);
        } else if without_semicolon(self.source, value).is_empty() {
            self.out.push("throw 0");
        } else {
            self.out.push("throw");
        }
        self.expression_from(keyword.end, value, place.returns);
    }
}
