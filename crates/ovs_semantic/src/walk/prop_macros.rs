//! The macros that declare props and models, and the `prop:` label.

use ovs_syntax::names::Macro;
use oxc::ast::ast::*;
use oxc::span::GetSpan;

use super::directive::modifiers_prop;
use super::walker::Walker;
use crate::decisions::{DeclaredProp, DefaultKind, Holds, MacroResult, PropLabel, Provided, WhyIgnored};
use crate::errors;
use crate::rules::macro_arguments::{BesideType, beside_type};
use crate::rules::macros::{MacroCall, MacroMethod, listed_names, macro_call};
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
                Some(inner)
                    if matches!(
                        inner.name,
                        Macro::DefineProps | Macro::DefinePropsChain | Macro::DefinePropsRefs
                    ) =>
                {
                    self.note_inner_macro(&inner);
                    self.declare_props(&inner);
                }
                _ => self.wrong_arguments(found, "Write `withDefaults(defineProps<T>(), { … })`."),
            }
            defaults.extend(found.argument(1));
        } else {
            let given = self.declare_by_arguments(found);
            defaults.extend(given.into_iter().filter(|object| self.can_be_option(found, object)));
        }
        // In a chain, the methods refine the prop that was named last.
        let mut prop = None;
        for method in &found.methods {
            prop = method.prop.map(|name| camelized(self.tree, name)).or(prop);
            match prop {
                _ if method.name == "withDefaults" => defaults.extend(method.argument()),
                Some(name) => self.prop_method(found, name, method),
                None => self.unknown_method(found, method.name),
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

    /// Declares the props of `defineProps<T>()` or `defineProps(declaration)`, and gives its objects of defaults.
    fn declare_by_arguments(&mut self, found: &MacroCall<'a>) -> Vec<&'a Expression<'a>> {
        let (first, annotation) = (found.argument(0), found.type_argument());
        let role = annotation.zip(first).map(|(annotation, first)| beside_type(self.tree, annotation, first));
        let (declaration, defaults) =
            if role == Some(BesideType::Defaults) { (None, first) } else { (first, None) };
        if let Some(source) = declaration {
            for (name, at) in listed_names(self.tree, source) {
                self.declare(camelized(self.tree, name), at);
            }
            self.option(source);
            self.component().contract.prop_sources.push(source);
            if let Some(annotation) = annotation.filter(|_| role == Some(BesideType::Unclear)) {
                self.ignore_argument(found, annotation.span(), WhyIgnored::TypeBesideDeclaration);
            }
        } else if let Some(annotation) = annotation {
            self.typed_props(annotation);
        }
        defaults.into_iter().chain(found.argument(1)).collect()
    }

    fn note_inner_macro(&mut self, inner: &MacroCall<'a>) {
        self.decisions.inner_macros.push((inner.callee, inner.name));
        self.note_surplus_arguments(inner);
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
        let (given_name, options) = found.name_and_options();
        let may_have_default = options.is_some_and(|it| {
            !matches!(it, Expression::ObjectExpression(_))
                || listed_names(self.tree, it).iter().any(|(name, _)| *name == "default")
        });
        self.declare_with_type_argument(name, found).is_required = !may_have_default;
        self.component().contract.separate_props.push(name);
        match options {
            Some(argument) if given_name.is_some() => self.options_or_default(found, name, argument),
            Some(options) => _ = self.prop_options(found, name, options, false),
            None => {}
        }
        for method in &found.methods {
            self.prop_method(found, name, method);
        }
    }

    fn prop_method(&mut self, found: &MacroCall<'a>, name: &'a str, method: &MacroMethod<'a>) {
        let argument = method.argument().map(|it| self.option(it));
        let prop = self.component().contract.prop(name);
        match (method.name, argument) {
            ("optional", _) => prop.is_required = false,
            ("required", _) => prop.is_required = true,
            ("default", Some(value)) => {
                prop.default = Some((DefaultKind::VueOption, value));
                prop.is_required = false;
            }
            ("validator", Some(test)) => prop.validator = Some(test),
            _ => self.unknown_method(found, method.name),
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
            Some(found) if found.name == Macro::DefineProp => {
                let other_name = found.name_and_options().0.filter(|it| camelized(self.tree, it) != name);
                if let Some(argument) = other_name.and(found.argument(0)) {
                    self.ignore_argument(&found, argument.span(), WhyIgnored::NamedByLabel);
                }
                self.note_inner_macro(&found);
                self.declare_one_prop(&found, name);
            }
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
        let accessors = options.map(|options| self.prop_options(found, name, options, true));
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
        let mut with_options =
            found.argument(0).map(|it| self.options_of_models(found, it)).unwrap_or_default();
        let names: Vec<_> =
            self.component().contract.props[earlier_props..].iter().map(|prop| prop.name).collect();
        names.iter().for_each(|name| self.declare_model(name));
        let with_accessors = |name| {
            let index = with_options.iter().position(|(other, _)| *other == name);
            index.map_or((name, Vec::new()), |index| with_options.swap_remove(index))
        };
        MacroResult::Models(names.into_iter().map(with_accessors).collect())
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
        let runtime = found.type_argument().map(|it| (self.types.runtime_type(it), it.span().start));
        let prop = self.declare(name, found.at());
        if let Some((runtime, at)) = runtime {
            prop.set_type(runtime, at);
        }
        prop
    }

    fn pattern_keys(&self, target: Target<'a>) -> Vec<&'a str> {
        let Some(BindingPattern::ObjectPattern(pattern)) = target else { return Vec::new() };
        pattern.properties.iter().filter_map(|property| key_name(self.tree, &property.key)).collect()
    }
}
