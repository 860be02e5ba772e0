//! The value of a run of atoms, merged at compile time.

use crate::atom::{Atom, Rule, Target};
use crate::data::{Property, properties};
use crate::overlap::{self, RAISED};

/// Atoms merged so that the later one wins.
#[derive(Debug, Clone)]
pub struct Style<'a> {
    /// The rules that still show.
    kept: Vec<Kept<'a>>,
}

#[derive(Debug, Clone)]
enum Kept<'a> {
    Given(&'a Rule),
    /// It has one rule.
    Patch(Atom),
}

impl Kept<'_> {
    #[inline]
    fn rule(&self) -> &Rule {
        match self {
            Self::Given(rule) => rule,
            Self::Patch(atom) => &atom.0.rules[0],
        }
    }
}

impl Default for Style<'_> {
    fn default() -> Self {
        Self { kept: Vec::with_capacity(16) }
    }
}

impl<'a> Style<'a> {
    pub fn push(&mut self, atom: &'a Atom) {
        atom.0.rules.iter().for_each(|rule| self.keep(Kept::Given(rule)));
    }

    fn keep(&mut self, later: Kept<'a>) {
        let rule = later.rule();
        self.kept.retain(|earlier| !rule.replaces(earlier.rule()));
        let patches = overlap::patches(self.rules(), rule);
        self.kept.push(later);
        patches.into_iter().for_each(|patch| self.keep(Kept::Patch(patch)));
    }

    pub fn is_empty(&self) -> bool {
        self.kept.is_empty()
    }

    pub(crate) fn rules(&self) -> impl Iterator<Item = &Rule> {
        self.kept.iter().map(Kept::rule)
    }

    /// Each rule with its place, and whether it is raised.
    fn for_each_rule(&self, mut visit: impl FnMut(usize, &Rule, bool)) {
        let mut raised = Vec::new();
        for (index, rule) in self.rules().enumerate() {
            let is_raised = overlap::must_rise(self.rules().take(index), &raised, rule);
            if is_raised {
                raised.push(rule);
            }
            visit(index, rule, is_raised);
        }
    }

    /// The classes, with spaces between them.
    pub fn class_string(&self) -> String {
        let mut classes = String::new();
        self.write_classes(&mut classes);
        classes
    }

    pub fn write_classes(&self, out: &mut String) {
        self.for_each_rule(|index, rule, is_raised| {
            if index > 0 {
                out.push(' ');
            }
            out.push_str(&rule.class);
            if is_raised {
                out.extend([" ", &rule.class, RAISED]);
            }
        });
    }

    /// Appends an object literal keyed by class.
    ///
    /// An atom's value is the note that the runtime's `merge` reads: `_|scope|shorthands|longhands|rivals`,
    /// or just `_|` for a property that has none of them. No class needs escaping: a class cannot hold a
    /// quote, a backslash, `<` or white space.
    pub fn write_js(&self, out: &mut String) {
        out.push('{');
        self.for_each_rule(|index, rule, is_raised| {
            out.extend([if index == 0 { " \"" } else { ", \"" }, &rule.class, "\": "]);
            match rule.target {
                Target::Variable => out.push_str("true"),
                Target::Other => out.push_str("\"_|\""),
                Target::Standard(property) => push_note(out, rule.scope(), property),
            }
            if is_raised {
                out.extend([", \"", &rule.class, RAISED, "\": true"]);
            }
        });
        out.push_str(if self.is_empty() { "}" } else { " }" });
    }
}

fn push_note(out: &mut String, scope: &str, property: &'static Property) {
    let has_rivals = overlap::rivals(property).next().is_some();
    out.push_str("\"_|");
    if property.name == "all" {
        out.extend([scope, "||*"]);
    } else if has_rivals || property.resets.len() + property.reset_by.len() > 0 {
        out.push_str(scope);
        push_relatives(out, property, properties(property.reset_by));
        push_relatives(out, property, properties(property.resets));
    }
    if has_rivals {
        push_relatives(out, property, overlap::rivals(property));
    }
    out.push('"');
}

/// Beside `padding`, `padding-top` is written `-top`.
fn push_relatives(out: &mut String, property: &Property, relatives: impl Iterator<Item = &'static Property>) {
    out.push('|');
    for (index, Property { name, .. }) in relatives.enumerate() {
        let short = name.strip_prefix(property.name).filter(|rest| rest.starts_with('-'));
        out.extend([if index == 0 { "" } else { " " }, short.unwrap_or(name)]);
    }
}
