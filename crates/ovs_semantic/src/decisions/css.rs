//! `css { }` blocks, with their atoms resolved.

use cssts::Atom;
use ovs_syntax::nodes::CssBlock;
use oxc::ast::ast::Expression;
use oxc::span::Span;

/// With more outcomes than this, a table of them is longer than the merging that it saves.
const MAX_OUTCOMES: usize = 8;

/// A block that is in no other, or a read such as `csstsAtom.displayFlex`.
pub struct CssValue<'a> {
    /// A [`CssEntry::Block`], or the [`CssEntry::Atoms`] of the read.
    pub entry: CssEntry<'a>,
    pub place: CssPlace,
    /// For `const save$$hover = css { }`.
    pub pseudo_styles: Option<Box<PseudoStyles>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum CssPlace {
    /// The user's code gets the value.
    Value,
    /// It is the whole of an element's `class`, and no other class joins it.
    FinalClass,
    /// It is the whole of a `class` that other atoms may join: that of a component, of a root, or beside a spread.
    JoinedClass,
}

pub struct PseudoStyles {
    pub atom: Atom,
    pub variable: Span,
    /// The variants that the options have no styles for.
    pub missing: Vec<cssts::Problem>,
}

pub enum CssEntry<'a> {
    /// Adjacent atoms, declarations and constants.
    Atoms(Span, Vec<Atom>),
    Choice {
        test: &'a Expression<'a>,
        yes: Box<Self>,
        no: Box<Self>,
    },
    List(Vec<Self>),
    /// `...entry`, with the span of its dots.
    Spread(Span, Box<Self>),
    Block(CssBlock<'a>, Vec<Self>),
    /// A value that only the running program knows.
    Code(&'a Expression<'a>),
    /// Such a value in a nested block, which is an error.
    Unknown,
}

impl CssEntry<'_> {
    pub fn atom_count(&self) -> usize {
        match self {
            Self::Atoms(_, atoms) => atoms.len(),
            Self::Choice { yes, no, .. } => yes.atom_count() + no.atom_count(),
            Self::List(entries) | Self::Block(_, entries) => entries.iter().map(Self::atom_count).sum(),
            Self::Spread(_, entry) => entry.atom_count(),
            Self::Code(_) | Self::Unknown => 0,
        }
    }

    /// How many values it can have, if all are known and they are few.
    pub fn outcomes(&self) -> Option<usize> {
        match self {
            Self::Atoms(..) => Some(1),
            Self::Choice { yes, no, .. } => Some(yes.outcomes()? + no.outcomes()?),
            Self::List(entries) | Self::Block(_, entries) => entries
                .iter()
                .try_fold(1, |all, it| Some(all * it.outcomes()?).filter(|all| *all <= MAX_OUTCOMES)),
            Self::Spread(_, entry) => entry.outcomes(),
            Self::Code(_) | Self::Unknown => None,
        }
    }

    /// Visits each run of atoms, under whichever condition.
    pub fn each_run(&self, visit: &mut impl FnMut(Span, &[Atom])) {
        match self {
            Self::Atoms(span, atoms) => visit(*span, atoms),
            Self::Choice { yes, no, .. } => [yes, no].into_iter().for_each(|it| it.each_run(visit)),
            Self::List(entries) | Self::Block(_, entries) => entries.iter().for_each(|it| it.each_run(visit)),
            Self::Spread(_, entry) => entry.each_run(visit),
            Self::Code(_) | Self::Unknown => {}
        }
    }

    /// Adds the atoms that are under no condition.
    pub(crate) fn collect_atoms(&self, all: &mut Vec<Atom>) {
        match self {
            Self::Atoms(_, atoms) => all.extend_from_slice(atoms),
            Self::List(entries) | Self::Block(_, entries) => {
                entries.iter().for_each(|it| it.collect_atoms(all))
            }
            Self::Spread(_, entry) => entry.collect_atoms(all),
            Self::Choice { .. } | Self::Code(_) | Self::Unknown => {}
        }
    }
}
