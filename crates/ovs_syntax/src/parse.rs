//! From text to a [`Tree`].
//!
//! oxc has no syntax hooks. So the scanner finds the OVS forms, [`Marked`] rewrites them into valid
//! TypeScript, and oxc parses that. Short markers parse faster and long ones give better errors, so
//! a file that fails with the first is read again with the second.

use oxc::diagnostics::OxcDiagnostic;
use oxc::parser::{ParseOptions, Parser};
use oxc::semantic::{Scoping, SemanticBuilder, Stats};
use oxc::span::SourceType;

use crate::forms::Forms;
use crate::marked::Marked;
use crate::problem::{self, Problem};
use crate::recover::without_part;
use crate::scan::scan;
use crate::tree::Tree;
use crate::{explain, guard};

/// How often, and over how much text in all, a file is read again to find more of its errors.
const RECOVERY_ROUNDS: usize = 20;
const RECOVERY_BYTES: usize = 2 << 20;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Language {
    Ovs,
    /// TypeScript with `css { }`, and no other form.
    CssTs,
}

/// Gives the file's tree to `work`, with enough stack to recurse through it. A panic becomes a problem.
///
/// `work` reports problems at the tree's positions, and they come back at the source's, with the
/// parser's own. For a file with errors it may run several times, so that all of them are found.
pub fn parse<T>(
    source: &str,
    language: Language,
    work: impl Fn(&Tree) -> Result<T, Vec<Problem>>,
) -> Result<T, Vec<Problem>> {
    guard::catch(|| {
        let Failure { mut problems, mut rest } = match attempt(source, language, true, &work) {
            Ok(result) => return Ok(result),
            Err(failure) => failure,
        };
        // A syntax error hides all the others, so its part is blanked and the file is read again.
        for _ in 0..(RECOVERY_BYTES / source.len().max(1)).min(RECOVERY_ROUNDS) {
            let Some(Err(next)) = rest.map(|text| attempt(&text, language, false, &work)) else { break };
            problems.extend(next.problems);
            rest = next.rest;
        }
        Err(problems)
    })
}

/// For tools that report no errors: `work` runs once if the text has a tree at all, and else this gives `None`.
pub fn parse_leniently<T>(source: &str, work: impl FnOnce(&Tree) -> T) -> Option<T> {
    let read = || {
        let forms = scan(source);
        forms.refusal.is_none().then(|| with_tree(source, &forms, false, |tree, _| work(tree)).ok())?
    };
    guard::catch(|| Ok(read())).ok()?
}

struct Failure {
    problems: Vec<Problem>,
    /// If the parser gave up: the source without the part in which it did.
    rest: Option<String>,
}

fn attempt<T>(
    source: &str,
    language: Language,
    try_short_markers: bool,
    work: &impl Fn(&Tree) -> Result<T, Vec<Problem>>,
) -> Result<T, Failure> {
    let mut forms = scan(source);
    let stray_form = || forms.first_ovs_form().map(problem::ovs_in_cssts);
    let stray_form = (language == Language::CssTs).then(stray_form).flatten();
    if let Some(problem) = forms.refusal.take().or(stray_form) {
        return Err(Failure { problems: vec![problem], rest: None });
    }
    let read = |short_markers| {
        with_tree(source, &forms, short_markers, |tree, syntax_errors| match work(tree) {
            Ok(result) if syntax_errors.is_empty() => Ok(result),
            result => {
                let found = result.err().unwrap_or_default();
                Err(Failure { problems: join_errors(tree, syntax_errors, found), rest: None })
            }
        })?
    };
    if try_short_markers
        && !forms.elements.is_empty()
        && let Ok(result) = read(true)
    {
        return Ok(result);
    }
    read(false)
}

/// oxc sees a body as a function, so it words some mistakes in ways that `found` improves on.
fn join_errors(tree: &Tree, mut syntax_errors: Vec<Problem>, found: Vec<Problem>) -> Vec<Problem> {
    let found: Vec<_> = found.into_iter().map(|problem| tree.in_source(problem)).collect();
    let is_explained = |at| found.iter().any(|it| (it.span.start..it.span.end).contains(&at));
    syntax_errors.retain(|error| !is_explained(error.span.start));
    syntax_errors.extend(found);
    syntax_errors
}

/// `work` also gets the errors that left the tree whole, at source positions.
fn with_tree<T>(
    source: &str,
    forms: &Forms,
    short_markers: bool,
    work: impl FnOnce(&Tree, Vec<Problem>) -> T,
) -> Result<T, Failure> {
    let marked = Marked::new(source, forms, short_markers);
    let restate = |error: &OxcDiagnostic| explain::restate(&marked, forms, error);
    guard::with_room(forms.weight, |allocator| {
        let options =
            ParseOptions { allow_return_outside_function: forms.looks_like_component, ..Default::default() };
        let parsed = Parser::new(allocator, &marked.text, SourceType::ts().with_module(true))
            .with_options(options)
            .parse();
        let mut problems: Vec<_> = parsed.diagnostics.errors().take(100).map(restate).collect();
        if parsed.panicked {
            let fatal = parsed.diagnostics.errors().last().map(restate);
            let at = fatal.as_ref().map_or(0, |fatal| fatal.span.start);
            let causes = explain::causes(source, forms, at);
            problems.extend(fatal);
            let problems = if causes.is_empty() { problems } else { causes };
            return Err(Failure { problems, rest: without_part(source, forms, at) });
        }
        let program = allocator.alloc(parsed.program);
        // A guess at the sizes is cheaper than oxc's own count, which walks the tree.
        let bytes = marked.text.len() as u32;
        let stats = Stats::new(0, bytes / 48, bytes / 96, bytes / 24);
        let built = SemanticBuilder::new().with_check_syntax_error(true).with_stats(stats).build(program);
        problems.extend(built.diagnostics.errors().take(100).map(restate));
        let node_count = built.semantic.stats().nodes as usize;
        let scoping = built.semantic.into_scoping();
        problems.extend(duplicate_views(&marked, forms, &scoping));
        let tree = Tree { program, scoping: &scoping, allocator, node_count, marked: &marked, forms };
        Ok(work(&tree, problems))
    })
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
