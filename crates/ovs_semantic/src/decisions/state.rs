//! State calls in a body.

use oxc::ast::ast::CallExpression;
use oxc::semantic::{ScopeId, SymbolId};

use super::body::ElementId;

/// Sorted by how much it matters where the state lives. A body's kind is the highest among its calls.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum StateKind {
    /// It holds nothing of its own, so one instance of it is as good as another.
    Computed,
    /// A ref or a reactive object.
    Data,
    /// A watcher or a lifecycle hook.
    Effect,
    Timer,
    /// It may do what any of the others does.
    Composable,
    Inject,
    /// `provide` and `onErrorCaptured`.
    Provide,
}

impl StateKind {
    /// Whether it may offer something to the components that are shown beside it.
    pub fn may_provide(self) -> bool {
        matches!(self, Self::Composable | Self::Provide)
    }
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
    /// The innermost scope around it.
    pub scope: ScopeId,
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
    /// For a function of the body: the render's other variables that it reads, itself or through other functions.
    pub reads: Option<Vec<SymbolId>>,
}

/// A call that each render makes afresh, though it is no state call.
pub struct RepeatedCall<'a> {
    pub call: &'a CallExpression<'a>,
    pub suspicion: Suspicion,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Suspicion {
    /// One of Vue's functions, in the callback of a `.map` or its like.
    StateInCallback,
    /// A function of this file that makes state and builds an element.
    StateInHelper,
    /// A variable gets its result, and only the running program knows whether that is new state.
    Unknown,
}
