//! Declares a view's props from its parameter and from patterns.
//!
//! ```text
//! view A({ size = 'm' }) { size }     declares `size` with its default, and the name reads that prop
//! ```

use oxc::ast::ast::*;
use oxc::ast_visit::VisitJs;
use oxc::span::{GetSpan, Span};

use super::typed::ImportedMembers;
use super::walker::Walker;
use crate::decisions::{Change, DeclaredProp, DefaultKind, Holds, NestedPattern, Provided, RestProps};
use crate::errors;
use crate::rules::values::{camelized, key_name, literal_change};

impl<'a> Walker<'a> {
    pub fn props_parameter(&mut self, parameters: &'a FormalParameters<'a>) -> ImportedMembers {
        if let Some(extra) =
            parameters.items.get(1).map(|it| it.span).or(parameters.rest.as_ref().map(|it| it.span))
        {
            self.error(errors::view_parameters(extra.start));
        }
        let Some(parameter) = parameters.items.first() else { return ImportedMembers::default() };
        let imported = parameter.type_annotation.as_ref().map(|it| self.typed_parameter(&it.type_annotation));
        match &parameter.pattern {
            BindingPattern::BindingIdentifier(name) => {
                self.scopes.symbols[name.symbol_id()].holds = Holds::PropsParameter(self.component_id());
                self.component().props_name = Some(name.name.as_str());
            }
            BindingPattern::ObjectPattern(pattern) => {
                let first_use = self.decisions.uses.len();
                let rest = self.destructured_props(pattern);
                self.check_parameter_defaults(first_use, parameters.span);
                let component = self.component();
                component.contract.stops_fall_through |= rest.is_some();
                component.rest = rest;
            }
            other => self.error(errors::view_parameters(other.span().start)),
        }
        imported.unwrap_or_default()
    }

    /// A default is evaluated before setup.
    fn check_parameter_defaults(&mut self, first_use: usize, parameters: Span) {
        let scope = self.component().scope;
        let is_of_setup = |symbol| {
            Some(self.tree.scoping.symbol_scope_id(symbol)) == scope
                && self.scopes.symbols.declared_at(symbol) > parameters.end
        };
        if let Some(found) =
            self.decisions.uses[first_use..].iter().find(|it| it.symbol.is_some_and(is_of_setup))
        {
            self.error(errors::option_reads_setup(found.at));
        }
    }

    /// Declares a prop outright. A second declaration is a mistake, unlike a read.
    pub fn declare(&mut self, name: &'a str, at: u32) -> &mut DeclaredProp<'a> {
        if std::mem::replace(&mut self.component().contract.prop(name).is_explicit, true) {
            self.error(errors::duplicate_prop(at, name));
        }
        self.component().contract.prop(name)
    }

    /// Walks an expression that goes into the component's options.
    pub fn option(&mut self, expression: &'a Expression<'a>) -> &'a Expression<'a> {
        self.component().contract.code.push(expression.span());
        self.outside_setup(expression.span(), |this| this.visit_expression(expression));
        expression
    }

    pub fn option_property(&mut self, property: &ObjectPropertyKind<'a>) {
        self.component().contract.code.push(property.span());
        self.outside_setup(property.span(), |this| this.visit_object_property_kind(property));
    }

    /// Walks code that stands in setup, but that is evaluated at another time.
    pub fn outside_setup(&mut self, span: Span, walk: impl FnOnce(&mut Self)) {
        let awaits = self.met.awaits;
        self.with(self.function_context(span), walk);
        if self.met.awaits > awaits {
            self.error(errors::await_in_option(span.start));
        }
    }

    /// `= value` after a prop's name. `!` after it makes the prop required.
    pub fn prop_default(&mut self, name: &'a str, value: &'a Expression<'a>) {
        self.option(value);
        let prop = self.component().contract.prop(name);
        prop.is_required = matches!(value, Expression::TSNonNullExpression(_));
        let kind = if literal_change(value) == Change::Never {
            DefaultKind::Literal
        } else {
            DefaultKind::PerInstance
        };
        prop.default = Some((kind, value));
        if prop.types.is_empty() && matches!(value.get_inner_expression(), Expression::BooleanLiteral(_)) {
            prop.types.push("Boolean");
        }
    }

    /// Makes each name of the pattern a way to read its prop.
    pub fn destructured_props(&mut self, pattern: &'a ObjectPattern<'a>) -> Option<RestProps<'a>> {
        let component = self.component_id();
        let mut names = Vec::new();
        for property in &pattern.properties {
            let Some(name) = key_name(self.tree, &property.key).map(|name| camelized(self.tree, name)) else {
                self.error(errors::computed_prop_name(property.span.start));
                continue;
            };
            let provided = self.declare_read(component, name);
            let (target, default) = match &property.value {
                BindingPattern::AssignmentPattern(it) => (&it.left, Some(&it.right)),
                other => (other, None),
            };
            match target {
                BindingPattern::BindingIdentifier(local) => {
                    self.scopes.symbols[local.symbol_id()].holds = Holds::Prop(component, provided);
                }
                _ => self.nested_pattern(name, target),
            }
            if let Some(value) = default {
                self.prop_default(name, value);
            }
            names.push(name);
        }
        let rest = pattern.rest.as_ref()?.argument.get_binding_identifier()?;
        Some(RestProps { name: rest.name.as_str(), omitted: names })
    }

    fn nested_pattern(&mut self, prop: &'a str, pattern: &'a BindingPattern<'a>) {
        self.outside_setup(pattern.span(), |this| this.visit_binding_pattern(pattern));
        let patterns = &mut self.component().contract.nested_patterns;
        let index = patterns.len();
        patterns.push(NestedPattern { prop, pattern });
        for local in pattern.get_binding_identifiers() {
            let provided = Provided::PropPart { pattern: index, name: local.name.as_str() };
            self.scopes.symbols[local.symbol_id()].holds = Holds::Prop(self.component_id(), provided);
        }
    }
}
