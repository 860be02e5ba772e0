//! Turns oxc's complaint about the marked text into one about what the user wrote.

use oxc::diagnostics::OxcDiagnostic;

use crate::forms::{Forms, HabitKind};
use crate::text::{self, byte_at};
use crate::{Marked, Problem, problem};

/// The problem in terms of the source, with no trace of a marker.
pub fn restate(marked: &Marked, error: &OxcDiagnostic) -> Problem {
    let labels = error.labels.as_slice();
    let label = labels.iter().find(|label| label.primary());
    // Of two labels, the later is the offence and the earlier its context.
    let offset =
        label.or_else(|| labels.iter().max_by_key(|label| label.offset())).map_or(0, |label| label.offset());
    let at = marked.original(offset).min(marked.source.len() as u32);
    let is_marker = marked.text.as_bytes().get(offset as usize) != marked.source.as_bytes().get(at as usize);
    let mut message = error.message.to_string();
    let mut help = error.help.as_ref().map(ToString::to_string);
    if is_marker || message == "Unexpected token" || (message.contains("$$") && !marked.source.contains("$$"))
    {
        let rest = marked.source.get(at as usize..).unwrap_or_default();
        let found = &rest
            [..text::word_end(rest, 0).max(rest.ceil_char_boundary(1)).min(rest.floor_char_boundary(40))];
        message = if found.is_empty() {
            "Unexpected end of the file".to_owned()
        } else {
            format!("Unexpected `{found}`")
        };
        help = None;
    }
    if message.starts_with("Unexpected") || message.starts_with("Expected") {
        help.get_or_insert_with(|| {
            "Look just before this place for a missing value, name, comma or bracket.".to_owned()
        });
    }
    if !message.ends_with(['.', '?']) {
        message.push('.');
    }
    Problem { code: "syntax", message, help, at }
}

/// The likely causes of a failed parse whose first error is at `at`.
pub fn causes(source: &str, forms: &Forms, at: u32) -> Vec<Problem> {
    let mut found = Vec::new();
    let line_end = text::line_end(source, source.floor_char_boundary(at as usize)) as u32;
    let last_closing_tag = source.rfind("</").max(source.rfind("/>")).map(|at| at as u32);
    for habit in &forms.habits {
        let (start, written) = (habit.span.start, habit.span.source_text(source));
        let is_cause = (start..=habit.span.end + 1).contains(&at);
        match habit.kind {
            HabitKind::Jsx
                if start <= line_end
                    && last_closing_tag > Some(start)
                    && found.is_empty()
                    && is_jsx(source, start as usize, written) =>
            {
                return vec![problem::jsx(start, &written[1..])];
            }
            HabitKind::Colon if is_cause || (!found.is_empty() && in_props(forms, start)) => {
                found.push(problem::colon_prop(start, written[..written.len() - 1].trim_end()));
            }
            HabitKind::Sigil if start <= line_end || !found.is_empty() => {
                found.push(problem::template_sigil(start, written));
            }
            HabitKind::ViewWithoutParameters => found.push(problem::view_without_parameters(start, written)),
            _ => {}
        }
        if found.len() >= 20 {
            break;
        }
    }
    if found.is_empty() {
        found.extend(unclosed(source, forms, at).or_else(|| detached_body(source, at)));
    }
    found
}

fn in_props(forms: &Forms, at: u32) -> bool {
    let after = forms.elements.partition_point(|element| element.body.open < at);
    forms.elements[after..].iter().take(8).filter_map(|element| element.props).any(|props| props.start < at)
}

/// `<T>x` is a type assertion; a tag has an end.
fn is_jsx(source: &str, start: usize, opening: &str) -> bool {
    let rest = &source[start..source.floor_char_boundary(start + 20_000)];
    rest.contains(&format!("</{}>", &opening[1..]))
        || rest.find("/>").is_some_and(|end| !rest[1..end].contains('<'))
}

/// `div(a = 1)`, then `{` on the next line, where no statement could start.
fn detached_body(source: &str, at: u32) -> Option<Problem> {
    let before = source.get(..at as usize)?;
    let code = before.trim_end();
    let follows_tag = code.bytes().next_back().is_some_and(|byte| byte == b')' || text::is_word_byte(byte));
    (byte_at(source, at as usize) == b'{' && follows_tag && before[code.len()..].contains('\n'))
        .then(|| problem::brace_on_next_line(at))
}

fn line_start(source: &str, at: usize) -> usize {
    source[..at].rfind(['\n', '\r']).map_or(0, |found| found + 1)
}

fn indentation(source: &str, line: usize) -> usize {
    source[line..].bytes().take_while(|byte| matches!(byte, b' ' | b'\t')).count()
}

/// A missing `}` makes every later one close too little. The first that stands left of the line that
/// it seems to close shows where.
fn unclosed(source: &str, forms: &Forms, error: u32) -> Option<Problem> {
    let innermost = *forms.unclosed.first()?;
    if !matches!(byte_at(source, error as usize), 0 | b')' | b']' | b'}') {
        return None;
    }
    let outdented = forms.braces.iter().find(|braces| {
        let before = source[..braces.end as usize].trim_end_matches([' ', '\t']);
        before.ends_with(['\n', '\r'])
            && braces.end as usize - before.len()
                < indentation(source, line_start(source, opener(forms, braces.start)))
    });
    let open = outdented.map_or(innermost, |braces| braces.start);
    let element = forms.elements.binary_search_by_key(&open, |element| element.body.open);
    Some(match element.map(|index| forms.elements[index].tag) {
        Ok(tag) => problem::unclosed(tag.start, &format!("{} {{", tag.source_text(source))),
        Err(_) => problem::unclosed(open, "{"),
    })
}

/// Where the construct starts that this brace belongs to; its props may take several lines.
fn opener(forms: &Forms, brace: u32) -> usize {
    let element = forms.elements.binary_search_by_key(&brace, |element| element.body.open);
    element.map_or(brace, |index| forms.elements[index].tag.start) as usize
}
