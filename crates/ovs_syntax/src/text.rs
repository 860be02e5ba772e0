//! The lexical pieces of JavaScript. Each function takes an offset and gives the offset after the piece.

use std::borrow::Cow;

static WORD: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < 128 {
        table[byte] = (byte as u8).is_ascii_alphanumeric() || byte as u8 == b'_' || byte as u8 == b'$';
        byte += 1;
    }
    table
};

#[inline]
pub fn is_word_byte(byte: u8) -> bool {
    WORD[byte as usize]
}

/// The byte at an offset, or 0 past the end.
#[inline]
pub fn byte_at(text: &str, at: usize) -> u8 {
    text.as_bytes().get(at).copied().unwrap_or(0)
}

#[inline]
pub fn starts_word(byte: u8) -> bool {
    (is_word_byte(byte) && !byte.is_ascii_digit()) || byte >= 0x80 || byte == b'\\'
}

fn char_at(text: &str, at: usize) -> char {
    text.get(at..).and_then(|rest| rest.chars().next()).unwrap_or('\0')
}

fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
}

pub fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

#[inline(always)]
pub fn word_end(text: &str, mut at: usize) -> usize {
    while is_word_byte(byte_at(text, at)) {
        at += 1;
    }
    if matches!(byte_at(text, at), b'\\' | 0x80..) { unusual_word_end(text, at) } else { at }
}

#[cold]
fn unusual_word_end(text: &str, mut at: usize) -> usize {
    loop {
        match byte_at(text, at) {
            byte if is_word_byte(byte) => at += 1,
            b'\\' if text[at..].starts_with("\\u{") => {
                at += 3;
                while byte_at(text, at).is_ascii_hexdigit() {
                    at += 1;
                }
                at += usize::from(byte_at(text, at) == b'}');
            }
            b'\\' => at += 1,
            0x80.. if !is_space(char_at(text, at)) => at += char_at(text, at).len_utf8(),
            _ => return at,
        }
    }
}

pub fn line_end(text: &str, at: usize) -> usize {
    let bytes = text.as_bytes();
    memchr::memchr3_iter(b'\n', b'\r', 0xe2, &bytes[at..])
        .map(|found| at + found)
        .find(|&found| is_line_break(char_at(text, found)))
        .unwrap_or(text.len())
}

/// Skips white space and comments, and tells whether a line ended in them.
#[inline(always)]
pub fn skip_trivia(text: &str, mut at: usize) -> (usize, bool) {
    // Most tokens follow the one before at once, or after one space.
    at += usize::from(byte_at(text, at) == b' ');
    match byte_at(text, at) {
        b'!'..=b'.' | b'0'..=b'~' => (at, false),
        _ => skip_more_trivia(text, at),
    }
}

fn skip_more_trivia(text: &str, mut at: usize) -> (usize, bool) {
    let mut newline = false;
    loop {
        while byte_at(text, at) == b' ' {
            at += 1;
        }
        match byte_at(text, at) {
            b'\t' | 0x0b | 0x0c => at += 1,
            b'\n' | b'\r' => {
                newline = true;
                at += 1;
            }
            b'/' if byte_at(text, at + 1) == b'/' => at = line_end(text, at),
            b'/' if byte_at(text, at + 1) == b'*' => {
                let end = text[at + 2..].find("*/").map_or(text.len(), |found| at + found + 4);
                newline |= text[at..end].contains(is_line_break);
                at = end;
            }
            0x80.. if is_space(char_at(text, at)) => {
                newline |= is_line_break(char_at(text, at));
                at += char_at(text, at).len_utf8();
            }
            _ => return (at, newline),
        }
    }
}

/// From the opening quote. An unfinished string ends with its line.
pub fn string_end(text: &str, start: usize) -> usize {
    let bytes = text.as_bytes();
    let mut at = start + 1;
    while at < bytes.len() {
        match bytes[at] {
            b'\\' => at += if bytes[at + 1..].starts_with(b"\r\n") { 3 } else { 2 },
            b'\n' | b'\r' => return at,
            byte if byte == bytes[start] => return at + 1,
            _ => at += 1,
        }
    }
    bytes.len()
}

/// From the opening slash. An unfinished pattern ends with its line.
pub fn regex_end(text: &str, start: usize) -> usize {
    let bytes = text.as_bytes();
    let (mut at, mut in_class) = (start + 1, false);
    while at < bytes.len() {
        match bytes[at] {
            b'\\' => at += 1,
            b'\n' | b'\r' => return at,
            b'[' => in_class = true,
            b']' => in_class = false,
            b'/' if !in_class => return word_end(text, at + 1),
            _ => {}
        }
        at += 1;
    }
    bytes.len()
}

/// From inside a template, to after its closing backtick or, with `true`, after the next `${`.
pub fn template_end(text: &str, mut at: usize) -> (usize, bool) {
    let bytes = text.as_bytes();
    while at < bytes.len() {
        match bytes[at] {
            b'\\' => at += 1,
            b'`' => return (at + 1, false),
            b'$' if byte_at(text, at + 1) == b'{' => return (at + 2, true),
            _ => {}
        }
        at += 1;
    }
    (bytes.len(), false)
}

pub fn number_end(text: &str, mut at: usize) -> usize {
    while is_word_byte(byte_at(text, at)) {
        at += 1;
    }
    if byte_at(text, at) == b'.' {
        at += 1;
        while is_word_byte(byte_at(text, at)) {
            at += 1;
        }
    }
    at
}

/// Whether a module may not use the word as a variable.
#[rustfmt::skip]
pub fn is_reserved(word: &str) -> bool {
    matches!(
        word,
        "await" | "break" | "case" | "catch" | "class" | "const" | "continue" | "debugger" | "default"
            | "delete" | "do" | "else" | "enum" | "export" | "extends" | "false" | "finally" | "for"
            | "function" | "if" | "implements" | "import" | "in" | "instanceof" | "interface" | "let"
            | "new" | "null" | "package" | "private" | "protected" | "public" | "return" | "static"
            | "super" | "switch" | "this" | "throw" | "true" | "try" | "typeof" | "var" | "void"
            | "while" | "with" | "yield"
    )
}

/// `partition_point`, for answers that mostly lie just after the last one, which `near` holds.
#[inline]
pub fn seek<T>(sorted: &[T], near: &mut usize, is_before: impl Fn(&T) -> bool) -> usize {
    let start = *near;
    let found = if start == 0 || is_before(&sorted[start - 1]) {
        (start..start + 6).find(|&index| sorted.get(index).is_none_or(|it| !is_before(it)))
    } else {
        None
    };
    *near = found.unwrap_or_else(|| sorted.partition_point(is_before));
    *near
}

/// For comparing two expressions by their spelling. Strings lose their spaces too.
pub fn without_trivia(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'/') {
        return Cow::Borrowed(text);
    }
    let (mut kept, mut at) = (String::new(), skip_trivia(text, 0).0);
    while let Some(next) = text.get(at..).and_then(|rest| rest.chars().next()) {
        kept.push(next);
        at = skip_trivia(text, at + next.len_utf8()).0;
    }
    Cow::Owned(kept)
}

pub fn is_capitalised(name: &str) -> bool {
    name.starts_with(char::is_uppercase)
}

pub fn camelize(name: &str) -> Cow<'_, str> {
    let mut words = name.split('-');
    let first = words.next().unwrap_or_default();
    if first.len() == name.len() {
        return name.into();
    }
    words.fold(first.to_owned(), |joined, word| joined + &capitalize(word)).into()
}

pub fn capitalize(word: &str) -> String {
    let mut chars = word.chars();
    chars.next().into_iter().flat_map(char::to_uppercase).chain(chars).collect()
}
