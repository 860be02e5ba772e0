//! The statements of a body.
//!
//! ```text
//! for (const x of xs) {        const _list1 = nest(_list)
//!   if (!x) continue           for (const x of xs) {
//!   li { x }                     if (!x) continue
//! }                              _list1.push(li) }
//! ```

use oxc::span::Span;

use super::writer::Writer;
use crate::ir::Compound;
use crate::output::{Helper, Write};
use crate::vdom::plan::{Body, Child, ChildKind, Item, ListFlag, Loop, SimpleLoop};

/// The variable that statements push to.
#[derive(Clone, Copy)]
pub enum List {
    Body,
    Loop(u32),
    Turn(u32),
}

/// Writes what a body gives, once its statements have run.
pub type Finish<'r, E> = &'r dyn Fn(&mut E);

impl<'a> Writer<'a> {
    pub(super) fn list_name(&mut self, list: List) {
        match list {
            List::Body => self.local("list"),
            List::Loop(depth) => self.numbered("list", depth),
            List::Turn(depth) => self.numbered("turn", depth),
        }
    }

    /// As an expression.
    pub fn evaluate(&mut self, body: &Body<'a>, finish: Finish<Self>) {
        if self.replays || matches!(body, Body::Listed { code, .. } if code.is_empty()) {
            return finish(self);
        }
        self.put("(() => ");
        self.block(body, finish);
        self.put(")()");
    }

    /// After the `=>` of an arrow function.
    pub(super) fn arrow_body(&mut self, body: &Body<'a>, finish: Finish<Self>) {
        if matches!(body, Body::Listed { code, .. } if code.is_empty()) {
            finish(self)
        } else {
            self.block(body, finish)
        }
    }

    pub(super) fn block(&mut self, body: &Body<'a>, finish: Finish<Self>) {
        self.put("{");
        self.indented(|this| {
            match body {
                Body::Listed { code, .. } => code.iter().for_each(|span| this.statement(*span)),
                Body::Pushed { items, returns, .. } => this.pushes(items, returns.then_some(finish)),
            }
            this.line();
            this.put("return ");
            if matches!(body, Body::Pushed { returns: true, .. }) {
                this.local("end()")
            } else {
                finish(this)
            }
        });
        self.put("}");
    }

    fn pushes(&mut self, items: &[Item<'a>], end: Option<Finish<Self>>) {
        self.line();
        self.put("const ");
        self.local("list = []");
        if let Some(finish) = end {
            self.put(", ");
            self.local("end = () => ");
            finish(self);
        }
        self.put(";");
        for item in items {
            match item {
                Item::Code(span) | Item::Jump(span, _) => self.statement(*span),
                _ => {
                    self.line();
                    self.item(item, List::Body);
                    self.put(";");
                }
            }
        }
    }

    pub fn statement(&mut self, span: Span) {
        self.line();
        self.copy(span);
        if !self.code.text.ends_with(';') {
            self.put(";");
        }
    }

    /// The body's children, as an array.
    pub(super) fn list(&mut self, body: &Body<'a>) {
        match body {
            Body::Listed { children, .. } => self.array(children),
            Body::Pushed { .. } => self.list_name(List::Body),
        }
    }

    /// The body's children, as one vnode.
    pub(super) fn root(&mut self, body: &Body<'a>, flag: ListFlag) {
        match body {
            Body::Listed { children, .. } if children.is_empty() => self.call(Helper::Comment, |_| {}),
            Body::Listed { children, .. } if children.len() == 1 => self.child(&children[0]),
            _ if body.is_single() => self.call(Helper::Only, |this| this.list(body)),
            _ => self.call(Helper::Fragment, |this| {
                this.list(body);
                this.key_and_flag(None, flag);
            }),
        }
    }

    /// Copies a statement, with the items in it replaced.
    fn around<'i>(&mut self, span: Span, items: impl Iterator<Item = &'i Item<'a>>, list: List)
    where
        'a: 'i,
    {
        let mut at = span.start;
        for item in items.filter(|item| !matches!(item, Item::Code(_) | Item::Jump(..))) {
            self.copy(Span::new(at, item.span().start));
            self.item(item, list);
            at = item.span().end;
        }
        self.copy(Span::new(at, span.end));
    }

    pub(super) fn item(&mut self, item: &Item<'a>, list: List) {
        self.mark(item.span().start);
        match item {
            Item::Show(_, child @ Child { kind: ChildKind::Loop(it), .. }) => {
                self.put("{ const ");
                self.list_name(List::Loop(it.depth));
                self.put(" = ");
                self.call(Helper::AddFragment, |this| {
                    this.list_name(list);
                    this.key_and_flag(child.site_key(), it.flag);
                });
                self.put("; ");
                self.turns(it);
                self.put(" }");
            }
            Item::Show(_, child) => {
                self.push(child, list);
                self.put(";");
            }
            Item::Return(_, child) => {
                self.put("return ");
                if let Some(child) = child {
                    self.push(child, list);
                    self.put(", ");
                }
                self.local("end();");
            }
            Item::Compound(span, Compound::Provider, _) => {
                self.put("{ ");
                self.state_block(list, false, |this| this.around(*span, item.inner(), list));
                self.put(" }");
            }
            _ => self.around(item.span(), item.inner(), list),
        }
    }

    fn push(&mut self, child: &Child<'a>, list: List) {
        self.list_name(list);
        self.put(".push(");
        self.child(child);
        self.put(")");
    }

    /// The loop statement, which pushes to the list of its depth.
    pub(super) fn turns(&mut self, it: &Loop<'a>) {
        if it.has_counter {
            self.put("let ");
            self.numbered("i", it.depth);
            self.put(" = -1; ");
        }
        self.copy(Span::new(it.span.start, it.body.start));
        let needs_braces = it.has_counter || it.turn_is_fragment || it.provides;
        self.put(if needs_braces { "{ " } else { "" });
        if it.has_counter {
            self.numbered("i", it.depth);
            self.put("++; ");
        }
        let checks_key = it.may_hide_key && self.options.dev;
        if it.provides || checks_key {
            self.state_block(List::Loop(it.depth), checks_key, |this| this.turn(it));
        } else {
            self.turn(it);
        }
        self.put(if needs_braces { " }" } else { "" });
        self.copy(Span::new(it.body.end, it.span.end));
    }

    fn turn(&mut self, it: &Loop<'a>) {
        let mut list = List::Loop(it.depth);
        if it.turn_is_fragment {
            self.put("const ");
            self.list_name(List::Turn(it.depth));
            self.put(" = ");
            self.call(Helper::AddFragment, |this| {
                this.list_name(list);
                this.key_and_flag(None, it.turn_flag);
            });
            self.put("; ");
            list = List::Turn(it.depth);
        }
        self.around(it.body, it.items.iter(), list);
    }

    /// The loop's list, as an expression. The simplest loops run in the runtime's `each`, which is faster.
    pub(super) fn loop_list(&mut self, it: &Loop<'a>) {
        let SimpleLoop { pattern, source, code, child } = match it.simple() {
            Some(simple) if self.replays => return self.replay_loop(&simple),
            Some(simple) => simple,
            None => return self.filled(List::Loop(it.depth), |this| this.turns(it)),
        };
        self.call(Helper::Each, |this| {
            this.copy(source);
            this.put(", ");
            this.parenthesised(pattern);
            // The inner block may declare the loop's name again.
            this.put(if code.is_empty() { " => " } else { " => {{" });
            code.iter().for_each(|item| this.statement(item.span()));
            this.put(if code.is_empty() { "" } else { " return " });
            this.child(child);
            this.put(if code.is_empty() { "" } else { " }}" });
        });
    }

    /// An array that `fill` pushes to, as an expression.
    pub(super) fn filled(&mut self, list: List, fill: impl FnOnce(&mut Self)) {
        self.put("(");
        self.list_name(list);
        self.put(" => {");
        self.indented(|this| {
            this.line();
            fill(this);
            this.line();
            this.put("return ");
            this.list_name(list);
        });
        self.put("})([])");
    }
}
