//! The props of an element.

use std::borrow::Cow;

use ovs_syntax::text::skip_trivia;
use oxc::ast::ast::*;
use oxc::ast_visit::Visit;
use oxc::span::{GetSpan, Span};
use rustc_hash::FxHashSet;

use super::children::{is_boolean, is_string, string_literal};
use super::names::{Binding, Role, Sight, camelize};
use super::{Analyser, Context, Place};
use crate::diagnostics::{errors, warnings};
use crate::plan::*;

/// A prop as it was written.
pub struct Written<'e, 'a> {
    /// With its sign, colons and modifiers, and without quotes.
    pub name: &'a str,
    pub span: Span,
    pub value: Option<&'e Expression<'a>>,
    /// The name is to be taken as it is.
    pub quoted: bool,
}

fn is_bare_name(text: &str) -> bool {
    if !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return true;
    }
    let name = text
        .strip_prefix(['+', '-'])
        .or(text.strip_prefix("::."))
        .or(text.strip_prefix("::"))
        .unwrap_or(text);
    let is_word = |word: &str| {
        !word.is_empty() && word.chars().all(|it| it.is_alphanumeric() || matches!(it, '_' | '$'))
    };
    text == "::"
        || (!name.starts_with(|it: char| it.is_ascii_digit()) && name.split(['-', ':', '.']).all(is_word))
}

/// How often an expression without names can be another value.
pub fn literal_change(expression: &Expression) -> Change {
    let all = |constant: bool| if constant { Change::PerInstance } else { Change::PerRender };
    let is_constant = |inner: &Expression| literal_change(inner) != Change::PerRender;
    match expression.get_inner_expression() {
        Expression::RegExpLiteral(_) => Change::PerRender,
        it if it.is_literal() || it.is_no_substitution_template() => Change::Never,
        Expression::UnaryExpression(it) if it.argument.is_number_literal() => Change::Never,
        Expression::ArrayExpression(it) => {
            all(it.elements.iter().all(|it| it.as_expression().is_some_and(is_constant)))
        }
        Expression::ObjectExpression(it) => all(it
            .properties
            .iter()
            .all(|it| it.as_property().is_some_and(|it| !it.computed && is_constant(&it.value)))),
        _ => Change::PerRender,
    }
}

fn may_be_ref(expression: &Expression) -> bool {
    !matches!(
        expression.get_inner_expression(),
        Expression::ArrayExpression(_)
            | Expression::ObjectExpression(_)
            | Expression::BinaryExpression(_)
            | Expression::UnaryExpression(_)
    ) && !is_string(expression, 2)
}

impl<'a> Analyser<'a> {
    /// `sees_body` says that the last of `self.seen` is this element's.
    pub(super) fn props(
        &mut self,
        arguments: &[Argument<'a>],
        element: &mut Element<'a>,
        sees_body: bool,
        scoped: bool,
    ) {
        // All but the key are evaluated in the element's own component, if it has one.
        let (outer_cx, mut own) = (self.cx, super::state::Owner::default());
        element.props.reserve_exact(arguments.len());
        for argument in arguments {
            let written = self.written(argument);
            if let Some(key) = written.as_ref().filter(|it| it.name == "key") {
                element.key = Some(Box::new(self.key(key, sees_body)));
                continue;
            }
            if scoped {
                self.cx = Context { place: Place::Body, allows_state: true, ..outer_cx };
                std::mem::swap(&mut self.owner, &mut own);
            }
            match written {
                Some(written) => self.named(&written, element),
                None => self.unnamed(argument, element),
            }
            if scoped {
                self.cx = outer_cx;
                std::mem::swap(&mut self.owner, &mut own);
            }
        }
        self.find_repeats(element);
        self.finish_models(element);
        // A full diff writes `value` back to the control, so hints must not skip it. Props that are
        // all constant are one object, which is never diffed.
        if matches!(element.name, "input" | "textarea" | "select") && !has_constant_props(element) {
            for part in &mut element.props {
                if let PropPart::Named(prop @ Prop { name: Cow::Borrowed("value"), .. }) = part {
                    prop.change = Change::PerRender;
                }
            }
        }
    }

    fn written<'e>(&mut self, argument: &'e Argument<'a>) -> Option<Written<'e, 'a>> {
        let blanked = self.marked.blanked_name(argument.span().start);
        let (span, value) = match argument {
            _ if let Some(name) = blanked => (name, argument.as_expression()),
            Argument::AssignmentExpression(it) if it.operator.is_assign() => {
                (it.left.span(), Some(&it.right))
            }
            Argument::Identifier(_)
            | Argument::BinaryExpression(_)
            | Argument::UnaryExpression(_)
            | Argument::StaticMemberExpression(_) => (argument.span(), None),
            _ => return None,
        };
        let is_forced = self.marked.is_forced(span.start);
        let mut name =
            if is_forced || blanked.is_some() { self.marked.written(span) } else { self.text(span) };
        if is_forced {
            self.markers.push(span.start);
            if let Some(rest) = name.strip_prefix("async")
                && rest.starts_with(|it: char| it.is_whitespace() || matches!(it, '/' | '\'' | '"'))
            {
                name = &rest[skip_trivia(rest, 0).0..];
            }
        }
        if name.starts_with(['\'', '"']) && name.len() > 2 && !name.contains('\\') && value.is_some() {
            return Some(Written { name: &name[1..name.len() - 1], span, value, quoted: true });
        }
        let value = value
            .or_else(|| argument.as_expression().filter(|it| !is_forced && it.is_identifier_reference()));
        is_bare_name(name).then_some(Written { name, span, value, quoted: false })
    }

    fn unnamed(&mut self, argument: &Argument<'a>, element: &mut Element<'a>) {
        element.merged = true;
        match argument {
            _ if let Some(name) = self.marked.blanked_name(argument.span().start) => {
                self.error(errors::not_a_prop(name.start, element.name))
            }
            Argument::SpreadElement(it) => {
                self.visit_spread_element(it);
                element.props.push(PropPart::Spread(it.argument.span()));
            }
            Argument::AssignmentExpression(it)
                if let AssignmentTarget::ComputedMemberExpression(name) = &it.left
                    && self.marked.is_forced(it.span.start) =>
            {
                self.visit_expression(&name.expression);
                self.visit_expression(&it.right);
                element.props.push(PropPart::Computed(name.expression.span(), it.right.span()));
            }
            _ => match argument.as_expression().map(Expression::get_inner_expression) {
                Some(object @ Expression::ObjectExpression(_)) => {
                    self.visit_expression(object);
                    element.props.push(PropPart::Spread(object.span()));
                }
                _ => self.error(errors::not_a_prop(argument.span().start, element.name)),
            },
        }
    }

    fn key(&mut self, written: &Written<'_, 'a>, sees_body: bool) -> UserKey<'a> {
        let set_sight = |this: &mut Self, sight| {
            this.seen.last_mut().filter(|_| sees_body).map(|it| std::mem::replace(&mut it.sight, sight))
        };
        let sight = set_sight(self, Sight::Key);
        let (prop, reach) = self.measure(|this| this.value("key", written));
        sight.map(|sight| set_sight(self, sight));
        UserKey {
            prop,
            text: written.value.map_or("key", |value| self.text(value.span())),
            needs: reach.last,
        }
    }

    fn named(&mut self, written: &Written<'_, 'a>, element: &mut Element<'a>) {
        let Written { name, span, value, quoted } = *written;
        let prop = match name.as_bytes()[0] {
            _ if quoted => self.value(name, written),
            b':' => return self.model(written, element),
            b'v' if name.starts_with("v-") => return self.directive(written, element),
            sign @ (b'+' | b'-') if value.is_none() && !name.contains('.') => Prop::new(
                &name[1..],
                span.start,
                Value::Raw(if sign == b'+' { "true" } else { "false" }.into()),
                Change::Never,
            ),
            b'o' if is_listener(name) && name.contains('.') => self.guarded_listener(written),
            sign if name.contains('.') || matches!(sign, b'+' | b'-') => {
                return self.error(errors::not_a_prop(span.start, element.name));
            }
            _ if name == "class" && element.is_native() => self.class(written),
            _ => self.value(name, written),
        };
        self.check_prop(written, element.is_native());
        if name == "ref" {
            self.template_ref(written, element);
        }
        element.props.push(PropPart::Named(prop));
    }

    /// As in a template, a ref that all the turns of a loop share collects an array.
    fn template_ref(&mut self, written: &Written<'_, 'a>, element: &mut Element<'a>) {
        self.context_uses += 1;
        let is_shared = match written.value.map(Expression::get_inner_expression) {
            Some(Expression::Identifier(name)) => {
                matches!(self.binding(name), Binding::Symbol(it) if !self.is_volatile(it))
            }
            other => other.is_some_and(Expression::is_string_literal),
        };
        if is_shared && self.cx.loops > 0 {
            let flag = Prop::new("ref_for", written.span.start, Value::Raw("true".into()), Change::Never);
            element.props.push(PropPart::Named(flag));
        }
    }

    /// `{ active: test }` needs no object.
    fn class(&mut self, written: &Written<'_, 'a>) -> Prop<'a> {
        if let Some(Expression::ObjectExpression(object)) = written.value
            && let [ObjectPropertyKind::ObjectProperty(it)] = object.properties.as_slice()
            && let (Some(class), false) =
                (it.key.static_name(), it.computed || it.method || it.kind.is_accessor())
        {
            self.condition(&it.value);
            let toggle = Prop::new(
                "class",
                written.span.start,
                Value::Toggle(class, it.value.span()),
                Change::PerRender,
            );
            return Prop { normal: true, ..toggle };
        }
        self.value("class", written)
    }

    /// The prop's value, or else the variable of its name.
    pub(super) fn value(&mut self, name: &'a str, written: &Written<'_, 'a>) -> Prop<'a> {
        let at = written.span.start;
        let Some(expression) = written.value else {
            let (spelling, _) = self.implied(camelize(name), written.span);
            return Prop {
                unwrap: name != "ref",
                ..Prop::new(name, at, Value::Name(spelling), Change::PerRender)
            };
        };
        if let literal @ Some(_) = string_literal(expression) {
            let value = Value::Literal(expression.get_inner_expression().span());
            return Prop { literal, normal: true, ..Prop::new(name, at, value, Change::Never) };
        }
        let mut prop = Prop::new(name, at, Value::Code(expression.span()), literal_change(expression));
        let inner = expression.get_inner_expression();
        if let Expression::CallExpression(call) = inner
            && name == "class"
            && self.is_css(call)
        {
            (prop.change, prop.normal) = self.css(call, true);
            prop.value = Value::Code(call.span);
            return prop;
        }
        let ((), reach) = self.measure(|this| this.visit_expression(expression));
        let is_settled_name = || match inner {
            Expression::Identifier(it) => matches!(self.binding(it), Binding::Symbol(symbol)
                if !self.is_volatile(symbol) && !self.is_mutable(symbol)
                    && (self.is_function(symbol) || matches!(self.role(symbol), Role::Literal | Role::Atoms(_)))),
            _ => false,
        };
        if (inner.is_function() && !reach.leaves(expression.span())) || is_settled_name() {
            prop.change = Change::PerInstance;
        }
        prop.unwrap = prop.change == Change::PerRender
            && name != "ref"
            && !inner.is_function()
            && may_be_ref(inner)
            && !is_boolean(inner);
        prop.normal =
            is_string(inner, 2) || (name == "style" && matches!(inner, Expression::ObjectExpression(_)));
        prop
    }

    fn find_repeats(&mut self, element: &mut Element<'a>) {
        let few = element.props.len() <= 8;
        let mut names = FxHashSet::default();
        let mut merged = false;
        for (index, prop) in element.named_props().enumerate() {
            let repeats = if few {
                element.named_props().take(index).any(|it| it.name == prop.name)
            } else {
                !names.insert(&prop.name)
            };
            merged |= repeats;
            if repeats && !matches!(&*prop.name, "class" | "style") && !is_listener(&prop.name) {
                self.warn(warnings::repeated_prop(prop.at, &prop.name));
            }
        }
        element.merged |= merged;
    }
}

fn has_constant_props(element: &Element) -> bool {
    !element.merged && element.key.is_none() && element.named_props().all(|prop| prop.change == Change::Never)
}
