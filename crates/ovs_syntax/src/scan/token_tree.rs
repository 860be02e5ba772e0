//! Runs the scanner a token at a time and keeps what it saw, closing what was left open.

use super::frame::{Frame, Kind, Pending, Prev, TypeMode};
use super::scanner::{Scanner, span};
use crate::forms::Forms;
use crate::text::byte_at;
use crate::tokens::{Group, GroupKind, Node, Starts};
use crate::{limits, problem};

/// Like [`super::scan`], and gives the tokens too. There are none if a limit refused the text.
pub fn scan_tree(source: &str) -> (Forms, Vec<Node>) {
    if source.len() > limits::MAX_BYTES {
        return (Forms { refusal: Some(problem::too_large()), ..Forms::default() }, Vec::new());
    }
    let first = Builder::run(source, Vec::new(), 0);
    if first.missing == 0 && first.method_lists.is_empty() {
        return (first.forms, first.nodes);
    }
    let mut method_lists = first.method_lists;
    method_lists.sort_unstable();
    let second = Builder::run(source, method_lists, first.missing);
    (second.forms, second.nodes)
}

struct Pass {
    forms: Forms,
    nodes: Vec<Node>,
    method_lists: Vec<u32>,
    missing: usize,
}

/// A group in the making.
struct Open {
    node: Node,
    group: Group,
    /// A line that is indented no deeper than this is outside the group.
    indentation: usize,
    /// The indentation of the current statement in it.
    statement: Option<usize>,
}

struct Builder<'s> {
    scanner: Scanner<'s>,
    open: Vec<Open>,
    top: Vec<Node>,
    top_statement: Option<usize>,
    /// The indentation of the current line.
    line: usize,
    missing: usize,
}

impl<'s> Builder<'s> {
    /// Closes up to `repairs` groups by their indentation.
    fn run(source: &'s str, method_lists: Vec<u32>, mut repairs: usize) -> Pass {
        let mut scanner = Scanner::new(source, method_lists);
        scanner.begin();
        let mut this =
            Self { scanner, open: Vec::new(), top: Vec::new(), top_statement: None, line: 0, missing: 0 };
        while this.scanner.next_token() {
            let scanner = &this.scanner;
            if scanner.newline || this.top.is_empty() && this.open.is_empty() {
                this.line =
                    source[..scanner.at].bytes().rev().take_while(|b| matches!(b, b' ' | b'\t')).count();
                while repairs > 0 && this.is_outdented() {
                    repairs -= 1;
                    this.repair();
                }
            }
            this.token();
        }
        while !this.open.is_empty() {
            this.close(source.len(), false);
        }
        let (forms, method_lists) = this.scanner.finish();
        let nodes = if forms.refusal.is_some() { Vec::new() } else { this.top };
        Pass { forms, nodes, method_lists, missing: this.missing }
    }

    fn is_outdented(&self) -> bool {
        let (frame, byte) = (&self.scanner.frame, self.scanner.peek(0));
        self.open.last().is_some_and(|open| match frame.kind {
            Kind::Template => false,
            _ if byte == frame.closer || frame.kind == Kind::Switch => self.line < open.indentation,
            _ => self.line <= open.indentation,
        })
    }

    fn repair(&mut self) {
        let after = self.scanner.frame.after;
        self.scanner.abandon_frame();
        (self.scanner.prev, self.scanner.chain, self.scanner.frame.pending) = (after, None, Pending::None);
        if after == Prev::Start {
            self.scanner.begin_statement(Prev::Start);
        }
        self.close(self.scanner.at, false);
    }

    fn token(&mut self) {
        let scanner = &mut self.scanner;
        let start = scanner.at;
        let was_type = scanner.frame.types != TypeMode::Off;
        scanner.before_token = Prev::Operator;
        scanner.token();
        if scanner.forms.refusal.is_some() {
            return;
        }
        let (frame, end) = (scanner.frame, scanner.at);
        let in_type = was_type && frame.types != TypeMode::Off;
        let starts = match scanner.before_token {
            Prev::Start => Starts::Statement,
            Prev::Governed => Starts::Governed,
            _ => Starts::Nothing,
        };
        // One step can close groups and open another: `) {`, or `} text ${` in a template.
        let opened = !scanner.stack.is_empty() && frame.open as usize >= start;
        let kept = scanner.stack.len() - usize::from(opened);
        let byte = byte_at(scanner.source, start);
        let mut node = Node { span: span(start, end), starts, in_type, group: None };
        while self.open.len() > kept {
            let closes = self.open.len() == kept + 1 && self.open[kept].group.closer == byte;
            self.close(start, closes);
            if closes {
                let rest =
                    if opened && frame.kind != Kind::Template { frame.open as usize } else { start + 1 };
                (node.span, node.starts) = (span(rest, end), Starts::Nothing);
            }
        }
        if node.starts == Starts::Statement {
            *self.statement() = Some(self.line);
        }
        if opened {
            self.begin(node, &frame);
        } else if !node.span.is_empty() {
            self.nodes().push(node);
        }
    }

    fn begin(&mut self, node: Node, frame: &Frame) {
        let kind = match frame.kind {
            Kind::Block | Kind::Switch => GroupKind::Block,
            Kind::Element(index) => GroupKind::Element(self.scanner.forms.elements[index as usize].tag),
            Kind::View(_) => GroupKind::View,
            Kind::Quiet(_) => GroupKind::Quiet,
            Kind::Css(_) => GroupKind::Css,
            Kind::Object => GroupKind::Object,
            Kind::Class => GroupKind::Class,
            Kind::Control => GroupKind::Control,
            Kind::Parameters => GroupKind::Parameters,
            Kind::Arguments(tag) => GroupKind::Arguments(tag),
            Kind::Group => GroupKind::Other,
            Kind::Template => GroupKind::Template,
            Kind::Type => GroupKind::Type,
        };
        let inner = span(node.span.end as usize, node.span.end as usize);
        let group = Group { kind, inner, closer: frame.closer, closed: false, nodes: Vec::new() };
        let indentation = self.statement().map_or(self.line, |statement| statement.min(self.line));
        self.open.push(Open { node, group, indentation, statement: None });
    }

    fn close(&mut self, at: usize, closed: bool) {
        let Some(Open { mut node, mut group, .. }) = self.open.pop() else { return };
        (group.inner.end, group.closed) = (at as u32, closed);
        node.span.end = at as u32 + u32::from(closed);
        node.group = Some(Box::new(group));
        self.missing += usize::from(!closed);
        self.nodes().push(node);
    }

    fn nodes(&mut self) -> &mut Vec<Node> {
        self.open.last_mut().map_or(&mut self.top, |open| &mut open.group.nodes)
    }

    fn statement(&mut self) -> &mut Option<usize> {
        self.open.last_mut().map_or(&mut self.top_statement, |open| &mut open.statement)
    }
}
