//! The macros that declare props: `defineProps`, `defineProp`, `defineModel` and the `prop:` label.

use std::borrow::Cow;

use oxc::ast::ast::*;
use oxc::ast_visit::Visit;
use oxc::span::{GetSpan, Span};

use super::Analyser;
use super::children::string_literal;
use super::contract::camelized;
use super::macros::MacroCall;
use crate::diagnostics::errors;
use crate::plan::{PropDeclaration, PropDefault, Spelling};

impl<'a> Analyser<'a> {
    pub(super) fn define_props(&mut self, found: &MacroCall<'_, 'a>) {
        let mut defaults = Vec::new();
        if found.name == "withDefaults" {
            match found.argument(0).and_then(|it| self.macro_call(it)).filter(|it| it.name == "defineProps") {
                Some(inner) => self.define_props(&inner),
                None => self.error(errors::macro_arguments(
                    found.call.span.start,
                    found.name,
                    "Write `withDefaults(defineProps<T>(), { … })`.",
                )),
            }
            defaults.extend(found.argument(1));
        } else if let Some(source) = found.argument(0) {
            for (name, at) in literal_names(source) {
                self.declare(camelized(name), at);
            }
            let span = self.option(source);
            self.current().contract.prop_sources.push(span);
        } else {
            found.type_argument().iter().for_each(|it| self.typed_props(it));
        }
        for (method, call) in &found.chain {
            match *method {
                "withDefaults" => defaults.extend(call.arguments.first().and_then(Argument::as_expression)),
                _ => self.error(errors::unknown_macro_method(found.call.span.start, found.name, method)),
            }
        }
        for object in defaults {
            literal_names(object)
                .into_iter()
                .for_each(|(name, _)| self.current().contract.prop(camelized(name)).required = false);
            let span = self.option(object);
            self.current().contract.defaults.push(span);
        }
    }

    pub(super) fn declare_typed(
        &mut self,
        name: Cow<'a, str>,
        found: &MacroCall<'_, 'a>,
    ) -> &mut PropDeclaration<'a> {
        let at = found.call.span.start;
        let types = found.type_argument().map(|it| Some(self.alloc(it))).into_iter().collect();
        let (types, open_type) =
            self.runtime_types(&super::types::Member { name: name.clone(), at, optional: true, types });
        let prop = self.declare(name, at);
        (prop.types, prop.open_type) = (types, open_type);
        prop
    }

    pub(super) fn define_prop(&mut self, found: &MacroCall<'_, 'a>, name: Cow<'a, str>) {
        let options = found.name_and_options().1;
        let may_have_default = options.is_some_and(|it| {
            !matches!(it, Expression::ObjectExpression(_))
                || literal_names(it).iter().any(|(name, _)| name == "default")
        });
        self.declare_typed(name.clone(), found).required = !may_have_default;
        self.current().contract.separate.push(name.clone());
        options.iter().for_each(|options| _ = self.prop_options(name.clone(), options, false));
        for (method, call) in &found.chain {
            let argument = call.arguments.first().and_then(Argument::as_expression).map(|it| self.option(it));
            let prop = self.current().contract.prop(name.clone());
            match (*method, argument) {
                ("optional", _) => prop.required = false,
                ("required", _) => prop.required = true,
                ("default", Some(value)) => {
                    (prop.default, prop.required) = (Some(PropDefault::Option(value)), false)
                }
                ("validator", Some(test)) => prop.validator = Some(test),
                _ => self.error(errors::unknown_macro_method(found.call.span.start, found.name, method)),
            }
        }
    }

    /// Gives a model's `get` and `set`, which stay in setup.
    pub(super) fn prop_options(
        &mut self,
        name: Cow<'a, str>,
        options: &Expression<'a>,
        is_model: bool,
    ) -> Vec<(Span, bool)> {
        let Expression::ObjectExpression(object) = options.get_inner_expression() else {
            let span = self.option(options);
            self.current().contract.prop(name).options.push((span, true));
            return vec![(span, true)];
        };
        let mut transforms = Vec::new();
        for property in &object.properties {
            let key = property.as_property().and_then(|it| it.key.static_name());
            if is_model && matches!(key.as_deref(), Some("get" | "set")) {
                self.visit_object_property_kind(property);
                transforms.push((property.span(), false));
            } else {
                self.as_option(property.span(), |this| this.visit_object_property_kind(property));
                self.current().contract.prop(name.clone()).options.push((property.span(), false));
            }
        }
        transforms
    }

    pub(super) fn declare_model(&mut self, name: &str) {
        let contract = &mut self.current().contract;
        let modifiers = format!("{}Modifiers", if name == "modelValue" { "model" } else { name });
        contract.prop(modifiers.clone().into());
        contract.separate.extend([name.to_owned().into(), modifiers.into()]);
        contract.emits.push(format!("update:{name}").into());
    }

    /// `prop: size = 10`
    pub(super) fn prop_label(&mut self, it: &LabeledStatement<'a>) {
        self.replace(it.span, ";");
        let expression =
            if let Statement::ExpressionStatement(body) = &it.body { Some(&body.expression) } else { None };
        let (name, value) = match expression {
            Some(Expression::Identifier(name)) => (name, None),
            Some(Expression::AssignmentExpression(it))
                if let AssignmentTarget::AssignmentTargetIdentifier(name) = &it.left =>
            {
                (name, Some(&it.right))
            }
            _ => {
                return self.error(errors::macro_arguments(
                    it.span.start,
                    "prop:",
                    "Write `prop: size = 10`.",
                ));
            }
        };
        let (at, name, depth) = (name.span.start, name.name.as_str(), self.current().depth);
        match value.and_then(|value| self.macro_call(value)).filter(|found| found.name == "defineProp") {
            Some(found) => self.define_prop(&found, name.into()),
            None => {
                self.declare(name.into(), at);
                self.current().contract.separate.push(name.into());
                value.iter().for_each(|value| self.prop_default(name.into(), value));
            }
        }
        let provided = [
            (name.into(), Spelling::Prop { depth, name: name.into() }),
            (format!("${name}").into(), Spelling::PropRef { depth, name: name.into() }),
        ];
        self.open.last_mut().into_iter().for_each(|open| open.provided.extend(provided.clone()));
    }
}

/// The names that an array or an object spells out.
fn literal_names<'a>(source: &Expression<'a>) -> Vec<(Cow<'a, str>, u32)> {
    match source.get_inner_expression() {
        Expression::ArrayExpression(it) => it
            .elements
            .iter()
            .filter_map(|it| Some((string_literal(it.as_expression()?)?.into(), it.span().start)))
            .collect(),
        Expression::ObjectExpression(it) => it
            .properties
            .iter()
            .filter_map(|it| Some((it.as_property()?.key.static_name()?, it.span().start)))
            .collect(),
        _ => Vec::new(),
    }
}
