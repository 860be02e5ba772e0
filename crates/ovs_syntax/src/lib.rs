//! Finds the OVS forms in a text, and parses it with oxc.
//!
//! oxc has no syntax hooks, so [`scan`] locates the forms, [`Marked`] rewrites them into valid
//! TypeScript, and [`parse`] hands that to oxc.

mod explain;
pub mod forms;
pub mod limits;
mod marked;
mod parse;
pub mod problem;
mod recover;
mod scan;
pub mod tags;
pub mod text;
pub mod tree;

pub use marked::Marked;
pub use parse::{Parsed, Unparsed, parse};
pub use problem::Problem;
pub use recover::without_part;
pub use scan::{scan, scan_tree};
