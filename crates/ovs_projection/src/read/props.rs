//! Reads a list of props into names and values.

use ovs_syntax::forms::{PropHead, PropKind};
use ovs_syntax::names::is_listener;
use oxc::span::Span;
use rustc_hash::FxHashMap;

use super::tokens::{
    Group, GroupKind, Node, group_at, is_word, items, items_with_spans, text, text_at, unquote,
};

pub struct PropList<'n> {
    pub items: Vec<PropListItem<'n>>,
    /// `div({ a: 1 })` has the object's members for its items.
    pub is_object: bool,
}

pub struct PropListItem<'n> {
    /// The stretch between its commas.
    pub span: Span,
    pub nodes: &'n [Node],
    /// `None` for a spread, a computed name, an object's method, or something half-typed.
    pub prop: Option<WrittenProp<'n>>,
}

pub struct WrittenProp<'n> {
    pub form: WrittenForm,
    /// Without sign, colons, quotes and modifiers; empty for `::=`.
    pub name: Span,
    pub value: WrittenValue<'n>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum WrittenForm {
    Plain,
    /// In quotes, a name that the types do not know is let through.
    Quoted,
    Model,
    Directive,
}

pub enum WrittenValue<'n> {
    /// What follows the `=`, up to the comma.
    Expression(Span, &'n [Node]),
    /// From the parameters to the body.
    Method {
        is_async: bool,
        nodes: &'n [Node],
    },
    /// `+dense`, `-dense`
    Flag(bool),
    Shorthand,
    /// `onSubmit.prevent`
    NoHandler,
}

/// The arguments that the scanner saw begin like a prop.
pub struct PropHeads<'s> {
    source: &'s str,
    by_start: FxHashMap<u32, PropHead>,
}

impl<'s> PropHeads<'s> {
    pub fn new(source: &'s str, heads: &[PropHead]) -> Self {
        let start = |head: &PropHead| match head.kind {
            PropKind::Method { start, .. } => start,
            _ => head.name.start,
        };
        Self { source, by_start: heads.iter().map(|head| (start(head), *head)).collect() }
    }

    pub fn at(&self, first: &Node) -> Option<&PropHead> {
        self.by_start.get(&first.span.start)
    }

    pub fn heads_in(&self, list: &Group) -> impl Iterator<Item = &PropHead> {
        list.nodes.iter().filter_map(|node| self.at(node))
    }

    pub fn read<'n>(&self, list: &'n Group) -> PropList<'n> {
        let object = group_at(&list.nodes, 0).filter(|group| {
            group.kind == GroupKind::Object
                && items(self.source, &list.nodes[1..]).iter().all(|item| item.is_empty())
        });
        let is_object = object.is_some();
        let items = items_with_spans(self.source, object.unwrap_or(list))
            .into_iter()
            .map(|(span, nodes)| PropListItem { span, nodes, prop: self.prop(span, nodes, is_object) })
            .collect();
        PropList { items, is_object }
    }

    fn prop<'n>(&self, span: Span, nodes: &'n [Node], in_object: bool) -> Option<WrittenProp<'n>> {
        let (head, value) = self.head_and_value(span, nodes, in_object)?;
        let written = head.source_text(self.source);
        let (form, prefix, value) = match written.as_bytes() {
            [b':', b':', ..] => (WrittenForm::Model, 2, value),
            [sign @ (b'+' | b'-'), ..] => (WrittenForm::Plain, 1, WrittenValue::Flag(*sign == b'+')),
            [b'v', b'-', ..] => (WrittenForm::Directive, 0, value),
            [b'\'' | b'"', ..] => (WrittenForm::Quoted, 0, value),
            _ if matches!(value, WrittenValue::Shorthand) && written.contains('.') => {
                (WrittenForm::Plain, 0, WrittenValue::NoHandler)
            }
            _ => (WrittenForm::Plain, 0, value),
        };
        let name = unquote(self.source, Span::new(head.start + prefix, head.end));
        // A modifier starts with a dot, and a directive's argument with a colon.
        let ends_name =
            |c| (c == '.' && form != WrittenForm::Quoted) || (c == ':' && form == WrittenForm::Directive);
        let size = name.source_text(self.source).find(ends_name).map_or(name.size(), |at| at as u32);
        Some(WrittenProp { form, name: Span::sized(name.start, size), value })
    }

    fn head_and_value<'n>(
        &self,
        span: Span,
        nodes: &'n [Node],
        in_object: bool,
    ) -> Option<(Span, WrittenValue<'n>)> {
        let first = nodes.first()?;
        let (word, second) = (text(self.source, first), text_at(self.source, nodes, 1));
        let from = |at: u32| &nodes[nodes.partition_point(|node| node.span.start < at)..];
        let after_sign = |rest: &'n [Node]| {
            let (sign, value) = rest.split_first()?;
            Some(WrittenValue::Expression(Span::new(sign.span.end, span.end), value))
        };
        match self.at(first) {
            Some(&PropHead { name, kind, .. }) => match kind {
                PropKind::Computed | PropKind::Method { body: 0, .. } => None,
                PropKind::Value => Some((name, after_sign(from(name.end))?)),
                PropKind::Bare => Some((name, WrittenValue::Shorthand)),
                PropKind::Method { start, .. } => {
                    Some((name, WrittenValue::Method { is_async: start < name.start, nodes: from(name.end) }))
                }
            },
            None if in_object && first.group.is_none() && second == ":" => {
                Some((first.span, after_sign(&nodes[1..])?))
            }
            // The scanner looks for heads only after the usual tags.
            None if is_word(word) && second == "=" => Some((first.span, after_sign(&nodes[1..])?)),
            // A modifier that is still being typed.
            None if is_listener(word) && second == "." => Some((first.span, WrittenValue::NoHandler)),
            None if nodes.len() == 1 && is_word(word) => Some((first.span, WrittenValue::Shorthand)),
            None => None,
        }
    }
}
