//! Props and directives.

pub use ovs_semantic::decisions::{Change, Control, ModelTarget};
use oxc::span::Span;

use super::name::Name;

#[derive(Debug)]
pub enum PropPart<'a> {
    Named(Prop<'a>),
    Computed { name: Span, value: Span },
    Spread(Span),
}

#[derive(Debug)]
pub struct Prop<'a> {
    pub name: &'a str,
    pub value: Value<'a>,
    pub change: Change,
    pub may_be_ref: bool,
    /// For `class` and `style`: the value already has the form that Vue's renderers take.
    pub is_normalised: bool,
    /// For `class`: the value may hold atoms, of which the last must win.
    pub has_atoms: bool,
    pub guards: Option<Box<Guards<'a>>>,
}

#[derive(Debug)]
pub enum Value<'a> {
    Code(Span),
    /// A function that reads variables of one render. If they are listed, it depends on their values alone.
    Closure(Span, Option<Vec<&'a str>>),
    /// A string literal, and its text.
    Text(Span, &'a str),
    /// A string literal that names assets, as the parts to join.
    Address(Vec<AddressPart<'a>>),
    Boolean(bool),
    Name(Name<'a>),
    EmptyFunction,
    /// `{ trim: true }`
    ModelModifiers(Vec<&'a str>),
    /// The listener of a model. It writes to the target if that is a ref, and else does what `kind` says.
    Setter {
        target: Box<Value<'a>>,
        kind: ModelTarget,
        /// The target as the user wrote it.
        text: &'a str,
    },
    /// `{ class: test }`, as a class.
    OneClass {
        class: &'a str,
        test: Span,
    },
}

#[derive(Debug)]
pub enum AddressPart<'a> {
    Text(&'a str),
    /// The default export of the module with this specifier.
    Import(&'a str),
}

/// The arguments of Vue's `withModifiers` and `withKeys`.
#[derive(Debug, Default)]
pub struct Guards<'a> {
    pub modifiers: Vec<&'a str>,
    pub keys: Vec<&'a str>,
}

#[derive(Debug)]
pub struct UserKey<'a> {
    pub prop: Prop<'a>,
    pub text: &'a str,
    /// Where the last of the body variables that it reads is declared.
    pub last_variable_at: u32,
}

#[derive(Debug)]
pub struct Directive<'a> {
    pub name: DirectiveName<'a>,
    pub value: Option<Prop<'a>>,
    pub argument: Option<&'a str>,
    pub modifiers: Vec<&'a str>,
}

#[derive(Debug)]
pub enum DirectiveName<'a> {
    Show,
    Model(Control),
    Variable(Name<'a>),
    Registered(&'a str),
}

impl<'a> Prop<'a> {
    /// The value, if it is a string literal.
    pub fn literal(&self) -> Option<&'a str> {
        if let Value::Text(_, text) = self.value { Some(text) } else { None }
    }
}
