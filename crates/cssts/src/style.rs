//! The value of a run of atoms, merged at compile time.

use crate::atom::{Atom, Rule, Target};
use crate::data::{Property, properties};
use crate::overlap::{self, RAISED};

/// Atoms merged so that the later one wins.
#[derive(Debug, Clone, Default)]
pub struct Style {
    /// The rules that still show, each as its atom and its place there.
    kept: Vec<(Atom, usize)>,
}

impl Style {
    pub fn push(&mut self, atom: &Atom) {
        for (index, rule) in atom.0.rules.iter().enumerate() {
            self.kept.retain(|(earlier, at)| !rule.replaces(&earlier.0.rules[*at]));
            let patches = overlap::patches(self.rules(), rule);
            self.kept.push((atom.clone(), index));
            patches.iter().for_each(|patch| self.push(patch));
        }
    }

    pub fn is_empty(&self) -> bool {
        self.kept.is_empty()
    }

    pub(crate) fn rules(&self) -> impl Iterator<Item = &Rule> {
        self.kept.iter().map(|(atom, at)| &atom.0.rules[*at])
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
