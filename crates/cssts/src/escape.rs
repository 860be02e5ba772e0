//! Conversions between names, classes and selectors.

use std::fmt::Write;

/// Appends `text` as a part of a class: a space becomes `~`, and an awkward byte `^` and two hex digits.
///
/// The mapping is one to one, so different values never share a class. The result holds no `_`, no
/// white space, and nothing that HTML or a JavaScript string would need escaped.
pub fn push_class_part(out: &mut String, text: &str) {
    text.chars().for_each(|c| push_character(out, c));
}

/// The same for a selector or an at-rule, where more marks are usual. The element itself becomes `$`.
pub fn push_label_part(out: &mut String, css: &str) {
    for c in css.chars() {
        match c {
            '\0' => out.push('$'),
            ':' | '=' | '[' | ']' | '@' | '*' => out.push(c),
            _ => push_character(out, c),
        }
    }
}

#[inline]
fn push_character(out: &mut String, c: char) {
    match c {
        ' ' => out.push('~'),
        '-' | '.' | '%' | '#' | '/' | '(' | ')' | ',' | '+' | '!' => out.push(c),
        _ if c.is_alphanumeric() => out.push(c),
        _ => {
            for byte in c.encode_utf8(&mut [0; 4]).bytes() {
                let _ = write!(out, "^{byte:02x}");
            }
        }
    }
}

/// Appends the selector for `class`.
pub fn push_selector(out: &mut String, class: &str) {
    out.push('.');
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_');
    if class.starts_with(|first: char| first.is_ascii_alphabetic()) && class.as_bytes().iter().all(is_plain) {
        return out.push_str(class);
    }
    let first = usize::from(class.starts_with('-'));
    for (at, c) in class.char_indices() {
        if at == first && c.is_ascii_digit() {
            // An identifier cannot start with a digit, and `\1` would be read as a code point.
            let _ = write!(out, "\\3{c} ");
            continue;
        }
        if class == "-" || (c.is_ascii() && !c.is_ascii_alphanumeric() && c != '-' && c != '_') {
            out.push('\\');
        }
        out.push(c);
    }
}

/// `saveButton` and `SaveButton` to `save-button`.
pub fn kebab_case(name: &str) -> String {
    let mut out = String::with_capacity(name.len() + 4);
    for c in name.chars() {
        if c.is_ascii_uppercase() && !out.is_empty() {
            out.push('-');
        }
        out.push(c.to_ascii_lowercase());
    }
    out
}

/// `font-size` to `fontSize`.
pub fn camel_case(name: &str) -> String {
    let mut out = String::with_capacity(name.len());
    let mut chars = name.chars().peekable();
    while let Some(c) = chars.next() {
        let initial = chars.next_if(|next| c == '-' && next.is_ascii_lowercase());
        out.push(initial.map_or(c, |letter| letter.to_ascii_uppercase()));
    }
    out
}

/// `brand` to `Brand`.
pub fn capitalised(name: &str) -> String {
    let mut chars = name.chars();
    chars.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(chars).collect()
}
