//! The visitor, for all the code that is not a statement of a body.

use std::cell::Cell;

use oxc::allocator::Vec as ArenaVec;
use oxc::ast::ast::*;
use oxc::ast_visit::{Visit, walk};
use oxc::semantic::{ScopeFlags, ScopeId};
use oxc::span::{GetSpan, Span};

use super::form::Expect;
use super::{Analyser, Context, Place, Returns};
use crate::diagnostics::errors;
use crate::plan::EditKind;

/// What a parent node knows about an expression in it.
#[derive(Clone, Copy, PartialEq)]
pub enum Hint {
    /// Only its truth matters, or it is called.
    Tested,
    Spread,
    /// It initialises a variable.
    Assigned,
    Callback(Returns),
}

impl<'a> Analyser<'a> {
    pub(super) fn hint_for(&self, span: Span) -> Option<Hint> {
        self.hint.filter(|hint| hint.0 == span).map(|hint| hint.1)
    }

    pub(super) fn function_context(&self, span: Span) -> Context {
        let returns =
            if let Some(Hint::Callback(returns)) = self.hint_for(span) { returns } else { Returns::Value };
        let functions = self.cx.functions + 1;
        Context { place: Place::Function, returns, functions, allows_state: false, copies: false, ..self.cx }
    }

    pub(super) fn awaited(&mut self, span: Span) {
        self.awaits += 1;
        match (self.cx.place, self.open.last()) {
            (Place::Body, _) => self.error(errors::await_in_body(span.start, "await")),
            (Place::Setup, Some(open)) => self.plan.components[open.index].needs.awaits = true,
            _ => {}
        }
    }
}

impl<'a> Visit<'a> for Analyser<'a> {
    fn enter_scope(&mut self, _: ScopeFlags, scope: &Cell<Option<ScopeId>>) {
        self.scopes.push(scope.get().unwrap_or(self.scoping.root_scope_id()));
    }

    fn leave_scope(&mut self) {
        self.scopes.pop();
    }

    fn visit_statements(&mut self, statements: &ArenaVec<'a, Statement<'a>>) {
        if self.forms.views.is_empty() {
            return walk::walk_statements(self, statements);
        }
        self.statements_with_views(statements, false);
    }

    fn visit_statement(&mut self, it: &Statement<'a>) {
        if self.erase_statement(it) {
            return;
        }
        if it.is_module_declaration() && !self.may_import_or_export(it) {
            return self.error(errors::nested_module_statement(it.span().start));
        }
        // Only a body walks a view by itself, and that is an error.
        if self.view(it, false).is_none() {
            walk::walk_statement(self, it);
        }
    }

    fn visit_expression_statement(&mut self, it: &ExpressionStatement<'a>) {
        match self.cx.place {
            Place::Function
                if self.marked.has_element(it.span) && self.gives_element(&it.expression, Expect::Value) =>
            {
                self.error(errors::element_in_function(it.span.start));
            }
            Place::Setup if self.options.dev => self.check_dropped(&it.expression),
            _ => {}
        }
        self.visit_expression(&it.expression);
    }

    fn visit_return_statement(&mut self, it: &ReturnStatement<'a>) {
        match self.cx.place {
            Place::Module => self.error(errors::return_outside(it.span.start)),
            _ => it.argument.iter().for_each(|value| self.returned(value)),
        }
    }

    fn visit_if_statement(&mut self, it: &IfStatement<'a>) {
        self.hint = Some((it.test.span(), Hint::Tested));
        walk::walk_if_statement(self, it);
    }

    fn visit_for_of_statement(&mut self, it: &ForOfStatement<'a>) {
        if it.r#await {
            self.awaited(it.span);
        }
        walk::walk_for_of_statement(self, it);
    }

    fn visit_variable_declaration(&mut self, it: &VariableDeclaration<'a>) {
        if it.kind.is_await() {
            self.awaited(it.span);
        }
        it.declarations.iter().for_each(|declarator| self.declarator(declarator, it.kind.is_const()));
    }

    fn visit_export_default_declaration(&mut self, it: &ExportDefaultDeclaration<'a>) {
        if !it.declaration.as_expression().is_some_and(|value| self.exported_element(value, None)) {
            walk::walk_export_default_declaration(self, it);
        }
    }

    fn visit_import_declaration(&mut self, _: &ImportDeclaration<'a>) {}

    fn visit_export_named_declaration(&mut self, it: &ExportNamedDeclaration<'a>) {
        self.export_list(it);
    }

    fn visit_export_from_declaration(&mut self, it: &ExportFromDeclaration<'a>) {
        it.specifiers
            .iter()
            .filter(|it| it.export_kind.is_type())
            .for_each(|it| self.erase_with_comma(it.span));
    }

    fn visit_identifier_reference(&mut self, it: &IdentifierReference<'a>) {
        self.reference(it, false);
    }

    fn visit_object_property(&mut self, it: &ObjectProperty<'a>) {
        match &it.value {
            Expression::Identifier(name) if it.shorthand => self.reference(name, true),
            _ => walk::walk_object_property(self, it),
        }
    }

    fn visit_assignment_target_property_identifier(&mut self, it: &AssignmentTargetPropertyIdentifier<'a>) {
        self.reference(&it.binding, true);
        it.init.iter().for_each(|init| self.visit_expression(init));
    }

    fn visit_simple_assignment_target(&mut self, it: &SimpleAssignmentTarget<'a>) {
        match it.as_member_expression().and_then(|member| self.prop_read(member)) {
            Some((props, _, name)) => {
                self.warn(errors::read_only_prop(it.span().start, name));
                // As a whole, `props` refuses the write in production too.
                self.reference(props, false);
            }
            None => walk::walk_simple_assignment_target(self, it),
        }
    }

    fn visit_member_expression(&mut self, it: &MemberExpression<'a>) {
        if (self.open.is_empty() || !self.props_member(it)) && !self.atom_member(it) {
            walk::walk_member_expression(self, it);
        }
    }

    fn visit_reg_exp_literal(&mut self, it: &RegExpLiteral<'a>) {
        self.check_regex(it);
    }

    fn visit_this_expression(&mut self, _: &ThisExpression) {
        // Each call of a method may have another.
        self.reach.first = 0;
    }

    fn visit_super(&mut self, _: &Super) {
        self.reach.first = 0;
    }

    fn visit_call_expression(&mut self, it: &CallExpression<'a>) {
        self.call(it, Expect::Value);
    }

    fn visit_new_expression(&mut self, it: &NewExpression<'a>) {
        self.with(Context { copies: false, ..self.cx }, |this| walk::walk_new_expression(this, it));
    }

    fn visit_spread_element(&mut self, it: &SpreadElement<'a>) {
        self.hint = Some((it.argument.get_inner_expression().span(), Hint::Spread));
        self.visit_expression(&it.argument);
    }

    fn visit_unary_expression(&mut self, it: &UnaryExpression<'a>) {
        if it.operator.is_not() { self.condition(&it.argument) } else { self.visit_expression(&it.argument) }
    }

    fn visit_logical_expression(&mut self, it: &LogicalExpression<'a>) {
        if it.operator.is_and() {
            self.condition(&it.left)
        } else {
            self.visit_expression(&it.left)
        }
        self.visit_expression(&it.right);
    }

    fn visit_conditional_expression(&mut self, it: &ConditionalExpression<'a>) {
        self.hint = Some((it.test.span(), Hint::Tested));
        walk::walk_conditional_expression(self, it);
    }

    fn visit_await_expression(&mut self, it: &AwaitExpression<'a>) {
        self.awaited(it.span);
        let awaits = self.awaits;
        self.with(Context { copies: false, ..self.cx }, |this| this.visit_expression(&it.argument));
        if self.cx.place == Place::Setup {
            self.edit(it.span, EditKind::Await { operand: it.argument.span(), nested: self.awaits > awaits });
        }
    }

    fn visit_yield_expression(&mut self, it: &YieldExpression<'a>) {
        self.awaits += 1;
        if self.cx.place == Place::Body {
            self.error(errors::await_in_body(it.span.start, "yield"));
            self.found.explained.push(it.span);
        }
        walk::walk_yield_expression(self, it);
    }

    fn visit_function(&mut self, it: &Function<'a>, flags: ScopeFlags) {
        let awaits = self.awaits;
        self.with(self.function_context(it.span), |this| walk::walk_function(this, it, flags));
        self.awaits = awaits;
    }

    fn visit_arrow_function_expression(&mut self, it: &ArrowFunctionExpression<'a>) {
        let (awaits, cx) = (self.awaits, self.function_context(it.span));
        // No line may end after a `return` that stands before this, or before the arrow.
        it.type_parameters
            .iter()
            .for_each(|types| self.erase(Span::new(types.span.start, it.params.span.start)));
        it.return_type.iter().for_each(|result| self.erase(Span::new(it.params.span.end, result.span.end)));
        self.scopes.push(it.scope_id());
        self.with(cx, |this| {
            this.visit_formal_parameters(&it.params);
            it.get_expression().iter().for_each(|result| this.returned(result));
            it.get_function_body().iter().for_each(|body| this.visit_function_body(body));
        });
        self.scopes.pop();
        self.awaits = awaits;
    }

    fn visit_class(&mut self, it: &Class<'a>) {
        self.erase_in_class_head(it);
        walk::walk_class(self, it);
    }

    fn visit_class_element(&mut self, it: &ClassElement<'a>) {
        if !self.erase_in_member(it) {
            self.with(self.function_context(it.span()), |this| walk::walk_class_element(this, it));
        }
    }

    fn visit_formal_parameter(&mut self, it: &FormalParameter<'a>) {
        self.plan.needs_downlevel |= it.has_modifier();
        self.erase_mark(it.pattern.span().end, it.optional);
        walk::walk_formal_parameter(self, it);
    }

    fn visit_ts_enum_declaration(&mut self, it: &TSEnumDeclaration<'a>) {
        self.plan.needs_downlevel = true;
        walk::walk_ts_enum_declaration(self, it);
    }

    fn visit_ts_namespace_declaration(&mut self, it: &TSNamespaceDeclaration<'a>) {
        self.plan.needs_downlevel = true;
        self.with(self.function_context(it.span), |this| walk::walk_ts_namespace_declaration(this, it));
    }

    fn visit_ts_import_equals_declaration(&mut self, it: &TSImportEqualsDeclaration<'a>) {
        self.plan.needs_downlevel = true;
        if matches!(it.module_reference, TSModuleReference::ExternalModuleReference(_)) {
            self.error(errors::common_js(it.span.start));
        }
        walk::walk_ts_import_equals_declaration(self, it);
    }

    fn visit_ts_export_assignment(&mut self, it: &TSExportAssignment<'a>) {
        self.error(errors::common_js(it.span.start));
    }

    fn visit_ts_type_annotation(&mut self, it: &TSTypeAnnotation<'a>) {
        self.erase(it.span);
    }

    fn visit_ts_type_parameter_declaration(&mut self, it: &TSTypeParameterDeclaration<'a>) {
        self.erase(it.span);
    }

    fn visit_ts_type_parameter_instantiation(&mut self, it: &TSTypeParameterInstantiation<'a>) {
        self.erase(it.span);
    }

    fn visit_ts_class_implements_list(&mut self, _: &ArenaVec<'a, TSClassImplements<'a>>) {}

    fn visit_ts_this_parameter(&mut self, it: &TSThisParameter<'a>) {
        self.erase_with_comma(it.span);
    }

    fn visit_ts_as_expression(&mut self, it: &TSAsExpression<'a>) {
        self.erase_cast(&it.expression, it.span);
    }

    fn visit_ts_satisfies_expression(&mut self, it: &TSSatisfiesExpression<'a>) {
        self.erase_cast(&it.expression, it.span);
    }

    fn visit_ts_non_null_expression(&mut self, it: &TSNonNullExpression<'a>) {
        self.erase(Span::new(it.span.end - 1, it.span.end));
        self.visit_expression(&it.expression);
    }

    fn visit_ts_type_assertion(&mut self, it: &TSTypeAssertion<'a>) {
        if !self.script {
            // `() => <T>{}` gives an object.
            self.edit(it.span, EditKind::Parenthesise);
        }
        self.erase(Span::new(it.span.start, it.expression.span().start));
        self.visit_expression(&it.expression);
    }
}
