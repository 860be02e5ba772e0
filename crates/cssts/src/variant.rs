//! The `$$hover` part of a name.

use crate::config::Config;
use crate::data::{PSEUDO_CLASSES, PSEUDO_ELEMENTS};
use crate::problem::{self, Problem};
use crate::suggest::nearest;

/// A set of variants; the order in which they were written does not matter.
///
/// The fields stand in the order of the style sheet, so the derived `Ord` sorts rules.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Variants {
    /// An index into the breakpoints, which ascend.
    pub breakpoint: Option<usize>,
    pub dark: bool,
    element: Option<usize>,
    /// One bit for each of [`PSEUDO_CLASSES`].
    states: u128,
}

/// Splits `colorRed$$md$$hover` into `colorRed` and the names of its variants.
pub fn split(name: &str) -> (&str, impl Iterator<Item = &str>) {
    // Most names have no variant, and one character is far quicker to look for than two.
    let parts = if name.contains('$') { name.split_once("$$") } else { None };
    (parts.map_or(name, |parts| parts.0), parts.into_iter().flat_map(|parts| parts.1.split("$$")))
}

/// Every variant that a name may have.
pub fn names(config: &Config) -> impl Iterator<Item = &str> {
    let pseudos = PSEUDO_CLASSES.iter().chain(PSEUDO_ELEMENTS).map(|row| row.0);
    pseudos.chain(["dark"]).chain(config.breakpoints.iter().map(|point| &*point.name))
}

impl Variants {
    pub fn with<'a>(
        self,
        config: &Config,
        names: impl IntoIterator<Item = &'a str>,
    ) -> Result<Self, Problem> {
        names.into_iter().try_fold(self, |variants, name| variants.add(config, name))
    }

    fn add(mut self, config: &Config, name: &str) -> Result<Self, Problem> {
        let only = |slot: &mut Option<usize>, index, kind| match slot.replace(index) {
            Some(earlier) if earlier != index => Err(problem::variant_conflict(name, kind)),
            _ => Ok(()),
        };
        if name == "dark" {
            self.dark = true;
        } else if let Some(index) = config.breakpoints.iter().position(|point| point.name == name) {
            only(&mut self.breakpoint, index, "breakpoint")?;
        } else if let Some(index) = PSEUDO_CLASSES.iter().rposition(|row| row.0 == name) {
            self.states |= 1 << index;
        } else if let Some(index) = PSEUDO_ELEMENTS.iter().position(|row| row.0 == name) {
            only(&mut self.element, index, "pseudo-element")?;
        } else {
            return Err(problem::unknown_variant(name, nearest(name, names(config))));
        }
        Ok(self)
    }

    fn states(self) -> impl Iterator<Item = &'static str> {
        let mut bits = self.states;
        std::iter::from_fn(move || {
            let state = PSEUDO_CLASSES.get(bits.trailing_zeros() as usize).filter(|_| bits != 0)?;
            bits &= bits - 1;
            Some(state.1)
        })
    }

    fn element(self) -> Option<&'static str> {
        self.element.map(|index| PSEUDO_ELEMENTS[index].1)
    }

    /// Appends the start of a class: `md:dark:hover:`.
    pub fn push_scope(self, config: &Config, out: &mut String) {
        let mut push = |name: &str| out.extend([name, ":"]);
        self.breakpoint.iter().for_each(|&index| push(&config.breakpoints[index].name));
        self.dark.then_some("dark").into_iter().chain(self.states()).chain(self.element()).for_each(push);
    }

    /// Appends the end of a selector: `:hover::before`.
    pub fn push_pseudos(self, out: &mut String) {
        self.states().for_each(|state| out.extend([":", state]));
        self.element().into_iter().for_each(|element| out.extend(["::", element]));
    }
}
