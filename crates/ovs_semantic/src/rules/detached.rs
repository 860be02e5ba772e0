//! Is this block meant as an element's body? With its `{` on the next line, it may well be valid JavaScript.
//!
//! ```text
//! const badge = span
//! { 'new' }
//! ```

use ovs_syntax::names::is_tag;
use ovs_syntax::nodes::DetachedBrace;
use ovs_syntax::text::is_capitalised;
use ovs_syntax::{Language, Tree};
use oxc::ast::ast::IdentifierReference;
use oxc::ast_visit::VisitJs;
use rustc_hash::FxHashMap;

use crate::decisions::Symbols;

#[derive(Clone, Copy, PartialEq)]
pub enum Meant {
    Certainly,
    Likely,
}

/// Each `{` that is meant as a body, and how surely.
pub fn detached_bodies(
    tree: &Tree,
    symbols: &Symbols,
    language: Language,
    uses_ovs: bool,
) -> Vec<(u32, Meant)> {
    if tree.detached_braces().len() == 0 {
        return Vec::new();
    }
    let names = tree.detached_braces().map(|brace| (brace.tag_at, TagName::Variable)).collect();
    let mut tags = TagNames { symbols, names };
    tags.visit_program(tree.program);
    let judge = |brace: DetachedBrace| {
        Some((brace.at, meant(&brace, tags.names[&brace.tag_at], language, uses_ovs)?))
    };
    tree.detached_braces().filter_map(judge).collect()
}

fn meant(brace: &DetachedBrace, name: TagName, language: Language, uses_ovs: bool) -> Option<Meant> {
    let tag = brace.tag;
    let last_member = tag.rsplit('.').next().unwrap_or(tag).trim_start();
    Some(match name {
        TagName::Free if tag == "css" && brace.has_arguments => Meant::Likely,
        TagName::Free if tag == "css" => Meant::Certainly,
        _ if language == Language::CssTs => return None,
        TagName::Free if is_tag(tag) => Meant::Certainly,
        TagName::Component if last_member == tag => Meant::Certainly,
        _ if brace.follows_new || !brace.is_child => return None,
        _ if is_capitalised(last_member) && !brace.has_arguments => Meant::Certainly,
        _ if uses_ovs && (is_capitalised(last_member) || is_tag(tag)) => Meant::Likely,
        _ if uses_ovs && tag.starts_with(['\'', '"']) && tag.contains('-') => Meant::Likely,
        _ => return None,
    })
}

#[derive(Clone, Copy)]
enum TagName {
    Variable,
    Free,
    Component,
}

/// Finds what the name at each of some positions means.
struct TagNames<'s, 'a> {
    symbols: &'s Symbols<'a>,
    names: FxHashMap<u32, TagName>,
}

impl<'t> VisitJs<'t> for TagNames<'_, '_> {
    fn visit_identifier_reference(&mut self, name: &IdentifierReference<'t>) {
        if let Some(meaning) = self.names.get_mut(&name.span.start) {
            *meaning = match self.symbols.lexical(name) {
                None => TagName::Free,
                Some(symbol) if self.symbols.is_surely_component(symbol) => TagName::Component,
                Some(_) => TagName::Variable,
            };
        }
    }
}
