//! Takes U+2028 and U+2029 out of the output.
//!
//! An engine and oxc start a new line at each, and editors and most bundler plugins do not. No source
//! map could be right for both, so a literal gets an escape, and any other place a plain line break.
//! Only a tagged template keeps them, as its tag can see how it is written.

use oxc::allocator::Allocator;
use oxc::ast::ast::{StringLiteral, TaggedTemplateExpression, TemplateElement};
use oxc::ast_visit::Visit;
use oxc::parser::Parser;
use oxc::span::{SourceType, Span};

use super::code::{Mark, Written};

const SEPARATORS: [char; 2] = ['\u{2028}', '\u{2029}'];
const LENGTH: u32 = SEPARATORS[0].len_utf8() as u32;

/// A separator's offset, and what takes its place.
type Replacement = (u32, &'static str);

fn separators(text: &str) -> impl Iterator<Item = usize> {
    memchr::memchr_iter(0xe2, text.as_bytes()).filter(|at| text[*at..].starts_with(SEPARATORS))
}

pub fn without_separators(written: Written, allocator: &Allocator) -> Written {
    if separators(&written.header).chain(separators(&written.body)).next().is_none() {
        return written;
    }
    let mut in_header = replacements(&[written.header.as_str(), &written.body].concat(), allocator);
    let body_start = written.header.len() as u32;
    let mut in_body = in_header.split_off(in_header.partition_point(|(at, _)| *at < body_start));
    in_body.iter_mut().for_each(|(at, _)| *at -= body_start);
    Written {
        header: replace(&written.header, &in_header),
        body: replace(&written.body, &in_body),
        marks: move_marks(written.marks, &in_body),
    }
}

/// The text of each literal, and whether it may be written in another way.
#[derive(Default)]
struct Literals(Vec<(Span, bool)>);

impl<'a> Visit<'a> for Literals {
    fn visit_string_literal(&mut self, it: &StringLiteral<'a>) {
        self.0.push((it.span, true));
    }

    fn visit_template_element(&mut self, it: &TemplateElement<'a>) {
        self.0.push((it.span, true));
    }

    fn visit_tagged_template_expression(&mut self, it: &TaggedTemplateExpression<'a>) {
        self.0.extend(it.quasi.quasis.iter().map(|quasi| (quasi.span, false)));
        self.visit_expression(&it.tag);
        self.visit_expressions(&it.quasi.expressions);
    }
}

fn replacements(code: &str, allocator: &Allocator) -> Vec<Replacement> {
    let parsed = Parser::new(allocator, code, SourceType::ts().with_module(true)).parse();
    if parsed.panicked {
        return Vec::new();
    }
    let mut literals = Literals::default();
    literals.visit_program(&parsed.program);
    let Literals(mut literals) = literals;
    literals.sort_unstable_by_key(|(span, _)| span.start);

    let replacement = |at: usize| {
        let before = literals[..literals.partition_point(|(span, _)| span.start as usize <= at)].last();
        let continues_line = code[..at].bytes().rev().take_while(|byte| *byte == b'\\').count() % 2 == 1;
        let text = match before.filter(|(span, _)| at < span.end as usize) {
            Some((_, false)) => return None,
            Some(_) if !continues_line && code[at..].starts_with('\u{2028}') => "\\u2028",
            Some(_) if !continues_line => "\\u2029",
            _ => "\n",
        };
        Some((at as u32, text))
    };
    separators(code).filter_map(replacement).collect()
}

fn replace(text: &str, replacements: &[Replacement]) -> String {
    let (mut result, mut copied) = (String::with_capacity(text.len()), 0);
    for &(at, replacement) in replacements {
        result.extend([&text[copied..at as usize], replacement]);
        copied = (at + LENGTH) as usize;
    }
    result + &text[copied..]
}

/// A copied run is split at each separator.
fn move_marks(marks: Vec<Mark>, replacements: &[Replacement]) -> Vec<Mark> {
    let mut moved = Vec::with_capacity(marks.len() + replacements.len());
    let mut replacements = replacements.iter().peekable();
    let mut shift = 0;
    for Mark { mut out, mut from } in marks {
        while let Some(&(at, text)) = replacements.next_if(|(at, _)| *at < out + from.size()) {
            if at >= out {
                let before = Span::sized(from.start, at - out);
                moved.push(Mark { out: out.wrapping_add_signed(shift), from: before });
                (out, from) = (at + LENGTH, Span::new(before.end + LENGTH, from.end));
            }
            shift += text.len() as i32 - LENGTH as i32;
        }
        moved.push(Mark { out: out.wrapping_add_signed(shift), from });
    }
    moved
}
