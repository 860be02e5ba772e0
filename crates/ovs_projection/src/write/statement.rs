//! Statements, and the `#{ }` among them.
//!
//! ```text
//! #{ const n = 1 }          ; const n = 1 ;
//! if (!user) return i { }   if (!user) throw __ovs.tags.i!(…)      in a view
//! ```

use oxc::span::Span;

use super::context::{BlockContext, UsedAs};
use super::contract::ContractTypes;
use super::projector::Projector;
use crate::read::statements::{clauses, governed_by_loop, is_governed, without_semicolon};
use crate::read::tokens::{Group, GroupKind, Node, group_at, kind_at, span_of};

impl Projector<'_> {
    /// Writes all of `inner`. Macros count only where there is a contract to add to.
    pub(super) fn statements(
        &mut self,
        nodes: &[Node],
        inner: Span,
        context: BlockContext,
        mut contract: Option<&mut ContractTypes>,
    ) {
        let clauses: Vec<_> = clauses(nodes).collect();
        let gap_start =
            |index: usize| index.checked_sub(1).map_or(inner.start, |at| span_of(clauses[at]).end);
        let hoisted = self.views_used_early(&clauses);
        let first_code = clauses.iter().position(|clause| self.text_at(clause, 0) != "import");
        let in_loop = governed_by_loop(self.source, &clauses);
        let mut label = None;
        for (index, clause) in clauses.iter().enumerate() {
            let (span, mut cursor) = (span_of(clause), gap_start(index));
            if Some(index) == first_code && !hoisted.is_empty() {
                cursor = self.copy_pragmas(Span::new(cursor, span.start));
                for &at in &hoisted {
                    self.out.push(";");
                    self.out.copy(gap_start(at), span_of(clauses[at]).start);
                    self.view(clauses[at]);
                }
            }
            let follows_setup = contract.is_some() && first_code.is_some_and(|first| first < index);
            if follows_setup && self.meaning.starts_body(&clause[0]) {
                self.out.mark_setup_end(gap_start(index));
            }
            if hoisted.binary_search(&index).is_ok() {
                self.out.push(";");
                continue;
            }
            self.gap(Span::new(cursor, span.start), context);
            let next = clauses.get(index + 1).copied();
            let previous = index.checked_sub(1).map(|at| clauses[at]);
            self.repeated_if(in_loop[index], |this| {
                if let Some(slots) = context.slots
                    && this.slot_clause(clause, next.unwrap_or_default(), slots, &mut label)
                {
                    // Written as a slot, or kept in `label` for the arrow function that follows.
                } else if let Some(contract) = contract.as_deref_mut() {
                    this.setup_clause(clause, previous, next, context, contract);
                } else {
                    this.statement(clause, context);
                }
            });
            self.end_statement(clause, next.map_or(inner.end, |next| next[0].span.start));
        }
        self.gap(Span::new(gap_start(clauses.len()), inner.end), context);
    }

    /// The space and comments between two statements.
    fn gap(&mut self, span: Span, context: BlockContext) {
        self.out.copy(span.start, span.end);
        if context.statements != UsedAs::Value && !span.source_text(self.source).contains('/') {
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

    /// Adds a `;` where OVS ends a statement and TypeScript would read on.
    fn end_statement(&mut self, clause: &[Node], next: u32) {
        let first = self.file.statement_breaks.partition_point(|&at| at < span_of(clause).end);
        let repaired = group_at(clause, clause.len() - 1).is_some_and(|group| {
            !group.closed && !matches!(group.kind, GroupKind::Block | GroupKind::Control)
        });
        if repaired || self.file.statement_breaks.get(first).is_some_and(|&at| at <= next) {
            self.out.push(";");
        }
    }

    pub(super) fn statement(&mut self, clause: &[Node], context: BlockContext) {
        let last = clause.len() - 1;
        match (self.text(&clause[0]), clause[0].group.as_deref()) {
            (_, Some(group)) if last == 0 && group.kind == GroupKind::Block => {
                self.block(&clause[0], context)
            }
            (_, Some(group)) if last == 0 && group.kind == GroupKind::Quiet => {
                self.quiet(group, is_governed(clause), context);
            }
            ("switch", _) if kind_at(clause, last) == Some(GroupKind::Block) => {
                self.expression(&clause[..last], UsedAs::Value);
                self.out.copy(clause[last - 1].span.end, clause[last].span.start);
                self.block(&clause[last], context);
            }
            ("return", _) => self.return_statement(clause, context),
            _ if self.view_keyword(clause).is_some() => self.view(clause),
            ("const" | "let" | "var" | "export" | "case" | "throw", _) => {
                self.expression(clause, UsedAs::Value)
            }
            _ => self.expression(clause, context.statements),
        }
    }

    pub(super) fn block(&mut self, node: &Node, context: BlockContext) {
        let Some(group) = &node.group else { return };
        self.out.copy(node.span.start, group.inner.start);
        self.statements(&group.nodes, group.inner, context, None);
        self.closer(group);
    }

    /// The declarations of a `#{ }` stay visible after it, so it gets braces only where it needs them.
    fn quiet(&mut self, group: &Group, is_governed: bool, context: BlockContext) {
        let (open, close) = if is_governed { ("{", "}") } else { (";", ";") };
        self.out.push(open);
        self.statements(&group.nodes, group.inner, context, None);
        self.end_of(group, close);
    }

    fn return_statement(&mut self, clause: &[Node], context: BlockContext) {
        let (keyword, value) = (clause[0].span, &clause[1..]);
        if !context.throws {
            self.out.copy(keyword.start, keyword.end);
        } else if without_semicolon(self.source, value).is_empty() {
            self.out.push("throw 0");
        } else {
            self.out.push("throw");
        }
        self.expression_from(keyword.end, value, context.returns);
    }
}
