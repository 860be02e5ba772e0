//! Views, files that are components, and exported elements.

use std::borrow::Cow;

use oxc::span::Span;
use rustc_hash::FxHashMap;

use super::{Body, ListFlag, Spelling};

pub struct Component<'a> {
    pub name: Cow<'a, str>,
    pub at: u32,
    pub form: Form,
    /// The number of components around it.
    pub depth: u32,
    /// The component whose setup makes it.
    pub parent: Option<usize>,
    /// What the user calls the props object.
    pub props_name: Option<&'a str>,
    /// The rest of a destructured parameter, and the names before it.
    pub rest: Option<(&'a str, Vec<Cow<'a, str>>)>,
    pub views: Vec<usize>,
    pub setup: Vec<Span>,
    pub body: Body<'a>,
    pub root_flag: ListFlag,
    pub contract: Contract<'a>,
    pub needs: Needs,
    pub hot: Option<HotView<'a>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Declaration,
    NamedExport,
    DefaultExport,
    Expression,
}

/// What setup has to provide.
#[derive(Clone, Copy, Default)]
pub struct Needs {
    pub instance: bool,
    pub context: bool,
    pub state: bool,
    pub all_props: bool,
    pub spread_props: bool,
    pub awaits: bool,
}

#[derive(Default)]
pub struct Contract<'a> {
    pub props: Vec<PropDeclaration<'a>>,
    /// The place of each name in `props`.
    places: FxHashMap<Cow<'a, str>, usize>,
    /// Models, and props that are declared one by one. A parameter's rest leaves them out.
    pub separate: Vec<Cow<'a, str>>,
    /// Arrays and objects that declare more props at run time.
    pub prop_sources: Vec<Span>,
    /// The objects of `withDefaults`.
    pub defaults: Vec<Span>,
    pub patterns: Vec<NestedPattern<'a>>,
    pub emits: Vec<Cow<'a, str>>,
    pub emit_sources: Vec<Span>,
    /// The properties of `defineOptions`.
    pub options: Vec<(Cow<'a, str>, Span)>,
    pub no_fallthrough: bool,
    pub scope_id: Option<String>,
    pub slotted: bool,
    pub css_variables: Vec<(String, Span)>,
}

#[derive(Default)]
pub struct PropDeclaration<'a> {
    pub name: Cow<'a, str>,
    /// A type or a macro declares it, not just a read.
    pub explicit: bool,
    pub types: Vec<&'static str>,
    /// The type has more members than `types` lists.
    pub open_type: bool,
    pub required: bool,
    pub default: Option<PropDefault>,
    pub validator: Option<Span>,
    /// Vue's prop options: properties of an object literal, or with `true` an expression to spread.
    pub options: Vec<(Span, bool)>,
}

#[derive(Clone, Copy)]
pub enum PropDefault {
    Literal(Span),
    /// As Vue takes it: a value or a factory.
    Option(Span),
    /// An expression to evaluate for each instance.
    Expression(Span),
}

/// The `{ id }` of `view A({ item: { id } })`.
pub struct NestedPattern<'a> {
    pub prop: Cow<'a, str>,
    pub pattern: Span,
    pub names: Vec<&'a str>,
}

/// What stands in the place of a macro call.
pub enum Macro<'a> {
    Props,
    /// The declarator of destructured props, with its rest.
    Destructured(Option<(&'a str, Vec<Cow<'a, str>>)>),
    PropsRefs,
    PropRef(Cow<'a, str>),
    Emit,
    Model(Cow<'a, str>, Vec<(Span, bool)>),
    Models(Vec<Cow<'a, str>>),
    Slots(Option<Span>),
    Expose(Option<Span>),
    /// The CSS module of the `defineStyle` with this index.
    StyleModule(usize),
    Nothing,
}

/// See `ViewVersion` in npm/runtime/hot.ts.
#[derive(Default)]
pub struct HotView<'a> {
    pub id: String,
    /// The variables that its body can reach, with `true` for those that it can assign to.
    pub context: Vec<(&'a str, bool)>,
    pub imports: Vec<Spelling<'a>>,
    pub shared: bool,
}

impl<'a> Contract<'a> {
    /// The declaration of a prop, made on first mention.
    pub fn prop(&mut self, name: Cow<'a, str>) -> &mut PropDeclaration<'a> {
        let index = *self.places.entry(name).or_insert_with_key(|name| {
            self.props.push(PropDeclaration { name: name.clone(), ..Default::default() });
            self.props.len() - 1
        });
        &mut self.props[index]
    }
}
