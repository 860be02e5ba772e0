//! A call in the marked text, which may be an element, a `css { }` block, a macro or a state call.

use oxc::ast::ast::{CallExpression, Expression};
use oxc::ast_visit::{Visit, walk};
use oxc::span::GetSpan;

use super::form::{Expect, method_callback};
use super::walk::Hint;
use super::{Analyser, Context, Returns};
use crate::diagnostics::errors;

impl<'a> Analyser<'a> {
    pub(super) fn call(&mut self, call: &CallExpression<'a>, expect: Expect) {
        if self.is_css(call) {
            self.css(call, false);
            return;
        }
        if self.css_only {
            return walk::walk_call_expression(self, call);
        }
        if let Some(form) = self.form(call, expect) {
            return self.element_value(&form);
        }
        if let Some(name) = self.impossible_assignment(call) {
            self.error(errors::needs_braces(
                call.span.start,
                self.marked.written(call.callee.span()),
                &name.name,
            ));
        }
        if self.stray_macro(call) {
            return;
        }
        match (self.cx.allows_state || self.cx.copies).then(|| self.state_kind(call)).flatten() {
            Some(timer) if self.cx.allows_state => self.state_call(call, timer),
            Some(_) => {
                self.with(Context { copies: false, ..self.cx }, |this| walk::walk_call_expression(this, call))
            }
            None => self.plain_call(call, expect),
        }
    }

    fn plain_call(&mut self, call: &CallExpression<'a>, expect: Expect) {
        self.hint = Some((call.callee.span(), Hint::Tested));
        self.visit_expression(&call.callee);
        call.type_arguments.iter().for_each(|it| self.erase(it.span));
        self.hint = match method_callback(call) {
            Some(("forEach", it)) => Some((it.span(), Hint::Callback(Returns::Dropped))),
            Some(("map" | "flatMap", it)) if expect == Expect::Child => {
                Some((it.span(), Hint::Callback(Returns::Child)))
            }
            _ => None,
        };
        self.declare_by_name(call);
        self.visit_arguments(&call.arguments);
    }

    pub(super) fn returned(&mut self, value: &Expression<'a>) {
        match self.cx.returns {
            Returns::Child => return self.shown_value(value),
            Returns::Dropped if self.gives_element(value, Expect::Child) && self.uses_ovs => {
                self.error(errors::dropped_by_for_each(value.span().start));
                return self.shown_value(value);
            }
            _ => {}
        }
        self.visit_expression(value);
    }
}
