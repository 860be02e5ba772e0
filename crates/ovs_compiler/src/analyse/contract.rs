//! Declares a view's props from its parameter, from types and from patterns.
//!
//! ```text
//! view A({ size = 'm' }) { size }     props: { size: { default: 'm' } }  …  props.size
//! ```

use std::borrow::Cow;

use oxc::ast::ast::*;
use oxc::ast_visit::Visit;
use oxc::span::{GetSpan, Span};

use super::Analyser;
use super::children::string_literal;
use super::names::{Role, camelize};
use super::props::literal_change;
use super::walk::Hint;
use crate::diagnostics::errors;
use crate::plan::*;

pub type Rest<'a> = Option<(&'a str, Vec<Cow<'a, str>>)>;

fn prop_name<'a>(key: &PropertyKey<'a>) -> Option<Cow<'a, str>> {
    key.static_name().map(camelized)
}

pub fn camelized(name: Cow<'_, str>) -> Cow<'_, str> {
    if name.contains('-') { camelize(&name).into_owned().into() } else { name }
}

impl<'a> Analyser<'a> {
    pub(super) fn parameter(&mut self, parameters: &FormalParameters<'a>) {
        let extra = parameters.items.get(1).map(|it| it.span).or(parameters.rest.as_ref().map(|it| it.span));
        extra.iter().for_each(|span| self.error(errors::view_parameters(span.start)));
        let Some(parameter) = parameters.items.first() else { return };
        parameter.type_annotation.iter().for_each(|it| self.typed_props(&it.type_annotation));
        match &parameter.pattern {
            BindingPattern::BindingIdentifier(name) => {
                self.fact(name.symbol_id()).role = Role::Props(self.current_index(), false);
                self.current().props_name = Some(name.name.as_str());
            }
            BindingPattern::ObjectPattern(pattern) => {
                let uses = self.uses.len();
                let rest = self.destructured_props(pattern);
                self.check_parameter_defaults(uses, parameters.span);
                let component = self.current();
                component.contract.no_fallthrough |= rest.is_some();
                component.needs.instance |= rest.is_some();
                component.rest = rest;
            }
            other => self.error(errors::view_parameters(other.span().start)),
        }
    }

    /// A default is evaluated before setup.
    fn check_parameter_defaults(&mut self, uses: usize, parameters: Span) {
        let scope = self.open.last().and_then(|open| open.scope);
        let is_local = |symbol| {
            Some(self.scoping.symbol_scope_id(symbol)) == scope && self.declared_at(symbol) > parameters.end
        };
        if let Some(found) = self.uses[uses..].iter().find(|found| found.symbol.is_some_and(is_local)) {
            self.error(errors::option_reads_setup(found.at));
        }
    }

    pub(super) fn typed_props(&mut self, annotation: &TSType<'a>) {
        for member in self.members(annotation) {
            if member.name == "children" {
                continue;
            }
            let (types, open_type) = self.runtime_types(&member);
            let prop = self.declare(camelized(member.name), member.at);
            (prop.types, prop.open_type, prop.required) = (types, open_type, !member.optional);
        }
    }

    /// Declares a prop outright. A second declaration is a mistake, unlike a read.
    pub(super) fn declare(&mut self, name: Cow<'a, str>, at: u32) -> &mut PropDeclaration<'a> {
        if std::mem::replace(&mut self.current().contract.prop(name.clone()).explicit, true) {
            self.error(errors::duplicate_prop(at, &name));
        }
        self.current().contract.prop(name)
    }

    /// Walks code that goes into the component's options.
    pub(super) fn option(&mut self, expression: &Expression<'a>) -> Span {
        self.as_option(expression.span(), |this| this.visit_expression(expression));
        expression.span()
    }

    pub(super) fn as_option(&mut self, span: Span, walk: impl FnOnce(&mut Self)) {
        self.open.last_mut().into_iter().for_each(|open| open.options.push(span));
        self.outside_setup(span, walk);
    }

    /// Walks code that stands in setup, but that the output calls from a function of its own.
    pub(super) fn outside_setup(&mut self, span: Span, walk: impl FnOnce(&mut Self)) {
        let awaits = self.awaits;
        self.with(self.function_context(span), walk);
        if self.awaits > awaits {
            self.error(errors::await_in_option(span.start));
        }
    }

    /// `= value` after a prop's name. `!` after it makes the prop required.
    pub(super) fn prop_default(&mut self, name: Cow<'a, str>, value: &Expression<'a>) {
        let span = self.option(value);
        let inner = value.get_inner_expression();
        let prop = self.current().contract.prop(name);
        prop.required = matches!(value, Expression::TSNonNullExpression(_));
        prop.default = Some(if literal_change(inner) == Change::Never {
            PropDefault::Literal(span)
        } else {
            PropDefault::Expression(span)
        });
        if prop.types.is_empty() && matches!(inner, Expression::BooleanLiteral(_)) {
            prop.types.push("Boolean");
        }
    }

    /// Makes each name of the pattern a way to read its prop.
    pub(super) fn destructured_props(&mut self, pattern: &ObjectPattern<'a>) -> Rest<'a> {
        let (component, depth) = (self.current_index(), self.current().depth);
        let mut names = Vec::new();
        for property in &pattern.properties {
            let Some(name) = prop_name(&property.key) else {
                self.error(errors::computed_prop_name(property.span.start));
                continue;
            };
            let spelling = self.declare_read(component, name.clone());
            let (target, default) = match &property.value {
                BindingPattern::AssignmentPattern(it) => (&it.left, Some(&it.right)),
                other => (other, None),
            };
            if let BindingPattern::BindingIdentifier(local) = target {
                self.fact(local.symbol_id()).role = Role::Alias(spelling);
            } else {
                self.outside_setup(target.span(), |this| this.visit_binding_pattern(target));
                let locals = target.get_binding_identifiers();
                let patterns = &mut self.current().contract.patterns;
                let pattern = patterns.len();
                let names = locals.iter().map(|local| local.name.as_str()).collect();
                patterns.push(NestedPattern { prop: name.clone(), pattern: target.span(), names });
                for local in locals {
                    self.fact(local.symbol_id()).role =
                        Role::Alias(Spelling::PropPart { depth, pattern, name: local.name.as_str() });
                }
            }
            default.iter().for_each(|value| self.prop_default(name.clone(), value));
            names.push(name);
        }
        let rest = pattern.rest.as_ref()?.argument.get_binding_identifier()?;
        Some((rest.name.as_str(), names))
    }

    /// `const { a } = props` and `const { a } = toRefs(props)` read `a`.
    pub(super) fn declare_by_pattern(&mut self, pattern: &ObjectPattern<'a>, value: &Expression<'a>) {
        let source = match value {
            Expression::CallExpression(call) if call.callee.is_specific_id("toRefs") => {
                call.arguments.first().and_then(Argument::as_expression)
            }
            _ => Some(value),
        };
        let Some(Expression::Identifier(props)) = source else { return };
        let Some(component) = self.props_of(props) else { return };
        for name in pattern.properties.iter().filter_map(|property| prop_name(&property.key)) {
            self.declare_read(component, name);
        }
        if pattern.rest.is_some() {
            self.hint = Some((props.span, Hint::Spread));
        }
        if value.is_identifier_reference() {
            self.note_copy(props.span.start);
        }
    }

    /// `toRef(props, 'a')` reads `a`, and `useSlots()` reads what nothing else would show.
    pub(super) fn declare_by_name(&mut self, call: &CallExpression<'a>) {
        if let [Argument::Identifier(props), name] = call.arguments.as_slice()
            && call.callee.is_specific_id("toRef")
            && let (Some(component), Some(name)) =
                (self.props_of(props), name.as_expression().and_then(string_literal))
        {
            self.declare_read(component, camelize(name));
        }
        if self.is_vue_call(call, "useSlots") || self.is_vue_call(call, "getCurrentInstance") {
            self.open.last_mut().into_iter().for_each(|open| open.forwards_slots = true);
        }
    }

    pub(super) fn is_vue_call(&self, call: &CallExpression<'a>, expected: &str) -> bool {
        let Expression::Identifier(callee) = &call.callee else { return false };
        match self.lexical(callee).map(|symbol| self.role(symbol)) {
            Some(role) => matches!(role, Role::Import { name, from_vue: true } if *name == expected),
            None => callee.name == expected,
        }
    }
}
