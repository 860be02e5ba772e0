//! What the CSS specifications say, as static sorted tables.

#[rustfmt::skip]
mod generated;
mod types;

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

pub use generated::{
    COLORS, CONTAINER_FEATURES, FUNCTIONAL_PSEUDOS, FUNCTIONS, GLOBAL_KEYWORDS, MEDIA_FEATURES, PROPERTIES,
    PSEUDO_CLASSES, PSEUDO_ELEMENTS, UNITS,
};
pub use types::{Keywords, Kind, Property};

impl Property {
    pub fn find(camel: &str) -> Option<&'static Property> {
        static BY_NAME: LazyLock<FxHashMap<&str, &Property>> =
            LazyLock::new(|| PROPERTIES.iter().map(|property| (property.camel, property)).collect());
        BY_NAME.get(camel).copied()
    }

    pub fn keyword_tables(&self) -> [Keywords; 3] {
        [self.keywords, if self.color { COLORS } else { &[] }, GLOBAL_KEYWORDS]
    }

    pub fn is_among(&self, indexes: &'static [u16]) -> bool {
        properties(indexes).any(|other| other == self)
    }
}

/// Each property is in the table once, so its address tells it from the others.
impl PartialEq for Property {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

pub fn properties(indexes: &'static [u16]) -> impl Iterator<Item = &'static Property> {
    indexes.iter().map(|&index| &PROPERTIES[usize::from(index)])
}

pub fn lookup<T: Copy>(table: &[(&str, T)], key: &str) -> Option<T> {
    table.binary_search_by_key(&key, |row| row.0).ok().map(|at| table[at].1)
}
