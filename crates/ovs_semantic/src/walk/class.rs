//! The `class` prop: whether it may hold atoms, and whether others may join them.

use ovs_syntax::nodes::{self, NamedProp};
use oxc::ast::ast::{Argument, ArrayExpressionElement, Expression, ObjectPropertyKind};
use oxc::span::GetSpan;

use super::prop::plain_prop;
use super::walker::Walker;
use crate::decisions::{Change, CssPlace, Prop, PropValue, Shape, Tag};
use crate::rules::refs::refs_in;
use crate::rules::values::{is_string, key_name};

impl<'a> Walker<'a> {
    /// `arguments` are all the props of its element.
    pub fn class(&mut self, node: NamedProp<'a>, tag: Tag, arguments: &'a [Argument<'a>]) -> Prop<'a> {
        let Some(value) = node.value else { return self.prop_value("class", node) };
        if let Some(prop) = self.one_class(node, value, tag) {
            return prop;
        }
        let may_be_root = !self.context.in_element && self.context.loops == 0;
        let prop = match value.get_inner_expression() {
            Expression::CallExpression(call) if let Some(block) = self.tree.css_block(call) => {
                let is_joined =
                    may_be_root || tag != Tag::Native || arguments.iter().any(|it| self.is_spread(it));
                let outcomes =
                    self.css(block, if is_joined { CssPlace::JoinedClass } else { CssPlace::FinalClass });
                let shape = match outcomes {
                    _ if is_joined => Shape::Atoms,
                    Some(_) => Shape::String,
                    None => Shape::Unknown,
                };
                let change = if outcomes == Some(1) { Change::Never } else { Change::PerRender };
                plain_prop("class", node, PropValue::Expression(block.span, shape), change)
            }
            _ => match self.prop_value("class", node) {
                prop @ Prop { value: PropValue::Expression(span, _), .. } if may_hold_atoms(value) => {
                    Prop { value: PropValue::Expression(span, Shape::Classes), ..prop }
                }
                prop => prop,
            },
        };
        if let (true, Some(id)) = (may_be_root, self.scopes.component())
            && matches!(prop.value, PropValue::Expression(_, Shape::Atoms | Shape::Classes))
        {
            self.decisions.components[id].root_has_atoms = true;
        }
        prop
    }

    fn is_spread(&self, argument: &'a Argument<'a>) -> bool {
        matches!(argument, Argument::SpreadElement(_) | Argument::ObjectExpression(_))
            && matches!(self.tree.prop(argument), nodes::Prop::Spread(_) | nodes::Prop::Object(_))
    }

    /// On a native element, `{ active: test }` is one class and a condition.
    fn one_class(&mut self, node: NamedProp<'a>, value: &'a Expression<'a>, tag: Tag) -> Option<Prop<'a>> {
        let (Expression::ObjectExpression(object), Tag::Native) = (value, tag) else { return None };
        let [ObjectPropertyKind::ObjectProperty(it)] = object.properties.as_slice() else { return None };
        let class =
            key_name(self.tree, &it.key).filter(|_| !(it.computed || it.method || it.kind.is_accessor()))?;
        self.condition(&it.value);
        refs_in(&self.scopes, &it.value, &mut self.decisions.unwrapped);
        Some(plain_prop(
            "class",
            node,
            PropValue::OneClass { class, test: it.value.span() },
            Change::PerRender,
        ))
    }
}

/// `false` where the classes are all written out, as in `['row', { open }]`.
fn may_hold_atoms(value: &Expression) -> bool {
    match value.get_inner_expression() {
        Expression::ArrayExpression(it) => it.elements.iter().any(|item| match item {
            ArrayExpressionElement::Elision(_) => false,
            item => item.as_expression().is_none_or(may_hold_atoms),
        }),
        Expression::ObjectExpression(it) => it.properties.iter().any(ObjectPropertyKind::is_spread),
        Expression::ConditionalExpression(it) => {
            may_hold_atoms(&it.consequent) || may_hold_atoms(&it.alternate)
        }
        Expression::LogicalExpression(it) if it.operator.is_and() => may_hold_atoms(&it.right),
        other => !(other.is_literal() || other.is_function() || other.is_undefined() || is_string(other, 2)),
    }
}
