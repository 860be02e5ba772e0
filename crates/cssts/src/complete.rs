//! What an editor offers while an atom is typed. The grammar is open, so offers follow the text.

use crate::config::Config;
use crate::data::{COLORS, GLOBAL_KEYWORDS};
use crate::escape::camel_case;
use crate::grammar::{self, Head, heads};
use crate::suggest::whole_names;
use crate::variant;

const UNITS: [&str; 12] = ["px", "rem", "em", "pct", "vh", "vw", "ch", "fr", "ms", "s", "deg", ""];

/// Below this many letters, the keywords of every property that could follow would be thousands.
const MIN_FOR_KEYWORDS: usize = 3;

impl Config {
    /// Names that `typed` could become. Each is an atom, or a property that still needs its value.
    pub fn complete(&self, typed: &str) -> Vec<String> {
        if let Some((atom, _)) = typed.rsplit_once("$$").or(typed.strip_suffix('$').map(|atom| (atom, ""))) {
            let begun = typed[atom.len()..].trim_start_matches('$');
            // With every relation there would be a thousand.
            let mut names = self
                .variants
                .names(|word| begun.len() > 1 && word.starts_with(&begun[..begun.floor_char_boundary(2)]));
            names.push(begun.to_owned());
            names.sort_unstable();
            names.dedup();
            // The head of a block and the key of a literal entry are no atoms.
            let is_valid = |name: &String| match variant::split(name) {
                (base, suffix) if base.is_empty() || Head::find(base).is_some() => {
                    self.suffix(suffix).is_ok()
                }
                _ => self.atom(name).is_ok(),
            };
            return names.iter().map(|name| format!("{atom}$${name}")).filter(is_valid).collect();
        }
        let starts_alike = |name: &str| name.starts_with(typed.get(..1).unwrap_or_default());
        let mut names = whole_names(self);
        names.retain(|name| starts_alike(name));
        for (text, head) in
            heads().filter(|text| starts_alike(text)).filter_map(|it| Some((it, Head::find(it)?)))
        {
            names.push(text.to_owned());
            let tables = head.property.keyword_tables();
            let spell = |row: &(&str, &str)| [text, row.0].concat();
            if let Some(value) = typed.strip_prefix(text) {
                names.extend(tables.into_iter().flatten().map(spell));
                names.extend(self.tokens.atoms_of(text));
                let number = value.trim_end_matches(|c: char| c.is_ascii_lowercase());
                let values = UNITS.iter().map(|unit| [number, unit].concat()).chain([value.to_owned()]);
                let valid = values.filter(|value| grammar::value(head.property, value).is_some());
                names.extend(valid.map(|value| [text, &value].concat()));
            } else if typed.len() >= MIN_FOR_KEYWORDS && text.starts_with(typed) {
                names.extend(tables[0].iter().map(spell));
                names.extend(self.tokens.atoms_of(text));
            }
        }
        names.sort_unstable();
        names.dedup();
        names
    }

    /// The words that can be part of the value of a literal entry, with its tokens as variables.
    pub fn complete_value(&self, key: &str) -> Vec<String> {
        let Some(Head { property, .. }) = Head::find(&camel_case(variant::split(key).0)) else {
            return Vec::new();
        };
        let colors = if property.parts.color { COLORS } else { &[] };
        let words = property
            .parts
            .words
            .split_whitespace()
            .chain(colors.iter().chain(GLOBAL_KEYWORDS).map(|row| row.1));
        let variables = self.tokens.variables_for(property).map(|variable| format!("var({variable})"));
        let mut all: Vec<_> = words.map(str::to_owned).chain(variables).collect();
        all.sort_unstable();
        all.dedup();
        all
    }
}
