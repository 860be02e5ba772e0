//! The plan of vnodes: the IR's bodies and elements as lists of children, with their keys and hints.

use std::ops::Deref;

use oxc::span::Span;

use crate::ir::{self, Change, Compound, Jump, Prop, Text};

/// A component's render function.
pub struct Render<'a> {
    pub body: Body<'a>,
    pub root_flag: ListFlag,
    /// The same body with HTML in it, for a render to a string.
    pub server_body: Option<Body<'a>>,
}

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
    Compound(Span, Compound, Vec<Vec<Item<'a>>>),
}

pub struct If<'a> {
    pub span: Span,
    pub test: Span,
    pub yes: Vec<Item<'a>>,
    pub no: Vec<Item<'a>>,
}

/// An expression that gives exactly one vnode.
pub struct Child<'a> {
    pub kind: ChildKind<'a>,
    pub key: Key<'a>,
    /// See [`ir::Child::SlotValue`].
    pub is_slot_value: bool,
}

pub enum ChildKind<'a> {
    Nothing,
    Element(Box<Element<'a>>),
    /// Strings to join. `cached` is set by the optimiser.
    Text {
        parts: Vec<Text<'a>>,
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
    /// A loop that skips its unchanged items.
    Memo(Box<Child<'a>>),
    /// One of those, and its number among the loop's.
    MemoItem(Box<Child<'a>>, u32),
}

/// The patch flag of a fragment. The optimiser sets it.
pub type ListFlag = Option<i32>;

pub struct Map<'a> {
    pub ir: &'a ir::Map<'a>,
    pub child: Child<'a>,
    /// A key needs the index, for which the callback has no parameter.
    pub adds_index: bool,
    pub flag: ListFlag,
}

pub struct Loop<'a> {
    pub ir: &'a ir::Loop<'a>,
    pub items: Vec<Item<'a>>,
    pub has_counter: bool,
    /// A turn may show several children.
    pub turn_is_fragment: bool,
    pub flag: ListFlag,
    pub turn_flag: ListFlag,
}

/// A `for…of` whose turn is some code and then one child, and so can be a callback.
pub struct SimpleLoop<'r, 'a> {
    pub pattern: Span,
    pub source: Span,
    pub code: &'r [Item<'a>],
    pub child: &'r Child<'a>,
}

pub struct Element<'a> {
    pub ir: &'a ir::Element<'a>,
    pub content: Content<'a>,
    pub hints: Hints,
}

/// What the optimiser allows. The default is a plain vnode.
#[derive(Clone, Copy, Default)]
pub struct Hints {
    pub flag: i32,
    pub is_block: bool,
    /// Its children are values, and the flag holds for as long as they turn out to be text.
    pub expects_text: bool,
    /// Nothing in it can change, so an instance builds it once.
    pub cached: bool,
    /// Props that do not change may be built once.
    pub reuse_props: bool,
    pub stable_slots: bool,
    /// It renders by itself, and may skip a render while its inputs stay the same.
    pub compares_inputs: bool,
    /// On a server: its children are written as HTML.
    pub children_as_html: bool,
    /// On a server: it is a render's single root, and is HTML itself unless Vue has something to add to it.
    pub is_html_root: bool,
}

pub enum Content<'a> {
    Body(Body<'a>),
    Slots { items: Vec<SlotItem<'a>>, stable: bool },
}

/// See [`ir::SlotStatement`].
pub enum SlotItem<'a> {
    Code(Span),
    Slot(Slot<'a>),
    Spread(Span, Span),
    Around(Span, Vec<SlotItem<'a>>),
}

pub struct Slot<'a> {
    pub ir: &'a ir::Slot<'a>,
    pub body: Body<'a>,
    /// On a server: a second form, which is written as HTML.
    pub html_body: Option<Body<'a>>,
}

/// These only add to their nodes in the IR, whose fields they pass through.
macro_rules! extends_ir {
    ($($node:ident),*) => {$(
        impl<'a> Deref for $node<'a> {
            type Target = ir::$node<'a>;

            fn deref(&self) -> &Self::Target {
                self.ir
            }
        }
    )*};
}
extends_ir!(Element, Loop, Map, Slot);

/// What tells a child from the others that could stand in its place. A *site* is a place in the source that
/// can put a child into a list; sites are numbered within their list.
#[derive(Clone, Copy, Default)]
pub struct Key<'a> {
    pub mode: KeyMode,
    pub site: u32,
    /// The key must differ from those of every other file as well.
    pub global: bool,
    pub turn: Option<Turn<'a>>,
    /// The child's own key is that of the whole turn, in the loop at this depth.
    pub identifies_turn: Option<u32>,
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
        Self { kind, key: Key::default(), is_slot_value: false }
    }

    /// The key that its own vnode gets from the compiler.
    pub fn site_key(&self) -> Option<&Key<'a>> {
        (self.key.mode == KeyMode::Site).then_some(&self.key)
    }

    pub fn is_constant_text(&self) -> bool {
        matches!(&self.kind, ChildKind::Text { parts, .. } if parts.iter().all(Text::is_constant))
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
            | Self::Compound(span, ..) => *span,
            Self::If(it) => it.span,
        }
    }

    /// The items directly inside this one, in source order.
    pub fn inner(&self) -> impl Iterator<Item = &Self> {
        let (yes, no, lists): (&[Self], &[Self], &[Vec<Self>]) = match self {
            Self::If(it) => (&it.yes, &it.no, &[]),
            Self::Compound(_, _, lists) => (&[], &[], lists),
            _ => (&[], &[], &[]),
        };
        yes.iter().chain(no).chain(lists.iter().flatten())
    }

    /// Like [`Child::sites`], for all that the statement pushes to its list.
    pub fn sites<'r>(&'r mut self, conditional: bool, visit: &mut impl FnMut(&'r mut Child<'a>, bool)) {
        match self {
            Self::Show(_, child) | Self::Return(_, Some(child)) => child.sites(conditional, visit),
            Self::If(it) => it.yes.iter_mut().chain(&mut it.no).for_each(|item| item.sites(true, visit)),
            Self::Compound(_, _, lists) => {
                lists.iter_mut().flatten().for_each(|item| item.sites(true, visit))
            }
            _ => {}
        }
    }
}

impl<'a> Loop<'a> {
    pub fn simple(&self) -> Option<SimpleLoop<'_, 'a>> {
        let (pattern, source) = self.for_of?;
        let [code @ .., Item::Show(_, child)] = self.items.as_slice() else { return None };
        let is_simple = !self.has_counter
            && !self.provides
            && !matches!(&child.kind, ChildKind::Loop(inner) if inner.escapes)
            && code.iter().all(|item| matches!(item, Item::Code(_)));
        is_simple.then_some(SimpleLoop { pattern, source, code, child })
    }
}

impl Default for Body<'_> {
    fn default() -> Self {
        Self::Listed { code: Vec::new(), children: Vec::new() }
    }
}

impl<'a> Body<'a> {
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

impl<'a> Element<'a> {
    /// The props that Vue must compare. A native element has flags for `class` and `style`.
    pub fn dynamic_props(&self) -> impl Iterator<Item = &Prop<'a>> {
        self.named_props().filter(|prop| {
            prop.change == Change::PerRender
                && prop.name != "ref"
                && !(self.is_native() && matches!(prop.name, "class" | "style"))
        })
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
