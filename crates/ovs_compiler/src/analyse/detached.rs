//! A `{` on the line after its tag starts a plain block, and the text may well be valid JavaScript.
//!
//! ```text
//! const badge = span
//! { 'new' }
//! ```

use ovs_syntax::forms::Detached;
use ovs_syntax::{problem, tags};
use oxc::ast::ast::{IdentifierReference, Program};
use oxc::ast_visit::Visit;
use oxc::span::Span;
use rustc_hash::FxHashMap;

use super::Analyser;
use super::form::is_capitalised;
use super::names::Role;

impl<'a> Analyser<'a> {
    /// An error where only an element can be meant, and else a warning where one is likely.
    /// A file that uses no OVS has to compile, so there each is a warning.
    pub(super) fn check_detached_braces(&mut self, program: &Program<'a>) {
        if self.forms.detached.is_empty() {
            return;
        }
        let mut names = Names(FxHashMap::default(), self);
        names.0.extend(self.forms.detached.iter().map(|it| (it.tag.start, Meaning::Variable)));
        names.visit_program(program);
        let meanings = names.0;
        for &Detached { tag, brace, has_arguments, is_child } in &self.forms.detached {
            let name = tag.source_text(self.marked.source);
            let last = name.rsplit('.').next().unwrap_or(name).trim_start();
            let is_new = Span::new(0, tag.start).source_text(self.marked.source).trim_end().ends_with("new");
            let is_certain = match meanings[&tag.start] {
                Meaning::Free if name == "css" => !has_arguments,
                _ if self.css_only => continue,
                Meaning::Free if tags::is_known(name) => true,
                Meaning::Component if last == name => true,
                _ if is_new || !is_child => continue,
                _ if is_capitalised(last) && !has_arguments => true,
                _ if self.uses_ovs && (is_capitalised(last) || tags::is_known(name)) => false,
                _ if self.uses_ovs && name.starts_with(['\'', '"']) && name.contains('-') => false,
                _ => continue,
            };
            let problem = problem::brace_on_next_line(self.marked.marked_offset(brace));
            if is_certain && self.uses_ovs { self.error(problem) } else { self.warn(problem) }
        }
    }
}

#[derive(Clone, Copy)]
enum Meaning {
    Variable,
    Free,
    Component,
}

/// What the name at each of some source offsets means.
struct Names<'r, 'a>(FxHashMap<u32, Meaning>, &'r Analyser<'a>);

impl<'a> Visit<'a> for Names<'_, 'a> {
    fn visit_identifier_reference(&mut self, name: &IdentifierReference<'a>) {
        let Self(meanings, analyser) = self;
        if let Some(meaning) = meanings.get_mut(&analyser.marked.original(name.span.start)) {
            *meaning = match analyser.lexical(name) {
                None => Meaning::Free,
                Some(it) if analyser.is_view(it) || matches!(analyser.role(it), Role::VueFile) => {
                    Meaning::Component
                }
                Some(_) => Meaning::Variable,
            };
        }
    }
}
