//! Prints the style sheet and the module of atoms. The bytes depend on the set of atoms alone.

use std::cmp::Reverse;

use crate::atom::{Atom, Origin, Rule, Target};
use crate::config::Config;
use crate::escape::push_selector;
use crate::overlap::sets_all_borders;
use crate::style::Style;
use crate::usage::sort_distinct;

/// Within one set of variants, the wider a rule reaches the earlier it stands.
fn precedence(rule: &Rule) -> (u8, Reverse<usize>, bool) {
    match rule.target {
        Target::Variable => (0, Reverse(0), false),
        Target::Standard(property) if property.name == "all" => (1, Reverse(0), false),
        // A standard property overrides its vendor-prefixed form.
        Target::Other => (2, Reverse(0), false),
        Target::Standard(property) if property.name == "border" => (3, Reverse(0), false),
        Target::Standard(property) if sets_all_borders(property) => (4, Reverse(0), false),
        Target::Standard(property) => (5, Reverse(property.resets.len()), !property.logical),
    }
}

pub fn css<'a>(config: &Config, atoms: impl Iterator<Item = &'a Atom>) -> String {
    let mut rules: Vec<_> = atoms
        .flat_map(|atom| &atom.0.rules)
        .filter(|rule| !rule.body.is_empty())
        .map(|rule| ((rule.variants, precedence(rule), rule.class.as_str()), rule))
        .collect();
    rules.sort_unstable_by(|a, b| a.0.cmp(&b.0));
    rules.dedup_by(|a, b| a.0 == b.0);

    let dark_by_media = config.dark_selector.is_none();
    let media_of = |rule: &Rule| (rule.variants.breakpoint, rule.variants.dark && dark_by_media);
    let mut out = String::with_capacity(rules.len() * 56);
    for block in rules.chunk_by(|a, b| media_of(a.1) == media_of(b.1)) {
        let query = media_query(config, media_of(block[0].1));
        if let Some(query) = &query {
            out.extend(["@media ", query, " {\n"]);
        }
        for (_, rule) in block {
            out.push_str(if query.is_some() { "  " } else { "" });
            push_rule(config, rule, &mut out);
        }
        if query.is_some() {
            out.push_str("}\n");
        }
    }
    out
}

fn media_query(config: &Config, (breakpoint, dark): (Option<usize>, bool)) -> Option<String> {
    let point = breakpoint.and_then(|index| config.breakpoints.get(index));
    let width = point.map(|point| format!("(min-width: {})", point.width));
    let scheme = dark.then(|| "(prefers-color-scheme: dark)".to_owned());
    width.into_iter().chain(scheme).reduce(|width, scheme| format!("{width} and {scheme}"))
}

fn push_rule(config: &Config, rule: &Rule, out: &mut String) {
    push_selector(out, &rule.class);
    if let Some(selector) = config.dark_selector.as_deref().filter(|_| rule.variants.dark) {
        // `:where` adds no specificity, so a selector and the media query give the same cascade.
        let (open, close) = if selector.contains(',') { (":is(", ")") } else { ("", "") };
        out.extend([":where(", selector, ", ", open, selector, close, " *)"]);
    }
    rule.variants.push_pseudos(out);
    out.extend([" { ", &rule.body, " }\n"]);
}

/// An object literal from each atom's name to its value.
pub fn atoms_literal<'a>(atoms: impl Iterator<Item = &'a Atom>) -> String {
    let mut atoms: Vec<&Atom> = atoms.filter(|atom| atom.0.origin == Origin::Name).collect();
    sort_distinct(&mut atoms, |atom| atom);
    let mut out = String::from("{\n");
    for atom in atoms {
        let mut style = Style::default();
        style.push(atom);
        out.extend(["  \"", &atom.0.name, "\": "]);
        style.write_js(&mut out);
        out.push_str(",\n");
    }
    out.push('}');
    out
}

pub fn module(atoms_literal: &str) -> String {
    format!("export const csstsAtom = {atoms_literal};\nexport default csstsAtom;\n")
}
