//! Children, and their keys.
//!
//! ```text
//! if (a) p { } else x     (a) ? (p({ key: ":0" })) : child(x, ":1")
//! ```

use oxc::span::Span;

use super::body::List;
use super::writer::Writer;
use crate::hash::hash;
use crate::ir::Text;
use crate::output::{Helper, Write};
use crate::vdom::patch_flag;
use crate::vdom::plan::{Child, ChildKind, Key, KeyMode, ListFlag, Map, Turn};

impl<'a> Writer<'a> {
    pub(super) fn array(&mut self, children: &[Child<'a>]) {
        self.put("[");
        match children {
            [] => {}
            [only] => self.child(only),
            _ => self.indented(|this| {
                for child in children {
                    this.line();
                    this.child(child);
                    this.put(",");
                }
            }),
        }
        self.put("]");
    }

    pub(super) fn child(&mut self, child: &Child<'a>) {
        let rekey = match child.key.mode {
            KeyMode::Joined => Some(Helper::Rekey),
            KeyMode::Wrapped => Some(Helper::WrapWithKey),
            _ => None,
        };
        self.call(rekey, |this| {
            this.call(child.key.identifies_turn.map(|_| Helper::KeyOfTurn), |this| {
                if let Some(depth) = child.key.identifies_turn {
                    this.list_name(List::Loop(depth));
                    this.put(", ");
                }
                this.vnode_of(child);
                // A key that is written is the user's, even if it looks like one of ours.
                let has_written_key = matches!(&child.kind, ChildKind::Element(it) if it.key.is_some());
                if child.key.identifies_turn.is_some() && has_written_key {
                    this.put(", true");
                }
            });
            if rekey.is_some() {
                this.put(", ");
                this.site(&child.key, ", ");
            }
        });
    }

    fn vnode_of(&mut self, child: &Child<'a>) {
        let key = child.site_key();
        match &child.kind {
            // A template's comment has this text in development, so snapshots of HTML have it too.
            ChildKind::Nothing if self.options.dev && !self.options.ssr => {
                self.call(Helper::Comment, |this| this.string("v-if"))
            }
            ChildKind::Nothing => self.call(Helper::Comment, |_| {}),
            ChildKind::Element(element) => self.element(element, key),
            ChildKind::Text { parts, cached } => {
                if *cached {
                    self.cache();
                }
                self.call(Helper::Text, |this| {
                    this.recorded(!child.is_constant_text(), |this| this.text(parts));
                    if *cached {
                        this.put(", ");
                        this.number(patch_flag::CACHED);
                    }
                });
            }
            ChildKind::Value(_) if self.replays => self.local("memo.nextChild()"),
            ChildKind::Value(span) => {
                self.call(if child.is_slot_value { Helper::SlotChild } else { Helper::Child }, |this| {
                    this.shown(*span);
                    this.key_and_flag(key, None);
                })
            }
            ChildKind::Choice(test, yes, no) => {
                self.recorded(true, |this| this.parenthesised(*test));
                self.put(" ? (");
                self.child(yes);
                self.put(") : ");
                self.child(no);
            }
            ChildKind::And(test, then) => self.call(Helper::When, |this| {
                this.recorded(true, |this| this.parenthesised(*test));
                this.put(" && (");
                this.child(then);
                this.put(")");
            }),
            ChildKind::Group(children, flag) => self.fragment(key, *flag, |this| this.array(children)),
            ChildKind::Map(it) => self.call(Helper::Mapped, |this| {
                this.map(it);
                this.key_and_flag(key, it.flag);
            }),
            ChildKind::Loop(it) => self.fragment(key, it.flag, |this| this.loop_list(it)),
            ChildKind::Only(item) => {
                self.call(Helper::Only, |this| this.filled(List::Body, |this| this.item(item, List::Body)))
            }
            ChildKind::Many(item, flag) => {
                self.fragment(key, *flag, |this| this.filled(List::Body, |this| this.item(item, List::Body)))
            }
            ChildKind::Html(children) => self.html(children),
            ChildKind::Memo(list) => self.memo(list),
            ChildKind::MemoItem(item, site) => self.memo_item(item, *site),
        }
    }

    pub fn shown(&mut self, value: Span) {
        self.call(self.options.dev.then_some(Helper::Shown), |this| this.copy(value));
    }

    fn fragment(&mut self, key: Option<&Key>, flag: ListFlag, list: impl FnOnce(&mut Self)) {
        self.call(Helper::Fragment, |this| {
            list(this);
            this.key_and_flag(key, flag);
        });
    }

    /// The last two arguments of the helpers that make fragments.
    pub(super) fn key_and_flag(&mut self, key: Option<&Key>, flag: ListFlag) {
        match key {
            Some(key) => {
                self.put(", ");
                self.site(key, " + ");
            }
            None if flag.is_some() => self.put(", void 0"),
            None => {}
        }
        if let Some(flag) = flag {
            self.put(", ");
            self.number(flag);
        }
    }

    /// The key of a site, then `joint` and the turn if it has one.
    pub(super) fn site(&mut self, key: &Key, joint: &str) {
        self.put("\":");
        if key.global {
            let source = self.module.source;
            self.code
                .text
                .push_str(self.ids.file_key.get_or_insert_with(|| format!("{:08x}-", hash(source) as u32)));
        }
        self.number(key.site);
        let Some(turn) = key.turn else { return self.put("\"") };
        self.put_all([":\"", joint]);
        self.turn_number(turn);
    }

    pub(super) fn turn_number(&mut self, turn: Turn) {
        match turn {
            Turn::Counter(depth) => self.numbered("i", depth),
            Turn::Named(name) => self.put(name),
        }
    }

    pub(super) fn text(&mut self, parts: &[Text]) {
        for (index, part) in parts.iter().enumerate() {
            self.put(match index {
                0 if part.is_number => "\"\" + ",
                0 => "",
                _ => " + ",
            });
            match part.literal {
                Some(_) => self.literal(part.span),
                None if parts.len() == 1 => self.copy(part.span),
                None => self.parenthesised(part.span),
            }
        }
    }

    fn map(&mut self, it: &Map<'a>) {
        self.copy(Span::new(it.call.start, it.parameters.start));
        if it.adds_index {
            self.put("(");
            match it.item {
                Some(item) => self.copy(item),
                None => self.local("item"),
            }
            self.put(", ");
            self.numbered("i", it.depth);
            self.put(")");
        } else {
            self.copy(it.parameters);
        }
        self.copy(Span::new(it.parameters.end, it.result.start));
        self.child(&it.child);
        self.copy(Span::new(it.result.end, it.call.end));
    }
}
