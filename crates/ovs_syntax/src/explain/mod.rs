//! Turns oxc's complaint about the marked text into one about what the user wrote.

mod brackets;
mod foreign;
mod wording;

use crate::forms::Forms;
use crate::problem::Problem;
pub use wording::restate;

/// The likely causes of a failed parse whose fatal error is at `at`.
pub fn causes(source: &str, forms: &Forms, at: u32) -> Vec<Problem> {
    let mut found = foreign::causes(source, forms, at);
    if found.is_empty() {
        found.extend(brackets::unclosed(source, forms, at).or_else(|| brackets::detached(source, forms, at)));
    }
    found
}
