//! One walk through the tree. Its order matters: a name's meaning can depend on what was met before it.
//!
//! `walker` holds the walk's state, and `trackers` the parts of it that belong to one question each.
//! `visitor` takes plain JavaScript, and hands each construct to the file of its name.

mod absence;
mod body;
mod call;
mod captures;
mod child;
mod class;
mod closure;
mod component;
mod contract;
mod css;
mod declarator;
mod directive;
mod element;
mod file;
mod macro_arguments;
mod macros;
mod name;
mod operand;
mod own_render;
mod prop;
mod prop_macros;
mod prop_reads;
mod repeated_calls;
mod setup;
mod slot;
mod state;
mod style;
mod style_text;
mod template_ref;
mod trackers;
mod typed;
mod unknown_tag;
mod visitor;
mod walker;

use ovs_syntax::{Language, Problem, Tree};
use oxc::ast_visit::VisitJs;
use oxc::semantic::SymbolId;

use crate::decisions::{Decisions, Holds};
use walker::Walker;

/// Gives the decisions and the errors. With errors, the decisions cover what could be understood.
pub fn analyse<'a>(
    tree: &'a Tree<'a>,
    language: Language,
    cssts: &'a cssts::Config,
    files: &'a dyn ovs_types::Files,
) -> (Decisions<'a>, Vec<Problem>) {
    let walk = |expands_imported_macros| {
        let mut walker = Walker::new(tree, language, cssts, files);
        walker.scopes.expands_imported_macros = expands_imported_macros;
        walker.imported_atoms.atoms_of = atoms_of;
        walker.note_imports();
        match language {
            Language::Ovs => walker.file(),
            Language::CssTs => walker.visit_program(tree.program),
        }
        walker.note_function_reads();
        walker.note_stateful_helpers();
        walker.check_detached_braces();
        walker.finish()
    };
    let (decisions, errors) = walk(true);
    // What is imported from Vue is also a function, and a file that compiles with it as one must go on compiling.
    if !errors.is_empty() && decisions.macros.iter().any(|it| it.is_imported) {
        let (mut with_calls, other_errors) = walk(false);
        if other_errors.is_empty() {
            with_calls.imported_macro_mistakes = errors;
            return (with_calls, other_errors);
        }
    }
    (decisions, errors)
}

/// For a constant of another file. That file reads no further ones, and reports its own errors when it is compiled.
fn atoms_of(tree: &Tree, cssts: &cssts::Config, symbol: SymbolId) -> Option<Vec<cssts::Atom>> {
    let (decisions, _) = analyse(tree, Language::Ovs, cssts, &ovs_types::NoFiles);
    if let Holds::Atoms(atoms) = &decisions.symbols[symbol].holds { Some(atoms.clone()) } else { None }
}
