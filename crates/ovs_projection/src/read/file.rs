//! All that the scanner found in one file.

use ovs_syntax::forms::Forms;
use rustc_hash::FxHashSet;

use super::props::PropHeads;
use super::scopes::TokenScopes;
use super::statements::ExportedValues;
use super::tokens::Node;

pub struct ScannedFile<'s> {
    pub source: &'s str,
    pub nodes: &'s [Node],
    pub scopes: TokenScopes<'s>,
    pub props: PropHeads<'s>,
    pub exports: ExportedValues,
    pub view_names: FxHashSet<&'s str>,
    /// Where a statement ends although JavaScript would read on, in order.
    pub statement_breaks: Vec<u32>,
    /// An element that cannot be a call stands in a statement of the top level.
    pub has_top_level_element: bool,
}

impl<'s> ScannedFile<'s> {
    pub fn new(source: &'s str, mut forms: Forms, nodes: &'s [Node]) -> Self {
        forms.breaks.sort_unstable();
        Self {
            source,
            nodes,
            scopes: TokenScopes::new(source, nodes),
            props: PropHeads::new(source, &forms.props),
            exports: ExportedValues::new(source, nodes),
            view_names: forms.views.iter().map(|view| view.name.source_text(source)).collect(),
            statement_breaks: forms.breaks,
            has_top_level_element: forms.looks_like_component,
        }
    }
}
