//! One walk of the syntax tree, which checks the program and turns it into a [`Plan`].
//!
//! `walk` is the visitor. It hands each construct to the file of its name.

mod body;
mod calls;
mod children;
mod component;
mod contract;
mod css;
mod declarator;
mod detached;
mod directives;
mod element;
mod file;
mod form;
mod habits;
mod hot;
mod imports;
mod macros;
mod names;
mod prop_macros;
mod prop_reads;
mod props;
mod regex;
mod setup;
mod shows;
mod slots;
mod state;
mod style;
mod types;
mod typescript;
mod walk;

use std::cmp::Reverse;

use ovs_syntax::forms::Forms;
use ovs_syntax::{Marked, Problem};
use oxc::ast::ast::{Declaration, Program, Statement};
use oxc::ast_visit::Visit;
use oxc::semantic::{ScopeId, Scoping, SymbolId};
use oxc::span::Span;
use rustc_hash::FxHashMap;

use crate::Options;
use crate::diagnostics::errors;
use crate::plan::{Edit, EditKind, Plan};

pub struct Input<'a> {
    pub marked: &'a Marked<'a>,
    pub forms: &'a Forms,
    pub program: &'a Program<'a>,
    pub scoping: &'a Scoping,
    pub options: &'a Options<'a>,
    /// The text is a script of a `.vue` file: only its `css { }` blocks change.
    pub script: bool,
}

/// Its positions are offsets into the marked text.
#[derive(Default)]
pub struct Findings {
    pub errors: Vec<Problem>,
    pub warnings: Vec<Problem>,
    /// Where oxc reports the same mistake, in terms of the markers.
    pub explained: Vec<Span>,
}

pub fn analyse<'a>(input: &Input<'a>) -> (Plan<'a>, Findings) {
    let mut analyser = Analyser::new(input);
    analyser.note_imports(input.program);
    if analyser.css_only {
        analyser.visit_program(input.program);
    } else {
        analyser.file(input.program);
    }
    analyser.elide_imports(input.program);
    analyser.check_detached_braces(input.program);
    analyser.check_markers();
    analyser.plan.prefix = analyser.prefix();
    let is_constructor = |name| {
        matches!(name, "Array" | "Boolean" | "Date" | "Function" | "Number" | "Object" | "String" | "Symbol")
    };
    analyser.plan.shadows_constructors = input.scoping.symbol_names().any(is_constructor);
    // A stable sort: of two edits with one span, the first to be made is the outer.
    analyser.plan.edits.sort_by_key(|edit| (edit.span.start, Reverse(edit.span.end)));
    (analyser.plan, analyser.found)
}

/// When the code that is being walked runs.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Module,
    Setup,
    Body,
    Function,
}

/// What becomes of the value that the current function returns.
#[derive(Clone, Copy, PartialEq)]
enum Returns {
    Value,
    Child,
    Dropped,
}

#[derive(Clone, Copy)]
struct Context {
    place: Place,
    returns: Returns,
    /// The functions and bodies around this point.
    functions: u32,
    loops: u32,
    /// A state call here belongs to [`Analyser::owner`].
    allows_state: bool,
    /// The `#{ }` that are open around the current body.
    quiet: u32,
    /// A prop that is read here ends up in a plain variable of setup.
    copies: bool,
    /// Inside the body of a view that hot updates replace.
    hot_body: bool,
}

struct Analyser<'a> {
    marked: &'a Marked<'a>,
    forms: &'a Forms,
    top_level: &'a [Statement<'a>],
    scoping: &'a Scoping,
    options: &'a Options<'a>,
    script: bool,
    css_only: bool,
    hot: bool,
    uses_ovs: bool,
    plan: Plan<'a>,
    found: Findings,
    cx: Context,
    scopes: Vec<ScopeId>,
    /// By symbol.
    facts: Vec<names::Fact<'a>>,
    uses: Vec<names::Use>,
    reach: names::Reach,
    /// The elements whose props are being walked.
    seen: Vec<names::Seen>,
    open: Vec<component::Open<'a>>,
    owner: state::Owner,
    calls: Vec<state::OpenCall<'a>>,
    flow: body::Flow<'a>,
    types: FxHashMap<SymbolId, Vec<&'a Declaration<'a>>>,
    /// What the parent node tells about one expression that the walk is about to meet.
    hint: Option<(Span, walk::Hint)>,
    /// The markers that the walk has met.
    markers: Vec<u32>,
    /// The first prop that the current declarator copies.
    copied: Option<u32>,
    awaits: u32,
    /// Counts what needs a rendering component: directives, refs and registered components.
    context_uses: u32,
    global_sites: u32,
    /// Where an unbound `props` stands outside any component.
    stray_props: Option<u32>,
}

impl<'a> Analyser<'a> {
    fn new(input: &Input<'a>) -> Self {
        let Input { marked, forms, scoping, options, script, .. } = *input;
        let css_only = script || options.filename.ends_with(".cssts");
        Self {
            marked,
            forms,
            top_level: &input.program.body,
            scoping,
            options,
            script,
            css_only,
            hot: !css_only && options.host.is_some_and(|host| host.hmr),
            uses_ovs: forms.uses_ovs(),
            plan: Plan::default(),
            found: Findings::default(),
            cx: Context {
                place: Place::Module,
                returns: Returns::Value,
                functions: 0,
                loops: 0,
                allows_state: false,
                quiet: 0,
                copies: false,
                hot_body: false,
            },
            scopes: vec![scoping.root_scope_id()],
            facts: vec![names::Fact::default(); scoping.symbols_len()],
            uses: Vec::with_capacity(scoping.references_len()),
            reach: names::Reach::NONE,
            seen: Vec::new(),
            open: Vec::new(),
            owner: state::Owner::default(),
            calls: Vec::new(),
            flow: body::Flow::default(),
            types: FxHashMap::default(),
            hint: None,
            markers: Vec::with_capacity(forms.elements.len() + forms.props.len()),
            copied: None,
            awaits: 0,
            context_uses: 0,
            global_sites: 0,
            stray_props: None,
        }
    }

    fn edit(&mut self, span: Span, kind: EditKind<'a>) {
        self.plan.edits.push(Edit { span, kind });
    }

    fn replace(&mut self, span: Span, text: &'static str) {
        self.edit(span, EditKind::Text(text.into()));
    }

    fn error(&mut self, problem: Problem) {
        self.found.errors.push(problem);
    }

    /// Far more errors than are reported. Checks that look for a fix are slow, and may now be left out.
    fn is_flooded(&self) -> bool {
        self.found.errors.len() > 200
    }

    fn warn(&mut self, problem: Problem) {
        self.found.warnings.push(problem);
    }

    fn text(&self, span: Span) -> &'a str {
        span.source_text(&self.marked.text)
    }

    fn with<T>(&mut self, cx: Context, walk: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.cx, cx);
        let result = walk(self);
        self.cx = outer;
        result
    }

    fn in_scope<T>(&mut self, scope: ScopeId, walk: impl FnOnce(&mut Self) -> T) -> T {
        self.scopes.push(scope);
        let result = walk(self);
        self.scopes.pop();
        result
    }

    /// The scanner guesses without a parser. A marker that is not in the tree was a wrong guess.
    fn check_markers(&mut self) {
        if !self.found.errors.is_empty() || self.markers.len() == self.marked.markers().count() {
            return;
        }
        self.markers.sort_unstable();
        if let Some(at) = self.marked.markers().filter(|at| self.markers.binary_search(at).is_err()).min() {
            self.error(errors::misplaced_form(at));
        }
    }
}
