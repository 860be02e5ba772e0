//! Turns oxc's complaint about the marked text into one about what the user wrote.

mod brackets;
mod habits;
mod wording;

use crate::Problem;
use crate::forms::Forms;
pub use wording::restate;

/// The likely causes of a failed parse whose fatal error is at `at`.
pub fn causes(source: &str, forms: &Forms, at: u32) -> Vec<Problem> {
    let mut found = habits::habits(source, forms, at);
    if found.is_empty() {
        found.extend(brackets::unclosed(source, forms, at).or_else(|| brackets::detached(source, forms, at)));
    }
    found
}
