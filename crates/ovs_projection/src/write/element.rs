//! Elements. A body is called on the spot, so what an `if` has narrowed stays narrowed in it.
//!
//! ```text
//! p(id = 'a') { x }       __ovs.tags.p!({ id: 'a' }, ((): any => { x })())
//! Card(id = 'a') { x }    __ovs.element(__ovs.component(Card, "id")({ id: 'a' }), ((): any => { x })())
//! export default p { }    export default __ovs.exported(__ovs.tags.p!({}, …))
//! ```

use ovs_semantic::TagKind;
use ovs_syntax::names;
use oxc::span::Span;

use super::context::{BlockContext, UsedAs};
use super::projector::Projector;
use super::props::PropReceiver;
use crate::meaning::ElementMeaning;
use crate::output::Role;
use crate::read::calls::TagCall;
use crate::read::tokens::{
    Group, Node, is_capitalised, is_name, is_result, is_string, is_word, items, span_of,
};

impl Projector<'_> {
    /// Writes the element that starts at `index`, if one does, and gives how many nodes it took.
    pub(super) fn element_at(&mut self, nodes: &[Node], index: usize, used_as: UsedAs) -> Option<usize> {
        let usual = TagCall::at(self.source, nodes, index);
        let call = match self.meaning.tag_end(&nodes[index]) {
            Some(end) if usual.is_none_or(|call| span_of(call.tag).end != end) => {
                TagCall::with_tag_until(self.source, nodes, index, end).or(usual)?
            }
            _ => usual?,
        };
        let is_child = used_as == UsedAs::Child && is_result(self.source, nodes, index, index + call.length);
        if let Some(element) = self.meaning.element(call, is_child) {
            let is_exported = self.meaning.is_exported_element(&call.tag[0]);
            self.out.push(if is_exported { " __ovs.exported(" } else { "" });
            self.element(call, element);
            self.out.push(if is_exported { ")" } else { "" });
        } else {
            let props = call.props.filter(|props| is_child && self.may_become_element(call, props))?;
            self.call_with_prop_completions(&call.tag[0], &nodes[index + 1], props);
        }
        Some(call.length)
    }

    /// `Card(ti)` is a call, but most likely on its way to `Card(title = …)`.
    fn may_become_element(&self, call: TagCall, props: &Group) -> bool {
        let name = call.name(self.source);
        let is_bare = |item: &&[Node]| item.is_empty() || (item.len() == 1 && is_name(self.text(&item[0])));
        is_capitalised(name)
            && self.file.scopes.is_imported(name)
            && items(self.source, &props.nodes).iter().all(is_bare)
    }

    /// The call is checked as it is written, and a copy of it as an element offers the props' names.
    fn call_with_prop_completions(&mut self, callee: &Node, arguments: &Node, list: &Group) {
        self.out.push(&format!("__ovs.ignore(__ovs.component({})({{", self.text(callee)));
        self.out.name(list.inner.source_text(self.source), list.inner, Role::Alternative);
        self.end_of(list, "}), ");
        self.token(callee);
        self.group(arguments, list, UsedAs::Value);
        self.out.push(")");
    }

    fn element(&mut self, call: TagCall, element: ElementMeaning) {
        let name = call.name(self.source);
        if is_word(name) && !names::is_tag(name) {
            self.out.mark_child(call.tag[0].span);
        }
        self.note_template_ref(call, element.tag);
        if element.tag == TagKind::Native {
            self.native(call, element.props_read_body);
        } else {
            self.component(call, element.tag);
        }
    }

    /// Props that use the body's variables are written inside the body, after its statements.
    fn native(&mut self, call: TagCall, props_read_body: bool) {
        let body_first = call.body.and_then(|body| body.group.as_deref()).filter(|_| props_read_body);
        if let Some(body) = body_first {
            self.out.push("__ovs.element(((): any => {");
            self.statements(&body.nodes, body.inner, BlockContext::BODY, None);
            self.end_of(body, ";");
        }
        let (name, tag) = (call.name(self.source), call.tag[0].span);
        if is_string(name) {
            self.out.push("__ovs.custom(");
        } else {
            self.out.push("__ovs.tags.");
            self.out.name(name, tag, Role::Builtin);
            self.out.push("!(");
        }
        self.props(call.props, tag, PropReceiver::Native(name));
        if body_first.is_some() {
            self.out.push(")})()");
        } else {
            self.body(call.body);
        }
        self.out.push(")");
    }

    fn body(&mut self, body: Option<&Node>) {
        if let Some(body) = body {
            self.out.push(", ((): any => ");
            self.block(body, BlockContext::BODY);
            self.out.push(")()");
        }
    }

    fn component(&mut self, call: TagCall, tag: TagKind) {
        self.out.push("__ovs.element(");
        let has_slots = |body: &&Node| body.group.as_ref().is_some_and(|body| self.has_slots(&body.nodes));
        if let Some(body) = call.body.filter(has_slots) {
            let id = self.fresh_id();
            self.out.push(&format!("((): any => {{const __ovs{id} = __ovs.slots("));
            self.instance(call, tag);
            self.out.push(");");
            self.block(body, BlockContext { slots: Some(id), ..BlockContext::BODY });
            self.out.push("})()");
        } else {
            self.instance(call, tag);
            self.body(call.body);
        }
        self.out.push(")");
    }

    fn instance(&mut self, call: TagCall, tag: TagKind) {
        let span = span_of(call.tag);
        self.out.push("__ovs.component(");
        if tag == TagKind::Expression {
            self.expression(call.tag, UsedAs::Value);
        } else {
            self.unbound_tag(span, tag);
        }
        self.expression(call.type_arguments, UsedAs::Value);
        self.prop_names(call.props);
        self.out.push(")(");
        self.props(call.props, span, PropReceiver::Component);
        self.out.push(")");
    }

    fn unbound_tag(&mut self, span: Span, tag: TagKind) {
        let (from, name) = (self.out.here(), span.source_text(self.source));
        self.out.push("(");
        // The name may only be half of a variable's, so it completes as one too.
        if tag == TagKind::Registered {
            self.out.push("void ");
            self.out.name(name, span, Role::Unresolved);
            self.out.push(", ");
        }
        self.out.push("__ovs.components.");
        self.out.name(name, span, Role::Builtin);
        self.out.push(")");
        self.out.map(from, span, Role::Ends);
    }
}
