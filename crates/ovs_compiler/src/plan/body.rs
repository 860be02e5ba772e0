//! Bodies: statements, and the children that they show.

use oxc::span::Span;

use super::Element;

pub enum Body<'a> {
    /// Some code, then a fixed number of children: an array literal.
    Listed { code: Vec<Span>, children: Vec<Child<'a>> },
    /// Statements that push to a list.
    Pushed {
        items: Vec<Item<'a>>,
        /// Each item is code or shows exactly one child, so the list has the same length in every render.
        fixed: bool,
        single: bool,
        returns: bool,
    },
}

/// A statement of a body.
pub enum Item<'a> {
    Code(Span),
    Show(Span, Child<'a>),
    Return(Span, Option<Child<'a>>),
    Jump(Span, Jump),
    If(Box<If<'a>>),
    /// Any other statement that holds items. Each list is one `case`, or one block.
    Flow(Span, Flow, Vec<Vec<Item<'a>>>),
}

pub struct If<'a> {
    pub span: Span,
    pub test: Span,
    pub yes: Vec<Item<'a>>,
    pub no: Vec<Item<'a>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Jump {
    Break,
    /// `continue`, `throw`, or `break` with a label.
    Leave,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Flow {
    Block,
    Switch,
    Try,
    Labelled,
    /// A loop that shows nothing, and may return.
    Loop,
}

/// An expression that gives exactly one vnode.
pub struct Child<'a> {
    pub kind: ChildKind<'a>,
    pub key: Key<'a>,
}

pub enum ChildKind<'a> {
    Nothing,
    Element(Box<Element<'a>>),
    /// Strings to join. `cached` is set by the optimiser.
    Text {
        parts: Vec<TextPart<'a>>,
        cached: bool,
    },
    /// A value of unknown type.
    Value(Span),
    Choice(Span, Box<Child<'a>>, Box<Child<'a>>),
    /// `test && child`, where a falsy test may be 0.
    And(Span, Box<Child<'a>>),
    Group(Vec<Child<'a>>, ListFlag),
    Map(Box<Map<'a>>),
    Loop(Box<Loop<'a>>),
    /// One statement, run in a function of its own, that shows one child at most.
    Only(Box<Item<'a>>),
    /// The same for any number.
    Many(Box<Item<'a>>, ListFlag),
    /// Static siblings, as HTML.
    Html(Vec<Child<'a>>),
}

/// The patch flag of a fragment. The optimiser sets it.
pub type ListFlag = Option<i32>;

#[derive(Clone, Copy)]
pub struct TextPart<'a> {
    pub span: Span,
    pub literal: Option<&'a str>,
    pub is_number: bool,
}

pub struct Map<'a> {
    pub call: Span,
    pub parameters: Span,
    /// The callback's expression.
    pub result: Span,
    /// The first parameter, where the index has to be added after it, and the depth that names it.
    pub added_index: Option<(Option<Span>, u32)>,
    pub index: Option<&'a str>,
    pub child: Child<'a>,
    pub depth: u32,
    pub flag: ListFlag,
}

pub struct Loop<'a> {
    /// With its labels.
    pub span: Span,
    pub body: Span,
    pub items: Vec<Item<'a>>,
    /// The pattern and the source, if it is a `for…of` that declares its variable.
    pub each: Option<(Span, Span)>,
    /// Names its list and its counter.
    pub depth: u32,
    pub counted: bool,
    /// A turn may show several children, so it is a fragment.
    pub nested_turns: bool,
    /// It returns, or jumps to a label outside.
    pub escapes: bool,
    pub flag: ListFlag,
    pub turn_flag: ListFlag,
}

/// What tells a child from the others that could stand in its place.
#[derive(Clone, Copy, Default)]
pub struct Key<'a> {
    pub mode: KeyMode,
    pub site: u32,
    /// The key must differ from those of every other file as well.
    pub global: bool,
    pub turn: Option<Turn<'a>>,
    /// The child's own key is that of the whole turn, in the loop at this depth.
    pub leads: Option<u32>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum KeyMode {
    /// No key but the user's.
    #[default]
    Own,
    Site,
    /// The user's key, joined with the site.
    Joined,
    /// The same on a fragment around the child, which keeps its key.
    Wrapped,
}

#[derive(Clone, Copy)]
pub enum Turn<'a> {
    Counter(u32),
    Named(&'a str),
}

impl<'a> Child<'a> {
    pub fn new(kind: ChildKind<'a>) -> Self {
        Self { kind, key: Key::default() }
    }

    /// The key that its own vnode gets from the compiler.
    pub fn site_key(&self) -> Option<&Key<'a>> {
        (self.key.mode == KeyMode::Site).then_some(&self.key)
    }

    /// Calls `visit` with each child that can end up in this one's place, and whether it is conditional.
    pub fn sites<'r>(&'r mut self, conditional: bool, visit: &mut impl FnMut(&'r mut Self, bool)) {
        if !matches!(self.kind, ChildKind::Choice(..) | ChildKind::And(..) | ChildKind::Only(_)) {
            return visit(self, conditional);
        }
        match &mut self.kind {
            ChildKind::Choice(_, yes, no) => {
                yes.sites(true, visit);
                no.sites(true, visit);
            }
            ChildKind::And(_, then) => then.sites(true, visit),
            ChildKind::Only(item) => item.sites(true, visit),
            _ => {}
        }
    }
}

impl<'a> Item<'a> {
    pub fn span(&self) -> Span {
        match self {
            Self::Code(span)
            | Self::Show(span, _)
            | Self::Return(span, _)
            | Self::Jump(span, _)
            | Self::Flow(span, ..) => *span,
            Self::If(it) => it.span,
        }
    }

    /// The items directly inside this one, in source order.
    pub fn inner(&self) -> impl Iterator<Item = &Self> {
        let (yes, no, lists): (&[Self], &[Self], &[Vec<Self>]) = match self {
            Self::If(it) => (&it.yes, &it.no, &[]),
            Self::Flow(_, _, lists) => (&[], &[], lists),
            _ => (&[], &[], &[]),
        };
        yes.iter().chain(no).chain(lists.iter().flatten())
    }

    /// Like [`Child::sites`], for all that the statement pushes to its list.
    pub fn sites<'r>(&'r mut self, conditional: bool, visit: &mut impl FnMut(&'r mut Child<'a>, bool)) {
        match self {
            Self::Show(_, child) | Self::Return(_, Some(child)) => child.sites(conditional, visit),
            Self::If(it) => it.yes.iter_mut().chain(&mut it.no).for_each(|item| item.sites(true, visit)),
            Self::Flow(_, _, lists) => lists.iter_mut().flatten().for_each(|item| item.sites(true, visit)),
            _ => {}
        }
    }
}

impl<'a> Body<'a> {
    pub fn empty() -> Self {
        Self::Listed { code: Vec::new(), children: Vec::new() }
    }

    pub fn sites<'r>(&'r mut self, visit: &mut impl FnMut(&'r mut Child<'a>, bool)) {
        match self {
            Self::Listed { children, .. } => children.iter_mut().for_each(|child| child.sites(false, visit)),
            Self::Pushed { items, fixed, .. } => items.iter_mut().for_each(|item| item.sites(!*fixed, visit)),
        }
    }

    /// Whether it shows one child at most.
    pub fn is_single(&self) -> bool {
        match self {
            Self::Listed { children, .. } => children.len() <= 1,
            Self::Pushed { single, .. } => *single,
        }
    }

    /// Its children, if they are all text or values, which may then join into one string.
    pub fn values(&self) -> Option<&[Child<'a>]> {
        let Self::Listed { children, .. } = self else { return None };
        let is_value = |child: &Child| matches!(child.kind, ChildKind::Text { .. } | ChildKind::Value(_));
        children.iter().all(is_value).then_some(children)
    }
}
