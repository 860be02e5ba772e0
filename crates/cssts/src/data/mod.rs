//! What the CSS specifications say, as static sorted tables.

#[rustfmt::skip]
mod generated;

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

pub use generated::{COLORS, GLOBAL_KEYWORDS, PROPERTIES, PSEUDO_CLASSES, PSEUDO_ELEMENTS, UNITS};

/// The spelling in an atom and the keyword in CSS, sorted by the first.
pub type Keywords = &'static [(&'static str, &'static str)];

/// Each kind of number that a property takes, with its least and greatest value.
pub type Ranges = &'static [(Kind, f64, f64)];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Angle,
    Flex,
    Frequency,
    Integer,
    Length,
    Number,
    Percentage,
    Resolution,
    Time,
}

#[derive(Debug)]
pub struct Property {
    pub camel: &'static str,
    pub name: &'static str,
    pub keywords: Keywords,
    pub ranges: Ranges,
    pub color: bool,
    /// Takes two numbers with `/` between them.
    pub slash: bool,
    pub logical: bool,
    /// The properties that this one overwrites in full, as indexes into [`PROPERTIES`].
    pub resets: &'static [u16],
    pub reset_by: &'static [u16],
}

impl Property {
    pub fn find(camel: &str) -> Option<&'static Property> {
        static BY_NAME: LazyLock<FxHashMap<&str, &Property>> =
            LazyLock::new(|| PROPERTIES.iter().map(|property| (property.camel, property)).collect());
        BY_NAME.get(camel).copied()
    }

    pub fn keyword_tables(&self) -> [Keywords; 3] {
        [self.keywords, if self.color { COLORS } else { &[] }, GLOBAL_KEYWORDS]
    }
}

pub fn property_names(indexes: &'static [u16]) -> impl Iterator<Item = &'static str> {
    indexes.iter().map(|&index| PROPERTIES[usize::from(index)].name)
}

pub fn lookup<T: Copy>(table: &[(&str, T)], key: &str) -> Option<T> {
    table.binary_search_by_key(&key, |row| row.0).ok().map(|at| table[at].1)
}
