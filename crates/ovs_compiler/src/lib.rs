//! Compiles OVS and CssTs to JavaScript for Vue 3.
//!
//! `ovs_syntax` gives the tree and `ovs_semantic` the decisions. From there, `lint` finds the warnings,
//! `erase` the types, and `lower` makes the `ir`, which a back end, `vdom` or `ssr`, writes into an `output`.
//!
//! ```
//! let options = ovs_compiler::Options {
//!     filename: "Hello.ovs",
//!     source_map: false,
//!     dev: false,
//!     optimize: true,
//!     ssr: false,
//!     cssts: &cssts::Config::default(),
//!     files: &ovs_compiler::NoFiles,
//!     host: None,
//! };
//! let output = ovs_compiler::compile("p { 'Hello' }", &options).unwrap();
//! assert!(output.code.contains("export default"));
//! ```

mod api;
mod diagnostics;
mod erase;
mod hash;
mod ir;
mod lint;
mod lower;
mod output;
mod position;

#[cfg(test)]
mod snapshots;
mod ssr;
mod vdom;

pub use api::*;

use ovs_syntax::{Language, Problem, Tree};

use erase::Erasure;
use ir::FileKind;
use position::Lines;

/// Compiles an `.ovs` or a `.cssts` file.
pub fn compile(source: &str, options: &Options) -> Result<Output, Vec<Diagnostic>> {
    let language = if options.filename.ends_with(".cssts") { Language::CssTs } else { Language::Ovs };
    run(source, options, language, FileKind::Module)
}

/// Compiles the `css { }` blocks in a script of a `.vue` file. Its types and its line numbers stay.
pub fn rewrite_script(source: &str, options: &Options) -> Result<Output, Vec<Diagnostic>> {
    run(source, options, Language::CssTs, FileKind::VueScript)
}

fn run(
    source: &str,
    options: &Options,
    language: Language,
    kind: FileKind,
) -> Result<Output, Vec<Diagnostic>> {
    ovs_syntax::parse(source, language, |tree| compile_tree(tree, options, language, kind))
        .map_err(|errors| diagnostics::report_errors(errors, source))
}

fn compile_tree(
    tree: &Tree,
    options: &Options,
    language: Language,
    kind: FileKind,
) -> Result<Output, Vec<Problem>> {
    let (decisions, mut errors) = ovs_semantic::analyse(tree, language, options.cssts, options.files);
    errors.extend(lower::unsupported(&decisions, options));
    if !errors.is_empty() {
        return Err(errors);
    }

    let erasure =
        if kind == FileKind::Module { erase::erase(tree, &decisions.symbols) } else { Erasure::default() };
    let module = lower::lower(tree, &decisions, &erasure, options, kind);
    let back_end = if options.ssr && module.hot.is_none() { ssr::write } else { vdom::write };
    let mut written = back_end(&module, options);
    if kind == FileKind::Module {
        written = output::without_separators(written, tree.allocator);
    }
    let lines = Lines::new(tree.source());
    let (code, mappings) =
        output::finish(written, tree, &lines, options.source_map, erasure.needs_downlevel)?;

    let located = |ir::Style { at, content, lang, scope_id, is_module }| {
        let (line, column) = lines.locate(tree.source_offset(at));
        StyleBlock { content, lang, scope_id, module: is_module, line: line + 1, column: column + 1 }
    };
    let styles = module.styles.into_iter().map(located).collect();
    let warnings = diagnostics::report(lint::lint(tree, &decisions, options), &lines);
    let class_syntax = diagnostics::report(lint::class_syntax(tree, &erasure), &lines);
    let addresses = module.addresses.into_iter().map(str::to_owned).collect();
    Ok(Output { code, mappings, usage: module.atoms, styles, addresses, class_syntax, warnings })
}
