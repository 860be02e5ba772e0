//! The type of a value, where its text shows it. `typeof` needs that.
//!
//! ```text
//! const sizes = ['s', 'm'] as const      ['s', 'm']
//! const props = { open: Boolean }        { open: typeof Boolean }
//! ```

use std::sync::Arc;

use oxc::ast::ast::*;

use super::Converter;
use super::types::number;
use crate::model::{Element, Keyword, Literal, Name, Signature, Type};

impl Converter {
    /// With `exact`, as under `as const`, a string or a number keeps its literal type.
    pub(super) fn expression(&mut self, it: &Expression, exact: bool) -> Type {
        self.nested(|this| this.type_of(it, exact))
    }

    /// The value of a `const`: a literal stays one, but not the literals inside an object.
    pub(super) fn constant(&mut self, it: &Expression) -> Type {
        self.expression(it, it.is_literal() || matches!(it, Expression::TemplateLiteral(_)))
    }

    fn type_of(&mut self, it: &Expression, exact: bool) -> Type {
        match it {
            Expression::StringLiteral(it) if exact => Type::string(&it.value),
            Expression::TemplateLiteral(it) if exact && let Some(text) = it.single_quasi() => {
                Type::string(&text)
            }
            Expression::StringLiteral(_) | Expression::TemplateLiteral(_) => Type::Keyword(Keyword::String),
            Expression::NumericLiteral(it) if exact => number(it.value),
            Expression::NumericLiteral(_) => Type::Keyword(Keyword::Number),
            Expression::UnaryExpression(it) if it.operator.is_arithmetic() => Type::Keyword(Keyword::Number),
            // It stays exact for the sake of `required: true`.
            Expression::BooleanLiteral(it) => Type::Literal(Literal::Boolean(it.value)),
            Expression::NullLiteral(_) => Type::Keyword(Keyword::Null),
            Expression::ParenthesizedExpression(it) => self.expression(&it.expression, exact),
            Expression::TSSatisfiesExpression(it) => self.expression(&it.expression, exact),
            Expression::TSNonNullExpression(it) => self.expression(&it.expression, exact),
            Expression::TSAsExpression(it) => self.assertion(&it.expression, &it.type_annotation),
            Expression::TSTypeAssertion(it) => self.assertion(&it.expression, &it.type_annotation),
            Expression::ArrayExpression(it) => self.array(it, exact),
            Expression::ObjectExpression(it) => self.object(it, exact),
            Expression::FunctionExpression(it) => self.function_value(it),
            Expression::ArrowFunctionExpression(it) => {
                let function =
                    self.function(it.type_parameters.as_deref(), &it.params, it.return_type.as_deref());
                Type::Object(Arc::new([Signature::Call(function)]))
            }
            Expression::NewExpression(it) if let Some(path) = dotted(&it.callee) => {
                Type::named(path, self.arguments(it.type_arguments.as_deref()), false)
            }
            Expression::CallExpression(it) if it.callee.is_specific_id("Symbol") => {
                Type::Keyword(Keyword::Symbol)
            }
            Expression::CallExpression(_) => Type::Unsupported("the result of a call"),
            _ => match dotted(it) {
                Some(path) => Type::named(path, Vec::new(), true),
                None => Type::Unsupported("the type of an expression"),
            },
        }
    }

    fn assertion(&mut self, value: &Expression, asserted: &TSType) -> Type {
        if asserted.is_const_type_reference() { self.expression(value, true) } else { self.convert(asserted) }
    }

    fn array(&mut self, it: &ArrayExpression, exact: bool) -> Type {
        let elements = it.elements.iter().map(|element| {
            let (value, is_rest) = match element {
                ArrayExpressionElement::SpreadElement(it) => (self.expression(&it.argument, exact), true),
                ArrayExpressionElement::Elision(_) => (Type::Keyword(Keyword::Undefined), false),
                _ => (self.expression(element.to_expression(), exact), false),
            };
            Element { value, optional: false, is_rest }
        });
        Type::Tuple(elements.collect())
    }

    fn object(&mut self, it: &ObjectExpression, exact: bool) -> Type {
        let signatures = it.properties.iter().map(|property| match property {
            ObjectPropertyKind::SpreadProperty(it) => Signature::Spread(self.expression(&it.argument, exact)),
            ObjectPropertyKind::ObjectProperty(it) => {
                let value =
                    if it.kind == PropertyKind::Init { self.expression(&it.value, exact) } else { Type::ANY };
                self.property(&it.key, false, value)
            }
        });
        Type::Object(signatures.collect())
    }

    pub(super) fn function_value(&mut self, it: &Function) -> Type {
        let function = self.function(it.type_parameters.as_deref(), &it.params, it.return_type.as_deref());
        Type::Object(Arc::new([Signature::Call(function)]))
    }
}

/// The names of `a.b.c`.
pub(super) fn dotted(mut it: &Expression) -> Option<Vec<Name>> {
    let mut path = Vec::new();
    while let Expression::StaticMemberExpression(member) = it {
        path.push(member.property.name.as_str().into());
        it = &member.object;
    }
    let Expression::Identifier(first) = it else { return None };
    path.push(first.name.as_str().into());
    path.reverse();
    Some(path)
}
