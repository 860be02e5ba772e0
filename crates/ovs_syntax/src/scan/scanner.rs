//! The scanner's state, and its step from one token to the next.

use oxc::span::Span;

use super::frame::{Callable, Frame, Kind, Pending, Prev, TypeMode};
use crate::forms::Forms;
use crate::text::{self, byte_at};
use crate::{limits, problem};

pub struct Scanner<'s> {
    pub source: &'s str,
    pub at: usize,
    /// The end of the last token.
    pub last_end: usize,
    /// The end of the last call that could be an element without braces.
    pub call_end: usize,
    pub call_tag: Span,
    /// A line ended before the current token.
    pub newline: bool,
    pub prev: Prev,
    /// `prev` as the last token met it, after any automatic semicolon. Only `token_tree.rs` reads it.
    pub before_token: Prev,
    /// The start of the name, member chain or string that ends with the last token, if it could be a tag.
    pub chain: Option<u32>,
    pub frame: Frame,
    pub stack: Vec<Frame>,
    pub forms: Forms,
    /// Line starts at the top level, which count only in a file that is a component.
    pub top_breaks: Vec<u32>,
    /// The `(` of each prop list in which `name() { }` is a method: known, and newly found.
    pub method_lists: Vec<u32>,
    pub found_method_lists: Vec<u32>,
}

pub fn span(start: usize, end: usize) -> Span {
    Span::new(start as u32, end as u32)
}

impl<'s> Scanner<'s> {
    pub(super) fn new(source: &'s str, method_lists: Vec<u32>) -> Self {
        let mut at = if source.starts_with('\u{feff}') { 3 } else { 0 };
        if source[at..].starts_with("#!") {
            at = text::line_end(source, at);
        }
        Self {
            source,
            at,
            last_end: at,
            call_end: 0,
            call_tag: Span::empty(0),
            newline: false,
            prev: Prev::Start,
            before_token: Prev::Start,
            chain: None,
            frame: Frame { top: true, ..Frame::new(Kind::Block, 0, 0, Prev::Start) },
            stack: Vec::with_capacity(16),
            forms: Forms::default(),
            top_breaks: Vec::new(),
            method_lists,
            found_method_lists: Vec::new(),
        }
    }

    pub(super) fn run(mut self) -> (Forms, Vec<u32>) {
        self.begin();
        while self.next_token() {
            self.token();
        }
        self.finish()
    }

    pub(super) fn begin(&mut self) {
        let first = text::skip_trivia(self.source, self.at).0;
        if matches!(byte_at(self.source, first), b'\'' | b'"')
            && !self.source[first + 1..].starts_with("use ")
        {
            self.top_breaks.push(first as u32);
        }
    }

    /// Moves to the next token, if there is one.
    #[inline]
    pub(super) fn next_token(&mut self) -> bool {
        self.last_end = self.at;
        (self.at, self.newline) = text::skip_trivia(self.source, self.at);
        self.at < self.source.len()
    }

    pub(super) fn finish(mut self) -> (Forms, Vec<u32>) {
        while !self.stack.is_empty() {
            self.abandon_frame();
        }
        self.frame.depth.end_expression();
        self.forms.weight = self.frame.depth.heaviest;
        if self.forms.weight > limits::MAX_WEIGHT {
            self.refuse(problem::too_long(self.last_end as u32));
        }
        if self.forms.looks_like_component {
            self.forms.breaks.append(&mut self.top_breaks);
        }
        (self.forms, self.found_method_lists)
    }

    #[inline(always)]
    pub(super) fn token(&mut self) {
        let byte = self.source.as_bytes()[self.at];
        self.frame.depth.tokens += 1;
        if self.frame.depth.tokens > limits::MAX_WEIGHT {
            return self.refuse(problem::too_long(self.at as u32));
        }
        if self.frame.types != TypeMode::Off && self.type_token(byte) {
            return;
        }
        if let Pending::Body(callable) = self.frame.pending {
            match byte {
                b'{' => return self.open_callable_body(callable),
                b':' => return self.enter_types(TypeMode::Return),
                // An overload, or a decorator's arguments.
                _ => self.frame.pending = Pending::None,
            }
        }
        if self.prev.is_operand() && (self.newline || self.prev == Prev::Element) {
            self.end_statement_before(byte);
        } else if self.prev == Prev::Operand && (text::starts_word(byte) || matches!(byte, b'\'' | b'"')) {
            self.end_child_on_line();
        }
        self.before_token = self.prev;
        if self.prev == Prev::Start {
            self.leave_governed_statements();
        }
        if self.frame.count == 0 && self.list_item() {
            return;
        }
        self.frame.count += 1;
        match byte {
            _ if text::starts_word(byte) => self.word(),
            b'(' => self.open_paren(),
            b'[' => self.open_square(),
            b'{' => self.open_brace(),
            b')' | b']' | b'}' => self.close(byte),
            b'\'' | b'"' => {
                let chain = self.may_start_tag().then_some(self.at as u32);
                self.advance(text::string_end(self.source, self.at), Prev::Operand);
                self.chain = chain;
            }
            b'`' => self.template(self.at + 1),
            b'0'..=b'9' => self.advance(text::number_end(self.source, self.at), Prev::Operand),
            _ => self.operator(byte),
        }
    }

    #[inline]
    pub(super) fn advance(&mut self, to: usize, prev: Prev) {
        (self.at, self.prev, self.chain) = (to, prev, None);
    }

    pub(super) fn peek(&self, ahead: usize) -> u8 {
        byte_at(self.source, self.at + ahead)
    }

    pub(super) fn word_at(&self, at: usize) -> &'s str {
        &self.source[at..text::word_end(self.source, at)]
    }

    pub(super) fn may_start_tag(&self) -> bool {
        !self.prev.is_operand() && !self.frame.in_key && !self.frame.in_header()
    }

    pub(super) fn refuse(&mut self, problem: crate::problem::Problem) {
        self.forms.refusal.get_or_insert(problem);
        self.at = self.source.len();
    }

    /// JavaScript's automatic semicolons, and the two that OVS adds.
    pub(super) fn end_statement_before(&mut self, byte: u8) {
        if byte == b'{' {
            self.note_detached_brace();
        }
        let in_class = self.frame.kind == Kind::Class;
        if !(self.frame.kind.holds_statements() || in_class) || self.frame.in_header() {
            return;
        }
        let automatic = match byte {
            _ if text::starts_word(byte) => match self.word_at(self.at) {
                "in" | "instanceof" => false,
                "as" | "satisfies" => self.newline,
                _ => true,
            },
            b'\'' | b'"' | b'0'..=b'9' | b'{' | b'~' | b'#' | b'@' => true,
            b'!' => self.peek(1) != b'=',
            b'+' | b'-' => self.peek(1) == byte || self.prev == Prev::Element,
            b'/' | b'(' | b'[' | b'`' => self.prev != Prev::Operand,
            _ => false,
        };
        if automatic {
            if self.prev == Prev::Element {
                self.forms.breaks.push(self.last_end as u32);
            }
            self.begin_statement(Prev::Start);
        } else if matches!(byte, b'(' | b'[' | b'`') {
            // A function in parentheses is no child, so its arguments may stand on the next line.
            if byte == b'(' && self.frame.wraps_function && self.frame.count == 1 {
                return;
            }
            if self.frame.shows {
                self.forms.breaks.push(self.last_end as u32);
            } else if self.frame.top {
                self.top_breaks.push(self.last_end as u32);
            } else {
                return;
            }
            // The line may yet continue the one above, so its depth is not reset.
            let depth = self.frame.depth;
            self.begin_statement(Prev::Start);
            if !self.frame.shows {
                self.frame.depth = depth;
            }
        }
    }

    /// `br() hr()` and `if (a) 'x' else 'y'`. JavaScript refuses both, so a body may take them.
    pub(super) fn end_child_on_line(&mut self) {
        if !(self.frame.shows || self.frame.top) || self.frame.in_header() || self.frame.declares {
            return;
        }
        let ends = match self.word_at(self.at) {
            "else" => true,
            // The last three follow a decorator.
            "as" | "in" | "instanceof" | "satisfies" | "abstract" | "class" | "export" => false,
            _ => self.last_end == self.call_end,
        };
        if ends {
            let breaks = if self.frame.shows { &mut self.forms.breaks } else { &mut self.top_breaks };
            breaks.push(self.last_end as u32);
            self.begin_statement(Prev::Start);
        }
    }

    pub(super) fn begin_statement(&mut self, prev: Prev) {
        let frame = &mut self.frame;
        frame.depth.end_expression();
        frame.in_key = matches!(frame.kind, Kind::Class | Kind::Object);
        (frame.count, frame.ternaries, frame.classes) = (0, 0, 0);
        (frame.declares, frame.in_binding, frame.in_case) = (false, false, false);
        (frame.keeps_value, frame.slot_arrow, frame.wraps_function) = (false, false, false);
        (frame.pending, frame.long) = (Pending::None, true);
        (self.prev, self.chain) = (prev, None);
    }

    /// `else` and its like go on inside the statement before them.
    pub(super) fn leave_governed_statements(&mut self) {
        if self.frame.depth.statements > 0
            && !matches!(self.word_at(self.at), "else" | "while" | "catch" | "finally")
            && self.peek(0) != b';'
        {
            self.frame.depth.statements = 0;
        }
    }

    pub(super) fn govern(&mut self) {
        self.begin_statement(Prev::Governed);
        self.frame.depth.statements += 2;
    }

    pub(super) fn open_callable_body(&mut self, callable: Callable) {
        self.frame.pending = Pending::None;
        let open = self.at as u32;
        match callable {
            Callable::View(index) => {
                self.forms.views[index as usize].body = Some(crate::forms::Pair { open, close: None });
                self.push(Kind::View(index), b'}', Prev::Start);
                self.frame.shows = true;
            }
            Callable::Prop(index) => {
                if let crate::forms::PropKind::Method { body, .. } =
                    &mut self.forms.props[index as usize].kind
                {
                    *body = open;
                }
                self.push(Kind::Block, b'}', Prev::Operand);
            }
            Callable::Declaration => self.push(Kind::Block, b'}', Prev::Start),
            Callable::Expression => self.push(Kind::Block, b'}', Prev::Operand),
        }
    }
}
