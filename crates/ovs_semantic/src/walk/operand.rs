//! The variables whose own values are computed with. Nothing unwraps a ref there.
//!
//! ```text
//! if (open), !open, open && a, name ?? ''        conditions
//! count + 1, count++, `${count}`, rows[index]    operands
//! ```

use ovs_syntax::Language;
use oxc::ast::ast::{BinaryExpression, Expression, IdentifierReference};

use super::walker::Walker;
use crate::decisions::{Operand, Section};
use crate::rules::values::is_string;

impl<'a> Walker<'a> {
    pub fn note_operand_name(&mut self, name: &IdentifierReference<'a>, is_condition: bool) {
        if self.language == Language::Ovs
            && let Some(symbol) = self.scopes.symbol(name)
        {
            self.decisions.operands.push(Operand { span: name.span, symbol, is_condition });
        }
    }

    /// A cast says that the author knows better, so none is looked through.
    #[inline]
    pub fn note_operand(&mut self, operand: &Expression<'a>) {
        if let Expression::Identifier(name) = operand.without_parentheses() {
            self.note_operand_name(name, false);
        }
    }

    pub fn note_condition(&mut self, test: &Expression<'a>) {
        match test.without_parentheses() {
            Expression::Identifier(name) => self.note_operand_name(name, true),
            // Its left side is a condition wherever it stands.
            Expression::LogicalExpression(it) => self.note_condition(&it.right),
            _ => {}
        }
    }

    pub fn note_operands(&mut self, it: &BinaryExpression<'a>) {
        if it.operator.is_relational() {
            return;
        }
        for (operand, other) in [(&it.left, &it.right), (&it.right, &it.left)] {
            // Code outside a body may well ask whether it was handed that very ref.
            let may_compare_refs =
                || self.context.section != Section::Body && !other.is_literal() && !is_string(other, 0);
            if operand.is_identifier_reference() && !(it.operator.is_equality() && may_compare_refs()) {
                self.note_operand(operand);
            }
        }
    }
}
