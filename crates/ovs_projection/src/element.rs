//! Elements. A body is called on the spot, so what an `if` has narrowed stays narrowed in it.
//!
//! ```text
//! p(id = 'a') { x }       __ovs.tags.p!({ id: 'a' }, ((): any => { x })())
//! Card(id = 'a') { x }    __ovs.element(__ovs.component(Card, "id")({ id: 'a' }), ((): any => { x })())
//! ```

use ovs_syntax::forms::PropKind;
use ovs_syntax::tags;
use ovs_syntax::tree::{Group, GroupKind, Node};
use oxc::span::Span;

use crate::expression::Mode;
use crate::nodes::{
    each_token, follows_dot, group_at, is_capitalised, is_name, is_result, is_string, is_word, items,
    kind_at, span_of,
};
use crate::props::Owner;
use crate::statement::Place;
use crate::{Projector, Role};

const BUILT_IN: [&str; 7] =
    ["BaseTransition", "Fragment", "KeepAlive", "Suspense", "Teleport", "Transition", "TransitionGroup"];

#[derive(Clone, Copy)]
struct Element<'n> {
    tag: &'n [Node],
    props: Option<&'n Group>,
    body: Option<&'n Node>,
}

impl Projector<'_> {
    /// Writes the element that starts at `index`, if one does, and gives how many nodes it took.
    pub(crate) fn element_at(&mut self, nodes: &[Node], index: usize, mode: Mode) -> Option<usize> {
        let (element, taken) = self.call_at(nodes, index)?;
        let is_child = mode.is_child() && is_result(self.source, nodes, index, index + taken);
        if element.body.is_some() || self.needs_no_braces(element, is_child) {
            self.is_component |= is_child && mode == Mode::Root;
            self.element(element);
        } else if is_child && self.may_become_element(element) {
            self.undecided(element, &nodes[index + 1]);
        } else {
            return None;
        }
        Some(taken)
    }

    /// Whether the nodes are one element and nothing else.
    pub(crate) fn is_element(&self, nodes: &[Node]) -> bool {
        self.call_at(nodes, 0).is_some_and(|(element, taken)| {
            taken == nodes.len() && (element.body.is_some() || self.needs_no_braces(element, false))
        })
    }

    /// A possible tag with arguments, a body or both.
    fn call_at<'n>(&self, nodes: &'n [Node], index: usize) -> Option<(Element<'n>, usize)> {
        let first = self.text_at(nodes, index);
        if !is_word(first) && !is_string(first) {
            return None;
        }
        let mut end = index + 1;
        loop {
            match nodes.get(end)?.group.as_deref() {
                Some(group) if group.closer == b']' => {}
                Some(_) => break,
                None if self.text(&nodes[end]) == "." || follows_dot(self.source, nodes, end) => {}
                None => return None,
            }
            end += 1;
        }
        let starts_here = |tag: Span| tag.start == nodes[index].span.start;
        let props = group_at(nodes, end)
            .filter(|group| matches!(group.kind, GroupKind::Arguments(tag) if starts_here(tag)));
        let after = end + usize::from(props.is_some());
        let has_body = matches!(kind_at(nodes, after), Some(GroupKind::Element(tag)) if starts_here(tag));
        let element = Element { tag: &nodes[index..end], props, body: nodes.get(after).filter(|_| has_body) };
        (props.is_some() || has_body).then_some((element, after + usize::from(has_body) - index))
    }

    fn needs_no_braces(&self, Element { tag, props, .. }: Element, is_child: bool) -> bool {
        let nodes = props.map_or(&[][..], |props| &props.nodes);
        let mut heads = nodes.iter().filter_map(|node| self.heads.get(&node.span.start));
        if heads.clone().any(|head| head.forced) {
            return true;
        }
        let name = self.text(&tag[tag.len() - 1]);
        let is_known = tag.len() == 1 && tags::is_known(name);
        is_child
            && ((is_known && !self.scopes.is_bound(name, tag[0].span.start))
                || (tag.len() == 1 && (is_string(name) || self.views.contains(name)))
                || ((is_known || is_capitalised(name)) && heads.any(|head| head.kind == PropKind::Value)))
    }

    /// `Card(ti)` is a call, but most likely on its way to `Card(title = …)`.
    fn may_become_element(&self, Element { tag, props, .. }: Element) -> bool {
        let name = self.text(&tag[0]);
        let is_bare = |item: &&[Node]| item.is_empty() || (item.len() == 1 && is_name(self.text(&item[0])));
        tag.len() == 1
            && is_capitalised(name)
            && self.scopes.is_imported(name)
            && props.is_some_and(|props| items(self.source, &props.nodes).iter().all(is_bare))
    }

    fn undecided(&mut self, Element { tag, props, .. }: Element, arguments: &Node) {
        let Some(props) = props else { return };
        self.out.push(&format!("__ovs.ignore(__ovs.component({})({{", self.text(&tag[0])));
        self.out.name(props.inner.source_text(self.source), props.inner, Role::Alternative);
        self.end_of(props, "}), ");
        self.token(&tag[0]);
        self.group(arguments, props, Mode::Value);
        self.out.push(")");
    }

    fn element(&mut self, element: Element) {
        let name = if element.tag.len() == 1 { self.text(&element.tag[0]) } else { "" };
        if is_word(name) && !tags::is_known(name) {
            self.out.mark_child(element.tag[0].span);
        }
        if tags::is_known(name) || is_string(name) {
            self.native(element, name);
        } else {
            self.component(element, name);
        }
    }

    fn native(&mut self, element: Element, name: &str) {
        let late = element.props.zip(element.body).filter(|(props, body)| self.reads_body(props, body));
        if let Some(body) = late.and_then(|(_, body)| body.group.as_deref()) {
            self.out.push("__ovs.element(((): any => {");
            self.statements(&body.nodes, body.inner, Place::BODY, None);
            self.end_of(body, ";");
        }
        let tag = element.tag[0].span;
        if is_string(name) {
            self.out.push("__ovs.custom(");
        } else {
            self.out.push("__ovs.tags.");
            self.out.name(name, tag, Role::Builtin);
            self.out.push("!(");
        }
        self.props(element.props, tag, Owner::Native(name));
        if late.is_some() {
            self.out.push(")})()");
        } else {
            self.body(element.body);
        }
        self.out.push(")");
    }

    fn reads_body(&self, props: &Group, body: &Node) -> bool {
        let mut reads = false;
        let mut check = |nodes: &[Node], index: usize| {
            // `user-name` and `::open` read a variable too.
            let written = self.text(&nodes[index]).trim_start_matches(':');
            let name = written.split('.').next().unwrap_or_default();
            let is_key =
                self.text_at(nodes, index + 1) == "=" && self.heads.contains_key(&nodes[index].span.start);
            reads |= !is_key
                && !follows_dot(self.source, nodes, index)
                && self.scopes.is_declared_in(name, body.span);
        };
        each_token(&props.nodes, &mut check);
        reads
            || props.nodes.iter().filter_map(|node| self.heads.get(&node.span.start)).any(|head| {
                let name = crate::nodes::camelize(head.name.source_text(self.source).trim_start_matches(':'));
                head.kind == PropKind::Bare && self.scopes.is_declared_in(&name, body.span)
            })
    }

    fn body(&mut self, body: Option<&Node>) {
        if let Some(body) = body {
            self.out.push(", ((): any => ");
            self.block(body, Place::BODY);
            self.out.push(")()");
        }
    }

    fn component(&mut self, element: Element, name: &str) {
        self.out.push("__ovs.element(");
        match element.body.filter(|body| body.group.as_ref().is_some_and(|body| self.has_slots(&body.nodes)))
        {
            Some(body) => {
                let id = self.fresh_id();
                self.out.push(&format!("((): any => {{const __ovs{id} = __ovs.slots("));
                self.instance(element, name);
                self.out.push(");");
                self.block(body, Place { slots: Some(id), ..Place::BODY });
                self.out.push("})()");
            }
            None => {
                self.instance(element, name);
                self.body(element.body);
            }
        }
        self.out.push(")");
    }

    fn instance(&mut self, element: Element, name: &str) {
        let tag = span_of(element.tag);
        self.out.push("__ovs.component(");
        if name.is_empty() || name == "this" || self.scopes.is_bound(name, tag.start) {
            self.expression(element.tag, Mode::Value);
        } else {
            self.unbound_tag(name, tag);
        }
        self.prop_names(element.props);
        self.out.push(")(");
        self.props(element.props, tag, Owner::Component);
        self.out.push(")");
    }

    /// It may be registered globally, or still be being typed; the compiler reports a lower-case one.
    fn unbound_tag(&mut self, name: &str, tag: Span) {
        let from = self.out.here();
        self.out.push("(");
        if !BUILT_IN.contains(&name) {
            self.out.push("void ");
            self.out.name(name, tag, Role::Unresolved);
            self.out.push(", ");
        }
        self.out.push("__ovs.components.");
        self.out.name(name, tag, Role::Builtin);
        self.out.push(")");
        self.out.map(from, tag, Role::Ends);
    }
}
