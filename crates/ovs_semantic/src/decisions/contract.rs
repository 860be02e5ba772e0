//! What a component declares: its props, events and options, and the macros that declare them.

use ovs_syntax::names::Macro;
use ovs_types::Unresolved;
use oxc::ast::ast::{BindingPattern, Expression, ObjectPropertyKind};
use oxc::span::Span;
use rustc_hash::FxHashMap;

use super::name::ComponentId;

#[derive(Default)]
pub struct Contract<'a> {
    /// In the order of first mention.
    pub props: Vec<DeclaredProp<'a>>,
    index_of_prop: FxHashMap<&'a str, usize>,
    /// Models, and props that are declared one by one. A parameter's rest leaves them out.
    pub separate_props: Vec<&'a str>,
    /// Arrays and objects that declare more props at run time.
    pub prop_sources: Vec<&'a Expression<'a>>,
    /// The objects of `withDefaults`.
    pub defaults: Vec<&'a Expression<'a>>,
    pub nested_patterns: Vec<NestedPattern<'a>>,
    pub emits: Vec<&'a str>,
    /// Arrays and objects that declare more events at run time.
    pub emit_sources: Vec<&'a Expression<'a>>,
    /// The properties of `defineOptions`.
    pub options: Vec<(&'a str, &'a ObjectPropertyKind<'a>)>,
    /// All the code above, which is evaluated outside setup.
    pub code: Vec<Span>,
    pub stops_fall_through: bool,
    /// `props` as a whole is spread, or goes to other code.
    pub hands_on_props: bool,
}

#[derive(Default)]
pub struct DeclaredProp<'a> {
    pub name: &'a str,
    /// A type or a macro declares it, not just a read.
    pub is_explicit: bool,
    /// The constructors that its values may have.
    pub types: Vec<&'static str>,
    /// Its type allows more than `types` lists.
    pub has_unknown_type: bool,
    /// Its type comes from another file, a namespace or a generic type, so a reader may not see it.
    pub has_indirect_type: bool,
    /// The part of its type that could not be worked out, and where to say so.
    pub missing_type: Option<Box<(u32, Unresolved)>>,
    /// It is a Boolean that stays `undefined` when it is absent.
    pub defaults_to_undefined: bool,
    pub is_required: bool,
    pub default: Option<(DefaultKind, &'a Expression<'a>)>,
    pub validator: Option<&'a Expression<'a>>,
    /// Vue's prop options.
    pub options: Vec<OptionSource<'a>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DefaultKind {
    Literal,
    /// As Vue takes it: a value or a factory.
    VueOption,
    /// An expression to evaluate for each instance.
    PerInstance,
}

#[derive(Clone, Copy)]
pub enum OptionSource<'a> {
    Property(&'a ObjectPropertyKind<'a>),
    /// All the properties of this value.
    Object(&'a Expression<'a>),
    /// Only the running code can tell which this is: `defineModel(String)`.
    OptionsOrType(&'a Expression<'a>),
    /// The same, where it may be the default too: `defineProp('size', START)`.
    OptionsOrDefault(&'a Expression<'a>),
}

/// The `{ id }` of `view A({ item: { id } })`.
pub struct NestedPattern<'a> {
    pub prop: &'a str,
    pub pattern: &'a BindingPattern<'a>,
}

/// The `...rest` of destructured props.
pub struct RestProps<'a> {
    pub name: &'a str,
    /// The props that the pattern names.
    pub omitted: Vec<&'a str>,
}

pub struct MacroUse<'a> {
    /// It is imported from Vue.
    pub is_imported: bool,
    pub name: Macro,
    pub callee: Span,
    /// The code that its result stands for.
    pub span: Span,
    pub component: Option<ComponentId>,
    pub result: MacroResult<'a>,
}

pub enum MacroResult<'a> {
    Nothing,
    Props,
    /// The span is the whole declarator, as each name in the pattern reads its prop directly.
    DestructuredProps(Option<RestProps<'a>>),
    PropsRefs,
    PropRef(&'a str),
    Emit,
    /// With its `get` and `set`.
    Model(&'a str, Vec<OptionSource<'a>>),
    Models(Vec<(&'a str, Vec<OptionSource<'a>>)>),
    Slots {
        fallbacks: Option<&'a Expression<'a>>,
    },
    Expose(Option<&'a Expression<'a>>),
    /// The class names of the style with this index.
    StyleModule(usize),
}

/// An argument that a macro has no use for.
pub struct IgnoredArgument {
    pub span: Span,
    pub name: Macro,
    pub why: WhyIgnored,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WhyIgnored {
    /// `defineEmits(['a'], ['b'])`
    Surplus,
    /// `defineProps(...all)`
    Spread,
    /// `defineModel('open', true)`
    NotOptions,
    /// `prop: size = defineProp('other')`
    NamedByLabel,
    /// `defineModels(options)`
    NamesUnknown,
    /// The `T` of `defineProps<T>(value)`.
    TypeBesideDeclaration,
    /// It reads a variable of setup, or awaits.
    NeedsSetup,
}

/// `prop: size = 10`
pub struct PropLabel {
    pub statement: Span,
    pub name: Span,
}

/// A variable of setup that gets a prop's value once.
pub struct PropCopy<'a> {
    /// Where the prop is read.
    pub at: u32,
    pub variable: &'a BindingPattern<'a>,
}

/// A part of a type whose members are not known.
pub struct MissingType {
    /// The whole type.
    pub span: Span,
    pub declares: Declares,
    pub cause: Unresolved,
}

#[derive(Debug, Clone, Copy)]
pub enum Declares {
    Props,
    /// Props, as the type of a view's parameter.
    Parameter,
    Events,
}

/// The `props.open` of `props.open ?? true`.
pub struct AbsenceTest<'a> {
    pub span: Span,
    pub component: ComponentId,
    pub prop: &'a str,
}

impl<'a> Contract<'a> {
    pub fn find(&self, name: &str) -> Option<&DeclaredProp<'a>> {
        self.index_of_prop.get(name).map(|index| &self.props[*index])
    }

    /// The declaration of a prop, made on first mention.
    pub(crate) fn prop(&mut self, name: &'a str) -> &mut DeclaredProp<'a> {
        let index = *self.index_of_prop.entry(name).or_insert_with(|| {
            self.props.push(DeclaredProp { name, ..Default::default() });
            self.props.len() - 1
        });
        &mut self.props[index]
    }
}
