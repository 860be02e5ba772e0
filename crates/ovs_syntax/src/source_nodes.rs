//! The OVS forms and the comments of a file, nested, at positions in the user's text.
//!
//! ```text
//! ul(id = a) { /* none */ }      Element ul
//!                                  Prop id
//!                                  Comment /* none */
//! ```

use std::cmp::Reverse;

use oxc::ast::ast::{CallExpression, Expression, LabeledStatement, Statement};
use oxc::ast_visit::{VisitJs, walk_js};
use oxc::span::{GetSpan, Span};

use crate::nodes::{Element, ElementBody, Prop, PropForm};
use crate::tree::Tree;

#[derive(Debug)]
pub struct SourceNode<'a> {
    pub kind: SourceNodeKind,
    pub span: Span,
    /// The tag, the name of the prop, view or label, the key, or the comment.
    pub name: &'a str,
    pub children: Vec<SourceNode<'a>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SourceNodeKind {
    /// `br()` is a call until its names are known; see [`source_nodes_with`].
    Element,
    Prop(PropForm),
    ComputedProp,
    SpreadProp,
    View,
    Label,
    QuietBlock,
    CssBlock,
    CssDeclaration,
    Comment,
}

pub fn source_nodes<'a>(tree: &Tree<'a>) -> Vec<SourceNode<'a>> {
    source_nodes_with(tree, &|_| false)
}

/// `is_element` is asked about the span of each call that syntax alone proves nothing of.
pub fn source_nodes_with<'a>(tree: &Tree<'a>, is_element: &dyn Fn(Span) -> bool) -> Vec<SourceNode<'a>> {
    let mut collector = Collector { tree, is_element, found: Vec::new() };
    collector.visit_program(tree.program);
    for comment in &tree.program.comments {
        collector.add(SourceNodeKind::Comment, comment.span, tree.written(comment.span));
    }
    let mut found = collector.found;
    for quiet in &tree.forms.quiet {
        let span = Span::new(quiet.body.open, quiet.body.close.map_or(quiet.body.open, |close| close + 1));
        found.push(SourceNode { kind: SourceNodeKind::QuietBlock, span, name: "", children: Vec::new() });
    }
    found.sort_by_key(|node| (node.span.start, Reverse(node.span.end)));
    take_before(&mut found.into_iter().peekable(), u32::MAX)
}

/// Nests the sorted nodes that start before `end`.
fn take_before<'a>(
    sorted: &mut std::iter::Peekable<std::vec::IntoIter<SourceNode<'a>>>,
    end: u32,
) -> Vec<SourceNode<'a>> {
    let mut nodes = Vec::new();
    while let Some(node) = sorted.next_if(|node| node.span.start < end) {
        nodes.push(SourceNode { children: take_before(sorted, node.span.end), ..node });
    }
    nodes
}

struct Collector<'t, 'a> {
    tree: &'t Tree<'a>,
    is_element: &'t dyn Fn(Span) -> bool,
    found: Vec<SourceNode<'a>>,
}

impl<'a> Collector<'_, 'a> {
    fn add(&mut self, kind: SourceNodeKind, span: Span, name: &'a str) {
        self.found.push(SourceNode { kind, span: self.tree.source_span(span), name, children: Vec::new() });
    }

    fn prop(&mut self, prop: Prop<'a>, span: Span) {
        match prop {
            Prop::Named(it) => self.add(SourceNodeKind::Prop(it.form), it.span.merge(span), it.written),
            Prop::Computed { .. } => self.add(SourceNodeKind::ComputedProp, span, ""),
            Prop::Spread(_) | Prop::Object(_) => self.add(SourceNodeKind::SpreadProp, span, ""),
            Prop::Invalid(_) => {}
        }
    }
}

impl<'a> VisitJs<'a> for Collector<'_, 'a> {
    fn visit_statement(&mut self, it: &Statement<'a>) {
        if let Some(view) = self.tree.view(self.alloc(it)) {
            self.add(SourceNodeKind::View, view.span, view.name.name.as_str());
        }
        walk_js::walk_statement(self, it);
    }

    fn visit_labeled_statement(&mut self, it: &LabeledStatement<'a>) {
        self.add(SourceNodeKind::Label, it.span, self.tree.label(it).name);
        walk_js::walk_labeled_statement(self, it);
    }

    fn visit_expression(&mut self, it: &Expression<'a>) {
        if let Some((key, _)) = self.tree.css_declaration(self.alloc(it)) {
            self.add(SourceNodeKind::CssDeclaration, it.span(), key);
        }
        walk_js::walk_expression(self, it);
    }

    fn visit_call_expression(&mut self, it: &CallExpression<'a>) {
        let call = self.alloc(it);
        if let Some(block) = self.tree.css_block(call) {
            self.add(SourceNodeKind::CssBlock, call.span, block.head.map_or("", |head| head.text));
        }
        let by_names = || (self.is_element)(call.span).then(|| Element::without_braces(call));
        let Some(element) = self.tree.element(call).or_else(by_names) else {
            return walk_js::walk_call_expression(self, call);
        };
        self.add(SourceNodeKind::Element, element.span, self.tree.written(element.tag.span()));
        self.visit_expression(element.tag);
        for argument in element.props {
            self.prop(self.tree.prop(argument), argument.span());
            self.visit_argument(argument);
        }
        if !matches!(element.body, ElementBody::Absent) {
            self.visit_arguments(&call.arguments);
        }
    }
}
