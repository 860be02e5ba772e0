//! Punctuation other than brackets.

use super::frame::{Kind, Pending, Prev, TypeMode};
use super::scanner::{Scanner, span};
use crate::forms::{Foreign, ForeignKind};
use crate::{limits, problem, text};

impl Scanner<'_> {
    pub(super) fn operator(&mut self, byte: u8) {
        let (at, next) = (self.at, self.peek(1));
        let after_operand = self.prev.is_operand();
        let mut length = 1;
        match (byte, next) {
            (b';', _) => {
                self.at += 1;
                let in_statements = self.frame.kind.holds_statements();
                return self.begin_statement(if in_statements { Prev::Start } else { Prev::Operator });
            }
            (b',', _) => self.comma(),
            (b'.', b'.') if self.peek(2) == b'.' => {
                self.frame.in_key = false;
                length = 3;
            }
            (b'.', b'0'..=b'9') => return self.advance(text::number_end(self.source, at + 1), Prev::Operand),
            (b'.', _) => {
                (self.at, self.prev) = (at + 1, Prev::Dot);
                return;
            }
            (b'?', b'.') if !self.peek(2).is_ascii_digit() => return self.advance(at + 2, Prev::Dot),
            (b'?', b'?') | (b'&', b'&') | (b'|', b'|') => {
                self.frame.depth.angles = 0;
                length = 2;
            }
            (b'?', _) if !self.frame.in_key => {
                self.frame.ternaries += 1;
                if !self.frame.depth.saw_extends && self.frame.kind.holds_statements() {
                    self.frame.depth.angles = 0;
                }
            }
            (b':', _) => return self.colon(),
            (b'=', b'>') => {
                self.frame.long = true;
                self.frame.slot_arrow = self.frame.shows && self.frame.count == 2 && !self.frame.keeps_value;
                return self.advance(at + 2, Prev::Arrow);
            }
            (b'=' | b'!', b'=') => {
                self.frame.depth.angles = 0;
                length = if self.peek(2) == b'=' { 3 } else { 2 };
            }
            (b'=', _) => {
                self.frame.long = true;
                (self.frame.in_key, self.frame.in_binding, self.frame.keeps_value) = (false, false, true);
                self.count_backtrack();
            }
            (b'+', b'+') | (b'-', b'-') if after_operand && !self.newline => {
                return self.advance(at + 2, Prev::Operand);
            }
            (b'+', b'+') | (b'-', b'-') | (b'<', b'=') => length = 2,
            (b'!', _) if after_operand && !self.newline => return self.advance(at + 1, Prev::Operand),
            (b'/', _) if !after_operand => {
                return self.advance(text::regex_end(self.source, at), Prev::Operand);
            }
            (b'+' | b'*' | b'/' | b'%', _) => self.frame.depth.angles = 0,
            (b'<', _) if !after_operand || self.frame.in_key || self.frame.in_header() => {
                return self.open_angles();
            }
            // `1 << n` is a shift; `f<<T>() => void>` starts with a name.
            (b'<', b'<') if self.chain.is_none() => length = 2,
            (b'<', _) => {
                length += usize::from(next == b'<');
                self.count_angle();
            }
            (b'>', _) => {
                let closes_last = self.frame.depth.angles == 1;
                self.frame.depth.angles = self.frame.depth.angles.saturating_sub(1);
                // The comma before was in type arguments, so no key follows it.
                self.frame.in_key = false;
                // As in TypeScript, a statement can end with type arguments: `x as Map<K, V>`.
                if closes_last && text::skip_trivia(self.source, at + 1).1 {
                    return self.advance(at + 1, Prev::Operand);
                }
                length += usize::from(next == b'=');
            }
            (b'#', b'{') if self.frame.kind.holds_statements() => return self.open_quiet(),
            (b'#', _) if text::starts_word(next) => {
                (self.at, self.prev) = (text::word_end(self.source, at + 1), Prev::Operand);
                return;
            }
            _ => {}
        }
        self.advance(at + length, Prev::Operator);
    }

    fn comma(&mut self) {
        let frame = &mut self.frame;
        frame.long = true;
        if frame.depth.angles == 0 {
            frame.depth.end_expression();
        }
        if frame.kind.holds_statements() {
            frame.in_binding = frame.declares && frame.depth.angles == 0;
        } else {
            frame.in_key = frame.kind == Kind::Object;
            frame.count = 0;
        }
    }

    fn colon(&mut self) {
        let frame = &mut self.frame;
        if frame.ternaries > 0 {
            frame.ternaries -= 1;
        } else if frame.in_binding || (frame.kind == Kind::Class && frame.in_key) {
            return self.enter_types(TypeMode::Annotation);
        } else if frame.kind.holds_statements() && (frame.in_case || frame.count == 2) {
            let in_switch = frame.kind == Kind::Switch && (frame.in_case || self.prev == Prev::Operator);
            if let (Some(start), true) = (self.chain, frame.shows && !frame.in_case) {
                let label = span(start as usize, self.last_end);
                let text = label.source_text(self.source);
                if text.starts_with(['\'', '"']) && !text.contains('\\') {
                    self.forms.default_labels.push(label);
                }
            }
            self.at += 1;
            return if in_switch { self.begin_statement(Prev::Start) } else { self.govern() };
        }
        frame.in_key = false;
        self.advance(self.at + 1, Prev::Operator);
    }

    /// Type parameters, a type assertion, or JSX.
    fn open_angles(&mut self) {
        let end = text::word_end(self.source, self.at + 1);
        let declared = self.frame.in_key || self.frame.in_header();
        if !declared && (end > self.at + 1 || self.peek(1) == b'>') {
            self.forms.foreign.push(Foreign { span: span(self.at, end), kind: ForeignKind::Jsx });
        }
        if self.frame.pending == Pending::Control {
            self.frame.pending = Pending::None;
        }
        self.enter_types(TypeMode::Angles);
        self.frame.type_angles = 1;
    }

    pub(super) fn count_angle(&mut self) {
        self.frame.depth.angles += 1;
        if self.frame.depth.angles > limits::MAX_ANGLES {
            self.refuse(problem::too_ambiguous(self.at as u32));
        }
    }

    /// An expression begins inside what oxc may first have tried to read as a type.
    pub(super) fn count_backtrack(&mut self) {
        let depth = &mut self.frame.depth;
        if std::mem::take(&mut depth.speculative) {
            depth.backtracks += 1;
            if depth.backtracks > limits::MAX_BACKTRACKS {
                self.refuse(problem::too_ambiguous(self.at as u32));
            }
        }
    }
}
