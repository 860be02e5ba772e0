//! Turns the entries of a block into atoms.

use crate::atom::{Atom, Origin, Rule};
use crate::conditions::Variants;
use crate::config::{Config, Expansion};
use crate::escape::{kebab_case, push_class_part};
use crate::grammar::{self, Declaration};
use crate::helpers::{HELPERS, MARKERS, beside_line_clamp};
use crate::keyframes::Keyframes;
use crate::nearest::nearest;
use crate::problem::{self, Problem};
use crate::{literal, suggest, theme, value, variant};

impl Config {
    /// Resolves a name such as `colorRed$$hover`: an atom of the grammar, of a theme, or a group.
    pub fn atom(&self, name: &str) -> Result<Atom, Problem> {
        self.known_names.get_or_make(name, || {
            let rules = if MARKERS.contains(&name) && !self.aliases.contains_key(name) {
                vec![Rule::of_variable([&self.prefix, name].concat(), Variants::default(), String::new())]
            } else {
                self.rules(self.expand(name)?)
            };
            Ok(Atom::new(name.to_owned(), Origin::Name, rules))
        })
    }

    /// Resolves `key: 'value'`. The key is in camel or kebab case, or `--custom`, and may have variants.
    pub fn literal(&self, key: &str, value: &str) -> Result<Atom, Problem> {
        // With the key's length, no two pairs give the same text.
        let entry =
            [key, value, char::from_u32(key.len() as u32).unwrap_or('\0').encode_utf8(&mut [0; 4])].concat();
        self.known_literals.get_or_make(&entry, || {
            let expansion = self.expand_literal(key, value)?;
            let warning = expansion.last().and_then(|(declaration, _)| {
                let fault = value::fault(declaration.property?, &declaration.value)?;
                Some(problem::doubtful_value(variant::split(key).0, fault))
            });
            Ok(Atom::unnamed(self.rules(expansion), warning))
        })
    }

    /// Resolves `$$md$$hover`, as the end of a name or as the head of a block.
    pub fn suffix(&self, suffix: &str) -> Result<Variants, Problem> {
        if suffix.is_empty() {
            return Ok(Variants::default());
        }
        self.known_suffixes.get_or_make(suffix, || Variants::new(self.variants.suffix(suffix)?))
    }

    /// Resolves the head of a block that is a selector or an at-rule.
    pub fn head(&self, css: &str) -> Result<Variants, Problem> {
        self.known_heads.get_or_make(css, || Variants::new(self.variants.written(css)?))
    }

    /// The atom that sets `animation-name` to these keyframes.
    pub fn keyframes(&self, keyframes: &Keyframes) -> Result<Atom, Problem> {
        let (name, css) = keyframes.finish();
        let mut rules = self.rules(self.expand_literal("animationName", &name)?);
        rules[0].keyframes = Some(css.into());
        Ok(Atom::unnamed(rules, None))
    }

    /// The class and the shared pseudo styles that a variable such as `saveButton$$hover` asks for,
    /// with warnings. `None` for a name that asks for none.
    pub fn named(&self, variable: &str) -> Option<(Atom, Vec<Problem>)> {
        let (base, suffix) = variant::split(variable);
        if base.is_empty() || suffix.is_empty() {
            return None;
        }
        let mut pseudos = variant::names_in(suffix).filter(|pseudo| !pseudo.is_empty()).peekable();
        pseudos.peek()?;
        let mut class = self.prefix.clone();
        push_class_part(&mut class, &kebab_case(base).replace('_', "-"));

        let mut rules = vec![Rule::of_variable(class.clone(), Variants::default(), String::new())];
        let mut warnings = Vec::new();
        for pseudo in pseudos {
            if let Some((body, variants)) = self.pseudo_utils.get(pseudo) {
                rules.push(Rule::of_variable(class.clone(), variants.clone(), body.clone()));
            } else {
                warnings
                    .push(problem::missing_pseudo_util(pseudo, nearest(pseudo, self.pseudo_utils.keys())));
            }
        }
        Some((Atom::new(variable.to_owned(), Origin::Variable, rules), warnings))
    }

    pub(crate) fn expand(&self, name: &str) -> Result<Expansion, Problem> {
        let (base, suffix) = variant::split(name);
        if let Some(members) = self.aliases.get(base) {
            let outer = self.suffix(suffix)?;
            return members
                .iter()
                .map(|(declaration, own)| Ok((declaration.clone(), outer.around(own)?)))
                .collect();
        }
        let declarations = self.built_in(base).ok_or_else(|| suggest::explain(self, base))?;
        self.with_variants(declarations, suffix)
    }

    fn built_in(&self, name: &str) -> Option<Vec<Declaration>> {
        let token = || grammar::cuts(name).find_map(|(head, rest)| self.tokens.declare(head, rest));
        (if self.tokens.is_empty() { None } else { token() })
            .or_else(|| grammar::parse(name))
            .or_else(|| theme::parse(name).map(|declaration| vec![declaration]))
            .or_else(|| Some(literals(HELPERS.iter().find(|row| row.0 == name)?.1)))
    }

    pub(crate) fn expand_literal(&self, key: &str, value: &str) -> Result<Expansion, Problem> {
        let (property, suffix) = variant::split(key);
        self.with_variants(literal::parse(property, value)?, suffix)
    }

    fn with_variants(&self, mut declarations: Vec<Declaration>, suffix: &str) -> Result<Expansion, Problem> {
        if let [only] = declarations.as_slice()
            && only.name == "line-clamp"
        {
            declarations = [literals(&beside_line_clamp(&only.value)), declarations].concat();
        }
        let variants = self.suffix(suffix)?;
        Ok(declarations.into_iter().map(|declaration| (declaration, variants.clone())).collect())
    }

    fn rules(&self, expansion: Expansion) -> Vec<Rule> {
        expansion
            .into_iter()
            .map(|(declaration, variants)| Rule::new(&self.prefix, variants, &declaration))
            .collect()
    }
}

fn literals(entries: &[(&str, &str)]) -> Vec<Declaration> {
    entries.iter().flat_map(|(key, value)| literal::parse(key, value).unwrap_or_default()).collect()
}
