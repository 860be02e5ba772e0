//! Props, keys and directives.
//!
//! ```text
//! onKeydown.ctrl.enter = send     Prop { name: "onKeydown", guards: { modifiers: [ctrl], keys: [enter] } }
//! ```

use ovs_semantic::decisions::{self, DirectiveKind, PropEntry, PropValue, Shape};
use ovs_syntax::names::{Modifier, modifier};
use ovs_syntax::nodes::{NamedProp, PropForm};
use oxc::span::GetSpan;

use super::lowerer::Lowerer;
use crate::ir::{Directive, DirectiveName, Guards, Prop, PropPart, UserKey, Value};

impl<'a> Lowerer<'a> {
    pub fn prop_part(&mut self, entry: &PropEntry<'a>) -> PropPart<'a> {
        match *entry {
            PropEntry::Named(ref prop) => PropPart::Named(self.prop(prop)),
            PropEntry::Computed { name, value } => PropPart::Computed { name, value },
            PropEntry::Spread(span) => PropPart::Spread(span),
        }
    }

    pub fn key(&mut self, key: &decisions::Key<'a>) -> UserKey<'a> {
        UserKey { prop: self.prop(&key.prop), text: key.text, last_variable_at: key.last_variable_at }
    }

    pub fn prop(&mut self, prop: &decisions::Prop<'a>) -> Prop<'a> {
        let node = &prop.node;
        let value = match prop.value {
            PropValue::Text(span, text) => Value::Text(span, text),
            PropValue::Boolean(value) => Value::Boolean(value),
            PropValue::Expression(span, Shape::Function(captures)) => {
                let name = |symbol: &_| self.decisions.symbols.name(*symbol);
                Value::Closure(span, captures.map(|symbols| symbols.iter().map(name).collect()))
            }
            PropValue::Expression(span, _) => Value::Code(span),
            PropValue::Variable(read) => Value::Name(self.name(read)),
            PropValue::OneClass { class, test } => Value::OneClass { class, test },
            PropValue::NoHandler => Value::EmptyFunction,
            PropValue::ModelModifiers => Value::ModelModifiers(node.modifiers()),
            PropValue::ModelListener { variable, target: kind } => {
                let written = node.value.map_or(node.span, GetSpan::span);
                let target = variable.map_or(Value::Code(written), |read| Value::Name(self.name(read)));
                Value::Setter { target: Box::new(target), kind, text: self.tree.written(written) }
            }
        };
        let is_normalised = match prop.value {
            PropValue::Text(..)
            | PropValue::OneClass { .. }
            | PropValue::Expression(_, Shape::String | Shape::Atoms) => true,
            PropValue::Expression(_, Shape::Object) => prop.name == "style",
            _ => false,
        };
        let guards = (node.form == PropForm::ListenerWithModifiers).then(|| Box::new(guards(node)));
        Prop {
            name: prop.name,
            value,
            change: prop.change,
            may_be_ref: prop.may_be_ref,
            is_normalised,
            has_atoms: matches!(prop.value, PropValue::Expression(_, Shape::Atoms | Shape::Classes)),
            guards,
        }
    }

    pub fn directive(&mut self, directive: &decisions::Directive<'a>) -> Directive<'a> {
        Directive {
            name: match directive.kind {
                DirectiveKind::Show => DirectiveName::Show,
                DirectiveKind::Model(control) => DirectiveName::Model(control),
                DirectiveKind::Variable(read) => DirectiveName::Variable(self.name(read)),
                DirectiveKind::Registered(name) => DirectiveName::Registered(name),
            },
            value: directive.value.as_ref().map(|value| self.prop(value)),
            argument: directive.argument,
            modifiers: directive.node.modifiers(),
        }
    }
}

fn guards<'a>(listener: &NamedProp<'a>) -> Guards<'a> {
    let mut guards = Guards::default();
    for name in listener.modifiers() {
        match modifier(listener.name(), name) {
            Some(Modifier::Guard) => guards.modifiers.push(name),
            Some(Modifier::Key) => guards.keys.push(name),
            // An option is part of the prop's name already.
            Some(Modifier::EventOption) | None => {}
        }
    }
    guards
}
