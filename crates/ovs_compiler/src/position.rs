//! Byte offsets as lines and UTF-16 columns, both from 0.

use ovs_syntax::text::seek;

pub struct Lines<'s> {
    text: &'s str,
    starts: Vec<u32>,
    /// For each byte, the UTF-16 units before it. Empty if the text is ASCII.
    units: Vec<u32>,
}

/// The UTF-16 units that this byte of UTF-8 adds.
#[inline]
pub fn units_of(byte: u8) -> u32 {
    u32::from(byte & 0xc0 != 0x80) + u32::from(byte >= 0xf0)
}

/// Where each line but the first starts.
pub fn line_starts(text: &str) -> impl Iterator<Item = usize> {
    let bytes = text.as_bytes();
    memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|&at| !bytes[at..].starts_with(b"\r\n")).map(|at| at + 1)
}

impl<'s> Lines<'s> {
    pub fn new(text: &'s str) -> Self {
        let mut starts = Vec::with_capacity(text.len() / 24 + 1);
        starts.push(0);
        starts.extend(line_starts(text).map(|at| at as u32));
        let mut units = Vec::new();
        if !text.is_ascii() {
            units.push(0);
            units.extend(text.bytes().scan(0, |sum, byte| {
                *sum += units_of(byte);
                Some(*sum)
            }));
        }
        Self { text, starts, units }
    }

    pub fn locate(&self, at: u32) -> (u32, u32) {
        self.locate_near(at, &mut 0)
    }

    /// `near` remembers where the last search ended.
    #[inline]
    pub fn locate_near(&self, at: u32, near: &mut usize) -> (u32, u32) {
        let at = at.min(self.text.len() as u32);
        let line = seek(&self.starts, near, |start| *start <= at) - 1;
        let start = self.starts[line];
        (
            line as u32,
            if self.units.is_empty() {
                at - start
            } else {
                self.units[at as usize] - self.units[start as usize]
            },
        )
    }

    /// The line's start, and its text without the line break.
    pub fn line(&self, line: u32) -> Option<(u32, &'s str)> {
        let start = *self.starts.get(line as usize)?;
        let end = self.starts.get(line as usize + 1).map_or(self.text.len(), |next| *next as usize);
        Some((start, self.text[start as usize..end].trim_end_matches(['\n', '\r'])))
    }
}
