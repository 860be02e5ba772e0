//! What a name means at the point that the walk has reached.
//!
//! OVS adds two things to JavaScript's scopes: an element's props see the variables of its body, and a
//! component provides names that nothing declares, such as a file's `props`.

use ovs_syntax::Tree;
use oxc::ast::ast::IdentifierReference;
use oxc::semantic::{ScopeId, SymbolId};
use oxc::span::Span;
use rustc_hash::FxHashMap;

use crate::decisions::{ComponentId, Holds, Provided, Section, Symbols};

pub struct Scopes<'a> {
    pub tree: &'a Tree<'a>,
    pub symbols: Symbols<'a>,
    /// JavaScript's open scopes, the innermost last.
    pub lexical: Vec<ScopeId>,
    pub components: Vec<ComponentScope<'a>>,
    /// The elements whose props are being walked.
    pub prop_lists: Vec<PropListScope>,
    /// `defineProps` from `'vue'` is the macro, and not the function that Vue exports in its place.
    pub expands_imported_macros: bool,
}

pub struct ComponentScope<'a> {
    pub id: ComponentId,
    pub scope: Option<ScopeId>,
    pub span: Span,
    /// It has no parameter, so `props` is provided.
    pub has_implicit_props: bool,
    /// The names of `prop:` labels.
    pub labels: FxHashMap<&'a str, Provided<'a>>,
}

pub struct PropListScope {
    /// Of the element's body.
    pub body: ScopeId,
    pub props: Span,
    pub reader: BodyReader,
}

/// Which kind of prop names a variable of its element's body. Only the first may.
#[derive(Clone, Copy, PartialEq)]
pub enum BodyReader {
    NativeProp,
    ComponentProp,
    Key,
}

#[derive(Clone, Copy)]
pub enum Binding<'a> {
    Symbol(SymbolId),
    /// The `props` of a file or of an exported element.
    ImplicitProps(ComponentId),
    Provided(ComponentId, Provided<'a>),
    Free,
}

impl<'a> Scopes<'a> {
    pub fn new(tree: &'a Tree<'a>) -> Self {
        let lexical = vec![tree.scoping.root_scope_id()];
        Self {
            tree,
            symbols: Symbols::new(tree),
            lexical,
            components: Vec::new(),
            prop_lists: Vec::new(),
            expands_imported_macros: true,
        }
    }

    pub fn component(&self) -> Option<ComponentId> {
        self.components.last().map(|component| component.id)
    }

    pub fn binding(&self, name: &IdentifierReference<'a>) -> Binding<'a> {
        self.resolve(name.name.as_str(), self.symbols.lexical(name))
    }

    pub fn symbol(&self, name: &IdentifierReference<'a>) -> Option<SymbolId> {
        if let Binding::Symbol(symbol) = self.binding(name) { Some(symbol) } else { None }
    }

    pub fn holds(&self, name: &IdentifierReference<'a>) -> Option<&Holds<'a>> {
        self.symbol(name).map(|symbol| &self.symbols[symbol].holds)
    }

    pub fn is_free(&self, name: &IdentifierReference<'a>) -> bool {
        matches!(self.binding(name), Binding::Free)
    }

    /// `lexical` is the name's symbol by JavaScript's rules.
    pub fn resolve(&self, name: &str, lexical: Option<SymbolId>) -> Binding<'a> {
        if let Some((symbol, _)) = self.in_own_body(name, lexical) {
            return Binding::Symbol(symbol);
        }
        for component in self.components.iter().rev() {
            if component.labels.is_empty() && lexical.is_some() {
                continue;
            }
            if lexical.is_some_and(|symbol| self.is_declared_in(symbol, component.span)) {
                break;
            }
            if let Some(provided) = component.labels.get(name) {
                return Binding::Provided(component.id, *provided);
            }
            if lexical.is_none() && name == "props" && component.has_implicit_props {
                return Binding::ImplicitProps(component.id);
            }
        }
        match (lexical, self.component()) {
            (Some(symbol), _) => Binding::Symbol(symbol),
            (None, Some(component)) if name == "emits" => Binding::Provided(component, Provided::Emit),
            _ => Binding::Free,
        }
    }

    /// The variable of this name in the body of an element whose props are being walked.
    #[inline]
    pub fn in_own_body(&self, name: &str, lexical: Option<SymbolId>) -> Option<(SymbolId, BodyReader)> {
        let is_hidden = |list: &PropListScope| lexical.is_some_and(|it| self.is_declared_in(it, list.props));
        self.prop_lists.iter().rev().take_while(|list| !is_hidden(list)).find_map(|list| {
            let symbol = self.tree.scoping.get_binding(list.body, name.into())?;
            let is_seen = list.reader == BodyReader::NativeProp || lexical.is_none();
            (is_seen && self.symbols.is_value(symbol)).then_some((symbol, list.reader))
        })
    }

    /// By JavaScript's rules, for a name that no node refers to.
    pub fn find_lexical(&self, name: &str) -> Option<SymbolId> {
        self.tree.scoping.find_binding(*self.lexical.last()?, name.into())
    }

    /// Whether each render, or each call of a function, has its own.
    pub fn is_transient(&self, symbol: SymbolId) -> bool {
        let scope = Some(self.tree.scoping.symbol_scope_id(symbol));
        if self.symbols.is_at_top_level(symbol) || self.components.iter().any(|it| it.scope == scope) {
            return self.symbols[symbol].section == Some(Section::Body);
        }
        self.components.last().is_none_or(|component| self.is_declared_in(symbol, component.span))
    }

    fn is_declared_in(&self, symbol: SymbolId, span: Span) -> bool {
        span.contains_inclusive(self.tree.scoping.symbol_span(symbol))
    }
}
