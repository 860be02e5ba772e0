//! The projected text and its mappings.

use std::ops::Range;

use oxc::span::Span;

/// Offsets count UTF-16 units.
#[derive(Debug, Default)]
pub struct Projection {
    pub code: String,
    pub mappings: Vec<Mapping>,
    /// Pairs of generated names that are one name in the source, and so are renamed together.
    pub links: Vec<(Range<u32>, u32)>,
    /// Where in the source an atom stands, or could be typed.
    pub atoms: Vec<Range<u32>>,
    /// The head of each nested block of `css { }`, and where that block ends.
    pub css_heads: Vec<(Range<u32>, u32)>,
    /// The key and the value of each literal entry.
    pub css_literals: Vec<(Range<u32>, Range<u32>)>,
    /// Where in the source an element could start.
    pub children: Vec<Range<u32>>,
    /// Where in the source the last statement of each setup ends.
    pub setup_ends: Vec<u32>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mapping {
    pub role: Role,
    pub source: Range<u32>,
    pub generated: Range<u32>,
}

/// What the editor may do through a mapping.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Everything.
    Code,
    /// Only the two ends are mapped, to place an error that covers generated text.
    Ends,
    /// The two halves of a shorthand prop.
    ShorthandKey,
    ShorthandValue,
    /// `v-tip`, for the variable `vTip`.
    Directive,
    /// A definition to jump to, whose text another mapping renames.
    Target,
    /// A definition to jump to and to rename.
    Declaration,
    /// Hover, definition and completion of a name that is not the user's.
    Builtin,
    /// Completion of a name that may not exist.
    Unresolved,
    /// Completions in addition to those of the same text elsewhere.
    Alternative,
    /// The ends of a default export, as a definition to jump to.
    File,
    /// A slot's name, which is written as a member.
    Label,
}

pub struct MappedText<'s> {
    source: &'s str,
    /// The UTF-16 offset of each byte; empty for ASCII.
    units: Vec<u32>,
    length: u32,
    projection: Projection,
}

impl<'s> MappedText<'s> {
    pub fn new(source: &'s str) -> Self {
        let mut units = Vec::new();
        if !source.is_ascii() {
            let mut unit = 0;
            for c in source.chars() {
                units.extend(std::iter::repeat_n(unit, c.len_utf8()));
                unit += c.len_utf16() as u32;
            }
            units.push(unit);
        }
        let code = String::with_capacity(source.len() * 2 + 1024);
        Self { source, units, length: 0, projection: Projection { code, ..Projection::default() } }
    }

    pub fn finish(self) -> Projection {
        self.projection
    }

    fn range(&self, span: Span) -> Range<u32> {
        let unit = |at: u32| self.units.get(at as usize).copied().unwrap_or(at);
        unit(span.start)..unit(span.end)
    }

    /// The offset in the generated text.
    pub fn here(&self) -> u32 {
        self.length
    }

    pub fn push(&mut self, text: &str) {
        self.projection.code.push_str(text);
        self.length += if text.is_ascii() { text.len() } else { text.encode_utf16().count() } as u32;
    }

    /// Copies source text. An empty stretch is mapped too, as the cursor may be in it.
    pub fn copy(&mut self, start: u32, end: u32) {
        let Some(text) = self.source.get(start as usize..end as usize) else { return };
        let (source, from) = (self.range(Span::new(start, end)), self.length);
        self.push(text);
        match self.projection.mappings.last_mut() {
            Some(last)
                if last.role == Role::Code
                    && (last.source.end, last.generated.end) == (source.start, from)
                    && last.source.len() == last.generated.len() =>
            {
                (last.source.end, last.generated.end) = (source.end, self.length);
            }
            _ => self.projection.mappings.push(Mapping {
                role: Role::Code,
                source,
                generated: from..self.length,
            }),
        }
    }

    /// Writes `text` for what the source has at `span`.
    pub fn name(&mut self, text: &str, span: Span, role: Role) {
        let from = self.length;
        self.push(text);
        self.map(from, span, role);
    }

    /// Maps all that was written since `from`.
    pub fn map(&mut self, from: u32, span: Span, role: Role) {
        let source = self.range(span);
        self.projection.mappings.push(Mapping { role, source, generated: from..self.length });
    }

    /// Links what was written since `from` with the name of the same length at `other`.
    pub fn link(&mut self, from: u32, other: u32) {
        self.projection.links.push((from..self.length, other));
    }

    pub fn mark_atom(&mut self, span: Span) {
        self.projection.atoms.push(self.range(span));
    }

    pub fn mark_css_head(&mut self, head: Span, block: Span) {
        self.projection.css_heads.push((self.range(head), self.range(block).end));
    }

    pub fn mark_css_literal(&mut self, key: Span, value: Span) {
        self.projection.css_literals.push((self.range(key), self.range(value)));
    }

    pub fn mark_setup_end(&mut self, at: u32) {
        self.projection.setup_ends.push(self.range(Span::empty(at)).start);
    }

    pub fn mark_child(&mut self, span: Span) {
        self.projection.children.push(self.range(span));
    }
}
