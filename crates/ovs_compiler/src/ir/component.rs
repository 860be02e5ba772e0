//! Views, files that are components, and exported elements.

pub use ovs_semantic::decisions::DefaultKind;
pub use ovs_syntax::nodes::Export;
use oxc::span::Span;

use super::name::Name;
use super::nodes::Body;

#[derive(Debug)]
pub struct Component<'a> {
    pub id: usize,
    pub name: &'a str,
    pub at: u32,
    /// How a view is declared. `None` for a component that is an expression.
    pub declaration: Option<Export>,
    /// The number of components around it.
    pub depth: u32,
    /// The component whose setup makes it.
    pub parent: Option<usize>,
    /// What the user calls the props object.
    pub props_name: Option<&'a str>,
    /// Of a destructured parameter.
    pub rest: Option<Rest<'a>>,
    pub patterns: Vec<NestedPattern<'a>>,
    pub views: Vec<usize>,
    pub setup: Vec<Span>,
    pub body: Body<'a>,
    pub options: ComponentOptions<'a>,
    pub styling: Styling<'a>,
    pub needs: Needs,
    /// It may hand on slots of its own, which can change with no trace in what a slot reads.
    pub forwards_slots: bool,
    pub hot: Option<HotView<'a>>,
}

/// What setup has to provide.
#[derive(Debug, Clone, Copy, Default)]
pub struct Needs {
    pub instance: bool,
    /// The second parameter of `setup`.
    pub context: bool,
    pub state: bool,
    pub all_props: bool,
    pub spread_props: bool,
    pub awaits: bool,
}

/// A variable with all the props but some.
#[derive(Debug)]
pub struct Rest<'a> {
    pub name: &'a str,
    pub omitted: Vec<&'a str>,
}

/// The `{ id }` of `view A({ item: { id } })`.
#[derive(Debug)]
pub struct NestedPattern<'a> {
    pub prop: &'a str,
    pub pattern: Span,
    pub names: Vec<&'a str>,
}

#[derive(Debug)]
pub struct ComponentOptions<'a> {
    pub props: Vec<PropDeclaration<'a>>,
    /// Arrays and objects that declare more props at run time.
    pub prop_sources: Vec<Span>,
    /// The objects of `withDefaults`.
    pub defaults: Vec<Span>,
    pub emits: Vec<&'a str>,
    pub emit_sources: Vec<Span>,
    /// The properties of `defineOptions`.
    pub others: Vec<(&'a str, Span)>,
    pub inherits_attrs: bool,
}

#[derive(Debug)]
pub struct PropDeclaration<'a> {
    pub name: &'a str,
    pub types: Vec<&'static str>,
    /// Its type allows more than `types` lists.
    pub has_unknown_type: bool,
    pub is_required: bool,
    pub default: Option<(DefaultKind, Span)>,
    /// Without this, Vue makes `false` of an absent Boolean.
    pub defaults_to_undefined: bool,
    pub validator: Option<Span>,
    /// Vue's prop options.
    pub options: Vec<Property>,
}

/// Part of an object literal.
#[derive(Debug, Clone, Copy)]
pub enum Property {
    Written(Span),
    SpreadOf(Span),
    /// A spread of the prop options that this value stands for: options, or a type.
    OptionsOrType(Span),
    /// The same, where any other value is the default.
    OptionsOrDefault(Span),
}

/// What its `defineStyle` calls ask of it.
#[derive(Debug, Default)]
pub struct Styling<'a> {
    pub scope_id: Option<String>,
    /// Its rules reach the content of its slots.
    pub is_slotted: bool,
    /// Its root may have atoms, which give way to those of a caller.
    pub root_has_atoms: bool,
    /// In a custom element: the indices of the blocks that go into the shadow root with it.
    pub shadow_styles: Vec<usize>,
    pub css_variables: Vec<(String, Vec<CssPart<'a>>)>,
}

/// A part of a CSS variable's value.
#[derive(Debug)]
pub enum CssPart<'a> {
    Text(&'a str),
    Code(Span),
    /// Its value goes into a string or a `url()`, and must not end that.
    QuotedCode(Span),
    /// A name, and the members that are read from it.
    Path(Name<'a>, Vec<&'a str>),
}

/// What stands in the place of a macro call.
#[derive(Debug)]
pub enum MacroValue<'a> {
    Props,
    /// The declarator of destructured props.
    Destructured(Option<Rest<'a>>),
    PropsRefs,
    PropRef(&'a str),
    Emit,
    /// With its `get` and `set`.
    Model(&'a str, Vec<Property>),
    Models(Vec<(&'a str, Vec<Property>)>),
    /// With the fallbacks.
    Slots(Option<Span>),
    Expose(Option<Span>),
    /// The CSS module of the style with this index.
    StyleModule(usize),
    Nothing,
}

/// See `ViewVersion` in the runtime.
#[derive(Debug, Default)]
pub struct HotView<'a> {
    pub id: String,
    /// The variables that its body can reach.
    pub variables: Vec<HotVariable<'a>>,
    /// The imports that its setup uses.
    pub imports: Vec<HotImport<'a>>,
    /// Its setup uses module-level code.
    pub uses_module: bool,
    /// The same two for the state calls of its body, which also run once.
    pub state_imports: Vec<HotImport<'a>>,
    pub state_uses_module: bool,
}

#[derive(Debug, Clone, Copy)]
pub struct HotImport<'a> {
    pub name: &'a str,
    /// The file does not declare it. A later plugin may import it, or it may not exist at all.
    pub is_free: bool,
}

#[derive(Debug, Clone, Copy)]
pub struct HotVariable<'a> {
    pub name: &'a str,
    pub is_assignable: bool,
}
