//! The value of a run of atoms, merged at compile time.

use crate::atom::{Atom, Rule, Target};
use crate::data::{Property, property_names};
use crate::overlap;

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

    fn rules(&self) -> impl Iterator<Item = &Rule> {
        self.kept.iter().map(|(atom, at)| &atom.0.rules[*at])
    }

    /// The classes, with spaces between them.
    pub fn class_string(&self) -> String {
        let mut classes = String::new();
        self.write_classes(&mut classes);
        classes
    }

    pub fn write_classes(&self, out: &mut String) {
        for (index, rule) in self.rules().enumerate() {
            out.extend([if index == 0 { "" } else { " " }, &rule.class]);
        }
    }

    /// Appends an object literal keyed by class.
    ///
    /// An atom's value is the note that the runtime's `merge` reads: `_|scope|shorthands|longhands`,
    /// or just `_|` for a property that has neither. No class needs escaping: a class cannot hold a
    /// quote, a backslash, `<` or white space.
    pub fn write_js(&self, out: &mut String) {
        out.push('{');
        for (index, rule) in self.rules().enumerate() {
            out.extend([if index == 0 { " \"" } else { ", \"" }, &rule.class, "\": "]);
            match rule.target {
                Target::Variable => out.push_str("true"),
                Target::Standard(property) if property.resets.len() + property.reset_by.len() > 0 => {
                    out.extend(["\"_|", rule.scope()]);
                    push_relatives(out, property, property.reset_by);
                    push_relatives(out, property, property.resets);
                    out.push('"');
                }
                _ => out.push_str("\"_|\""),
            }
        }
        out.push_str(if self.is_empty() { "}" } else { " }" });
    }
}

/// Beside `padding`, `padding-top` is written `-top`.
fn push_relatives(out: &mut String, property: &Property, relatives: &'static [u16]) {
    out.push('|');
    for (index, name) in property_names(relatives).enumerate() {
        let short = name.strip_prefix(property.name).filter(|rest| rest.starts_with('-'));
        out.extend([if index == 0 { "" } else { " " }, short.unwrap_or(name)]);
    }
}
