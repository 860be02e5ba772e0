//! Finds out what a wrong name was meant to be. Only errors come here, so it may search widely.

use crate::config::Config;
use crate::grammar::{self, Head, cuts, heads};
use crate::helpers::{HELPERS, MARKERS};
use crate::nearest::nearest;
use crate::number::Number;
use crate::problem::{self, Problem};
use crate::theme;

/// The atoms that are no property and value.
pub fn whole_names(config: &Config) -> Vec<String> {
    let helpers = HELPERS.iter().map(|row| row.0).chain(MARKERS).map(str::to_owned);
    config
        .aliases
        .keys()
        .cloned()
        .chain(theme::names())
        .chain(helpers)
        .chain(config.tokens.atoms_of("bg"))
        .collect()
}

#[cold]
pub fn explain(config: &Config, name: &str) -> Problem {
    if MARKERS.contains(&name) {
        return problem::marker_with_variant(name);
    }
    if let Some(head) = Head::find(name) {
        return problem::bad_value(name, name, head.property);
    }
    let split = cuts(name).find_map(|(head, rest)| Some((head, Head::find(head)?.property, rest)));
    if let Some((head, property, rest)) = split
        && let Some(number) = Number::from_atom(rest)
    {
        if let Some(unit) = number.missing_unit(property) {
            return problem::missing_unit(name, if unit == "%" { "pct" } else { unit });
        }
        return problem::bad_value(name, head, property);
    }
    match (nearest(name, candidates(config, name)), split) {
        (None, Some((head, property, _))) => problem::bad_value(name, head, property),
        (nearest, _) => problem::unknown_atom(name, nearest),
    }
}

/// Valid atoms that could be near `name`: it has a slip in the value, in the property, or in both.
fn candidates(config: &Config, name: &str) -> Vec<String> {
    let mut found = whole_names(config);
    // A value in lower case (`displayflex`) leaves no place to cut.
    let mut near: Vec<(String, &str)> =
        heads().filter(|head| name.starts_with(head)).map(|head| (head.to_owned(), "")).collect();
    near.extend(cuts(name).filter_map(|(head, rest)| Some((nearest(head, heads())?, rest))));
    for (text, rest) in near {
        let Some(Head { property, .. }) = Head::find(&text) else { continue };
        found.extend(property.keyword_tables().into_iter().flatten().map(|row| [&text, row.0].concat()));
        found.extend(config.tokens.atoms_of(&text));
        if grammar::value(property, rest).is_some() {
            found.push([&text, rest].concat());
        }
    }
    found
}
