//! State calls in a body.

use oxc::ast::ast::CallExpression;
use oxc::semantic::SymbolId;
use oxc::span::Span;

use super::body::ElementId;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StateKind {
    /// One of Vue's functions, or a composable.
    Reactive,
    Timer,
}

pub struct StateCall<'a> {
    pub call: &'a CallExpression<'a>,
    pub kind: StateKind,
    /// It is a statement by itself, so nothing gets its result.
    pub is_statement: bool,
    /// One for each loop between the call and the element, slot or view that owns it, the outermost first.
    pub turns: Vec<TurnIdentity>,
    /// The variables of the render that its callbacks use.
    pub captures: Vec<Capture>,
    /// The arguments that name a function of the body. Later calls of one must reach the latest render's.
    pub function_arguments: Vec<Span>,
}

/// What tells one turn of a loop from the others, for a state call in it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TurnIdentity {
    /// The key of this element.
    Key(ElementId),
    /// The number of the turn, in the loop at this depth.
    Number {
        depth: u32,
        /// The turn has a key, but its variables are declared after the call.
        key_comes_later: bool,
    },
    /// The order in which a render reaches the call. The loop shows nothing.
    Order,
}

pub struct Capture {
    pub symbol: SymbolId,
    /// It has its value for this render by the time of the call.
    pub is_final: bool,
    /// A state call further out captures it too.
    pub is_relayed: bool,
}
