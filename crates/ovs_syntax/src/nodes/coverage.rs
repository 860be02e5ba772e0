//! The scanner guesses without a parser. A form that it found, and that no walk of the tree meets, was a wrong guess.

use oxc::span::GetSpan;

use super::css::CssBlock;
use super::element::{Element, ElementBody};
use super::statement::View;
use crate::problem::{self, Problem};
use crate::tree::Tree;

/// The forms that a walk has met, each once.
pub struct FormsRead<'a> {
    tree: &'a Tree<'a>,
    markers: Vec<u32>,
}

impl<'a> FormsRead<'a> {
    pub fn new(tree: &'a Tree<'a>) -> Self {
        Self { tree, markers: Vec::with_capacity(tree.forms.elements.len() + tree.forms.props.len()) }
    }

    pub fn element(&mut self, element: &Element) {
        match element.body {
            ElementBody::Absent => {}
            ElementBody::Expression(_) => self.markers.push(element.span.end - 1),
            ElementBody::Statements { span, .. } => self.markers.push(span.start),
        }
        let starts = element.props.iter().map(|prop| prop.span().start);
        self.markers.extend(starts.filter(|start| self.tree.marked.is_forced(*start)));
    }

    pub fn view(&mut self, view: &View) {
        self.markers.push(view.span.start);
    }

    pub fn css_block(&mut self, block: &CssBlock) {
        self.markers.push(block.span.start);
    }

    /// The error for the first form that was not met.
    pub fn check(mut self) -> Option<Problem> {
        if self.markers.len() == self.tree.marked.markers().count() {
            return None;
        }
        self.markers.sort_unstable();
        let missed = self.tree.marked.markers().filter(|at| self.markers.binary_search(at).is_err());
        missed.min().map(problem::misplaced_form)
    }
}
