//! The smallest pieces of the output.

use oxc::span::Span;
use oxc::syntax::identifier::is_identifier_name;

use super::Emitter;
use super::helpers::Helper;
use crate::source_map::Mark;

/// Deeper code is indented no further, which keeps the output linear in the input.
const INDENTATION: &str = "\n                                ";

pub fn push_string(out: &mut String, text: &str) {
    out.push('"');
    let mut copied = 0;
    for (at, it) in text
        .char_indices()
        .filter(|(_, it)| matches!(it, '"' | '\\' | '\0'..'\u{20}' | '\u{2028}' | '\u{2029}'))
    {
        out.push_str(&text[copied..at]);
        copied = at + it.len_utf8();
        match it {
            '"' | '\\' => out.extend(['\\', it]),
            _ => out.push_str(&format!("\\u{:04x}", it as u32)),
        }
    }
    out.extend([&text[copied..], "\""]);
}

impl Emitter<'_, '_> {
    #[inline]
    pub(super) fn put(&mut self, code: &str) {
        self.out.push_str(code);
    }

    pub(super) fn number(&mut self, number: impl itoa::Integer) {
        self.out.push_str(itoa::Buffer::new().format(number));
    }

    pub(super) fn string(&mut self, text: &str) {
        push_string(&mut self.out, text);
    }

    pub(super) fn strings<T: AsRef<str>>(&mut self, texts: impl IntoIterator<Item = T>) {
        self.put("[");
        self.separated(texts, |this, text| this.string(text.as_ref()));
        self.put("]");
    }

    /// `name: `, in an object.
    pub(super) fn key(&mut self, name: &str) {
        match name {
            // As a plain key, it would set the prototype.
            "__proto__" => self.put("[\"__proto__\"]"),
            _ if is_identifier_name(name) => self.put(name),
            _ => self.string(name),
        }
        self.put(": ");
    }

    pub(super) fn member(&mut self, name: &str) {
        if is_identifier_name(name) {
            self.out.extend([".", name]);
        } else {
            self.put("[");
            self.string(name);
            self.put("]");
        }
    }

    /// A generated name.
    #[inline]
    pub(super) fn local(&mut self, name: &str) {
        self.out.push_str(&self.plan.prefix);
        self.out.push_str(name);
    }

    pub(super) fn numbered(&mut self, name: &str, number: impl itoa::Integer) {
        self.local(name);
        self.number(number);
    }

    pub(super) fn helper(&mut self, helper: Helper) {
        let name = self.helpers.add(helper);
        self.local(name);
    }

    /// `helper(`
    pub(super) fn open(&mut self, helper: Helper) {
        self.helper(helper);
        self.put("(");
    }

    /// `helper(…)` around what `inner` writes, or just that without a helper.
    #[inline]
    pub(super) fn call(&mut self, helper: impl Into<Option<Helper>>, inner: impl FnOnce(&mut Self)) {
        let helper = helper.into();
        helper.iter().for_each(|helper| self.open(*helper));
        inner(self);
        helper.iter().for_each(|_| self.put(")"));
    }

    pub(super) fn separated<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T),
    ) {
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                self.put(", ");
            }
            write(self, item);
        }
    }

    pub(super) fn line(&mut self) {
        self.put(&INDENTATION[..INDENTATION.len().min(1 + 2 * self.indent)]);
    }

    pub(super) fn indented(&mut self, inner: impl FnOnce(&mut Self)) {
        self.indent += 1;
        inner(self);
        self.indent -= 1;
        self.line();
    }

    /// Maps what comes next to this place in the marked text.
    pub(super) fn mark(&mut self, at: u32) {
        self.marks.push(Mark { out: self.out.len() as u32, from: Span::empty(at) });
    }

    /// Copies text that has no edit in it.
    pub(super) fn verbatim(&mut self, span: Span) {
        if span.start < span.end {
            self.marks.push(Mark { out: self.out.len() as u32, from: span });
            self.out.push_str(span.source_text(&self.marked.text));
        }
    }

    /// A string literal needs no mapping for each of its words.
    pub(super) fn literal(&mut self, span: Span) {
        self.mark(span.start);
        self.out.push_str(span.source_text(&self.marked.text));
    }

    /// Moves what `write` writes to a constant at the top of the file, and names that.
    pub(super) fn hoist(&mut self, write: impl FnOnce(&mut Self)) {
        let (start, marks) = (self.out.len(), self.marks.len());
        write(self);
        self.hoisted += 1;
        let mut number = itoa::Buffer::new();
        self.constants.extend([
            "const ",
            &self.plan.prefix,
            "h",
            number.format(self.hoisted),
            " = ",
            &self.out[start..],
            ";\n",
        ]);
        self.out.truncate(start);
        self.marks.truncate(marks);
        self.numbered("h", self.hoisted);
    }

    /// What comes next is evaluated once for each instance.
    pub(super) fn cache(&mut self) {
        self.local("cache[");
        self.number(self.cached);
        self.put("] ??= ");
        self.cached += 1;
    }
}
