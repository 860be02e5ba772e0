//! What goes into a compilation and what comes out.

pub use ovs_types::{Files, NoFiles};

#[derive(Clone, Copy)]
pub struct Options<'a> {
    /// A name that ends in `.cssts` allows `css { }` only.
    pub filename: &'a str,
    pub source_map: bool,
    /// Adds run-time checks and warnings.
    pub dev: bool,
    /// `false` emits plain vnodes with no flags, blocks or caches.
    pub optimize: bool,
    /// Writes elements as strings, for a server.
    pub ssr: bool,
    pub cssts: &'a cssts::Config,
    /// Where imported types come from.
    pub files: &'a dyn Files,
    pub host: Option<Host<'a>>,
}

impl Options<'_> {
    pub(crate) fn is_custom_element(&self) -> bool {
        self.host.is_some_and(|host| host.custom_element)
    }
}

/// The bundler around the compiler. With one, the output may import virtual modules.
#[derive(Clone, Copy, Default)]
pub struct Host<'a> {
    /// The file's path from the project's root, with forward slashes.
    pub id: &'a str,
    pub hmr: bool,
    /// A `css { }` value may reach a view by way of a template, which makes a string of it. So the runtime is
    /// told of each. A project without views needs no runtime for its blocks.
    pub has_views: bool,
    /// The file's views take their styles into a shadow root, and show their slots as `<slot>`.
    pub custom_element: bool,
    /// Each element's vnode says where it is written, for the inspector of Vue DevTools.
    pub locations: bool,
    /// Those of the file's [`Output::addresses`] that name a file.
    pub assets: &'a [Asset],
}

/// The address `./icons.svg#up` stands for what the import of a specifier gives, followed by `#up`.
pub struct Asset {
    pub address: String,
    pub specifier: String,
    pub fragment: String,
}

pub struct Output {
    pub code: String,
    /// The `mappings` of a source map with one source and no names.
    pub mappings: Option<String>,
    pub usage: cssts::Usage,
    pub styles: Vec<StyleBlock>,
    /// For a host: the addresses in `src` and its like that could name a file.
    pub addresses: Vec<String>,
    /// The first decorator and the first `accessor`, as the warnings to give if the host cannot compile them.
    pub class_syntax: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
}

/// The text of one `defineStyle` call.
pub struct StyleBlock {
    pub content: String,
    pub lang: &'static str,
    /// The attribute that scopes the rules, such as `data-v-1a2b3c4d`.
    pub scope_id: Option<String>,
    pub module: bool,
    pub line: u32,
    pub column: u32,
}

/// An error or a warning. Lines and columns count from 1, columns in UTF-16 units.
#[derive(Debug, Clone)]
pub struct Diagnostic {
    pub code: &'static str,
    pub message: String,
    pub help: Option<String>,
    pub frame: String,
    pub line: u32,
    pub column: u32,
    /// The edits that mend it. Empty unless the fix is mechanical.
    pub fix: Vec<TextEdit>,
}

/// Replaces the text from `start` to before `end`. Each is a line and a column, counted as a [`Diagnostic`]'s are.
#[derive(Debug, Clone)]
pub struct TextEdit {
    pub start: (u32, u32),
    pub end: (u32, u32),
    pub text: String,
}
