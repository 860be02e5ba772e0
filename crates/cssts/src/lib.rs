//! Typed atomic CSS: the atom grammar, the order of rules and the shared set.
//!
//! A [`Config`] resolves each entry of a block to an [`Atom`]. A [`Style`] merges atoms into the
//! block's value, a [`Usage`] lists those of one file, and an [`AtomSet`] prints the style sheet.
//!
//! ```
//! use cssts::{AtomSet, Config, Style, Usage};
//!
//! let set = AtomSet::new(Config::default());
//! let atom = set.config().atom("width50pct").unwrap();
//!
//! let mut style = Style::default();
//! style.push(&atom);
//! assert_eq!(style.class_string(), "width_50%");
//!
//! let mut usage = Usage::default();
//! usage.add(&atom);
//! set.record("a.cssts", usage);
//! assert_eq!(set.css(), ".width_50\\% { width: 50% }\n");
//! ```

mod atom;
mod complete;
mod config;
mod data;
mod escape;
mod grammar;
mod literal;
mod number;
mod overlap;
mod problem;
mod resolve;
mod set;
mod sheet;
mod style;
mod suggest;
mod theme;
mod usage;
mod variant;

pub use atom::Atom;
pub use config::Config;
pub use grammar::{keyword_atoms, property_names};
pub use problem::{PROBLEM_CODES, Problem};
pub use set::AtomSet;
pub use style::Style;
pub use suggest::nearest;
pub use theme::names as theme_names;
pub use usage::Usage;
