//! Is this statement, in a component's body, a slot?

use oxc::ast::ast::*;

use super::shown::BodyRules;
use crate::scopes::Scopes;

pub enum SlotForm<'a> {
    /// `name: content`, or an arrow with no label, which is the default slot.
    Declared { name: &'a str, content: &'a Statement<'a> },
    /// `$slots = value`
    Spread(&'a Expression<'a>),
    /// An `if` or a block with a slot in it.
    Around,
}

pub fn slot_form<'a>(scopes: &Scopes<'a>, statement: &'a Statement<'a>) -> Option<SlotForm<'a>> {
    match statement {
        Statement::LabeledStatement(it) => {
            let label = scopes.tree.label(it);
            let is_jump_target =
                it.body.is_iteration_statement() || matches!(it.body, Statement::SwitchStatement(_));
            (label.is_quoted || !is_jump_target)
                .then_some(SlotForm::Declared { name: label.name, content: &it.body })
        }
        Statement::ExpressionStatement(it) => match &it.expression {
            Expression::ArrowFunctionExpression(_) => {
                Some(SlotForm::Declared { name: "default", content: statement })
            }
            Expression::AssignmentExpression(it)
                if let AssignmentTarget::AssignmentTargetIdentifier(name) = &it.left
                    && name.name == "$slots"
                    && scopes.is_free(name) =>
            {
                Some(SlotForm::Spread(&it.right))
            }
            _ => None,
        },
        _ => branches(statement).any(|inner| holds_slot(scopes, inner)).then_some(SlotForm::Around),
    }
}

pub fn holds_slot<'a>(scopes: &Scopes<'a>, statement: &'a Statement<'a>) -> bool {
    slot_form(scopes, statement).is_some()
}

/// Whether children of the default slot stand beside a slot under an `if`.
pub fn mixes_slots_and_children<'a>(body: BodyRules<'_, 'a>, statement: &'a Statement<'a>) -> bool {
    matches!(slot_form(body.scopes, statement), Some(SlotForm::Around))
        && branches(statement).any(|inner| match holds_slot(body.scopes, inner) {
            true => mixes_slots_and_children(body, inner),
            false => body.may_show(inner),
        })
}

/// The statements directly in a block or an `if`.
pub fn branches<'a>(statement: &'a Statement<'a>) -> impl Iterator<Item = &'a Statement<'a>> {
    let (list, first, second) = match statement {
        Statement::BlockStatement(it) => (it.body.as_slice(), None, None),
        Statement::IfStatement(it) => (&[][..], Some(&it.consequent), it.alternate.as_ref()),
        _ => (&[][..], None, None),
    };
    list.iter().chain(first).chain(second)
}
