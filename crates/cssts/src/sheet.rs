//! Prints the style sheet and the module of atoms. The bytes depend on the set of atoms alone.

use std::collections::BTreeSet;

use crate::atom::{Atom, Origin, Rule};
use crate::conditions::Variants;
use crate::config::Config;
use crate::escape::push_selector;
use crate::overlap::{self, RAISED, precedence};
use crate::style::Style;
use crate::tokens::dark_values;
use crate::usage::sort_distinct;

/// No specificity, so that any rule of the page can give a token another value.
const ROOT: &str = ":where(:root, :host)";

pub fn css<'a>(config: &Config, atoms: impl Iterator<Item = &'a Atom>) -> String {
    let mut rules: Vec<_> = atoms
        .flat_map(|atom| &atom.0.rules)
        .filter(|rule| !rule.body.is_empty())
        .map(|rule| ((&rule.variants, precedence(rule.target), rule.class.as_str()), rule))
        .collect();
    let keyframes: BTreeSet<&str> = rules.iter().filter_map(|(_, rule)| rule.keyframes.as_deref()).collect();
    rules.sort_unstable_by(|a, b| a.0.cmp(&b.0));
    rules.dedup_by(|a, b| a.0 == b.0);
    let rules: Vec<&Rule> = rules.into_iter().map(|(_, rule)| rule).collect();

    let mut out = String::with_capacity(rules.len() * 56);
    if !config.tokens.is_empty() {
        let values = rules.iter().map(|rule| rule.body.as_str()).chain(keyframes.iter().copied());
        push_tokens(config, values, &mut out);
    }
    out.extend(keyframes);
    for block in rules.chunk_by(|a, b| a.variants.at_rules() == b.variants.at_rules()) {
        push_nested(block[0].variants.at_rules(), &mut out, |indent, out| {
            for alike in block.chunk_by(|a, b| a.variants == b.variants) {
                push_rules(alike, indent, out);
            }
        });
    }
    out
}

fn push_nested(at_rules: &[String], out: &mut String, inside: impl FnOnce(&str, &mut String)) {
    let indent = |depth| "  ".repeat(depth);
    for (depth, at_rule) in at_rules.iter().enumerate() {
        out.extend([&indent(depth), at_rule, " {\n"]);
    }
    inside(&indent(at_rules.len()), out);
    for depth in (0..at_rules.len()).rev() {
        out.extend([&indent(depth), "}\n"]);
    }
}

/// The rules of one set of variants, and then their raised forms.
fn push_rules(rules: &[&Rule], indent: &str, out: &mut String) {
    let mut push = |rule: &Rule, class: &str| {
        out.push_str(indent);
        rule.variants.push_selector(out, |out| push_selector(out, class));
        out.extend([" { ", &rule.body, " }\n"]);
    };
    rules.iter().for_each(|rule| push(rule, &rule.class));

    let mut present: Vec<_> = rules.iter().filter_map(|rule| rule.property()).collect();
    present.dedup();
    let may_rise = overlap::may_rise(&present);
    for rule in rules.iter().filter(|rule| rule.property().is_some_and(|it| may_rise.contains(&it))) {
        push(rule, &[&rule.class, RAISED].concat());
    }
}

fn push_tokens<'a>(config: &'a Config, values: impl Iterator<Item = &'a str>, out: &mut String) {
    let push = |out: &mut String, indent: &str, selector: &str, tokens: &[(&str, &str)]| {
        let declarations: Vec<_> = tokens.iter().map(|(name, value)| format!("{name}: {value}")).collect();
        out.extend([indent, selector, " { ", &declarations.join("; "), " }\n"]);
    };
    let used = config.tokens.used_by(values);
    if used.is_empty() {
        return;
    }
    push(
        out,
        "",
        ROOT,
        &used.iter().map(|(name, values)| (*name, values.light.as_str())).collect::<Vec<_>>(),
    );
    let dark = dark_values(&used);
    match &config.variants.dark_selector {
        _ if dark.is_empty() => {}
        Some(selector) => push(out, "", &format!(":where({selector})"), &dark),
        None => {
            let media = ["@media (prefers-color-scheme: dark)".to_owned()];
            push_nested(&media, out, |indent, out| push(out, indent, ROOT, &dark));
        }
    }
}

/// What a block with these variants stands for, with `&` for the class.
pub fn outline(variants: &Variants) -> String {
    let mut out = String::new();
    push_nested(variants.at_rules(), &mut out, |indent, out| {
        out.push_str(indent);
        variants.push_selector(out, |out| out.push('&'));
        out.push_str(" { }\n");
    });
    out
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
