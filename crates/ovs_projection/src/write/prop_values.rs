//! A prop's value, with refs unwrapped where the compiled code unwraps them.
//!
//! ```text
//! title = name                 title: __ovs.value(name)
//! user                         user: __ovs.narrowed(user, user.value)
//! style = { color, top: y }    style: { ...__ovs.spread({ color }), top: __ovs.value(y) }
//! onClick() { }                onClick: () => { }
//! ```

use oxc::span::Span;

use super::context::UsedAs;
use super::projector::Projector;
use crate::output::Role;
use crate::read::props::{WrittenForm, WrittenProp, WrittenValue};
use crate::read::tokens::{
    Group, GroupKind, Node, camelize, group_at, is_name, is_result, is_string, items_with_spans, kind_at,
    position, span_of,
};

impl Projector<'_> {
    pub(super) fn prop_value(&mut self, prop: &WrittenProp) {
        let name = prop.name.source_text(self.source);
        let keeps_ref = name == "ref" && prop.form != WrittenForm::Model;
        let unwraps_members = matches!(name, "class" | "style") && prop.form != WrittenForm::Model;
        match prop.value {
            WrittenValue::Flag(on) => self.out.push(if on { "true" } else { "false" }),
            WrittenValue::NoHandler => self.out.push("() => {}"),
            WrittenValue::Shorthand => {
                let variable = camelize(name);
                let write = |this: &mut Self| this.out.name(&variable, prop.name, Role::ShorthandValue);
                if !is_name(&variable) {
                    self.out.push("__ovs.any");
                } else if keeps_ref {
                    write(self);
                } else {
                    let path = self.read_as_refs.contains(&*variable).then_some(&*variable);
                    self.unwrapped(prop.name, path, write);
                }
            }
            WrittenValue::Expression(span, nodes) => self.between(span, nodes, |this| {
                if keeps_ref {
                    this.expression(nodes, UsedAs::Value);
                } else {
                    this.unwrapped_expression(nodes, unwraps_members);
                }
            }),
            WrittenValue::Method { is_async, nodes } => {
                let Some((body, head)) = nodes.split_last() else { return };
                let from = self.out.here();
                self.out.push(if is_async { "async " } else { "" });
                self.expression(head, UsedAs::Value);
                self.out.push(" =>");
                self.expression_from(span_of(head).end, std::slice::from_ref(body), UsedAs::Value);
                self.out.map(from, prop.name, Role::Ends);
            }
        }
    }

    /// `unwraps_members` reaches into object and array literals too.
    fn unwrapped_expression(&mut self, nodes: &[Node], unwraps_members: bool) {
        let write = |this: &mut Self| {
            if unwraps_members {
                this.with_unwrapped_literals(nodes)
            } else {
                this.expression(nodes, UsedAs::Value)
            }
        };
        if self.is_never_ref(nodes) {
            write(self);
        } else {
            self.unwrapped(span_of(nodes), self.narrowable_path(nodes).as_deref(), write);
        }
    }

    /// TypeScript narrows `user.value`, not `user`. Where `path` may have been narrowed, it is read again,
    /// without a mapping, so that nothing is reported if it is no ref.
    fn unwrapped(&mut self, span: Span, path: Option<&str>, write: impl FnOnce(&mut Self)) {
        let from = self.out.here();
        self.out.push(if path.is_some() { "__ovs.narrowed(" } else { "__ovs.value(" });
        write(self);
        if let Some(path) = path {
            self.out.push(&format!(", {path}.value"));
        }
        self.out.push(")");
        self.out.map(from, span, Role::Ends);
    }

    /// The text of `store.user`, if the file reads a `user.value`.
    fn narrowable_path(&self, nodes: &[Node]) -> Option<String> {
        let is_path = nodes.iter().enumerate().all(|(index, node)| match self.text(node) {
            word if index % 2 == 0 => is_name(word),
            dot => matches!(dot, "." | "?."),
        });
        (is_path && self.read_as_refs.contains(self.text(nodes.last()?)))
            .then(|| nodes.iter().map(|node| self.text(node)).collect())
    }

    /// Writes an expression, and unwraps the members of each literal that can be its value.
    fn with_unwrapped_literals(&mut self, nodes: &[Node]) {
        let is_literal = |index: usize| {
            group_at(nodes, index)
                .is_some_and(|group| group.kind == GroupKind::Object || group.closer == b']')
                && is_result(self.source, nodes, index, index + 1)
        };
        let literals: Vec<_> = (0..nodes.len()).filter(|&index| is_literal(index)).collect();
        let (mut next, mut cursor) = (0, span_of(nodes).start);
        for index in literals {
            let Some(literal) = group_at(nodes, index) else { continue };
            self.between(Span::new(cursor, literal.inner.start), &nodes[next..index], |this| {
                this.expression(&nodes[next..index], UsedAs::Value);
            });
            self.unwrapped_members(literal);
            self.closer(literal);
            (next, cursor) = (index + 1, nodes[index].span.end);
        }
        self.expression_from(cursor, &nodes[next..], UsedAs::Value);
    }

    fn unwrapped_members(&mut self, literal: &Group) {
        for (span, member) in items_with_spans(self.source, literal) {
            self.between(span, member, |this| match member {
                _ if this.text(&member[0]) == "..." => this.expression(member, UsedAs::Value),
                _ if literal.closer == b']' => this.unwrapped_expression(member, true),
                [_, colon, value @ ..] if this.text(colon) == ":" && !value.is_empty() => {
                    this.expression(&member[..2], UsedAs::Value);
                    this.out.copy(colon.span.end, value[0].span.start);
                    this.unwrapped_expression(value, true);
                }
                // It stays a shorthand, which TypeScript knows how to rename. Any other name is being typed.
                [name] if this.meaning.is_variable(this.text(name), name.span.start) => {
                    let from = this.out.here();
                    this.out.push("...__ovs.spread({");
                    this.token(name);
                    this.out.push("})");
                    this.out.map(from, name.span, Role::Ends);
                }
                _ => this.expression(member, UsedAs::Value),
            });
            let is_last = span.end == literal.inner.end;
            self.out.copy(span.end, span.end + u32::from(!is_last));
        }
    }

    /// Such a value is left bare, which is quicker to check and keeps errors at their exact place.
    fn is_never_ref(&self, nodes: &[Node]) -> bool {
        let has_any = |tokens: &[&str]| nodes.iter().any(|node| tokens.contains(&self.text(node)));
        let first = self.text_at(nodes, 0);
        let is_literal = match nodes {
            [Node { group: Some(group), .. }] => group.closer != b')',
            [_] => is_string(first) || !is_name(first),
            [_, _] if kind_at(nodes, 1) == Some(GroupKind::Css) => true,
            _ => kind_at(nodes, 0) == Some(GroupKind::Template),
        };
        let is_function =
            matches!(first, "function" | "async") || position(self.source, nodes, "=>").is_some();
        let is_operation = first == "!" || has_any(&["===", "!==", "+", "*", "/", "-"]);
        is_literal || is_function || (is_operation && !has_any(&["?", "&&", "||", "??"]))
    }
}
