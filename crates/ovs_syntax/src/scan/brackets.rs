//! Opening and closing frames. This is where `{` is judged.

use oxc::span::Span;

use super::frame::{Callable, Depth, Frame, Kind, Pending, Prev, TypeMode};
use super::scanner::{Scanner, span};
use crate::forms::{Css, Detached, Element, Pair, PropHead, PropKind, Quiet};
use crate::text::{self, byte_at};
use crate::{limits, problem};

impl Scanner<'_> {
    pub(super) fn push(&mut self, kind: Kind, closer: u8, after: Prev) {
        if self.stack.len() >= limits::MAX_BRACKETS {
            return self.refuse(problem::too_deep(self.at as u32));
        }
        let outer = self.frame.depth;
        let mut frame = Frame::new(kind, self.at, closer, after);
        frame.before = self.last_end as u32;
        let speculative = outer.speculative || outer.angles > 0;
        frame.depth = Depth { speculative, backtracks: outer.backtracks, ..Depth::default() };
        self.stack.push(std::mem::replace(&mut self.frame, frame));
        self.advance(self.at + 1, if kind.holds_statements() { Prev::Start } else { Prev::Operator });
    }

    fn push_block(&mut self, kind: Kind) {
        let (shows, top) = (self.frame.shows, self.frame.top);
        self.push(kind, b'}', Prev::Start);
        (self.frame.shows, self.frame.top) = (shows, top);
    }

    pub(super) fn open_paren(&mut self) {
        let kind = match self.frame.pending {
            Pending::Control | Pending::Switch => Kind::Control,
            Pending::Parameters(_) => Kind::Parameters,
            _ if self.frame.in_key => {
                let in_class = self.frame.kind == Kind::Class;
                let callable = if in_class { Callable::Declaration } else { Callable::Expression };
                self.frame.pending = Pending::Parameters(callable);
                Kind::Parameters
            }
            _ => match self.chain {
                Some(start) if self.prev == Prev::Operand => {
                    Kind::Arguments(Span::new(start, self.last_end as u32))
                }
                _ => Kind::Group,
            },
        };
        if self.frame.count == 1 {
            self.frame.wraps_function =
                self.word_at(text::skip_trivia(self.source, self.at + 1).0) == "function";
        }
        self.push(kind, b')', Prev::Operand);
    }

    pub(super) fn open_square(&mut self) {
        let chain = self.chain.filter(|_| self.prev == Prev::Operand);
        let computed_key = self.frame.in_key;
        self.push(Kind::Group, b']', Prev::Operand);
        self.frame.chain = chain;
        if computed_key {
            self.count_backtrack();
        }
    }

    pub(super) fn open_brace(&mut self) {
        let pending = std::mem::replace(&mut self.frame.pending, Pending::None);
        match pending {
            Pending::SwitchBody => return self.push_block(Kind::Switch),
            Pending::Enum => return self.push(Kind::Object, b'}', Prev::Start),
            Pending::Namespace => return self.push(Kind::Block, b'}', Prev::Start),
            _ => {}
        }
        if self.frame.classes > 0 && self.prev.is_operand() {
            self.frame.classes -= 1;
            let declared = self.frame.classes == 0 && self.frame.class_declared;
            return self.push(Kind::Class, b'}', if declared { Prev::Start } else { Prev::Operand });
        }
        match (self.prev, self.chain) {
            (Prev::Operand, Some(start)) if self.is_nested_css_head(start) => {
                // Among entries, a brace on the next line can mean nothing else.
                self.forms.detached.pop_if(|it| it.brace == self.at as u32);
                self.open_css(Span::new(start, self.last_end as u32));
            }
            (Prev::Operand, Some(start)) if !self.newline => {
                let tag = Span::new(start, self.last_end as u32);
                if tag.source_text(self.source) == "css" {
                    self.open_css(tag);
                } else {
                    self.open_element(tag, None);
                }
            }
            (Prev::Arrow, _) => {
                let shows = self.frame.slot_arrow && self.frame.count == 3;
                self.push(Kind::Block, b'}', if shows { Prev::Element } else { Prev::Final });
                self.frame.shows = shows;
            }
            _ if self.frame.kind == Kind::Class && self.frame.in_key => {
                self.push(Kind::Block, b'}', Prev::Start)
            }
            (prev, _) if prev.starts_statement() => self.push_block(Kind::Block),
            _ => self.push(Kind::Object, b'}', Prev::Operand),
        }
    }

    #[cold]
    pub(super) fn note_detached_brace(&mut self) {
        let has_arguments = self.last_end == self.call_end;
        let tag = match self.chain {
            _ if self.prev != Prev::Operand || self.frame.in_header() => return,
            Some(start) => Span::new(start, self.last_end as u32),
            None if has_arguments => self.call_tag,
            None => return,
        };
        let is_child = (self.frame.shows || self.frame.top) && !self.frame.keeps_value;
        self.forms.detached.push(Detached { tag, brace: self.at as u32, has_arguments, is_child });
    }

    /// `$$hover`, `'& > li'` or `from`, among the entries of `css { }`.
    #[inline]
    fn is_nested_css_head(&self, start: u32) -> bool {
        let mut kinds = [&self.frame].into_iter().chain(self.stack.iter().rev()).map(|frame| frame.kind);
        if !matches!(kinds.find(|kind| *kind != Kind::Group), Some(Kind::Css(_))) {
            return false;
        }
        let head = &self.source[start as usize..self.last_end];
        let is_string =
            head.starts_with(['\'', '"']) && text::string_end(self.source, start as usize) == self.last_end;
        is_string
            || (head == self.word_at(start as usize)
                && (head.starts_with("$$") || matches!(head, "from" | "to")))
    }

    fn open_css(&mut self, keyword: Span) {
        self.forms.css.push(Css { keyword, body: Pair { open: self.at as u32, close: None } });
        self.push(Kind::Css(self.forms.css.len() as u32 - 1), b'}', Prev::Operand);
    }

    fn open_element(&mut self, tag: Span, props: Option<Span>) {
        // One level down is the callback of a `.map`.
        let statement =
            if self.frame.kind.holds_statements() { Some(&self.frame) } else { self.map_statement() };
        self.forms.looks_like_component |= statement.is_some_and(|frame| frame.top && !frame.keeps_value);
        let body = Pair { open: self.at as u32, close: None };
        self.forms.elements.push(Element { tag, props, body, short: false });
        self.push(Kind::Element(self.forms.elements.len() as u32 - 1), b'}', Prev::Element);
        self.frame.shows = true;
    }

    fn map_statement(&self) -> Option<&Frame> {
        let callee = &self.source.as_bytes()[..self.frame.before as usize];
        (callee.ends_with(b"map") || callee.ends_with(b"flatMap")).then(|| self.stack.last()).flatten()
    }

    pub(super) fn open_quiet(&mut self) {
        let body = Pair { open: self.at as u32, close: None };
        self.forms.quiet.push(Quiet { body, governed: self.prev == Prev::Governed });
        self.at += 1;
        self.push_block(Kind::Quiet(self.forms.quiet.len() as u32 - 1));
    }

    pub(super) fn template(&mut self, from: usize) {
        let (end, opens) = text::template_end(self.source, from);
        if opens {
            let in_types = self.frame.types != TypeMode::Off;
            self.at = end - 1;
            self.push(Kind::Template, b'}', Prev::Operand);
            if in_types {
                self.frame.types = TypeMode::Always;
            }
        } else {
            self.advance(end, Prev::Operand);
        }
    }

    fn pop(&mut self) -> Option<Frame> {
        let mut inner = std::mem::replace(&mut self.frame, self.stack.pop()?);
        inner.depth.end_expression();
        self.frame.depth.inner = self.frame.depth.inner.max(inner.depth.heaviest + limits::BRACKET_WEIGHT);
        Some(inner)
    }

    pub(super) fn abandon_frame(&mut self) {
        match self.pop() {
            Some(inner) if inner.closer != b'}' => self.forms.unclosed_groups.push(inner.open),
            Some(inner) if inner.kind != Kind::Template => self.forms.unclosed.push(inner.open),
            _ => {}
        }
    }

    pub(super) fn close(&mut self, byte: u8) {
        // In half-typed code, a `}` also ends the parentheses inside it, and a `)` the one brace inside it.
        while byte == b'}' && matches!(self.frame.closer, b')' | b']') {
            self.abandon_frame();
        }
        if self.frame.closer != byte && self.stack.last().is_some_and(|outer| outer.closer == byte) {
            self.abandon_frame();
        }
        let close = self.at;
        let Some(inner) = (self.frame.closer == byte).then(|| self.pop()).flatten() else {
            self.forms.stray.get_or_insert(close as u32);
            return self.advance(close + 1, Prev::Operand);
        };
        self.advance(close + 1, inner.after);
        if byte == b'}' && inner.kind != Kind::Template {
            self.forms.braces.push(span(inner.open as usize, close));
        }
        let closed = Some(close as u32);
        match inner.kind {
            Kind::Element(index) => {
                let short = !inner.long && self.starts_expression(inner.open as usize + 1);
                let element = &mut self.forms.elements[index as usize];
                (element.body.close, element.short) = (closed, short);
            }
            Kind::Css(index) => self.forms.css[index as usize].body.close = closed,
            Kind::Quiet(index) => self.forms.quiet[index as usize].body.close = closed,
            Kind::View(index) => {
                if let Some(body) = &mut self.forms.views[index as usize].body {
                    body.close = closed;
                }
            }
            Kind::Template => return self.template(close + 1),
            Kind::Control if self.frame.pending == Pending::Switch => {
                self.frame.pending = Pending::SwitchBody
            }
            Kind::Control => self.govern(),
            Kind::Parameters => {
                if let Pending::Parameters(callable) = self.frame.pending {
                    self.frame.pending = Pending::Body(callable);
                }
            }
            Kind::Group if byte == b']' => {
                self.chain = inner.chain;
                self.computed_prop(inner.open);
            }
            Kind::Group | Kind::Arguments(_) => self.after_arguments(&inner),
            _ => {}
        }
        if inner.after == Prev::Start {
            self.begin_statement(Prev::Start);
        }
    }

    fn starts_expression(&self, from: usize) -> bool {
        let at = text::skip_trivia(self.source, from).0;
        match byte_at(self.source, at) {
            b'\'' | b'"' | b'`' | b'(' | b'[' | b'!' | b'}' | b'0'..=b'9' => true,
            byte => {
                byte.is_ascii_alphabetic()
                    && !text::is_reserved(self.word_at(at))
                    && self.word_at(at) != "async"
            }
        }
    }

    fn after_arguments(&mut self, inner: &Frame) {
        if let Kind::Arguments(tag) = inner.kind {
            (self.call_end, self.call_tag) = (self.at, tag);
        }
        let (next, newline) = text::skip_trivia(self.source, self.at);
        let follows = byte_at(self.source, next);
        if !matches!(follows, b'{' | b':') {
            return;
        }
        if let Some(head) = self.frame.method.filter(|head| head.paren == inner.open) {
            if head.certain || self.method_lists.binary_search(&self.frame.open).is_ok() {
                self.frame.pending = Pending::Body(Callable::Prop(self.forms.props.len() as u32));
                let kind = PropKind::Method { start: head.start, body: 0 };
                self.record_prop(PropHead {
                    call: self.frame.open,
                    name: head.name,
                    kind,
                    forced: true,
                    has_body: false,
                });
                return;
            }
            self.frame.doubtful = true;
        }
        if let (Kind::Arguments(tag), b'{', false) = (inner.kind, follows, newline) {
            if inner.doubtful {
                self.found_method_lists.push(inner.open);
            }
            for prop in self.forms.props.iter_mut().rev().take_while(|prop| prop.name.start > inner.open) {
                prop.has_body |= prop.call == inner.open;
            }
            let props = span(inner.open as usize, self.at);
            self.at = next;
            self.open_element(tag, Some(props));
        }
    }
}
