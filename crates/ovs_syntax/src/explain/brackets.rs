//! Syntax errors that come from a missing or misplaced bracket.

use oxc::span::Span;

use crate::forms::{Detached, Forms};
use crate::problem::{self, Problem};
use crate::text::{self, byte_at};

/// A `{` on the line after its tag: where no statement could start, or with what no block could hold.
pub fn detached(source: &str, forms: &Forms, at: u32) -> Option<Problem> {
    let around = forms.braces_around(at).map(|braces| braces.start);
    let is_cause =
        |it: &&Detached| it.brace == at || (Some(it.brace) == around && it.tag.source_text(source) == "css");
    forms.detached.iter().find(is_cause).map(|it| problem::brace_on_next_line(source, it.brace))
}

pub fn unclosed(source: &str, forms: &Forms, error: u32) -> Option<Problem> {
    let rest = source.get(error as usize..)?;
    let ends = matches!(byte_at(rest, 0), 0 | b')' | b']' | b'}');
    let follows_block = matches!(&rest[..text::word_end(rest, 0)], "else" | "catch" | "finally" | "case");
    if let Some(&outer) = forms.unclosed.first().filter(|open| **open < error && (ends || follows_block)) {
        return Some(brace(source, forms, left_open(source, forms, outer)));
    }
    let open = *forms.unclosed_groups.iter().filter(|open| **open < error).max()?;
    let is_cause = ends || byte_at(rest, 0) == b'{' || starts_line(source, error).is_some();
    let name = source[..open as usize].trim_end_matches(|it: char| it.is_alphanumeric() || it == '_').len();
    let closer = if byte_at(source, open as usize) == b'(' { ')' } else { ']' };
    is_cause.then(|| problem::unclosed(name as u32, &source[name..=open as usize], closer))
}

fn brace(source: &str, forms: &Forms, open: u32) -> Problem {
    let (start, name) = match head(forms, open) {
        Some(head) => (head.start, head.source_text(source)),
        None => (open, ""),
    };
    problem::unclosed(start, format!("{name} {{").trim_start(), '}')
}

/// The tag, the `css` or the `view Name` that a brace belongs to.
fn head(forms: &Forms, brace: u32) -> Option<Span> {
    if let Ok(index) = forms.elements.binary_search_by_key(&brace, |element| element.body.open) {
        return Some(forms.elements[index].tag);
    }
    if let Ok(index) = forms.css.binary_search_by_key(&brace, |css| css.body.open) {
        return Some(forms.css[index].keyword);
    }
    let view = forms.views[..forms.views.partition_point(|view| view.name.start < brace)].last()?;
    view.body.filter(|body| body.open == brace).map(|_| view.keyword.merge(view.name))
}

/// A brace that lacks its `}` takes its parent's, which takes the next, and so on out to the one
/// that gets none. This follows the chain back in, by the closers that stand too far left.
fn left_open(source: &str, forms: &Forms, outer: u32) -> u32 {
    let indentation = |brace: u32| {
        let start = head(forms, brace).map_or(brace, |head| head.start);
        let line = &source.as_bytes()[line_start(source, start)..];
        line.iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count()
    };
    let mut inside: Vec<_> = forms.braces.iter().filter(|braces| braces.start > outer).collect();
    inside.sort_unstable_by_key(|braces| braces.start);
    let (mut open, mut end, mut depth) = (outer, u32::MAX, indentation(outer));
    for braces in inside {
        if braces.end < end
            && let Some(closer) = starts_line(source, braces.end).filter(|closer| *closer <= depth)
            && closer < indentation(braces.start)
        {
            (open, end, depth) = (braces.start, braces.end, indentation(braces.start));
        }
    }
    open
}

fn line_start(source: &str, at: u32) -> usize {
    memchr::memrchr2(b'\n', b'\r', &source.as_bytes()[..at as usize]).map_or(0, |found| found + 1)
}

/// The indentation of a token that is the first on its line.
fn starts_line(source: &str, at: u32) -> Option<usize> {
    let before = source.get(..at as usize)?.trim_end_matches([' ', '\t']);
    before.ends_with(['\n', '\r']).then(|| at as usize - before.len())
}
