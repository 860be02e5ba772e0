//! Writes the output from a [`Plan`]: the user's text, with the plan's edits in it.
//!
//! Copying text is several times faster than printing a tree, and keeps the user's formatting.

mod body;
mod children;
mod component;
mod element;
mod helpers;
mod hot;
mod html;
mod module;
mod names;
mod options;
mod props;
mod setup;
mod slots;
mod state;
mod writer;

use ovs_syntax::Marked;
use oxc::span::Span;
use rustc_hash::FxHashMap;

use crate::Options;
use crate::plan::{Component, CssTable, Edit, EditKind, Plan};
use crate::source_map::Mark;
use helpers::{Helper, Helpers};

pub struct Emitted {
    /// Imports and constants. It maps to nothing.
    pub header: String,
    pub code: String,
    pub marks: Vec<Mark>,
}

/// With `keep_lines`, every line of the text keeps its number.
pub fn emit<'a>(plan: &Plan<'a>, marked: &Marked<'a>, options: &Options, keep_lines: bool) -> Emitted {
    let mut emitter = Emitter {
        plan,
        marked,
        options,
        keep_lines,
        out: String::with_capacity(marked.text.len() * 3 / 2 + 256),
        marks: Vec::with_capacity(marked.text.len() / 12),
        constants: String::new(),
        helpers: Helpers::default(),
        active: vec![false; plan.edits.len()],
        component: None,
        indent: 0,
        hoisted: 0,
        cached: 0,
        state_calls: 0,
        file_key: None,
        in_hot_body: false,
        hot_hashes: FxHashMap::default(),
        ordinals: FxHashMap::default(),
    };
    emitter.module();
    Emitted { header: emitter.header(), code: emitter.out, marks: emitter.marks }
}

struct Emitter<'p, 'a> {
    plan: &'p Plan<'a>,
    marked: &'p Marked<'a>,
    options: &'p Options<'p>,
    keep_lines: bool,
    out: String,
    marks: Vec<Mark>,
    constants: String,
    helpers: Helpers,
    /// By edit: it is being written, so a copy of its own span must pass it by.
    active: Vec<bool>,
    component: Option<&'p Component<'a>>,
    indent: usize,
    hoisted: u32,
    cached: u32,
    state_calls: u32,
    file_key: Option<String>,
    in_hot_body: bool,
    /// The hot views that are written so far, and the hash of each without its body.
    hot_hashes: FxHashMap<usize, u64>,
    /// How often each id has been handed out.
    ordinals: FxHashMap<String, u32>,
}

impl<'p, 'a> Emitter<'p, 'a> {
    /// Copies the text, with the edits that lie within it.
    fn copy(&mut self, span: Span) {
        let edits = &self.plan.edits;
        let mut at = span.start;
        let mut index = edits.partition_point(|edit| edit.span.start < at);
        while let Some(edit) = edits.get(index).filter(|edit| edit.span.start < span.end) {
            if edit.span.end > span.end || self.active[index] {
                index += 1;
                continue;
            }
            self.verbatim(Span::new(at, edit.span.start));
            self.active[index] = true;
            self.apply(edit);
            self.active[index] = false;
            at = edit.span.end;
            index += 1;
            if edits.get(index).is_some_and(|next| next.span.start < at) {
                index += edits[index..].partition_point(|inner| inner.span.start < at);
            }
        }
        self.verbatim(Span::new(at, span.end));
    }

    fn parenthesised(&mut self, span: Span) {
        self.put("(");
        self.copy(span);
        self.put(")");
    }

    fn apply(&mut self, edit: &'p Edit<'a>) {
        let span = edit.span;
        if !matches!(edit.kind, EditKind::Text(_)) {
            self.mark(span.start);
        }
        match &edit.kind {
            EditKind::Text(text) => self.put(text),
            EditKind::Parenthesise => self.parenthesised(span),
            EditKind::Declare(keyword) => {
                self.out.extend([keyword, " "]);
                self.copy(span);
            }
            EditKind::Name { spelling, shorthand } => {
                shorthand.iter().for_each(|key| self.key(key));
                self.name(spelling);
            }
            EditKind::Listener => self.call(Helper::Listener, |this| this.copy(span)),
            EditKind::Element(element) => self.element(element, None),
            EditKind::Css(table) => {
                self.put("(");
                self.css_table(table);
                self.pad_lines(span);
                self.put(")");
            }
            EditKind::Merge(named) => {
                self.put("/* @__PURE__ */ ");
                self.open(Helper::Merge);
                named.iter().for_each(|value| self.out.extend([value, ", "]));
                self.pad_lines(span);
            }
            EditKind::State(call) => self.state_call(call, span),
            EditKind::Forward => self.forward(span),
            EditKind::Await { operand, nested } => self.awaited(span, *operand, *nested),
            EditKind::Dropped => self.dropped(span),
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
        if self.keep_lines {
            self.out.extend(replaced.source_text(&self.marked.text).matches('\n'));
        }
    }
}
