//! Loops that skip their unchanged items.
//!
//! An item is written twice. First come its statements and values, which the memo records. Then comes its
//! vnode as it is written anywhere, but with each of those values read back. Both keep the same order.
//!
//! ```text
//! li(key = row.id, onClick() { pick(row) }) { row.name }
//!
//! (memo.keyed(row.id), memo.compare(row), memo.pass(() => { pick(row) }), memo.seeContent(row.name),
//!   memo.reuse() ?? memo.keep(tag("li", { key: memo.next(), onClick: memo.next() }, memo.nextContent())))
//! ```

use oxc::span::Span;

use super::writer::Writer;
use crate::ir::{Change, Prop, Value};
use crate::output::{Helper, Write};
use crate::vdom::plan::*;

impl<'a> Writer<'a> {
    pub(super) fn memo(&mut self, list: &Child<'a>) {
        self.put("(");
        self.cache();
        self.call(Helper::CreateMemo, |_| {});
        self.put(").run(");
        self.local("memo => ");
        self.child(list);
        self.put(")");
    }

    pub(super) fn memo_item(&mut self, item: &Child<'a>, site: u32) {
        let ChildKind::Element(element) = &item.kind else { return };
        self.put("(");
        self.record_element(element, &|this| this.start_item(element, item.key.turn, site));
        self.local("memo.reuse() ?? ");
        self.local("memo.keep(");
        self.replays = true;
        self.child(item);
        self.replays = false;
        self.put("))");
    }

    /// Writes a value of a vnode. In an item of a memo, one that `changes` has been recorded, and is read back.
    pub(super) fn recorded(&mut self, changes: bool, value: impl FnOnce(&mut Self)) {
        if self.replays && changes {
            return self.local("memo.next()");
        }
        // The elements in the user's code are no part of the item.
        let replays = std::mem::take(&mut self.replays);
        value(self);
        self.replays = replays;
    }

    /// The list of a loop inside an item.
    pub(super) fn replay_loop(&mut self, it: &SimpleLoop<'_, 'a>) {
        self.local("memo.nextList(() => ");
        self.child(it.child);
        self.put(")");
    }

    /// `memo.method(…), `. Like this, all that records ends with a comma.
    fn record_call(&mut self, method: &str, arguments: impl FnOnce(&mut Self)) {
        self.local("memo.");
        self.put_all([method, "("]);
        arguments(self);
        self.put("), ");
    }

    /// Ends what was recorded as an expression of its own.
    fn record_group(&mut self, record: impl FnOnce(&mut Self)) {
        self.put("(");
        record(self);
        if self.code.text.ends_with(", ") {
            self.code.text.truncate(self.code.text.len() - ", ".len());
        } else {
            self.put("0");
        }
        self.put(")");
    }

    /// The item is known by what Vue matches it by.
    fn start_item(&mut self, element: &Element<'a>, turn: Option<Turn>, site: u32) {
        self.record_call(if element.key.is_some() { "keyed" } else { "unkeyed" }, |this| {
            match (&element.key, turn) {
                (Some(key), _) => this.prop_value(&key.prop),
                (None, Some(turn)) => this.turn_number(turn),
                // It is the loop's only site, and is always there.
                (None, None) => return,
            }
            if site > 0 {
                this.put(", ");
                this.number(site);
            }
        });
    }

    fn record_element(&mut self, element: &Element<'a>, key: &dyn Fn(&mut Self)) {
        let Content::Body(body @ Body::Listed { code, children }) = &element.content else { return };
        let props = |this: &mut Self| {
            key(this);
            let changing = element.named_props().filter(|prop| prop.change == Change::PerRender);
            changing.for_each(|prop| this.record_prop(prop));
        };
        let content = |this: &mut Self| match body.values() {
            Some(values) if values.iter().all(Child::is_constant_text) => {}
            Some([Child { kind: ChildKind::Value(span), .. }]) if !element.holds_raw_text() => {
                this.record_call("seeContent", |this| this.shown(*span));
            }
            Some(_) => this.record_call("see", |this| this.children(element, body)),
            None => children.iter().for_each(|child| this.record(child)),
        };
        if !element.props_last {
            props(self);
        }
        if code.is_empty() && !element.props_last {
            return content(self);
        }
        self.call(Helper::Run, |this| {
            this.put("() => ");
            this.record_after(code.iter().copied(), |this| {
                if element.props_last {
                    props(this);
                }
                content(this);
            });
        });
        self.put(", ");
    }

    /// A block with some statements, and then what `record` writes.
    fn record_after(&mut self, code: impl Iterator<Item = Span>, record: impl FnOnce(&mut Self)) {
        self.put("{");
        self.indented(|this| {
            code.for_each(|span| this.statement(span));
            this.line();
            this.put("return ");
            this.record_group(record);
        });
        self.put("}");
    }

    fn record_prop(&mut self, prop: &Prop<'a>) {
        let method = match &prop.value {
            Value::Closure(_, Some(captures)) => {
                captures.iter().for_each(|name| self.record_call("compare", |this| this.put(name)));
                "pass"
            }
            _ if prop.name == "style" => "seeStyle",
            _ => "see",
        };
        self.record_call(method, |this| this.normalised_value(prop, true));
    }

    fn record(&mut self, child: &Child<'a>) {
        match &child.kind {
            ChildKind::Element(element) if !element.hints.cached => self.record_element(element, &|this| {
                element.key.iter().for_each(|key| this.record_call("see", |this| this.prop_value(&key.prop)));
            }),
            ChildKind::Text { parts, .. } if !child.is_constant_text() => {
                self.record_call("see", |this| this.text(parts))
            }
            ChildKind::Value(span) => self.record_call("seeChild", |this| {
                this.shown(*span);
                this.key_and_flag(child.site_key(), None);
            }),
            ChildKind::Choice(test, yes, no) => {
                self.local("memo.see(!!");
                self.parenthesised(*test);
                self.put(") ? ");
                self.record_group(|this| this.record(yes));
                self.put(" : ");
                self.record_group(|this| this.record(no));
                self.put(", ");
            }
            // A falsy test may be shown.
            ChildKind::And(test, then) => {
                self.local("memo.see(");
                self.parenthesised(*test);
                self.put(" && true) && ");
                self.record_group(|this| this.record(then));
                self.put(", ");
            }
            ChildKind::Group(children, _) => children.iter().for_each(|child| self.record(child)),
            ChildKind::Loop(it) => it.simple().iter().for_each(|it| self.record_loop(it)),
            _ => {}
        }
    }

    fn record_loop(&mut self, it: &SimpleLoop<'_, 'a>) {
        self.call(Helper::Each, |this| {
            this.copy(it.source);
            this.put(", ");
            this.parenthesised(it.pattern);
            // The inner block may declare the loop's name again.
            this.put(" => {");
            this.record_after(it.code.iter().map(Item::span), |this| {
                this.record_call("see", |this| this.put("true"));
                this.record(it.child);
            });
            this.put("}");
        });
        self.put(", ");
        self.record_call("see", |this| this.put("false"));
    }
}
