//! Why a search for a type ended without it.

use std::path::Path;
use std::sync::Arc;

#[derive(Debug, Clone, PartialEq)]
pub struct Unresolved {
    /// The type that was looked for last. `None` if the search had met no name yet.
    pub name: Option<String>,
    /// Where the search ended. `None` is the file that is being compiled.
    pub file: Option<Arc<Path>>,
    pub reason: Reason,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Reason {
    /// No scope has the name. It may be a type of the browser or of JavaScript.
    Undeclared,
    NotExported,
    /// The file imports this specifier, which leads nowhere.
    NoModule(String),
    /// The file imports this specifier, but is not on disk itself, so there is nowhere to start.
    NoFiles(String),
    /// The file cannot be read or parsed, for this reason.
    Unreadable(String),
    /// The type refers to itself without end, or takes too many steps.
    TooComplex,
    /// It takes a type checker to work this out, such as "the result of a call".
    Unsupported(&'static str),
}

/// Why [`crate::Files`] has no module to give.
#[derive(Debug, Clone)]
pub enum ImportError {
    NotFound,
    /// The importing file is not on disk.
    NoFiles,
    Unreadable(Arc<Path>, String),
}
