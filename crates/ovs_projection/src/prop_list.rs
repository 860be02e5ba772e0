//! Reads a list of props into names and values.

use ovs_syntax::forms::{PropHead, PropKind};
use ovs_syntax::tree::{Group, GroupKind, Node};
use oxc::span::Span;

use crate::Projector;
use crate::nodes::{group_at, is_capitalised, is_word, items, items_with_spans, unquote};

pub fn head_start(head: &PropHead) -> u32 {
    if let PropKind::Method { start, .. } = head.kind { start } else { head.name.start }
}

pub struct Prop<'n> {
    pub sort: Sort,
    /// Without sign, colons, quotes and modifiers; empty for `::=`.
    pub name: Span,
    pub value: Value<'n>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Sort {
    Plain,
    /// In quotes, a name that the types do not know is let through.
    Quoted,
    Model,
    Directive,
}

pub enum Value<'n> {
    /// What follows the `=`, up to the comma.
    Written(Span, &'n [Node]),
    /// From the parameters to the body.
    Method {
        is_async: bool,
        nodes: &'n [Node],
    },
    Flag(bool),
    Shorthand,
    /// `onSubmit.prevent`
    NoHandler,
}

/// An argument with the stretch between its commas.
type Item<'n> = (Span, &'n [Node]);

impl Projector<'_> {
    /// `div({ a: 1 })` has the object's members for its items.
    pub(crate) fn prop_items<'n>(&self, list: &'n Group) -> (Vec<Item<'n>>, bool) {
        let object = group_at(&list.nodes, 0).filter(|group| {
            group.kind == GroupKind::Object
                && items(self.source, &list.nodes[1..]).iter().all(|i| i.is_empty())
        });
        (items_with_spans(self.source, object.unwrap_or(list)), object.is_some())
    }

    pub(crate) fn read_prop<'n>(&self, (span, nodes): Item<'n>, in_object: bool) -> Option<Prop<'n>> {
        let first = nodes.first()?;
        let from = |at: u32| &nodes[nodes.partition_point(|node| node.span.start < at)..];
        let written = |rest: &'n [Node]| {
            rest.split_first().map(|(sign, value)| Value::Written(Span::new(sign.span.end, span.end), value))
        };
        let (whole, value) = match self.heads.get(&first.span.start) {
            Some(&PropHead { name, kind, .. }) => match kind {
                PropKind::Computed | PropKind::Method { body: 0, .. } => return None,
                PropKind::Value => (name, written(from(name.end))?),
                PropKind::Bare => (name, Value::Shorthand),
                PropKind::Method { start, .. } => {
                    (name, Value::Method { is_async: start < name.start, nodes: from(name.end) })
                }
            },
            None if in_object && first.group.is_none() && self.text_at(nodes, 1) == ":" => {
                (first.span, written(&nodes[1..])?)
            }
            // A modifier that is still being typed.
            None if is_listener(self.text(first)) && self.text_at(nodes, 1) == "." => {
                (first.span, Value::NoHandler)
            }
            None if nodes.len() == 1 && is_word(self.text(first)) => (first.span, Value::Shorthand),
            None => return None,
        };
        let text = whole.source_text(self.source);
        let (sort, skip, value) = match text.as_bytes() {
            [b':', b':', ..] => (Sort::Model, 2, value),
            [sign @ (b'+' | b'-'), ..] => (Sort::Plain, 1, Value::Flag(*sign == b'+')),
            [b'v', b'-', ..] => (Sort::Directive, 0, value),
            [b'\'' | b'"', ..] => (Sort::Quoted, 0, value),
            _ if matches!(value, Value::Shorthand) && text.contains('.') => {
                (Sort::Plain, 0, Value::NoHandler)
            }
            _ => (Sort::Plain, 0, value),
        };
        let name = unquote(self.source, Span::new(whole.start + skip, whole.end));
        let is_end = |c| (c == '.' && sort != Sort::Quoted) || (c == ':' && sort == Sort::Directive);
        let size = name.source_text(self.source).find(is_end).map_or(name.size(), |at| at as u32);
        Some(Prop { sort, name: Span::sized(name.start, size), value })
    }
}

fn is_listener(name: &str) -> bool {
    name.strip_prefix("on").is_some_and(is_capitalised)
}
