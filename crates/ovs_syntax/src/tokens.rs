//! The text as nested tokens, for tools that have to work where no parser would.

use oxc::span::Span;

#[derive(Debug)]
pub struct Node {
    /// For a group, with its brackets.
    pub span: Span,
    pub starts: Starts,
    /// The scanner knows it to be part of a type, an import or an ambient declaration.
    pub in_type: bool,
    pub group: Option<Box<Group>>,
}

/// What a token begins.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Starts {
    Nothing,
    Statement,
    /// The statement of an `if`, an `else`, a loop or a label.
    Governed,
}

#[derive(Debug)]
pub struct Group {
    pub kind: GroupKind,
    /// Between the brackets.
    pub inner: Span,
    pub closer: u8,
    /// `false` if the closer is missing, and the group ends where the layout suggests.
    pub closed: bool,
    pub nodes: Vec<Node>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum GroupKind {
    /// A block, or the body of a function or a `switch`.
    Block,
    /// The body of the element with this tag.
    Element(Span),
    View,
    Quiet,
    Css,
    Object,
    Class,
    /// The head of an `if`, a loop, a `switch` or a `catch`.
    Control,
    Parameters,
    /// The arguments of a call whose callee could be this tag.
    Arguments(Span),
    /// Any other `( )` or `[ ]`.
    Other,
    /// One `${ }`; its opener includes the template's text before it.
    Template,
    Type,
}
