//! The props of an element: what each passes, and how often that can change.

use ovs_syntax::nodes::{self, NamedProp, PropForm};
use oxc::ast::ast::{Argument, Expression};
use oxc::ast_visit::VisitJs;
use oxc::span::GetSpan;
use rustc_hash::FxHashSet;

use super::trackers::{Context, StateOwner};
use super::walker::Walker;
use crate::decisions::{Change, Element, Holds, Key, Prop, PropEntry, PropValue, Section, Shape};
use crate::errors;
use crate::rules::refs::refs_in_literals;
use crate::rules::values::{camelized, is_string, literal_change, may_be_ref, string_literal};
use crate::scopes::BodyReader;

/// A prop whose value is sure to be no ref.
pub fn plain_prop<'a>(name: &'a str, node: NamedProp<'a>, value: PropValue<'a>, change: Change) -> Prop<'a> {
    Prop { name, node, value, change, may_be_ref: false }
}

impl<'a> Walker<'a> {
    /// `sees_body` says that the last of the scopes' `prop_lists` is this element's.
    pub fn props(
        &mut self,
        arguments: &'a [Argument<'a>],
        element: &mut Element<'a>,
        sees_body: bool,
        mut own_state: Option<&mut StateOwner<'a>>,
    ) {
        for argument in arguments {
            match self.tree.prop(argument) {
                nodes::Prop::Named(node) if node.written == "key" => {
                    element.key = Some(Box::new(self.key(node, sees_body)));
                }
                // All but the key are then evaluated in the element's own render.
                prop if let Some(own_state) = own_state.as_deref_mut() => {
                    std::mem::swap(&mut self.state.owner, own_state);
                    let context = Context { section: Section::Body, allows_state: true, ..self.context };
                    self.with(context, |this| this.prop(prop, element, arguments));
                    std::mem::swap(&mut self.state.owner, own_state);
                }
                prop => self.prop(prop, element, arguments),
            }
        }
        element.has_repeated_prop = has_repeats(element);
        self.choose_model_control(element);
    }

    fn prop(&mut self, prop: nodes::Prop<'a>, element: &mut Element<'a>, arguments: &'a [Argument<'a>]) {
        let entry = match prop {
            nodes::Prop::Named(node) => PropEntry::Named(match node.form {
                PropForm::Model => return self.model(node, element),
                PropForm::Directive => return self.directive(node, element),
                PropForm::Boolean(value) => {
                    plain_prop(node.name(), node, PropValue::Boolean(value), Change::Never)
                }
                PropForm::ListenerWithModifiers => self.listener_with_modifiers(node),
                PropForm::Plain => match node.written {
                    "class" => self.class(node, element.tag, arguments),
                    "ref" => self.template_ref(node, element),
                    name => self.prop_value(name, node),
                },
            }),
            nodes::Prop::Computed { name, value } => {
                self.visit_expression(name);
                self.visit_expression(value);
                PropEntry::Computed { name: name.span(), value: value.span() }
            }
            nodes::Prop::Spread(spread) => {
                self.visit_spread_element(spread);
                PropEntry::Spread(spread.argument.span())
            }
            nodes::Prop::Object(object) => {
                self.visit_expression(object);
                PropEntry::Spread(object.span())
            }
            nodes::Prop::Invalid(at) => return self.error(errors::not_a_prop(at, element.name)),
        };
        element.props.push(entry);
    }

    fn key(&mut self, node: NamedProp<'a>, sees_body: bool) -> Key<'a> {
        let set_reader = |this: &mut Self, reader| {
            let list = this.scopes.prop_lists.last_mut().filter(|_| sees_body)?;
            Some(std::mem::replace(&mut list.reader, reader))
        };
        let reader = set_reader(self, BodyReader::Key);
        let (prop, dependence) = self.measure(|this| this.prop_value("key", node));
        if let Some(reader) = reader {
            set_reader(self, reader);
        }
        let text = node.value.map_or("key", |value| self.tree.text(value.span()));
        Key { prop, text, last_variable_at: dependence.last }
    }

    /// The node's value, or else the variable that `name` implies.
    pub fn prop_value(&mut self, name: &'a str, node: NamedProp<'a>) -> Prop<'a> {
        let Some(expression) = node.value else {
            let (read, _) = self.implied_variable(camelized(self.tree, name), node.span);
            return Prop {
                name,
                node,
                value: PropValue::Variable(read),
                change: Change::PerRender,
                may_be_ref: true,
            };
        };
        let inner = expression.get_inner_expression();
        if let Some(text) = string_literal(inner) {
            return plain_prop(name, node, PropValue::Text(inner.span(), text), Change::Never);
        }
        let first_use = self.decisions.uses.len();
        let ((), dependence) = self.measure(|this| this.visit_expression(expression));
        if matches!(name, "class" | "style") {
            refs_in_literals(&self.scopes, inner, &mut self.decisions.unwrapped);
        }
        let is_lasting_function = inner.is_function() && !dependence.reaches_outside(expression.span());
        let change = if is_lasting_function || self.is_lasting_constant(inner) {
            Change::PerInstance
        } else {
            literal_change(inner)
        };
        let shape = match inner {
            _ if is_string(inner, 2) => Shape::String,
            Expression::ObjectExpression(_) => Shape::Object,
            _ if inner.is_function() && !is_lasting_function => {
                Shape::Function(self.final_captures(expression.span(), first_use, dependence))
            }
            _ => Shape::Unknown,
        };
        let value = PropValue::Expression(expression.span(), shape);
        Prop { name, node, value, change, may_be_ref: change == Change::PerRender && may_be_ref(inner) }
    }

    /// A function, a literal or a block of atoms under a name that outlives a render.
    fn is_lasting_constant(&self, expression: &Expression<'a>) -> bool {
        let Expression::Identifier(name) = expression else { return false };
        let symbols = &self.scopes.symbols;
        self.scopes.symbol(name).is_some_and(|symbol| {
            !self.scopes.is_transient(symbol)
                && !symbols.is_mutated(symbol)
                && (symbols.is_function(symbol)
                    || matches!(symbols[symbol].holds, Holds::Literal | Holds::Atoms(_)))
        })
    }
}

fn has_repeats(element: &Element) -> bool {
    let names = || element.named_props().map(|prop| prop.name);
    // Most elements have too few props to pay for a set.
    if element.props.len() <= 8 {
        return names().enumerate().any(|(index, name)| names().take(index).any(|earlier| earlier == name));
    }
    let mut seen = FxHashSet::default();
    !names().all(|name| seen.insert(name))
}
