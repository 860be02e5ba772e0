//! Turns the entries of a block into atoms.

use crate::atom::{Atom, ByName, Origin, Rule, Target};
use crate::config::Config;
use crate::escape::{kebab_case, push_class_part};
use crate::grammar::{self, Declaration};
use crate::problem::{self, Problem};
use crate::variant::{self, Variants};
use crate::{literal, suggest, theme};

const MAX_REMEMBERED: usize = 8192;

type Expansion = Vec<(Declaration, Variants)>;

impl Config {
    /// Resolves a name such as `colorRed$$hover`: an atom of the grammar, of a theme, or a group.
    pub fn atom(&self, name: &str) -> Result<Atom, Problem> {
        if let Some(known) = self.resolved.read().ok().and_then(|all| all.get(name).map(|it| it.0.clone())) {
            return Ok(known);
        }
        let atom = Atom::new(name.to_owned(), Origin::Name, self.rules(self.expand(name)?));
        if let Ok(mut all) = self.resolved.write() {
            if all.len() == MAX_REMEMBERED {
                all.clear();
            }
            all.insert(ByName(atom.clone()));
        }
        Ok(atom)
    }

    /// Resolves `key: 'value'`. The key is in camel or kebab case, or `--custom`, and may have variants.
    pub fn literal(&self, key: &str, value: &str) -> Result<Atom, Problem> {
        let rules = self.rules(self.expand_literal(key, value)?);
        let name = rules.iter().map(|rule| rule.class.as_str()).collect::<Vec<_>>().join(" ");
        Ok(Atom::new(name, Origin::Literal, rules))
    }

    /// The class and the shared pseudo styles that a variable such as `saveButton$$hover` asks for,
    /// with warnings. `None` for a name that asks for none.
    pub fn named(&self, variable: &str) -> Option<(Atom, Vec<Problem>)> {
        let (base, pseudos) = variant::split(variable);
        let mut pseudos = pseudos.filter(|pseudo| !pseudo.is_empty()).peekable();
        if base.is_empty() || pseudos.peek().is_none() {
            return None;
        }
        let mut class = self.prefix.clone();
        push_class_part(&mut class, &kebab_case(base).replace('_', "-"));
        let rule = |body, variants| Rule {
            class: class.clone(),
            scope_len: 0,
            variants,
            target: Target::Variable,
            body,
        };

        let mut rules = vec![rule(String::new(), Variants::default())];
        let mut warnings = Vec::new();
        for pseudo in pseudos {
            if let Some((body, variants)) = self.pseudo_utils.get(pseudo) {
                rules.push(rule(body.clone(), *variants));
            } else {
                let nearest = suggest::nearest(pseudo, self.pseudo_utils.keys());
                warnings.push(problem::missing_pseudo_util(pseudo, nearest));
            }
        }
        Some((Atom::new(variable.to_owned(), Origin::Variable, rules), warnings))
    }

    pub(crate) fn expand(&self, name: &str) -> Result<Expansion, Problem> {
        let base = variant::split(name).0;
        if let Some(members) = self.aliases.get(base) {
            return members
                .iter()
                .map(|(declaration, own)| Ok((declaration.clone(), own.with(self, variant::split(name).1)?)))
                .collect();
        }
        let declarations = grammar::parse(base)
            .or_else(|| theme::parse(base).map(|declaration| vec![declaration]))
            .ok_or_else(|| suggest::explain(self, base))?;
        self.with_variants(declarations, name)
    }

    pub(crate) fn expand_literal(&self, key: &str, value: &str) -> Result<Expansion, Problem> {
        self.with_variants(literal::parse(variant::split(key).0, value)?, key)
    }

    fn with_variants(&self, declarations: Vec<Declaration>, name: &str) -> Result<Expansion, Problem> {
        let variants = Variants::default().with(self, variant::split(name).1)?;
        Ok(declarations.into_iter().map(|declaration| (declaration, variants)).collect())
    }

    fn rules(&self, expansion: Expansion) -> Vec<Rule> {
        let rule = |(declaration, variants): &(Declaration, Variants)| {
            let mut scope = self.prefix.clone();
            variants.push_scope(self, &mut scope);
            Rule::new(scope, *variants, declaration)
        };
        expansion.iter().map(rule).collect()
    }
}
