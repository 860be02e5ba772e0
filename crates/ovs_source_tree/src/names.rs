//! Where a name means what JavaScript's scopes cannot tell.

use ovs_semantic::Outline;
use ovs_semantic::decisions::Decisions;
use ovs_syntax::Tree;
use serde::Serialize;

use crate::units::Units;

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Names {
    /// Where each name starts that needs no declaration: a macro, or what an instance provides, such as `props`.
    pub provided: Vec<u32>,
    /// The stretches of `css { }` in which a name that is no variable is an atom.
    pub atoms: Vec<(u32, u32)>,
    /// Where each name starts that `prop:` declares.
    pub prop_labels: Vec<u32>,
    /// Each read of a variable, and where that is declared. A directive or a `v-bind()` reads one without its name.
    pub reads: Vec<(u32, u32)>,
    /// Where the initialiser of each ref starts that a `ref = 'name'` fills.
    pub named_refs: Vec<u32>,
}

pub fn collect(tree: &Tree, outline: &Outline, decisions: &Decisions, units: &Units) -> Names {
    let in_source = |at| units.at(tree.source_offset(at));
    let mut provided: Vec<_> = outline.macros.iter().map(|(callee, _)| units.at(callee.start)).collect();
    let mut reads = Vec::new();
    for it in &decisions.uses {
        match it.symbol {
            None => provided.push(in_source(it.at)),
            Some(_) if it.writes => {}
            Some(symbol) => reads.push((in_source(it.at), in_source(decisions.symbols.declared_at(symbol)))),
        }
    }
    let mut atoms = Vec::new();
    for block in &decisions.css_blocks {
        block.entry.each_run(&mut |span, _| atoms.push(units.range(tree.source_span(span))));
    }
    Names {
        provided,
        atoms,
        prop_labels: outline.prop_labels.iter().map(|name| units.at(name.start)).collect(),
        reads,
        named_refs: decisions.named_refs.iter().map(|(value, _)| in_source(value.start)).collect(),
    }
}
