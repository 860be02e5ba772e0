//! Design tokens: named values that work with every property of their kind, through a CSS variable.
//!
//! ```text
//! tokens: { space: { gutter: '18px' } }
//! paddingTopGutter      padding-top: var(--space-gutter)      :where(:root, :host) { --space-gutter: 18px }
//! ```

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use crate::data::{Kind, Property};
use crate::grammar::{Declaration, Head};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum TokenKind {
    Color,
    Font,
    FontSize,
    Radius,
    Shadow,
    Size,
    Space,
}

/// The key in the options, and a property that takes every value of the kind.
pub const KINDS: [(&str, TokenKind, &str); 7] = [
    ("color", TokenKind::Color, "color"),
    ("font", TokenKind::Font, "font"),
    ("fontSize", TokenKind::FontSize, "fontSize"),
    ("radius", TokenKind::Radius, "borderRadius"),
    ("shadow", TokenKind::Shadow, "boxShadow"),
    ("size", TokenKind::Size, "width"),
    ("space", TokenKind::Space, "margin"),
];

/// Heads that mean another property before a colour, as they do in the Element Plus theme.
const COLOR_HEADS: [(&str, &str); 2] = [("bg", "backgroundColor"), ("border", "borderColor")];

#[derive(Debug, Clone)]
pub struct Values {
    pub light: String,
    pub dark: Option<String>,
}

#[derive(Debug, Clone, Default)]
pub struct Tokens {
    /// By the token's spelling in an atom: its variable for each kind that has such a token.
    by_spelling: FxHashMap<String, Vec<(TokenKind, String)>>,
    by_variable: BTreeMap<String, Values>,
}

/// The kinds that a property takes. Where two have a token of one name, the first counts.
fn kinds_of(property: &Property) -> &'static [TokenKind] {
    use TokenKind::*;
    let name = property.name;
    let is_spacing = matches!(name, "top" | "right" | "bottom" | "left" | "translate" | "text-indent")
        || ["margin", "padding", "gap", "inset", "spacing", "offset"].iter().any(|word| name.contains(word));
    let takes_length = property.ranges.iter().any(|range| range.0 == Kind::Length);
    match name {
        "box-shadow" | "text-shadow" => &[Shadow],
        "font" | "font-family" => &[Font],
        "font-size" => &[FontSize, Size, Space],
        _ if property.color && takes_length => &[Color, Size, Space],
        _ if property.color => &[Color],
        _ if !takes_length => &[],
        _ if name.ends_with("radius") => &[Radius, Size, Space],
        _ if is_spacing => &[Space, Size],
        _ => &[Size, Space],
    }
}

/// The name of each variable that a value reads.
fn variables_in(value: &str) -> impl Iterator<Item = &str> {
    let ends_name = |c: char| !c.is_alphanumeric() && c != '-' && c != '_';
    value.split("var(").skip(1).filter_map(move |rest| rest.trim_start().split(ends_name).next())
}

impl Tokens {
    pub fn is_empty(&self) -> bool {
        self.by_variable.is_empty()
    }

    /// Gives `false` if the token's atoms or its variable are those of another.
    pub fn add(&mut self, kind: TokenKind, spelling: String, variable: String, values: Values) -> bool {
        let alike = self.by_spelling.entry(spelling).or_default();
        let is_new = alike.iter().all(|token| token.0 != kind);
        alike.push((kind, variable.clone()));
        is_new && self.by_variable.insert(variable, values).is_none()
    }

    /// For the atom whose name is `head` and then `spelling`. `N` before a token negates it.
    pub fn declare(&self, head: &str, spelling: &str) -> Option<Vec<Declaration>> {
        let find = |spelling: &str, kinds: &[TokenKind]| {
            let alike = self.by_spelling.get(spelling)?;
            kinds.iter().find_map(|kind| alike.iter().find(|token| token.0 == *kind))
        };
        let declare = |head: &str, value: String| Some(Head::find(head)?.declare(value.into()));
        if let Some(row) = COLOR_HEADS.iter().find(|row| row.0 == head)
            && let Some((_, variable)) = find(spelling, &[TokenKind::Color])
        {
            return declare(row.1, format!("var({variable})"));
        }
        let property = Head::find(head)?.property;
        match find(spelling, kinds_of(property)) {
            Some((TokenKind::Font, variable)) => {
                let is_whole_font = has_font_size(&self.by_variable[variable].light);
                let head = if is_whole_font { (head == "font").then_some(head)? } else { "fontFamily" };
                declare(head, format!("var({variable})"))
            }
            Some((_, variable)) => declare(head, format!("var({variable})")),
            None => {
                let may_be_negative =
                    property.ranges.iter().any(|range| range.0 == Kind::Length && range.1 < 0.0);
                let (_, variable) =
                    find(spelling.strip_prefix('N').filter(|_| may_be_negative)?, kinds_of(property))
                        .filter(|token| token.0 != TokenKind::Color)?;
                declare(head, format!("calc(-1*var({variable}))"))
            }
        }
    }

    /// The name of each atom that starts with `head` and has a token as its value.
    pub fn atoms_of(&self, head: &str) -> Vec<String> {
        let spellings = self.by_spelling.keys().filter(|spelling| self.declare(head, spelling).is_some());
        spellings.map(|spelling| [head, spelling].concat()).collect()
    }

    pub fn variables_for(&self, property: &'static Property) -> impl Iterator<Item = &str> {
        let fits =
            |kind| kinds_of(property).contains(&kind) || (kind == TokenKind::Color && property.parts.color);
        self.by_spelling.values().flatten().filter(move |token| fits(token.0)).map(|token| token.1.as_str())
    }

    pub fn light_value(&self, variable: &str) -> Option<&str> {
        self.by_variable.get(variable).map(|values| values.light.as_str())
    }

    /// The tokens that these values read, directly or through other tokens.
    pub fn used_by<'a>(&'a self, values: impl Iterator<Item = &'a str>) -> BTreeMap<&'a str, &'a Values> {
        let mut used = BTreeMap::new();
        let mut waiting: Vec<&str> = values.flat_map(variables_in).collect();
        while let Some(variable) = waiting.pop() {
            if let Some(values) = self.by_variable.get(variable)
                && used.insert(variable, values).is_none()
            {
                waiting.extend(
                    variables_in(&values.light).chain(values.dark.iter().flat_map(|it| variables_in(it))),
                );
            }
        }
        used
    }
}

/// What dark mode must declare. CSS resolves a variable where it is declared, so a token that reads a dark one
/// is said again.
pub fn dark_values<'a>(used: &BTreeMap<&'a str, &'a Values>) -> Vec<(&'a str, &'a str)> {
    let mut changing: BTreeSet<&str> = BTreeSet::new();
    loop {
        let changes = |values: &Values| {
            values.dark.is_some() || variables_in(&values.light).any(|it| changing.contains(it))
        };
        let more: Vec<_> =
            used.iter().filter(|(name, values)| !changing.contains(*name) && changes(values)).collect();
        if more.is_empty() {
            let value = |name: &str| used[name].dark.as_deref().unwrap_or(&used[name].light);
            return changing.into_iter().map(|name| (name, value(name))).collect();
        }
        changing.extend(more.into_iter().map(|(name, _)| *name));
    }
}

/// Whether a font token is a value of the `font` shorthand, and not just a list of families.
fn has_font_size(value: &str) -> bool {
    let before_names = value.split(['"', '\'', ',']).next().unwrap_or_default();
    before_names.split(' ').any(|part| part.starts_with(|first: char| first.is_ascii_digit() || first == '.'))
}
