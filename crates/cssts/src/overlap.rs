//! Shorthands that overlap in part, such as `border-top` and `border-color`.
//!
//! Neither can drop the other, and the style sheet always has the side last. So where the side is
//! written first, the part that they share is said again as a longhand:
//!
//! ```text
//! css { borderTop: '1px solid', borderColorRed }
//! border-top_1px~solid  border-color_red  border-top-color_red
//! ```

use crate::atom::{Atom, Origin, Rule, Target};
use crate::data::{PROPERTIES, Property};
use crate::grammar::Declaration;

pub fn sets_all_borders(property: &Property) -> bool {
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

    let value = &later.body[property.name.len() + ": ".len()..];
    let patch = |index: u16| {
        let longhand = Some(&PROPERTIES[usize::from(index)]).filter(|longhand| longhand.resets.is_empty())?;
        let declaration = Declaration::standard(longhand, side_of(value, longhand.name)?.to_owned().into());
        let rule = Rule::new(later.scope().to_owned(), later.variants, &declaration);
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
