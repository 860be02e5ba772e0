//! Elements, their props and their slots.

use std::borrow::Cow;

use oxc::span::Span;

use super::{Body, Spelling};

pub struct Element<'a> {
    /// The tag as it was written.
    pub name: &'a str,
    pub at: u32,
    pub tag: Tag,
    pub key: Option<Box<UserKey<'a>>>,
    pub props: Vec<PropPart<'a>>,
    /// The props go through `mergeProps`: there is a spread, a computed name, or a name twice.
    pub merged: bool,
    pub directives: Vec<Directive<'a>>,
    pub content: Content<'a>,
    /// The props read the body's variables.
    pub props_last: bool,
    /// It has state or is live, so it is the root of a component of its own.
    pub scope: Option<Scope<'a>>,
    /// It needs a rendering component and may be built outside a render.
    pub in_context: bool,
    pub hints: Hints,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Tag {
    Native,
    Expression(Span),
    /// A name that is sure to be a component: a view of this file, or a `.vue` file.
    Known(Span),
    BuiltIn(BuiltIn),
    Registered,
}

#[derive(Clone, Copy, PartialEq)]
pub enum BuiltIn {
    Fragment,
    KeepAlive,
    Suspense,
    Teleport,
    Transition,
    TransitionGroup,
}

pub struct UserKey<'a> {
    pub prop: Prop<'a>,
    pub text: &'a str,
    /// Where the last of the body variables that it reads is declared.
    pub needs: u32,
}

#[derive(Default)]
pub struct Scope<'a> {
    /// Variables that may change before the component renders.
    pub snapshots: Vec<&'a str>,
}

/// What the optimiser allows. The default is a plain vnode.
#[derive(Clone, Copy, Default)]
pub struct Hints {
    pub flag: i32,
    pub block: bool,
    /// The flag holds for as long as its values turn out to be text.
    pub textual: bool,
    /// Nothing in it can change, so an instance builds it once.
    pub cached: bool,
    /// Props that do not change may be built once.
    pub reuse_props: bool,
    pub stable_slots: bool,
}

pub enum PropPart<'a> {
    Named(Prop<'a>),
    Computed(Span, Span),
    Spread(Span),
}

#[derive(Clone)]
pub struct Prop<'a> {
    pub name: Cow<'a, str>,
    pub at: u32,
    pub value: Value<'a>,
    /// The value may be a ref.
    pub unwrap: bool,
    pub change: Change,
    /// The value, if it is a string literal.
    pub literal: Option<&'a str>,
    /// For `class` and `style`: the value already has the form that Vue's renderer takes.
    pub normal: bool,
    pub guards: Option<Box<Guards<'a>>>,
}

/// How often a value can be another one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Change {
    Never,
    PerInstance,
    PerRender,
}

#[derive(Clone)]
pub enum Value<'a> {
    Code(Span),
    Literal(Span),
    Name(Spelling<'a>),
    Raw(Cow<'static, str>),
    /// The listener of a model. `true` if the target can be assigned to, besides being a ref.
    Setter(Box<Value<'a>>, bool),
    /// `{ name: test }` as a class, with one entry.
    Toggle(Cow<'a, str>, Span),
}

#[derive(Clone, Default)]
pub struct Guards<'a> {
    pub modifiers: Vec<&'a str>,
    pub keys: Vec<&'a str>,
}

pub struct Directive<'a> {
    pub name: DirectiveName<'a>,
    pub value: Option<Prop<'a>>,
    pub argument: Option<&'a str>,
    pub modifiers: Vec<&'a str>,
}

pub enum DirectiveName<'a> {
    Show,
    Model(Control),
    Bound(Spelling<'a>),
    Registered(&'a str),
}

#[derive(Clone, Copy)]
pub enum Control {
    Text,
    Checkbox,
    Radio,
    Select,
    Dynamic,
}

pub enum Content<'a> {
    Body(Body<'a>),
    Slots {
        items: Vec<SlotItem<'a>>,
        /// They read nothing of one render.
        stable: bool,
    },
}

/// A statement in a component's body. All but the slots run in the parent's render.
pub enum SlotItem<'a> {
    Code(Span),
    Slot(Box<Slot<'a>>),
    /// The statement `$slots = value`, and the value.
    Spread(Span, Span),
    /// An `if` or a block around more of these.
    Around(Span, Vec<SlotItem<'a>>),
}

pub struct Slot<'a> {
    pub span: Span,
    pub name: &'a str,
    pub parameters: Option<Span>,
    pub body: Body<'a>,
    pub stateful: bool,
    /// One of several parts of the default slot.
    pub appends: bool,
}

impl<'a> Prop<'a> {
    pub fn new(name: impl Into<Cow<'a, str>>, at: u32, value: Value<'a>, change: Change) -> Self {
        let name = name.into();
        Self { name, at, value, unwrap: false, change, literal: None, normal: false, guards: None }
    }
}

pub fn is_listener(name: &str) -> bool {
    name.starts_with("on") && name.as_bytes().get(2).is_some_and(|byte| !byte.is_ascii_lowercase())
}

impl<'a> Element<'a> {
    pub fn is_native(&self) -> bool {
        self.tag == Tag::Native
    }

    pub fn named_props(&self) -> impl Iterator<Item = &Prop<'a>> {
        self.props.iter().filter_map(|part| if let PropPart::Named(prop) = part { Some(prop) } else { None })
    }

    pub fn prop(&self, name: &str) -> Option<&Prop<'a>> {
        self.named_props().find(|prop| prop.name == name)
    }

    /// Whether a spread or a computed name could bring any prop, `key` too.
    pub fn has_unknown_props(&self) -> bool {
        self.merged && self.props.iter().any(|part| !matches!(part, PropPart::Named(_)))
    }

    /// The props that Vue must compare. A native element has flags for `class` and `style`.
    pub fn dynamic_props(&self) -> impl Iterator<Item = &Prop<'a>> {
        self.named_props().filter(|prop| {
            prop.change == Change::PerRender
                && prop.name != "ref"
                && !(self.is_native() && matches!(&*prop.name, "class" | "style"))
        })
    }

    /// Whether HTML reads its content as text, whatever it looks like.
    pub fn holds_raw_text(&self) -> bool {
        self.is_native() && matches!(self.name, "textarea" | "title" | "style" | "script")
    }
}

impl<'a> SlotItem<'a> {
    pub fn span(&self) -> Span {
        match self {
            Self::Code(span) | Self::Spread(span, _) | Self::Around(span, _) => *span,
            Self::Slot(slot) => slot.span,
        }
    }

    pub fn slots<'r>(&'r mut self, visit: &mut impl FnMut(&'r mut Slot<'a>)) {
        match self {
            Self::Slot(slot) => visit(slot),
            Self::Around(_, items) => items.iter_mut().for_each(|item| item.slots(visit)),
            _ => {}
        }
    }
}
