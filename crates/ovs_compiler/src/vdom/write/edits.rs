//! Copies code, and applies the edits in it.

use oxc::span::Span;

use super::writer::Writer;
use crate::ir::{CssTable, Edit, EditKind, FileKind};
use crate::output::{Helper, Write};
use crate::vdom::build;

impl<'a> Writer<'a> {
    /// Copies the text, with the edits that lie within it.
    pub fn copy(&mut self, span: Span) {
        let edits = &self.module.edits;
        let mut at = span.start;
        let mut index = edits.partition_point(|edit| edit.span.start < at);
        while let Some(edit) = edits.get(index).filter(|edit| edit.span.start < span.end) {
            if edit.span.end > span.end || self.active_edits[index] {
                index += 1;
                continue;
            }
            self.verbatim(Span::new(at, edit.span.start));
            self.active_edits[index] = true;
            self.apply(edit);
            self.active_edits[index] = false;
            at = edit.span.end;
            index += 1;
            if edits.get(index).is_some_and(|next| next.span.start < at) {
                index += edits[index..].partition_point(|inner| inner.span.start < at);
            }
        }
        self.verbatim(Span::new(at, span.end));
    }

    pub fn parenthesised(&mut self, span: Span) {
        self.put("(");
        self.copy(span);
        self.put(")");
    }

    fn apply(&mut self, edit: &'a Edit<'a>) {
        let span = edit.span;
        if !matches!(edit.kind, EditKind::Text(_)) {
            self.mark(span.start);
        }
        match &edit.kind {
            EditKind::Text(text) => self.put(text),
            EditKind::Parenthesise => self.parenthesised(span),
            EditKind::OrEmptyList => {
                self.copy(span);
                self.put(" ?? []");
            }
            EditKind::Declare(keyword) => {
                self.put_all([keyword, " "]);
                self.copy(span);
            }
            EditKind::Name { name, shorthand } => {
                shorthand.iter().for_each(|key| self.key(key));
                self.name(name);
            }
            EditKind::Unwrap { shorthand } => {
                shorthand.iter().for_each(|key| self.key(key));
                self.call(Helper::Unwrap, |this| this.copy(span));
            }
            EditKind::NamedRef(name) => self.call(Helper::NamedRef, |this| {
                this.string(name);
                this.put(", ");
                this.copy(span);
            }),
            EditKind::AsyncLoop(part) => self.async_loop(span, *part),
            EditKind::Listener => self.call(Helper::Listener, |this| this.copy(span)),
            EditKind::Element(element) => self.element(&build::element(element), None),
            EditKind::Css(table) | EditKind::RememberedCss(table) => {
                let is_remembered = matches!(edit.kind, EditKind::RememberedCss(_));
                self.put(if is_remembered { "(/* @__PURE__ */ " } else { "(" });
                self.call(is_remembered.then_some(Helper::Remember), |this| this.css_table(table));
                self.pad_lines(span);
                self.put(")");
            }
            EditKind::Merge(named) => {
                self.put("/* @__PURE__ */ ");
                self.open(Helper::Merge);
                named.iter().for_each(|value| self.put_all([value, ", "]));
                self.pad_lines(span);
            }
            EditKind::State(call) => self.state_call(call, span),
            EditKind::MaybeState(callee) => self.checked_for_state(span, callee),
            EditKind::Await { operand, is_nested } => self.awaited(span, *operand, *is_nested),
            EditKind::Dropped(callee) => self.dropped(span, callee),
            EditKind::Component(index) => self.component(*index),
            EditKind::Hoist(views) => {
                views.iter().for_each(|view| self.declaration(*view));
                self.copy(span);
            }
            EditKind::Macro(it) => self.macro_result(it),
        }
    }

    fn css_table(&mut self, table: &CssTable) {
        match table {
            CssTable::Value(value) => self.put(value),
            CssTable::Choice(test, yes, no) => {
                self.parenthesised(*test);
                self.put(" ? ");
                self.css_table(yes);
                self.put(" : ");
                self.css_table(no);
            }
        }
    }

    fn pad_lines(&mut self, replaced: Span) {
        if self.module.kind == FileKind::VueScript {
            self.code.text.extend(replaced.source_text(self.module.code).matches('\n'));
        }
    }
}
