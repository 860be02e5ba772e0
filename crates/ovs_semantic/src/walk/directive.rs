//! Models, directives and the modifiers of listeners.
//!
//! ```text
//! input(::value.trim = name)     the listener `onUpdate:modelValue`, and the directive for a text control
//! Dialog(::open = shown)         the listener `onUpdate:open`, and the prop `open`
//! a(onClick.right.once = go)     the listener `onContextmenuOnce`
//! ```

use ovs_syntax::names::{Modifier, modifier};
use ovs_syntax::nodes::NamedProp;
use ovs_syntax::text::{camelize, capitalize};
use oxc::ast::ast::Expression;
use oxc::span::GetSpan;

use super::prop::plain_prop;
use super::walker::Walker;
use crate::decisions::*;
use crate::errors;
use crate::rules::props::prop_read;
use crate::rules::values::{camelized, interned};
use crate::scopes::Binding;

/// The prop that carries a model's modifiers.
pub fn modifiers_prop(model: &str) -> String {
    format!("{}Modifiers", if model == "modelValue" { "model" } else { model })
}

impl<'a> Walker<'a> {
    pub fn listener_with_modifiers(&mut self, node: NamedProp<'a>) -> Prop<'a> {
        let (listener, modifiers) = (node.name(), node.modifiers());
        let prop = match node.value {
            Some(_) => self.prop_value(listener, node),
            None => plain_prop(listener, node, PropValue::NoHandler, Change::PerInstance),
        };
        // Browsers send no click for the other buttons.
        let mut name = String::from(match listener {
            "onClick" if modifiers.contains(&"right") => "onContextmenu",
            "onClick" if modifiers.contains(&"middle") => "onMouseup",
            _ => listener,
        });
        for written in modifiers {
            match modifier(listener, written) {
                Some(Modifier::EventOption) => name += &capitalize(written),
                Some(_) => {}
                None => self.error(errors::unknown_modifier(node.span.start, written, listener)),
            }
        }
        Prop { name: interned(self.tree, name), ..prop }
    }

    pub fn directive(&mut self, node: NamedProp<'a>, element: &mut Element<'a>) {
        let (name, argument) = node
            .name()
            .split_once(':')
            .map_or((node.name(), None), |(name, argument)| (name, Some(argument)));
        if let Some(problem) = errors::template_directive(self.tree, &node, name) {
            return self.error(problem);
        }
        let kind = if name == "show" {
            DirectiveKind::Show
        } else {
            let variable = interned(self.tree, format!("v{}", capitalize(&camelize(name))));
            match self.implied_variable(variable, node.span) {
                (_, Binding::Free) => DirectiveKind::Registered(name),
                (read, _) => DirectiveKind::Variable(read),
            }
        };
        self.met.instance_needs += 1;
        let value = node.value.map(|_| self.prop_value("", node));
        element.directives.push(Directive { kind, node, value, argument });
    }

    pub fn model(&mut self, node: NamedProp<'a>, element: &mut Element<'a>) {
        if node.name().is_empty() && node.value.is_none() {
            return self.error(errors::bad_model_target(node.span.start));
        }
        let ((value, target), dependence) = self.measure(|this| this.model_target(node));
        let is_native = element.tag == Tag::Native;
        let name = if is_native || node.name().is_empty() {
            "modelValue"
        } else {
            camelized(self.tree, node.name())
        };
        let variable = if let PropValue::Variable(read) = value.value { Some(read) } else { None };
        element.props.push(PropEntry::Named(plain_prop(
            self.tree.allocator.alloc_concat_strs_array(["onUpdate:", name]),
            node,
            PropValue::ModelListener { variable, target },
            if dependence.reaches_outside(node.span) { Change::PerRender } else { Change::PerInstance },
        )));
        if is_native {
            self.met.instance_needs += 1;
            let kind = DirectiveKind::Model(Control::Text);
            return element.directives.push(Directive { kind, node, value: Some(value), argument: None });
        }
        if !node.modifiers().is_empty() {
            let name = interned(self.tree, modifiers_prop(name));
            element.props.push(PropEntry::Named(plain_prop(
                name,
                node,
                PropValue::ModelModifiers,
                Change::Never,
            )));
        }
        element.props.push(PropEntry::Named(Prop { name, ..value }));
    }

    fn model_target(&mut self, node: NamedProp<'a>) -> (Prop<'a>, ModelTarget) {
        let at = node.value.map_or(node.span, GetSpan::span).start;
        let (prop, binding) = match node.value.map(Expression::get_inner_expression) {
            None => {
                let (read, binding) = self.implied_variable(camelized(self.tree, node.name()), node.span);
                let prop = plain_prop("", node, PropValue::Variable(read), Change::PerRender);
                (Prop { may_be_ref: true, ..prop }, binding)
            }
            Some(Expression::Identifier(target)) => (self.prop_value("", node), self.scopes.binding(target)),
            Some(target) => {
                let member = target.as_member_expression();
                if let Some(read) = member.and_then(|member| prop_read(&self.scopes, member)) {
                    self.error(errors::read_only_prop(at, read.name));
                }
                let prop = self.prop_value("", node);
                if !prop.may_be_ref {
                    self.error(errors::bad_model_target(at));
                }
                return (
                    prop,
                    if member.is_some() { ModelTarget::Assignable } else { ModelTarget::Constant },
                );
            }
        };
        let is_prop = match binding {
            Binding::Symbol(symbol) => matches!(self.scopes.symbols[symbol].holds, Holds::Prop(..)),
            other => matches!(other, Binding::Provided(_, Provided::Prop(_))),
        };
        if is_prop {
            self.error(errors::read_only_prop(
                at,
                node.value.map_or(node.name(), |value| self.tree.text(value.span())),
            ));
        }
        let Binding::Symbol(symbol) = binding else { return (prop, ModelTarget::Constant) };
        self.decisions.model_variables.push((node.value.map_or(node.span, GetSpan::span), symbol));
        let symbols = &self.scopes.symbols;
        let target = if !symbols.is_assignable(symbol) {
            ModelTarget::Constant
        } else if self.scopes.is_transient(symbol) && !symbols[symbol].outlives_render {
            ModelTarget::Temporary
        } else {
            ModelTarget::Assignable
        };
        (prop, target)
    }

    /// Which of Vue's directives a native model needs depends on the other props.
    pub fn choose_model_control(&mut self, element: &mut Element<'a>) {
        let Some(index) = element.directives.iter().position(|it| matches!(it.kind, DirectiveKind::Model(_)))
        else {
            return;
        };
        let type_prop = element.named_props().find(|prop| prop.name == "type");
        let fixed_type =
            type_prop.and_then(|it| if let PropValue::Text(_, text) = it.value { Some(text) } else { None });
        let control = match (element.name, fixed_type) {
            ("select", _) => Control::Select,
            ("textarea", _) => Control::Text,
            (name, _) if (name != "input" && !name.contains('-')) || fixed_type == Some("file") => {
                return self.error(errors::model_on_element(element.span.start, name));
            }
            _ if (type_prop.is_some() && fixed_type.is_none()) || element.has_unknown_props() => {
                Control::Dynamic
            }
            (_, Some("checkbox")) => Control::Checkbox,
            (_, Some("radio")) => Control::Radio,
            _ => Control::Text,
        };
        element.directives[index].kind = DirectiveKind::Model(control);
    }
}
