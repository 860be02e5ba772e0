//! The props of an element, as they are written.

use oxc::ast::ast::{Argument, AssignmentTarget, Expression, SpreadElement};
use oxc::span::{GetSpan, Span};

use crate::names::is_listener;
use crate::text::skip_trivia;
use crate::tree::Tree;

#[derive(Clone, Copy)]
pub enum Prop<'a> {
    Named(NamedProp<'a>),
    /// `[name] = value`
    Computed {
        name: &'a Expression<'a>,
        value: &'a Expression<'a>,
    },
    /// `...attrs`
    Spread(&'a SpreadElement<'a>),
    /// An object literal, which is spread too.
    Object(&'a Expression<'a>),
    /// Something else, at this position.
    Invalid(u32),
}

#[derive(Clone, Copy)]
pub struct NamedProp<'a> {
    /// With its sign, colons and modifiers, and without quotes.
    pub written: &'a str,
    /// Of the name.
    pub span: Span,
    pub form: PropForm,
    /// A method is an arrow function here, and `disabled` alone has the value `disabled`.
    pub value: Option<&'a Expression<'a>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PropForm {
    /// `id = a`, `'xlink:href' = a`, `user-name`, `onClick() { }`
    Plain,
    /// `+open`, `-open`
    Boolean(bool),
    /// `onClick.stop = a`
    ListenerWithModifiers,
    /// `::= a`, `::open.trim = a`
    Model,
    /// `v-tip:top.once = a`
    Directive,
}

impl<'a> NamedProp<'a> {
    /// Without its sign, `::` or `v-`, and without modifiers. A directive keeps its `:argument`.
    pub fn name(&self) -> &'a str {
        match self.form {
            PropForm::Plain => self.written,
            PropForm::Boolean(_) => &self.written[1..],
            _ => self.dotted_parts().next().unwrap_or_default(),
        }
    }

    pub fn modifiers(&self) -> Vec<&'a str> {
        if self.form == PropForm::Plain { Vec::new() } else { self.dotted_parts().skip(1).collect() }
    }

    fn dotted_parts(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let sigil = if matches!(self.form, PropForm::Model | PropForm::Directive) { 2 } else { 0 };
        self.written[sigil..].split('.')
    }
}

impl<'a> Tree<'a> {
    /// Reads one of [`Element::props`](super::Element::props).
    pub fn prop(&self, argument: &'a Argument<'a>) -> Prop<'a> {
        let start = argument.span().start;
        if let Some((name, span)) = self.marked.blanked_name(start) {
            return named(name, span, argument.as_expression());
        }
        let is_forced = self.marked.is_forced(start);
        let name_at = |span| if is_forced { without_async(self.written(span)) } else { self.text(span) };
        match argument {
            Argument::SpreadElement(spread) => Prop::Spread(spread),
            Argument::AssignmentExpression(it) if it.operator.is_assign() => match &it.left {
                AssignmentTarget::ComputedMemberExpression(left) if is_forced => {
                    Prop::Computed { name: &left.expression, value: &it.right }
                }
                left => named(name_at(left.span()), left.span(), Some(&it.right)),
            },
            Argument::Identifier(name) if !is_forced => {
                named(self.text(name.span), name.span, argument.as_expression())
            }
            // JavaScript has syntax for `user-name`, `+open` and `onSubmit.prevent`.
            Argument::Identifier(_)
            | Argument::BinaryExpression(_)
            | Argument::UnaryExpression(_)
            | Argument::StaticMemberExpression(_) => named(name_at(argument.span()), argument.span(), None),
            _ => match argument.as_expression().map(Expression::get_inner_expression) {
                Some(object @ Expression::ObjectExpression(_)) => Prop::Object(object),
                _ => Prop::Invalid(start),
            },
        }
    }
}

fn without_async(name: &str) -> &str {
    match name.strip_prefix("async") {
        Some(rest) if rest.starts_with(|it: char| it.is_whitespace() || matches!(it, '/' | '\'' | '"')) => {
            &rest[skip_trivia(rest, 0).0..]
        }
        _ => name,
    }
}

fn named<'a>(written: &'a str, span: Span, value: Option<&'a Expression<'a>>) -> Prop<'a> {
    let prop = |written, form| Prop::Named(NamedProp { written, span, form, value });
    if !written.is_empty() && written.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return prop(written, PropForm::Plain);
    }
    if written.starts_with(['\'', '"']) && written.len() > 2 && !written.contains('\\') && value.is_some() {
        return prop(&written[1..written.len() - 1], PropForm::Plain);
    }
    if !is_bare_name(written) {
        return Prop::Invalid(span.start);
    }
    let has_modifiers = written.contains('.');
    match written.as_bytes()[0] {
        b':' => prop(written, PropForm::Model),
        b'v' if written.starts_with("v-") => prop(written, PropForm::Directive),
        sign @ (b'+' | b'-') if value.is_none() && !has_modifiers => {
            prop(written, PropForm::Boolean(sign == b'+'))
        }
        _ if has_modifiers && is_listener(written) => prop(written, PropForm::ListenerWithModifiers),
        b'+' | b'-' => Prop::Invalid(span.start),
        _ if has_modifiers => Prop::Invalid(span.start),
        _ => prop(written, PropForm::Plain),
    }
}

/// Words that are joined by `-`, `:` and `.`, perhaps after a sign or `::`.
fn is_bare_name(text: &str) -> bool {
    let name = text.strip_prefix(['+', '-']).or(text.strip_prefix("::.")).or(text.strip_prefix("::"));
    let name = name.unwrap_or(text);
    let is_word = |word: &str| {
        !word.is_empty() && word.chars().all(|it| it.is_alphanumeric() || matches!(it, '_' | '$'))
    };
    text == "::"
        || (!name.starts_with(|it: char| it.is_ascii_digit()) && name.split(['-', ':', '.']).all(is_word))
}
