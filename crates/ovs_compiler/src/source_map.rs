//! The source map, from the marks that `emit` leaves. Copied text gets a mapping for each word.

use ovs_syntax::Marked;
use ovs_syntax::text::is_word_byte;
use oxc::span::Span;

use crate::emit::Emitted;
use crate::position::{Lines, line_starts, units_of};

/// From `out` on, the output is a copy of `from` in the marked text or, if that is empty, stands for it.
pub struct Mark {
    pub out: u32,
    pub from: Span,
}

/// A line and a UTF-16 column, from 0.
pub type Position = (u32, u32);

/// A place in the output, as it is read from start to end.
struct Cursor<'s> {
    code: &'s [u8],
    at: usize,
    position: Position,
}

impl Cursor<'_> {
    /// Gives `true` if the byte ended a line.
    #[inline]
    fn step(&mut self) -> bool {
        let byte = self.code[self.at];
        self.at += 1;
        let ends_line = byte == b'\n' || (byte == b'\r' && self.code.get(self.at) != Some(&b'\n'));
        self.position = if ends_line {
            (self.position.0 + 1, 0)
        } else {
            (self.position.0, self.position.1 + units_of(byte))
        };
        ends_line
    }
}

/// Calls `map` with each position in the output and its origin, in order.
pub fn mappings(emitted: &Emitted, marked: &Marked, lines: &Lines, mut map: impl FnMut(Position, Position)) {
    let first_line = line_starts(&emitted.header).count() as u32;
    let mut cursor = Cursor { code: emitted.code.as_bytes(), at: 0, position: (first_line, 0) };
    for (index, mark) in emitted.marks.iter().enumerate() {
        while cursor.at < mark.out as usize {
            cursor.step();
        }
        if mark.from.is_empty() {
            // Of several marks in one place, the last is the innermost.
            if emitted.marks.get(index + 1).is_none_or(|next| next.out > mark.out) {
                map(cursor.position, lines.locate(marked.original(mark.from.start)));
            }
            continue;
        }
        let mut from = mark.from.start;
        while from < mark.from.end {
            let (source, run) = marked.run_at(from);
            let until = run.unwrap_or_else(|end| end).min(mark.from.end);
            let end = cursor.at + (until - from) as usize;
            if run.is_ok() {
                map_words(&mut cursor, end, lines.locate(source), &mut map);
            }
            while cursor.at < end {
                cursor.step();
            }
            from = until;
        }
    }
}

#[inline]
fn map_words(
    cursor: &mut Cursor,
    end: usize,
    mut origin: Position,
    map: &mut impl FnMut(Position, Position),
) {
    let (mut after_space, mut in_word) = (true, false);
    while cursor.at < end {
        let byte = cursor.code[cursor.at];
        let (is_space, is_word) = (byte <= b' ', is_word_byte(byte) || byte >= 0x80);
        if !is_space && (after_space || (is_word && !in_word)) {
            map(cursor.position, origin);
        }
        (after_space, in_word) = (is_space, is_word);
        origin = if cursor.step() { (origin.0 + 1, 0) } else { (origin.0, origin.1 + units_of(byte)) };
    }
}

/// Writes the `mappings` of a map with one source and no names.
pub struct Encoder {
    text: Vec<u8>,
    generated: Position,
    original: Position,
}

impl Encoder {
    pub fn new(code_length: usize) -> Self {
        Self { text: Vec::with_capacity(code_length), generated: (0, 0), original: (0, 0) }
    }

    #[inline]
    pub fn push(&mut self, generated: Position, original: Position) {
        if generated.0 > self.generated.0 {
            self.text.extend(std::iter::repeat_n(b';', (generated.0 - self.generated.0) as usize));
            self.generated.1 = 0;
        } else if !self.text.is_empty() {
            self.text.push(b',');
        }
        self.delta(generated.1, self.generated.1);
        self.text.push(b'A');
        self.delta(original.0, self.original.0);
        self.delta(original.1, self.original.1);
        (self.generated, self.original) = (generated, original);
    }

    #[inline]
    fn delta(&mut self, value: u32, before: u32) {
        const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
        let mut rest = value.abs_diff(before) << 1 | u32::from(value < before);
        while rest >= 32 {
            self.text.push(DIGITS[(rest & 31 | 32) as usize]);
            rest >>= 5;
        }
        self.text.push(DIGITS[rest as usize]);
    }

    pub fn finish(self) -> String {
        String::from_utf8(self.text).unwrap_or_default()
    }
}
