//! Views and exported elements: what begins and ends a component.

use std::borrow::Cow;

use oxc::ast::ast::*;
use oxc::ast_visit::Visit;
use oxc::semantic::ScopeId;
use oxc::span::{GetSpan, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use super::form::Expect;
use super::names::Role;
use super::{Analyser, Context, Place, Returns};
use crate::arrange::keys::Keys;
use crate::arrange::optimize::Optimizer;
use crate::diagnostics::errors;
use crate::plan::*;

/// A component that is being walked.
pub struct Open<'a> {
    pub index: usize,
    pub depth: u32,
    pub scope: Option<ScopeId>,
    pub span: Span,
    pub implicit_props: bool,
    /// The names of `prop:` labels.
    pub provided: FxHashMap<Cow<'a, str>, Spelling<'a>>,
    pub forwards_slots: bool,
    /// The declarators that hold macros, which are walked before all else.
    pub macros: FxHashSet<u32>,
    /// The code that goes into the component's options, outside its setup.
    pub options: Vec<Span>,
}

impl<'a> Analyser<'a> {
    pub(super) fn view_of<'e>(&self, statement: &'e Statement<'a>) -> Option<(&'e Function<'a>, Form)> {
        let (function, form) = match statement {
            Statement::FunctionDeclaration(it) => (it, Form::Declaration),
            Statement::ExportDeclaration(it)
                if let Declaration::FunctionDeclaration(it) = &it.declaration =>
            {
                (it, Form::NamedExport)
            }
            Statement::ExportDefaultDeclaration(it)
                if let ExportDefaultDeclarationKind::FunctionDeclaration(it) = &it.declaration =>
            {
                (it, Form::DefaultExport)
            }
            _ => return None,
        };
        self.marked.is_view(function.span.start).then_some((function, form))
    }

    /// Views are hoisted like functions, so they move to the top of their list.
    pub(super) fn statements_with_views(&mut self, statements: &[Statement<'a>], hot: bool) {
        let (Some(first), Some(last)) = (statements.first(), statements.last()) else { return };
        if statements.iter().all(|statement| self.view_of(statement).is_none()) {
            return statements.iter().for_each(|statement| self.visit_statement(statement));
        }
        let edit = self.plan.edits.len();
        self.edit(first.span().merge(last.span()), EditKind::Hoist(Vec::new()));
        let mut views = Vec::new();
        for statement in statements {
            match self.view(statement, hot) {
                Some(view) => {
                    views.push(view);
                    self.replace(statement.span(), ";");
                }
                None => self.visit_statement(statement),
            }
        }
        self.plan.edits[edit].kind = EditKind::Hoist(views);
    }

    /// Gives the view's index, if the statement is one. `hot` says that it is made only by the file or by a hot view.
    pub(super) fn view(&mut self, statement: &Statement<'a>, hot: bool) -> Option<usize> {
        let (function, form) = self.view_of(statement)?;
        let (name, body) = (function.id.as_ref()?, function.body.as_ref()?);
        self.markers.push(function.span.start);
        if self.cx.place == Place::Body {
            self.error(errors::view_in_body(function.span.start));
        }
        let scope = function.scope_id();
        let index =
            self.component(name.name.as_str().into(), form, function.span, Some(scope), hot, |this| {
                this.in_scope(scope, |this| {
                    this.collect_types(&body.statements);
                    this.parameter(&function.params);
                    let mut parts = this.divide(&body.statements);
                    this.parts(&mut parts)
                })
            });
        Some(index)
    }

    /// `export default div { }`. Gives `false` if the value is no element.
    pub(super) fn exported_element(
        &mut self,
        value: &Expression<'a>,
        name: Option<&BindingIdentifier<'a>>,
    ) -> bool {
        let Expression::CallExpression(call) = value.get_inner_expression() else { return false };
        let is_exported = self.cx.place == Place::Module && !self.css_only;
        let Some(form) = self.form(call, Expect::Value).filter(|_| is_exported) else { return false };
        self.check_view_element(&form);
        let text = name.map_or(self.file_name(), |name| name.name.as_str()).into();
        let index = self.component(text, Form::Expression, value.span(), None, self.hot, |this| {
            this.component_body(|this, items| items.push(Item::Show(value.span(), this.child(value))))
        });
        if let (None, Some(hot)) = (name, &mut self.plan.components[index].hot) {
            hot.id = "default".into();
        }
        name.iter().for_each(|name| self.fact(name.symbol_id()).role = Role::Component);
        self.edit(value.span(), EditKind::Component(index));
        true
    }

    pub(super) fn file_name(&self) -> &'a str {
        let name = self.options.filename.rsplit(['/', '\\']).next().unwrap_or_default();
        name.rsplit_once('.').map_or(name, |(stem, _)| stem)
    }

    pub(super) fn current_index(&self) -> usize {
        self.open.last().map_or(0, |open| open.index)
    }

    pub(super) fn current(&mut self) -> &mut Component<'a> {
        let index = self.current_index();
        &mut self.plan.components[index]
    }

    pub(super) fn component(
        &mut self,
        name: Cow<'a, str>,
        form: Form,
        span: Span,
        scope: Option<ScopeId>,
        hot: bool,
        walk: impl FnOnce(&mut Self) -> Body<'a>,
    ) -> usize {
        let (index, depth) = (self.plan.components.len(), self.open.len() as u32);
        let parent = self.open.last().map(|open| open.index);
        let hot = hot.then(|| {
            // A file's views keep their id whether or not they need its instance.
            let outer = parent.map(|it| &self.plan.components[it]).filter(|it| it.form != Form::Expression);
            let id = outer
                .and_then(|it| it.hot.as_ref())
                .map_or(name.to_string(), |outer| format!("{}/{name}", outer.id));
            HotView { id, ..HotView::default() }
        });
        // A body may come to need these with no change to its setup.
        let needs = Needs { instance: hot.is_some(), state: hot.is_some(), ..Needs::default() };
        self.plan.components.push(Component {
            name,
            at: span.start,
            form,
            depth,
            parent,
            props_name: None,
            rest: None,
            views: Vec::new(),
            setup: Vec::new(),
            body: Body::empty(),
            root_flag: None,
            contract: Contract::default(),
            needs,
            hot,
        });
        let (provided, macros, options) = Default::default();
        let implicit_props = form == Form::Expression;
        self.open.push(Open {
            index,
            depth,
            scope,
            span,
            implicit_props,
            provided,
            forwards_slots: false,
            macros,
            options,
        });
        let (functions, quiet, awaits) =
            (self.cx.functions + 1, self.marked.quiet_depth(span.start), self.awaits);
        let cx = Context {
            place: Place::Setup,
            returns: Returns::Value,
            functions,
            quiet,
            loops: 0,
            allows_state: false,
            copies: false,
            ..self.cx
        };
        let body = self.with(cx, walk);
        self.awaits = awaits;
        let forwards_slots = self.open.pop().is_some_and(|open| open.forwards_slots);
        let component = &mut self.plan.components[index];
        component.body = body;
        // A hot update patches the vnodes of one version against those of another.
        if self.options.optimize && !self.hot {
            Optimizer { sites: &mut self.global_sites, forwards_slots, in_slot: false }.view(component);
        }
        index
    }

    pub(super) fn component_body(&mut self, fill: impl FnOnce(&mut Self, &mut Vec<Item<'a>>)) -> Body<'a> {
        let outer = std::mem::take(&mut self.owner);
        let hot_body = self.cx.hot_body || self.current().hot.is_some();
        let cx = Context { quiet: self.cx.quiet, hot_body, ..self.body_context(0) };
        let mut body = self.with(cx, |this| this.body(fill));
        Keys::default().body(&mut body, false);
        self.current().needs.state |= std::mem::replace(&mut self.owner, outer).stateful;
        body
    }
}
