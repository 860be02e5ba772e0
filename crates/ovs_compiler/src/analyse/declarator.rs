//! What a variable's initialiser says about it, and the two mistakes that setup invites.

use oxc::ast::ast::*;
use oxc::ast_visit::Visit;
use oxc::span::GetSpan;

use super::form::call_of;
use super::names::Role;
use super::props::literal_change;
use super::walk::Hint;
use super::{Analyser, Context, Place};
use crate::diagnostics::warnings;
use crate::plan::{Change, EditKind};

impl<'a> Analyser<'a> {
    pub(super) fn declarator(&mut self, it: &VariableDeclarator<'a>, is_const: bool) {
        if self.open.last().is_some_and(|open| open.macros.contains(&it.span.start)) {
            return;
        }
        self.erase_mark(it.id.span().end, it.definite);
        self.visit_binding_pattern(&it.id);
        it.type_annotation.iter().for_each(|annotation| self.erase(annotation.span));
        let Some(init) = &it.init else { return };
        let value = init.get_inner_expression();
        if let Some(name) = it.id.get_binding_identifier() {
            let symbol = name.symbol_id();
            match value {
                Expression::CallExpression(call) if self.is_css(call) => {
                    self.erase_around(init, call.span);
                    return self.css_variable(call, name, is_const);
                }
                _ if self.fact(symbol).exported && self.exported_element(init, Some(name)) => return,
                _ if is_const && value.is_function() => self.fact(symbol).role = Role::Function,
                _ if is_const && literal_change(value) == Change::Never => {
                    self.fact(symbol).role = Role::Literal
                }
                _ => {}
            }
        }
        let symbols = if self.cx.allows_state { it.id.get_symbol_ids() } else { Vec::new() };
        symbols.iter().for_each(|symbol| self.fact(*symbol).declaring = true);
        let outer = self.copied.take();
        self.with(Context { copies: self.cx.place == Place::Setup, ..self.cx }, |this| {
            this.hint = Some((value.span(), Hint::Assigned));
            if let BindingPattern::ObjectPattern(pattern) = &it.id {
                this.declare_by_pattern(pattern, value);
            }
            this.visit_expression(init);
        });
        if let Some(at) = std::mem::replace(&mut self.copied, outer) {
            self.warn(warnings::copied_prop(
                at,
                it.id.get_binding_identifier().map(|name| name.name.as_str()),
            ));
        }
        symbols.iter().for_each(|symbol| self.fact(*symbol).declaring = false);
    }

    /// A statement of setup, in development.
    pub(super) fn check_dropped(&mut self, expression: &Expression<'a>) {
        let inner = expression.without_parentheses();
        if call_of(inner).is_some_and(|call| self.state_kind(call).is_none()) {
            self.edit(inner.span(), EditKind::Dropped);
        }
    }
}
