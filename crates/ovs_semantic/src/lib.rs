//! What a program means: which calls are elements, which statements are children, where setup ends,
//! what each name stands for. It knows nothing of any output.
//!
//! - [`decisions`] holds the results, as tables by node and by symbol.
//! - `rules` answers one question in each file, and changes nothing.
//! - `walk` goes through the tree once, asks the rules, and records their answers and the errors.
//!
//! ```
//! let outline = ovs_semantic::outline("const n = 1\ndiv { br() }").unwrap();
//! assert_eq!((outline.elements.len(), outline.setup_ends[0]), (2, 12));
//! ```

pub mod decisions;
mod errors;
mod exported_atoms;
mod outline;
mod rules;
mod scopes;
mod walk;

pub use errors::{css_escape, css_problem, read_only_prop, unknown_tag};
pub use outline::{Outline, OutlinedElement, TagKind, outline};
pub use rules::known_refs::is_known_ref;
pub use rules::statements::{any_within, loop_body};
pub use rules::type_only;
pub use walk::analyse;
