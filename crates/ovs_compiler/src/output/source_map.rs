//! The source map, from the marks that a back end leaves. Copied text gets a mapping for each word.

use ovs_syntax::Tree;
use ovs_syntax::text::is_word_byte;

use super::code::Written;
use crate::position::{Lines, line_starts, units_of};

/// A line and a UTF-16 column, from 0.
pub type Position = (u32, u32);

/// Calls `map` with each position in the output and its origin, in order.
pub fn mappings(written: &Written, tree: &Tree, lines: &Lines, mut map: impl FnMut(Position, Position)) {
    let first_line = line_starts(&written.header).count() as u32;
    let output = Lines::new(&written.body);
    let (mut near_output, mut near_source, mut near_run) = (0, 0, 0);
    let mut positions = |out: u32, source: u32| {
        let (line, column) = output.locate_near(out, &mut near_output);
        ((first_line + line, column), lines.locate_near(source, &mut near_source))
    };
    for (index, mark) in written.marks.iter().enumerate() {
        // Of several marks in one place, the last is the innermost.
        if mark.from.is_empty() && written.marks.get(index + 1).is_none_or(|next| next.out > mark.out) {
            let (at, origin) = positions(mark.out, tree.run_at(mark.from.start, &mut near_run).source);
            map(at, origin);
        }
        let mut from = mark.from.start;
        while from < mark.from.end {
            let run = tree.run_at(from, &mut near_run);
            let until = run.end.min(mark.from.end);
            if run.is_as_written {
                let (at, origin) = positions(mark.out + from - mark.from.start, run.source);
                map_words(&tree.code().as_bytes()[from as usize..until as usize], at, origin, &mut map);
            }
            from = until;
        }
    }
}

/// The text stands at `at` in the output and at `origin` in the source.
#[inline]
fn map_words(text: &[u8], mut at: Position, mut origin: Position, map: &mut impl FnMut(Position, Position)) {
    let mut index = 0;
    let mut is_start = true;
    while let Some(&byte) = text.get(index) {
        let start = index;
        index += 1;
        if byte == b'\n' || (byte == b'\r' && text.get(index) != Some(&b'\n')) {
            (at, origin, is_start) = ((at.0 + 1, 0), (origin.0 + 1, 0), true);
            continue;
        }
        let mut units = 1;
        if is_word_byte(byte) {
            map(at, origin);
            while text.get(index).is_some_and(|next| is_word_byte(*next)) {
                index += 1;
            }
            units = (index - start) as u32;
        } else if byte >= 0x80 {
            if is_start || text[start - 1] < 0x80 {
                map(at, origin);
            }
            units = units_of(byte);
        } else if is_start && byte > b' ' {
            map(at, origin);
        }
        is_start = byte <= b' ';
        at.1 += units;
        origin.1 += units;
    }
}

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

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
        let (step, source_step) =
            (generated.1.wrapping_sub(self.generated.1), original.1.wrapping_sub(self.original.1));
        // The next word on the same line, which most are.
        if (generated.0, original.0) == (self.generated.0, self.original.0)
            && step | source_step < 16
            && !self.text.is_empty()
        {
            self.text.extend_from_slice(&[
                b',',
                DIGITS[step as usize * 2],
                b'A',
                b'A',
                DIGITS[source_step as usize * 2],
            ]);
            (self.generated, self.original) = (generated, original);
            return;
        }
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
