//! Finds where code asks whether a prop is absent.
//!
//! ```text
//! props.open ?? true      open === undefined      typeof model.value === 'undefined'
//! ```

use oxc::ast::ast::*;
use oxc::span::GetSpan;

use super::walker::Walker;
use crate::decisions::{AbsenceTest, ComponentId, Holds, MacroResult, Provided};
use crate::rules::props::prop_read;
use crate::rules::values::{camelized, key_name};

impl<'a> Walker<'a> {
    pub fn note_comparison(&mut self, it: &'a BinaryExpression<'a>) {
        if !it.operator.is_equality() {
            return;
        }
        let is_loose = matches!(it.operator, BinaryOperator::Equality | BinaryOperator::Inequality);
        for (tested, other) in [(&it.left, &it.right), (&it.right, &it.left)] {
            match tested {
                Expression::UnaryExpression(it)
                    if it.operator == UnaryOperator::Typeof
                        && other.is_specific_string_literal("undefined") =>
                {
                    self.note_absence_test(&it.argument);
                }
                _ if other.is_undefined() || other.is_void() || (is_loose && other.is_null()) => {
                    self.note_absence_test(tested);
                }
                _ => {}
            }
        }
    }

    pub fn note_absence_test(&mut self, tested: &'a Expression<'a>) {
        if let Some((component, prop)) = self.prop_behind(tested.get_inner_expression()) {
            self.decisions.absence_tests.push(AbsenceTest { span: tested.span(), component, prop });
        }
    }

    /// The prop whose value the expression is.
    fn prop_behind(&self, it: &'a Expression<'a>) -> Option<(ComponentId, &'a str)> {
        self.scopes.component()?;
        let holds = |name| Some(&self.scopes.symbols[self.scopes.symbols.lexical(name)?].holds);
        if let Expression::Identifier(name) = it {
            let Holds::Prop(component, Provided::Prop(prop)) = holds(name)? else { return None };
            return Some((*component, prop));
        }
        let member = it.as_member_expression()?;
        if let Some(read) = prop_read(&self.scopes, member) {
            return Some((read.component, camelized(self.tree, read.name)));
        }
        let Expression::Identifier(name) = member.object() else { return None };
        let found = self.prop_refs.get(&self.scopes.symbols.lexical(name)?);
        found.copied().filter(|_| member.static_property_name() == Some("value"))
    }

    /// Remembers the variables in which a macro leaves the refs of props.
    pub fn note_macro_refs(&mut self, target: &BindingPattern<'a>, result: &MacroResult<'a>) {
        match (result, target) {
            (
                MacroResult::PropRef(prop) | MacroResult::Model(prop, _),
                BindingPattern::BindingIdentifier(it),
            ) => {
                self.prop_refs.insert(it.symbol_id(), (self.component_id(), prop));
            }
            (MacroResult::PropsRefs | MacroResult::Models(_), BindingPattern::ObjectPattern(pattern)) => {
                self.note_destructured_refs(pattern, self.component_id());
            }
            _ => {}
        }
    }

    pub fn note_destructured_refs(&mut self, pattern: &ObjectPattern<'a>, component: ComponentId) {
        for property in &pattern.properties {
            if let Some((name, variable)) =
                key_name(self.tree, &property.key).zip(property.value.get_binding_identifier())
            {
                self.prop_refs.insert(variable.symbol_id(), (component, camelized(self.tree, name)));
            }
        }
    }
}
