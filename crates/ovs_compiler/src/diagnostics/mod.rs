//! Gives problems their positions and code frames. The wording is in `errors` and `warnings`.

pub mod errors;
pub mod warnings;

use std::fmt::Write;

use ovs_syntax::Problem;

use crate::Diagnostic;
use crate::position::Lines;

const MAX_REPORTED: usize = 50;
/// Characters of a line that a frame shows on each side of the position.
const REACH: usize = 80;

/// Only the text that the frames show is indexed, so refusing a huge file costs next to nothing.
pub fn report_errors(problems: Vec<Problem>, source: &str) -> Vec<Diagnostic> {
    let last = problems.iter().map(|problem| problem.at as usize).max().unwrap_or(0);
    report(problems, &Lines::new(&source[..source.floor_char_boundary(last + 4096)]))
}

/// The problems are at source offsets.
pub fn report(mut problems: Vec<Problem>, lines: &Lines) -> Vec<Diagnostic> {
    // Where one place has two, `syntax` says less than the other.
    problems.sort_by_key(|problem| (problem.at, problem.code == "syntax"));
    problems.dedup_by(|next, kept| next.at == kept.at && (next.code == kept.code || next.code == "syntax"));
    problems.truncate(MAX_REPORTED);
    let locate = |Problem { code, message, help, at }| {
        let (line, column) = lines.locate(at);
        // An editor does not count a byte-order mark.
        let is_marked = line == 0 && lines.line(0).is_some_and(|(_, text)| text.starts_with('\u{feff}'));
        let column = column.saturating_sub(u32::from(is_marked));
        Diagnostic { code, message, help, frame: frame(lines, line, at), line: line + 1, column: column + 1 }
    };
    problems.into_iter().map(locate).collect()
}

fn frame(lines: &Lines, line: u32, at: u32) -> String {
    let (start, text) = lines.line(line).unwrap_or_default();
    let before = &text[..text.floor_char_boundary((at - start) as usize)];
    let skipped = before.chars().count().saturating_sub(REACH);
    let width = (line + 2).to_string().len();
    let mut frame = String::new();
    for number in line.saturating_sub(2)..=line + 1 {
        let Some((_, text)) = lines.line(number).filter(|(_, text)| number <= line || !text.is_empty())
        else {
            break;
        };
        // A terminal would act on control characters.
        let visible = |it: char| if it.is_control() && it != '\t' { '\u{fffd}' } else { it };
        let shown: String =
            text.trim_start_matches('\u{feff}').chars().skip(skipped).take(2 * REACH).map(visible).collect();
        _ = writeln!(frame, "{:>width$} | {shown}", number + 1);
        if number == line {
            let blank = |it: char| match it {
                '\t' => "\t",
                '\u{feff}' | '\u{300}'..='\u{36f}' => "",
                // East Asian scripts and emoji take two cells.
                '\u{2e80}'..='\u{d7a3}' | '\u{ff01}'..='\u{ff60}' | '\u{1f300}'.. => "  ",
                _ => " ",
            };
            _ = writeln!(
                frame,
                "{:width$} | {}^",
                "",
                before.chars().skip(skipped).map(blank).collect::<String>()
            );
        }
    }
    frame.truncate(frame.trim_end().len());
    frame
}
