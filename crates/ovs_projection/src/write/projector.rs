//! The state of the descent.

use rustc_hash::{FxHashMap, FxHashSet};

use super::context::TemplateRefs;
use crate::meaning::Meaning;
use crate::output::MappedText;
use crate::read::ScannedFile;
use crate::read::tokens::{Node, names_before_value, text, text_at};

/// The namespace of the helper types.
pub const TYPES: &str = "import(\"vite-plugin-ovs/internal\").__ovs";

pub struct Projector<'s> {
    pub source: &'s str,
    pub file: &'s ScannedFile<'s>,
    pub meaning: &'s dyn Meaning,
    /// The names whose `.value` the file reads somewhere, and so may have narrowed.
    pub read_as_refs: FxHashSet<&'s str>,
    pub out: MappedText<'s>,
    /// By where the call starts: how many nodes it takes, and the variable that holds its result.
    pub hoisted_macros: FxHashMap<u32, (usize, u32)>,
    pub template_refs: TemplateRefs<'s>,
    last_id: u32,
}

impl<'s> Projector<'s> {
    pub fn new(file: &'s ScannedFile<'s>, meaning: &'s dyn Meaning) -> Self {
        Self {
            source: file.source,
            file,
            meaning,
            read_as_refs: names_before_value(file.source, file.nodes),
            out: MappedText::new(file.source),
            hoisted_macros: FxHashMap::default(),
            template_refs: TemplateRefs::default(),
            last_id: 0,
        }
    }

    /// A token's text; nothing for a group.
    pub fn text(&self, node: &Node) -> &'s str {
        text(self.source, node)
    }

    pub fn text_at(&self, nodes: &[Node], index: usize) -> &'s str {
        text_at(self.source, nodes, index)
    }

    /// The number of a new generated name, such as `__ovs1`.
    pub fn fresh_id(&mut self) -> u32 {
        self.last_id += 1;
        self.last_id
    }
}
