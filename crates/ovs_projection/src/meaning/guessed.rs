//! Answers from tokens alone, for a file that does not parse because it is being typed.
//!
//! Each guess follows the compiler's rule as closely as tokens allow. A wrong one costs a completion or
//! shows a false error, and only until the file parses again.

use ovs_semantic::TagKind;
use ovs_syntax::forms::PropKind;
use ovs_syntax::names::{BuiltIn, Macro, is_tag};

use super::questions::{ElementMeaning, Meaning};
use crate::read::ScannedFile;
use crate::read::calls::TagCall;
use crate::read::statements::{arrow_index, clauses, is_governed, is_label, without_semicolon};
use crate::read::tokens::{
    Group, GroupKind, Node, camelize, each_token, follows_dot, is_capitalised, is_name, is_result, is_string,
    text, text_at,
};

pub struct Guessed<'s> {
    file: &'s ScannedFile<'s>,
}

impl<'s> Guessed<'s> {
    pub fn new(file: &'s ScannedFile<'s>) -> Self {
        Self { file }
    }

    /// The rules of "Without braces" in `docs/language.md`.
    fn needs_no_braces(&self, call: TagCall, is_child: bool) -> bool {
        let source = self.file.source;
        let heads = || call.props.into_iter().flat_map(|props| self.file.props.heads_in(props));
        if heads().any(|head| head.forced) {
            return true;
        }
        let name = call.name(source);
        let is_native = is_tag(name);
        let is_unbound_native = is_native && !self.is_variable(name, call.tag[0].span.start);
        let could_be_tag = is_native || is_capitalised(text_at(source, call.tag, call.tag.len() - 1));
        is_child
            && (is_unbound_native
                || is_string(name)
                || self.file.view_names.contains(name)
                || (could_be_tag && heads().any(|head| head.kind == PropKind::Value)))
    }

    /// Whether one of the statements, or of those in their blocks, is an element without braces.
    fn shows_element(&self, nodes: &[Node]) -> bool {
        let source = self.file.source;
        let is_element = |clause: &[Node], index: usize| {
            is_result(source, clause, index, clause.len())
                && TagCall::at(source, clause, index).is_some_and(|call| {
                    is_result(source, clause, index, index + call.length) && self.needs_no_braces(call, true)
                })
        };
        clauses(nodes).any(|clause| match (text(source, &clause[0]), &clause[0].group) {
            ("const" | "let" | "var" | "export", _) => false,
            (_, Some(block)) if block.kind == GroupKind::Block => self.shows_element(&block.nodes),
            _ => (0..clause.len()).any(|index| is_element(clause, index)),
        })
    }

    fn tag(&self, call: TagCall) -> TagKind {
        let name = call.name(self.file.source);
        if is_tag(name) || is_string(name) {
            TagKind::Native
        } else if name.is_empty() || name == "this" || self.is_variable(name, call.tag[0].span.start) {
            TagKind::Expression
        } else if BuiltIn::from_name(name).is_some() {
            TagKind::BuiltIn
        } else {
            TagKind::Registered
        }
    }

    fn props_read_body(&self, props: &Group, body: &Node) -> bool {
        let ScannedFile { source, scopes, props: heads, .. } = self.file;
        let mut reads = false;
        each_token(&props.nodes, &mut |nodes, index| {
            // `::open.trim` and `user-name` read a variable too.
            let written = text(source, &nodes[index]).trim_start_matches(':');
            let name = camelize(written.split('.').next().unwrap_or_default());
            let is_key = text_at(source, nodes, index + 1) == "=" && heads.at(&nodes[index]).is_some();
            reads |= !is_key && !follows_dot(source, nodes, index) && scopes.is_declared_in(&name, body.span);
        });
        reads
    }
}

impl Meaning for Guessed<'_> {
    fn is_component(&self) -> bool {
        self.file.has_top_level_element || self.shows_element(self.file.nodes)
    }

    /// A mark in the wrong place would mislead, so there is none.
    fn starts_body(&self, _statement: &Node) -> bool {
        false
    }

    fn tag_end(&self, _first: &Node) -> Option<u32> {
        None
    }

    fn element(&self, call: TagCall, is_child: bool) -> Option<ElementMeaning> {
        (call.body.is_some() || self.needs_no_braces(call, is_child)).then(|| {
            let tag = self.tag(call);
            let props_read_body = tag == TagKind::Native
                && call.props.zip(call.body).is_some_and(|(props, body)| self.props_read_body(props, body));
            ElementMeaning { tag, props_read_body }
        })
    }

    fn is_exported_element(&self, tag: &Node) -> bool {
        self.file.exports.call_starts.contains(&tag.span.start)
    }

    fn macro_called(&self, callee: &Node) -> Option<Macro> {
        let name = text(self.file.source, callee);
        let found = Macro::from_name(name)?;
        let may_be_vues = found.is_exported_by_vue() && self.file.scopes.is_imported(name);
        (may_be_vues || !self.is_variable(name, callee.span.start)).then_some(found)
    }

    fn declares_prop(&self, label: &[Node], next: &[Node]) -> bool {
        let source = self.file.source;
        let next = without_semicolon(source, next);
        is_label(source, label)
            && text(source, &label[0]) == "prop"
            && is_name(text_at(source, next, 0))
            && (next.len() == 1 || text_at(source, next, 1) == "=")
    }

    fn starts_slot(&self, clause: &[Node], next: &[Node]) -> bool {
        let source = self.file.source;
        let first = text(source, &clause[0]);
        if is_label(source, clause) {
            let names_loop =
                is_name(first) && matches!(text_at(source, next, 0), "for" | "while" | "do" | "switch");
            // A switch's `default:` is followed by a statement that it does not govern.
            return !names_loop && (next.is_empty() || is_governed(next));
        }
        arrow_index(source, clause).is_some()
            || (first == "$slots"
                && text_at(source, clause, 1) == "="
                && !self.is_variable(first, clause[0].span.start))
    }

    fn is_variable(&self, name: &str, at: u32) -> bool {
        self.file.scopes.is_bound(name, at)
    }
}
