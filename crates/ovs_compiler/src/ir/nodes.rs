//! Bodies and elements, which hold each other.

pub use ovs_semantic::decisions::SlotState;
pub use ovs_syntax::names::BuiltIn;
use oxc::span::Span;

use super::prop::{Directive, Prop, PropPart, UserKey};

#[derive(Debug, Default)]
pub struct Body<'a> {
    pub statements: Vec<Statement<'a>>,
    /// A `var` stands in its control flow, so none of its statements can move into a function.
    pub has_nested_var: bool,
}

#[derive(Debug)]
pub enum Statement<'a> {
    /// It shows nothing, and does not jump.
    Code(Span),
    Show(Span, Child<'a>),
    Return(Span, Option<Child<'a>>),
    Jump(Span, Jump),
    If {
        span: Span,
        test: Span,
        yes: Vec<Statement<'a>>,
        no: Vec<Statement<'a>>,
    },
    /// Any other that holds statements. Each list is one `case`, or one block.
    Compound(Span, Compound, Vec<Vec<Statement<'a>>>),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Jump {
    Break,
    /// `continue`, `throw`, or `break` with a label.
    Leave,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Compound {
    Block,
    Switch,
    Try,
    Labelled,
    /// A loop that shows nothing, and may return.
    Loop,
    /// Around one statement, whose state calls provide for what it shows and for nothing else.
    Provider,
}

#[derive(Debug)]
pub enum Child<'a> {
    Nothing,
    Element(Box<Element<'a>>),
    Text(Text<'a>),
    /// A value of unknown type.
    Value(Span),
    /// The same at the top of a slot, where the empty string is content and so keeps the fallback away.
    SlotValue(Span),
    Choice(Span, Box<Child<'a>>, Box<Child<'a>>),
    /// `test && child`, where a falsy test may be 0.
    And(Span, Box<Child<'a>>),
    Map(Box<Map<'a>>),
    Loop(Box<Loop<'a>>),
}

/// Sure to be a string or a number.
#[derive(Debug, Clone, Copy)]
pub struct Text<'a> {
    pub span: Span,
    pub literal: Option<&'a str>,
    pub is_number: bool,
}

/// `list.map((item, index) => child)`
#[derive(Debug)]
pub struct Map<'a> {
    pub call: Span,
    pub parameters: Span,
    pub item: Option<Span>,
    pub index: Option<&'a str>,
    /// The callback's expression.
    pub result: Span,
    pub child: Child<'a>,
    pub depth: u32,
}

#[derive(Debug)]
pub struct Loop<'a> {
    /// With its labels.
    pub span: Span,
    pub body: Span,
    pub statements: Vec<Statement<'a>>,
    /// The pattern and the source, if it is a `for…of` that declares its variable.
    pub for_of: Option<(Span, Span)>,
    /// Names its counter.
    pub depth: u32,
    /// A state call reads its counter.
    pub counts_turns: bool,
    /// That is so, and a spread or a helper may yet bring a key.
    pub may_hide_key: bool,
    /// Its state calls provide for what their turn shows.
    pub provides: bool,
    /// It returns, or jumps to a label outside.
    pub escapes: bool,
}

#[derive(Debug)]
pub struct Element<'a> {
    /// The tag as it was written.
    pub name: &'a str,
    pub at: u32,
    pub tag: Tag,
    pub tag_may_change: bool,
    pub key: Option<Box<UserKey<'a>>>,
    pub props: Vec<PropPart<'a>>,
    /// The props go through `mergeProps`: there is a spread, a computed name, or a name twice.
    pub merges_props: bool,
    pub directives: Vec<Directive<'a>>,
    pub content: Content<'a>,
    /// The props read the body's variables.
    pub props_last: bool,
    /// It has state or is live, so it renders by itself, later than the code around it.
    pub own_render: Option<OwnRender<'a>>,
    /// It needs a rendering component, and may be built outside a render.
    pub needs_instance: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Tag {
    Native,
    Expression(Span),
    /// A name that is sure to be a component.
    Component(Span),
    BuiltIn(BuiltIn),
    Registered,
}

#[derive(Debug)]
pub struct OwnRender<'a> {
    /// Variables that may change before it renders.
    pub snapshots: Vec<&'a str>,
    /// If present, it need not render with the code around it while these variables keep their values.
    pub inputs: Option<Vec<&'a str>>,
    /// It has state, and a spread may bring a key.
    pub may_hide_key: bool,
}

#[derive(Debug)]
pub enum Content<'a> {
    Children(Body<'a>),
    Slots {
        statements: Vec<SlotStatement<'a>>,
        /// They read nothing of one render.
        is_stable: bool,
    },
}

/// A statement in a component's body. All but the slots run in the parent's render.
#[derive(Debug)]
pub enum SlotStatement<'a> {
    Code(Span),
    Slot(Slot<'a>),
    /// The statement `$slots = value`, and the value.
    Spread(Span, Span),
    /// An `if` or a block around more of these.
    Around(Span, Vec<SlotStatement<'a>>),
}

#[derive(Debug)]
pub struct Slot<'a> {
    pub span: Span,
    pub name: &'a str,
    pub parameters: Option<Span>,
    pub body: Body<'a>,
    pub state: SlotState,
    /// One of several parts of the default slot.
    pub is_part: bool,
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
        self.merges_props && self.props.iter().any(|part| !matches!(part, PropPart::Named(_)))
    }

    /// Whether HTML reads its content as text, whatever it looks like.
    pub fn holds_raw_text(&self) -> bool {
        self.is_native() && matches!(self.name, "textarea" | "title" | "style" | "script")
    }
}
