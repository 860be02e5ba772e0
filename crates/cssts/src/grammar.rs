//! Splits a name into a property and a value: `marginTopN4px` is `margin-top: -4px`.

use std::borrow::Cow;

use crate::data::{PROPERTIES, Property, lookup};
use crate::number::{Number, ratio};

#[derive(Debug, Clone)]
pub struct Declaration {
    pub name: Cow<'static, str>,
    /// `None` for a custom or vendor-prefixed property.
    pub property: Option<&'static Property>,
    pub value: Cow<'static, str>,
}

impl Declaration {
    pub fn standard(property: &'static Property, value: Cow<'static, str>) -> Self {
        Self { name: property.name.into(), property: Some(property), value }
    }
}

/// The built-in groups: names that stand for two properties with the same grammar.
const PAIRS: &[(&str, [&str; 2])] = &[
    ("marginX", ["marginLeft", "marginRight"]),
    ("marginY", ["marginTop", "marginBottom"]),
    ("paddingX", ["paddingLeft", "paddingRight"]),
    ("paddingY", ["paddingTop", "paddingBottom"]),
    ("size", ["width", "height"]),
];

/// What stands before the value: a property, or a pair of them.
#[derive(Debug, Clone, Copy)]
pub struct Head {
    pub property: &'static Property,
    twin: Option<&'static Property>,
}

impl Head {
    pub fn find(camel: &str) -> Option<Self> {
        if let Some(property) = Property::find(camel) {
            return Some(Self { property, twin: None });
        }
        let [first, second] = PAIRS.iter().find(|pair| pair.0 == camel)?.1;
        Some(Self { property: Property::find(first)?, twin: Property::find(second) })
    }

    pub fn declare(self, value: Cow<'static, str>) -> Vec<Declaration> {
        match self.twin {
            Some(twin) => {
                vec![Declaration::standard(self.property, value.clone()), Declaration::standard(twin, value)]
            }
            None => vec![Declaration::standard(self.property, value)],
        }
    }
}

/// Longer than any property's name; it keeps the work on a huge name linear.
const MAX_HEAD: usize = 64;

/// Each way to cut `name` where a word or a number starts, longest first part first.
pub fn cuts(name: &str) -> impl Iterator<Item = (&str, &str)> {
    let starts_word = |&at: &usize| matches!(name.as_bytes()[at], b'A'..=b'Z' | b'0'..=b'9');
    (1..name.len().min(MAX_HEAD)).rev().filter(starts_word).map(|at| name.split_at(at))
}

pub fn parse(name: &str) -> Option<Vec<Declaration>> {
    cuts(name).find_map(|(head, rest)| {
        let head = Head::find(head)?;
        Some(head.declare(value(head.property, rest)?))
    })
}

/// The CSS value that `spelling` stands for, if `property` takes it.
pub fn value(property: &Property, spelling: &str) -> Option<Cow<'static, str>> {
    if let Some(number) = Number::from_atom(spelling) {
        return match number.unit.strip_prefix('s').and_then(Number::from_atom) {
            Some(divisor) => ratio(property, number.bare(), divisor).map(Cow::Owned),
            None => number.fits(property).then(|| number.to_css().into()),
        };
    }
    match property.keyword_tables().into_iter().find_map(|table| lookup(table, spelling)) {
        Some(keyword) => Some(keyword.into()),
        None => hex_color(property, spelling.strip_prefix("Hex")?).map(Cow::Owned),
    }
}

pub fn hex_color(property: &Property, digits: &str) -> Option<String> {
    let valid = matches!(digits.len(), 3 | 4 | 6 | 8) && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
    (property.color && valid).then(|| ["#", &digits.to_ascii_lowercase()].concat())
}

/// The camel-cased name of every standard property.
pub fn property_names() -> impl Iterator<Item = &'static str> {
    PROPERTIES.iter().map(|property| property.camel)
}

/// All that can stand before a value: the properties and the pairs.
pub fn heads() -> impl Iterator<Item = &'static str> {
    property_names().chain(PAIRS.iter().map(|pair| pair.0))
}

/// Every property with every keyword that it takes: the atom's name, the property and the keyword.
pub fn keyword_atoms() -> impl Iterator<Item = (String, &'static str, &'static str)> {
    PROPERTIES.iter().flat_map(|property| {
        let keywords = property.keyword_tables().into_iter().flatten();
        keywords.map(|&(spelling, keyword)| ([property.camel, spelling].concat(), property.name, keyword))
    })
}
