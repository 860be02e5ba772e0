//! Plain JavaScript: all the code that is not a statement of a body.

use std::cell::Cell;

use oxc::allocator::Vec as ArenaVec;
use oxc::ast::ast::*;
use oxc::ast_visit::{VisitJs, walk_js};
use oxc::semantic::{ScopeFlags, ScopeId};
use oxc::span::{GetSpan, Span};

use super::trackers::{Dependence, Purpose};
use super::walker::Walker;
use crate::decisions::{Origin, Section, SetupAsyncLoop, SetupAwait};
use crate::errors;
use crate::rules::elements::{Expect, gives_element};
use crate::rules::props::prop_read;
use crate::rules::state_calls::state_kind;
use crate::rules::type_only::{exported_value, is_erased_statement, is_type_member};
use crate::rules::values::call_of;

impl<'a> Walker<'a> {
    pub fn condition(&mut self, test: &Expression<'a>) {
        self.note_condition(test);
        self.purpose = Some((test.without_parentheses().span(), Purpose::Tested));
        self.visit_expression(test);
    }

    /// The left side of `&&` is only tested. That of `||` and `??` may be the result.
    pub fn left_operand(&mut self, it: &LogicalExpression<'a>) {
        if it.operator.is_coalesce() {
            self.note_absence_test(self.alloc(&it.left));
        }
        if it.operator.is_and() {
            self.condition(&it.left)
        } else {
            self.note_condition(&it.left);
            self.visit_expression(&it.left)
        }
    }

    pub fn note_await(&mut self, span: Span) {
        self.met.awaits += 1;
        match self.context.section {
            Section::Body => self.error(errors::await_in_body(span.start, "await")),
            Section::Setup => self.component().awaits = true,
            _ => {}
        }
    }

    fn in_function(&mut self, span: Span, walk: impl FnOnce(&mut Self)) {
        let awaits = self.met.awaits;
        let outer_state = std::mem::take(&mut self.state.state_in_function);
        self.with(self.function_context(span), walk);
        self.state.state_in_last_function = std::mem::replace(&mut self.state.state_in_function, outer_state);
        self.met.awaits = awaits;
    }

    /// A cast changes nothing about what its value is for.
    fn cast(&mut self, whole: Span, value: &Expression<'a>) {
        if let Some(purpose) = self.purpose_of(whole) {
            self.purpose = Some((value.span(), purpose));
        }
        self.visit_expression(value);
    }

    /// oxc leaves this check to TypeScript.
    fn may_import_or_export(&self, statement: &Statement<'a>) -> bool {
        let in_namespace = |scope: &ScopeId| self.tree.scoping.scope_flags(*scope).is_ts_module_block();
        self.tree.program.body.binary_search_by_key(&statement.span().start, |it| it.span().start).is_ok()
            || self.scopes.lexical.last().is_some_and(in_namespace)
    }
}

impl<'a> VisitJs<'a> for Walker<'a> {
    fn enter_scope(&mut self, _: ScopeFlags, scope: &Cell<Option<ScopeId>>) {
        self.scopes.lexical.push(scope.get().unwrap_or(self.tree.scoping.root_scope_id()));
    }

    fn leave_scope(&mut self) {
        self.scopes.lexical.pop();
    }

    fn visit_statements(&mut self, statements: &ArenaVec<'a, Statement<'a>>) {
        self.statement_list(self.alloc(statements).as_slice(), false);
    }

    fn visit_statement(&mut self, it: &Statement<'a>) {
        if is_erased_statement(self.tree, &self.scopes.symbols, it) {
            return;
        }
        if it.is_module_declaration() && !self.may_import_or_export(it) {
            return self.error(errors::nested_module_statement(it.span().start));
        }
        // Only a body walks a view by itself, and that is an error.
        if self.view(self.alloc(it), false).is_none() {
            walk_js::walk_statement(self, it);
        }
    }

    fn visit_expression_statement(&mut self, it: &ExpressionStatement<'a>) {
        let expression = self.alloc(&it.expression);
        match self.context.section {
            Section::Function
                if self.tree.has_element(it.span)
                    && gives_element(&self.scopes, expression, Expect::Value) =>
            {
                self.error(errors::element_in_function(it.span.start));
            }
            Section::Setup
                if let inner = expression.without_parentheses()
                    && call_of(inner).is_some_and(|call| state_kind(&self.scopes, call).is_none()) =>
            {
                self.decisions.setup_calls.push(inner.span());
            }
            _ => {}
        }
        self.visit_expression(expression);
    }

    fn visit_return_statement(&mut self, it: &ReturnStatement<'a>) {
        if self.context.section == Section::Module {
            self.error(errors::return_outside(it.span.start));
        } else if let Some(value) = &it.argument {
            self.returned(self.alloc(value));
        }
    }

    fn visit_if_statement(&mut self, it: &IfStatement<'a>) {
        self.purpose = Some((it.test.span(), Purpose::Tested));
        self.note_condition(&it.test);
        walk_js::walk_if_statement(self, it);
    }

    fn visit_while_statement(&mut self, it: &WhileStatement<'a>) {
        self.note_condition(&it.test);
        walk_js::walk_while_statement(self, it);
    }

    fn visit_switch_statement(&mut self, it: &SwitchStatement<'a>) {
        self.note_operand(&it.discriminant);
        walk_js::walk_switch_statement(self, it);
    }

    fn visit_for_of_statement(&mut self, it: &ForOfStatement<'a>) {
        if it.r#await {
            self.note_await(it.span);
        }
        walk_js::walk_for_of_statement(self, it);
        if it.r#await && self.context.section == Section::Setup {
            let (source, body) = (it.right.span(), it.body.span());
            self.decisions.setup_async_loops.push(SetupAsyncLoop { statement: it.span, source, body });
        }
    }

    fn visit_labeled_statement(&mut self, it: &LabeledStatement<'a>) {
        walk_js::walk_labeled_statement(self, it);
        if let Some(last) = self.decisions.setup_async_loops.last_mut()
            && last.statement == it.body.span()
        {
            last.statement = it.span;
        }
    }

    fn visit_variable_declaration(&mut self, it: &VariableDeclaration<'a>) {
        if it.kind.is_await() {
            self.note_await(it.span);
        }
        for declarator in &self.alloc(it).declarations {
            self.declarator(declarator, it.kind.is_const());
        }
    }

    fn visit_export_default_declaration(&mut self, it: &ExportDefaultDeclaration<'a>) {
        if !self.alloc(it).declaration.as_expression().is_some_and(|value| self.exported_element(value, None))
        {
            walk_js::walk_export_default_declaration(self, it);
        }
    }

    fn visit_import_declaration(&mut self, _: &ImportDeclaration<'a>) {}

    fn visit_export_from_declaration(&mut self, _: &ExportFromDeclaration<'a>) {}

    fn visit_export_named_declaration(&mut self, it: &ExportNamedDeclaration<'a>) {
        for specifier in &it.specifiers {
            if let Some(name) = exported_value(self.tree, &self.scopes.symbols, specifier) {
                self.record_use(name.span.start, self.scopes.symbols.lexical(name), false);
            }
        }
    }

    fn visit_identifier_reference(&mut self, it: &IdentifierReference<'a>) {
        self.reference(it, false);
    }

    fn visit_object_property(&mut self, it: &ObjectProperty<'a>) {
        match &it.value {
            Expression::Identifier(name) if it.shorthand => self.reference(name, true),
            _ => walk_js::walk_object_property(self, it),
        }
    }

    fn visit_assignment_target_property_identifier(&mut self, it: &AssignmentTargetPropertyIdentifier<'a>) {
        self.reference(&it.binding, true);
        if let Some(default) = &it.init {
            self.visit_expression(default);
        }
    }

    fn visit_simple_assignment_target(&mut self, it: &SimpleAssignmentTarget<'a>) {
        if let SimpleAssignmentTarget::AssignmentTargetIdentifier(name) = it {
            self.note_operand_name(name, false);
        }
        match self.alloc(it).as_member_expression().and_then(|member| prop_read(&self.scopes, member)) {
            Some(read) => {
                self.decisions.prop_writes.push((it.span(), read.name));
                // As a whole, `props` refuses the write in production too.
                self.reference(read.object, false);
            }
            None => walk_js::walk_simple_assignment_target(self, it),
        }
    }

    fn visit_member_expression(&mut self, it: &MemberExpression<'a>) {
        let member = self.alloc(it);
        if !self.props_member(member) && !self.atom_member(member) {
            walk_js::walk_member_expression(self, member);
        }
    }

    fn visit_reg_exp_literal(&mut self, it: &RegExpLiteral<'a>) {
        if let Some(problem) = ovs_syntax::check_regex(it) {
            self.error(problem);
        }
    }

    fn visit_this_expression(&mut self, _: &ThisExpression) {
        self.dependence.add(Dependence::ON_CALL);
    }

    fn visit_super(&mut self, _: &Super) {
        self.dependence.add(Dependence::ON_CALL);
    }

    fn visit_call_expression(&mut self, it: &CallExpression<'a>) {
        self.call(self.alloc(it), Expect::Value);
    }

    fn visit_new_expression(&mut self, it: &NewExpression<'a>) {
        self.without_copying(|this| walk_js::walk_new_expression(this, it));
    }

    fn visit_spread_element(&mut self, it: &SpreadElement<'a>) {
        self.purpose = Some((it.argument.get_inner_expression().span(), Purpose::Spread));
        self.visit_expression(&it.argument);
    }

    fn visit_unary_expression(&mut self, it: &UnaryExpression<'a>) {
        if it.operator.is_arithmetic() || it.operator.is_bitwise() {
            self.note_operand(&it.argument);
        }
        if it.operator.is_not() { self.condition(&it.argument) } else { self.visit_expression(&it.argument) }
    }

    fn visit_binary_expression(&mut self, it: &BinaryExpression<'a>) {
        self.note_operands(it);
        self.note_comparison(self.alloc(it));
        walk_js::walk_binary_expression(self, it);
    }

    fn visit_assignment_expression(&mut self, it: &AssignmentExpression<'a>) {
        if it.operator.is_arithmetic() {
            self.note_operand(&it.right);
        }
        walk_js::walk_assignment_expression(self, it);
    }

    fn visit_computed_member_expression(&mut self, it: &ComputedMemberExpression<'a>) {
        self.note_operand(&it.expression);
        walk_js::walk_computed_member_expression(self, it);
    }

    fn visit_template_literal(&mut self, it: &TemplateLiteral<'a>) {
        for value in &it.expressions {
            self.note_operand(value);
            self.visit_expression(value);
        }
    }

    /// A tag gets the values as they are.
    fn visit_tagged_template_expression(&mut self, it: &TaggedTemplateExpression<'a>) {
        self.visit_expression(&it.tag);
        it.quasi.expressions.iter().for_each(|value| self.visit_expression(value));
    }

    fn visit_logical_expression(&mut self, it: &LogicalExpression<'a>) {
        self.left_operand(it);
        self.visit_expression(&it.right);
    }

    fn visit_conditional_expression(&mut self, it: &ConditionalExpression<'a>) {
        self.purpose = Some((it.test.span(), Purpose::Tested));
        self.note_condition(&it.test);
        walk_js::walk_conditional_expression(self, it);
    }

    fn visit_await_expression(&mut self, it: &AwaitExpression<'a>) {
        self.note_await(it.span);
        let awaits = self.met.awaits;
        self.without_copying(|this| this.visit_expression(&it.argument));
        if self.context.section == Section::Setup {
            let is_nested = self.met.awaits > awaits;
            self.decisions.setup_awaits.push(SetupAwait {
                span: it.span,
                operand: it.argument.span(),
                is_nested,
            });
        }
    }

    fn visit_yield_expression(&mut self, it: &YieldExpression<'a>) {
        self.met.awaits += 1;
        if self.context.section == Section::Body {
            self.error(errors::await_in_body(it.span.start, "yield").until(it.span.end));
        }
        walk_js::walk_yield_expression(self, it);
    }

    fn visit_function(&mut self, it: &Function<'a>, flags: ScopeFlags) {
        if let Some(symbol) = it.id.as_ref().and_then(|name| name.symbol_id.get()) {
            self.scopes.symbols[symbol].origin = Origin::Function(self.alloc(it));
        }
        let walk =
            |this: &mut Self| this.in_function(it.span, |this| walk_js::walk_function(this, it, flags));
        match it.id.as_ref().filter(|_| it.is_declaration()) {
            Some(name) => self.named_function(name.symbol_id(), it.span, walk),
            None => walk(self),
        }
    }

    fn visit_arrow_function_expression(&mut self, it: &ArrowFunctionExpression<'a>) {
        let arrow = self.alloc(it);
        self.in_function(arrow.span, |this| {
            this.in_scope(arrow.scope_id(), |this| {
                this.visit_formal_parameters(&arrow.params);
                if let Some(result) = arrow.get_expression() {
                    this.returned(result);
                } else if let Some(body) = arrow.get_function_body() {
                    this.visit_function_body(body);
                }
            });
        });
    }

    fn visit_class_element(&mut self, it: &ClassElement<'a>) {
        if !is_type_member(it) {
            self.with(self.function_context(it.span()), |this| walk_js::walk_class_element(this, it));
        }
    }

    fn visit_ts_namespace_declaration(&mut self, it: &TSNamespaceDeclaration<'a>) {
        self.with(self.function_context(it.span), |this| walk_js::walk_ts_namespace_declaration(this, it));
    }

    fn visit_ts_import_equals_declaration(&mut self, it: &TSImportEqualsDeclaration<'a>) {
        if matches!(it.module_reference, TSModuleReference::ExternalModuleReference(_)) {
            self.error(errors::common_js(it.span.start));
        }
        walk_js::walk_ts_import_equals_declaration(self, it);
    }

    fn visit_ts_export_assignment(&mut self, it: &TSExportAssignment<'a>) {
        self.error(errors::common_js(it.span.start));
    }

    fn visit_ts_as_expression(&mut self, it: &TSAsExpression<'a>) {
        self.cast(it.span, &it.expression);
    }

    fn visit_ts_satisfies_expression(&mut self, it: &TSSatisfiesExpression<'a>) {
        self.cast(it.span, &it.expression);
    }
}
