//! What a hot update has to know about a file; npm/runtime/hot.ts acts on it.

use std::hash::{Hash, Hasher};

use oxc::ast::ast::*;
use oxc::semantic::SymbolId;
use oxc::span::{GetSpan, Span};
use rustc_hash::{FxHashSet, FxHasher};

use super::Analyser;
use super::names::Role;
use super::typescript::is_type_statement;
use crate::plan::{HotFile, Spelling};

impl<'a> Analyser<'a> {
    /// `statements` are those at module level, each with the span of it that is there.
    pub(super) fn hot_file<'e>(&mut self, statements: impl Iterator<Item = (&'e Statement<'a>, Span)>)
    where
        'a: 'e,
    {
        if self.plan.components.iter().all(|component| component.hot.is_none()) {
            return;
        }
        let (mut hasher, mut state, mut values, mut passes_on) = (FxHasher::default(), false, false, false);
        for (statement, span) in
            statements.filter(|(it, _)| !is_type_statement(it) && self.view_of(it).is_none())
        {
            let declaration = match statement {
                Statement::ImportDeclaration(_)
                | Statement::EmptyStatement(_)
                | Statement::ExportNamedDeclaration(_) => continue,
                Statement::ExpressionStatement(it) if self.is_style_call(&it.expression) => continue,
                Statement::ExportFromDeclaration(_) | Statement::ExportAllDeclaration(_) => {
                    passes_on = true;
                    continue;
                }
                Statement::ExportDefaultDeclaration(it) => match &it.declaration {
                    ExportDefaultDeclarationKind::Identifier(_) => continue,
                    value if self.plan.components.iter().any(|it| it.at == value.span().start) => continue,
                    _ => {
                        values = true;
                        None
                    }
                },
                Statement::ExportDeclaration(it) => Some(&it.declaration),
                _ => statement.as_declaration(),
            };
            match declaration {
                Some(Declaration::VariableDeclaration(it)) => {
                    for declarator in it.declarations.iter().filter(|it| span.contains_inclusive(it.span)) {
                        let role =
                            declarator.id.get_binding_identifier().map(|name| self.role(name.symbol_id()));
                        if !matches!(role, Some(Role::Component)) {
                            state |= !matches!(role, Some(Role::Function | Role::Literal | Role::Atoms(_)));
                            self.text(declarator.span).hash(&mut hasher);
                        }
                    }
                }
                other => {
                    state |= !matches!(other, Some(Declaration::FunctionDeclaration(_)));
                    self.text(statement.span()).hash(&mut hasher);
                }
            }
        }
        let mut exports: Vec<_> =
            self.top_symbols().filter(|it| self.facts[it.index()].exported && self.is_value(*it)).collect();
        exports.sort_unstable();
        values |= exports.iter().any(|symbol| !self.is_component(*symbol));
        let exports = (!passes_on)
            .then(|| exports.iter().map(|it| self.symbol_name(*it)).collect::<Vec<_>>().join(" "));
        let in_context = self.contexts(state);
        let imports = self.dependencies();
        self.plan.hot = Some(HotFile { hash: hasher.finish(), imports, exports, state, values, in_context });
    }

    fn top_symbols(&self) -> impl Iterator<Item = SymbolId> + use<'a> {
        self.scoping.iter_bindings_in(self.scoping.root_scope_id())
    }

    fn is_component(&self, symbol: SymbolId) -> bool {
        self.is_view(symbol) || matches!(self.role(symbol), Role::Component)
    }

    /// Declared by the module-level code outside the views.
    fn is_shared(&self, symbol: SymbolId) -> bool {
        let fact = &self.facts[symbol.index()];
        self.scoping.symbol_scope_id(symbol) == self.scoping.root_scope_id()
            && !(fact.in_setup || fact.in_body || self.is_component(symbol))
            && !self.scoping.symbol_flags(symbol).is_import()
            && self.is_value(symbol)
    }

    /// A new body must use the variables of the old setup, and of the old module if that has state.
    fn contexts(&mut self, state: bool) -> Vec<bool> {
        let mut in_context = vec![false; self.facts.len()];
        let shared: Vec<_> = self.top_symbols().filter(|it| state && self.is_shared(*it)).collect();
        shared.iter().for_each(|symbol| in_context[symbol.index()] = true);
        self.facts.iter().zip(&mut in_context).for_each(|(fact, it)| *it |= fact.in_setup);
        let shared: Vec<_> =
            shared.into_iter().map(|it| (self.symbol_name(it), self.is_assignable(it))).collect();
        for index in 0..self.plan.components.len() {
            let parent = self.plan.components[index]
                .parent
                .and_then(|parent| self.plan.components[parent].hot.as_ref());
            let outer = parent.map_or(&shared, |parent| &parent.context).clone();
            if let Some(hot) = &mut self.plan.components[index].hot {
                // The sort is stable, so of two with one name the inner stays.
                hot.context.extend(outer);
                hot.context.sort_by_key(|(name, _)| *name);
                hot.context.dedup_by_key(|(name, _)| *name);
            }
        }
        in_context
    }

    /// Notes what each setup uses, and gives the imports that the rest of the module uses.
    fn dependencies(&mut self) -> Vec<Spelling<'a>> {
        let (mut imports, mut noted) = (Vec::new(), FxHashSet::default());
        for index in 0..self.uses.len() {
            let found = &self.uses[index];
            let Some(symbol) = found.symbol.filter(|_| !found.hot_body) else { continue };
            let components = &self.plan.components;
            let owner =
                std::iter::successors(found.component.map(|it| it as usize), |it| components[*it].parent)
                    .last();
            if !noted.insert((owner, symbol)) {
                continue;
            }
            let import = (self.scoping.symbol_flags(symbol).is_import() && self.is_value(symbol))
                .then(|| Spelling::Plain(self.symbol_name(symbol).into()));
            let is_shared = self.is_shared(symbol);
            match owner.and_then(|owner| self.plan.components[owner].hot.as_mut()) {
                Some(hot) => {
                    hot.imports.extend(import);
                    hot.shared |= is_shared;
                }
                None => imports.extend(import),
            }
        }
        imports
    }
}
