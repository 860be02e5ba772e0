//! One test binary for the whole crate, since each binary costs a link.

mod conditions;
mod grammar;
mod literal;
mod options;
mod set;
mod style;
mod values;

use cssts::{Atom, AtomSet, Config, Style, Usage};

fn config(json: serde_json::Value) -> Config {
    Config::from_json(&json).unwrap()
}

/// An entry as a block would hold it: `name`, or `key: value` with no quotes around the value.
fn entry(config: &Config, text: &str) -> Atom {
    let atom =
        text.split_once(": ").map_or_else(|| config.atom(text), |(key, value)| config.literal(key, value));
    atom.unwrap_or_else(|problem| panic!("{text}: {problem}"))
}

fn style(config: &Config, entries: &[&str]) -> Style<'static> {
    let mut style = Style::default();
    entries.iter().for_each(|text| style.push(Box::leak(Box::new(entry(config, text)))));
    style
}

fn classes(entries: &[&str]) -> String {
    style(&Config::default(), entries).class_string()
}

fn usage(config: &Config, entries: &[&str]) -> Usage {
    let mut usage = Usage::default();
    entries.iter().for_each(|text| usage.add(&entry(config, text)));
    usage
}

fn sheet(config: &Config, entries: &[&str]) -> String {
    let set = AtomSet::new(config.clone());
    set.record("file", usage(config, entries));
    set.css()
}

/// Xorshift with a fixed seed, so that a failure repeats.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 16) as usize % limit
    }

    fn text(&mut self, pieces: &[&str], most: usize) -> String {
        (0..=self.below(most)).map(|_| pieces[self.below(pieces.len())]).collect()
    }
}
