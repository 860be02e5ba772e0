//! Reads of a view's `props`, which declare what they read.
//!
//! ```text
//! props.title, const { title } = props, toRef(props, 'title')     declare `title`
//! useThing(props)                                                 lets that code read every attribute
//! ...props                                                        turns fall-through off
//! ```

use ovs_syntax::names::is_listener;
use oxc::ast::ast::{Argument, CallExpression, Expression, MemberExpression, ObjectPattern};
use oxc::span::{GetSpan, Span};

use super::trackers::Purpose;
use super::walker::Walker;
use crate::decisions::{ComponentId, Provided, Read};
use crate::errors;
use crate::rules::props::{PropRead, prop_read, props_of};
use crate::rules::values::{camelized, key_name, string_literal};

impl<'a> Walker<'a> {
    /// Gives `false` if the expression reads no prop.
    pub fn props_member(&mut self, member: &'a MemberExpression<'a>) -> bool {
        let read = if self.scopes.components.is_empty() { None } else { prop_read(&self.scopes, member) };
        let Some(PropRead { object, component, name }) = read else { return false };
        let (span, symbol) = (member.span(), self.scopes.symbols.lexical(object));
        self.record_use(span.start, symbol, false);
        if symbol.is_none() {
            self.decisions.components[component].props_name = Some("props");
        }
        let provided = self.declare_read(component, camelized(self.tree, name));
        let works_as_written =
            member.object().is_identifier_reference() && !name.contains('-') && name != "children";
        if !works_as_written {
            let read = self.read_provided(component, provided, name, span, false);
            self.record_read(span, read, None);
            return true;
        }
        self.note_copy(span.start);
        if is_listener(name) {
            self.decisions.listener_reads.push(span);
        }
        if let Some(symbol) = symbol {
            let read = self.read_variable(symbol, object.name.as_str());
            self.record_read(object.span, read, None);
        }
        true
    }

    /// `const { a } = props` and `const { a } = toRefs(props)`
    pub fn declare_by_pattern(&mut self, pattern: &ObjectPattern<'a>, value: &Expression<'a>) {
        let source = match value {
            Expression::CallExpression(call) if call.callee.is_specific_id("toRefs") => {
                call.arguments.first().and_then(Argument::as_expression)
            }
            _ => Some(value),
        };
        let Some(Expression::Identifier(props)) = source else { return };
        let Some(component) = props_of(&self.scopes, props) else { return };
        for property in &pattern.properties {
            if let Some(name) = key_name(self.tree, &property.key) {
                self.declare_read(component, camelized(self.tree, name));
            }
        }
        if pattern.rest.is_some() {
            self.purpose = Some((props.span, Purpose::Spread));
        }
        if value.is_identifier_reference() {
            self.note_copy(props.span.start);
        } else {
            self.note_destructured_refs(pattern, component);
        }
    }

    /// `toRef(props, 'a')`
    pub fn declare_by_call(&mut self, call: &CallExpression<'a>) {
        if let [Argument::Identifier(props), name] = call.arguments.as_slice()
            && call.callee.is_specific_id("toRef")
            && let Some(component) = props_of(&self.scopes, props)
            && let Some(name) = name.as_expression().and_then(string_literal)
        {
            self.declare_read(component, camelized(self.tree, name));
        }
    }

    /// Declares a prop because it is read, and gives what the read stands for.
    pub fn declare_read(&mut self, component: ComponentId, name: &'a str) -> Provided<'a> {
        let component = &mut self.decisions.components[component];
        // Vue keeps these for itself.
        if !matches!(name, "key" | "ref" | "") && !name.starts_with('$') {
            component.contract.prop(name);
        }
        component.reads_children |= name == "children";
        if name == "children" { Provided::Children { is_tested: false } } else { Provided::Prop(name) }
    }

    pub fn read_provided(
        &mut self,
        component: ComponentId,
        mut provided: Provided<'a>,
        name: &str,
        span: Span,
        writes: bool,
    ) -> Read<'a> {
        if writes {
            self.error(errors::read_only_prop(span.start, name));
        }
        if let Provided::Children { is_tested } = &mut provided {
            *is_tested = self.purpose_of(span) == Some(Purpose::Tested);
        }
        if !matches!(provided, Provided::Emit | Provided::PropRef(_)) {
            self.note_copy(span.start);
        }
        Read::Provided(component, provided)
    }

    /// `props` itself goes to other code.
    pub fn whole_props(&mut self, component: ComponentId, span: Span) -> Read<'a> {
        let is_spread = self.purpose_of(span) == Some(Purpose::Spread);
        let contract = &mut self.decisions.components[component].contract;
        contract.stops_fall_through |= is_spread;
        contract.hands_on_props = true;
        Read::Provided(component, if is_spread { Provided::SpreadProps } else { Provided::AllProps })
    }

    fn note_copy(&mut self, at: u32) {
        if self.context.copies_props {
            self.met.copied_prop.get_or_insert(at);
        }
    }
}
