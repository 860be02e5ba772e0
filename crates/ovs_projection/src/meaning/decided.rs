//! Answers from the compiler's own decisions, for a file that parses.

use ovs_semantic::Outline;
use ovs_syntax::names::Macro;
use oxc::span::Span;

use super::guessed::Guessed;
use super::questions::{ElementMeaning, Meaning};
use crate::read::calls::TagCall;
use crate::read::tokens::{Node, span_of, text};

pub struct Decided<'s> {
    source: &'s str,
    outline: Outline,
    /// For code that the compiler skips, such as the arguments of a call that it refuses.
    guessed: Guessed<'s>,
}

impl<'s> Decided<'s> {
    pub fn new(source: &'s str, outline: Outline, guessed: Guessed<'s>) -> Self {
        Self { source, outline, guessed }
    }
}

/// The outline's lists are in the order of the text.
fn starting_at<T>(list: &[T], at: u32, span: impl Fn(&T) -> Span) -> Option<&T> {
    list.binary_search_by_key(&at, |item| span(item).start).ok().map(|index| &list[index])
}

impl Meaning for Decided<'_> {
    fn is_component(&self) -> bool {
        self.outline.is_component
    }

    fn starts_body(&self, statement: &Node) -> bool {
        self.outline.setup_ends.binary_search(&statement.span.start).is_ok()
    }

    fn tag_end(&self, first: &Node) -> Option<u32> {
        starting_at(&self.outline.elements, first.span.start, |element| element.tag).map(|it| it.tag.end)
    }

    fn element(&self, call: TagCall, _is_child: bool) -> Option<ElementMeaning> {
        let tag = span_of(call.tag);
        match starting_at(&self.outline.elements, tag.start, |element| element.tag) {
            Some(element) if element.tag == tag => {
                Some(ElementMeaning { tag: element.kind, props_read_body: element.props_read_body })
            }
            // Where no child is expected, only braces or a prop such as `::= name` make an element.
            _ => self.guessed.element(call, false),
        }
    }

    fn is_exported_element(&self, tag: &Node) -> bool {
        starting_at(&self.outline.elements, tag.span.start, |element| element.tag)
            .is_some_and(|it| it.is_exported)
    }

    fn macro_called(&self, callee: &Node) -> Option<Macro> {
        let decided = starting_at(&self.outline.macros, callee.span.start, |(callee, _)| *callee);
        decided.map(|(_, name)| *name).or_else(|| {
            // The compiler reports a macro that is out of place, as in a file that has no element yet.
            // Its result should complete all the same.
            let name = text(self.source, callee);
            self.guessed.macro_called(callee).filter(|_| !self.is_variable(name, callee.span.start))
        })
    }

    fn declares_prop(&self, label: &[Node], next: &[Node]) -> bool {
        let is_declared =
            |name: &Node| starting_at(&self.outline.prop_labels, name.span.start, |it| *it).is_some();
        text(self.source, &label[0]) == "prop" && is_declared(&next[0])
    }

    fn starts_slot(&self, clause: &[Node], _next: &[Node]) -> bool {
        starting_at(&self.outline.slots, clause[0].span.start, |slot| *slot).is_some()
    }

    fn is_variable(&self, _name: &str, at: u32) -> bool {
        self.outline.variable_reads.binary_search(&at).is_ok()
    }
}
