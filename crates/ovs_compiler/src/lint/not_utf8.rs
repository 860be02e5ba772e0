//! U+FFFD, which a decoder leaves for bytes that are not UTF-8.

use ovs_syntax::Problem;

pub fn check(source: &str) -> Option<Problem> {
    // Most files are ASCII, which is quicker to tell.
    let at = if source.is_ascii() { None } else { source.find('\u{fffd}') }?;
    let help = "Save the file as UTF-8. If U+FFFD is meant, write `\\uFFFD`.";
    Some(Problem::new(
        "not-utf8",
        at as u32,
        "A character was lost here, as the file is not valid UTF-8.",
        help,
    ))
}
