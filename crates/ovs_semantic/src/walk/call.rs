//! A call in the tree, which may be a `css { }` block, an element, a macro or a state call.

use ovs_syntax::Language;
use ovs_syntax::nodes::Element;
use ovs_syntax::text::is_capitalised;
use oxc::ast::ast::{CallExpression, Expression};
use oxc::ast_visit::{VisitJs, walk_js};
use oxc::span::GetSpan;

use super::trackers::{Context, Purpose, Returns};
use super::walker::Walker;
use crate::decisions::{CssPlace, ShownCall};
use crate::errors;
use crate::rules::elements::{Expect, element_of, gives_element, impossible_assignment};
use crate::rules::state_calls::{state_kind, vue_callee};
use crate::rules::values::{list_callback, method_callback};

impl<'a> Walker<'a> {
    pub fn call(&mut self, call: &'a CallExpression<'a>, expect: Expect) {
        if let Some(block) = self.tree.css_block(call) {
            self.css(block, CssPlace::Value);
            return;
        }
        if self.language == Language::CssTs {
            return walk_js::walk_call_expression(self, call);
        }
        if let Some(element) = element_of(&self.scopes, call, expect) {
            return self.element_value(&element);
        }
        if self.uses_ovs()
            && let Some(name) = impossible_assignment(&self.scopes, call)
        {
            match &call.callee {
                Expression::Identifier(it)
                    if self.scopes.is_free(it)
                        && (it.name == "component" || self.tree.hyphenated_name(it.span).is_some()) =>
                {
                    self.unknown_tag(&it.name, &Element::without_braces(call));
                }
                callee => self.error(errors::needs_braces(call.span, self.tree.written(callee.span()), name)),
            }
        }
        if self.stray_macro(call) {
            return;
        }
        if !self.context.allows_state {
            self.note_call_outside_body(call);
        }
        let state_matters = self.context.allows_state || self.context.copies_props;
        match state_matters.then(|| state_kind(&self.scopes, call)).flatten() {
            Some(kind) if self.context.allows_state => self.state_call(call, kind),
            // `ref(props.start)` is the way to keep a first value on purpose.
            Some(_) => self.without_copying(|this| walk_js::walk_call_expression(this, call)),
            None if expect == Expect::Child => {
                let ((), dependence) = self.measure(|this| this.plain_call(call, expect));
                self.decisions
                    .shown_calls
                    .push(ShownCall { call, reads_body: dependence.reaches_outside(call.span) });
            }
            None => {
                if matches!(&call.callee, Expression::Identifier(it) if is_capitalised(&it.name)) {
                    self.decisions.capitalised_calls.push(call);
                }
                self.plain_call(call, expect);
            }
        }
    }

    fn plain_call(&mut self, call: &'a CallExpression<'a>, expect: Expect) {
        self.note_helper_call(call);
        self.purpose = Some((call.callee.span(), Purpose::Tested));
        self.visit_expression(&call.callee);
        self.purpose = match method_callback(call) {
            Some(("forEach", callback)) => Some((callback.span(), Purpose::Callback(Returns::Dropped))),
            Some(("map" | "flatMap", callback)) if expect == Expect::Child => {
                Some((callback.span(), Purpose::Callback(Returns::Child)))
            }
            Some(("map" | "flatMap" | "filter" | "reduce", callback)) => {
                Some((callback.span(), Purpose::Callback(Returns::Value)))
            }
            _ => None,
        };
        if self.scopes.component().is_some() {
            self.declare_by_call(call);
            if matches!(vue_callee(&self.scopes, call), Some("useSlots" | "getCurrentInstance")) {
                self.component().reaches_slots = true;
            }
        }
        let repeats_from = list_callback(call).map(|it| it.span().start).or(self.context.repeats_from);
        self.with(Context { repeats_from, ..self.context }, |this| this.visit_arguments(&call.arguments));
    }

    /// The value that a function returns.
    pub fn returned(&mut self, value: &'a Expression<'a>) {
        match self.context.returns {
            Returns::Child => self.shown_value(value),
            Returns::Dropped if self.uses_ovs() && gives_element(&self.scopes, value, Expect::Child) => {
                self.error(errors::dropped_by_for_each(value.span().start));
                self.shown_value(value);
            }
            _ => self.visit_expression(value),
        }
    }
}
