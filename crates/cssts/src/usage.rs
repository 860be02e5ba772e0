//! The atoms of one file.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::atom::{Atom, Origin};
use crate::overlap;

/// Room for the atoms of a usual file.
const USUAL_COUNT: usize = 48;

/// What one file uses, in the order of first use.
#[derive(Debug, Clone, Default)]
pub struct Usage {
    /// May repeat an atom that was made twice. Readers drop the repeats.
    atoms: Vec<Atom>,
    /// Where each of `atoms` is in memory, which is the quickest way to know one again.
    addresses: FxHashSet<usize>,
    /// One rule, as its atom and its place there, for each shorthand and set of variants that may need a patch.
    shorthands: Vec<(Atom, usize)>,
}

impl Usage {
    /// Adds an atom. Those of one [`Style`](crate::Style) must come in the order of its `push` calls.
    pub fn add(&mut self, atom: &Atom) {
        for (index, rule) in atom.0.rules.iter().enumerate() {
            if !overlap::is_border_shorthand(rule) {
                continue;
            }
            let mut earlier = self.shorthands.iter().map(|(atom, at)| &atom.0.rules[*at]);
            self.atoms.extend(overlap::patches(earlier.clone(), rule));
            if !earlier.any(|other| other.replaces(rule) && rule.replaces(other)) {
                self.shorthands.push((atom.clone(), index));
            }
        }
        if self.atoms.is_empty() {
            self.atoms.reserve(USUAL_COUNT);
            self.addresses.reserve(USUAL_COUNT);
        }
        if self.addresses.insert(Arc::as_ptr(&atom.0).addr()) {
            self.atoms.push(atom.clone());
        }
    }

    pub fn is_empty(&self) -> bool {
        self.atoms.is_empty()
    }

    /// Each atom's name as it was written, once; for a literal entry, its class.
    pub fn names(&self) -> Vec<&str> {
        let mut seen = FxHashSet::with_capacity_and_hasher(self.atoms.len(), Default::default());
        self.atoms.iter().flat_map(Atom::names).filter(|name| seen.insert(*name)).collect()
    }

    /// The distinct atoms, in an order that does not depend on the source.
    pub(crate) fn into_sorted(mut self) -> Vec<Atom> {
        sort_distinct(&mut self.atoms, |atom| atom);
        self.atoms
    }
}

pub(crate) fn sort_distinct<T>(items: &mut Vec<T>, atom: fn(&T) -> &Atom) {
    items.sort_unstable_by(|a, b| atom(a).key().cmp(&atom(b).key()));
    items.dedup_by(|a, b| atom(a).key() == atom(b).key());
}

impl Atom {
    /// Under one `Config`, atoms with the same key have the same rules.
    pub(crate) fn key(&self) -> (&str, Origin) {
        (&self.0.name, self.0.origin)
    }

    /// The name of a literal entry on a built-in group is two classes. Variables and patches have none.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.name.split(' ').filter(|_| matches!(self.0.origin, Origin::Name | Origin::Literal))
    }
}
