//! The intermediate representation: what `lower` makes, and all that a back end reads.
//!
//! The output is the file's code with some spans replaced. So the IR holds no JavaScript that stays
//! as it is, only [`Edit`]s, and inside those the spans to copy. It says what a page has, and nothing
//! of how a back end builds it: no patch flags, no blocks and no HTML.

mod component;
mod name;
mod nodes;
mod prop;

pub use component::*;
pub use name::*;
pub use nodes::*;
pub use prop::*;

use oxc::span::Span;
use rustc_hash::FxHashMap;

#[derive(Debug)]
pub struct Module<'a> {
    pub kind: FileKind,
    /// The user's text.
    pub source: &'a str,
    /// The text that the spans point into.
    pub code: &'a str,
    /// Starts every generated name, and no name of the user's.
    pub prefix: String,
    /// The hashbang and the directives, which have to stay first.
    pub prologue: Span,
    /// Sorted by start, the outer before the inner.
    pub edits: Vec<Edit<'a>>,
    /// By id. One that another's code declares comes after that one.
    pub components: Vec<Component<'a>>,
    /// Present if the file itself is a component.
    pub file: Option<FileParts>,
    pub styles: Vec<Style>,
    /// The addresses that could name a file, and the specifiers of those that do. Neither has repeats.
    pub addresses: Vec<&'a str>,
    pub assets: Vec<&'a str>,
    pub atoms: cssts::Usage,
    /// The user has a `String` or a `Number`, say, that is not JavaScript's.
    pub hides_constructors: bool,
    pub hot: Option<HotFile<'a>>,
    /// The line and the column of each element, from 1, by its `at`. Empty unless the host asks for them.
    pub locations: FxHashMap<u32, (u32, u32)>,
}

impl<'a> Module<'a> {
    /// The outermost edit that replaces just this span.
    pub fn edit_of(&self, span: Span) -> Option<&EditKind<'a>> {
        let from_here = &self.edits[self.edits.partition_point(|edit| edit.span.start < span.start)..];
        let mut here = from_here.iter().take_while(|edit| edit.span.start == span.start);
        here.find(|edit| edit.span.end == span.end).map(|edit| &edit.kind)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FileKind {
    Module,
    /// A script in a `.vue` file, whose types and line numbers have to stay.
    VueScript,
}

#[derive(Debug)]
pub struct FileParts {
    pub component: usize,
    pub module_views: Vec<usize>,
    pub module_statements: Vec<Span>,
}

#[derive(Debug)]
pub struct Edit<'a> {
    pub span: Span,
    pub kind: EditKind<'a>,
}

#[derive(Debug)]
pub enum EditKind<'a> {
    Text(&'static str),
    Parenthesise,
    /// `value ?? []`
    OrEmptyList,
    /// One of several declarators, as a statement with this keyword.
    Declare(&'static str),
    /// `shorthand` is the key, where the name stood alone in an object.
    Name {
        name: Name<'a>,
        shorthand: Option<&'a str>,
    },
    /// A value that may be a ref, inside a `class`, a `style` or a `css { }` block.
    Unwrap {
        shorthand: Option<&'a str>,
    },
    /// The initialiser of a ref that `ref = 'name'` binds.
    NamedRef(&'a str),
    /// A read of `props.onSomething`.
    Listener,
    /// An element whose value the user's code gets.
    Element(Box<Element<'a>>),
    /// A `css { }` block whose values are all known.
    Css(CssTable),
    /// The same, for one that the runtime is told of.
    RememberedCss(CssTable),
    /// The opening of any other block, with the value of a `$$` name.
    Merge(Option<String>),
    State(Box<StateCall<'a>>),
    /// A plain call in a body whose result development checks for new state, with its callee.
    MaybeState(&'a str),
    /// An `await` in setup.
    Await {
        operand: Span,
        is_nested: bool,
    },
    AsyncLoop(AsyncLoopPart),
    /// A call in setup whose result is dropped, with its callee as the user wrote it.
    Dropped(&'a str),
    Component(usize),
    /// A list of statements, and the views that move to its top.
    Hoist(Vec<usize>),
    Macro(MacroValue<'a>),
}

/// A part of a `for await` in setup.
#[derive(Debug, Clone, Copy)]
pub enum AsyncLoopPart {
    Statement,
    Source,
    Body,
}

#[derive(Debug)]
pub enum CssTable {
    /// JavaScript: an object, or a string of classes.
    Value(String),
    Choice(Span, Box<CssTable>, Box<CssTable>),
}

#[derive(Debug)]
pub struct StateCall<'a> {
    pub is_timer: bool,
    /// For the loops between the call and its owner.
    pub turns: Vec<TurnId<'a>>,
    /// The final ones come first.
    pub captures: Vec<Capture<'a>>,
}

#[derive(Debug)]
pub struct Capture<'a> {
    pub name: &'a str,
    /// It has its value for this render by the time of the call.
    pub is_final: bool,
    pub is_assignable: bool,
    /// A state call further out captures it too.
    pub is_relayed: bool,
    /// For a function of the body: the variables whose change is a change of the function.
    pub reads: Option<Vec<&'a str>>,
}

#[derive(Debug)]
pub enum TurnId<'a> {
    Key(Prop<'a>),
    /// The counter of the loop at this depth.
    Counter(u32),
}

/// The text of one `defineStyle`.
#[derive(Debug)]
pub struct Style {
    pub at: u32,
    pub content: String,
    pub lang: &'static str,
    pub scope_id: Option<String>,
    pub is_module: bool,
}

/// See `FileVersion` in the runtime.
#[derive(Debug)]
pub struct HotFile<'a> {
    /// Of the module-level code.
    pub hash: u64,
    /// The imports that this code uses.
    pub imports: Vec<HotImport<'a>>,
    /// `None` if it passes on another module's exports, whose changes it cannot see.
    pub exports: Option<String>,
    pub has_state: bool,
    /// It exports something that is no component.
    pub exports_values: bool,
}
