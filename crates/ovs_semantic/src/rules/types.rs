//! Reads the members of a type, as far as this file tells.

use std::borrow::Cow;

use oxc::ast::ast::*;
use oxc::semantic::{Scoping, SymbolId};
use oxc::span::GetSpan;
use rustc_hash::{FxHashMap, FxHashSet};

/// Steps that one question may take, as aliases can be circular or multiply.
const BUDGET: u32 = 200;

pub struct Member<'a> {
    pub name: Cow<'a, str>,
    pub at: u32,
    pub optional: bool,
    /// `None` for a method. Several where the member is part of a union or an intersection.
    pub types: Vec<Option<&'a TSType<'a>>>,
}

/// The types that the file and its views declare.
pub struct Types<'a> {
    scoping: &'a Scoping,
    declarations: FxHashMap<SymbolId, Vec<&'a Declaration<'a>>>,
}

struct Query<'r, 'a> {
    types: &'r Types<'a>,
    budget: u32,
}

impl<'a> Types<'a> {
    pub fn new(scoping: &'a Scoping) -> Self {
        Self { scoping, declarations: FxHashMap::default() }
    }

    fn symbol(&self, name: &IdentifierReference) -> Option<SymbolId> {
        self.scoping.get_reference(name.reference_id.get()?).symbol_id()
    }

    pub fn collect(&mut self, statements: &'a [Statement<'a>]) {
        for statement in statements {
            let declaration = if let Statement::ExportDeclaration(it) = statement {
                Some(&it.declaration)
            } else {
                statement.as_declaration()
            };
            if let Some(
                it @ (Declaration::TSInterfaceDeclaration(_)
                | Declaration::TSTypeAliasDeclaration(_)
                | Declaration::TSEnumDeclaration(_)),
            ) = declaration
                && let Some(symbol) = it.id().and_then(|name| name.symbol_id.get())
            {
                self.declarations.entry(symbol).or_default().push(it);
            }
        }
    }

    pub fn members(&self, it: &'a TSType<'a>) -> Vec<Member<'a>> {
        Query { types: self, budget: BUDGET }.members(it)
    }

    /// The constructors that Vue checks a value against, and whether the type allows still more.
    pub fn runtime_types(&self, member: &Member<'a>) -> (Vec<&'static str>, bool) {
        let mut found = Vec::new();
        let mut query = Query { types: self, budget: BUDGET };
        query.member_constructors(member, &mut found);
        let mut types = Vec::new();
        for name in found.iter().flatten() {
            if !types.contains(name) {
                types.push(*name);
            }
        }
        (types, found.contains(&None))
    }
}

/// Joins the members that have one name.
fn merged(members: Vec<Member<'_>>) -> Vec<Member<'_>> {
    let mut all: Vec<Member> = Vec::with_capacity(members.len());
    let mut places = FxHashMap::default();
    for mut member in members {
        let place = *places.entry(member.name.clone()).or_insert(all.len());
        match all.get_mut(place) {
            Some(known) => {
                known.optional &= member.optional;
                known.types.append(&mut member.types);
            }
            None => all.push(member),
        }
    }
    all
}

impl<'r, 'a> Query<'r, 'a> {
    fn declarations(&mut self, name: &TSTypeName<'a>) -> &'r [&'a Declaration<'a>] {
        let TSTypeName::IdentifierReference(name) = name else { return &[] };
        self.budget = self.budget.saturating_sub(1);
        let symbol = self.types.symbol(name).filter(|_| self.budget > 0);
        symbol.and_then(|symbol| self.types.declarations.get(&symbol)).map_or(&[], Vec::as_slice)
    }

    /// The name of one of TypeScript's own types.
    fn global(&self, name: &TSTypeName<'a>) -> Option<&'a str> {
        let TSTypeName::IdentifierReference(name) = name else { return None };
        self.types.symbol(name).is_none().then(|| name.name.as_str())
    }

    fn members(&mut self, it: &'a TSType<'a>) -> Vec<Member<'a>> {
        let mut all = Vec::new();
        match it {
            TSType::TSParenthesizedType(it) => return self.members(&it.type_annotation),
            TSType::TSTypeLiteral(it) => return self.signatures(&it.members),
            TSType::TSTypeReference(it) => return self.named(&it.type_name, it.type_arguments.as_deref()),
            TSType::TSFunctionType(it) => return self.events(&it.params),
            TSType::TSMappedType(it) if it.name_type.is_none() => {
                let optional = it.optional.is_some_and(|it| it != TSMappedTypeModifierOperator::Minus);
                return self.keyed(&it.constraint, it.type_annotation.as_ref(), optional);
            }
            TSType::TSIndexedAccessType(it) => {
                for part in self.indexed(it).into_iter().flat_map(|member| member.types).flatten() {
                    all.extend(self.members(part));
                }
            }
            TSType::TSIntersectionType(it) => it.types.iter().for_each(|part| all.extend(self.members(part))),
            TSType::TSUnionType(it) => {
                let cases = it.types.iter().flat_map(|case| merged(self.members(case))).collect::<Vec<_>>();
                // A member is required if every case requires it.
                let mut required = FxHashMap::<_, usize>::default();
                for member in cases.iter().filter(|member| !member.optional) {
                    *required.entry(member.name.clone()).or_default() += 1;
                }
                all = cases;
                for member in &mut all {
                    member.optional = required.get(&member.name) != Some(&it.types.len());
                }
            }
            _ => {}
        }
        merged(all)
    }

    fn named(
        &mut self,
        name: &TSTypeName<'a>,
        arguments: Option<&'a TSTypeParameterInstantiation<'a>>,
    ) -> Vec<Member<'a>> {
        let arguments = arguments.map_or(&[][..], |it| it.params.as_slice());
        let mut all = Vec::new();
        match (self.global(name), arguments) {
            (Some(utility @ ("Partial" | "Required" | "Readonly")), [inner]) => {
                all = self.members(inner);
                all.iter_mut()
                    .filter(|_| utility != "Readonly")
                    .for_each(|member| member.optional = utility == "Partial");
            }
            (Some(utility @ ("Pick" | "Omit")), [inner, keys]) => {
                let keys = self.strings(keys).map(FxHashSet::from_iter);
                all = self.members(inner);
                match keys {
                    Some(keys) => all.retain(|member| keys.contains(&member.name) == (utility == "Pick")),
                    // Any member may be among those that are left out.
                    None => all.iter_mut().for_each(|member| member.optional = true),
                }
            }
            (Some("Record"), [keys, value]) => all = self.keyed(keys, Some(value), false),
            _ => {
                for declaration in self.declarations(name) {
                    match declaration {
                        Declaration::TSTypeAliasDeclaration(it) => {
                            all.extend(self.members(&it.type_annotation))
                        }
                        Declaration::TSInterfaceDeclaration(it) => {
                            it.extends.iter().for_each(|base| {
                                all.extend(self.named(&base.type_name, base.type_arguments.as_deref()))
                            });
                            all.extend(self.signatures(&it.body.body));
                        }
                        _ => {}
                    }
                }
            }
        }
        merged(all)
    }

    /// A member of one type for each of `keys`.
    fn keyed(
        &mut self,
        keys: &'a TSType<'a>,
        value: Option<&'a TSType<'a>>,
        optional: bool,
    ) -> Vec<Member<'a>> {
        let at = keys.span().start;
        let member = |name| Member { name, at, optional, types: value.map(Some).into_iter().collect() };
        self.strings(keys).unwrap_or_default().into_iter().map(member).collect()
    }

    /// The members that `Type['key']` selects.
    fn indexed(&mut self, it: &'a TSIndexedAccessType<'a>) -> Vec<Member<'a>> {
        // A member's type can lead back to the member, with no name in between to charge for.
        self.budget = self.budget.saturating_sub(1);
        let keys = self.strings(&it.index_type).filter(|_| self.budget > 0).unwrap_or_default();
        let keys = FxHashSet::from_iter(keys);
        let mut members = self.members(&it.object_type);
        members.retain(|member| keys.contains(&member.name));
        members
    }

    fn signatures(&mut self, signatures: &'a [TSSignature<'a>]) -> Vec<Member<'a>> {
        let mut all = Vec::new();
        for signature in signatures {
            let (key, at, optional, it) = match signature {
                TSSignature::TSPropertySignature(it) if let Some(annotation) = &it.type_annotation => {
                    (&it.key, it.span.start, it.optional, Some(&annotation.type_annotation))
                }
                TSSignature::TSMethodSignature(it) => (&it.key, it.span.start, it.optional, None),
                TSSignature::TSCallSignatureDeclaration(it) => {
                    all.extend(self.events(&it.params));
                    continue;
                }
                _ => continue,
            };
            all.extend(key.static_name().map(|name| Member { name, at, optional, types: vec![it] }));
        }
        merged(all)
    }

    /// A call signature declares the events that its first parameter names.
    fn events(&mut self, parameters: &'a FormalParameters<'a>) -> Vec<Member<'a>> {
        let first = parameters.items.first().and_then(|first| first.type_annotation.as_ref());
        let names = first.and_then(|it| self.strings(&it.type_annotation)).unwrap_or_default();
        let at = parameters.span.start;
        names.into_iter().map(|name| Member { name, at, optional: true, types: Vec::new() }).collect()
    }

    /// The strings of a union, or `None` if this file does not tell them all.
    fn strings(&mut self, it: &'a TSType<'a>) -> Option<Vec<Cow<'a, str>>> {
        match it {
            TSType::TSLiteralType(it) if let TSLiteral::StringLiteral(it) = &it.literal => {
                Some(vec![it.value.as_str().into()])
            }
            TSType::TSParenthesizedType(it) => self.strings(&it.type_annotation),
            TSType::TSUnionType(it) => {
                let cases: Option<Vec<_>> = it.types.iter().map(|case| self.strings(case)).collect();
                Some(cases?.concat())
            }
            TSType::TSTypeOperatorType(it) if it.operator == TSTypeOperatorOperator::Keyof => {
                let members = self.members(&it.type_annotation);
                (!members.is_empty()).then(|| members.into_iter().map(|member| member.name).collect())
            }
            TSType::TSTypeReference(it)
                if let [Declaration::TSTypeAliasDeclaration(alias)] = self.declarations(&it.type_name) =>
            {
                self.strings(&alias.type_annotation)
            }
            _ => None,
        }
    }

    fn member_constructors(&mut self, member: &Member<'a>, found: &mut Vec<Option<&'static str>>) {
        for it in &member.types {
            match it {
                Some(it) => self.constructors(it, found),
                None => found.push(Some("Function")),
            }
        }
    }

    /// `None` stands for a type that this file does not explain.
    fn constructors(&mut self, it: &'a TSType<'a>, found: &mut Vec<Option<&'static str>>) {
        let is_callable = |members: &[TSSignature]| {
            members.iter().any(|it| matches!(it, TSSignature::TSCallSignatureDeclaration(_)))
        };
        let name = match it {
            TSType::TSUndefinedKeyword(_) | TSType::TSNeverKeyword(_) => return,
            TSType::TSParenthesizedType(it) => return self.constructors(&it.type_annotation, found),
            TSType::TSUnionType(it) => {
                return it.types.iter().for_each(|case| self.constructors(case, found));
            }
            TSType::TSIndexedAccessType(it) => {
                let members = self.indexed(it);
                found.extend(members.is_empty().then_some(None));
                return members.iter().for_each(|member| self.member_constructors(member, found));
            }
            TSType::TSTypeOperatorType(it) if it.operator == TSTypeOperatorOperator::Readonly => "Array",
            TSType::TSArrayType(_) | TSType::TSTupleType(_) => "Array",
            TSType::TSStringKeyword(_) | TSType::TSTemplateLiteralType(_) => "String",
            TSType::TSNumberKeyword(_) => "Number",
            TSType::TSBooleanKeyword(_) => "Boolean",
            TSType::TSSymbolKeyword(_) => "Symbol",
            TSType::TSNullKeyword(_) => "null",
            TSType::TSFunctionType(_) | TSType::TSConstructorType(_) => "Function",
            TSType::TSTypeLiteral(it) if !it.members.is_empty() && !is_callable(&it.members) => "Object",
            TSType::TSLiteralType(it) => match it.literal {
                TSLiteral::BooleanLiteral(_) => "Boolean",
                TSLiteral::StringLiteral(_) | TSLiteral::TemplateLiteral(_) => "String",
                TSLiteral::NumericLiteral(_) | TSLiteral::UnaryExpression(_) => "Number",
                TSLiteral::BigIntLiteral(_) => return found.push(None),
            },
            TSType::TSTypeReference(it) => {
                match (self.global(&it.type_name), self.declarations(&it.type_name)) {
                    (Some("Array" | "ReadonlyArray"), _) => "Array",
                    (Some("Function"), _) => "Function",
                    (Some("Date"), _) => "Date",
                    (
                        Some("Error" | "Map" | "Promise" | "Record" | "RegExp" | "Set" | "Pick" | "Omit"),
                        _,
                    ) => "Object",
                    (Some("NonNullable" | "Readonly" | "Partial" | "Required" | "Exclude"), _)
                        if let Some(inner) = it.type_arguments.as_ref().and_then(|it| it.params.first()) =>
                    {
                        return self.constructors(inner, found);
                    }
                    (_, [Declaration::TSEnumDeclaration(it)]) => {
                        return found.extend(it.body.members.iter().map(
                            |member| match &member.initializer {
                                Some(Expression::StringLiteral(_)) => Some("String"),
                                Some(Expression::NumericLiteral(_)) | None => Some("Number"),
                                Some(_) => None,
                            },
                        ));
                    }
                    (_, [Declaration::TSTypeAliasDeclaration(alias)]) => {
                        return self.constructors(&alias.type_annotation, found);
                    }
                    (_, [Declaration::TSInterfaceDeclaration(it)])
                        if it.extends.is_empty() && !is_callable(&it.body.body) =>
                    {
                        "Object"
                    }
                    _ => return found.push(None),
                }
            }
            _ => return found.push(None),
        };
        found.push(Some(name));
    }
}
