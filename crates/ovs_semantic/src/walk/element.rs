//! An element: its tag, and the order in which its parts are walked.

use ovs_syntax::names::{BuiltIn, is_tag};
use ovs_syntax::nodes::{self, ElementBody};
use ovs_syntax::problem;
use ovs_syntax::text::is_capitalised;
use oxc::ast::ast::{Expression, IdentifierReference};
use oxc::ast_visit::VisitJs;
use oxc::span::{GetSpan, Span};

use super::trackers::{Context, StateOwner};
use super::walker::Walker;
use crate::decisions::{Body, Content, Element, ElementId, ElementUsage, Holds, Section, Tag};
use crate::errors;
use crate::scopes::{BodyReader, PropListScope};

/// A server writes the name into its HTML as it is.
fn is_valid_tag_name(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|it| it.is_alphanumeric() || matches!(it, '-' | '_' | '.' | ':'))
}

impl<'a> Walker<'a> {
    /// An element whose value the user's code gets.
    pub fn element_value(&mut self, node: &nodes::Element<'a>) {
        self.check_nameless_view(node);
        let (instance_needs, awaits) = (self.met.instance_needs, self.met.awaits);
        // No render would build it again, so it has to update by itself.
        let is_live = matches!(self.context.section, Section::Module | Section::Setup);
        let id = self.element(node, ElementUsage::Value, is_live);
        // One that awaits cannot be wrapped in a function.
        if self.context.section == Section::Function && self.met.awaits == awaits {
            let component = self.scopes.component();
            let is_styled = component.is_some_and(|id| self.decisions.components[id].has_scoped_style);
            if is_styled || self.met.instance_needs > instance_needs {
                self.decisions.elements[id].usage = ElementUsage::ValueNeedingInstance(component);
            }
        }
    }

    pub fn element(&mut self, node: &nodes::Element<'a>, usage: ElementUsage, is_live: bool) -> ElementId {
        self.forms_read.element(node);
        let first_use = self.decisions.uses.len();
        let ((mut element, state), dependence) =
            self.measure(|this| this.without_copying(|this| this.element_parts(node, usage, is_live)));
        let id = self.decisions.elements.len();
        if (is_live || state.kind.is_some()) && !self.hand_state_to_slot(&element, id, &state, first_use) {
            element.own_render =
                Some(self.own_render(node.span, first_use, dependence, state.kind.is_some()));
        }
        self.decisions.elements.push(element);
        id
    }

    fn element_parts(
        &mut self,
        node: &nodes::Element<'a>,
        usage: ElementUsage,
        is_live: bool,
    ) -> (Element<'a>, StateOwner<'a>) {
        let (name, tag) = self.tag(node);
        // The body comes first, as the props may read its variables.
        let (content, mut state) = self.content(node, tag);
        let mut element = Element {
            span: node.span,
            name,
            tag_span: node.tag.span(),
            tag_may_change: tag == Tag::Dynamic && !self.is_imported(node.tag),
            tag,
            key: None,
            props: Vec::with_capacity(node.props.len()),
            has_repeated_prop: false,
            directives: Vec::new(),
            content,
            props_read_body: false,
            props_copy_from_body: false,
            own_render: None,
            usage,
        };
        let own_state = (is_live || state.kind.is_some()).then_some(&mut state);
        match node.body {
            ElementBody::Statements { span, scope, .. }
                if !self.tree.scoping.get_bindings(scope).is_empty() =>
            {
                let reader =
                    if tag == Tag::Native { BodyReader::NativeProp } else { BodyReader::ComponentProp };
                let props = Span::new(node.span.start, span.start);
                self.props_beside_body(
                    node,
                    &mut element,
                    PropListScope { body: scope, props, reader },
                    own_state,
                );
            }
            _ => self.props(node.props, &mut element, false, own_state),
        }
        (element, state)
    }

    /// The props of an element whose body declares variables.
    fn props_beside_body(
        &mut self,
        node: &nodes::Element<'a>,
        element: &mut Element<'a>,
        list: PropListScope,
        own_state: Option<&mut StateOwner<'a>>,
    ) {
        let (body, awaits, first_use) = (list.body, self.met.awaits, self.decisions.uses.len());
        let first_copy = self.decisions.copied_constants.len();
        self.scopes.prop_lists.push(list);
        self.props(node.props, element, true, own_state);
        self.scopes.prop_lists.pop();
        let mut symbols = self.decisions.uses[first_use..].iter().filter_map(|it| it.symbol);
        let mut copied = self.decisions.copied_constants[first_copy..].iter().map(|(_, symbol)| *symbol);
        let is_of_body = |symbol| self.tree.scoping.symbol_scope_id(symbol) == body;
        element.props_read_body = symbols.any(is_of_body);
        element.props_copy_from_body = copied.any(is_of_body);
        if element.props_read_body && self.met.awaits > awaits {
            self.error(errors::await_in_body(node.span.start, "await"));
        }
    }

    /// Also gives the element's state. That of a slot is the slot's own.
    fn content(&mut self, node: &nodes::Element<'a>, tag: Tag) -> (Content<'a>, StateOwner<'a>) {
        let (is_native, is_keep_alive) = (tag == Tag::Native, tag == Tag::BuiltIn(BuiltIn::KeepAlive));
        let mut content = match is_native {
            true => Content::Children(Body::Statements(&[])),
            false => Content::Slots { statements: Vec::new(), is_stable: true },
        };
        let in_element = self.context.in_element || tag != Tag::BuiltIn(BuiltIn::Transition);
        let context = Context { in_element, ..self.body_context(node.span.start) };
        let state = match node.body {
            ElementBody::Absent => {
                if let Some(brace) = self.tree.brace_after(node) {
                    self.error(problem::brace_on_next_line(self.tree.code(), brace));
                }
                StateOwner::default()
            }
            ElementBody::Expression(None) => StateOwner::default(),
            ElementBody::Expression(Some(value)) => self.body(context, |this| {
                this.state.owner.is_keep_alive = is_keep_alive;
                content = if is_native {
                    this.body_expression(value);
                    Content::Children(Body::Expression(value))
                } else {
                    this.expression_slot(value)
                };
            }),
            ElementBody::Statements { span, scope, statements } => self.body(context, |this| {
                this.state.owner.is_keep_alive = is_keep_alive;
                content = this.in_scope(scope, |this| {
                    if !is_native {
                        return this.slots(statements, span);
                    }
                    this.body_statements(statements);
                    Content::Children(Body::Statements(statements))
                });
            }),
        };
        (content, state)
    }

    fn tag(&mut self, node: &nodes::Element<'a>) -> (&'a str, Tag) {
        let tag = node.tag;
        match tag {
            Expression::Identifier(it) if is_tag(&it.name) => {
                self.note_subtraction(it.span);
                (it.name.as_str(), Tag::Native)
            }
            Expression::Identifier(it) if self.scopes.is_free(it) => {
                (it.name.as_str(), self.unbound_tag(it, node))
            }
            Expression::StringLiteral(it) => {
                if !is_valid_tag_name(&it.value) {
                    self.error(errors::bad_tag_name(it.span.start));
                }
                (it.value.as_str(), Tag::Native)
            }
            _ => {
                self.visit_expression(tag);
                let symbol = tag.get_identifier_reference().filter(|_| tag.is_identifier_reference());
                let symbol = symbol.and_then(|name| self.scopes.symbol(name));
                let is_component =
                    symbol.is_some_and(|symbol| self.scopes.symbols.is_surely_component(symbol));
                (self.tree.text(tag.span()), if is_component { Tag::Component } else { Tag::Dynamic })
            }
        }
    }

    /// `Card` or `ui.Card`, from an import.
    fn is_imported(&self, tag: &Expression<'a>) -> bool {
        match tag {
            Expression::Identifier(name) => matches!(self.scopes.holds(name), Some(Holds::Import { .. })),
            _ => tag.as_member_expression().is_some_and(|member| self.is_imported(member.object())),
        }
    }

    fn unbound_tag(&mut self, tag: &IdentifierReference<'a>, node: &nodes::Element<'a>) -> Tag {
        let name = tag.name.as_str();
        if let Some(built_in) = BuiltIn::from_name(name) {
            return Tag::BuiltIn(built_in);
        }
        if is_capitalised(name) {
            self.met.instance_needs += 1;
            return Tag::Registered;
        }
        if !self.has_too_many_errors() {
            self.unknown_tag(name, node);
        }
        Tag::Native
    }

    /// `export default view (props) { }` would be SVG's `view` element.
    pub fn check_nameless_view(&mut self, node: &nodes::Element<'a>) {
        let is_parameter = |argument| match self.tree.prop(argument) {
            nodes::Prop::Named(prop) => prop.value.is_some_and(|value| value.span() == prop.span),
            prop => matches!(prop, nodes::Prop::Object(_)),
        };
        if node.tag.is_specific_id("view") && node.props.len() < 2 && node.props.iter().all(is_parameter) {
            self.error(errors::view_without_name(node.span.start));
        }
    }
}
