//! Parses the marked text and resolves its names.

use oxc::allocator::Allocator;
use oxc::ast::ast::Program;
use oxc::diagnostics::OxcDiagnostic;
use oxc::parser::{ParseOptions, Parser};
use oxc::semantic::{Scoping, SemanticBuilder, Stats};
use oxc::span::SourceType;

use crate::forms::Forms;
use crate::{Marked, Problem, explain, problem};

pub struct Parsed<'a> {
    /// Its spans point into the marked text.
    pub program: &'a Program<'a>,
    pub scoping: Scoping,
    /// Errors that left the tree whole, at source offsets.
    pub problems: Vec<Problem>,
}

/// The caller provides the stack that [`crate::limits::stack_bytes`] asks for.
pub fn parse<'a>(
    allocator: &'a Allocator,
    marked: &'a Marked,
    forms: &Forms,
) -> Result<Parsed<'a>, Vec<Problem>> {
    let options =
        ParseOptions { allow_return_outside_function: forms.looks_like_component, ..Default::default() };
    let result = Parser::new(allocator, &marked.text, SourceType::ts().with_module(true))
        .with_options(options)
        .parse();
    let restate = |error: &OxcDiagnostic| explain::restate(marked, error);
    let mut problems: Vec<_> = result.diagnostics.errors().take(100).map(restate).collect();
    if result.panicked {
        if looks_like_utf16(marked.source) {
            return Err(vec![problem::not_utf8()]);
        }
        let causes = problems.last().map(|fatal| explain::causes(marked.source, forms, fatal.at));
        return Err(causes.filter(|causes| !causes.is_empty()).unwrap_or(problems));
    }
    let program = allocator.alloc(result.program);
    // A guess at the sizes is cheaper than oxc's own count, which walks the tree.
    let bytes = marked.text.len() as u32;
    let stats = Stats::new(0, bytes / 48, bytes / 96, bytes / 24);
    let built = SemanticBuilder::new().with_check_syntax_error(true).with_stats(stats).build(program);
    problems.extend(built.diagnostics.errors().take(100).map(restate));
    Ok(Parsed { program, scoping: built.semantic.into_scoping(), problems })
}

fn looks_like_utf16(source: &str) -> bool {
    let head = &source.as_bytes()[..source.len().min(64)];
    source.starts_with("\u{fffd}\u{fffd}") || head.iter().filter(|&&byte| byte == 0).count() * 4 > head.len()
}
