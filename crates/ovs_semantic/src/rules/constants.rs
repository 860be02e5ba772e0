//! Which values are text that is known when the file is compiled?
//!
//! ```text
//! const STEP = 4, PAD = `${STEP}px`      PAD is "4px"
//! ```

use std::borrow::Cow;

use oxc::ast::ast::*;
use oxc::semantic::SymbolId;

use super::values::string_literal;
use crate::decisions::Origin;
use crate::scopes::Scopes;

/// Constants that repeat each other double at each step, and those in a circle never end.
const MAX_READS: usize = 64;

/// A literal, a `const` of the file that holds such a value, or a template of these.
/// `reads` gets each constant that it went through, with the place of its name.
pub fn constant_text<'a>(
    scopes: &Scopes<'a>,
    value: &Expression<'a>,
    reads: &mut Vec<(u32, SymbolId)>,
) -> Option<Cow<'a, str>> {
    let limit = reads.len() + MAX_READS;
    Constants { scopes, reads, limit }.text(value, true)
}

struct Constants<'s, 'a> {
    scopes: &'s Scopes<'a>,
    reads: &'s mut Vec<(u32, SymbolId)>,
    limit: usize,
}

impl<'a> Constants<'_, 'a> {
    /// The scopes tell what a name means only for a value that `is_here`, at the point of the walk.
    fn text(&mut self, value: &Expression<'a>, is_here: bool) -> Option<Cow<'a, str>> {
        if let Some(text) = string_literal(value) {
            return Some(text.into());
        }
        match value.get_inner_expression() {
            Expression::NumericLiteral(it) => Some(it.value.to_string().into()),
            Expression::UnaryExpression(it) if it.operator == UnaryOperator::UnaryNegation => {
                let number: f64 = self.text(&it.argument, is_here)?.parse().ok()?;
                Some((-number).to_string().into())
            }
            Expression::TemplateLiteral(it) => {
                let mut text = String::new();
                for (index, quasi) in it.quasis.iter().enumerate() {
                    text.push_str(quasi.value.cooked.as_ref().filter(|_| !quasi.lone_surrogates)?);
                    if let Some(inner) = it.expressions.get(index) {
                        text.push_str(&self.text(inner, is_here)?);
                    }
                }
                Some(text.into())
            }
            Expression::Identifier(name) if self.reads.len() < self.limit => {
                let symbol =
                    if is_here { self.scopes.symbol(name) } else { self.scopes.symbols.lexical(name) }?;
                self.reads.push((name.span.start, symbol));
                self.text(self.initialiser(symbol)?, false)
            }
            _ => None,
        }
    }

    fn initialiser(&self, symbol: SymbolId) -> Option<&'a Expression<'a>> {
        let symbols = &self.scopes.symbols;
        match symbols[symbol].origin {
            _ if symbols.is_assignable(symbol) => None,
            Origin::Value(value) => Some(value),
            // A view may stand above the constants that it reads.
            _ => self.scopes.tree.program.body.iter().find_map(|statement| {
                let declaration = match statement {
                    Statement::ExportDeclaration(it) => &it.declaration,
                    other => other.as_declaration()?,
                };
                let Declaration::VariableDeclaration(it) = declaration else { return None };
                let declares = |it: &&VariableDeclarator| {
                    matches!(&it.id, BindingPattern::BindingIdentifier(name) if name.symbol_id() == symbol)
                };
                it.declarations.iter().find(declares)?.init.as_ref()
            }),
        }
    }
}
