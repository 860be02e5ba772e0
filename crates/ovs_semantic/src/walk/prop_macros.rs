//! The macros that declare props and models, and the `prop:` label.

use ovs_syntax::names::Macro;
use oxc::ast::ast::*;
use oxc::ast_visit::VisitJs;

use super::directive::modifiers_prop;
use super::walker::Walker;
use crate::decisions::{DeclaredProp, DefaultKind, Holds, MacroResult, OptionSource, PropLabel, Provided};
use crate::errors;
use crate::rules::macros::{MacroCall, listed_names, macro_call};
use crate::rules::types::Member;
use crate::rules::values::{camelized, interned, key_name};

type Target<'a> = Option<&'a BindingPattern<'a>>;

impl<'a> Walker<'a> {
    pub fn define_props(&mut self, found: &MacroCall<'a>, target: Target<'a>) -> MacroResult<'a> {
        self.declare_props(found);
        match target {
            Some(BindingPattern::ObjectPattern(it)) => {
                return MacroResult::DestructuredProps(self.destructured_props(it));
            }
            Some(BindingPattern::BindingIdentifier(name)) => {
                self.scopes.symbols[name.symbol_id()].holds = Holds::DeclaredProps(self.component_id());
            }
            _ => {}
        }
        MacroResult::Props
    }

    pub fn define_props_refs(&mut self, found: &MacroCall<'a>, target: Target<'a>) -> MacroResult<'a> {
        self.declare_props(found);
        for name in self.pattern_keys(target) {
            self.declare_read(self.component_id(), name);
        }
        MacroResult::PropsRefs
    }

    fn declare_props(&mut self, found: &MacroCall<'a>) {
        let mut defaults = Vec::new();
        if found.name == Macro::WithDefaults {
            match found.argument(0).and_then(|it| macro_call(&self.scopes, it)) {
                Some(inner) if inner.name == Macro::DefineProps => self.declare_props(&inner),
                _ => self.wrong_arguments(found, "Write `withDefaults(defineProps<T>(), { … })`."),
            }
            defaults.extend(found.argument(1));
        } else if let Some(source) = found.argument(0) {
            for (name, at) in listed_names(self.tree, source) {
                self.declare(camelized(self.tree, name), at);
            }
            self.option(source);
            self.component().contract.prop_sources.push(source);
        } else if let Some(annotation) = found.type_argument() {
            self.typed_props(annotation);
        }
        for (method, call) in &found.methods {
            match *method {
                "withDefaults" => defaults.extend(call.arguments.first().and_then(Argument::as_expression)),
                _ => self.unknown_method(found, method),
            }
        }
        for object in defaults {
            for (name, _) in listed_names(self.tree, object) {
                let name = camelized(self.tree, name);
                self.component().contract.prop(name).is_required = false;
            }
            self.option(object);
            self.component().contract.defaults.push(object);
        }
    }

    pub fn define_prop(&mut self, found: &MacroCall<'a>, target: Target<'a>) -> MacroResult<'a> {
        let variable = target.and_then(BindingPattern::get_binding_identifier).map(|it| it.name.as_str());
        let name = found.name_and_options().0.or(variable).unwrap_or_else(|| {
            self.wrong_arguments(found, "Assign it to a variable, or pass the prop's name.");
            ""
        });
        let name = camelized(self.tree, name);
        self.declare_one_prop(found, name);
        MacroResult::PropRef(name)
    }

    fn declare_one_prop(&mut self, found: &MacroCall<'a>, name: &'a str) {
        let options = found.name_and_options().1;
        let may_have_default = options.is_some_and(|it| {
            !matches!(it, Expression::ObjectExpression(_))
                || listed_names(self.tree, it).iter().any(|(name, _)| *name == "default")
        });
        self.declare_with_type_argument(name, found).is_required = !may_have_default;
        self.component().contract.separate_props.push(name);
        if let Some(options) = options {
            self.prop_options(name, options, false);
        }
        for (method, call) in &found.methods {
            let argument = call.arguments.first().and_then(Argument::as_expression).map(|it| self.option(it));
            let prop = self.component().contract.prop(name);
            match (*method, argument) {
                ("optional", _) => prop.is_required = false,
                ("required", _) => prop.is_required = true,
                ("default", Some(value)) => {
                    prop.default = Some((DefaultKind::VueOption, value));
                    prop.is_required = false;
                }
                ("validator", Some(test)) => prop.validator = Some(test),
                _ => self.unknown_method(found, method),
            }
        }
    }

    /// `prop: size = 10`
    pub fn prop_label(&mut self, it: &'a LabeledStatement<'a>) {
        let expression =
            if let Statement::ExpressionStatement(body) = &it.body { Some(&body.expression) } else { None };
        let (variable, value) = match expression {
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
        self.decisions.prop_labels.push(PropLabel { statement: it.span, name: variable.span });
        let name = variable.name.as_str();
        match value.and_then(|value| macro_call(&self.scopes, value)) {
            Some(found) if found.name == Macro::DefineProp => self.declare_one_prop(&found, name),
            _ => {
                self.declare(name, variable.span.start);
                self.component().contract.separate_props.push(name);
                if let Some(value) = value {
                    self.prop_default(name, value);
                }
            }
        }
        if let Some(component) = self.scopes.components.last_mut() {
            component.labels.insert(name, Provided::Prop(name));
            component.labels.insert(interned(self.tree, format!("${name}")), Provided::PropRef(name));
        }
    }

    pub fn define_model(&mut self, found: &MacroCall<'a>) -> MacroResult<'a> {
        let (name, options) = found.name_and_options();
        let name = camelized(self.tree, name.unwrap_or("modelValue"));
        self.declare_with_type_argument(name, found).is_required = found.is_asserted;
        let accessors = options.map(|options| self.prop_options(name, options, true));
        self.declare_model(name);
        MacroResult::Model(name, accessors.unwrap_or_default())
    }

    pub fn define_models(&mut self, found: &MacroCall<'a>, target: Target<'a>) -> MacroResult<'a> {
        let earlier_props = self.component().contract.props.len();
        if let Some(annotation) = found.type_argument() {
            self.typed_props(annotation);
        }
        for name in self.pattern_keys(target) {
            self.component().contract.prop(name);
        }
        let names: Vec<_> =
            self.component().contract.props[earlier_props..].iter().map(|prop| prop.name).collect();
        names.iter().for_each(|name| self.declare_model(name));
        MacroResult::Models(names)
    }

    /// Adds what a model needs beside its own prop.
    fn declare_model(&mut self, name: &'a str) {
        let modifiers = interned(self.tree, modifiers_prop(name));
        let event = interned(self.tree, format!("update:{name}"));
        let contract = &mut self.component().contract;
        contract.prop(modifiers);
        contract.separate_props.extend([name, modifiers]);
        contract.emits.push(event);
    }

    fn declare_with_type_argument(&mut self, name: &'a str, found: &MacroCall<'a>) -> &mut DeclaredProp<'a> {
        let types = found.type_argument().map(Some).into_iter().collect();
        let member = Member { name: name.into(), at: found.at(), optional: true, types };
        let (types, has_unknown_type) = self.types.runtime_types(&member);
        let prop = self.declare(name, found.at());
        prop.types = types;
        prop.has_unknown_type = has_unknown_type;
        prop
    }

    /// Gives a model's `get` and `set`, which stay in setup.
    fn prop_options(
        &mut self,
        name: &'a str,
        options: &'a Expression<'a>,
        is_model: bool,
    ) -> Vec<OptionSource<'a>> {
        let Expression::ObjectExpression(object) = options.get_inner_expression() else {
            let whole = OptionSource::Object(self.option(options));
            self.component().contract.prop(name).options.push(whole);
            return vec![whole];
        };
        let mut accessors = Vec::new();
        for property in &object.properties {
            let key = property.as_property().and_then(|it| key_name(self.tree, &it.key));
            if is_model && matches!(key, Some("get" | "set")) {
                self.visit_object_property_kind(property);
                accessors.push(OptionSource::Property(property));
            } else {
                self.option_property(property);
                self.component().contract.prop(name).options.push(OptionSource::Property(property));
            }
        }
        accessors
    }

    fn pattern_keys(&self, target: Target<'a>) -> Vec<&'a str> {
        let Some(BindingPattern::ObjectPattern(pattern)) = target else { return Vec::new() };
        pattern.properties.iter().filter_map(|property| key_name(self.tree, &property.key)).collect()
    }
}
