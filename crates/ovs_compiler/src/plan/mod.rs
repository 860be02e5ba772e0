//! What analysis decides and `emit` builds. Spans point into the marked text.
//!
//! The output is the user's text with some spans replaced, so the plan holds no JavaScript that
//! stays as it is: only [`Edit`]s, and inside those the spans to copy.

mod body;
mod component;
mod element;

pub use body::*;
pub use component::*;
pub use element::*;

use std::borrow::Cow;

use oxc::semantic::SymbolId;
use oxc::span::Span;

#[derive(Default)]
pub struct Plan<'a> {
    /// Starts every generated name, and no name of the user's.
    pub prefix: String,
    /// Sorted by start, the outer before the inner.
    pub edits: Vec<Edit<'a>>,
    pub components: Vec<Component<'a>>,
    /// Present if the file itself is a component.
    pub file: Option<FileParts>,
    /// The hashbang and the directives, which have to stay first.
    pub prologue: Span,
    /// How each loop around a state call tells its turns apart; see [`StateCall::turns`].
    pub turns: Vec<TurnId<'a>>,
    pub styles: Vec<StyleBlock>,
    pub usage: cssts::Usage,
    /// The file has TypeScript that means something at run time, such as an enum.
    pub needs_downlevel: bool,
    /// The user has a `String` or a `Number`, say, that is not JavaScript's.
    pub shadows_constructors: bool,
    pub hot: Option<HotFile<'a>>,
}

pub struct FileParts {
    pub component: usize,
    pub module_views: Vec<usize>,
    pub module_statements: Vec<Span>,
}

pub struct Edit<'a> {
    pub span: Span,
    pub kind: EditKind<'a>,
}

pub enum EditKind<'a> {
    Text(Cow<'static, str>),
    Parenthesise,
    /// One of several declarators, as a statement with this keyword.
    Declare(&'static str),
    /// `shorthand` is the key, where the name stood alone in an object.
    Name {
        spelling: Spelling<'a>,
        shorthand: Option<&'a str>,
    },
    /// A read of `props.onSomething`.
    Listener,
    Element(Box<Element<'a>>),
    /// A `css { }` block whose values are all known.
    Css(CssTable),
    /// The opening of any other block, with the value of a `$$` name.
    Merge(Option<String>),
    State(Box<StateCall<'a>>),
    /// A function of the body, passed to a state call: later calls must reach the latest one.
    Forward,
    /// An `await` in setup, with its operand.
    Await {
        operand: Span,
        nested: bool,
    },
    /// A call in setup whose result is dropped.
    Dropped,
    Component(usize),
    /// A list of statements, and the views that move to its top.
    Hoist(Vec<usize>),
    Macro(Macro<'a>),
}

/// How a name is written in the output. A `depth` counts the components around the one that is meant.
#[derive(Clone)]
pub enum Spelling<'a> {
    Plain(Cow<'a, str>),
    /// A body variable, inside a callback of a state call.
    Captured(&'a str),
    /// A variable that a hot body may have to reach through its setup.
    Outer(SymbolId, &'a str),
    Prop {
        depth: u32,
        name: Cow<'a, str>,
    },
    PropRef {
        depth: u32,
        name: Cow<'a, str>,
    },
    /// A name in the nested pattern with this index.
    PropPart {
        depth: u32,
        pattern: usize,
        name: &'a str,
    },
    Children {
        component: usize,
        /// Only its presence matters, or it is called: the slot must not run.
        tested: bool,
    },
    AllProps(u32),
    SpreadProps(u32),
    Emit(u32),
}

pub enum CssTable {
    /// JavaScript: an object, or a string of classes.
    Value(String),
    Choice(Span, Box<CssTable>, Box<CssTable>),
}

pub struct StateCall<'a> {
    pub timer: bool,
    /// Indexes into [`Plan::turns`], for the loops between the call and its owner.
    pub turns: Vec<usize>,
    /// The final ones come first.
    pub captures: Vec<Capture<'a>>,
}

pub struct Capture<'a> {
    pub symbol: SymbolId,
    pub name: &'a str,
    /// It has its value for this render by the time of the call.
    pub is_final: bool,
    pub assignable: bool,
    /// A state call further out captures it too.
    pub relayed: bool,
}

pub enum TurnId<'a> {
    Key(Prop<'a>),
    /// The counter of the loop at this depth.
    Counter(u32),
    /// The order in which a render reaches the call.
    Order,
}

pub struct StyleBlock {
    pub at: u32,
    pub content: String,
    pub lang: &'static str,
    pub scope_id: Option<String>,
    pub module: bool,
}

/// See `FileVersion` in npm/runtime/hot.ts.
pub struct HotFile<'a> {
    pub hash: u64,
    pub imports: Vec<Spelling<'a>>,
    /// `None` if it passes on another module's exports, whose changes it cannot see.
    pub exports: Option<String>,
    pub state: bool,
    pub values: bool,
    /// By symbol: whether a body reads it from its setup's context.
    pub in_context: Vec<bool>,
}
