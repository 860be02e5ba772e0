//! From a file's text to its syntax tree. An error is a phrase that says why the file has none.

use std::path::Path;

use ovs_syntax::{Language, limits};
use oxc::allocator::Allocator;
use oxc::ast::ast::Program;
use oxc::parser::Parser;
use oxc::span::SourceType;

use crate::vue;

pub fn with_program<T>(path: &Path, text: &str, work: impl FnOnce(&Program) -> T) -> Result<T, String> {
    match path.extension().and_then(|it| it.to_str()).unwrap_or_default() {
        "vue" => {
            let scripts = vue::scripts(text);
            parse(path, &scripts.text, scripts.lang, work)
        }
        extension => parse(path, text, extension, work),
    }
}

fn parse<T>(path: &Path, text: &str, lang: &str, work: impl FnOnce(&Program) -> T) -> Result<T, String> {
    if matches!(lang, "ovs" | "cssts") {
        return ovs_syntax::parse_leniently(text, |tree| work(tree.program)).ok_or_else(|| {
            let problems = ovs_syntax::parse(text, Language::Ovs, |_| Ok(())).err().unwrap_or_default();
            syntax_error(text, problems.first().map_or(0, |it| it.span.start))
        });
    }
    // oxc recurses without a guard, so any text must first pass the limits.
    let forms = ovs_syntax::scan(text);
    let is_jsx = matches!(lang, "tsx" | "jsx");
    let weight = if is_jsx { weight_of_any_text(text) } else { forms.weight };
    if forms.refusal.is_some() || weight > limits::MAX_WEIGHT {
        return Err("it is too large, nested too deeply, or not UTF-8".into());
    }
    let source_type =
        SourceType::from_path(path).unwrap_or(SourceType::ts()).with_jsx(is_jsx).with_module(true);
    let stack = limits::stack_bytes(weight);
    stacker::maybe_grow(stack, stack, || {
        let allocator = Allocator::default();
        let parsed = Parser::new(&allocator, text, source_type).parse();
        // Errors that leave a tree are for the file's own compilation to report.
        if !parsed.panicked {
            return Ok(work(&parsed.program));
        }
        let label = parsed.diagnostics.errors().last().and_then(|it| it.labels.first());
        Err(syntax_error(text, label.map_or(0, |it| it.offset())))
    })
}

fn syntax_error(text: &str, at: u32) -> String {
    let line = text.bytes().take(at as usize).filter(|it| *it == b'\n').count() + 1;
    format!("it has a syntax error in line {line}")
}

/// The scanner does not know JSX, and could take brackets for part of a string. So this counts as if
/// each bracket and each other token were nested in the one before.
fn weight_of_any_text(text: &str) -> u32 {
    let weight = |byte: u8| match byte {
        b'(' | b'[' | b'{' | b'<' => limits::BRACKET_WEIGHT,
        _ => u32::from(byte.is_ascii_punctuation()),
    };
    text.bytes().map(weight).sum::<u32>() + text.split_whitespace().count() as u32
}
