//! Types as they are written.

use std::sync::Arc;

use oxc::ast::ast::*;
use oxc::span::GetSpan;

use super::Converter;
use crate::model::{
    Conditional, Element, Function, Keyword, Literal, Mapped, Name, Property, Reference, Signature, Type,
    TypeParameter,
};

/// Each one is a link in a chain of scopes, which has to stay short.
const MAX_TYPE_PARAMETERS: usize = 32;

impl Converter {
    pub fn convert(&mut self, it: &TSType) -> Type {
        // In `/* @vue-ignore */ A & B`, the comment is about `A`.
        let is_list = matches!(it, TSType::TSIntersectionType(_) | TSType::TSUnionType(_));
        if !is_list && self.is_ignored(it.span().start) {
            return Type::Ignored;
        }
        match keyword(it) {
            Some(keyword) => Type::Keyword(keyword),
            None => self.nested(|this| this.compound(it)),
        }
    }

    fn compound(&mut self, it: &TSType) -> Type {
        match it {
            TSType::TSParenthesizedType(it) => self.convert(&it.type_annotation),
            TSType::TSLiteralType(it) => literal(&it.literal),
            TSType::TSTypeLiteral(it) => Type::Object(self.signatures(&it.members)),
            TSType::TSArrayType(it) => Type::Array(Arc::new(self.convert(&it.element_type))),
            TSType::TSTupleType(it) => {
                Type::Tuple(it.element_types.iter().map(|it| self.element(it)).collect())
            }
            TSType::TSUnionType(it) => Type::Union(it.types.iter().map(|it| self.convert(it)).collect()),
            TSType::TSIntersectionType(it) => {
                Type::Intersection(it.types.iter().map(|it| self.convert(it)).collect())
            }
            TSType::TSTypeReference(it) => self.reference(&it.type_name, it.type_arguments.as_deref()),
            TSType::TSImportType(it) => self.import_type(it, false),
            TSType::TSTypeQuery(it) => match &it.expr_name {
                TSTypeQueryExprName::TSImportType(it) => self.import_type(it, true),
                name => Type::named(path(name.to_ts_type_name()), Vec::new(), true),
            },
            TSType::TSFunctionType(it) => {
                let function =
                    self.function(it.type_parameters.as_deref(), &it.params, Some(&it.return_type));
                Type::Object(Arc::new([Signature::Call(function)]))
            }
            TSType::TSConstructorType(it) => {
                let function =
                    self.function(it.type_parameters.as_deref(), &it.params, Some(&it.return_type));
                Type::Object(Arc::new([Signature::Construct(function)]))
            }
            TSType::TSTypeOperatorType(it) if it.operator == TSTypeOperatorOperator::Keyof => {
                Type::Keyof(Arc::new(self.convert(&it.type_annotation)))
            }
            TSType::TSTypeOperatorType(it) => self.convert(&it.type_annotation),
            TSType::TSIndexedAccessType(it) => {
                Type::Indexed(Arc::new((self.convert(&it.object_type), self.convert(&it.index_type))))
            }
            TSType::TSMappedType(it) => Type::Mapped(Arc::new(Mapped {
                key: it.key.name.as_str().into(),
                keys: self.convert(&it.constraint),
                rename: it.name_type.as_ref().map(|it| self.convert(it)),
                optional: it.optional.map(|it| it != TSMappedTypeModifierOperator::Minus),
                value: it.type_annotation.as_ref().map_or(Type::ANY, |it| self.convert(it)),
            })),
            TSType::TSConditionalType(it) => self.conditional(it),
            TSType::TSInferType(it) => {
                let name = Name::from(it.type_parameter.name.name.as_str());
                self.inferred.push(name.clone());
                Type::named(vec![name], Vec::new(), false)
            }
            TSType::TSTemplateLiteralType(it) => {
                let mut parts = Vec::new();
                for (index, text) in it.quasis.iter().enumerate() {
                    parts.push(Type::string(text.value.cooked.as_ref().unwrap_or(&text.value.raw)));
                    parts.extend(it.types.get(index).map(|it| self.convert(it)));
                }
                Type::Template(parts.into())
            }
            _ => Type::ANY,
        }
    }

    pub(super) fn annotation(&mut self, it: Option<&TSTypeAnnotation>) -> Type {
        it.map_or(Type::ANY, |it| self.convert(&it.type_annotation))
    }

    pub(super) fn arguments(&mut self, it: Option<&TSTypeParameterInstantiation>) -> Vec<Type> {
        it.map(|it| it.params.iter().map(|it| self.convert(it)).collect()).unwrap_or_default()
    }

    pub(super) fn reference(
        &mut self,
        name: &TSTypeName,
        arguments: Option<&TSTypeParameterInstantiation>,
    ) -> Type {
        Type::named(path(name), self.arguments(arguments), false)
    }

    fn import_type(&mut self, it: &TSImportType, is_typeof: bool) -> Type {
        let mut path = Vec::new();
        let mut rest = it.qualifier.as_ref();
        while let Some(qualifier) = rest {
            let (name, left) = match qualifier {
                TSImportTypeQualifier::Identifier(name) => (name.name, None),
                TSImportTypeQualifier::QualifiedName(it) => (it.right.name, Some(&it.left)),
            };
            path.push(name.as_str().into());
            rest = left;
        }
        path.reverse();
        let specifier = Some(it.source.value.as_str().into());
        let arguments = self.arguments(it.type_arguments.as_deref());
        Type::Reference(Arc::new(Reference { specifier, path, arguments, is_typeof }))
    }

    fn conditional(&mut self, it: &TSConditionalType) -> Type {
        let checked = self.convert(&it.check_type);
        let outer = self.inferred.len();
        let pattern = self.convert(&it.extends_type);
        let mut inferred = self.inferred.split_off(outer);
        inferred.truncate(MAX_TYPE_PARAMETERS);
        let (then, otherwise) = (self.convert(&it.true_type), self.convert(&it.false_type));
        Type::Conditional(Arc::new(Conditional { checked, pattern, inferred, then, otherwise }))
    }

    fn element(&mut self, mut it: &TSTupleElement) -> Element {
        let (mut optional, mut is_rest) = (false, false);
        let mut written = loop {
            match it {
                TSTupleElement::TSNamedTupleMember(named) => {
                    optional |= named.optional;
                    it = &named.element_type;
                }
                TSTupleElement::TSOptionalType(it) => {
                    optional = true;
                    break &it.type_annotation;
                }
                TSTupleElement::TSRestType(it) => {
                    is_rest = true;
                    break &it.type_annotation;
                }
                _ => break it.to_ts_type(),
            }
        };
        // `...name: Type`
        if let TSType::TSNamedTupleMember(named) = written {
            written = named.element_type.as_ts_type().unwrap_or(written);
        }
        Element { value: self.convert(written), optional, is_rest }
    }

    pub fn type_parameters(&mut self, it: Option<&TSTypeParameterDeclaration>) -> Vec<TypeParameter> {
        let Some(it) = it else { return Vec::new() };
        let convert = |it: &TSTypeParameter| TypeParameter {
            name: it.name.name.as_str().into(),
            constraint: it.constraint.as_ref().map(|it| self.convert(it)),
            default: it.default.as_ref().map(|it| self.convert(it)),
        };
        it.params.iter().take(MAX_TYPE_PARAMETERS).map(convert).collect()
    }

    pub(super) fn function(
        &mut self,
        type_parameters: Option<&TSTypeParameterDeclaration>,
        parameters: &FormalParameters,
        result: Option<&TSTypeAnnotation>,
    ) -> Arc<Function> {
        let named = parameters.items.iter().map(|it| (&it.type_annotation, it.optional, false));
        let rest = parameters.rest.iter().map(|it| (&it.type_annotation, false, true));
        let elements = named.chain(rest).map(|(annotation, optional, is_rest)| Element {
            value: self.annotation(annotation.as_deref()),
            optional,
            is_rest,
        });
        Arc::new(Function {
            parameters: Type::Tuple(elements.collect()),
            type_parameters: self.type_parameters(type_parameters),
            result: match result {
                Some(it) => self.convert(&it.type_annotation),
                None => Type::Unsupported("a return type that is not written out"),
            },
        })
    }

    pub(super) fn signatures(&mut self, signatures: &[TSSignature]) -> Arc<[Signature]> {
        signatures.iter().map(|it| self.signature(it)).collect()
    }

    fn signature(&mut self, it: &TSSignature) -> Signature {
        match it {
            TSSignature::TSPropertySignature(it) => {
                let value = self.annotation(it.type_annotation.as_deref());
                self.property(&it.key, it.optional, value)
            }
            TSSignature::TSMethodSignature(it) => {
                let value = match it.kind {
                    TSMethodSignatureKind::Get => self.annotation(it.return_type.as_deref()),
                    TSMethodSignatureKind::Set => {
                        self.annotation(it.params.items.first().and_then(|it| it.type_annotation.as_deref()))
                    }
                    TSMethodSignatureKind::Method => {
                        let result = it.return_type.as_deref();
                        let function = self.function(it.type_parameters.as_deref(), &it.params, result);
                        Type::Object(Arc::new([Signature::Call(function)]))
                    }
                };
                self.property(&it.key, it.optional, value)
            }
            TSSignature::TSCallSignatureDeclaration(it) => Signature::Call(self.function(
                it.type_parameters.as_deref(),
                &it.params,
                it.return_type.as_deref(),
            )),
            TSSignature::TSConstructSignatureDeclaration(it) => Signature::Construct(self.function(
                it.type_parameters.as_deref(),
                &it.params,
                it.return_type.as_deref(),
            )),
            TSSignature::TSIndexSignature(it) => Signature::Index(
                self.convert(&it.parameter.type_annotation.type_annotation),
                self.convert(&it.type_annotation.type_annotation),
            ),
        }
    }

    pub(super) fn property(&mut self, key: &PropertyKey, optional: bool, value: Type) -> Signature {
        let at = key.span().start;
        let key = match (key.static_name(), key.as_expression()) {
            (Some(name), _) => Type::string(&name),
            (None, Some(computed)) => self.expression(computed, true),
            // `#private` is no more a prop than a symbol is.
            (None, None) => Type::Keyword(Keyword::Symbol),
        };
        Signature::Property(Property { key, optional, value, at })
    }
}

fn keyword(it: &TSType) -> Option<Keyword> {
    Some(match it {
        TSType::TSAnyKeyword(_) => Keyword::Any,
        TSType::TSUnknownKeyword(_) => Keyword::Unknown,
        TSType::TSNeverKeyword(_) => Keyword::Never,
        TSType::TSUndefinedKeyword(_) | TSType::TSVoidKeyword(_) => Keyword::Undefined,
        TSType::TSNullKeyword(_) => Keyword::Null,
        TSType::TSStringKeyword(_) => Keyword::String,
        TSType::TSNumberKeyword(_) => Keyword::Number,
        TSType::TSBooleanKeyword(_) | TSType::TSTypePredicate(_) => Keyword::Boolean,
        TSType::TSBigIntKeyword(_) => Keyword::BigInt,
        TSType::TSSymbolKeyword(_) => Keyword::Symbol,
        TSType::TSObjectKeyword(_) | TSType::TSThisType(_) => Keyword::Object,
        _ => return None,
    })
}

fn literal(it: &TSLiteral) -> Type {
    match it {
        TSLiteral::BooleanLiteral(it) => Type::Literal(Literal::Boolean(it.value)),
        TSLiteral::NumericLiteral(it) => number(it.value),
        TSLiteral::StringLiteral(it) => Type::string(&it.value),
        TSLiteral::TemplateLiteral(it) => {
            it.single_quasi().map_or(Type::Keyword(Keyword::String), |text| Type::string(&text))
        }
        TSLiteral::UnaryExpression(it) if let Expression::NumericLiteral(it) = &it.argument => {
            number(-it.value)
        }
        TSLiteral::UnaryExpression(_) | TSLiteral::BigIntLiteral(_) => Type::Keyword(Keyword::BigInt),
    }
}

pub(super) fn number(value: f64) -> Type {
    Type::Literal(Literal::Number(value.to_string().into()))
}

pub(super) fn path(mut name: &TSTypeName) -> Vec<Name> {
    let mut path = Vec::with_capacity(1);
    while let TSTypeName::QualifiedName(it) = name {
        path.push(it.right.name.as_str().into());
        name = &it.left;
    }
    path.push(if let TSTypeName::IdentifierReference(it) = name { it.name.as_str() } else { "this" }.into());
    path.reverse();
    path
}
