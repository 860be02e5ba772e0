//! Bodies, and what they show.

use oxc::ast::ast::{ArrowFunctionExpression, CallExpression, Expression, FunctionBody, Statement};
use oxc::span::Span;

/// An index into [`Decisions::elements`](super::Decisions::elements).
pub type ElementId = usize;

/// The code that makes up a body.
pub enum Body<'a> {
    Statements(&'a [Statement<'a>]),
    /// What is left of a view, once setup is taken out, or of a component's body, once the named slots are.
    Parts(Vec<BodyPart<'a>>),
    /// One expression, which is a child if [`Decisions::child`](super::Decisions::child) has it.
    Expression(&'a Expression<'a>),
    /// A slot arrow's block. JavaScript takes its leading strings for directives, but they are text.
    Function(&'a FunctionBody<'a>),
}

#[derive(Clone, Copy)]
pub enum BodyPart<'a> {
    Statement(&'a Statement<'a>),
    /// A function, or one of several declarators.
    Declaration(Span),
}

/// An expression that a body shows. The expressions in `Choice`, `And` and `Map` are children too.
#[derive(Clone, Copy)]
pub enum Child<'a> {
    /// `null` or a boolean.
    Nothing,
    /// Sure to be a string or a number. `literal` is the text of a string literal.
    Text {
        span: Span,
        literal: Option<&'a str>,
        is_number: bool,
    },
    Element(ElementId),
    /// `test ? yes : no`, where the two must not share DOM. With no `no`, it is `test && yes` on a boolean.
    Choice {
        test: Span,
        yes: &'a Expression<'a>,
        no: Option<&'a Expression<'a>>,
    },
    /// `test && then`, where a falsy test may be 0, which shows.
    And {
        test: Span,
        then: &'a Expression<'a>,
    },
    /// `list.map(item => result)`, which is a loop at this depth.
    Map {
        call: Span,
        callback: &'a ArrowFunctionExpression<'a>,
        result: &'a Expression<'a>,
        depth: u32,
    },
    /// Only the running program knows what it is.
    Value(&'a Expression<'a>),
}

/// A call that is no element, and whose result a body shows.
pub struct ShownCall<'a> {
    pub call: &'a CallExpression<'a>,
    /// It reads a variable of one render, so it could not stand in setup.
    pub reads_body: bool,
}

#[derive(Clone, Copy)]
pub struct Loop {
    /// The loops around it in its component, and itself.
    pub depth: u32,
    pub shows: bool,
    /// It returns, or jumps to a label outside.
    pub escapes: bool,
    /// A state call in it is told apart by the number of the turn.
    pub counts_turns: bool,
    /// That is so, and a spread or a helper may yet bring a key.
    pub may_hide_key: bool,
    /// A state call in it may provide for what its turn shows.
    pub provides: bool,
}
