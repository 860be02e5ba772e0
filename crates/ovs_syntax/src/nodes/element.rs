//! `tag(props) { body }`

use oxc::ast::ast::{Argument, CallExpression, Expression, Statement};
use oxc::semantic::ScopeId;
use oxc::span::{GetSpan, Span};

use crate::text::{byte_at, skip_trivia};
use crate::tree::Tree;

#[derive(Clone, Copy)]
pub struct Element<'a> {
    pub span: Span,
    pub tag: &'a Expression<'a>,
    /// [`Tree::prop`] reads each.
    pub props: &'a [Argument<'a>],
    pub body: ElementBody<'a>,
}

#[derive(Clone, Copy)]
pub enum ElementBody<'a> {
    /// It has no braces.
    Absent,
    /// Nothing, or one expression, stands between its braces. Such a body may also come as `Statements`.
    Expression(Option<&'a Expression<'a>>),
    Statements {
        span: Span,
        scope: ScopeId,
        statements: &'a [Statement<'a>],
    },
}

impl<'a> Element<'a> {
    /// Reads a call as an element without braces. Whether it is one depends on what its names mean.
    pub fn without_braces(call: &'a CallExpression<'a>) -> Self {
        Self { span: call.span, tag: &call.callee, props: &call.arguments, body: ElementBody::Absent }
    }
}

impl<'a> Tree<'a> {
    /// The element, if syntax alone proves one: by its braces, or by a prop that JavaScript has no syntax for.
    pub fn element(&self, call: &'a CallExpression<'a>) -> Option<Element<'a>> {
        let body = match call.arguments.as_slice() {
            [Argument::ArrowFunctionExpression(body)] if self.marked.is_body(body.span.start) => {
                let statements = body.get_function_body().map_or(&[][..], |body| &body.statements);
                ElementBody::Statements { span: body.span, scope: body.scope_id(), statements }
            }
            [] | [_] if self.marked.is_short_body(call.span.end) => {
                ElementBody::Expression(call.arguments.first().and_then(Argument::as_expression))
            }
            arguments => {
                let has_ovs_prop = arguments.iter().any(|it| self.marked.is_forced(it.span().start));
                return has_ovs_prop.then(|| Element::without_braces(call));
            }
        };
        let (tag, props) = match &call.callee {
            Expression::CallExpression(head) => (&head.callee, head.arguments.as_slice()),
            tag => (tag, &[][..]),
        };
        Some(Element { span: call.span, tag, props, body })
    }

    /// Whether [`Tree::element`] would find one in the span. It is quicker than a walk.
    pub fn has_element(&self, span: Span) -> bool {
        self.marked.has_element(span)
    }

    /// The `{` that follows an element without braces, and so must be on another line.
    pub fn brace_after(&self, element: &Element) -> Option<u32> {
        let next = skip_trivia(self.code(), element.span.end as usize).0;
        (byte_at(self.code(), next) == b'{').then_some(next as u32)
    }

    /// `my-widget { }` is a subtraction. Gives the whole name that ends with this tag.
    pub fn hyphenated_name(&self, tag: Span) -> Option<Span> {
        let before = self.text(Span::new(0, tag.start)).strip_suffix('-')?;
        let start = before.trim_end_matches(|it: char| it.is_ascii_alphanumeric() || it == '-').len();
        (start < before.len()).then(|| Span::new(start as u32, tag.end))
    }
}
