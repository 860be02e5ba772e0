//! Properties that overlap in part, such as `padding-left` and `padding-inline`.
//!
//! Neither can drop the other, and the sheet has them in a fixed order. Where that is the wrong one, the later
//! atom is *raised*: it gets a second class, whose rule stands after all the usual ones. What follows a raised
//! atom and overlaps it is raised too. The runtime's `merge` does the same.
//!
//! ```text
//! css { paddingLeft1px, paddingInline2px }
//! padding-left_1px  padding-inline_2px  padding-inline_2px^
//! ```
//!
//! Within a block, a part of all borders is *patched* instead: what it shares with a side is said again as a longhand.
//!
//! ```text
//! css { borderTop: '1px solid', borderColorRed }
//! border-top_1px~solid  border-color_red  border-top-color_red
//! ```

use std::cmp::Reverse;

use crate::atom::{Atom, Origin, Rule, Target};
use crate::data::{PROPERTIES, Property, properties};
use crate::grammar::Declaration;

/// Ends the second class of a raised atom. In any other class two hex digits follow it.
pub const RAISED: &str = "^";

pub type Precedence = (u8, Reverse<usize>, bool);

/// Within one set of variants, the wider a rule reaches the earlier it stands.
pub fn precedence(target: Target) -> Precedence {
    match target {
        Target::Variable => (0, Reverse(0), false),
        Target::Standard(property) if property.name == "all" => (1, Reverse(0), false),
        // A standard property overrides its vendor-prefixed form.
        Target::Other => (2, Reverse(0), false),
        Target::Standard(property) if property.name == "border" => (3, Reverse(0), false),
        Target::Standard(property) if sets_all_borders(property) => (4, Reverse(0), false),
        Target::Standard(property) => (5, Reverse(property.resets.len()), !property.logical),
    }
}

fn stands_later(a: &'static Property, b: &'static Property) -> bool {
    // On a tie the classes decide, where `_` follows the property.
    let class = |it: &'static Property| it.name.bytes().chain([b'_']);
    let order = precedence(Target::Standard(a)).cmp(&precedence(Target::Standard(b)));
    order.then_with(|| class(a).cmp(class(b))).is_gt()
}

/// The properties that overlap this one in part, and stand after it in the sheet.
pub fn rivals(property: &'static Property) -> impl Iterator<Item = &'static Property> {
    properties(property.overlaps).filter(move |other| stands_later(other, property))
}

/// Whether `rule` has to be raised to win over the `earlier` ones, of which some are `raised`.
#[inline]
pub fn must_rise<'a>(mut earlier: impl Iterator<Item = &'a Rule>, raised: &[&Rule], rule: &Rule) -> bool {
    let Some(property) = rule.property() else { return false };
    let is_rival = |other: &Rule| {
        other.property().is_some_and(|it| it.is_among(property.overlaps) && stands_later(it, property))
            && other.variants == rule.variants
    };
    let follows = |other: &&Rule| {
        other.variants == rule.variants
            && other.property().is_some_and(|it| is_hidden_by_raised(property, it))
    };
    (!property.overlaps.is_empty() && !sets_all_borders(property) && earlier.any(is_rival))
        || raised.iter().any(follows)
}

fn is_hidden_by_raised(property: &Property, raised: &Property) -> bool {
    property.is_among(raised.overlaps) || property.is_among(raised.resets)
}

/// Of the properties that the sheet has under one set of variants, those that some merge may raise.
pub fn may_rise(present: &[&'static Property]) -> Vec<&'static Property> {
    let has_rival = |property: &&'static Property| rivals(property).any(|rival| present.contains(&rival));
    let mut found: Vec<_> = present.iter().copied().filter(has_rival).collect();
    let mut next = 0;
    while let Some(&raised) = found.get(next) {
        let more = present.iter().filter(|it| is_hidden_by_raised(it, raised) && !found.contains(it));
        found.extend(more.collect::<Vec<_>>());
        next += 1;
    }
    found
}

fn sets_all_borders(property: &Property) -> bool {
    matches!(property.name, "border-color" | "border-style" | "border-width")
}

/// Only such a rule takes part in a patch, as the earlier or as the later one.
pub fn is_border_shorthand(rule: &Rule) -> bool {
    matches!(rule.target, Target::Standard(it) if !it.resets.is_empty() && it.name.starts_with("border"))
}

/// The longhands that let `later` win over each of `earlier`.
pub fn patches<'a>(earlier: impl Iterator<Item = &'a Rule>, later: &Rule) -> Vec<Atom> {
    let Target::Standard(property) = later.target else { return Vec::new() };
    if !sets_all_borders(property) {
        return Vec::new();
    }
    let mut shared: Vec<u16> = earlier
        .filter(|rule| rule.variants == later.variants && !later.replaces(rule) && !rule.replaces(later))
        .flat_map(|rule| if let Target::Standard(side) = rule.target { side.resets } else { &[] })
        .filter(|index| property.resets.contains(index))
        .copied()
        .collect();
    shared.sort_unstable();
    shared.dedup();

    let value = later.value();
    let patch = |index: u16| {
        let longhand = Some(&PROPERTIES[usize::from(index)]).filter(|longhand| longhand.resets.is_empty())?;
        let declaration = Declaration::standard(longhand, side_of(value, longhand.name)?.to_owned().into());
        let rule = Rule::new(later.prefix(), later.variants.clone(), &declaration);
        Some(Atom::new(rule.class.clone(), Origin::Patch, vec![rule]))
    };
    shared.into_iter().filter_map(patch).collect()
}

/// The part of a value for one to four sides that belongs to `longhand`.
fn side_of<'a>(value: &'a str, longhand: &str) -> Option<&'a str> {
    // `!important` wins without help.
    if value.ends_with("!important") {
        return None;
    }
    let mut depth = 0;
    let between_sides = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ' ' && depth == 0
    };
    let sides: Vec<&str> = value.split(between_sides).collect();
    let choices: &[usize] = match longhand.split('-').nth(1)? {
        "top" => &[0],
        "right" => &[1, 0],
        "bottom" => &[2, 0],
        "left" => &[3, 1, 0],
        // Which side a logical one is depends on the writing mode.
        _ if sides.len() == 1 => &[0],
        _ => &[],
    };
    choices.iter().find_map(|&index| sides.get(index).copied())
}
