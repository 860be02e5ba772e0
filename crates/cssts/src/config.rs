//! The options, in the form that resolving needs. `options.rs` reads them.

use rustc_hash::FxHashMap;

use crate::atom::Atom;
use crate::cache::Cache;
use crate::conditions::Variants;
use crate::grammar::Declaration;
use crate::labels::Breakpoint;
use crate::tokens::Tokens;
use crate::variant::VariantTable;

pub(crate) type Expansion = Vec<(Declaration, Variants)>;

/// The `cssts` options.
#[derive(Debug, Clone)]
pub struct Config {
    pub(crate) prefix: String,
    pub(crate) variants: VariantTable,
    pub(crate) tokens: Tokens,
    /// The project's theme atoms and groups, expanded.
    pub(crate) aliases: FxHashMap<String, Expansion>,
    pub(crate) pseudo_utils: FxHashMap<String, (String, Variants)>,
    pub(crate) known_names: Cache<Atom>,
    pub(crate) known_literals: Cache<Atom>,
    pub(crate) known_suffixes: Cache<Variants>,
    pub(crate) known_heads: Cache<Variants>,
}

impl Config {
    pub(crate) fn new(
        prefix: String,
        breakpoints: Option<Vec<Breakpoint>>,
        dark_selector: Option<String>,
    ) -> Self {
        let breakpoints = breakpoints.unwrap_or_else(|| {
            let defaults =
                [("sm", "640px"), ("md", "768px"), ("lg", "1024px"), ("xl", "1280px"), ("xxl", "1536px")];
            defaults.map(|(name, width)| Breakpoint { name: name.to_owned(), width: width.to_owned() }).into()
        });
        Self {
            variants: VariantTable::new(&prefix, breakpoints, dark_selector),
            prefix,
            tokens: Tokens::default(),
            aliases: FxHashMap::default(),
            pseudo_utils: FxHashMap::default(),
            known_names: Cache::default(),
            known_literals: Cache::default(),
            known_suffixes: Cache::default(),
            known_heads: Cache::default(),
        }
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::new(String::new(), None, None)
    }
}
