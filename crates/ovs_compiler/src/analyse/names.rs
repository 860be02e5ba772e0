//! What a name means, and how it is written in the output.

use std::borrow::Cow;
use std::cell::OnceCell;

pub use ovs_syntax::text::{camelize, capitalize};
use oxc::ast::ast::IdentifierReference;
use oxc::semantic::{ScopeId, SymbolFlags, SymbolId};
use oxc::span::Span;
use rustc_hash::FxHashSet;

use super::{Analyser, Place};
use crate::diagnostics::errors;
use crate::plan::{EditKind, Spelling};

#[derive(Clone, Default)]
pub struct Fact<'a> {
    pub role: Role<'a>,
    /// At the top of a component, but in its body: each render has its own.
    pub in_body: bool,
    /// At the top of a component's setup.
    pub in_setup: bool,
    /// Code that runs reads it, not just types.
    pub used: bool,
    pub exported: bool,
    /// The walk is inside its initialiser.
    pub declaring: bool,
    /// Kept, as oxc looks through every reference to tell.
    mutated: OnceCell<bool>,
}

#[derive(Clone, Default)]
pub enum Role<'a> {
    #[default]
    Plain,
    /// The props of the component with this index. `true` if a macro gave them, as Vue has them.
    Props(usize, bool),
    /// A destructured prop.
    Alias(Spelling<'a>),
    Slots,
    /// A `const` that holds a function.
    Function,
    /// A `const` that holds a literal.
    Literal,
    /// A `const` that holds a block of atoms.
    Atoms(Vec<cssts::Atom>),
    /// An import, with the name that its module gives it, or `*`.
    Import {
        name: &'a str,
        from_vue: bool,
    },
    AtomModule,
    /// The default export of a `.vue` file.
    VueFile,
    /// An exported element.
    Component,
}

pub enum Binding<'a> {
    Symbol(SymbolId),
    /// The `props` of a file or an exported element.
    ImplicitProps(usize),
    /// A name that a macro or a label provides.
    Provided(Spelling<'a>),
    Free,
}

pub struct Use {
    pub at: u32,
    /// `None` for something of the file component's instance that has no symbol.
    pub symbol: Option<SymbolId>,
    pub writes: bool,
    pub in_function: bool,
    pub component: Option<u32>,
    pub hot_body: bool,
}

/// Where the variables of one render that some code reads are declared.
#[derive(Clone, Copy)]
pub struct Reach {
    pub first: u32,
    pub last: u32,
    /// It reads a variable that outlives a render, and that can be assigned to.
    pub mutable: bool,
}

impl Reach {
    pub const NONE: Self = Self { first: u32::MAX, last: 0, mutable: false };

    pub fn leaves(self, span: Span) -> bool {
        self.first < span.start || self.last > span.end
    }
}

/// An element's body, as its props see it.
pub struct Seen {
    pub scope: ScopeId,
    pub props: Span,
    pub sight: Sight,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Sight {
    Native,
    Component,
    Key,
}

impl<'a> Analyser<'a> {
    pub(super) fn fact(&mut self, symbol: SymbolId) -> &mut Fact<'a> {
        &mut self.facts[symbol.index()]
    }

    pub(super) fn role(&self, symbol: SymbolId) -> &Role<'a> {
        &self.facts[symbol.index()].role
    }

    pub(super) fn role_of(&self, name: &IdentifierReference<'a>) -> Option<&Role<'a>> {
        if let Binding::Symbol(symbol) = self.binding(name) { Some(self.role(symbol)) } else { None }
    }

    pub(super) fn declared_at(&self, symbol: SymbolId) -> u32 {
        self.scoping.symbol_span(symbol).start
    }

    pub(super) fn symbol_name(&self, symbol: SymbolId) -> &'a str {
        self.scoping.symbol_name(symbol)
    }

    /// The symbol by JavaScript's rules alone.
    pub(super) fn lexical(&self, name: &IdentifierReference) -> Option<SymbolId> {
        self.scoping.get_reference(name.reference_id.get()?).symbol_id()
    }

    pub(super) fn binding(&self, name: &IdentifierReference<'a>) -> Binding<'a> {
        self.resolve(name.name.as_str(), self.lexical(name))
    }

    pub(super) fn is_free(&self, name: &IdentifierReference<'a>) -> bool {
        matches!(self.binding(name), Binding::Free)
    }

    pub(super) fn is_assignable(&self, symbol: SymbolId) -> bool {
        let flags = self.scoping.symbol_flags(symbol);
        flags.is_variable() && !flags.is_const_variable()
    }

    pub(super) fn is_mutable(&self, symbol: SymbolId) -> bool {
        self.is_assignable(symbol)
            && *self.facts[symbol.index()].mutated.get_or_init(|| self.scoping.symbol_is_mutated(symbol))
    }

    pub(super) fn is_function(&self, symbol: SymbolId) -> bool {
        self.scoping.symbol_flags(symbol).is_function() || matches!(self.role(symbol), Role::Function)
    }

    /// Whether it exists when the code runs.
    pub(super) fn is_value(&self, symbol: SymbolId) -> bool {
        let runs = |flags: SymbolFlags| {
            (flags.is_value() || flags.contains(SymbolFlags::Import))
                && !flags.is_ambient()
                && !flags.is_type_import()
        };
        // A symbol has the flags of all its declarations: of a function and its `declare namespace`.
        let flags = self.scoping.symbol_flags(symbol);
        runs(flags)
            || (runs(flags - SymbolFlags::Ambient - SymbolFlags::TypeImport)
                && self.scoping.symbol_redeclarations(symbol).iter().any(|it| runs(it.flags)))
    }

    /// Whether each render, or each call of a function, has its own.
    pub(super) fn is_volatile(&self, symbol: SymbolId) -> bool {
        let scope = self.scoping.symbol_scope_id(symbol);
        if scope == self.scoping.root_scope_id() || self.open.iter().any(|open| open.scope == Some(scope)) {
            return self.facts[symbol.index()].in_body;
        }
        self.open.last().is_none_or(|open| open.span.contains_inclusive(self.scoping.symbol_span(symbol)))
    }

    /// The variable of this name in the body of an element whose props are being walked.
    fn in_seen_body(&self, name: &str, lexical: Option<SymbolId>) -> Option<(SymbolId, Sight)> {
        let is_inner = |seen: &Seen| {
            lexical.is_some_and(|it| seen.props.contains_inclusive(self.scoping.symbol_span(it)))
        };
        self.seen.iter().rev().take_while(|seen| !is_inner(seen)).find_map(|seen| {
            let symbol = self.scoping.get_binding(seen.scope, name.into()).filter(|it| self.is_value(*it))?;
            (seen.sight == Sight::Native || lexical.is_none()).then_some((symbol, seen.sight))
        })
    }

    pub(super) fn resolve(&self, name: &'a str, lexical: Option<SymbolId>) -> Binding<'a> {
        if let Some((symbol, _)) = self.in_seen_body(name, lexical) {
            return Binding::Symbol(symbol);
        }
        for open in self.open.iter().rev() {
            if open.provided.is_empty() && lexical.is_some() {
                continue;
            }
            if lexical.is_some_and(|symbol| open.span.contains_inclusive(self.scoping.symbol_span(symbol))) {
                break;
            }
            if let Some(spelling) = open.provided.get(name) {
                return Binding::Provided(spelling.clone());
            }
            if lexical.is_none() && name == "props" && open.implicit_props {
                return Binding::ImplicitProps(open.index);
            }
        }
        match (lexical, self.open.last()) {
            (Some(symbol), _) => Binding::Symbol(symbol),
            (None, Some(open)) if name == "emits" => Binding::Provided(Spelling::Emit(open.depth)),
            _ => Binding::Free,
        }
    }

    pub(super) fn reference(&mut self, name: &IdentifierReference<'a>, shorthand: bool) {
        let writes = name.reference_id.get().is_some_and(|id| self.scoping.get_reference(id).is_write());
        let text = name.name.as_str();
        if let Some(spelling) = self.use_name(text, self.lexical(name), name.span, writes) {
            self.edit(name.span, EditKind::Name { spelling, shorthand: shorthand.then_some(text) });
        }
    }

    /// A variable that a prop names without JavaScript's help, as `user-name` does `userName`.
    pub(super) fn implied(&mut self, name: Cow<'a, str>, span: Span) -> (Spelling<'a>, Binding<'a>) {
        let scope = self.scopes.last().copied().unwrap_or(self.scoping.root_scope_id());
        let lexical = self.scoping.find_binding(scope, (&*name).into());
        let seen = self.in_seen_body(&name, lexical).map(|(symbol, _)| symbol);
        let provided = self.open.iter().find_map(|open| open.provided.get_key_value(&*name));
        let text = match (seen.or(lexical), provided, name) {
            (Some(symbol), ..) => self.symbol_name(symbol),
            (_, Some((&Cow::Borrowed(text), _)), _) => text,
            (.., Cow::Borrowed(text)) => text,
            (.., name) => return (Spelling::Plain(name), Binding::Free),
        };
        let spelling = self.use_name(text, lexical, span, false);
        (spelling.unwrap_or(Spelling::Plain(text.into())), self.resolve(text, lexical))
    }

    /// Records a use, and gives the name's spelling if that is not the name itself.
    fn use_name(
        &mut self,
        name: &'a str,
        lexical: Option<SymbolId>,
        span: Span,
        writes: bool,
    ) -> Option<Spelling<'a>> {
        match self.in_seen_body(name, lexical) {
            Some((_, Sight::Native)) if lexical.is_some() => {
                self.error(errors::ambiguous_variable(span.start, name))
            }
            Some((_, Sight::Component)) => self.error(errors::component_prop_needs_body(span.start, name)),
            Some((_, Sight::Key)) => self.error(errors::key_needs_body(span.start, name)),
            _ => {}
        }
        let symbol = match self.resolve(name, lexical) {
            Binding::Symbol(symbol) => symbol,
            Binding::Free => {
                match name {
                    "props" if self.open.is_empty() => _ = self.stray_props.get_or_insert(span.start),
                    "arguments" => self.reach.first = 0,
                    _ => {}
                }
                return None;
            }
            Binding::ImplicitProps(component) => {
                self.record_use(span.start, None, false);
                return Some(self.whole_props(component, span));
            }
            Binding::Provided(spelling) => {
                self.record_use(span.start, None, false);
                return Some(self.read_alias(spelling, name, span, writes));
            }
        };
        self.record_use(span.start, Some(symbol), writes);
        match self.role(symbol) {
            Role::Alias(spelling) => Some(self.read_alias(spelling.clone(), name, span, writes)),
            &Role::Props(component, false) => Some(self.whole_props(component, span)),
            _ => self.spell(symbol),
        }
    }

    pub(super) fn spell(&mut self, symbol: SymbolId) -> Option<Spelling<'a>> {
        if !self.is_volatile(symbol) {
            self.reach.mutable |= self.is_mutable(symbol);
            return self.hot.then(|| Spelling::Outer(symbol, self.symbol_name(symbol)));
        }
        let at = self.declared_at(symbol);
        self.reach = Reach { first: self.reach.first.min(at), last: self.reach.last.max(at), ..self.reach };
        self.capture(symbol).then(|| Spelling::Captured(self.symbol_name(symbol)))
    }

    pub(super) fn record_use(&mut self, at: u32, symbol: Option<SymbolId>, writes: bool) {
        if let Some(symbol) = symbol {
            self.fact(symbol).used = true;
        }
        let component = self.open.last().map(|open| open.index as u32);
        let (in_function, hot_body) = (self.cx.place == Place::Function, self.cx.hot_body);
        self.uses.push(Use { at, symbol, writes, in_function, component, hot_body });
    }

    pub(super) fn measure<T>(&mut self, walk: impl FnOnce(&mut Self) -> T) -> (T, Reach) {
        let outer = std::mem::replace(&mut self.reach, Reach::NONE);
        let result = walk(self);
        let inner = self.reach;
        self.reach = Reach {
            first: outer.first.min(inner.first),
            last: outer.last.max(inner.last),
            mutable: outer.mutable || inner.mutable,
        };
        (result, inner)
    }

    /// The first of `_`, `_$`, `_0$`, `_1$` and so on that starts none of the user's names.
    pub(super) fn prefix(&self) -> String {
        let unresolved = self.scoping.root_unresolved_references().keys().map(|name| name.as_str());
        let names = self.scoping.symbol_names().chain(unresolved).filter_map(|name| name.strip_prefix('_'));
        let mut names = names.filter(|rest| !rest.is_empty()).peekable();
        if names.peek().is_none() {
            return "_".to_owned();
        }
        let taken: FxHashSet<_> = names.filter_map(|rest| Some(rest.split_once('$')?.0)).collect();
        let mut choices = [String::new()].into_iter().chain((0..=taken.len()).map(|it| it.to_string()));
        format!("_{}$", choices.find(|it| !taken.contains(it.as_str())).unwrap_or_default())
    }
}
