//! A file as the compiler reads it, for tools that work on the user's text: the formatter and the linter.
//!
//! Prettier and ESLint each need their own flavour of syntax tree, and each has a TypeScript parser that makes
//! it. So they get the file as plain TypeScript, with the way back to the source, and the forms to put in.
//!
//! ```
//! let tree = ovs_source_tree::source_tree("p(id) { br() }", ovs_syntax::Language::Ovs).unwrap();
//! assert_eq!(tree.code, "p(id) (()=>{ br() })");
//! assert_eq!(tree.forms.iter().map(|form| form.name.as_str()).collect::<Vec<_>>(), ["p", "id", "br"]);
//! ```

mod folds;
mod forms;
mod names;
mod units;

pub use folds::{Fold, folds};
pub use forms::{Form, FormKind};
pub use names::Names;

use ovs_semantic::Outline;
use ovs_syntax::{Language, Tree};
use serde::Serialize;

use units::Units;

/// Offsets count UTF-16 units, and point into the source unless they say otherwise.
/// `types/source-tree.d.ts` describes its JSON.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct SourceTree {
    /// The file as plain TypeScript.
    pub code: String,
    /// The stretches of `code`, in order: the start in `code`, the start in the source, and whether the two run in step.
    pub runs: Vec<(u32, u32, bool)>,
    pub is_component: bool,
    /// In the order of the text.
    pub forms: Vec<Form>,
    /// Where each expression statement starts that a body shows.
    pub children: Vec<u32>,
    /// Where each statement starts that is a slot.
    pub slots: Vec<u32>,
    /// Where each text of a `defineStyle` starts, and its language.
    pub styles: Vec<(u32, &'static str)>,
    pub names: Names,
}

/// `None` if the text does not parse. Other errors leave the rest of the file decided.
pub fn source_tree(source: &str, language: Language) -> Option<SourceTree> {
    ovs_syntax::parse_leniently(source, |tree| {
        let cssts = cssts::Config::default();
        let (decisions, _errors) = ovs_semantic::analyse(tree, language, &cssts, &ovs_types::NoFiles);
        let outline = Outline::new(tree, &decisions);
        let units = Units::new(source);
        let style_start = |at| units.at(tree.source_offset(at));
        SourceTree {
            code: tree.code().to_owned(),
            runs: runs(tree, &units),
            is_component: outline.is_component,
            forms: forms::collect(tree, &outline, &decisions, &units),
            children: outline.children.iter().map(|span| units.at(span.start)).collect(),
            slots: outline.slots.iter().map(|span| units.at(span.start)).collect(),
            styles: decisions.styles.iter().map(|it| (style_start(it.text_span.start), it.lang)).collect(),
            names: names::collect(tree, &outline, &decisions, &units),
        }
    })
}

fn runs(tree: &Tree, source_units: &Units) -> Vec<(u32, u32, bool)> {
    let code_units = Units::new(tree.code());
    let (mut runs, mut at, mut near) = (Vec::new(), 0, 0);
    // The last run starts at the end of the code at the latest, so that the end has a place too.
    while at as usize <= tree.code().len() {
        let run = tree.run_at(at, &mut near);
        runs.push((code_units.at(at), source_units.at(run.source), run.is_as_written));
        if run.is_as_written && !source_units.is_ascii() {
            // A name that is blanked out has a dollar sign for each of its bytes, and so may have more units.
            let code = &tree.code().as_bytes()[at as usize..tree.code().len().min(run.end as usize)];
            for (index, character) in tree.source()[run.source as usize..][..code.len()].char_indices() {
                if !character.is_ascii() && code[index].is_ascii() {
                    let after = (index + character.len_utf8()) as u32;
                    runs.push((code_units.at(at + after), source_units.at(run.source + after), true));
                }
            }
        }
        at = run.end;
    }
    runs
}
