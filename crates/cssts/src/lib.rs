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
mod cache;
mod complete;
mod conditions;
mod config;
mod data;
mod describe;
mod escape;
mod grammar;
mod helpers;
mod keyframes;
mod labels;
mod literal;
mod nearest;
mod number;
mod options;
mod overlap;
mod problem;
mod query;
mod resolve;
mod selector;
mod set;
mod sheet;
mod style;
mod suggest;
mod syntax;
mod theme;
mod tokens;
mod usage;
mod value;
mod variant;

pub use atom::Atom;
pub use conditions::Variants;
pub use config::Config;
pub use describe::Description;
pub use grammar::{keyword_atoms, property_names};
pub use keyframes::Keyframes;
pub use nearest::nearest;
pub use problem::{PROBLEM_CODES, Problem};
pub use set::AtomSet;
pub use style::Style;
pub use theme::names as theme_names;
pub use usage::Usage;
