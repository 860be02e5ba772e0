//! Gives problems their lines, columns and code frames.

use std::fmt::Write;

use ovs_syntax::{Problem, Replacement};
use unicode_width::UnicodeWidthStr;

use crate::api::{Diagnostic, TextEdit};
use crate::position::Lines;

const MAX_REPORTED: usize = 50;
/// Characters of a line that a frame shows on each side of the position.
const SHOWN_CHARS: usize = 80;

/// Only the text that the frames show is indexed, so refusing a huge file costs next to nothing.
pub fn report_errors(problems: Vec<Problem>, source: &str) -> Vec<Diagnostic> {
    let spans = problems.iter().flat_map(|it| it.fix.iter().map(|edit| edit.span).chain([it.span]));
    let last = spans.map(|span| span.end as usize).max().unwrap_or(0);
    report(problems, &Lines::new(&source[..source.floor_char_boundary(last + 4096)]))
}

/// The problems are at source offsets.
pub fn report(mut problems: Vec<Problem>, lines: &Lines) -> Vec<Diagnostic> {
    // Where one place has two, `syntax` says less than the other.
    problems.sort_by_key(|problem| (problem.span.start, problem.code == "syntax"));
    problems.dedup_by(|next, kept| {
        next.span.start == kept.span.start && (next.code == kept.code || next.code == "syntax")
    });
    problems.truncate(MAX_REPORTED);
    let diagnostic = |Problem { code, message, help, span, fix }| {
        let (line, column) = position(lines, span.start);
        let edit = |Replacement { span, text }| TextEdit {
            start: position(lines, span.start),
            end: position(lines, span.end),
            text,
        };
        let fix = fix.into_iter().map(edit).collect();
        Diagnostic { code, message, help, frame: frame(lines, line - 1, span.start), line, column, fix }
    };
    problems.into_iter().map(diagnostic).collect()
}

/// The line and the column, from 1. An editor does not count a byte-order mark.
fn position(lines: &Lines, at: u32) -> (u32, u32) {
    let (line, column) = lines.locate(at);
    let follows_mark = line == 0 && lines.line(0).is_some_and(|(_, text)| text.starts_with('\u{feff}'));
    (line + 1, column.saturating_sub(u32::from(follows_mark)) + 1)
}

fn frame(lines: &Lines, line: u32, at: u32) -> String {
    let (start, text) = lines.line(line).unwrap_or_default();
    let before = &text[..text.floor_char_boundary((at - start) as usize)];
    let skipped = before.chars().count().saturating_sub(SHOWN_CHARS);
    let width = (line + 2).to_string().len();
    let mut frame = String::new();
    for number in line.saturating_sub(2)..=line + 1 {
        let Some((_, text)) = lines.line(number).filter(|(_, text)| number <= line || !text.is_empty())
        else {
            break;
        };
        // A terminal would act on control characters.
        let visible = |it: char| if it.is_control() && it != '\t' { '\u{fffd}' } else { it };
        let shown: String = text
            .trim_start_matches('\u{feff}')
            .chars()
            .skip(skipped)
            .take(2 * SHOWN_CHARS)
            .map(visible)
            .collect();
        _ = writeln!(frame, "{:>width$} | {shown}", number + 1);
        if number == line {
            // Tabs stay, as only the terminal knows how wide they are.
            let before: String = before.chars().skip(skipped).collect();
            let blanks: Vec<_> = before.split('\t').map(|text| " ".repeat(text.width())).collect();
            _ = writeln!(frame, "{:width$} | {}^", "", blanks.join("\t"));
        }
    }
    frame.truncate(frame.trim_end().len());
    frame
}
