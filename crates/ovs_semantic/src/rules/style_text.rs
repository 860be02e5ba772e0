//! Which parts of a style's text get their value at run time?
//!
//! A CSS variable stands for whole tokens, so `var(--w)px` is no length. The part that becomes a variable is
//! therefore all of the token that a `${ }` is in.
//!
//! ```text
//! top: -${y}px; content: 'No. ${n}'; color: v-bind(tint)
//!      ───────           ──────────         ────────────
//! ```

use std::ops::Range;

use ovs_syntax::text::byte_at;

/// Stands for a `${ }` in the text. It is a letter, so that it joins the word around it.
pub const HOLE: char = 'x';

pub const V_BIND: &str = "v-bind";

pub struct Dynamic<'t> {
    pub range: Range<usize>,
    pub kind: DynamicKind<'t>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum DynamicKind<'t> {
    /// A number, a name or a colour, with holes.
    Word,
    /// A string or a `url()`, with holes.
    Quoted,
    Comment,
    /// A token with holes, where CSS takes no variable.
    Misplaced,
    /// `v-bind(…)`, with its expression.
    Binding(&'t str),
}

/// What has been read since the last `{`, `}` or `;`.
#[derive(Default)]
struct Statement {
    /// How many parts were found before it.
    first_part: usize,
    has_colon: bool,
    is_at_rule: bool,
    in_query: bool,
}

/// In order. `holes` are the offsets of the [`HOLE`]s, and each is in one part.
pub fn dynamic_parts<'t>(text: &'t str, holes: &[usize], lang: &str) -> Vec<Dynamic<'t>> {
    let mut parts: Vec<Dynamic> = Vec::new();
    if holes.is_empty() && !text.contains(V_BIND) {
        return parts;
    }
    // A preprocessor's mixins and variables take a value in places where CSS does not.
    let is_plain = lang == "css";
    let mut statement = Statement::default();
    let mut start = 0;
    while start < text.len() {
        let (end, mut kind) = token(text, start, is_plain);
        match &text.as_bytes()[start..end] {
            b":" => statement.has_colon = true,
            b"@" => {
                statement.is_at_rule = true;
                statement.in_query = ["media", "container"].iter().any(|it| text[end..].starts_with(it));
            }
            b"\n" => statement.in_query = false,
            b"{" if is_plain => {
                let selector = parts[statement.first_part..].iter_mut();
                let values = selector.filter(|it| matches!(it.kind, DynamicKind::Word | DynamicKind::Quoted));
                values.for_each(|it| it.kind = DynamicKind::Misplaced);
                statement = Statement { first_part: parts.len(), ..Statement::default() };
            }
            b"{" | b"}" | b";" => statement = Statement { first_part: parts.len(), ..Statement::default() },
            _ => {}
        }
        let has_hole = holes.get(holes.partition_point(|at| *at < start)).is_some_and(|at| *at < end);
        if has_hole && kind == DynamicKind::Word {
            let is_property = is_plain && !statement.has_colon && !statement.is_at_rule;
            if is_property || statement.in_query || is_name(text, start..end) {
                kind = DynamicKind::Misplaced;
            }
        }
        match kind {
            DynamicKind::Binding(_) if has_hole => {
                parts.push(Dynamic { range: start..end, kind: DynamicKind::Misplaced })
            }
            _ if has_hole || matches!(kind, DynamicKind::Binding(_)) => {
                parts.push(Dynamic { range: start..end, kind })
            }
            _ => {}
        }
        start = end;
    }
    parts
}

/// Whether the word names a function or a CSS variable.
fn is_name(text: &str, word: Range<usize>) -> bool {
    let (before, rest) = text.split_at(word.start);
    byte_at(text, word.end) == b'(' || rest.starts_with("--") || before.ends_with("var(")
}

/// The end of the token that starts here, and what it is if it has a hole.
fn token(text: &str, start: usize, is_plain: bool) -> (usize, DynamicKind<'_>) {
    let rest = &text[start..];
    let comment =
        |closer: &str| (rest[2..].find(closer).map_or(text.len(), |at| start + 2 + at), DynamicKind::Comment);
    match rest.as_bytes() {
        [b'/', b'*', ..] => return comment("*/"),
        [b'/', b'/', ..] if !is_plain => return comment("\n"),
        [b'"' | b'\'', ..] => return (string_end(text, start).unwrap_or(start + 1), DynamicKind::Quoted),
        _ => {}
    }
    let end = word_end(text, start).max(start + 1);
    let word = &text[start..end];
    if byte_at(text, end) != b'(' || !(word == V_BIND || word.eq_ignore_ascii_case("url")) {
        return (end, DynamicKind::Word);
    }
    match closing_parenthesis(text, end) {
        Some(close) if word == V_BIND => (close + 1, DynamicKind::Binding(unquoted(&text[end + 1..close]))),
        Some(close) => (close + 1, DynamicKind::Quoted),
        // The bundler reports it.
        None => (text.len(), DynamicKind::Comment),
    }
}

fn word_end(text: &str, mut at: usize) -> usize {
    loop {
        match byte_at(text, at) {
            b'\\' => at = text.len().min(at + 2),
            b'-' | b'_' | b'.' | b'%' | b'#' | 0x80.. => at += 1,
            byte if byte.is_ascii_alphanumeric() => at += 1,
            _ => return at,
        }
    }
}

/// `None` if its line ends first.
fn string_end(text: &str, start: usize) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut at = start + 1;
    loop {
        match *bytes.get(at)? {
            b'\n' => return None,
            b'\\' => at += 2,
            byte if byte == bytes[start] => return Some(at + 1),
            _ => at += 1,
        }
    }
}

fn closing_parenthesis(text: &str, mut at: usize) -> Option<usize> {
    let mut depth = 0;
    loop {
        match text.as_bytes().get(at)? {
            b'(' => depth += 1,
            b')' if depth == 1 => return Some(at),
            b')' => depth -= 1,
            b'\\' => at += 1,
            b'"' | b'\'' => at = string_end(text, at).map_or(at, |end| end - 1),
            _ => {}
        }
        at += 1;
    }
}

fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).unwrap_or(text).trim()
}

/// The offsets of the backslashes that are likely meant for CSS, in the source of a literal that `quote` encloses.
pub fn css_escapes(source: &str, quote: u8) -> impl Iterator<Item = usize> {
    let mut escaped = usize::MAX;
    source.match_indices('\\').map(|(at, _)| at).filter(move |&at| {
        if at == escaped {
            return false;
        }
        escaped = at + 1;
        let next = byte_at(source, at + 1);
        next != quote && !b"\\$nrtux{\n\r".contains(&next)
    })
}
