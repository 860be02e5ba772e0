//! A file that has parsed.

use oxc::allocator::Allocator;
use oxc::ast::ast::Program;
use oxc::semantic::Scoping;
use oxc::span::Span;

use crate::forms::Forms;
use crate::marked::Marked;
use crate::problem::Problem;

/// oxc's tree of a file, with its scopes. The methods in [`crate::nodes`] tell which nodes are OVS forms.
///
/// Its spans point into [`Tree::code`], so that output can be copied from there with no lookup.
/// [`Tree::source_span`] gives the place in the user's text.
pub struct Tree<'a> {
    pub program: &'a Program<'a>,
    pub scoping: &'a Scoping,
    /// For what has to live as long as the tree.
    pub allocator: &'a Allocator,
    /// Every `NodeId` is below this.
    pub node_count: usize,
    pub(crate) marked: &'a Marked<'a>,
    pub(crate) forms: &'a Forms,
}

/// A stretch of [`Tree::code`].
pub struct CodeRun {
    /// Where it starts in the user's text.
    pub source: u32,
    /// Where it ends in the code.
    pub end: u32,
    /// The user's text has the same bytes.
    pub is_as_written: bool,
}

impl<'a> Tree<'a> {
    /// The user's text.
    pub fn source(&self) -> &'a str {
        self.marked.source
    }

    /// The file as plain TypeScript. Any statement or expression in it can be copied, once its OVS forms are replaced.
    pub fn code(&self) -> &'a str {
        &self.marked.text
    }

    #[inline]
    pub fn text(&self, span: Span) -> &'a str {
        span.source_text(&self.marked.text)
    }

    /// What the user wrote for the node with this span.
    pub fn written(&self, span: Span) -> &'a str {
        self.marked.written(span)
    }

    pub fn source_offset(&self, at: u32) -> u32 {
        self.marked.original(at)
    }

    pub fn source_span(&self, span: Span) -> Span {
        Span::new(self.source_offset(span.start), self.source_offset(span.end))
    }

    /// The run that goes on from `at`. `near` remembers where the last search ended.
    #[inline]
    pub fn run_at(&self, at: u32, near: &mut usize) -> CodeRun {
        let (source, end) = self.marked.run_at(at, near);
        CodeRun { source, end: end.unwrap_or_else(|end| end), is_as_written: end.is_ok() }
    }

    /// Moves a problem that was found in the tree to the user's text.
    pub fn in_source(&self, mut problem: Problem) -> Problem {
        problem.span = self.source_span(problem.span);
        problem.fix.iter_mut().for_each(|edit| edit.span = self.source_span(edit.span));
        problem
    }

    /// Whether the file has an element, a view or a prop that JavaScript has no syntax for.
    pub fn has_ovs_syntax(&self) -> bool {
        self.forms.uses_ovs()
    }
}
