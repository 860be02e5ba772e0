//! Regular expression literals, which oxc's parser takes on trust.

use oxc::allocator::Allocator;
use oxc::ast::ast::RegExpLiteral;
use oxc_regular_expression::{LiteralParser, Options};

use crate::problem::{self, Problem};

/// oxc recurses into groups and compares each named one with all the others. Larger patterns are
/// left to the engine that runs them.
const MAX_BYTES: usize = 10_000;
const MAX_OPENERS: usize = 500;

pub fn check_regex(literal: &RegExpLiteral) -> Option<Problem> {
    let pattern = literal.regex.pattern.text.as_str();
    let openers = pattern.bytes().filter(|byte| matches!(byte, b'(' | b'[')).count();
    if pattern.len() > MAX_BYTES || openers > MAX_OPENERS {
        return None;
    }
    let flags = literal.regex.flags.to_inline_string();
    let options = Options { pattern_span_offset: literal.span.start + 1, ..Options::default() };
    let stack = (64 + openers * 4) << 10;
    let parse = || LiteralParser::new(&Allocator::new(), pattern, Some(&flags), options).parse().err();
    let error = stacker::maybe_grow(stack, stack, parse)?;
    let at = error.labels.as_slice().iter().map(|label| label.offset()).max()?;
    // The parser reports mistakes in the flags, which the offset puts at the start of the file.
    (at > literal.span.start).then(|| problem::bad_regex(at, &error.message))
}
