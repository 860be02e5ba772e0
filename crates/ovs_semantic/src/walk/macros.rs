//! `defineProps` and its kin: what each declares, and what it gives.

use ovs_syntax::names::Macro;
use oxc::ast::ast::*;
use oxc::ast_visit::VisitJs;
use oxc::span::{GetSpan, Span};

use super::trackers::Purpose;
use super::walker::Walker;
use crate::decisions::{Holds, MacroResult, MacroUse};
use crate::errors;
use crate::rules::macros::{MacroCall, direct_macro_call, macro_call};
use crate::rules::state_calls::vue_callee;
use crate::rules::values::key_name;

impl<'a> Walker<'a> {
    /// A statement at the top of a view or a file. Walks it, and gives `true`, if it is a macro.
    pub fn macro_statement(&mut self, statement: &'a Statement<'a>) -> bool {
        match statement {
            Statement::ExpressionStatement(it)
                if let Some(found) = macro_call(&self.scopes, &it.expression) =>
            {
                let result = self.expand(&found, None);
                self.record_macro(&found, it.expression.span(), result);
            }
            Statement::LabeledStatement(it)
                if it.label.name == "prop" && !it.body.is_iteration_statement() =>
            {
                self.prop_label(it);
            }
            _ => return false,
        }
        true
    }

    /// The same for a declarator there.
    pub fn macro_declarator(&mut self, it: &'a VariableDeclarator<'a>) -> bool {
        let Some(init) = &it.init else { return false };
        let found = macro_call(&self.scopes, init);
        let gives_slots = found.as_ref().is_some_and(|found| found.name == Macro::DefineSlots)
            || matches!(init.get_inner_expression(), Expression::CallExpression(call)
                if vue_callee(&self.scopes, call) == Some("useSlots"));
        if gives_slots {
            it.id
                .get_symbol_ids()
                .into_iter()
                .for_each(|symbol| self.scopes.symbols[symbol].holds = Holds::Slots);
        }
        let Some(found) = found else { return false };
        self.note_origin(&it.id, init.get_inner_expression());
        let result = self.expand(&found, Some(&it.id));
        self.note_macro_refs(&it.id, &result);
        if matches!(result, MacroResult::DestructuredProps(_)) {
            self.record_macro(&found, it.span, result);
        } else {
            self.visit_binding_pattern(&it.id);
            self.record_macro(&found, init.span(), result);
        }
        true
    }

    /// A macro anywhere else. Gives `false` if the call is none.
    pub fn stray_macro(&mut self, call: &'a CallExpression<'a>) -> bool {
        let Some(found) = direct_macro_call(&self.scopes, call) else { return false };
        // These were ordinary calls before they were macros, so out of place they still compile.
        let may_be_ordinary = found.is_imported || found.name == Macro::DefinePropsChain;
        if found.name == Macro::DefineStyle && self.scopes.components.is_empty() {
            self.note_surplus_arguments(&found);
            let result = self.define_style(&found, self.purpose_of(call.span) == Some(Purpose::Initialiser));
            self.record_macro(&found, call.span, result);
        } else if self.uses_ovs() && !may_be_ordinary {
            self.error(errors::misplaced_macro(call.span.start, found.name.name()));
        } else {
            if self.context.functions == 0 && !self.uses_ovs() {
                self.decisions.ordinary_macro_calls.push((call.span, found.name));
            }
            return false;
        }
        true
    }

    fn record_macro(&mut self, found: &MacroCall<'a>, span: Span, result: MacroResult<'a>) {
        let component = self.scopes.component();
        self.decisions.macros.push(MacroUse {
            name: found.name,
            callee: found.callee,
            is_imported: found.is_imported,
            span,
            component,
            result,
        });
    }

    /// `target` is the variable or the pattern that gets the result.
    fn expand(&mut self, found: &MacroCall<'a>, target: Option<&'a BindingPattern<'a>>) -> MacroResult<'a> {
        let has_methods = matches!(
            found.name,
            Macro::DefineProp | Macro::DefineProps | Macro::DefinePropsChain | Macro::DefinePropsRefs
        );
        if let Some(method) = found.methods.first().filter(|_| !has_methods) {
            self.unknown_method(found, method.name);
        }
        self.note_surplus_arguments(found);
        let inner = found.argument(0).and_then(|it| macro_call(&self.scopes, it));
        match found.name {
            Macro::WithDefaults if inner.is_some_and(|it| it.name == Macro::DefinePropsRefs) => {
                self.define_props_refs(found, target)
            }
            Macro::DefineProps | Macro::DefinePropsChain | Macro::WithDefaults => {
                self.define_props(found, target)
            }
            Macro::DefinePropsRefs => self.define_props_refs(found, target),
            Macro::DefineProp => self.define_prop(found, target),
            Macro::DefineModel => self.define_model(found),
            Macro::DefineModels => self.define_models(found, target),
            Macro::DefineEmits => self.define_emits(found),
            Macro::DefineSlots => {
                self.component().reaches_slots = true;
                MacroResult::Slots { fallbacks: found.argument(0).inspect(|it| self.visit_expression(it)) }
            }
            Macro::DefineExpose => {
                MacroResult::Expose(found.argument(0).inspect(|it| self.visit_expression(it)))
            }
            Macro::DefineOptions => self.define_options(found),
            Macro::DefineStyle => self.define_style(found, target.is_some()),
        }
    }

    pub fn unknown_method(&mut self, found: &MacroCall<'a>, method: &str) {
        self.error(errors::unknown_macro_method(found.at(), found.name.name(), method));
    }

    pub fn wrong_arguments(&mut self, found: &MacroCall<'a>, help: &str) {
        self.error(errors::macro_arguments(found.at(), found.name.name(), help));
    }

    fn define_emits(&mut self, found: &MacroCall<'a>) -> MacroResult<'a> {
        let source = found.argument(0).map(|it| self.option(it));
        self.component().contract.emit_sources.extend(source);
        if let Some(annotation) = found.type_argument() {
            self.typed_events(annotation);
        }
        MacroResult::Emit
    }

    fn define_options(&mut self, found: &MacroCall<'a>) -> MacroResult<'a> {
        let help = "Pass an object literal with plain keys. Props, events, slots and exposure have macros of their own.";
        let Some(Expression::ObjectExpression(object)) =
            found.argument(0).map(Expression::get_inner_expression)
        else {
            self.wrong_arguments(found, help);
            return MacroResult::Nothing;
        };
        for property in &object.properties {
            match property.as_property().and_then(|it| key_name(self.tree, &it.key)) {
                None | Some("props" | "emits" | "slots" | "expose" | "setup") => {
                    self.error(errors::macro_arguments(property.span().start, found.name.name(), help));
                }
                Some(name) => {
                    self.option_property(property);
                    self.component().contract.options.push((name, property));
                }
            }
        }
        MacroResult::Nothing
    }
}
