//! A resolved entry of a `css { }` block.

use std::borrow::Borrow;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::data::{Property, property_names};
use crate::escape::push_class_part;
use crate::grammar::Declaration;
use crate::variant::Variants;

/// One entry's classes with their rules. Cloning is cheap.
#[derive(Debug, Clone)]
pub struct Atom(pub(crate) Arc<Entry>);

#[derive(Debug)]
pub(crate) struct Entry {
    pub name: String,
    pub origin: Origin,
    pub rules: Vec<Rule>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Origin {
    Name,
    Literal,
    Variable,
    /// A longhand that the compiler added; see [`crate::overlap`].
    Patch,
}

#[derive(Debug)]
pub(crate) struct Rule {
    /// `scope`, property, `_`, value. The value holds no `_`, so the last one ends the property.
    pub class: String,
    /// How much of the class is prefix and variants.
    pub scope_len: usize,
    pub variants: Variants,
    pub target: Target,
    /// The declarations. Empty for the bare class of a variable.
    pub body: String,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Target {
    Standard(&'static Property),
    /// A custom or vendor-prefixed property.
    Other,
    /// The shared pseudo styles of a variable, which take no part in merging.
    Variable,
}

impl Atom {
    pub(crate) fn new(name: String, origin: Origin, rules: Vec<Rule>) -> Self {
        Self(Arc::new(Entry { name, origin, rules }))
    }
}

impl Rule {
    /// `scope` is the start of the class: the prefix, then the variants.
    pub fn new(scope: String, variants: Variants, declaration: &Declaration) -> Self {
        let Declaration { name, property, value } = declaration;
        let scope_len = scope.len();
        let mut class = scope;
        class.reserve(name.len() + value.len() + 1);
        class.extend([name, "_"]);
        push_class_part(&mut class, value);
        let target = property.map_or(Target::Other, Target::Standard);
        Self { class, scope_len, variants, target, body: [name, ": ", value].concat() }
    }

    pub fn scope(&self) -> &str {
        &self.class[..self.scope_len]
    }

    fn slot(&self) -> &str {
        self.class.rsplit_once('_').map_or(&self.class, |(slot, _)| slot)
    }

    /// Whether this rule leaves nothing of `earlier` to be seen.
    pub fn replaces(&self, earlier: &Rule) -> bool {
        match (self.target, earlier.target) {
            (Target::Variable, _) | (_, Target::Variable) => self.class == earlier.class,
            _ if self.variants != earlier.variants => false,
            (Target::Standard(this), Target::Standard(other)) => {
                this.name == other.name
                    || property_names(other.reset_by).any(|name| name == this.name)
                    || (this.name == "all" && !matches!(other.name, "direction" | "unicode-bidi"))
            }
            _ => self.slot() == earlier.slot(),
        }
    }
}

/// An atom in a set that is searched by name.
#[derive(Debug)]
pub(crate) struct ByName(pub Atom);

impl Borrow<str> for ByName {
    fn borrow(&self) -> &str {
        &self.0.0.name
    }
}

impl Hash for ByName {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.0.name.hash(state);
    }
}

impl PartialEq for ByName {
    fn eq(&self, other: &Self) -> bool {
        self.0.0.name == other.0.0.name
    }
}

impl Eq for ByName {}
