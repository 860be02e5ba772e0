//! Names and keywords.

use super::frame::{Callable, Kind, Pending, Prev, TypeMode};
use super::scanner::{Scanner, span};
use crate::forms::{Foreign, ForeignKind, View};
use crate::text::{self, byte_at};

impl<'s> Scanner<'s> {
    #[inline]
    pub(super) fn word(&mut self) {
        let start = self.at;
        let end = text::word_end(self.source, start).max(self.source.ceil_char_boundary(start + 1));
        if self.prev == Prev::Dot {
            (self.at, self.prev) = (end, Prev::Operand);
            return;
        }
        let word = &self.source[start..end];
        if self.frame.in_key {
            return self.advance(end, Prev::Operand);
        }
        if word.len() <= 10 && word.as_bytes()[0].is_ascii_lowercase() && self.keyword(word, end) {
            return;
        }
        let chain = (self.may_start_tag() && !self.frame.in_binding).then_some(start as u32);
        self.advance(end, if self.frame.in_binding { Prev::Final } else { Prev::Operand });
        self.chain = chain;
    }

    fn next_byte(&self, from: usize) -> u8 {
        byte_at(self.source, text::skip_trivia(self.source, from).0)
    }

    /// The name that follows on the same line, which makes `view`, `type` and their like keywords.
    fn declared_name(&self, from: usize) -> Option<(usize, &'s str)> {
        let (next, newline) = text::skip_trivia(self.source, from);
        let name = self.word_at(next);
        let operator = matches!(name, "in" | "instanceof" | "of" | "as" | "satisfies");
        (!newline && !operator && text::starts_word(byte_at(self.source, next))).then_some((next, name))
    }

    /// Only modifiers such as `export` came before this word in its statement.
    fn starts_statement(&self) -> bool {
        self.frame.count == 1 && self.frame.kind.holds_statements()
    }

    fn modifier(&mut self, end: usize) {
        self.frame.count = 0;
        self.advance(end, Prev::Operator);
    }

    fn keyword(&mut self, word: &str, end: usize) -> bool {
        let is_first = self.starts_statement();
        let mut prev = Prev::Operator;
        match word {
            "if" | "for" | "while" | "with" | "catch" | "switch" if self.next_byte(end) != b'{' => {
                self.frame.pending = if word == "switch" { Pending::Switch } else { Pending::Control };
            }
            "else" | "do" | "try" | "catch" | "finally" => {
                self.at = end;
                self.govern();
                return true;
            }
            "function" => {
                let callable = if is_first { Callable::Declaration } else { Callable::Expression };
                self.frame.pending = Pending::Parameters(callable);
            }
            "class" => {
                if self.frame.classes == 0 {
                    self.frame.class_declared = is_first;
                }
                self.frame.classes += 1;
                prev = Prev::Operand;
            }
            "const" | "let" | "var" => {
                if self.frame.kind.holds_statements() && self.prev != Prev::Operand && is_first {
                    (self.frame.declares, self.frame.in_binding, self.frame.keeps_value) = (true, true, true);
                } else if self.frame.kind != Kind::Control {
                    // `as const`
                    prev = Prev::Operand;
                }
            }
            "enum" => self.frame.pending = Pending::Enum,
            "case" => self.frame.in_case = true,
            "default" if self.next_byte(end) == b':' => {
                if self.frame.kind != Kind::Switch && self.frame.shows && is_first {
                    self.forms.default_labels.push(span(self.at, end));
                }
            }
            "export" if self.next_byte(end) == b'*' => self.frame.types = TypeMode::Statement,
            "export" | "default" => {
                self.frame.keeps_value = true;
                self.modifier(end);
                return true;
            }
            "import" if matches!(self.next_byte(end), b'(' | b'.') => prev = Prev::Operand,
            "import" => self.frame.types = TypeMode::Statement,
            "return" | "break" | "continue" | "debugger" | "yield"
                if text::skip_trivia(self.source, end).1 =>
            {
                prev = Prev::Final;
            }
            "break" | "continue" => self.frame.in_binding = true,
            "extends" => self.frame.depth.saw_extends = true,
            "return" | "throw" | "new" | "delete" | "typeof" | "void" | "in" | "instanceof" | "await"
            | "yield" | "with" => {}
            "of" | "as" | "satisfies" | "is" | "implements" if self.prev.is_operand() => {}
            "keyof" | "readonly" if self.next_byte(end) == b'{' && !text::skip_trivia(self.source, end).1 => {
            }
            "true" | "false" | "null" => prev = Prev::Operand,
            "async" | "abstract"
                if is_first && matches!(self.declared_name(end), Some((_, "function" | "class"))) =>
            {
                self.modifier(end);
                return true;
            }
            // Never a tag: `async (a: T) => …` has parameters, not props.
            "async" => prev = Prev::Operand,
            "type" if is_first && self.frame.keeps_value && matches!(self.next_byte(end), b'{' | b'*') => {
                self.frame.types = TypeMode::Statement;
            }
            "type" | "interface" | "declare" | "namespace" | "module" | "view" if is_first => {
                return self.contextual_declaration(word, end);
            }
            _ => return false,
        }
        self.advance(end, prev);
        true
    }

    fn contextual_declaration(&mut self, word: &str, end: usize) -> bool {
        let Some((name_start, name)) = self.declared_name(end) else { return false };
        match word {
            "type" => self.frame.types = TypeMode::Statement,
            "interface" | "declare" => self.frame.types = TypeMode::Ambient,
            "view" => {
                let name = span(name_start, name_start + name.len());
                match self.next_byte(name.end as usize) {
                    b'(' | b'<' => {}
                    b'{' => {
                        self.forms
                            .foreign
                            .push(Foreign { span: name, kind: ForeignKind::ViewWithoutParameters });
                        return false;
                    }
                    _ => return false,
                }
                self.frame.pending = Pending::Parameters(Callable::View(self.forms.views.len() as u32));
                self.forms.views.push(View { keyword: span(self.at, end), name, body: None });
            }
            _ => self.frame.pending = Pending::Namespace,
        }
        self.advance(end, Prev::Operator);
        true
    }
}
