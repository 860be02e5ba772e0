//! Room for the recursion over deeply nested tokens.

/// Enough for the deepest nesting that the scanner lets through, with unoptimised frames.
const STACK: usize = 16 << 20;
/// A text whose weight is below this cannot nest deeply enough to need [`STACK`].
const SHALLOW: u32 = 400;

/// `weight` is the scanner's bound on how deeply the text nests.
pub fn with_stack_for<T>(weight: u32, run: impl FnOnce() -> T) -> T {
    if weight < SHALLOW { run() } else { stacker::grow(STACK, run) }
}
