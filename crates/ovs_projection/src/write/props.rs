//! A list of props becomes an object.
//!
//! ```text
//! (title = t, +dense, ::open, onClick.stop() { })
//! { title: __ovs.value(t), dense: true, open: __ovs.value(open), onClick: () => { } }
//! ```

use ovs_syntax::names::is_listener;
use oxc::span::Span;
use rustc_hash::FxHashMap;

use super::context::UsedAs;
use super::projector::Projector;
use crate::output::Role;
use crate::read::props::{PropList, PropListItem, WrittenForm, WrittenProp, WrittenValue};
use crate::read::tokens::{Group, Node, camelize, escape_quotes, is_key, is_string, span_of};

#[derive(Clone, Copy, PartialEq)]
pub enum PropReceiver<'a> {
    Native(&'a str),
    Component,
}

impl Projector<'_> {
    /// Tells the helper which names are given, so that it adds just those that fall through.
    pub(super) fn prop_names(&mut self, list: Option<&Group>) {
        let Some(PropList { items, is_object }) = list.map(|list| self.file.props.read(list)) else { return };
        for PropListItem { nodes, prop, .. } in items {
            let (mark, name) = match prop {
                Some(prop) if prop.form == WrittenForm::Plain => ("", prop.name.source_text(self.source)),
                Some(prop) if prop.form == WrittenForm::Quoted => ("?", prop.name.source_text(self.source)),
                // An object's method.
                None if is_object => {
                    ("", self.text_at(nodes, usize::from(self.text_at(nodes, 0) == "async")))
                }
                _ => continue,
            };
            self.out.push(&format!(", \"{mark}{}\"", escape_quotes(name)));
        }
    }

    /// An error about the list as a whole, such as a missing prop, lands on `tag`.
    pub(super) fn props(&mut self, list: Option<&Group>, tag: Span, receiver: PropReceiver) {
        let from = self.out.here();
        self.out.push("{");
        if let Some(list) = list {
            self.members(list, receiver);
            self.end_of(list, "");
        }
        self.out.push("}");
        self.out.map(from, tag, Role::Ends);
    }

    fn members(&mut self, list: &Group, receiver: PropReceiver) {
        let PropList { items, is_object } = self.file.props.read(list);
        // `onKeydown.enter` and `onKeydown.esc` are one member, so the first takes the others' values.
        let mut repeats: FxHashMap<&str, Vec<&WrittenProp>> = FxHashMap::default();
        for prop in items.iter().flat_map(|item| &item.prop).filter(|prop| prop.form == WrittenForm::Plain) {
            let name = prop.name.source_text(self.source);
            if is_listener(name) || matches!(name, "class" | "style") {
                repeats.entry(name).or_default().push(prop);
            }
        }
        let is_text = match receiver {
            PropReceiver::Native("textarea") => true,
            PropReceiver::Native("input") => items.iter().all(|item| {
                item.prop.as_ref().map_or(item.nodes.is_empty(), |prop| self.leaves_text_input(prop))
            }),
            _ => false,
        };
        for &PropListItem { span, nodes, ref prop } in &items {
            let Some(prop) = prop else {
                self.between(span, nodes, |this| this.other_member(nodes, is_object));
                continue;
            };
            self.out.copy(span.start, nodes[0].span.start);
            let same =
                repeats.get(prop.name.source_text(self.source)).filter(|_| prop.form == WrittenForm::Plain);
            match (prop.form, same) {
                (_, Some(same)) if !std::ptr::eq(same[0], prop) => continue,
                (_, Some(same)) => self.member(same, receiver),
                (WrittenForm::Directive, _) => self.directive(prop),
                (WrittenForm::Model, _) if receiver != PropReceiver::Component => {
                    self.out.push(if is_text { "...__ovs.textModel(" } else { "...__ovs.ignore(" });
                    self.prop_value(prop);
                    self.out.push(")");
                }
                (WrittenForm::Quoted, _) if receiver != PropReceiver::Component => {
                    self.out.push("...__ovs.unlisted({");
                    self.member(&[prop], receiver);
                    self.out.push("})");
                }
                _ => self.member(&[prop], receiver),
            }
            self.out.push(",");
        }
    }

    /// Whether an `input` with this prop still has text or a number for its model.
    fn leaves_text_input(&self, prop: &WrittenProp) -> bool {
        let is_text_type =
            |text: &str| is_string(text) && !text.contains("checkbox") && !text.contains("radio");
        prop.name.source_text(self.source) != "type"
            || matches!(prop.value, WrittenValue::Expression(_, [only]) if is_text_type(self.text(only)))
    }

    /// A spread, a computed name, an object's method, or something half-typed.
    fn other_member(&mut self, nodes: &[Node], in_object: bool) {
        let from = self.out.here();
        if self.text_at(nodes, 0) == "..." {
            self.out.push("...__ovs.spread(");
            self.expression_from(nodes[0].span.end, &nodes[1..], UsedAs::Value);
            self.out.push(")");
        } else if in_object {
            self.expression(nodes, UsedAs::Value);
        } else if nodes[0].group.is_some() && self.text_at(nodes, 1) == "=" {
            self.out.push("...__ovs.ignore(");
            self.expression(&nodes[..1], UsedAs::Value);
            self.out.push(",");
            self.expression_from(nodes[1].span.end, &nodes[2..], UsedAs::Value);
            self.out.push(")");
        } else {
            self.out.push("...__ovs.ignore(");
            self.expression(nodes, UsedAs::Value);
            self.out.push(")");
        }
        self.out.map(from, span_of(nodes), Role::Ends);
        self.out.push(",");
    }

    /// One member, for all the props that have its name.
    fn member(&mut self, same: &[&WrittenProp], receiver: PropReceiver) {
        let WrittenProp { name, value, .. } = same[0];
        let written = name.source_text(self.source);
        let role = if matches!(value, WrittenValue::Shorthand) { Role::ShorthandKey } else { Role::Code };
        let key = if receiver == PropReceiver::Component { camelize(written) } else { written.into() };
        if written.is_empty() && same[0].form == WrittenForm::Model {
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
            self.prop_value(prop);
            self.out.push(") : ");
        }
        self.prop_value(last);
    }

    fn directive(&mut self, prop: &WrittenProp) {
        let variable = camelize(prop.name.source_text(self.source));
        self.out.push("...__ovs.directive(");
        if self.meaning.is_variable(&variable, prop.name.start) {
            self.out.name(&variable, prop.name, Role::Directive);
        } else {
            self.out.push("__ovs.directives.");
            self.out.name(&variable, prop.name, Role::Builtin);
        }
        if !matches!(prop.value, WrittenValue::Shorthand) {
            self.out.push(", ");
            self.prop_value(prop);
        }
        self.out.push(")");
    }
}
