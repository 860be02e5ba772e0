//! What an editor offers while an atom is typed. The grammar is open, so offers follow the text.

use crate::config::Config;
use crate::grammar::{self, Head, heads};
use crate::sheet;
use crate::suggest::whole_names;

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
            let is_valid = |name: &String| {
                if name.starts_with("$$") { self.suffix(name).is_ok() } else { self.atom(name).is_ok() }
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

    /// An atom's declarations on one line, and its rules as the style sheet has them.
    pub fn describe(&self, name: &str) -> Option<(String, String)> {
        if name.starts_with("$$") {
            return Some((String::new(), sheet::outline(&self.suffix(name).ok()?)));
        }
        let atom = self.atom(name).ok()?;
        let declarations: Vec<_> = atom.0.rules.iter().map(|rule| rule.body.as_str()).collect();
        Some((declarations.join("; "), sheet::css(self, [&atom].into_iter())))
    }
}
