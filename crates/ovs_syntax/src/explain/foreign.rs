//! Syntax errors that come from JSX and templates.

use oxc::span::Span;

use crate::forms::{ForeignKind, Forms, PropKind};
use crate::problem::{self, Problem};
use crate::{names, text};

pub fn causes(source: &str, forms: &Forms, at: u32) -> Vec<Problem> {
    if let Some(problem) = markup_comment(source, at).or_else(|| braced_value(source, forms, at)) {
        return vec![problem];
    }
    let mut found = Vec::new();
    let line_end = text::line_end(source, source.floor_char_boundary(at as usize)) as u32;
    // The search for a tag's end is long, so only the nearest few are tried.
    let before = forms.foreign.partition_point(|foreign| foreign.span.start <= at);
    for foreign in &forms.foreign[before.saturating_sub(100)..] {
        let (start, written) = (foreign.span.start, foreign.span.source_text(source));
        let is_cause = (start..=foreign.span.end + 1).contains(&at);
        match foreign.kind {
            ForeignKind::Jsx
                if start <= at && found.is_empty() && is_jsx(source, start as usize, written) =>
            {
                return vec![problem::jsx(start, &written[1..])];
            }
            ForeignKind::Colon if is_cause || (!found.is_empty() && in_props(forms, start)) => {
                found.push(match name_with_colon(source, foreign.span) {
                    Some(name) => problem::colon_in_name(source, name),
                    None => problem::colon_prop(source, foreign.span),
                });
            }
            ForeignKind::Sigil if start <= line_end || !found.is_empty() => {
                found.push(problem::template_sigil(source, foreign.span));
            }
            ForeignKind::ViewWithoutParameters => {
                found.push(problem::view_without_parameters(foreign.span, written))
            }
            _ => {}
        }
        if found.len() >= 20 {
            break;
        }
    }
    found
}

/// The name in `xlink:href = url`, of which `prefix` is the `xlink:`.
fn name_with_colon(source: &str, prefix: Span) -> Option<Span> {
    let rest = &source[prefix.end as usize..];
    let after = rest.trim_start_matches(|it: char| it.is_alphanumeric() || matches!(it, '-' | ':'));
    let value = after.trim_start().strip_prefix('=')?;
    (after.len() < rest.len() && !value.starts_with(['=', '>']))
        .then(|| prefix.expand_right((rest.len() - after.len()) as u32))
}

fn in_props(forms: &Forms, at: u32) -> bool {
    let after = forms.elements.partition_point(|element| element.body.open < at);
    forms.elements[after..].iter().take(8).filter_map(|element| element.props).any(|props| props.start < at)
}

/// `<T>x` is a type assertion; a tag has an end, or an element's name.
fn is_jsx(source: &str, start: usize, opening: &str) -> bool {
    let (name, rest) = (&opening[1..], &source[start..source.floor_char_boundary(start + 20_000)]);
    (names::is_tag(name) && !matches!(name, "object" | "symbol"))
        || rest.contains(&format!("</{name}>"))
        || rest.find("/>").is_some_and(|end| !rest[1..end].contains('<'))
}

fn markup_comment(source: &str, at: u32) -> Option<Problem> {
    let start = (at.saturating_sub(3)..=at).find(|&it| source.as_bytes()[it as usize..].starts_with(b"<!--"));
    start.map(|start| problem::markup_comment(source, start))
}

/// `onClick={() => go()}`
fn braced_value(source: &str, forms: &Forms, at: u32) -> Option<Problem> {
    let braces = forms.braces_around(at)?;
    let prop = forms.props.iter().find(|it| it.kind == PropKind::Value && it.name.end + 1 == braces.start)?;
    let inner = &source[braces.start as usize + 1..braces.end as usize];
    // With a key, it is meant as an object.
    let first = text::skip_trivia(inner, 0).0;
    let after = text::skip_trivia(inner, text::word_end(inner, first)).0;
    (!matches!(text::byte_at(inner, after), b':' | b','))
        .then(|| problem::jsx_braces(braces.expand_right(1), prop.name.source_text(source)))
}
