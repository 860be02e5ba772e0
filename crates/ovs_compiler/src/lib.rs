//! Compiles OVS and CssTs to JavaScript for Vue 3.
//!
//! The folders are the phases: `ovs_syntax` parses, `analyse` checks the tree and makes a `plan`,
//! `arrange` lays out that plan's children, and `emit` writes it.
//!
//! ```
//! let options = ovs_compiler::Options {
//!     filename: "Hello.ovs",
//!     source_map: false,
//!     dev: false,
//!     optimize: true,
//!     cssts: &cssts::Config::default(),
//!     host: None,
//! };
//! let output = ovs_compiler::compile("p { 'Hello' }", &options).unwrap();
//! assert!(output.code.contains("export default"));
//! ```

mod analyse;
mod api;
mod arrange;
mod diagnostics;
mod downlevel;
mod emit;
mod guard;
mod hash;
mod plan;
mod position;
mod source_map;

pub use api::*;

use ovs_syntax::forms::Forms;
use ovs_syntax::{Marked, Problem, Unparsed};
use oxc::allocator::Allocator;

use diagnostics::{errors, warnings};
use position::Lines;

/// How often, and over how much text in all, a file is compiled again to find more of its errors.
const RECOVERY_ROUNDS: usize = 20;
const RECOVERY_BYTES: usize = 2 << 20;

/// Compiles an `.ovs` or a `.cssts` file.
pub fn compile(source: &str, options: &Options) -> Result<Output, Vec<Diagnostic>> {
    run(source, options, false)
}

/// Compiles the `css { }` blocks in a script of a `.vue` file. Its types and its line numbers stay.
pub fn rewrite_script(source: &str, options: &Options) -> Result<Output, Vec<Diagnostic>> {
    run(source, options, true)
}

fn run(source: &str, options: &Options, script: bool) -> Result<Output, Vec<Diagnostic>> {
    let compiled = guard::catch(|| {
        attempt(source, options, script, true).map_err(|first| every_error(first, source, options, script))
    });
    compiled.map_err(|problems| diagnostics::report_errors(problems, source))
}

struct Failure {
    problems: Vec<Problem>,
    /// If the parser gave up: the source without the part in which it did.
    rest: Option<String>,
}

impl From<Vec<Problem>> for Failure {
    fn from(problems: Vec<Problem>) -> Self {
        Self { problems, rest: None }
    }
}

/// A syntax error hides all the others, so its part is blanked and the file is compiled again.
fn every_error(first: Failure, source: &str, options: &Options, script: bool) -> Vec<Problem> {
    let Failure { mut problems, mut rest } = first;
    for _ in 0..(RECOVERY_BYTES / source.len().max(1)).min(RECOVERY_ROUNDS) {
        let Some(Err(next)) = rest.map(|text| attempt(&text, options, script, false)) else { break };
        problems.extend(next.problems);
        rest = next.rest;
    }
    problems
}

/// With `shorten`, the quick markers are tried before those that give good messages.
fn attempt(source: &str, options: &Options, script: bool, shorten: bool) -> Result<Output, Failure> {
    let mut forms = ovs_syntax::scan(source);
    let css_only = script || options.filename.ends_with(".cssts");
    if let Some(problem) = forms.refusal.take().or_else(|| css_only.then(|| errors::ovs_in_cssts(&forms))?) {
        return Err(vec![problem].into());
    }
    let with_markers = |shorten| {
        let marked = Marked::new(source, &forms, shorten);
        guard::with_room(forms.weight, |allocator| build(allocator, &marked, &forms, options, script))
    };
    if shorten
        && !forms.elements.is_empty()
        && let Ok(output) = with_markers(true)
    {
        return Ok(output);
    }
    with_markers(false)
}

fn build(
    allocator: &Allocator,
    marked: &Marked,
    forms: &Forms,
    options: &Options,
    script: bool,
) -> Result<Output, Failure> {
    let parsed = ovs_syntax::parse(allocator, marked, forms).map_err(|Unparsed { problems, at }| {
        Failure { problems, rest: ovs_syntax::without_part(marked.source, forms, at) }
    })?;
    let input =
        analyse::Input { marked, forms, program: parsed.program, scoping: &parsed.scoping, options, script };
    let (plan, found) = analyse::analyse(&input);
    let in_source = |problem: Problem| Problem { at: marked.original(problem.at), ..problem };
    if !parsed.problems.is_empty() || !found.errors.is_empty() {
        let explained = found.explained.iter().map(|it| marked.original(it.start)..marked.original(it.end));
        let explained: Vec<_> = explained.collect();
        let is_explained = |at| explained.iter().any(|range| range.contains(&at));
        let unexplained = parsed.problems.into_iter().filter(|problem| !is_explained(problem.at));
        return Err(unexplained.chain(found.errors.into_iter().map(in_source)).collect::<Vec<_>>().into());
    }

    let emitted = emit::emit(&plan, marked, options, script);
    let lines = Lines::new(marked.source);
    let (code, mappings) = if plan.needs_downlevel && !script {
        let mut origins = Vec::new();
        source_map::mappings(&emitted, marked, &lines, |at, origin| origins.push((at, origin)));
        let code = emitted.header + &emitted.code;
        downlevel::downlevel(allocator, &code, options.source_map.then_some(&origins))
            .map_err(|message| vec![errors::typescript(message)])?
    } else {
        let mappings = options.source_map.then(|| {
            let mut encoder = source_map::Encoder::new(emitted.code.len());
            source_map::mappings(&emitted, marked, &lines, |at, origin| encoder.push(at, origin));
            encoder.finish()
        });
        (emitted.header + &emitted.code, mappings)
    };
    let style = |plan::StyleBlock { at, content, lang, scope_id, module }| {
        let (line, column) = lines.locate(marked.original(at));
        StyleBlock { content, lang, scope_id, module, line: line + 1, column: column + 1 }
    };
    let styles = plan.styles.into_iter().map(style).collect();
    let lost = lines.first_undecoded().map(warnings::undecoded);
    let warnings =
        diagnostics::report(found.warnings.into_iter().map(in_source).chain(lost).collect(), &lines);
    Ok(Output { code, mappings, usage: plan.usage, styles, warnings })
}
