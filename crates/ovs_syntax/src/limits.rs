//! oxc recurses without a guard, and backtracks. These bounds keep it off the end of the stack and quick.

pub const MAX_BYTES: usize = 16 << 20;
pub const MAX_BRACKETS: usize = 1_000;
/// Tokens that one expression or statement chains together, with those around it.
pub const MAX_WEIGHT: u32 = 100_000;
/// Open `<` in one expression: oxc tries each as a list of type arguments, to the end.
pub const MAX_ANGLES: u32 = 256;
/// Nestings of `f<(a = …`: oxc parses each twice.
pub const MAX_BACKTRACKS: u8 = 8;

/// A bracket takes oxc through every level of precedence; an operator through one.
pub const BRACKET_WEIGHT: u32 = 6;

/// The stack that parsing and compiling a text of this weight may need.
pub fn stack_bytes(weight: u32) -> usize {
    (192 << 10) + weight as usize * 2048
}
