//! Views and exported elements: what begins and ends a component.

use ovs_syntax::Language;
use oxc::ast::ast::{BindingIdentifier, Expression, Statement};
use oxc::ast_visit::VisitJs;
use oxc::span::GetSpan;

use super::trackers::{Context, Returns};
use super::walker::Walker;
use crate::decisions::{Body, Component, ComponentId, ComponentKind, Holds, Section, ViewList};
use crate::errors;
use crate::scopes::ComponentScope;

impl<'a> Walker<'a> {
    /// Statements that are neither setup nor a body. `is_top_level` says that they are the file's.
    pub fn statement_list(&mut self, statements: &'a [Statement<'a>], is_top_level: bool) {
        if !self.tree.has_views() {
            return statements.iter().for_each(|statement| self.visit_statement(statement));
        }
        let mut views = Vec::new();
        for statement in statements {
            match self.view(statement, is_top_level) {
                Some(view) => views.push((view, statement.span())),
                None => self.visit_statement(statement),
            }
        }
        if !views.is_empty() {
            let span = statements[0].span().merge(statements[statements.len() - 1].span());
            self.decisions.view_lists.push(ViewList { span, views });
        }
    }

    /// Walks the statement if it is a view.
    pub fn view(&mut self, statement: &'a Statement<'a>, has_fixed_place: bool) -> Option<ComponentId> {
        let view = self.tree.view(statement)?;
        self.forms_read.view(&view);
        if self.context.section == Section::Body {
            self.error(errors::view_in_body(view.span.start));
        }
        let (name, kind) = (view.name.name.as_str(), ComponentKind::View(view.export));
        let component =
            Component { has_fixed_place, ..Component::new(Some(name), view.span, kind, Some(view.scope)) };
        Some(self.in_component(component, |this| {
            this.in_scope(view.scope, |this| {
                let imported = this.props_parameter(view.parameters);
                let mut parts = this.divide(view.statements);
                this.setup_and_body(&mut parts);
                this.declare_imported_members(imported);
            });
        }))
    }

    /// `export default div { }`. Gives `false` if the value is no element.
    pub fn exported_element(
        &mut self,
        value: &'a Expression<'a>,
        name: Option<&BindingIdentifier<'a>>,
    ) -> bool {
        let Expression::CallExpression(call) = value.get_inner_expression() else { return false };
        let can_be_component = self.context.section == Section::Module && self.language == Language::Ovs;
        let Some(element) = self.tree.element(call).filter(|_| can_be_component) else { return false };
        self.check_nameless_view(&element);
        let component = Component {
            body: Body::Expression(value),
            body_start: Some(element.span.start),
            ..Component::new(
                name.map(|it| it.name.as_str()),
                value.span(),
                ComponentKind::ExportedElement,
                None,
            )
        };
        self.in_component(component, |this| this.component_body(|this| this.child(value)));
        if let Some(name) = name {
            self.scopes.symbols[name.symbol_id()].holds = Holds::ExportedElement;
        }
        true
    }

    /// Adds the component, and walks its code as setup.
    pub fn in_component(&mut self, component: Component<'a>, walk: impl FnOnce(&mut Self)) -> ComponentId {
        let (id, enclosing) = (self.decisions.components.len(), self.scopes.component());
        let context = Context {
            section: Section::Setup,
            returns: Returns::Value,
            functions: self.context.functions + 1,
            quiet_depth: self.tree.quiet_depth(component.span.start),
            in_fixed_body: self.context.in_fixed_body,
            ..Context::MODULE
        };
        self.scopes.components.push(ComponentScope {
            id,
            scope: component.scope,
            span: component.span,
            has_implicit_props: !matches!(component.kind, ComponentKind::View(_)),
            labels: Default::default(),
        });
        self.decisions.components.push(Component { enclosing, ..component });
        let awaits = self.met.awaits;
        self.with(context, walk);
        self.met.awaits = awaits;
        self.scopes.components.pop();
        id
    }

    pub fn component_body(&mut self, walk: impl FnOnce(&mut Self)) {
        let in_fixed_body = self.context.in_fixed_body || self.component().has_fixed_place;
        let context =
            Context { quiet_depth: self.context.quiet_depth, in_fixed_body, ..self.body_context(0) };
        self.component().has_state = self.body(context, walk).kind.is_some();
    }
}
