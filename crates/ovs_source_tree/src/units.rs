//! Byte offsets as JavaScript's, which count UTF-16 units.

use oxc::span::Span;

/// The offset of each byte. It is empty for ASCII, where the two are the same.
pub struct Units(Vec<u32>);

impl Units {
    pub fn new(text: &str) -> Self {
        if text.is_ascii() {
            return Self(Vec::new());
        }
        let (mut offsets, mut units) = (Vec::with_capacity(text.len() + 1), 0);
        for character in text.chars() {
            offsets.extend(std::iter::repeat_n(units, character.len_utf8()));
            units += character.len_utf16() as u32;
        }
        offsets.push(units);
        Self(offsets)
    }

    pub fn is_ascii(&self) -> bool {
        self.0.is_empty()
    }

    pub fn at(&self, byte: u32) -> u32 {
        self.0.get(byte as usize).copied().unwrap_or(byte)
    }

    pub fn range(&self, span: Span) -> (u32, u32) {
        (self.at(span.start), self.at(span.end))
    }
}
