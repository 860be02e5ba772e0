//! What the walk keeps track of on its way, apart from scopes.

use std::ops::Range;

use oxc::ast::ast::{CallExpression, Expression};
use oxc::semantic::SymbolId;
use oxc::span::Span;
use rustc_hash::FxHashSet;

use crate::decisions::{Capture, ComponentId, Section, StateKind, Symbols};

/// Where the walk is. Each construct changes it for its inside, and puts it back.
#[derive(Clone, Copy)]
pub struct Context {
    pub section: Section,
    pub returns: Returns,
    /// The functions and bodies around this point.
    pub functions: u32,
    /// The loops of bodies around this point, within its component.
    pub loops: u32,
    /// Where the innermost of those starts, or of the callbacks that make a list, as that of `.map` does.
    pub repeats_from: Option<u32>,
    /// A state call here belongs to the current [`StateOwner`].
    pub allows_state: bool,
    /// It is in a body, or in a callback that a `.map` or its like calls there.
    pub runs_each_render: bool,
    /// The `#{ }` that are open around the current body.
    pub quiet_depth: u32,
    /// A prop that is read here ends up in a plain variable of setup.
    pub copies_props: bool,
    pub in_fixed_body: bool,
    /// It is in an element of its component, other than a transition, so an element here is no root.
    pub in_element: bool,
}

impl Context {
    pub const MODULE: Self = Self {
        section: Section::Module,
        returns: Returns::Value,
        functions: 0,
        loops: 0,
        repeats_from: None,
        allows_state: false,
        runs_each_render: false,
        quiet_depth: 0,
        copies_props: false,
        in_fixed_body: false,
        in_element: false,
    };
}

/// What becomes of the value that the current function returns.
#[derive(Clone, Copy, PartialEq)]
pub enum Returns {
    Value,
    /// The function is the callback of a `.map` that a body shows.
    Child,
    /// It is the callback of `.forEach`.
    Dropped,
}

/// What a parent node does with the expression that the walk is about to meet.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// Only its truth matters, or it is called.
    Tested,
    Spread,
    Initialiser,
    /// It is a body's statement, and no child.
    Statement,
    Callback(Returns),
}

/// The variables that some code reads and that could make its value differ from render to render.
#[derive(Clone, Copy)]
pub struct Dependence {
    /// Where the first and the last of the variables that belong to one render or call are declared.
    pub first: u32,
    pub last: u32,
    /// It reads a variable that outlives a render, and that some code assigns to.
    pub on_mutated: bool,
}

impl Dependence {
    pub const NONE: Self = Self { first: u32::MAX, last: 0, on_mutated: false };
    /// `this` and `arguments`, of which each call has its own.
    pub const ON_CALL: Self = Self { first: 0, ..Self::NONE };

    pub fn on_variable_at(at: u32) -> Self {
        Self { first: at, last: at, on_mutated: false }
    }

    pub fn add(&mut self, other: Self) {
        self.first = self.first.min(other.first);
        self.last = self.last.max(other.last);
        self.on_mutated |= other.on_mutated;
    }

    /// Whether it reads a variable of one render that is declared outside the span.
    pub fn reaches_outside(self, span: Span) -> bool {
        self.first < span.start || self.last > span.end
    }
}

/// Where a `break` or a `continue` can go, within one body.
#[derive(Default)]
pub struct Jumps<'a> {
    pub targets: Vec<JumpTarget<'a>>,
    /// The outermost target that was jumped to, counted from 1. A `return` is 0.
    pub farthest: Option<usize>,
}

#[derive(PartialEq)]
pub enum JumpTarget<'a> {
    Loop,
    Switch,
    Label(&'a str),
}

#[derive(Default)]
pub struct StateTracker<'a> {
    pub owner: StateOwner<'a>,
    /// The state calls whose arguments are being walked.
    pub open_calls: Vec<OpenStateCall>,
    /// The variables of a body whose initialisers are being walked.
    pub initialising: Vec<SymbolId>,
    pub functions: Vec<NamedFunction>,
    /// The function that is being walked has a call that must run once.
    pub state_in_function: bool,
    /// The same for the function whose walk ended last.
    pub state_in_last_function: bool,
    /// The calls of a variable that each render makes, and whether another variable gets the result.
    pub helper_calls: Vec<(&'a CallExpression<'a>, SymbolId, bool)>,
}

/// A function that a variable holds for good.
pub struct NamedFunction {
    pub symbol: SymbolId,
    pub span: Span,
    /// Its part of the decisions' `uses`.
    pub uses: Range<usize>,
    /// It has a call that must run once.
    pub makes_state: bool,
}

/// The element, slot or view that state calls belong to.
#[derive(Default)]
pub struct StateOwner<'a> {
    /// `None` if it has no state.
    pub kind: Option<StateKind>,
    /// Indexes of its state calls.
    pub calls: Vec<usize>,
    /// How many of those may provide.
    pub providing_calls: u32,
    pub loops: Vec<OpenLoop<'a>>,
    /// It is a slot that takes over the state of its elements, so that its caller sees them as they are.
    pub adopts_state: bool,
    /// It has just taken over state that may provide.
    pub adopted_provider: bool,
    /// It is a `KeepAlive`, which keeps the state of a child only if that has a component.
    pub is_keep_alive: bool,
}

#[derive(Default)]
pub struct OpenLoop<'a> {
    /// Indexes of the state calls in it, each with the position from which it looks for a key.
    pub state_calls: Vec<(usize, u32)>,
    /// The children that a turn shows, outside any inner loop.
    pub children: Vec<&'a Expression<'a>>,
    pub inner_loop_shows: bool,
}

pub struct OpenStateCall {
    pub span: Span,
    /// [`Context::functions`] at the call. Deeper code is one of its callbacks.
    pub functions: u32,
    pub captures: Vec<Capture>,
    /// The highest of the call and of those in its arguments.
    pub kind: StateKind,
}

/// What the walk has met so far. A construct compares these before and after its inside.
#[derive(Default)]
pub struct Met {
    /// `await` and `yield`, in the current function.
    pub awaits: u32,
    /// What needs a rendering component: directives, refs and registered components.
    pub instance_needs: u32,
    /// The first prop that the current declarator copies.
    pub copied_prop: Option<u32>,
    /// The first unbound `props` outside any component.
    pub stray_props: Option<u32>,
}

/// The two ends of `ref = 'name'`. The walk may meet them in either order.
#[derive(Default)]
pub struct RefNames<'a> {
    pub given: FxHashSet<(ComponentId, &'a str)>,
    /// The variables that start as an empty ref, each with its initialiser.
    pub empty_refs: Vec<(ComponentId, SymbolId, Span)>,
}

impl<'a> RefNames<'a> {
    /// The initialiser and the name of each ref that a string binds.
    pub fn bound(&self, symbols: &Symbols<'a>) -> Vec<(Span, &'a str)> {
        let is_bound = |(component, symbol, _): &&(ComponentId, SymbolId, Span)| {
            symbols[*symbol].section == Some(Section::Setup)
                && self.given.contains(&(*component, symbols.name(*symbol)))
        };
        self.empty_refs
            .iter()
            .filter(is_bound)
            .map(|(_, symbol, call)| (*call, symbols.name(*symbol)))
            .collect()
    }
}
