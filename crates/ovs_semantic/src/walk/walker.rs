//! The state of the walk.

use ovs_syntax::nodes::FormsRead;
use ovs_syntax::{Language, Problem, Tree};
use ovs_types::{Files, Resolver};
use oxc::semantic::{ScopeId, SymbolId};
use oxc::span::Span;
use rustc_hash::FxHashMap;

use super::trackers::{Context, Dependence, Jumps, Met, Purpose, RefNames, Returns, StateTracker};
use crate::decisions::{Component, ComponentId, Decisions, Section};
use crate::rules::shown::BodyRules;

use crate::exported_atoms::ImportedAtoms;
use crate::scopes::Scopes;

/// Far more errors than are reported.
const TOO_MANY_ERRORS: usize = 200;

pub struct Walker<'a> {
    pub tree: &'a Tree<'a>,
    pub language: Language,
    pub cssts: &'a cssts::Config,
    pub imported_atoms: ImportedAtoms<'a>,

    pub scopes: Scopes<'a>,
    pub types: Resolver<'a>,
    /// The variables that hold the ref of a prop.
    pub prop_refs: FxHashMap<SymbolId, (ComponentId, &'a str)>,
    pub context: Context,
    pub purpose: Option<(Span, Purpose)>,
    pub dependence: Dependence,
    pub jumps: Jumps<'a>,
    pub state: StateTracker<'a>,
    pub met: Met,
    pub ref_names: RefNames<'a>,
    pub forms_read: FormsRead<'a>,

    pub decisions: Decisions<'a>,
    errors: Vec<Problem>,
}

impl<'a> Walker<'a> {
    pub fn new(
        tree: &'a Tree<'a>,
        language: Language,
        cssts: &'a cssts::Config,
        files: &'a dyn Files,
    ) -> Self {
        Self {
            tree,
            language,
            cssts,
            imported_atoms: ImportedAtoms { files, atoms_of: |_, _, _| None, known: FxHashMap::default() },
            scopes: Scopes::new(tree),
            types: Resolver::new(tree.program, files),
            prop_refs: FxHashMap::default(),
            context: Context::MODULE,
            purpose: None,
            dependence: Dependence::NONE,
            jumps: Jumps::default(),
            state: StateTracker::default(),
            met: Met::default(),
            ref_names: RefNames::default(),
            forms_read: FormsRead::new(tree),
            decisions: Decisions::new(tree),
            errors: Vec::new(),
        }
    }

    pub fn finish(mut self) -> (Decisions<'a>, Vec<Problem>) {
        // The walk passes over what it has found wrong, and so over the forms in there.
        if self.errors.is_empty() {
            self.errors.extend(self.forms_read.check());
        }
        self.decisions.named_refs = self.ref_names.bound(&self.scopes.symbols);
        self.decisions.symbols = self.scopes.symbols;
        (self.decisions, self.errors)
    }

    pub fn error(&mut self, problem: Problem) {
        self.errors.push(problem);
    }

    /// Checks that search for a fix are slow, and can be left out once no more errors would be reported.
    pub fn has_too_many_errors(&self) -> bool {
        self.errors.len() > TOO_MANY_ERRORS
    }

    /// A file that does not is plain TypeScript, and has to compile as that.
    pub fn uses_ovs(&self) -> bool {
        self.decisions.file.is_some() || self.tree.has_ovs_syntax()
    }

    pub fn component_id(&self) -> ComponentId {
        self.scopes.component().unwrap_or_default()
    }

    /// For code that is known to be in one.
    pub fn component(&mut self) -> &mut Component<'a> {
        let id = self.component_id();
        &mut self.decisions.components[id]
    }

    pub fn body_rules(&self) -> BodyRules<'_, 'a> {
        BodyRules { scopes: &self.scopes, quiet_depth: self.context.quiet_depth }
    }

    pub fn with<T>(&mut self, context: Context, walk: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.context, context);
        let result = walk(self);
        self.context = outer;
        result
    }

    pub fn in_scope<T>(&mut self, scope: ScopeId, walk: impl FnOnce(&mut Self) -> T) -> T {
        self.scopes.lexical.push(scope);
        let result = walk(self);
        self.scopes.lexical.pop();
        result
    }

    /// Also gives what the code that `walk` meets depends on.
    pub fn measure<T>(&mut self, walk: impl FnOnce(&mut Self) -> T) -> (T, Dependence) {
        let outer = std::mem::replace(&mut self.dependence, Dependence::NONE);
        let result = walk(self);
        let inner = self.dependence;
        self.dependence.add(outer);
        (result, inner)
    }

    pub fn purpose_of(&self, span: Span) -> Option<Purpose> {
        self.purpose.filter(|(of, _)| *of == span).map(|(_, purpose)| purpose)
    }

    /// For the inside of the function with this span.
    pub fn function_context(&self, span: Span) -> Context {
        Context {
            section: Section::Function,
            returns: if let Some(Purpose::Callback(returns)) = self.purpose_of(span) {
                returns
            } else {
                Returns::Value
            },
            functions: self.context.functions + 1,
            allows_state: false,
            runs_each_render: self.context.runs_each_render
                && matches!(self.purpose_of(span), Some(Purpose::Callback(_))),
            copies_props: false,
            ..self.context
        }
    }

    /// For the inside of the body that starts here.
    pub fn body_context(&self, start: u32) -> Context {
        Context {
            section: Section::Body,
            functions: self.context.functions + 1,
            quiet_depth: self.tree.quiet_depth(start),
            allows_state: true,
            runs_each_render: true,
            copies_props: false,
            ..self.context
        }
    }

    /// For code that takes a prop's value and keeps no plain copy of it.
    pub fn without_copying<T>(&mut self, walk: impl FnOnce(&mut Self) -> T) -> T {
        self.with(Context { copies_props: false, ..self.context }, walk)
    }
}
