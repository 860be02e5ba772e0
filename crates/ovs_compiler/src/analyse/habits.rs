//! Habits from JSX, templates and `h()` that are valid code with another meaning.

use ovs_syntax::problem;
use oxc::ast::ast::*;
use oxc::span::{GetSpan, Span};

use super::Analyser;
use super::form::{Expect, Form};
use super::props::Written;
use crate::diagnostics::{errors, warnings};
use crate::plan::is_listener;

impl<'a> Analyser<'a> {
    #[inline]
    pub(super) fn check_prop(&mut self, written: &Written<'_, 'a>, is_native: bool) {
        let Written { name, span, value, .. } = *written;
        let instead = match name {
            "className" => "class",
            "htmlFor" => "for",
            "dangerouslySetInnerHTML" => "innerHTML",
            "onDoubleClick" => "onDblclick",
            _ => "",
        };
        if is_native && !instead.is_empty() {
            self.warn(warnings::react_name(span.start, name, instead));
        }
        match value {
            // `title={name}`. With any space in it, it is taken to be meant as an object.
            Some(Expression::ObjectExpression(object))
                if object.span.start == span.end + 1
                    && let [ObjectPropertyKind::ObjectProperty(it)] = object.properties.as_slice()
                    && it.shorthand
                    && it.span == object.span.shrink(1) =>
            {
                self.warn(problem::jsx_braces(object.span.start, name));
            }
            Some(Expression::StringLiteral(text)) if is_native && is_listener(name) => {
                self.warn(warnings::quoted_listener(text.span.start, name));
            }
            _ => {}
        }
    }

    /// `ul { li { }, li { } }` would show the last alone.
    pub(super) fn check_commas(&mut self, sequence: &SequenceExpression<'a>) {
        let is_lost = |it: &&Expression<'a>| {
            let it = it.get_inner_expression();
            it.is_string_literal()
                || matches!(it, Expression::TemplateLiteral(_) | Expression::Identifier(_))
                || it.is_member_expression()
                || self.gives_element(it, Expect::Child)
        };
        let lost = sequence.expressions[..sequence.expressions.len() - 1].iter().find(is_lost);
        let Some(lost) = lost.filter(|_| !self.is_flooded()) else { return };
        // Under a `css` on the line above, the commas are right and the brace is not.
        let opening = self.text(Span::new(0, sequence.span.start)).trim_end().len().saturating_sub(1);
        let brace = self.marked.original(opening as u32);
        let detached = self.forms.detached.binary_search_by_key(&brace, |it| it.brace);
        if !detached.is_ok_and(|it| self.forms.detached[it].tag.source_text(self.marked.source) == "css") {
            self.error(errors::comma_between_children(lost.span().start));
        }
    }

    /// `td { computed(() => a * b) }` looks like a child, but a bare state call shows nothing.
    pub(super) fn check_bare_state(&mut self, value: &Expression<'a>) {
        if let Expression::CallExpression(call) = value.get_inner_expression()
            && let Some(name @ ("computed" | "ref" | "shallowRef")) = call.callee_name()
            && self.state_kind(call).is_some()
        {
            self.warn(warnings::state_not_shown(call.span.start, name));
        }
    }

    /// `export default view (props) { }` would be SVG's `view` element.
    pub(super) fn check_view_element(&mut self, form: &Form<'_, 'a>) {
        let is_parameter = |it: &Argument| {
            matches!(it, Argument::Identifier(_) | Argument::ObjectExpression(_))
                && self.marked.blanked_name(it.span().start).is_none()
        };
        if form.tag.is_specific_id("view")
            && form.arguments.len() < 2
            && form.arguments.iter().all(is_parameter)
        {
            self.error(errors::view_without_name(form.span.start));
        }
    }

    /// `my-widget { }` is a subtraction. Gives the whole name that ends with this tag.
    pub(super) fn hyphenated(&self, tag: Span) -> Option<Span> {
        let before = self.text(Span::new(0, tag.start)).strip_suffix('-')?;
        let start = before.trim_end_matches(|it: char| it.is_ascii_alphanumeric() || it == '-').len();
        (start < before.len()).then(|| Span::new(start as u32, tag.end))
    }
}
