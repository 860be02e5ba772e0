//! oxc's messages, with the user's tokens in place of markers and token kinds, and with a fix.

use oxc::diagnostics::OxcDiagnostic;
use oxc::span::Span;

use crate::forms::Forms;
use crate::marked::Marked;
use crate::problem::Problem;
use crate::text::{self, byte_at};

pub fn restate(marked: &Marked, forms: &Forms, error: &OxcDiagnostic) -> Problem {
    let source = marked.source;
    let labels = error.labels.as_slice();
    let label = labels.iter().find(|label| label.primary());
    // Of two labels, the later is the offence and the earlier its context.
    let mut offset =
        label.or_else(|| labels.iter().max_by_key(|label| label.offset())).map_or(0, |label| label.offset());
    let said = &*error.message;
    // oxc points at the end of the statement, not at what follows it.
    let runs_on = said.starts_with("Expected a semicolon");
    if runs_on {
        offset = text::skip_trivia(&marked.text, offset as usize).0 as u32;
    }
    // And at the start of a template's text, not at the escape in it.
    if said.starts_with("Bad escape sequence in untagged") {
        let end = labels.first().map_or(offset, |label| label.offset() + label.len());
        offset += marked.text.get(offset as usize..end as usize).and_then(octal_escape).unwrap_or(0) as u32;
    }
    let at = marked.original(offset).min(source.len() as u32);
    let is_marker = byte_at(&marked.text, offset as usize) != byte_at(source, at as usize);
    let found = token(source, at as usize);

    let mut edit = None;
    let (mut message, help) = if let Some((expected, _)) = said.split_once(" but found `") {
        let list = forms.braces_around(at).map(|braces| braces.start);
        let in_css = forms.css.iter().any(|css| Some(css.body.open) == list);
        match expected {
            "Expected `,` or `)`" if in_css => {
                let previous_end = Span::empty(source[..at as usize].trim_end().len() as u32);
                edit = text::starts_word(byte_at(source, at as usize)).then_some((previous_end, ','));
                (format!("Unexpected {found}"), "Separate the entries of `css { }` with commas.".into())
            }
            "Expected `,` or `)`" => (format!("{expected} but found {found}"), COMMAS.into()),
            _ => (format!("{expected} but found {found}"), LOOK_BEFORE.into()),
        }
    } else if runs_on {
        let help = match source[..at as usize].trim_end() {
            before if found == "`view`" && before.ends_with("async") => {
                "Remove `async`: the setup of any view may `await`."
            }
            before if before.ends_with("view") => "Declare a view as a statement: `view Name() { }`.",
            _ => "Put text in quotes, and `;` or a new line between two statements.",
        };
        (format!("Unexpected {found}"), help.into())
    } else if said.starts_with("Invalid Character") {
        let wrong = source.get(at as usize..).and_then(|rest| rest.chars().next()).unwrap_or_default();
        let plain = plain_character(wrong);
        // One quote by itself would open a string that has no end.
        let mends = plain.filter(|it| !matches!(it, '\'' | '"' | '`'));
        edit = mends.map(|plain| (Span::sized(at, wrong.len_utf8() as u32), plain));
        let advice = plain.map_or("Remove it".to_owned(), |plain| format!("Write `{plain}`"));
        (format!("Unexpected {found}"), format!("{advice}, or put it in quotes if it is text."))
    } else if forms.stray == Some(at) {
        (format!("Unexpected {found}"), "It closes nothing. Remove it, or add its opening bracket.".into())
    } else if is_marker || said == "Unexpected token" || names_marker(said, source) {
        (format!("Unexpected {found}"), LOOK_BEFORE.into())
    } else {
        (said.to_owned(), error.help.as_ref().map_or_else(|| usual_help(said).into(), ToString::to_string))
    };
    if !message.ends_with(['.', '?']) {
        message.push('.');
    }
    Problem::new("syntax", at, message, help).replacing_if(edit)
}

const LOOK_BEFORE: &str = "Look just before this place for a missing value, name, comma or bracket.";
const COMMAS: &str = "Separate props and arguments with commas, and put text in quotes.";

fn token(source: &str, at: usize) -> String {
    let rest = source.get(at..).unwrap_or_default();
    let end = match rest.chars().next() {
        None => return "end of the file".to_owned(),
        Some(first) if first.is_control() => return format!("character U+{:04X}", first as u32),
        Some(first) if first.is_alphanumeric() || matches!(first, '_' | '$') => text::word_end(rest, 0),
        Some('\'' | '"') => text::string_end(rest, 0),
        Some(first) => first.len_utf8(),
    };
    format!("`{}`", &rest[..rest.floor_char_boundary(end.min(40))])
}

/// The first backslash before a digit that a template refuses, as in `\201C`.
fn octal_escape(text: &str) -> Option<usize> {
    let mut at = 0;
    loop {
        at += text.as_bytes().get(at..)?.iter().position(|byte| *byte == b'\\')?;
        if let [b'1'..=b'9', ..] | [b'0', b'0'..=b'9', ..] = text.as_bytes()[at + 1..] {
            return Some(at);
        }
        at += 2;
    }
}

/// A marker's name is dollar signs alone.
fn names_marker(message: &str, source: &str) -> bool {
    let mut names = message.split(|it: char| !it.is_alphanumeric() && it != '$');
    names.any(|name| name.len() > 1 && name.bytes().all(|byte| byte == b'$') && !source.contains(name))
}

/// Input methods and word processors put their own punctuation in place of ASCII's.
fn plain_character(character: char) -> Option<char> {
    match character {
        '\u{ff01}'..='\u{ff5e}' => Some(char::from((character as u32 - 0xfee0) as u8)),
        '\u{2018}' | '\u{2019}' => Some('\''),
        '\u{201c}' | '\u{201d}' => Some('"'),
        '\u{3002}' => Some('.'),
        _ => None,
    }
}

fn usual_help(message: &str) -> &'static str {
    match message {
        _ if message.starts_with("Unterminated") => "It starts here. Add its end.",
        _ if message.contains("already been declared") => "Rename one of the two.",
        _ if message.starts_with("Invalid characters after number") => {
            "Put text, such as `'12px'`, in quotes."
        }
        _ if message.starts_with("Unexpected") || message.starts_with("Expected") => LOOK_BEFORE,
        _ => "Change the code here, so that it is valid in a TypeScript module.",
    }
}
