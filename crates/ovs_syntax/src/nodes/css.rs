//! `css { displayFlex, width: '50%', $$hover { colorRed } }`

use oxc::ast::ast::{Argument, CallExpression, Expression};
use oxc::span::{GetSpan, Span};

use crate::tree::Tree;

/// `css { }`, or a block inside it.
#[derive(Clone, Copy)]
pub struct CssBlock<'a> {
    pub span: Span,
    /// `None` for `css`.
    pub head: Option<CssHead<'a>>,
    pub entries: &'a [Argument<'a>],
}

/// What stands before the brace of a nested block.
#[derive(Clone, Copy)]
pub struct CssHead<'a> {
    pub span: Span,
    pub kind: CssHeadKind,
    /// The name, or the value of the string.
    pub text: &'a str,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CssHeadKind {
    /// `$$dark$$hover`
    Variants,
    /// A selector, an at-rule, or a step of keyframes such as `'50%'`.
    Quoted,
    /// `from` or `to`
    Step,
}

impl CssBlock<'_> {
    /// From `css` or the head to its first entry. In the code, a `)` closes what this opens.
    pub fn opening(&self) -> Span {
        Span::new(self.span.start, self.entries.first().map_or(self.span.end - 1, |first| first.span().start))
    }
}

impl<'a> Tree<'a> {
    #[inline]
    pub fn css_block(&self, call: &'a CallExpression<'a>) -> Option<CssBlock<'a>> {
        let (kind, text) = match &call.callee {
            Expression::Identifier(it) if it.name.starts_with('$') => {
                (CssHeadKind::Variants, it.name.as_str())
            }
            Expression::Identifier(it) => (CssHeadKind::Step, it.name.as_str()),
            Expression::StringLiteral(it) => (CssHeadKind::Quoted, it.value.as_str()),
            _ => return None,
        };
        self.marked.is_css(call.span.start).then(|| {
            let is_keyword = kind == CssHeadKind::Step && text == "css";
            let head = (!is_keyword).then(|| CssHead { span: call.callee.span(), kind, text });
            CssBlock { span: call.span, head, entries: &call.arguments }
        })
    }

    /// The key, without quotes, and the value of an entry `key: value`.
    pub fn css_declaration(&self, entry: &'a Expression<'a>) -> Option<(&'a str, &'a Expression<'a>)> {
        let Expression::AssignmentExpression(entry) = entry else { return None };
        let (keys, at) = (&self.forms.css_keys, self.source_offset(entry.span.start));
        let key = keys[keys.binary_search_by_key(&at, |key| key.name.start).ok()?];
        Some((key.name.source_text(self.source()).trim_matches(['\'', '"']), &entry.right))
    }
}
