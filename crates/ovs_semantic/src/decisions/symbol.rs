//! What is known about each variable.

use std::cell::OnceCell;
use std::ops::{Index, IndexMut};

use ovs_syntax::Tree;
use oxc::ast::ast::{Expression, Function, IdentifierReference};
use oxc::semantic::{SymbolFlags, SymbolId};

use super::name::{ComponentId, Provided, Section};

#[derive(Clone, Default)]
pub struct Symbol<'a> {
    pub holds: Holds<'a>,
    pub origin: Origin<'a>,
    /// For one at the top of a component: whether setup or the body declares it.
    pub section: Option<Section>,
    /// Code that runs reads it, not just types.
    pub is_used: bool,
    pub is_exported: bool,
    /// A parameter of the callback of a `.map` that a body shows.
    pub is_map_parameter: bool,
    /// A `const` that holds no writable ref, so nothing can give it another value.
    pub is_read_only: bool,
    /// A declaration outside any body makes it. A parameter gets its value anew from each call.
    pub outlives_render: bool,
    /// Kept, as oxc looks through every reference to tell.
    is_mutated: OnceCell<bool>,
}

/// What a variable holds, as far as its declaration tells.
#[derive(Clone, Default)]
pub enum Holds<'a> {
    #[default]
    Unknown,
    /// A view's parameter, through which other code can read every attribute.
    PropsParameter(ComponentId),
    /// The result of `defineProps`, which has the declared props alone.
    DeclaredProps(ComponentId),
    /// A destructured prop.
    Prop(ComponentId, Provided<'a>),
    Slots,
    /// A `const` with a function.
    Function,
    /// A `const` with a literal.
    Literal,
    /// A `const` with a block of atoms.
    Atoms(Vec<cssts::Atom>),
    /// An import, with the name that its module gives it, or `*`.
    Import {
        name: &'a str,
        from_vue: bool,
    },
    /// The object of `virtual:csstsAtom`.
    AtomModule,
    /// The default export of a `.vue` file.
    VueFile,
    ExportedElement,
}

/// The code that gives a variable its first value.
#[derive(Clone, Copy, Default)]
pub enum Origin<'a> {
    #[default]
    Unknown,
    /// `const name = value`
    Value(&'a Expression<'a>),
    /// `const { name } = value`
    PropertyOf(&'a Expression<'a>),
    Function(&'a Function<'a>),
}

pub struct Symbols<'a> {
    tree: &'a Tree<'a>,
    table: Vec<Symbol<'a>>,
}

impl<'a> Index<SymbolId> for Symbols<'a> {
    type Output = Symbol<'a>;

    fn index(&self, symbol: SymbolId) -> &Symbol<'a> {
        &self.table[symbol.index()]
    }
}

impl IndexMut<SymbolId> for Symbols<'_> {
    fn index_mut(&mut self, symbol: SymbolId) -> &mut Self::Output {
        &mut self.table[symbol.index()]
    }
}

impl<'a> Symbols<'a> {
    pub(crate) fn empty(tree: &'a Tree<'a>) -> Self {
        Self { tree, table: Vec::new() }
    }

    pub(crate) fn new(tree: &'a Tree<'a>) -> Self {
        Self { tree, table: vec![Symbol::default(); tree.scoping.symbols_len()] }
    }

    /// The symbol by JavaScript's rules alone.
    #[inline]
    pub fn lexical(&self, name: &IdentifierReference) -> Option<SymbolId> {
        self.tree.scoping.get_reference(name.reference_id.get()?).symbol_id()
    }

    pub fn name(&self, symbol: SymbolId) -> &'a str {
        self.tree.scoping.symbol_name(symbol)
    }

    pub fn declared_at(&self, symbol: SymbolId) -> u32 {
        self.tree.scoping.symbol_span(symbol).start
    }

    pub fn is_at_top_level(&self, symbol: SymbolId) -> bool {
        self.tree.scoping.symbol_scope_id(symbol) == self.tree.scoping.root_scope_id()
    }

    pub fn is_assignable(&self, symbol: SymbolId) -> bool {
        let flags = self.tree.scoping.symbol_flags(symbol);
        flags.is_variable() && !flags.is_const_variable()
    }

    /// Whether some code does assign to it.
    pub fn is_mutated(&self, symbol: SymbolId) -> bool {
        self.is_assignable(symbol)
            && *self[symbol].is_mutated.get_or_init(|| self.tree.scoping.symbol_is_mutated(symbol))
    }

    /// Its origin, if it keeps that value.
    pub fn lasting_origin(&self, symbol: SymbolId) -> Origin<'a> {
        let is_replaced =
            self.is_mutated(symbol) || !self.tree.scoping.symbol_redeclarations(symbol).is_empty();
        if is_replaced { Origin::Unknown } else { self[symbol].origin }
    }

    pub fn is_function(&self, symbol: SymbolId) -> bool {
        self.tree.scoping.symbol_flags(symbol).is_function() || matches!(self[symbol].holds, Holds::Function)
    }

    /// A view of this file, or a `.vue` file.
    pub fn is_surely_component(&self, symbol: SymbolId) -> bool {
        self.tree.is_view(symbol) || matches!(self[symbol].holds, Holds::VueFile)
    }

    /// Whether it exists when the code runs.
    pub fn is_value(&self, symbol: SymbolId) -> bool {
        let runs = |flags: SymbolFlags| {
            (flags.is_value() || flags.contains(SymbolFlags::Import))
                && !flags.is_ambient()
                && !flags.is_type_import()
        };
        // A symbol has the flags of all its declarations: of a function and its `declare namespace`.
        let flags = self.tree.scoping.symbol_flags(symbol);
        runs(flags)
            || (runs(flags - SymbolFlags::Ambient - SymbolFlags::TypeImport)
                && self.tree.scoping.symbol_redeclarations(symbol).iter().any(|it| runs(it.flags)))
    }
}
