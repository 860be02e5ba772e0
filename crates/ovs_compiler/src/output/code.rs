//! The output as it grows, and the smallest pieces that a back end writes to it.

use oxc::span::Span;
use oxc::syntax::identifier::is_identifier_name;
use rustc_hash::FxHashMap;

use super::helpers::{Helper, Helpers};

/// Deeper code is indented no further, which keeps the output linear in the input.
const INDENTATION: &str = "\n                                ";

pub struct Code<'a> {
    /// The text that spans point into.
    input: &'a str,
    /// Starts every generated name.
    prefix: &'a str,
    pub text: String,
    marks: Vec<Mark>,
    helpers: Helpers,
    /// The hoisted constants, and their number.
    constants: String,
    hoisted: u32,
    /// The numbers of those that are shared, by their text.
    shared: FxHashMap<String, u32>,
    indent: usize,
}

/// From `out` on, the output is a copy of `from` or, if that is empty, stands for it.
pub struct Mark {
    pub out: u32,
    pub from: Span,
}

/// A back end's result.
pub struct Written {
    /// Imports and constants. It maps to nothing.
    pub header: String,
    pub body: String,
    pub marks: Vec<Mark>,
}

impl<'a> Code<'a> {
    pub fn new(input: &'a str, prefix: &'a str) -> Self {
        Self {
            input,
            prefix,
            text: String::with_capacity(input.len() * 3 / 2 + 256),
            marks: Vec::with_capacity(input.len() / 12),
            helpers: Helpers::default(),
            constants: String::new(),
            hoisted: 0,
            shared: FxHashMap::default(),
            indent: 0,
        }
    }

    /// The header is `prologue`, the imports of the helpers with `line_end` after each, the constants and `rest`.
    pub fn finish(self, prologue: Span, line_end: &str, rest: &str) -> Written {
        // With room for the body, which is added to it later.
        let mut header = String::with_capacity(self.constants.len() + self.text.len() + 1024);
        if !prologue.is_empty() {
            header.extend([prologue.source_text(self.input), "\n"]);
        }
        self.helpers.write_imports(self.prefix, line_end, &mut header);
        header.extend([&self.constants, rest]);
        Written { header, body: self.text, marks: self.marks }
    }
}

fn push_string(out: &mut String, text: &str) {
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

/// Implemented by a back end's writer, so that the closures get that writer back.
pub trait Write<'a>: Sized {
    fn code(&mut self) -> &mut Code<'a>;

    #[inline]
    fn put_all<const N: usize>(&mut self, pieces: [&str; N]) {
        self.code().text.extend(pieces);
    }

    #[inline]
    fn put(&mut self, code: &str) {
        self.code().text.push_str(code);
    }

    fn number(&mut self, number: impl itoa::Integer) {
        self.code().text.push_str(itoa::Buffer::new().format(number));
    }

    fn string(&mut self, text: &str) {
        push_string(&mut self.code().text, text);
    }

    fn strings<T: AsRef<str>>(&mut self, texts: impl IntoIterator<Item = T>) {
        self.put("[");
        self.separated(texts, |this, text| this.string(text.as_ref()));
        self.put("]");
    }

    /// `name: `, in an object.
    fn key(&mut self, name: &str) {
        match name {
            // As a plain key, it would set the prototype.
            "__proto__" => self.put("[\"__proto__\"]"),
            _ if is_identifier_name(name) => self.put(name),
            _ => self.string(name),
        }
        self.put(": ");
    }

    fn member(&mut self, name: &str) {
        if is_identifier_name(name) {
            self.put_all([".", name]);
        } else {
            self.put("[");
            self.string(name);
            self.put("]");
        }
    }

    /// A generated name.
    #[inline]
    fn local(&mut self, name: &str) {
        let code = self.code();
        code.text.push_str(code.prefix);
        code.text.push_str(name);
    }

    fn numbered(&mut self, name: &str, number: impl itoa::Integer) {
        self.local(name);
        self.number(number);
    }

    fn helper(&mut self, helper: Helper) {
        let name = self.code().helpers.add(helper);
        self.local(name);
    }

    /// `helper(`
    fn open(&mut self, helper: Helper) {
        self.helper(helper);
        self.put("(");
    }

    /// `helper(…)` around what `inner` writes, or just that without a helper.
    #[inline]
    fn call(&mut self, helper: impl Into<Option<Helper>>, inner: impl FnOnce(&mut Self)) {
        let helper = helper.into();
        helper.iter().for_each(|helper| self.open(*helper));
        inner(self);
        helper.iter().for_each(|_| self.put(")"));
    }

    fn separated<T>(&mut self, items: impl IntoIterator<Item = T>, mut write: impl FnMut(&mut Self, T)) {
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                self.put(", ");
            }
            write(self, item);
        }
    }

    fn line(&mut self) {
        let length = INDENTATION.len().min(1 + 2 * self.code().indent);
        self.put(&INDENTATION[..length]);
    }

    fn indented(&mut self, inner: impl FnOnce(&mut Self)) {
        self.code().indent += 1;
        inner(self);
        self.code().indent -= 1;
        self.line();
    }

    /// Maps what comes next to this place in the input.
    fn mark(&mut self, at: u32) {
        let code = self.code();
        code.marks.push(Mark { out: code.text.len() as u32, from: Span::empty(at) });
    }

    /// Copies text that has no edit in it.
    fn verbatim(&mut self, span: Span) {
        if span.start < span.end {
            let code = self.code();
            code.marks.push(Mark { out: code.text.len() as u32, from: span });
            code.text.push_str(span.source_text(code.input));
        }
    }

    /// A string literal needs no mapping for each of its words.
    fn literal(&mut self, span: Span) {
        self.mark(span.start);
        let code = self.code();
        code.text.push_str(span.source_text(code.input));
    }

    /// Moves what `write` writes to a constant at the top of the file, and names that.
    fn hoist(&mut self, write: impl FnOnce(&mut Self)) {
        let (start, marks) = (self.code().text.len(), self.code().marks.len());
        write(self);
        let code = self.code();
        code.hoisted += 1;
        let (number, mut digits) = (code.hoisted, itoa::Buffer::new());
        code.constants.extend([
            "const ",
            code.prefix,
            "h",
            digits.format(number),
            " = ",
            &code.text[start..],
            ";\n",
        ]);
        code.text.truncate(start);
        code.marks.truncate(marks);
        self.numbered("h", number);
    }

    /// The same for a value that nothing changes, so that equal ones can be one constant.
    fn hoist_shared(&mut self, write: impl FnOnce(&mut Self)) {
        let start = self.code().text.len();
        write(self);
        let value = self.code().text.split_off(start);
        if let Some(number) = self.code().shared.get(&value).copied() {
            return self.numbered("h", number);
        }
        self.hoist(|this| this.put(&value));
        let code = self.code();
        code.shared.insert(value, code.hoisted);
    }
}
