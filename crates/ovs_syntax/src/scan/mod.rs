//! One linear pass over the text, with a stack of frames and no recursion.
//!
//! It knows just enough JavaScript to tell `div {` from `class A {`, `f(x): T {` and the like, and a
//! regular expression from a division. It accepts any text, so it also serves half-typed code.

mod brackets;
mod frame;
mod operators;
mod props;
mod scanner;
mod token_tree;
mod types;
mod words;

use crate::forms::Forms;
use crate::{limits, problem};
use scanner::Scanner;
pub use token_tree::scan_tree;

pub fn scan(source: &str) -> Forms {
    if source.len() > limits::MAX_BYTES {
        return Forms { refusal: Some(problem::too_large()), ..Forms::default() };
    }
    if looks_like_utf16(source) {
        return Forms { refusal: Some(problem::utf16()), ..Forms::default() };
    }
    let (forms, mut method_lists) = Scanner::new(source, Vec::new()).run();
    if method_lists.is_empty() {
        return forms;
    }
    // In `A(f() { })`, `f` is an element; in `A(f() { }) { }`, a method. The first pass learnt which.
    method_lists.sort_unstable();
    Scanner::new(source, method_lists).run().0
}

/// Read as UTF-8, such a file starts with its undecodable byte-order mark, or has a NUL in each ASCII character.
fn looks_like_utf16(source: &str) -> bool {
    source.starts_with("\u{fffd}\u{fffd}")
        || matches!(source.as_bytes(), [0, 1..=255, ..] | [1..=255, 0, _, 0, ..])
}
