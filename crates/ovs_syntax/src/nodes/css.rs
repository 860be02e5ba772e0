//! `css { displayFlex, width: '50%' }`

use oxc::ast::ast::{Argument, CallExpression, Expression};
use oxc::span::{GetSpan, Span};

use crate::tree::Tree;

#[derive(Clone, Copy)]
pub struct CssBlock<'a> {
    pub span: Span,
    pub entries: &'a [Argument<'a>],
}

impl CssBlock<'_> {
    /// From `css` to its first entry. In the code, a `)` closes what this opens.
    pub fn opening(&self) -> Span {
        Span::new(self.span.start, self.entries.first().map_or(self.span.end - 1, |first| first.span().start))
    }
}

impl<'a> Tree<'a> {
    #[inline]
    pub fn css_block(&self, call: &'a CallExpression<'a>) -> Option<CssBlock<'a>> {
        (call.callee.is_identifier_reference() && self.marked.is_css(call.span.start))
            .then(|| CssBlock { span: call.span, entries: &call.arguments })
    }

    /// The key, without quotes, and the value of an entry `key: value`.
    pub fn css_declaration(&self, entry: &'a Expression<'a>) -> Option<(&'a str, &'a Expression<'a>)> {
        let Expression::AssignmentExpression(entry) = entry else { return None };
        let (keys, at) = (&self.forms.css_keys, self.source_offset(entry.span.start));
        let key = keys[keys.binary_search_by_key(&at, |key| key.name.start).ok()?];
        Some((key.name.source_text(self.source()).trim_matches(['\'', '"']), &entry.right))
    }
}
