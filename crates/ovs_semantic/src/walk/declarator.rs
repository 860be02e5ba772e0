//! What a variable's initialiser says about it.

use oxc::ast::ast::{BindingPattern, Expression, VariableDeclarator};
use oxc::ast_visit::VisitJs;
use oxc::span::GetSpan;

use super::trackers::{Context, Purpose};
use super::walker::Walker;
use crate::decisions::{Change, Holds, Origin, PropCopy, Section};
use crate::rules::refs::is_never_writable_ref;
use crate::rules::values::literal_change;

impl<'a> Walker<'a> {
    pub fn declarator(&mut self, it: &'a VariableDeclarator<'a>, is_const: bool) {
        self.visit_binding_pattern(&it.id);
        if let Some(name) = it.id.get_binding_identifier() {
            self.scopes.symbols[name.symbol_id()].outlives_render = self.context.section != Section::Body;
        }
        let Some(init) = &it.init else { return };
        let value = init.get_inner_expression();
        self.note_origin(&it.id, value);
        if let Some(name) = it.id.get_binding_identifier() {
            let symbol = name.symbol_id();
            self.note_empty_ref(symbol, value);
            self.scopes.symbols[symbol].is_read_only = is_const && is_never_writable_ref(&self.scopes, value);
            match value {
                Expression::CallExpression(call) if let Some(block) = self.tree.css_block(call) => {
                    return self.css_variable(block, name, is_const);
                }
                _ if self.scopes.symbols[symbol].is_exported && self.exported_element(init, Some(name)) => {
                    return;
                }
                _ if is_const && value.is_function() => self.scopes.symbols[symbol].holds = Holds::Function,
                _ if is_const && literal_change(value) == Change::Never => {
                    self.scopes.symbols[symbol].holds = Holds::Literal;
                }
                _ => {}
            }
        }
        let outer_variables = self.state.initialising.len();
        if self.context.allows_state {
            self.state.initialising.extend(it.id.get_symbol_ids());
        }
        let outer_copy = self.met.copied_prop.take();
        self.with(Context { copies_props: self.context.section == Section::Setup, ..self.context }, |this| {
            this.purpose = Some((value.span(), Purpose::Initialiser));
            if let BindingPattern::ObjectPattern(pattern) = &it.id {
                this.declare_by_pattern(pattern, value);
            }
            match it.id.get_binding_identifier().filter(|_| is_const && value.is_function()) {
                Some(name) => {
                    this.named_function(name.symbol_id(), value.span(), |this| this.visit_expression(init))
                }
                None => this.visit_expression(init),
            }
        });
        if let Some(at) = std::mem::replace(&mut self.met.copied_prop, outer_copy) {
            self.decisions.prop_copies.push(PropCopy { at, variable: &it.id });
        }
        self.state.initialising.truncate(outer_variables);
    }

    pub fn note_origin(&mut self, pattern: &BindingPattern<'a>, value: &'a Expression<'a>) {
        match pattern {
            BindingPattern::BindingIdentifier(name) => {
                self.scopes.symbols[name.symbol_id()].origin = Origin::Value(value)
            }
            BindingPattern::ObjectPattern(it) => {
                for property in &it.properties {
                    if let BindingPattern::BindingIdentifier(name) = &property.value {
                        self.scopes.symbols[name.symbol_id()].origin = Origin::PropertyOf(value);
                    }
                }
            }
            _ => {}
        }
    }
}
