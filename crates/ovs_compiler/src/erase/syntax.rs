//! Takes out pieces of text so that what is left means the same.

use ovs_semantic::decisions::Symbols;
use ovs_syntax::Tree;
use ovs_syntax::text::{byte_at, skip_trivia, word_end};
use oxc::ast::ast::{Class, ClassElement};
use oxc::span::{GetSpan, Span};

#[derive(Default)]
pub struct Erasure {
    /// Of two with one span, the outer comes first.
    pub edits: Vec<(Span, Erased)>,
    /// The file has TypeScript that erasing cannot remove.
    pub needs_downlevel: bool,
    /// What these two mean depends on the project's tsconfig, so they are left to the bundler.
    pub first_decorator: Option<u32>,
    pub first_accessor: Option<u32>,
}

pub enum Erased {
    To(&'static str),
    /// The span stays, in parentheses.
    Parenthesised,
}

pub struct Eraser<'a> {
    pub tree: &'a Tree<'a>,
    pub symbols: &'a Symbols<'a>,
    pub erasure: Erasure,
}

impl Eraser<'_> {
    pub fn erase(&mut self, span: Span) {
        self.erase_to(span, "");
    }

    /// A semicolon keeps the statements or members around it apart.
    pub fn erase_statement(&mut self, span: Span) {
        self.erase_to(span, ";");
    }

    fn erase_to(&mut self, span: Span, text: &'static str) {
        if !span.is_empty() {
            self.erasure.edits.push((span, Erased::To(text)));
        }
    }

    /// Its position and its first byte.
    fn next_token(&self, from: u32) -> (u32, u8) {
        let at = skip_trivia(self.tree.code(), from as usize).0;
        (at as u32, byte_at(self.tree.code(), at))
    }

    pub fn erase_with_comma(&mut self, span: Span) {
        let (at, byte) = self.next_token(span.end);
        self.erase(Span::new(span.start, if byte == b',' { at + 1 } else { span.end }));
    }

    /// The `?` or `!` after a name.
    pub fn erase_sign_after(&mut self, name: Span) {
        let (mut at, mut byte) = self.next_token(name.end);
        while matches!(byte, b']' | b')') {
            (at, byte) = self.next_token(at + 1);
        }
        if matches!(byte, b'?' | b'!') {
            self.erase(Span::sized(at, 1));
        }
    }

    /// The `as T` or `satisfies T` after a value.
    pub fn erase_cast(&mut self, value: Span, whole: Span) {
        // These end a statement after a type, and would continue it after a value.
        let ends_statement = matches!(self.next_token(whole.end).1, b'(' | b'[' | b'`');
        self.erase_to(Span::new(value.end, whole.end), if ends_statement { ";" } else { "" });
    }

    /// Erases TypeScript's modifiers among the words in the span. The first word gives way to `first`.
    fn erase_modifiers(&mut self, span: Span, first: &'static str) {
        let (mut at, mut text) = (span.start, first);
        loop {
            let start = self.next_token(at).0;
            at = word_end(self.tree.code(), start as usize) as u32;
            if at == start || at > span.end {
                return;
            }
            let word = Span::new(start, at);
            if matches!(
                self.tree.text(word),
                "abstract" | "override" | "private" | "protected" | "public" | "readonly"
            ) {
                self.erase_to(word, text);
            }
            text = "";
        }
    }

    pub fn erase_in_class_head(&mut self, class: &Class) {
        let start = class.decorators.last().map_or(0, |it| it.span.end).max(class.span.start);
        if class.r#abstract {
            let end = class.id.as_ref().map_or(start + "abstract".len() as u32, |name| name.span.start);
            self.erase_modifiers(Span::new(start, end), "");
        }
        if let (Some(first), Some(last)) = (class.implements.first(), class.implements.last()) {
            let head = self.tree.text(Span::new(start, first.span.start));
            let keyword = start + head.rfind("implements").unwrap_or(head.len()) as u32;
            self.erase(Span::new(keyword, last.span.end));
        }
    }

    /// For a member that is more than a type.
    pub fn erase_in_member(&mut self, member: &ClassElement) {
        let (decorators, key, has_sign, is_bare_field) = match member {
            ClassElement::StaticBlock(_) | ClassElement::TSIndexSignature(_) => return,
            ClassElement::MethodDefinition(it) => (&it.decorators, &it.key, it.optional, false),
            ClassElement::PropertyDefinition(it) => {
                (&it.decorators, &it.key, it.optional || it.definite, it.value.is_none())
            }
            ClassElement::AccessorProperty(it) => (&it.decorators, &it.key, it.definite, it.value.is_none()),
        };
        let span = member.span();
        let modifiers = Span::new(decorators.last().map_or(span.start, |it| it.span.end), key.span().start);
        // Without `private`, `[key]` or `*name` would continue the field above.
        self.erase_modifiers(modifiers, if decorators.is_empty() { ";" } else { "" });
        if has_sign {
            self.erase_sign_after(key.span());
        }
        // Without its type, a field called `get` or `static` would be a modifier of the next member.
        if is_bare_field
            && matches!(key.static_name().as_deref(), Some("get" | "set" | "static" | "accessor"))
        {
            self.erase_to(Span::new(key.span().end, span.end), ";");
        }
    }
}
