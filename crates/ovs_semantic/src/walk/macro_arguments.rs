//! The options and defaults that macros take, and the arguments that they have no use for.
//!
//! ```text
//! defineProp('size', 10)             `size` has the default 10
//! defineProp('size', Number)         … the type `Number`, which the running code finds out
//! defineEmits(['a'], ['b'])          `['b']` is recorded as ignored
//! ```

use oxc::ast::ast::*;
use oxc::ast_visit::VisitJs;
use oxc::span::{GetSpan, Span};

use super::walker::Walker;
use crate::decisions::{DefaultKind, IgnoredArgument, OptionSource, WhyIgnored};
use crate::rules::macro_arguments::{argument_limit, has_no_prop_option, is_plain_value, needs_setup};
use crate::rules::macros::{MacroCall, listed_names};
use crate::rules::values::{camelized, key_name, string_literal};

/// A model's name, and its `get` and `set`.
type ModelAccessors<'a> = (&'a str, Vec<OptionSource<'a>>);

impl<'a> Walker<'a> {
    pub fn ignore_argument(&mut self, found: &MacroCall<'a>, span: Span, why: WhyIgnored) {
        self.decisions.ignored_arguments.push(IgnoredArgument { span, name: found.name, why });
    }

    /// Records the spread arguments and the surplus ones, of the call and of its methods.
    pub fn note_surplus_arguments(&mut self, found: &MacroCall<'a>) {
        let methods = found
            .methods
            .iter()
            .map(|method| (method.call, usize::from(!matches!(method.name, "optional" | "required"))));
        for (call, limit) in methods.chain([(found.call, argument_limit(found))]) {
            for (index, argument) in call.arguments.iter().enumerate() {
                if index >= limit {
                    self.ignore_argument(found, argument.span(), WhyIgnored::Surplus);
                } else if argument.is_spread() {
                    self.ignore_argument(found, argument.span(), WhyIgnored::Spread);
                }
            }
        }
    }

    /// Gives `false`, and records it as ignored, for an argument that cannot be evaluated outside setup.
    pub fn can_be_option(&mut self, found: &MacroCall<'a>, value: &'a Expression<'a>) -> bool {
        let is_refused = needs_setup(&self.scopes, value);
        if is_refused {
            self.ignore_argument(found, value.span(), WhyIgnored::NeedsSetup);
        }
        !is_refused
    }

    /// The argument after the name in `defineProp('size', argument)`.
    pub fn options_or_default(&mut self, found: &MacroCall<'a>, name: &'a str, argument: &'a Expression<'a>) {
        let inner = argument.get_inner_expression();
        if matches!(inner, Expression::ObjectExpression(_)) {
            self.prop_options(found, name, argument, false);
        } else if inner.is_function() {
            self.option(argument);
            self.component().contract.prop(name).default = Some((DefaultKind::VueOption, argument));
        } else if is_plain_value(inner) {
            self.prop_default(name, argument);
        } else {
            self.option(argument);
            self.component().contract.prop(name).options.push(OptionSource::OptionsOrDefault(argument));
        }
    }

    /// Gives a model's `get` and `set`, which stay in setup.
    pub fn prop_options(
        &mut self,
        found: &MacroCall<'a>,
        name: &'a str,
        options: &'a Expression<'a>,
        is_model: bool,
    ) -> Vec<OptionSource<'a>> {
        if is_plain_value(options) {
            self.ignore_argument(found, options.span(), WhyIgnored::NotOptions);
            return Vec::new();
        }
        let Expression::ObjectExpression(object) = options.get_inner_expression() else {
            self.option(options);
            self.component().contract.prop(name).options.push(OptionSource::OptionsOrType(options));
            return vec![OptionSource::Object(options)];
        };
        if has_no_prop_option(self.tree, object) {
            self.ignore_argument(found, object.span, WhyIgnored::NotOptions);
        }
        let mut accessors = Vec::new();
        for property in &object.properties {
            if is_model && self.is_accessor(property) {
                self.visit_object_property_kind(property);
                accessors.push(OptionSource::Property(property));
            } else {
                self.option_property(property);
                self.component().contract.prop(name).options.push(OptionSource::Property(property));
            }
        }
        accessors
    }

    fn is_accessor(&self, property: &ObjectPropertyKind<'a>) -> bool {
        matches!(property.as_property().and_then(|it| key_name(self.tree, &it.key)), Some("get" | "set"))
    }

    /// The argument of `defineModels`: the models' names, or options for each. It declares those that it names.
    pub fn options_of_models(
        &mut self,
        found: &MacroCall<'a>,
        argument: &'a Expression<'a>,
    ) -> Vec<ModelAccessors<'a>> {
        let mut models = Vec::new();
        match argument.get_inner_expression() {
            Expression::ArrayExpression(names) => {
                for item in &names.elements {
                    match item.as_expression().and_then(string_literal) {
                        Some(name) => models.push((camelized(self.tree, name), Vec::new())),
                        None => self.ignore_argument(found, item.span(), WhyIgnored::NamesUnknown),
                    }
                }
            }
            Expression::ObjectExpression(object) => {
                for property in &object.properties {
                    match property
                        .as_property()
                        .and_then(|it| Some((key_name(self.tree, &it.key)?, &it.value)))
                    {
                        Some((name, options)) => models.push(self.options_of_model(found, name, options)),
                        None => self.ignore_argument(found, property.span(), WhyIgnored::NamesUnknown),
                    }
                }
            }
            _ => self.ignore_argument(found, argument.span(), WhyIgnored::NamesUnknown),
        }
        for (name, _) in &models {
            self.component().contract.prop(name);
        }
        models
    }

    fn options_of_model(
        &mut self,
        found: &MacroCall<'a>,
        name: &'a str,
        options: &'a Expression<'a>,
    ) -> ModelAccessors<'a> {
        let name = camelized(self.tree, name);
        let mut outside_setup = vec![options];
        if let Expression::ObjectExpression(object) = options.get_inner_expression() {
            let others = object.properties.iter().filter(|it| !self.is_accessor(it));
            outside_setup = others
                .map(|property| match property {
                    ObjectPropertyKind::ObjectProperty(it) => &it.value,
                    ObjectPropertyKind::SpreadProperty(it) => &it.argument,
                })
                .collect();
        }
        if !outside_setup.into_iter().all(|value| self.can_be_option(found, value)) {
            return (name, Vec::new());
        }
        if listed_names(self.tree, options).iter().any(|(key, _)| *key == "default") {
            self.component().contract.prop(name).is_required = false;
        }
        (name, self.prop_options(found, name, options, true))
    }
}
