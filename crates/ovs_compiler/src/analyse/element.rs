//! An element: its tag, and the order in which its parts are walked.

use ovs_syntax::{problem, tags, text};
use oxc::ast::ast::*;
use oxc::ast_visit::Visit;
use oxc::span::{GetSpan, Span};

use super::form::{Braces, Form, is_capitalised};
use super::names::{Binding, Role, Seen, Sight};
use super::{Analyser, Context, Place};
use crate::arrange::keys::Keys;
use crate::arrange::layout;
use crate::diagnostics::errors;
use crate::plan::*;

fn built_in(name: &str) -> Option<BuiltIn> {
    Some(match name {
        "Fragment" => BuiltIn::Fragment,
        "KeepAlive" => BuiltIn::KeepAlive,
        "Suspense" => BuiltIn::Suspense,
        "Teleport" => BuiltIn::Teleport,
        "Transition" => BuiltIn::Transition,
        "TransitionGroup" => BuiltIn::TransitionGroup,
        _ => return None,
    })
}

/// A server writes the name into its HTML as it is.
fn is_tag_name(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|it| it.is_alphanumeric() || matches!(it, '-' | '_' | '.' | ':'))
}

impl<'a> Analyser<'a> {
    /// An element whose value the user's code gets.
    pub(super) fn element_value(&mut self, form: &Form<'_, 'a>) {
        self.check_view_element(form);
        let (context_uses, awaits) = (self.context_uses, self.awaits);
        let mut element = self.element(form, matches!(self.cx.place, Place::Module | Place::Setup));
        if self.cx.place == Place::Function && self.awaits == awaits {
            let component = self.open.last().map(|open| &mut self.plan.components[open.index]);
            element.in_context = self.context_uses > context_uses
                || component.as_ref().is_some_and(|it| it.contract.scope_id.is_some());
            if let (Some(component), true) = (component, element.in_context) {
                component.needs.instance = true;
            }
        }
        self.edit(form.span, EditKind::Element(element));
    }

    pub(super) fn element(&mut self, form: &Form<'_, 'a>, live: bool) -> Box<Element<'a>> {
        let cx = Context { copies: false, ..self.cx };
        self.with(cx, |this| this.element_parts(form, live))
    }

    fn element_parts(&mut self, form: &Form<'_, 'a>, live: bool) -> Box<Element<'a>> {
        let uses = self.uses.len();
        let (name, tag) = self.tag(form.tag);
        let mut element = Box::new(Element {
            name,
            at: form.span.start,
            tag,
            key: None,
            props: Vec::new(),
            merged: false,
            directives: Vec::new(),
            content: Content::Body(Body::empty()),
            props_last: false,
            scope: None,
            in_context: false,
            hints: Hints::default(),
        });
        let outer = std::mem::take(&mut self.owner);
        self.content(form, &mut element);
        let own = std::mem::replace(&mut self.owner, outer);
        let scoped = live || own.stateful;

        let (props, scope) = match form.body {
            Braces::Long(body) => (Span::new(form.span.start, body.span.start), Some(body.scope_id())),
            _ => (form.span, None),
        };
        let scope = scope.filter(|it| !self.scoping.get_bindings(*it).is_empty());
        let sight = if element.is_native() { Sight::Native } else { Sight::Component };
        self.seen.extend(scope.map(|scope| Seen { scope, props, sight }));
        let (awaits, first_use) = (self.awaits, self.uses.len());
        self.props(form.arguments, &mut element, scope.is_some(), scoped);
        if let Some(scope) = scope {
            self.seen.pop();
            let mut symbols = self.uses[first_use..].iter().filter_map(|found| found.symbol);
            element.props_last = symbols.any(|symbol| self.scoping.symbol_scope_id(symbol) == scope);
        }
        if self.awaits > awaits && element.props_last {
            self.error(errors::await_in_body(element.at, "await"));
        }
        if scoped {
            element.scope = Some(self.scope_of(form.span, uses));
        }
        if name == "Transition" {
            persist_if_shown(&mut element);
        }
        element
    }

    fn content(&mut self, form: &Form<'_, 'a>, element: &mut Element<'a>) {
        let is_native = element.is_native();
        let cx = self.body_context(form.span.start);
        element.content = match form.body {
            Braces::Long(body) => {
                self.markers.push(body.span.start);
                let statements = body.get_function_body().map_or(&[][..], |body| &body.statements);
                self.in_scope(body.scope_id(), |this| {
                    this.with(cx, |this| match is_native {
                        true => native_content(this.body(|this, items| this.items(statements, items))),
                        false => this.slots(statements, body.span),
                    })
                })
            }
            Braces::Short(value) => {
                self.markers.push(form.span.end - 1);
                self.with(cx, |this| match value {
                    Some(value) if is_native => native_content(this.short_body(value)),
                    Some(value) => this.short_slot(value),
                    None => no_content(is_native),
                })
            }
            Braces::None => {
                let next = text::skip_trivia(&self.marked.text, form.span.end as usize).0;
                if text::byte_at(&self.marked.text, next) == b'{' {
                    self.error(problem::brace_on_next_line(next as u32));
                }
                no_content(is_native)
            }
        };
    }

    fn tag(&mut self, tag: &Expression<'a>) -> (&'a str, Tag) {
        match tag {
            Expression::Identifier(it) if tags::is_known(&it.name) => (it.name.as_str(), Tag::Native),
            Expression::Identifier(it) if self.is_free(it) => {
                let name = it.name.as_str();
                if !is_capitalised(name) {
                    if self.is_flooded() {
                        return (name, Tag::Native);
                    }
                    self.error(match self.hyphenated(it.span) {
                        Some(whole) => errors::unknown_tag(whole.start, self.text(whole), None),
                        None => errors::unknown_tag(it.span.start, name, cssts::nearest(name, tags::TAGS)),
                    });
                    return (name, Tag::Native);
                }
                self.context_uses += u32::from(built_in(name).is_none());
                (name, built_in(name).map_or(Tag::Registered, Tag::BuiltIn))
            }
            Expression::StringLiteral(it) => {
                if !is_tag_name(&it.value) {
                    self.error(errors::bad_tag_name(it.span.start));
                }
                (it.value.as_str(), Tag::Native)
            }
            _ => {
                self.visit_expression(tag);
                let is_known = matches!(tag, Expression::Identifier(name) if matches!(self.binding(name), Binding::Symbol(symbol)
                    if self.is_view(symbol) || matches!(self.role(symbol), Role::VueFile)));
                (
                    self.text(tag.span()),
                    if is_known { Tag::Known(tag.span()) } else { Tag::Expression(tag.span()) },
                )
            }
        }
    }
}

fn no_content<'a>(is_native: bool) -> Content<'a> {
    if is_native { Content::Body(Body::empty()) } else { Content::Slots { items: Vec::new(), stable: true } }
}

fn native_content(mut body: Body<'_>) -> Content<'_> {
    if body.values().is_none() {
        layout::steady(&mut body);
        Keys::default().body(&mut body, false);
    }
    Content::Body(body)
}

/// As in a template: `v-show` runs the transition itself, so Vue must not on mounting and unmounting.
fn persist_if_shown(element: &mut Element) {
    if let Content::Slots { items, .. } = &element.content
        && let [SlotItem::Slot(slot)] = items.as_slice()
        && let Body::Listed { children, .. } = &slot.body
        && let [Child { kind: ChildKind::Element(inner), .. }] = children.as_slice()
        && inner.directives.iter().any(|directive| matches!(directive.name, DirectiveName::Show))
        && element.prop("persisted").is_none()
    {
        element.props.push(PropPart::Named(Prop::new(
            "persisted",
            element.at,
            Value::Raw("true".into()),
            Change::Never,
        )));
    }
}
