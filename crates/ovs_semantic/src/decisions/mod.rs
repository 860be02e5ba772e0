//! The results of analysis. Every span is one of the [`Tree`]'s.

mod body;
mod component;
mod contract;
mod css;
mod element;
mod name;
mod state;
mod style;
mod symbol;

pub use body::*;
pub use component::*;
pub use contract::*;
pub use css::*;
pub use element::*;
pub use name::*;
pub use state::*;
pub use style::*;
pub use symbol::*;

use ovs_syntax::Tree;
use ovs_syntax::names::Macro;
use oxc::ast::ast::{CallExpression, Expression, Statement};
use oxc::semantic::{NodeId, SymbolId};
use oxc::span::Span;
use rustc_hash::FxHashSet;

pub struct Decisions<'a> {
    pub symbols: Symbols<'a>,
    /// Every use of a variable by code that runs, in the order of the walk.
    pub uses: Vec<Use>,
    /// The names that are more than a local variable or a global.
    pub reads: Vec<NameRead<'a>>,
    pub operands: Vec<Operand>,
    pub dollar_names: Vec<DollarName<'a>>,
    pub free_names: Vec<FreeName<'a>>,

    /// By [`ElementId`].
    pub elements: Vec<Element<'a>>,
    /// Names such as `router-link`, which end in that of an element, each with the component that may be meant.
    pub hyphenated_tags: Vec<(Span, Option<String>)>,
    /// The expression statements of bodies that are children.
    pub shown_statements: Vec<Span>,
    pub shown_calls: Vec<ShownCall<'a>>,
    /// The calls of a capitalised name that are no elements, and that no body shows.
    pub capitalised_calls: Vec<&'a CallExpression<'a>>,
    children: ByNode<Child<'a>>,
    loops: ByNode<Loop>,
    pub state_calls: Vec<StateCall<'a>>,
    /// The statements of bodies, loops aside, whose state calls may provide for what the statement shows.
    pub providing_statements: FxHashSet<Span>,
    pub repeated_calls: Vec<RepeatedCall<'a>>,

    /// By [`ComponentId`]. One that another's code declares comes after that one.
    pub components: Vec<Component<'a>>,
    /// Present if the file itself is a component.
    pub file: Option<FileComponent<'a>>,
    /// The lists of statements, outside any setup, that declare views.
    pub view_lists: Vec<ViewList>,
    /// The declarators of a component that share a statement, with its keyword. Each has its own place.
    pub split_declarators: Vec<(Span, &'static str)>,
    pub setup_awaits: Vec<SetupAwait>,
    pub setup_async_loops: Vec<SetupAsyncLoop>,
    /// The statements of setups that are calls, other than state calls.
    pub setup_calls: Vec<Span>,

    pub macros: Vec<MacroUse<'a>>,
    /// Calls with a macro's name at the top of a file that has no OVS, where they are ordinary.
    pub ordinary_macro_calls: Vec<(Span, Macro)>,
    /// If there are any, the macros that the file imports from Vue are ordinary calls.
    pub imported_macro_mistakes: Vec<ovs_syntax::Problem>,
    /// The callees of the macros inside `withDefaults` and after `prop:`.
    pub inner_macros: Vec<(Span, Macro)>,
    pub ignored_arguments: Vec<IgnoredArgument>,
    pub prop_labels: Vec<PropLabel>,
    pub styles: Vec<Style<'a>>,
    /// Each `props.onSomething`.
    pub listener_reads: Vec<Span>,
    /// Each `props.name` that is assigned to.
    pub prop_writes: Vec<(Span, &'a str)>,
    pub prop_copies: Vec<PropCopy<'a>>,
    pub absence_tests: Vec<AbsenceTest<'a>>,
    pub missing_types: Vec<MissingType>,

    /// The values inside a `class`, a `style` or a condition of `css { }` that may be refs.
    pub unwrapped: Vec<Unwrapped<'a>>,
    /// The refs of setup that a `ref = 'name'` binds: the initialiser, and the name.
    pub named_refs: Vec<(Span, &'a str)>,
    /// The variables that are the whole target of a model, each with the place of its name.
    pub model_variables: Vec<(Span, SymbolId)>,

    pub css_blocks: Vec<CssValue<'a>>,
    /// The literal entries whose value cannot fit their property.
    pub css_warnings: Vec<(Span, cssts::Problem)>,
    /// Where a `css { }` names a constant whose atoms or text it copies. No code reads it, so this is no use.
    pub copied_constants: Vec<(u32, SymbolId)>,
    /// Each `{` that opens a plain block where an element's body is likely meant.
    pub doubtful_braces: Vec<u32>,
}

impl<'a> Decisions<'a> {
    pub(crate) fn new(tree: &'a Tree<'a>) -> Self {
        Self {
            symbols: Symbols::empty(tree),
            uses: Vec::with_capacity(tree.scoping.references_len()),
            reads: Vec::with_capacity(tree.scoping.references_len() / 2),
            operands: Vec::new(),
            dollar_names: Vec::new(),
            free_names: Vec::new(),
            elements: Vec::with_capacity(tree.node_count / 16),
            shown_statements: Vec::with_capacity(tree.node_count / 16),
            hyphenated_tags: Vec::new(),
            shown_calls: Vec::new(),
            capitalised_calls: Vec::new(),
            children: ByNode::new(tree.node_count / 8),
            loops: ByNode::new(0),
            state_calls: Vec::new(),
            providing_statements: FxHashSet::default(),
            repeated_calls: Vec::new(),
            components: Vec::new(),
            file: None,
            view_lists: Vec::new(),
            split_declarators: Vec::new(),
            setup_awaits: Vec::new(),
            setup_async_loops: Vec::new(),
            setup_calls: Vec::new(),
            macros: Vec::new(),
            ordinary_macro_calls: Vec::new(),
            imported_macro_mistakes: Vec::new(),
            inner_macros: Vec::new(),
            ignored_arguments: Vec::new(),
            prop_labels: Vec::new(),
            styles: Vec::new(),
            listener_reads: Vec::new(),
            prop_writes: Vec::new(),
            prop_copies: Vec::new(),
            absence_tests: Vec::new(),
            missing_types: Vec::new(),
            unwrapped: Vec::new(),
            named_refs: Vec::new(),
            model_variables: Vec::new(),
            css_blocks: Vec::new(),
            css_warnings: Vec::new(),
            copied_constants: Vec::new(),
            doubtful_braces: Vec::new(),
        }
    }

    /// What the expression is as a child, if a body shows it.
    #[inline]
    pub fn child(&self, expression: &Expression) -> Option<Child<'a>> {
        self.children.get(expression.node_id())
    }

    /// For a loop statement of a body, without its labels.
    pub fn loop_of(&self, statement: &Statement) -> Option<Loop> {
        self.loops.get(statement.node_id())
    }

    pub(crate) fn set_child(&mut self, expression: &Expression, child: Child<'a>) {
        self.children.set(expression.node_id(), child);
    }

    pub(crate) fn set_loop(&mut self, statement: &Statement, it: Loop) {
        self.loops.set(statement.node_id(), it);
    }
}

/// A value for some of the tree's nodes.
struct ByNode<T> {
    /// By node: the index of its value.
    indexes: Vec<u32>,
    values: Vec<T>,
}

impl<T: Copy> ByNode<T> {
    fn new(capacity: usize) -> Self {
        Self { indexes: Vec::new(), values: Vec::with_capacity(capacity) }
    }

    #[inline]
    fn get(&self, node: NodeId) -> Option<T> {
        self.values.get(*self.indexes.get(node.index())? as usize).copied()
    }

    fn set(&mut self, node: NodeId, value: T) {
        if node.index() >= self.indexes.len() {
            self.indexes.resize((node.index() + 1).next_power_of_two().max(1024), u32::MAX);
        }
        self.indexes[node.index()] = self.values.len() as u32;
        self.values.push(value);
    }
}
