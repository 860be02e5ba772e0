//! Finds out what a wrong name was meant to be. Only errors come here, so it may search widely.

use crate::config::Config;
use crate::escape::{camel_case, kebab_case};
use crate::grammar::{self, Head, PAIRS, cuts};
use crate::number::Number;
use crate::problem::{self, Problem};
use crate::theme;

/// The candidate with the fewest edits from `name`, if it is close enough to be a slip.
pub fn nearest<S: AsRef<str>>(name: &str, candidates: impl IntoIterator<Item = S>) -> Option<String> {
    let limit = (name.len() / 3).clamp(1, 3);
    let lower = name.to_ascii_lowercase();
    candidates
        .into_iter()
        .filter(|candidate| candidate.as_ref().len().abs_diff(name.len()) <= limit)
        .map(|candidate| {
            let candidate = candidate.as_ref();
            (strsim::osa_distance(&lower, &candidate.to_ascii_lowercase()), candidate.to_owned())
        })
        .filter(|(distance, _)| *distance <= limit)
        .min()
        .map(|(_, candidate)| candidate)
}

fn heads() -> impl Iterator<Item = &'static str> {
    grammar::property_names().chain(PAIRS.iter().map(|pair| pair.0))
}

pub fn property(key: &str) -> Option<String> {
    nearest(&camel_case(key), heads()).map(|name| if key.contains('-') { kebab_case(&name) } else { name })
}

#[cold]
pub fn explain(config: &Config, name: &str) -> Problem {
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
    let mut found: Vec<String> = config.aliases.keys().cloned().chain(theme::names()).collect();
    // A value in lower case (`displayflex`) leaves no place to cut.
    let mut near: Vec<(String, &str)> =
        heads().filter(|head| name.starts_with(head)).map(|head| (head.to_owned(), "")).collect();
    near.extend(cuts(name).filter_map(|(head, rest)| Some((nearest(head, heads())?, rest))));
    for (text, rest) in near {
        let Some(Head { property, .. }) = Head::find(&text) else { continue };
        found.extend(property.keyword_tables().into_iter().flatten().map(|row| [&text, row.0].concat()));
        if grammar::value(property, rest).is_some() {
            found.push([&text, rest].concat());
        }
    }
    found
}
