//! A resolved entry of a `css { }` block.

use std::sync::Arc;

use crate::conditions::Variants;
use crate::data::Property;
use crate::escape::push_class_part;
use crate::grammar::Declaration;
use crate::helpers::before_animation;
use crate::problem::Problem;

/// One entry's classes with their rules. Cloning is cheap.
#[derive(Debug, Clone)]
pub struct Atom(pub(crate) Arc<Entry>);

#[derive(Debug)]
pub(crate) struct Entry {
    pub name: String,
    pub origin: Origin,
    pub rules: Vec<Rule>,
    pub warning: Option<Box<Problem>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Origin {
    Name,
    /// An entry that has no name but its classes: a literal one, keyframes, or any in a nested block.
    Literal,
    Variable,
    /// A longhand that the compiler added; see `overlap.rs`.
    Patch,
}

#[derive(Debug, Clone)]
pub(crate) struct Rule {
    /// `scope`, property, `_`, value. The value holds no `_`, so the last one ends the property.
    pub class: String,
    /// How much of the class is prefix and variants.
    pub scope_len: usize,
    pub variants: Variants,
    pub target: Target,
    /// The declarations. Empty for a bare class.
    pub body: String,
    /// The `@keyframes` rule that the declaration names.
    pub keyframes: Option<Arc<str>>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Target {
    Standard(&'static Property),
    /// A custom or vendor-prefixed property.
    Other,
    /// A marker, or the shared pseudo styles of a variable. They take no part in merging.
    Variable,
}

impl Atom {
    pub(crate) fn new(name: String, origin: Origin, rules: Vec<Rule>) -> Self {
        Self(Arc::new(Entry { name, origin, rules, warning: None }))
    }

    pub(crate) fn unnamed(rules: Vec<Rule>, warning: Option<Problem>) -> Self {
        let name = rules.iter().map(|rule| rule.class.as_str()).collect::<Vec<_>>().join(" ");
        Self(Arc::new(Entry { name, origin: Origin::Literal, rules, warning: warning.map(Box::new) }))
    }

    /// Set for a literal value that cannot fit its property.
    pub fn warning(&self) -> Option<&Problem> {
        self.0.warning.as_deref()
    }

    /// Whether it sets `animation` or `animation-name` to keyframes of this name.
    pub fn names_keyframes(&self, name: &str) -> bool {
        self.0.rules.iter().any(|rule| {
            matches!(rule.property(), Some(it) if matches!(it.name, "animation" | "animation-name"))
                && rule.value().split([' ', ',']).any(|word| word == name)
        })
    }

    /// The same atom in a block that has these variants.
    pub fn within(&self, outer: &Variants) -> Result<Self, Problem> {
        let mut rules = self.0.rules.clone();
        for rule in rules.iter_mut().filter(|rule| !matches!(rule.target, Target::Variable)) {
            let variants = outer.around(&rule.variants)?;
            let prefix_len = rule.scope_len - rule.variants.label().len();
            rule.class.replace_range(prefix_len..rule.scope_len, variants.label());
            rule.scope_len = prefix_len + variants.label().len();
            rule.variants = variants;
        }
        // The class of a variable does not tell its rules, so it keeps its name.
        Ok(if self.0.origin == Origin::Variable { self.clone() } else { Self::unnamed(rules, None) })
    }
}

impl Rule {
    pub fn new(prefix: &str, variants: Variants, declaration: &Declaration) -> Self {
        let Declaration { name, property, value } = declaration;
        let scope_len = prefix.len() + variants.label().len();
        let mut class = String::with_capacity(scope_len + name.len() + value.len() + 1);
        class.extend([prefix, variants.label(), name, "_"]);
        push_class_part(&mut class, value);
        let target = property.map_or(Target::Other, Target::Standard);
        let before = match property {
            Some(it) if it.name == "animation" => before_animation(value, it.parts.words),
            _ => "",
        };
        Self {
            class,
            scope_len,
            variants,
            target,
            body: [name, ": ", before, value].concat(),
            keyframes: None,
        }
    }

    /// A class that is no declaration's.
    pub fn of_variable(class: String, variants: Variants, body: String) -> Self {
        Self { class, scope_len: 0, variants, target: Target::Variable, body, keyframes: None }
    }

    pub fn property(&self) -> Option<&'static Property> {
        if let Target::Standard(property) = self.target { Some(property) } else { None }
    }

    pub fn value(&self) -> &str {
        self.body.split_once(": ").map_or("", |(_, value)| value)
    }

    pub fn scope(&self) -> &str {
        &self.class[..self.scope_len]
    }

    pub fn prefix(&self) -> &str {
        &self.class[..self.scope_len - self.variants.label().len()]
    }

    fn slot(&self) -> &str {
        self.class.rsplit_once('_').map_or(&self.class, |(slot, _)| slot)
    }

    /// Whether this rule leaves nothing of `earlier` to be seen.
    #[inline]
    pub fn replaces(&self, earlier: &Rule) -> bool {
        match (self.target, earlier.target) {
            (Target::Standard(this), Target::Standard(other)) => {
                let covers = this == other
                    || this.is_among(other.reset_by)
                    || (this.name == "all" && !matches!(other.name, "direction" | "unicode-bidi"));
                covers && self.variants == earlier.variants
            }
            (Target::Variable, _) | (_, Target::Variable) => self.class == earlier.class,
            _ => self.slot() == earlier.slot(),
        }
    }
}
