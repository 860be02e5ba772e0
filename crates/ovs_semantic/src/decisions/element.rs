//! Elements, their props and their slots.

use ovs_syntax::names::BuiltIn;
use ovs_syntax::nodes::NamedProp;
use oxc::ast::ast::Expression;
use oxc::semantic::SymbolId;
use oxc::span::Span;

use super::body::Body;
use super::name::{ComponentId, Read};

pub struct Element<'a> {
    pub span: Span,
    /// The tag as it is written, without quotes.
    pub name: &'a str,
    pub tag_span: Span,
    pub tag: Tag,
    /// The tag is a value that may be another one in the next render, as `props.as` is.
    pub tag_may_change: bool,
    pub key: Option<Box<Key<'a>>>,
    /// What it passes on. A model or a `ref` may give several.
    pub props: Vec<PropEntry<'a>>,
    /// Two of its props have one name.
    pub has_repeated_prop: bool,
    pub directives: Vec<Directive<'a>>,
    pub content: Content<'a>,
    /// Its props read variables of its body, so they are evaluated after that.
    pub props_read_body: bool,
    /// Its props copy the atoms of a constant of its body, which needs no order.
    pub props_copy_from_body: bool,
    /// It has state or is live, so it renders by itself, later than the code around it.
    pub own_render: Option<OwnRender>,
    pub usage: ElementUsage,
}

pub struct OwnRender {
    pub has_state: bool,
    /// The variables that it reads and that may change before it renders.
    pub changing_variables: Vec<SymbolId>,
    /// All that it reads of the render around it. `None` if their values do not tell whether it has to render again.
    pub inputs: Option<Vec<SymbolId>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ElementUsage {
    /// A body places it.
    Child,
    /// The user's code gets it.
    Value,
    /// The same in a function, which may run outside any render, while it needs a rendering component:
    /// for a directive, a ref, a registered component or scoped styles.
    ValueNeedingInstance(Option<ComponentId>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tag {
    Native,
    BuiltIn(BuiltIn),
    /// An unbound capitalised name.
    Registered,
    /// A name that is sure to be a component: a view of this file, or a `.vue` file.
    Component,
    /// Any other variable or member, whose value may be a component or an element's name.
    Dynamic,
}

pub struct Key<'a> {
    pub prop: Prop<'a>,
    /// Its expression.
    pub text: &'a str,
    /// Where the last of the render's variables that it reads is declared, or 0.
    pub last_variable_at: u32,
}

pub enum PropEntry<'a> {
    Named(Prop<'a>),
    Computed { name: Span, value: Span },
    Spread(Span),
}

#[derive(Clone, Copy)]
pub struct Prop<'a> {
    /// As Vue gets it.
    pub name: &'a str,
    /// What it comes from.
    pub node: NamedProp<'a>,
    pub value: PropValue<'a>,
    pub change: Change,
    pub may_be_ref: bool,
}

/// How often a value can be another one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Change {
    Never,
    PerInstance,
    PerRender,
}

#[derive(Clone, Copy)]
pub enum PropValue<'a> {
    /// A string literal, and its text.
    Text(Span, &'a str),
    Boolean(bool),
    /// Any other expression.
    Expression(Span, Shape<'a>),
    /// The variable that the prop's name implies, as `user-name` does `userName`.
    Variable(Read<'a>),
    /// `class = { active: test }`
    OneClass {
        class: &'a str,
        test: Span,
    },
    /// `onSubmit.prevent` with no handler.
    NoHandler,
    /// The listener of a model, which writes to the node's value or else to this variable.
    ModelListener {
        variable: Option<Read<'a>>,
        target: ModelTarget,
    },
    /// The modifiers of a component's model.
    ModelModifiers,
}

/// What a model can do with its target if that turns out to be no ref.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ModelTarget {
    /// Assign to it: it is a member, or a variable that lasts.
    Assignable,
    /// Assign to it, in vain: it is a parameter, or a variable of one render.
    Temporary,
    /// Nothing.
    Constant,
}

/// What the form of an expression tells about its value.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shape<'a> {
    Unknown,
    String,
    Object,
    /// For `class`: a `css { }` block whose atoms may meet others there.
    Atoms,
    /// For `class`: any other value that may hold atoms.
    Classes,
    /// A function that is written in its place, and reads variables of one render. In a loop, these are listed
    /// if they all keep the value that they have there. With the same values, two such functions do the same.
    Function(Option<&'a [SymbolId]>),
}

pub struct Directive<'a> {
    pub kind: DirectiveKind<'a>,
    pub node: NamedProp<'a>,
    pub value: Option<Prop<'a>>,
    pub argument: Option<&'a str>,
}

#[derive(Clone, Copy)]
pub enum DirectiveKind<'a> {
    Show,
    Model(Control),
    /// `v-tip`, beside a variable `vTip`.
    Variable(Read<'a>),
    Registered(&'a str),
}

/// The kind of native control that a model is on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Control {
    Text,
    Checkbox,
    Radio,
    Select,
    /// Its `type` is known only when it renders.
    Dynamic,
}

pub enum Content<'a> {
    /// Of a native element.
    Children(Body<'a>),
    Slots {
        statements: Vec<SlotStatement<'a>>,
        /// They read nothing of one render, and nothing that is assigned to.
        is_stable: bool,
    },
}

/// A statement in a component's body. All but the slots run in the parent's render.
pub enum SlotStatement<'a> {
    Code(Span),
    Slot(Slot<'a>),
    /// `$slots = value`
    Spread {
        span: Span,
        value: &'a Expression<'a>,
    },
    /// An `if` or a block around more of these.
    Around(Span, Vec<SlotStatement<'a>>),
}

pub struct Slot<'a> {
    pub span: Span,
    pub name: &'a str,
    /// The statement is a label or an arrow, not one of the default slot's children.
    pub is_declared: bool,
    pub parameters: Option<Span>,
    pub body: Body<'a>,
    pub state: SlotState,
    /// One of several parts of the default slot.
    pub is_part: bool,
}

/// Where the state of a slot's body lives.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SlotState {
    None,
    /// With the component that calls the slot, which so sees the children themselves.
    InCaller {
        /// All of it is computed.
        is_derived: bool,
    },
    /// In a component around the children. A slot with parameters is often called for each item of a list, and only
    /// so does its state follow the caller's keys.
    InOwnComponent,
}

impl<'a> Element<'a> {
    pub fn named_props(&self) -> impl Iterator<Item = &Prop<'a>> {
        self.props
            .iter()
            .filter_map(|entry| if let PropEntry::Named(prop) = entry { Some(prop) } else { None })
    }

    /// Whether a spread or a computed name could bring any prop.
    pub fn has_unknown_props(&self) -> bool {
        self.props.iter().any(|entry| !matches!(entry, PropEntry::Named(_)))
    }
}
