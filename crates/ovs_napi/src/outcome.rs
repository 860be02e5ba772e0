//! What JavaScript gets back. A field that is `None` is never written.

use napi_derive::napi;

#[napi(object, object_from_js = false)]
#[derive(Default)]
pub struct Outcome {
    /// Empty when there are `errors`.
    pub code: String,
    pub mappings: Option<String>,
    /// The names, joined by NUL: one string is cheaper to hand over than an array.
    pub atoms: Option<String>,
    /// The files that its types came from, joined by NUL.
    pub dependencies: Option<String>,
    /// Whether recording the file changed the set.
    pub changed: Option<bool>,
    pub styles: Option<Vec<StyleBlock>>,
    /// The addresses that could name a file.
    pub addresses: Option<Vec<String>>,
    /// The warnings to give for decorators and `accessor`, if they stay in the code.
    pub class_syntax: Option<Vec<Report>>,
    pub warnings: Option<Vec<Report>>,
    pub errors: Option<Vec<Report>>,
}

#[napi(object, object_from_js = false)]
pub struct StyleBlock {
    pub content: String,
    pub lang: String,
    pub scope_id: Option<String>,
    pub module: bool,
    pub line: u32,
    pub column: u32,
}

#[napi(object, object_from_js = false)]
pub struct Report {
    pub code: String,
    pub message: String,
    pub help: Option<String>,
    pub frame: String,
    pub line: u32,
    pub column: u32,
    pub fix: Option<Vec<TextEdit>>,
}

#[napi(object, object_from_js = false)]
pub struct TextEdit {
    pub line: u32,
    pub column: u32,
    pub end_line: u32,
    pub end_column: u32,
    pub text: String,
}

pub fn list<T, U: From<T>>(items: Vec<T>) -> Option<Vec<U>> {
    (!items.is_empty()).then(|| items.into_iter().map(U::from).collect())
}

impl From<ovs_compiler::StyleBlock> for StyleBlock {
    fn from(block: ovs_compiler::StyleBlock) -> Self {
        let ovs_compiler::StyleBlock { content, lang, scope_id, module, line, column } = block;
        Self { content, lang: lang.into(), scope_id, module, line, column }
    }
}

impl From<ovs_compiler::Diagnostic> for Report {
    fn from(diagnostic: ovs_compiler::Diagnostic) -> Self {
        let ovs_compiler::Diagnostic { code, message, help, frame, line, column, fix } = diagnostic;
        Self { code: code.into(), message, help, frame, line, column, fix: list(fix) }
    }
}

impl From<ovs_compiler::TextEdit> for TextEdit {
    fn from(edit: ovs_compiler::TextEdit) -> Self {
        let ovs_compiler::TextEdit { start: (line, column), end: (end_line, end_column), text } = edit;
        Self { line, column, end_line, end_column, text }
    }
}
