//! Finds `defineProps` and its kin, and puts what each gives in its place.

use std::borrow::Cow;

use oxc::ast::ast::*;
use oxc::ast_visit::Visit;
use oxc::span::{GetSpan, Span};

use super::Analyser;
use super::children::string_literal;
use super::names::{Role, camelize};
use super::walk::Hint;
use crate::diagnostics::{errors, warnings};
use crate::plan::*;

pub struct MacroCall<'e, 'a> {
    pub name: &'a str,
    pub call: &'e CallExpression<'a>,
    /// The `scss` of `defineStyle.scss`.
    pub member: Option<&'a str>,
    /// The methods that are called on its result, innermost first.
    pub chain: Vec<(&'a str, &'e CallExpression<'a>)>,
    /// `!` follows it.
    asserted: bool,
}

impl<'e, 'a> MacroCall<'e, 'a> {
    pub fn argument(&self, index: usize) -> Option<&'e Expression<'a>> {
        self.call.arguments.get(index)?.as_expression()
    }

    pub fn type_argument(&self) -> Option<&'e TSType<'a>> {
        self.call.type_arguments.as_ref()?.params.first()
    }

    /// A first argument that names the prop, and the options.
    pub fn name_and_options(&self) -> (Option<&'a str>, Option<&'e Expression<'a>>) {
        let name = self.argument(0).and_then(string_literal);
        (name, self.argument(usize::from(name.is_some())))
    }
}

fn is_macro_name(name: &str) -> bool {
    name == "withDefaults"
        || name.strip_prefix("define").is_some_and(|rest| {
            matches!(
                rest,
                "Props"
                    | "PropsRefs"
                    | "Prop"
                    | "Emits"
                    | "Model"
                    | "Models"
                    | "Slots"
                    | "Expose"
                    | "Options"
                    | "Style"
            )
        })
}

impl<'a> Analyser<'a> {
    fn macro_head<'e>(&self, call: &'e CallExpression<'a>) -> Option<MacroCall<'e, 'a>> {
        let (callee, member) = match &call.callee {
            Expression::StaticMemberExpression(it) if it.object.is_specific_id("defineStyle") => {
                (&it.object, Some(it.property.name.as_str()))
            }
            callee => (callee, None),
        };
        let Expression::Identifier(name) = callee else { return None };
        (is_macro_name(&name.name) && self.is_free(name)).then(|| MacroCall {
            name: name.name.as_str(),
            call,
            member,
            chain: Vec::new(),
            asserted: false,
        })
    }

    pub(super) fn macro_call<'e>(&self, expression: &'e Expression<'a>) -> Option<MacroCall<'e, 'a>> {
        let Expression::CallExpression(call) = expression.get_inner_expression() else { return None };
        let found = self.macro_head(call).or_else(|| {
            let Expression::StaticMemberExpression(method) = &call.callee else { return None };
            let mut inner = self.macro_call(&method.object)?;
            inner.chain.push((method.property.name.as_str(), call));
            Some(inner)
        })?;
        Some(MacroCall { asserted: matches!(expression, Expression::TSNonNullExpression(_)), ..found })
    }

    /// A macro that [`Self::macro_statement`] has not taken. Gives `false` for any other call.
    pub(super) fn stray_macro(&mut self, call: &CallExpression<'a>) -> bool {
        let Some(found) = self.macro_head(call) else { return false };
        if found.name == "defineStyle" && self.open.is_empty() {
            let result = self.style(&found, self.hint_for(call.span) == Some(Hint::Assigned));
            self.edit(call.span, EditKind::Macro(result));
        } else if self.uses_ovs {
            self.error(errors::misplaced_macro(call.span.start, found.name));
        } else {
            if self.cx.functions == 0 && !self.css_only {
                self.warn(warnings::macro_without_element(call.span.start, found.name));
            }
            return false;
        }
        true
    }

    /// A statement at the top of a view or a file. Gives `true` if it has a macro.
    pub(super) fn macro_statement(&mut self, statement: &Statement<'a>) -> bool {
        match statement {
            Statement::ExpressionStatement(it) if let Some(found) = self.macro_call(&it.expression) => {
                let result = self.expand(&found, None);
                self.edit(it.expression.span(), EditKind::Macro(result));
                true
            }
            Statement::LabeledStatement(it)
                if it.label.name == "prop" && !it.body.is_iteration_statement() =>
            {
                self.prop_label(it);
                true
            }
            _ => false,
        }
    }

    /// The same for a declarator there.
    pub(super) fn macro_declarator(&mut self, it: &VariableDeclarator<'a>) -> bool {
        let Some(init) = &it.init else { return false };
        let found = self.macro_call(init);
        let gives_slots = found.as_ref().is_some_and(|found| found.name == "defineSlots")
            || matches!(init.get_inner_expression(), Expression::CallExpression(call) if self.is_vue_call(call, "useSlots"));
        if gives_slots {
            it.id.get_symbol_ids().into_iter().for_each(|symbol| self.fact(symbol).role = Role::Slots);
        }
        let Some(found) = found else { return false };
        self.open.last_mut().into_iter().for_each(|open| _ = open.macros.insert(it.span.start));
        let result = self.expand(&found, Some(&it.id));
        if matches!(result, Macro::Destructured(_)) {
            self.edit(it.span, EditKind::Macro(result));
        } else {
            self.visit_binding_pattern(&it.id);
            it.type_annotation.iter().for_each(|annotation| self.erase(annotation.span));
            self.edit(init.span(), EditKind::Macro(result));
        }
        true
    }

    fn expand(&mut self, found: &MacroCall<'_, 'a>, target: Option<&BindingPattern<'a>>) -> Macro<'a> {
        let at = found.call.span.start;
        if let (Some((method, _)), false) = (found.chain.first(), found.name.starts_with("defineProp")) {
            self.error(errors::unknown_macro_method(at, found.name, method));
        }
        match found.name {
            "defineProps" | "withDefaults" => {
                self.define_props(found);
                match target {
                    Some(BindingPattern::ObjectPattern(pattern)) => {
                        return Macro::Destructured(self.destructured_props(pattern));
                    }
                    Some(BindingPattern::BindingIdentifier(name)) => {
                        self.fact(name.symbol_id()).role = Role::Props(self.current_index(), true)
                    }
                    _ => {}
                }
                Macro::Props
            }
            "definePropsRefs" => {
                self.define_props(found);
                for name in keys(target) {
                    self.declare_read(self.current_index(), name);
                }
                Macro::PropsRefs
            }
            "defineProp" => {
                let variable =
                    target.and_then(BindingPattern::get_binding_identifier).map(|it| it.name.as_str());
                let name = found.name_and_options().0.or(variable).unwrap_or_else(|| {
                    self.error(errors::macro_arguments(
                        at,
                        found.name,
                        "Assign it to a variable, or pass the prop's name.",
                    ));
                    ""
                });
                self.define_prop(found, camelize(name));
                Macro::PropRef(camelize(name))
            }
            "defineEmits" => self.define_emits(found),
            "defineModel" => {
                let (name, options) = found.name_and_options();
                let name = camelize(name.unwrap_or("modelValue"));
                self.declare_typed(name.clone(), found).required = found.asserted;
                let transforms = options.map(|options| self.prop_options(name.clone(), options, true));
                self.declare_model(&name);
                Macro::Model(name, transforms.unwrap_or_default())
            }
            "defineModels" => {
                let before = self.current().contract.props.len();
                found.type_argument().iter().for_each(|it| self.typed_props(it));
                keys(target).into_iter().for_each(|name| _ = self.current().contract.prop(name));
                let names: Vec<_> =
                    self.current().contract.props[before..].iter().map(|prop| prop.name.clone()).collect();
                names.iter().for_each(|name| self.declare_model(name));
                Macro::Models(names)
            }
            "defineSlots" => {
                self.current().needs.instance = true;
                self.open.last_mut().into_iter().for_each(|open| open.forwards_slots = true);
                Macro::Slots(self.setup_argument(found))
            }
            "defineExpose" => {
                self.current().needs.context = true;
                Macro::Expose(self.setup_argument(found))
            }
            "defineOptions" => self.define_options(found),
            _ => self.style(found, target.is_some()),
        }
    }

    fn setup_argument(&mut self, found: &MacroCall<'_, 'a>) -> Option<Span> {
        found.argument(0).inspect(|it| self.visit_expression(it)).map(GetSpan::span)
    }

    fn define_emits(&mut self, found: &MacroCall<'_, 'a>) -> Macro<'a> {
        let source = found.argument(0).map(|it| self.option(it));
        let members = found.type_argument().map(|it| self.members(it)).unwrap_or_default();
        let component = self.current();
        component.needs.instance = true;
        component.contract.emit_sources.extend(source);
        component.contract.emits.extend(members.into_iter().map(|member| member.name));
        Macro::Emit
    }

    fn define_options(&mut self, found: &MacroCall<'_, 'a>) -> Macro<'a> {
        let help = "Pass an object literal with plain keys. Props, events, slots and exposure have macros of their own.";
        let Some(Expression::ObjectExpression(object)) =
            found.argument(0).map(Expression::get_inner_expression)
        else {
            self.error(errors::macro_arguments(found.call.span.start, found.name, help));
            return Macro::Nothing;
        };
        for property in &object.properties {
            match property.as_property().and_then(|it| it.key.static_name()) {
                Some(name) if !matches!(&*name, "props" | "emits" | "slots" | "expose" | "setup") => {
                    self.as_option(property.span(), |this| this.visit_object_property_kind(property));
                    self.current().contract.options.push((name, property.span()));
                }
                _ => self.error(errors::macro_arguments(property.span().start, found.name, help)),
            }
        }
        Macro::Nothing
    }
}

fn keys<'a>(target: Option<&BindingPattern<'a>>) -> Vec<Cow<'a, str>> {
    let Some(BindingPattern::ObjectPattern(pattern)) = target else { return Vec::new() };
    pattern.properties.iter().filter_map(|property| property.key.static_name()).collect()
}
