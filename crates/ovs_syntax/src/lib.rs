//! Text to a tree: oxc's syntax tree, with typed nodes for the OVS forms, and the comments.
//!
//! [`parse`] gives the [`Tree`], and [`nodes`] has its OVS forms. Tools that must work on half-typed
//! code take [`scan_tree`]'s nested tokens instead. Every table of names is in [`names`].
//!
//! ```
//! let tags = ovs_syntax::parse_leniently("ul { li { } }", |tree| {
//!     let list = &ovs_syntax::source_nodes(tree)[0];
//!     [list, &list.children[0]].map(|node| node.name.to_owned())
//! });
//! assert_eq!(tags.unwrap(), ["ul", "li"]);
//! ```

mod explain;
pub mod forms;
mod guard;
pub mod limits;
mod marked;
pub mod names;
pub mod nodes;
mod parse;
pub mod problem;
mod recover;
mod regex;
mod scan;
mod source_nodes;
pub mod template;
pub mod text;
pub mod tokens;
mod tree;

pub use parse::{Language, parse, parse_leniently};
pub use problem::{Problem, Replacement};
pub use regex::check_regex;
pub use scan::{scan, scan_tree};
pub use source_nodes::{SourceNode, SourceNodeKind, source_nodes, source_nodes_with};
pub use tree::{CodeRun, Tree};
