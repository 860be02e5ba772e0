//! A list of props becomes an object.
//!
//! ```text
//! (title = t, +dense, ::open, onClick.stop() { })
//! { title: __ovs.value(t), dense: true, open: __ovs.value(open), onClick: () => { } }
//! ```

use ovs_syntax::tree::{Group, GroupKind, Node};
use oxc::span::Span;
use rustc_hash::FxHashMap;

use crate::expression::Mode;
use crate::nodes::{
    camelize, escape_quotes, group_at, is_key, is_name, is_string, kind_at, position, span_of,
};
use crate::prop_list::{Prop, Sort, Value};
use crate::{Projector, Role};

#[derive(Clone, Copy, PartialEq)]
pub enum Owner<'a> {
    Native(&'a str),
    Component,
}

impl Projector<'_> {
    /// Tells the helper which names are given, so that it adds just those that fall through.
    pub(crate) fn prop_names(&mut self, list: Option<&Group>) {
        let Some((items, in_object)) = list.map(|list| self.prop_items(list)) else { return };
        for item in items {
            let (mark, name) = match self.read_prop(item, in_object) {
                Some(prop) if prop.sort == Sort::Plain => ("", prop.name.source_text(self.source)),
                Some(prop) if prop.sort == Sort::Quoted => ("?", prop.name.source_text(self.source)),
                None if in_object => {
                    ("", self.text_at(item.1, usize::from(self.text_at(item.1, 0) == "async")))
                }
                _ => continue,
            };
            self.out.push(&format!(", \"{mark}{}\"", escape_quotes(name)));
        }
    }

    /// An error about the list as a whole, such as a missing prop, lands on `tag`.
    pub(crate) fn props(&mut self, list: Option<&Group>, tag: Span, owner: Owner) {
        let from = self.out.here();
        self.out.push("{");
        if let Some(list) = list {
            self.members(list, owner);
            self.end_of(list, "");
        }
        self.out.push("}");
        self.out.map(from, tag, Role::Ends);
    }

    fn members(&mut self, list: &Group, owner: Owner) {
        let (items, in_object) = self.prop_items(list);
        let props: Vec<_> = items.iter().map(|&item| self.read_prop(item, in_object)).collect();
        // `onKeydown.enter` and `onKeydown.esc` are one member, so the first takes the others' values.
        let mut repeats: FxHashMap<&str, Vec<&Prop>> = FxHashMap::default();
        for prop in props.iter().flatten().filter(|prop| prop.sort == Sort::Plain) {
            let name = prop.name.source_text(self.source);
            if name.starts_with("on") || matches!(name, "class" | "style") {
                repeats.entry(name).or_default().push(prop);
            }
        }
        let is_text = match owner {
            Owner::Native("textarea") => true,
            Owner::Native("input") => props.iter().zip(&items).all(|(prop, item)| {
                prop.as_ref().map_or(item.1.is_empty(), |prop| self.leaves_text_input(prop))
            }),
            _ => false,
        };
        for (prop, &(span, nodes)) in props.iter().zip(&items) {
            let Some(prop) = prop else {
                self.between(span, nodes, |this| this.other_member(nodes, in_object));
                continue;
            };
            self.out.copy(span.start, nodes[0].span.start);
            let same = repeats.get(prop.name.source_text(self.source)).filter(|_| prop.sort == Sort::Plain);
            match (prop.sort, same) {
                (_, Some(same)) if !std::ptr::eq(same[0], prop) => continue,
                (_, Some(same)) => self.member(same, owner),
                (Sort::Directive, _) => self.directive(prop),
                (Sort::Model, _) if owner != Owner::Component => {
                    self.out.push(if is_text { "...__ovs.textModel(" } else { "...__ovs.ignore(" });
                    self.value(prop);
                    self.out.push(")");
                }
                (Sort::Quoted, _) if owner != Owner::Component => {
                    self.out.push("...__ovs.unlisted({");
                    self.member(&[prop], owner);
                    self.out.push("})");
                }
                _ => self.member(&[prop], owner),
            }
            self.out.push(",");
        }
    }

    /// Whether an `input` with this prop still has text or a number for its model.
    fn leaves_text_input(&self, prop: &Prop) -> bool {
        let is_text_type =
            |text: &str| is_string(text) && !text.contains("checkbox") && !text.contains("radio");
        prop.name.source_text(self.source) != "type"
            || matches!(prop.value, Value::Written(_, [only]) if is_text_type(self.text(only)))
    }

    /// A spread, a computed name, an object's method, or something half-typed.
    fn other_member(&mut self, nodes: &[Node], in_object: bool) {
        let from = self.out.here();
        if self.text_at(nodes, 0) == "..." {
            self.out.push("...__ovs.spread(");
            self.expression_from(nodes[0].span.end, &nodes[1..], Mode::Value);
            self.out.push(")");
        } else if in_object {
            self.expression(nodes, Mode::Value);
        } else if nodes[0].group.is_some() && self.text_at(nodes, 1) == "=" {
            self.out.push("...__ovs.ignore(");
            self.expression(&nodes[..1], Mode::Value);
            self.out.push(",");
            self.expression_from(nodes[1].span.end, &nodes[2..], Mode::Value);
            self.out.push(")");
        } else {
            self.out.push("...__ovs.ignore(");
            self.expression(nodes, Mode::Value);
            self.out.push(")");
        }
        self.out.map(from, span_of(nodes), Role::Ends);
        self.out.push(",");
    }

    fn member(&mut self, same: &[&Prop], owner: Owner) {
        let Prop { name, value, .. } = same[0];
        let written = name.source_text(self.source);
        let role = if matches!(value, Value::Shorthand) { Role::ShorthandKey } else { Role::Code };
        let key = if owner == Owner::Component { camelize(written) } else { written.into() };
        if written.is_empty() && same[0].sort == Sort::Model {
            self.out.name("modelValue", Span::new(name.start.saturating_sub(2), name.end), Role::Ends);
        } else if is_key(&key) {
            self.out.name(&key, *name, role);
        } else {
            let from = self.out.here();
            self.out.push("\"");
            self.out.name(&escape_quotes(&key), *name, role);
            self.out.push("\"");
            self.out.map(from, *name, Role::Ends);
        }
        self.out.push(":");
        let Some((last, others)) = same.split_last() else { return };
        for prop in others {
            self.out.push("__ovs.any ? (");
            self.value(prop);
            self.out.push(") : ");
        }
        self.value(last);
    }

    fn value(&mut self, prop: &Prop) {
        let name = prop.name.source_text(self.source);
        let unwraps = name != "ref" || prop.sort == Sort::Model;
        match prop.value {
            Value::Flag(on) => self.out.push(if on { "true" } else { "false" }),
            Value::NoHandler => self.out.push("() => {}"),
            Value::Shorthand => self.unwrapped(unwraps, prop.name, |this| {
                let variable = camelize(name);
                if is_name(&variable) {
                    this.out.name(&variable, prop.name, Role::ShorthandValue);
                } else {
                    this.out.push("__ovs.any");
                }
            }),
            Value::Written(span, nodes) => self.between(span, nodes, |this| {
                let may_be_ref = unwraps && !this.is_never_ref(nodes);
                this.unwrapped(may_be_ref, span_of(nodes), |this| this.expression(nodes, Mode::Value));
            }),
            Value::Method { is_async, nodes } => {
                let Some((body, head)) = nodes.split_last() else { return };
                let from = self.out.here();
                self.out.push(if is_async { "async " } else { "" });
                self.expression(head, Mode::Value);
                self.out.push(" =>");
                self.expression_from(span_of(head).end, std::slice::from_ref(body), Mode::Value);
                self.out.map(from, prop.name, Role::Ends);
            }
        }
    }

    fn unwrapped(&mut self, unwraps: bool, span: Span, write: impl FnOnce(&mut Self)) {
        let from = self.out.here();
        self.out.push(if unwraps { "__ovs.value(" } else { "" });
        write(self);
        if unwraps {
            self.out.push(")");
            self.out.map(from, span, Role::Ends);
        }
    }

    /// Such a value is left bare, which is quicker to check and keeps errors at their exact place.
    fn is_never_ref(&self, nodes: &[Node]) -> bool {
        let first = self.text_at(nodes, 0);
        let is_literal = match group_at(nodes, 0) {
            Some(group) => group.closer != b')',
            None => is_string(first) || !is_name(first),
        };
        (nodes.len() == 1 && is_literal)
            || kind_at(nodes, 0) == Some(GroupKind::Template)
            || matches!(first, "function" | "async")
            || (first == "css" && nodes.len() == 2 && kind_at(nodes, 1) == Some(GroupKind::Css))
            || position(self.source, nodes, "=>").is_some()
            || (position(self.source, nodes, "?").is_none()
                && (first == "!"
                    || nodes
                        .iter()
                        .any(|node| matches!(self.text(node), "===" | "!==" | "+" | "*" | "/" | "-")))
                && !nodes.iter().any(|node| matches!(self.text(node), "&&" | "||" | "??")))
    }

    fn directive(&mut self, prop: &Prop) {
        let variable = camelize(prop.name.source_text(self.source));
        self.out.push("...__ovs.directive(");
        if self.scopes.is_bound(&variable, prop.name.start) {
            self.out.name(&variable, prop.name, Role::Directive);
        } else {
            self.out.push("__ovs.directives.");
            self.out.name(&variable, prop.name, Role::Builtin);
        }
        if !matches!(prop.value, Value::Shorthand) {
            self.out.push(", ");
            self.value(prop);
        }
        self.out.push(")");
    }
}
