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

/// A text that gave no tree.
pub struct Unparsed {
    pub problems: Vec<Problem>,
    /// Where the parser gave up.
    pub at: u32,
}

/// The caller provides the stack that [`crate::limits::stack_bytes`] asks for.
pub fn parse<'a>(
    allocator: &'a Allocator,
    marked: &'a Marked,
    forms: &Forms,
) -> Result<Parsed<'a>, Unparsed> {
    let options =
        ParseOptions { allow_return_outside_function: forms.looks_like_component, ..Default::default() };
    let result = Parser::new(allocator, &marked.text, SourceType::ts().with_module(true))
        .with_options(options)
        .parse();
    let restate = |error: &OxcDiagnostic| explain::restate(marked, forms, error);
    let mut problems: Vec<_> = result.diagnostics.errors().take(100).map(restate).collect();
    if result.panicked {
        let fatal = result.diagnostics.errors().last().map(restate);
        let at = fatal.as_ref().map_or(0, |fatal| fatal.at);
        let causes = explain::causes(marked.source, forms, at);
        problems.extend(fatal);
        return Err(Unparsed { problems: if causes.is_empty() { problems } else { causes }, at });
    }
    let program = allocator.alloc(result.program);
    // A guess at the sizes is cheaper than oxc's own count, which walks the tree.
    let bytes = marked.text.len() as u32;
    let stats = Stats::new(0, bytes / 48, bytes / 96, bytes / 24);
    let built = SemanticBuilder::new().with_check_syntax_error(true).with_stats(stats).build(program);
    problems.extend(built.diagnostics.errors().take(100).map(restate));
    let scoping = built.semantic.into_scoping();
    problems.extend(duplicate_views(marked, forms, &scoping));
    Ok(Parsed { program, scoping, problems })
}

/// oxc takes two functions of one name for overloads.
fn duplicate_views(marked: &Marked, forms: &Forms, scoping: &Scoping) -> Vec<Problem> {
    let mut found = Vec::new();
    for symbol in scoping.symbol_ids().take_while(|_| !forms.views.is_empty()) {
        let values = scoping.symbol_redeclarations(symbol).iter().filter(|it| it.flags.is_value());
        let mut places = values.map(|it| marked.original(it.span.start));
        let is_view = |at| forms.views.binary_search_by_key(&at, |view| view.name.start).is_ok();
        if places.clone().any(is_view) {
            found.extend(places.nth(1).map(|at| problem::duplicate_view(at, scoping.symbol_name(symbol))));
        }
    }
    found
}
