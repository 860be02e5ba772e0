//! The start of an argument that may be a prop, and of an entry of `css { }`.

use super::frame::{Kind, MethodHead, Prev};
use super::scanner::{Scanner, span};
use crate::forms::{CssKey, Foreign, ForeignKind, PropHead, PropKind};
use crate::names;
use crate::text::{self, byte_at};

impl Scanner<'_> {
    /// Gives `true` if it took a name that the rest of the scanner would misread.
    #[inline]
    pub(super) fn list_item(&mut self) -> bool {
        match self.frame.kind {
            Kind::Arguments(_) => self.prop_head(),
            Kind::Css(_) => self.css_key(),
            _ => false,
        }
    }

    fn take_name(&mut self, end: usize) -> bool {
        self.frame.count += 1;
        self.advance(end, Prev::Operand);
        true
    }

    fn css_key(&mut self) -> bool {
        let end = match self.peek(0) {
            b'\'' | b'"' => text::string_end(self.source, self.at),
            _ => self.name_end(self.at, false),
        };
        let colon = text::skip_trivia(self.source, end).0;
        if end == self.at || byte_at(self.source, colon) != b':' {
            return false;
        }
        self.forms.css_keys.push(CssKey { name: span(self.at, end), colon: colon as u32 });
        self.take_name(end)
    }

    /// Words joined by `-` and `.`, and by `:` where a directive or a listener takes an argument.
    fn name_end(&self, start: usize, colons: bool) -> usize {
        let mut end = text::word_end(self.source, start);
        loop {
            let joins = matches!((byte_at(self.source, end), colons), (b'-' | b'.', _) | (b':', true));
            let next = if joins { text::word_end(self.source, end + 1) } else { end };
            if next <= end + 1 {
                return end;
            }
            end = next;
        }
    }

    fn assigns_at(&self, at: usize) -> bool {
        byte_at(self.source, at) == b'=' && !matches!(byte_at(self.source, at + 1), b'=' | b'>')
    }

    fn prop_head(&mut self) -> bool {
        let start = self.at;
        let (first, second) = (self.peek(0), self.peek(1));
        let is_model = first == b':' && second == b':';
        let is_quoted = matches!(first, b'\'' | b'"');
        let end = match first {
            _ if is_model => self.name_end(start + 2, false),
            _ if is_quoted => text::string_end(self.source, start),
            b'+' | b'-' if text::starts_word(second) => self.name_end(start + 1, false),
            b'@' | b':' | b'#' if text::starts_word(second) => {
                let span = span(start, self.name_end(start + 1, first != b'#'));
                self.forms.foreign.push(Foreign { span, kind: ForeignKind::Sigil });
                return false;
            }
            _ if text::starts_word(first) => {
                let rest = &self.source[start..];
                self.name_end(start, rest.starts_with("v-") || starts_with_listener(rest))
            }
            _ => return false,
        };
        let name = &self.source[start..end];
        let next = text::skip_trivia(self.source, end).0;
        let (kind, forced) = match byte_at(self.source, next) {
            b'=' if self.assigns_at(next) => (PropKind::Value, is_quoted || !is_assignable(name)),
            b',' | b')' if !is_quoted && name.contains(['-', '+', ':']) => {
                (PropKind::Bare, name.contains(':') || has_keyword_operand(name))
            }
            _ if is_model => (PropKind::Bare, true),
            b':' => {
                self.forms.foreign.push(Foreign { span: span(start, next + 1), kind: ForeignKind::Colon });
                return false;
            }
            b'(' if !text::is_reserved(name) && name != "async" && !matches!(first, b'+' | b'-') => {
                let certain = starts_with_listener(&name[usize::from(is_quoted)..]);
                let (start, name) = (start as u32, span(start, end));
                self.frame.method = Some(MethodHead { start, name, paren: next as u32, certain });
                return false;
            }
            byte if name == "async" && (text::starts_word(byte) || matches!(byte, b'\'' | b'"')) => {
                self.async_method(next);
                return false;
            }
            _ => return false,
        };
        self.record_prop(PropHead {
            call: self.frame.open,
            name: span(start, end),
            kind,
            forced,
            has_body: false,
        });
        (forced || kind == PropKind::Value) && self.take_name(end)
    }

    pub(super) fn record_prop(&mut self, prop: PropHead) {
        let statement = self.stack.last().filter(|_| prop.forced);
        self.forms.looks_like_component |= statement.is_some_and(|frame| frame.top && !frame.keeps_value);
        self.forms.props.push(prop);
    }

    fn async_method(&mut self, name: usize) {
        let end = match byte_at(self.source, name) {
            b'\'' | b'"' => text::string_end(self.source, name),
            _ => self.name_end(name, true),
        };
        let paren = text::skip_trivia(self.source, end).0;
        if byte_at(self.source, paren) == b'(' && &self.source[name..end] != "function" {
            let (start, name) = (self.at as u32, span(name, end));
            self.frame.method = Some(MethodHead { start, name, paren: paren as u32, certain: true });
        }
    }

    /// After the `]` of `[name] = value`.
    pub(super) fn computed_prop(&mut self, open: u32) {
        if matches!(self.frame.kind, Kind::Arguments(_))
            && self.frame.count == 1
            && self.assigns_at(text::skip_trivia(self.source, self.at).0)
        {
            let name = span(open as usize, self.at);
            self.forms.props.push(PropHead {
                call: self.frame.open,
                name,
                kind: PropKind::Computed,
                forced: false,
                has_body: false,
            });
        }
    }
}

/// The text goes on after the name, and `on(` or `on_sale` may be plain JavaScript. So only a capital counts.
fn starts_with_listener(text: &str) -> bool {
    names::listener_event(text).is_some_and(|event| byte_at(event, 0).is_ascii_uppercase())
}

/// Whether JavaScript takes the name on the left of `=`.
fn is_assignable(name: &str) -> bool {
    if !name.bytes().any(|byte| matches!(byte, b'-' | b'+' | b':' | b'.')) {
        return !text::is_reserved(name) && !matches!(name, "eval" | "arguments");
    }
    let object = name.split('.').next().unwrap_or_default();
    !name.contains(['-', '+', ':'])
        && (matches!(object, "this" | "super" | "import" | "new") || !text::is_reserved(object))
}

/// `+default` and `data-for` are no arithmetic; `-this.x` and `a-null` are.
fn has_keyword_operand(name: &str) -> bool {
    name.split(['-', '+'])
        .any(|part| text::is_reserved(part) && !matches!(part, "this" | "null" | "true" | "false"))
}
