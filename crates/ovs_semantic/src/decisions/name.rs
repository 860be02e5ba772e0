//! What the names in the code stand for.

use oxc::semantic::SymbolId;
use oxc::span::Span;

/// An index into [`Decisions::components`](super::Decisions::components).
pub type ComponentId = usize;

/// When some code runs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Section {
    /// Once, when the module loads.
    Module,
    /// Once for each instance.
    Setup,
    /// On each render.
    Body,
    /// Whenever it is called.
    Function,
}

pub struct Use {
    pub at: u32,
    /// `None` for something that an instance provides under no symbol, such as a file's `props`.
    pub symbol: Option<SymbolId>,
    pub writes: bool,
    pub section: Section,
    pub component: Option<u32>,
    /// It is inside the body of a component that has a fixed place.
    pub in_fixed_body: bool,
    pub in_state_call: bool,
    /// The variable belongs to one render or one call.
    pub is_transient: bool,
}

/// A use, in code that runs once, of a name that the file does not declare: a global, or one that a plugin imports.
pub struct FreeName<'a> {
    pub name: &'a str,
    pub component: Option<u32>,
    /// It is in a state call of a body that has a fixed place.
    pub in_fixed_body: bool,
}

/// A variable whose own value is computed with, so that a ref would not do.
pub struct Operand {
    pub span: Span,
    pub symbol: SymbolId,
    /// Only its truth matters.
    pub is_condition: bool,
}

/// An unbound name that starts with `$`, as those of a template's instance do.
pub struct DollarName<'a> {
    pub span: Span,
    pub name: &'a str,
    pub is_in_component: bool,
}

pub struct NameRead<'a> {
    pub span: Span,
    pub read: Read<'a>,
    /// The key, where the name stands alone in an object.
    pub shorthand: Option<&'a str>,
}

/// An expression that stands for its value if it is a ref.
pub struct Unwrapped<'a> {
    pub span: Span,
    /// The key, where it is a name that stands alone in an object.
    pub shorthand: Option<&'a str>,
}

/// How a name gets its value.
#[derive(Debug, Clone, Copy)]
pub enum Read<'a> {
    /// A global, or a variable of the render or the call that reads it.
    Direct(&'a str),
    /// A variable of the module or of a setup, which outlives a render.
    Lasting(SymbolId),
    /// A variable of one render, read in a callback of a state call. That must see the latest render's.
    Captured(SymbolId),
    Provided(ComponentId, Provided<'a>),
}

/// What a component's instance provides to its code.
#[derive(Debug, Clone, Copy)]
pub enum Provided<'a> {
    Prop(&'a str),
    /// The `$size` of `prop: size`.
    PropRef(&'a str),
    /// A name in the contract's nested pattern with this index.
    PropPart {
        pattern: usize,
        name: &'a str,
    },
    Children {
        /// Only its presence matters, or it is called: the slot must not run.
        is_tested: bool,
    },
    /// `props` goes to other code, which may read any attribute.
    AllProps,
    /// `...props`
    SpreadProps,
    Emit,
}
