//! Skips over types, where only the brackets matter.

use super::frame::{Kind, Pending, Prev, TypeMode};
use super::scanner::Scanner;
use crate::text;

impl Scanner<'_> {
    /// Takes the `:` or `<` that starts a type.
    pub(super) fn enter_types(&mut self, mode: TypeMode) {
        (self.frame.types, self.frame.type_angles) = (mode, 0);
        self.advance(self.at + 1, Prev::Operator);
    }

    /// Takes one token, or ends the type and gives `false`.
    pub(super) fn type_token(&mut self, byte: u8) -> bool {
        if self.frame.types != TypeMode::Always && self.type_ends_before(byte) {
            self.frame.types = TypeMode::Off;
            return false;
        }
        let at = self.at;
        match byte {
            _ if text::starts_word(byte) => {
                let end = text::word_end(self.source, at).max(self.source.ceil_char_boundary(at + 1));
                let operator = self.prev != Prev::Dot && is_type_operator(&self.source[at..end]);
                self.advance(end, if operator { Prev::Operator } else { Prev::Operand });
            }
            b'(' => self.push(Kind::Type, b')', Prev::Operand),
            b'[' => self.push(Kind::Type, b']', Prev::Operand),
            b'{' => self.push(Kind::Type, b'}', Prev::Operand),
            b')' | b']' | b'}' => self.close(byte),
            b'\'' | b'"' => self.advance(text::string_end(self.source, at), Prev::Operand),
            b'`' => self.template(at + 1),
            b'0'..=b'9' => self.advance(text::number_end(self.source, at), Prev::Operand),
            b'=' if self.peek(1) == b'>' => self.advance(at + 2, Prev::Operator),
            b'.' => self.advance(at + 1, Prev::Dot),
            b'<' => {
                self.frame.type_angles += 1;
                self.advance(at + 1, Prev::Operator);
                self.count_angle();
            }
            b'>' => self.close_angle(),
            _ => {
                self.advance(at + 1, Prev::Operator);
                if byte == b';' || (byte == b',' && self.frame.type_angles == 0) {
                    self.frame.depth.end_expression();
                } else if byte == b'=' && self.frame.closer == b')' {
                    self.count_backtrack();
                }
            }
        }
        true
    }

    fn close_angle(&mut self) {
        self.frame.type_angles = self.frame.type_angles.saturating_sub(1);
        self.frame.depth.angles = self.frame.depth.angles.saturating_sub(1);
        let mut prev = Prev::Operand;
        if self.frame.types == TypeMode::Angles && self.frame.type_angles == 0 {
            self.frame.types = TypeMode::Off;
            if self.frame.classes == 0 {
                prev = Prev::Operator;
            }
        }
        self.advance(self.at + 1, prev);
    }

    fn type_ends_before(&mut self, byte: u8) -> bool {
        let mode = self.frame.types;
        if matches!(byte, b';' | b')' | b']' | b'}') {
            return true;
        }
        if self.frame.type_angles > 0 {
            return false;
        }
        let complete = self.prev == Prev::Operand;
        let goes_on = match byte {
            b'=' if self.peek(1) == b'>' => true,
            b'=' | b',' if matches!(mode, TypeMode::Annotation | TypeMode::Return) => return true,
            b'{' if mode == TypeMode::Return => return complete,
            b'{' => mode == TypeMode::Ambient && !self.source[..self.last_end].ends_with('}'),
            b'|' | b'&' | b'.' | b'?' | b':' | b'=' | b',' => true,
            _ => matches!(self.word_at(self.at), "extends" | "implements" | "from" | "with"),
        };
        let after_body = text::starts_word(byte) && self.source[..self.last_end].ends_with('}');
        if !complete || goes_on || !(self.newline || after_body) {
            return false;
        }
        self.frame.pending = Pending::None;
        self.begin_statement(Prev::Start);
        true
    }
}

fn is_type_operator(word: &str) -> bool {
    matches!(
        word,
        "keyof" | "typeof" | "extends" | "implements" | "is" | "readonly" | "new" | "infer" | "from"
    )
}
