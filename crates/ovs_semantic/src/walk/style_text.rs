//! The text of a `defineStyle`: its CSS variables, and what they read.

use std::ops::Range;

use oxc::ast::ast::Expression;
use oxc::ast_visit::VisitJs;
use oxc::span::{GetSpan, Span};
use oxc::syntax::identifier::is_identifier_name;

use super::walker::Walker;
use crate::decisions::{Holds, Provided, Read, StylePiece, StyleText, StyleValue};
use crate::errors;
use crate::rules::style_text::{Dynamic, DynamicKind, HOLE, V_BIND, css_escapes, dynamic_parts};
use crate::scopes::Binding;

/// A string or a template literal.
struct Literal<'a> {
    /// Its value, with a [`HOLE`] for each `${ }`.
    text: &'a str,
    holes: Vec<usize>,
    values: &'a [Expression<'a>],
    /// Where its text is written.
    sources: Vec<Span>,
    /// It has an escape that JavaScript refuses.
    is_invalid: bool,
}

impl<'a> Walker<'a> {
    /// `None` if the argument cannot be a style's text.
    pub fn style_text(&mut self, argument: &'a Expression<'a>, lang: &str) -> Option<StyleText<'a>> {
        let literal = self.style_literal(argument)?;
        let mut result = StyleText::default();
        let quote = self.tree.text(argument.span()).as_bytes()[0];
        for source in &literal.sources {
            let offsets = css_escapes(self.tree.text(*source), quote);
            result.css_escapes.extend(offsets.map(|at| source.start + at as u32));
        }
        if literal.is_invalid {
            result.css_escapes.iter().for_each(|at| self.error(errors::css_escape(*at)));
        }
        for value in literal.values {
            self.outside_setup(value.span(), |this| this.visit_expression(value));
        }

        let parts = dynamic_parts(literal.text, &literal.holes, lang);
        let bindings = if parts.is_empty() { Vec::new() } else { self.binding_places(&literal) };
        let mut copied = 0;
        for part in parts {
            result.pieces.push(StylePiece::Text(&literal.text[copied..part.range.start]));
            copied = part.range.end;
            let DynamicKind::Binding(expression) = part.kind else {
                add_values(&literal, &part, &mut result);
                continue;
            };
            let place = bindings.binary_search_by_key(&part.range.start, |(offset, _)| *offset);
            let at = place.map_or(argument.span().start, |index| bindings[index].1);
            result.pieces.push(StylePiece::Unbound { at, text: &literal.text[part.range], expression });
        }
        result.pieces.push(StylePiece::Text(&literal.text[copied..]));
        Some(result)
    }

    /// Gives each `v-bind()` in these styles its value. That has to wait until setup's variables are known.
    pub fn bind_styles(&mut self, styles: Range<usize>) {
        for index in styles {
            let mut pieces = std::mem::take(&mut self.decisions.styles[index].text.pieces);
            for piece in &mut pieces {
                let StylePiece::Unbound { at, expression, .. } = *piece else { continue };
                let span = Span::empty(at);
                if let Some(value) =
                    self.with(self.function_context(span), |this| this.bound_path(expression, span))
                {
                    *piece = StylePiece::Variable(vec![value]);
                }
            }
            self.decisions.styles[index].text.pieces = pieces;
        }
    }

    fn style_literal(&self, argument: &'a Expression<'a>) -> Option<Literal<'a>> {
        let template = match argument {
            Expression::StringLiteral(it) => {
                let (text, sources) = (it.value.as_str(), vec![it.span]);
                return Some(Literal { text, holes: Vec::new(), values: &[], sources, is_invalid: false });
            }
            Expression::TemplateLiteral(it)
                if it.expressions.is_empty() || self.scopes.component().is_some() =>
            {
                it
            }
            _ => return None,
        };
        let (mut text, mut holes) = (String::new(), Vec::new());
        for (index, quasi) in template.quasis.iter().enumerate() {
            if index > 0 {
                holes.push(text.len());
                text.push(HOLE);
            }
            text += quasi.value.cooked.map_or("", |it| it.as_str());
        }
        Some(Literal {
            text: self.tree.allocator.alloc_str(&text),
            holes,
            values: &template.expressions,
            sources: template.quasis.iter().map(|quasi| quasi.span).collect(),
            is_invalid: template.quasis.iter().any(|quasi| quasi.value.cooked.is_none()),
        })
    }

    /// Each `v-bind`: its offset in the literal's value, and its place in the file. Escapes set the two apart.
    fn binding_places(&self, literal: &Literal) -> Vec<(usize, u32)> {
        let places = literal.sources.iter().flat_map(|source| {
            self.tree.text(*source).match_indices(V_BIND).map(|(at, _)| source.start + at as u32)
        });
        literal.text.match_indices(V_BIND).map(|(offset, _)| offset).zip(places).collect()
    }

    /// `None` unless the expression is a prop or a variable that setup can read, or a member of one.
    fn bound_path(&mut self, expression: &'a str, span: Span) -> Option<StyleValue<'a>> {
        let own = self.scopes.component()?;
        let path: Vec<_> = expression.split('.').collect();
        if !path.iter().all(|name| is_identifier_name(name)) {
            return None;
        }
        let (name, mut members) = (path[0], path[1..].to_vec());
        let lexical = self.scopes.find_lexical(name);
        let props_of = match self.scopes.resolve(name, lexical) {
            // As in a template, a declared prop needs no `props.`.
            Binding::Free => {
                let is_declared = self.component().contract.props.iter().any(|prop| prop.name == name);
                let read = Read::Provided(own, Provided::Prop(name));
                return is_declared.then_some(StyleValue::Path(read, members));
            }
            Binding::ImplicitProps(component) => Some(component),
            Binding::Provided(..) => None,
            Binding::Symbol(it) if self.scopes.is_transient(it) || !self.scopes.symbols.is_value(it) => {
                return None;
            }
            Binding::Symbol(symbol) => match self.scopes.symbols[symbol].holds {
                Holds::PropsParameter(component) => Some(component),
                _ => None,
            },
        };
        let read = match props_of {
            Some(component) if !members.is_empty() => {
                self.record_use(span.start, lexical, false);
                Read::Provided(component, self.declare_read(component, members.remove(0)))
            }
            Some(_) => return None,
            None => self.implied_variable(name, span).0,
        };
        Some(StyleValue::Path(read, members))
    }
}

/// Adds the pieces of a token that has holes.
fn add_values<'a>(literal: &Literal<'a>, token: &Dynamic, result: &mut StyleText<'a>) {
    let first = literal.holes.partition_point(|at| *at < token.range.start);
    let holes = literal.holes[first..].iter().zip(&literal.values[first..]);
    let (mut parts, mut copied) = (Vec::new(), token.range.start);
    for (&at, value) in holes.take_while(|(at, _)| **at < token.range.end) {
        let is_quoted = token.kind == DynamicKind::Quoted;
        parts.push(StyleValue::Text(&literal.text[copied..at]));
        parts.push(if is_quoted {
            StyleValue::QuotedCode(value.span())
        } else {
            StyleValue::Code(value.span())
        });
        copied = at + HOLE.len_utf8();
        if token.kind == DynamicKind::Misplaced {
            result.misplaced_values.push(value.span());
        }
    }
    parts.push(StyleValue::Text(&literal.text[copied..token.range.end]));
    parts.retain(|part| !matches!(part, StyleValue::Text("")));

    if matches!(token.kind, DynamicKind::Word | DynamicKind::Quoted) {
        return result.pieces.push(StylePiece::Variable(parts));
    }
    // No variable has an effect here, so the text around each stays where it is.
    result.pieces.extend(parts.into_iter().map(|part| match part {
        StyleValue::Text(text) => StylePiece::Text(text),
        value => StylePiece::Variable(vec![value]),
    }));
}
