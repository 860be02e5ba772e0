//! A type that declares props or events, but that could not be worked out.

use std::path::{Component, Path};

use ovs_semantic::decisions::{Contract, DeclaredProp, Declares};
use ovs_syntax::Problem;
use ovs_types::{Reason, Unresolved};

use super::defaults::{PropDefault, default_of};
use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for missing in &file.decisions.missing_types {
        let effect = match missing.declares {
            Declares::Props => "Its props are declared only where they are read, and are not cast.",
            Declares::Parameter => "Its props are neither cast nor checked.",
            Declares::Events => {
                "Its events are not declared, so their listeners also fall through, and can run twice."
            }
        };
        warnings.push(warning(file, missing.span.start, &missing.cause, effect).until(missing.span.end));
    }
    for contract in file.decisions.components.iter().map(|it| &it.contract) {
        for prop in &contract.props {
            if let Some((at, cause)) = prop.missing_type.as_deref()
                && let Some(effect) = effect_on(contract, prop, cause)
            {
                warnings.push(warning(file, *at, cause, &effect));
            }
        }
    }
}

/// `None` if the prop behaves the same whatever the missing type is.
fn effect_on(contract: &Contract, prop: &DeclaredProp, cause: &Unresolved) -> Option<String> {
    let name = prop.name;
    // An undeclared name is most often the browser's, and none of those is a Boolean.
    let may_be_boolean = !prop.types.contains(&"Boolean") && cause.reason != Reason::Undeclared;
    match default_of(contract, prop) {
        PropDefault::None if may_be_boolean && !prop.is_required => {
            Some(format!("If it is a Boolean, `{name}` is not cast."))
        }
        PropDefault::Function if prop.types.is_empty() => {
            Some(format!("If it is a function, the default of `{name}` is called as a factory."))
        }
        _ => None,
    }
}

fn warning(file: &File, at: u32, cause: &Unresolved, effect: &str) -> Problem {
    let place =
        cause.file.as_ref().map_or("this file".to_owned(), |it| format!("`{}`", relative(file.name, it)));
    let write_out = "Write the type out";
    let (why, fix) = match &cause.reason {
        Reason::Undeclared => (
            format!("neither {place} nor the project's global types have it, and the browser's are not read"),
            "Import or declare it",
        ),
        Reason::NotExported => (format!("{place} does not export it"), "Export it, or correct its name"),
        Reason::NoModule(specifier) => (
            format!("the types of `{specifier}`, which {place} imports, were not found"),
            "Correct the path, or add its alias to `paths` in tsconfig.json",
        ),
        Reason::NoFiles(specifier) => (
            format!("`{specifier}` cannot be found from a file that is not on disk"),
            "Pass the file's path as `filename`",
        ),
        Reason::Unreadable(why) => {
            (format!("{place} cannot be read, as {why}"), "Mend that file, or move the type")
        }
        Reason::TooComplex => {
            (format!("in {place}, it recurses without end or takes too many steps"), write_out)
        }
        Reason::Unsupported(what) => (format!("in {place}, it depends on {what}"), write_out),
    };
    let subject = cause.name.as_ref().map_or("This type".to_owned(), |name| format!("The type `{name}`"));
    let message = format!("{subject} is not resolved: {why}. {effect}");
    Problem::new(
        "unresolved-type",
        at,
        message,
        format!("{fix}. `/* @vue-ignore */` before a type leaves it out."),
    )
}

/// The path as an import in the file `from` would spell it.
fn relative(from: &str, to: &Path) -> String {
    let from = std::path::absolute(from).unwrap_or_default();
    let folder: Vec<_> = from.parent().into_iter().flat_map(Path::components).collect();
    let shared = folder.iter().zip(to.components()).take_while(|(a, b)| *a == b).count();
    let start = if shared == folder.len() {
        vec![Component::CurDir]
    } else {
        vec![Component::ParentDir; folder.len() - shared]
    };
    let parts =
        start.into_iter().chain(to.components().skip(shared)).map(|it| it.as_os_str().to_string_lossy());
    parts.collect::<Vec<_>>().join("/")
}
