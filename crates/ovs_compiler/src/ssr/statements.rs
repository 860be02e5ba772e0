//! Statements that add HTML to one string.
//!
//! ```text
//! for (const x of xs) {     _html += "<!--[-->"
//!   if (!x) break           try { for (const x of xs) { if (!x) break; _html += "<li></li>" } }
//!   li { }                  finally { _html += "<!--]-->" }
//! }
//! ```

use oxc::span::Span;

use super::concat::{COMMENT, FRAGMENT_END, FRAGMENT_START};
use crate::output::Write;
use crate::vdom::Writer;
use crate::vdom::plan::{Child, ChildKind, Item, Loop};

#[derive(Clone, Copy, PartialEq)]
pub enum Accumulator {
    All,
    /// They show one child at most. A comment holds the place of none, though not of an empty text.
    OneOrComment,
}

pub struct StatementWriter<'w, 'a> {
    pub writer: &'w mut Writer<'a>,
    pub accumulator: Accumulator,
    pub write_child: fn(&mut Writer<'a>, &Child<'a>),
}

impl<'a> StatementWriter<'_, 'a> {
    /// Writes an expression that runs the statements, and gives what they have added.
    pub fn run(mut self, write: impl FnOnce(&mut Self)) {
        self.writer.put("(");
        self.writer.local("html => { ");
        write(&mut self);
        self.writer.line();
        self.writer.put("return ");
        self.writer.local("html");
        match self.accumulator {
            Accumulator::All => self.writer.put(" })(\"\")"),
            Accumulator::OneOrComment => self.writer.put_all([" ?? \"", COMMENT, "\" })()"]),
        }
    }

    /// In a function of their own, so that a `return` still lets each fragment end.
    pub fn list(&mut self, items: &[Item<'a>]) {
        self.writer.put("(() => {");
        for item in items {
            match item {
                Item::Code(span) | Item::Jump(span, _) => self.writer.statement(*span),
                _ => {
                    self.writer.line();
                    self.item(item);
                    self.writer.put(";");
                }
            }
        }
        self.writer.line();
        self.writer.put("})();");
    }

    pub fn item(&mut self, item: &Item<'a>) {
        self.writer.mark(item.span().start);
        match item {
            Item::Show(_, Child { kind: ChildKind::Loop(it), .. }) => self.fragment(|this| this.turns(it)),
            Item::Show(_, child) => {
                self.add(|this| (this.write_child)(this.writer, child));
            }
            Item::Return(_, child) => {
                self.writer.put("{ ");
                if let Some(child) = child {
                    self.add(|this| (this.write_child)(this.writer, child));
                }
                self.writer.put("return }");
            }
            _ => self.around(item.span(), item.inner()),
        }
    }

    /// The loop statement, without the fragment around it.
    pub fn turns(&mut self, it: &Loop<'a>) {
        self.writer.copy(Span::new(it.span.start, it.body.start));
        match it.turn_is_fragment {
            true => self.fragment(|this| this.around(it.body, it.items.iter())),
            false => self.around(it.body, it.items.iter()),
        }
        self.writer.copy(Span::new(it.body.end, it.span.end));
    }

    /// Whichever way the statements in it are left, the fragment gets its end.
    fn fragment(&mut self, write: impl FnOnce(&mut Self)) {
        self.writer.put("{ ");
        self.add(|this| this.writer.string(FRAGMENT_START));
        self.writer.put("try { ");
        write(self);
        self.writer.put(" } finally { ");
        self.add(|this| this.writer.string(FRAGMENT_END));
        self.writer.put("} }");
    }

    fn add(&mut self, html: impl FnOnce(&mut Self)) {
        if self.accumulator == Accumulator::All {
            self.writer.local("html += ");
        } else {
            self.writer.local("html = (");
            self.writer.local("html ?? \"\") + ");
        }
        html(self);
        self.writer.put("; ");
    }

    /// Copies a statement, with the items in it replaced.
    fn around<'i>(&mut self, span: Span, items: impl Iterator<Item = &'i Item<'a>>)
    where
        'a: 'i,
    {
        let mut at = span.start;
        for item in items.filter(|item| !matches!(item, Item::Code(_) | Item::Jump(..))) {
            self.writer.copy(Span::new(at, item.span().start));
            self.item(item);
            at = item.span().end;
        }
        self.writer.copy(Span::new(at, span.end));
    }
}
