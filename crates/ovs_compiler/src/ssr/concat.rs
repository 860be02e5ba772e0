//! One string expression, in which adjacent static text is joined.
//!
//! ```text
//! "<p", " id=\"a\"", ">", name, "</p>"     "<p id=\"a\">" + name + "</p>"
//! ```

use crate::output::Write;
use crate::vdom::Writer;

pub const FRAGMENT_START: &str = "<!--[-->";
pub const FRAGMENT_END: &str = "<!--]-->";
pub const COMMENT: &str = "<!---->";

pub struct Concat<'w, 'a> {
    pub writer: &'w mut Writer<'a>,
    /// Static HTML that is not written yet.
    pending: String,
    has_operand: bool,
}

/// Writes the expression for all that `fill` adds.
pub fn concat<'a>(writer: &mut Writer<'a>, fill: impl FnOnce(&mut Concat<'_, 'a>)) {
    let mut concat = Concat { writer, pending: String::new(), has_operand: false };
    fill(&mut concat);
    if !concat.pending.is_empty() || !concat.has_operand {
        concat.write_pending();
    }
}

impl<'a> Concat<'_, 'a> {
    pub fn html(&mut self, html: &str) {
        self.pending.push_str(html);
    }

    /// Escapes as Vue's server renderer does.
    pub fn text(&mut self, text: &str) {
        for it in text.chars() {
            match it {
                '"' => self.html("&quot;"),
                '&' => self.html("&amp;"),
                '\'' => self.html("&#39;"),
                '<' => self.html("&lt;"),
                '>' => self.html("&gt;"),
                _ => self.pending.push(it),
            }
        }
    }

    /// `write` writes a call, or an expression in parentheses, whose value is HTML.
    pub fn code(&mut self, write: impl FnOnce(&mut Writer<'a>)) {
        if !self.pending.is_empty() {
            self.write_pending();
        }
        self.start_operand();
        write(self.writer);
    }

    pub fn fragment(&mut self, fill: impl FnOnce(&mut Self)) {
        self.html(FRAGMENT_START);
        fill(self);
        self.html(FRAGMENT_END);
    }

    fn write_pending(&mut self) {
        self.start_operand();
        self.writer.string(&self.pending);
        self.pending.clear();
    }

    fn start_operand(&mut self) {
        if std::mem::replace(&mut self.has_operand, true) {
            self.writer.put(" + ");
        }
    }
}
