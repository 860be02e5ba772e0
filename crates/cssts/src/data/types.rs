//! The shapes of the tables.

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
    /// With `ranges` and `color`: what can be the whole value.
    pub keywords: Keywords,
    pub ranges: Ranges,
    pub color: bool,
    /// Takes two numbers with `/` between them.
    pub slash: bool,
    pub logical: bool,
    /// The properties that this one overwrites in full, as indexes into the table of properties.
    pub resets: &'static [u16],
    pub reset_by: &'static [u16],
    /// Those that it shares only a part with, as `padding-inline-start` may with `padding-left`.
    pub overlaps: &'static [u16],
    pub parts: &'static Parts,
}

/// What can stand anywhere in a property's value, outside functions.
#[derive(Debug)]
pub struct Parts {
    /// The keywords, with spaces between them.
    pub words: &'static str,
    pub ranges: Ranges,
    pub color: bool,
    pub string: bool,
    /// It takes names of the author's own, as of a font or of keyframes.
    pub any_name: bool,
    /// How many parts a value can have. 255 stands for any number.
    pub most: u8,
}
