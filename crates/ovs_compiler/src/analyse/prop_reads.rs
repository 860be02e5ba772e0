//! Reads of a view's `props`, which declare what they read.
//!
//! ```text
//! props.title        props.title                  declares `title`
//! props.onSave       listener(props.onSave)
//! props.children     children(instance)
//! useThing(props)    useThing(allProps)
//! ```

use std::borrow::Cow;

use oxc::ast::ast::{Expression, IdentifierReference, MemberExpression};
use oxc::span::{GetSpan, Span};

use super::Analyser;
use super::names::{Binding, Role, camelize};
use super::walk::Hint;
use crate::diagnostics::errors;
use crate::plan::{Component, EditKind, Spelling, is_listener};

impl<'a> Analyser<'a> {
    /// The component whose props the name stands for.
    pub(super) fn props_of(&self, name: &IdentifierReference<'a>) -> Option<usize> {
        match self.binding(name) {
            Binding::ImplicitProps(component) => Some(component),
            Binding::Symbol(symbol) => match self.role(symbol) {
                Role::Props(component, _) => Some(*component),
                _ => None,
            },
            _ => None,
        }
    }

    pub(super) fn prop_read<'e>(
        &self,
        member: &'e MemberExpression<'a>,
    ) -> Option<(&'e IdentifierReference<'a>, usize, &'a str)> {
        let Expression::Identifier(object) = member.object().get_inner_expression() else { return None };
        let component = self.props_of(object)?;
        // These come from `Object.prototype`.
        let name =
            member.static_property_name().filter(|it| !matches!(*it, "hasOwnProperty" | "__proto__"))?;
        Some((object, component, name))
    }

    /// Gives `false` if the expression reads no prop.
    pub(super) fn props_member(&mut self, member: &MemberExpression<'a>) -> bool {
        let Some((object, component, name)) = self.prop_read(member) else { return false };
        let span = member.span();
        let symbol = self.lexical(object);
        self.record_use(span.start, symbol, false);
        if symbol.is_none() {
            self.plan.components[component].props_name = Some("props");
        }
        let spelling = self.declare_read(component, camelize(name));
        let is_as_written =
            member.object().is_identifier_reference() && !name.contains('-') && name != "children";
        if !is_as_written {
            let spelling = self.read_alias(spelling, name, span, false);
            self.edit(span, EditKind::Name { spelling, shorthand: None });
            return true;
        }
        self.note_copy(span.start);
        if is_listener(name) {
            self.edit(span, EditKind::Listener);
        }
        if let Some(spelling) = symbol.and_then(|symbol| self.spell(symbol)) {
            self.edit(object.span, EditKind::Name { spelling, shorthand: None });
        }
        true
    }

    /// Declares a prop because it is read, and gives the way to read it.
    pub(super) fn declare_read(&mut self, component: usize, name: Cow<'a, str>) -> Spelling<'a> {
        let it = &mut self.plan.components[component];
        // Vue keeps these for itself.
        if !matches!(&*name, "key" | "ref" | "") && !name.starts_with('$') {
            it.contract.prop(name.clone());
        }
        if name == "children" {
            it.needs.instance = true;
            return Spelling::Children { component, tested: false };
        }
        Spelling::Prop { depth: it.depth, name }
    }

    pub(super) fn read_alias(
        &mut self,
        mut spelling: Spelling<'a>,
        name: &str,
        span: Span,
        writes: bool,
    ) -> Spelling<'a> {
        if writes {
            self.error(errors::read_only_prop(span.start, name));
        }
        match &mut spelling {
            Spelling::Children { tested, .. } => *tested = self.hint_for(span) == Some(Hint::Tested),
            Spelling::Emit(depth) => {
                self.component_at(*depth).needs.instance = true;
                return spelling;
            }
            Spelling::PropRef { .. } => return spelling,
            _ => {}
        }
        self.note_copy(span.start);
        spelling
    }

    fn component_at(&mut self, depth: u32) -> &mut Component<'a> {
        &mut self.plan.components[self.open[depth as usize].index]
    }

    /// `props` itself goes to other code.
    pub(super) fn whole_props(&mut self, component: usize, span: Span) -> Spelling<'a> {
        let is_spread = self.hint_for(span) == Some(Hint::Spread);
        let it = &mut self.plan.components[component];
        it.needs.instance = true;
        if is_spread {
            (it.needs.spread_props, it.contract.no_fallthrough) = (true, true);
            return Spelling::SpreadProps(it.depth);
        }
        it.needs.all_props = true;
        Spelling::AllProps(it.depth)
    }

    pub(super) fn note_copy(&mut self, at: u32) {
        if self.cx.copies {
            self.copied.get_or_insert(at);
        }
    }
}
