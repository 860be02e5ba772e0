//! Rewrites the forms into TypeScript that oxc can parse, and remembers where.
//!
//! ```text
//! div(class = 'a', onClick() { }) { x; y }  div($$$$$ = 'a', $$$$$$$=() =>{ }) (()=>{ x; y })
//! p(id = a) { x }                           p(     a) ( x )
//! view A(props) { }                         async function A(props) {; }
//! css { a, width: 'b' }                     css ( a, $$$$$= 'b' )
//! css { $$hover { a }, '& b' { c } }        css ( $$hover ( a ), '& b' ( c ) )
//! #{ x }                                    ;  x ;
//! ```
//!
//! A name that JavaScript cannot spell becomes dollar signs, and is read back from the source.

use oxc::span::Span;

use crate::forms::{Forms, PropKind};
use crate::text::{byte_at, seek, skip_trivia};

pub struct Marked<'s> {
    pub source: &'s str,
    pub text: String,
    /// The edits that changed the length, in order.
    shifts: Vec<Shift>,
    // The rest are sorted offsets into `text`.
    bodies: Vec<u32>,
    /// The `)` of each short body.
    short_bodies: Vec<u32>,
    views: Vec<u32>,
    css: Vec<u32>,
    forced: Vec<u32>,
    /// Each value that stands without its `name =`, with the span and the text of that name.
    blanked: Vec<(u32, Span, &'s str)>,
    /// Where each `#{ }` opens and closes, with the number that are open after it.
    quiet: Vec<(u32, u32)>,
}

#[derive(Clone, Copy)]
struct Shift {
    marked: Span,
    source: Span,
}

/// Which form a rewrite stands for.
#[derive(Clone, Copy, PartialEq)]
enum Marker {
    None,
    Body,
    ShortBody,
    View,
    Css,
    Forced,
    /// With the length of the name.
    Blanked(u32),
    QuietOpen,
    QuietClose,
}

struct Rewrite {
    span: Span,
    /// `None` fills the span with dollar signs, or a blanked one with spaces.
    text: Option<&'static str>,
    mark: Marker,
}

fn edits(source: &str, forms: &Forms, shorten: bool) -> Vec<Rewrite> {
    let mut edits = Vec::with_capacity(forms.elements.len() * 3 + forms.props.len() + 8);
    let mut put =
        |at: u32, length: u32, text, mark| edits.push(Rewrite { span: Span::sized(at, length), text, mark });
    // Each token of a marker costs oxc time. `async` lets it read past a misplaced `await`, and `;`
    // stops a string from being a directive.
    let awaits = memchr::memmem::find(source.as_bytes(), b"await").is_some();
    for element in &forms.elements {
        if let (Some(close), true) = (element.body.close, element.short && shorten && !awaits) {
            put(element.body.open, 1, Some("("), Marker::None);
            put(close, 1, Some(")"), Marker::ShortBody);
            continue;
        }
        let first = byte_at(source, skip_trivia(source, element.body.open as usize + 1).0);
        let opening = match first {
            _ if awaits => "(async()=>{;",
            b'\'' | b'"' => "(()=>{;",
            _ => "(()=>{",
        };
        put(element.body.open, 1, Some(opening), Marker::Body);
        if let Some(close) = element.body.close {
            put(close, 1, Some("})"), Marker::None);
        }
    }
    let mut prop_lists = Vec::new();
    for prop in &forms.props {
        let name = prop.name;
        match prop.kind {
            PropKind::Method { body: 0, .. } => {}
            PropKind::Method { start, body } => {
                // `async` stays where it is read from, under the dollar signs.
                put(start, name.end - start, None, Marker::Forced);
                put(name.end, 0, Some(if start < name.start { "=async" } else { "=" }), Marker::None);
                put(body, 0, Some("=>"), Marker::None);
            }
            PropKind::Computed => {
                if prop_lists.is_empty() {
                    prop_lists.extend(forms.elements.iter().filter_map(|element| Some(element.props?.start)));
                    prop_lists.extend(forms.props.iter().filter(|prop| prop.forced).map(|prop| prop.call));
                    prop_lists.push(u32::MAX);
                    prop_lists.sort_unstable();
                }
                if prop_lists.binary_search(&prop.call).is_ok() {
                    put(name.start, 0, Some("$$"), Marker::Forced);
                }
            }
            PropKind::Value
                if shorten
                    && prop.has_body
                    && let Some(value) = value_start(source, name) =>
            {
                put(name.start, value - name.start, None, Marker::Blanked(name.size()));
            }
            _ if prop.forced => put(name.start, name.size(), None, Marker::Forced),
            _ => {}
        }
    }
    for view in &forms.views {
        put(view.keyword.start, 4, Some("async function"), Marker::View);
        if let Some(body) = view.body {
            put(body.open, 1, Some("{;"), Marker::None);
        }
    }
    for css in &forms.css {
        put(css.keyword.start, 0, Some(""), Marker::Css);
        put(css.body.open, 1, Some("("), Marker::None);
        if let Some(close) = css.body.close {
            put(close, 1, Some(")"), Marker::None);
        }
    }
    for key in &forms.css_keys {
        put(key.name.start, key.name.size(), None, Marker::None);
        put(key.colon, 1, Some("="), Marker::None);
    }
    for quiet in &forms.quiet {
        put(quiet.body.open, 2, Some(if quiet.governed { " {" } else { "; " }), Marker::QuietOpen);
        if let Some(close) = quiet.body.close {
            put(close, 1, Some(if quiet.governed { "}" } else { ";" }), Marker::QuietClose);
        }
    }
    for label in &forms.default_labels {
        put(label.start, label.size(), None, Marker::None);
    }
    for &at in &forms.breaks {
        put(at, 0, Some(";"), Marker::None);
    }
    edits
}

/// `None` where what follows the `=` would pass for an argument, though it is no value.
fn value_start(source: &str, name: Span) -> Option<u32> {
    let at = skip_trivia(source, skip_trivia(source, name.end as usize).0 + 1).0;
    (!matches!(byte_at(source, at), b'.' | b')')).then_some(at as u32)
}

/// The indexes of the edits, in the order of the text. Numbers sort much faster than the edits would.
fn order(edits: &[Rewrite]) -> impl Iterator<Item = usize> {
    let key = |(edit, index): (&Rewrite, u64)| {
        // At one offset, a semicolon ends what came before; then come insertions, then replacements.
        let rank = if edit.span.is_empty() { u64::from(edit.text != Some(";")) } else { 2 };
        u64::from(edit.span.start) << 34 | rank << 32 | index
    };
    let mut keys: Vec<u64> = edits.iter().zip(0..).map(key).collect();
    keys.sort_unstable();
    keys.into_iter().map(|key| key as u32 as usize)
}

impl<'s> Marked<'s> {
    /// With `shorten`, short bodies and the values of props become plain arguments. That parses
    /// faster, but gives worse errors.
    pub fn new(source: &'s str, forms: &Forms, shorten: bool) -> Self {
        let edits = edits(source, forms, shorten);
        let mut marked = Self {
            source,
            text: String::with_capacity(source.len() + edits.len() * 8),
            shifts: Vec::with_capacity(edits.len()),
            bodies: Vec::with_capacity(forms.elements.len()),
            short_bodies: Vec::with_capacity(forms.elements.len()),
            views: Vec::new(),
            css: Vec::new(),
            forced: Vec::with_capacity(forms.props.len()),
            blanked: Vec::with_capacity(forms.props.len()),
            quiet: Vec::new(),
        };
        let mut copied = 0;
        // oxc takes a hashbang only at the very start.
        if source.starts_with('\u{feff}') {
            marked.shifts.push(Shift { marked: Span::empty(0), source: Span::new(0, 3) });
            copied = 3;
        }
        for edit in order(&edits).map(|index| &edits[index]) {
            // Edits overlap only in text that is no program, which oxc will refuse anyway.
            let Some(between) = source.get(copied..edit.span.start as usize) else { continue };
            marked.text.push_str(between);
            marked.apply(edit);
            copied = edit.span.end as usize;
        }
        marked.text.push_str(&source[copied..]);
        marked
    }

    fn apply(&mut self, edit: &Rewrite) {
        let at = self.text.len() as u32;
        match edit.text {
            Some(text) => self.text.push_str(text),
            None if matches!(edit.mark, Marker::Blanked(_)) => {
                self.text.extend(std::iter::repeat_n(' ', edit.span.size() as usize))
            }
            None => self.text.extend(std::iter::repeat_n('$', edit.span.size() as usize)),
        }
        let span = Span::new(at, self.text.len() as u32);
        if span.size() != edit.span.size() {
            self.shifts.push(Shift { marked: span, source: edit.span });
        }
        match edit.mark {
            Marker::None => {}
            Marker::Body => self.bodies.push(at + 1),
            Marker::ShortBody => self.short_bodies.push(at),
            Marker::View => self.views.push(at),
            Marker::Css => self.css.push(at),
            Marker::Blanked(length) => {
                let name = Span::sized(edit.span.start, length).source_text(self.source);
                self.blanked.push((span.end, Span::sized(at, length), name));
            }
            Marker::Forced => self.forced.push(at),
            Marker::QuietOpen => self.quiet.push((at, self.quiet_depth(u32::MAX) + 1)),
            Marker::QuietClose => self.quiet.push((at, self.quiet_depth(u32::MAX).saturating_sub(1))),
        }
    }

    /// The offset in the source for one in the marked text.
    pub fn original(&self, offset: u32) -> u32 {
        self.run_at(offset, &mut 0).0
    }

    /// The offset in the marked text for one in the source that no marker replaces.
    pub fn marked_offset(&self, original: u32) -> u32 {
        let before = self.shifts[..self.shifts.partition_point(|shift| shift.source.end <= original)].last();
        before.map_or(original, |shift| original - shift.source.end + shift.marked.end)
    }

    /// The source offset for `offset`, and the marked offset up to which the two then run in step.
    /// Inside a marker they do not: there the second is `Err`, with the marker's end. `near`
    /// remembers where the last search ended.
    #[inline]
    pub fn run_at(&self, offset: u32, near: &mut usize) -> (u32, Result<u32, u32>) {
        let next = seek(&self.shifts, near, |shift| shift.marked.start <= offset);
        let until = self.shifts.get(next).map_or(u32::MAX, |shift| shift.marked.start);
        match next.checked_sub(1).map(|index| self.shifts[index]) {
            None => (offset, Ok(until)),
            Some(shift) if offset < shift.marked.end => (shift.source.start, Err(shift.marked.end)),
            Some(shift) => (offset - shift.marked.end + shift.source.end, Ok(until)),
        }
    }

    /// What the user wrote where the marked text has this span.
    pub fn written(&self, span: Span) -> &'s str {
        let near = &mut 0;
        let text =
            self.source.get(self.run_at(span.start, near).0 as usize..self.run_at(span.end, near).0 as usize);
        text.unwrap_or_default()
    }

    /// Whether the arrow function that starts here is an element's body.
    pub fn is_body(&self, start: u32) -> bool {
        self.bodies.binary_search(&start).is_ok()
    }

    /// Whether the call that ends here has an element's body as its arguments.
    pub fn is_short_body(&self, end: u32) -> bool {
        self.short_bodies.binary_search(&(end - 1)).is_ok()
    }

    /// Whether the function that starts here is a view.
    pub fn is_view(&self, start: u32) -> bool {
        self.views.binary_search(&start).is_ok()
    }

    /// Whether the call that starts here is `css { }`.
    pub fn is_css(&self, start: u32) -> bool {
        self.css.binary_search(&start).is_ok()
    }

    /// Whether the argument that starts here is a prop for which JavaScript has no syntax.
    pub fn is_forced(&self, start: u32) -> bool {
        self.text.as_bytes().get(start as usize) == Some(&b'$') && self.forced.binary_search(&start).is_ok()
    }

    /// The name and where it stood, if the argument that starts here is the value of a prop.
    pub fn blanked_name(&self, start: u32) -> Option<(&'s str, Span)> {
        let (_, span, name) = self.blanked[self.blanked.binary_search_by_key(&start, |it| it.0).ok()?];
        Some((name, span))
    }

    /// How many `#{ }` are open at this offset.
    pub fn quiet_depth(&self, at: u32) -> u32 {
        let next = self.quiet.partition_point(|&(edge, _)| edge < at);
        next.checked_sub(1).map_or(0, |index| self.quiet[index].1)
    }

    /// Whether an element with braces, or with a prop that JavaScript has no syntax for, lies in the span.
    pub fn has_element(&self, span: Span) -> bool {
        [&self.bodies, &self.short_bodies, &self.forced].iter().any(|marks| {
            marks.get(marks.partition_point(|&at| at < span.start)).is_some_and(|&at| at < span.end)
        })
    }

    /// Every marker that has to be found in the syntax tree.
    pub fn markers(&self) -> impl Iterator<Item = u32> {
        [&self.bodies, &self.short_bodies, &self.views, &self.css, &self.forced]
            .into_iter()
            .flatten()
            .copied()
    }
}
