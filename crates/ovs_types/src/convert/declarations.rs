//! Statements: what they declare, import and export.

use std::path::Path;
use std::sync::Arc;

use oxc::ast::ast::{self, *};
use oxc::span::GetSpan;

use super::expressions::dotted;
use super::types::number;
use super::{Converter, MAX_NESTING};
use crate::budget::with_stack;
use crate::model::{
    self, Alias, Block, Declaration, Export, Import, Interface, Keyword, Module, Name, Signature, Type,
};

/// No identifier is spelt like these, so they can name what has no name.
const DEFAULT: &str = "default";
const ASSIGNED: &str = "export=";

impl Module {
    pub fn new(path: Arc<Path>, program: &Program) -> Self {
        let mut converter = Converter::new(program);
        converter.ambient = program.source_type.is_typescript_definition();
        let mut top = Block::default();
        converter.statements(&program.body, &mut top);
        if program.body.iter().any(Statement::is_module_declaration) {
            return Self { path, top: Arc::new(top), globals: Arc::new(converter.globals) };
        }
        // All that a script declares is global.
        converter.globals.declarations.extend(top.declarations);
        Self { path, top: Arc::default(), globals: Arc::new(converter.globals) }
    }
}

impl Block {
    fn declare(&mut self, name: &str, declaration: Declaration) {
        self.declarations.entry(name.into()).or_insert_with(|| Vec::with_capacity(1)).push(declaration);
    }

    fn export(&mut self, exported: &str, local: &str) {
        self.exports.insert(exported.into(), Export::Local(local.into()));
    }

    /// The local name of what `export =` exports.
    pub fn assigned_export(&self) -> Option<&Name> {
        if let Export::Local(name) = self.exports.get(ASSIGNED)? { Some(name) } else { None }
    }

    /// Takes out a namespace, so that a further declaration can add to it.
    fn reopen(&mut self, name: &str) -> Block {
        let Some(all) = self.declarations.get_mut(name) else { return Block::default() };
        let place = all.iter().position(|it| matches!(it, Declaration::Namespace(_)));
        match place.map(|place| all.remove(place)) {
            Some(Declaration::Namespace(block)) => Arc::into_inner(block).unwrap_or_default(),
            _ => Block::default(),
        }
    }
}

fn import(source: &StringLiteral, name: Option<&str>) -> Arc<Import> {
    Arc::new(Import { specifier: source.value.as_str().into(), name: name.map(Name::from) })
}

fn imported(it: &ImportDeclaration, specifier: &ImportDeclarationSpecifier) -> Declaration {
    Declaration::Import(match specifier {
        ImportDeclarationSpecifier::ImportSpecifier(named) => {
            import(&it.source, Some(&named.imported.name()))
        }
        ImportDeclarationSpecifier::ImportDefaultSpecifier(_) => import(&it.source, Some(DEFAULT)),
        ImportDeclarationSpecifier::ImportNamespaceSpecifier(_) => import(&it.source, None),
    })
}

/// Calls `visit` with each name that the declaration binds, patterns aside.
fn for_each_name(it: &ast::Declaration, mut visit: impl FnMut(&str)) {
    match it {
        ast::Declaration::VariableDeclaration(it) => it
            .declarations
            .iter()
            .filter_map(|it| it.id.get_binding_identifier())
            .for_each(|it| visit(&it.name)),
        ast::Declaration::TSNamespaceDeclaration(it) => visit(&it.id.name),
        _ => it.id().iter().for_each(|it| visit(&it.name)),
    }
}

impl Converter {
    pub fn statements(&mut self, statements: &[Statement], block: &mut Block) {
        block.exports_all = self.ambient;
        for statement in statements {
            self.statement(statement, block);
        }
    }

    /// Converts only the statements that declare `name`.
    pub fn declarations_of(&mut self, name: &str, statements: &[Statement]) -> Vec<Declaration> {
        let mut block = Block::default();
        for statement in statements {
            let mut declares = false;
            match statement {
                Statement::ImportDeclaration(it) => {
                    let mut specifiers = it.specifiers.iter().flatten();
                    if let Some(specifier) = specifiers.find(|it| it.local().name == name) {
                        return vec![imported(it, specifier)];
                    }
                }
                Statement::ExportDeclaration(it) => {
                    for_each_name(&it.declaration, |it| declares |= it == name)
                }
                Statement::ExportDefaultDeclaration(it) => declares = default_name(&it.declaration) == name,
                _ if let Some(it) = statement.as_declaration() => {
                    for_each_name(it, |it| declares |= it == name)
                }
                _ => {}
            }
            if declares {
                self.statement(statement, &mut block);
            }
        }
        block.declarations.remove(name).unwrap_or_default()
    }

    /// What `declare global` holds among these statements.
    pub fn globals_in(&mut self, statements: &[Statement]) -> Block {
        self.globals = Block::default();
        for statement in statements.iter().filter(|it| matches!(it, Statement::TSGlobalDeclaration(_))) {
            self.statement(statement, &mut Block::default());
        }
        std::mem::take(&mut self.globals)
    }

    fn statement(&mut self, statement: &Statement, block: &mut Block) {
        match statement {
            Statement::ImportDeclaration(it) => {
                for specifier in it.specifiers.iter().flatten() {
                    block.declare(&specifier.local().name, imported(it, specifier));
                }
            }
            Statement::ExportDeclaration(it) => {
                self.declaration(&it.declaration, block);
                for_each_name(&it.declaration, |name| block.export(name, name));
            }
            Statement::ExportNamedDeclaration(it) => {
                block.exports_all = false;
                it.specifiers.iter().for_each(|it| block.export(&it.exported.name(), &it.local.name()));
            }
            Statement::ExportFromDeclaration(it) => {
                for specifier in &it.specifiers {
                    let from = Export::From(import(&it.source, Some(&specifier.local.name())));
                    block.exports.insert(specifier.exported.name().as_str().into(), from);
                }
            }
            Statement::ExportAllDeclaration(it) => match &it.exported {
                Some(name) => {
                    block.exports.insert(name.name().as_str().into(), Export::From(import(&it.source, None)));
                }
                None => block.star_exports.push(it.source.value.as_str().into()),
            },
            Statement::ExportDefaultDeclaration(it) => self.default_export(&it.declaration, block),
            Statement::TSExportAssignment(it) if let Expression::Identifier(local) = &it.expression => {
                block.export(DEFAULT, &local.name);
                block.export(ASSIGNED, &local.name);
            }
            _ if let Some(it) = statement.as_declaration() => self.declaration(it, block),
            _ => {}
        }
    }

    fn default_export(&mut self, it: &ExportDefaultDeclarationKind, block: &mut Block) {
        let name = default_name(it);
        match it {
            ExportDefaultDeclarationKind::Identifier(local) => return block.export(DEFAULT, &local.name),
            ExportDefaultDeclarationKind::TSInterfaceDeclaration(it) => {
                block.declare(name, self.interface(it))
            }
            ExportDefaultDeclarationKind::ClassDeclaration(it) => self.class(name, it, block),
            ExportDefaultDeclarationKind::FunctionDeclaration(it) => {
                block.declare(name, Declaration::Variable(self.function_value(it)))
            }
            _ => block.declare(name, Declaration::Variable(self.constant(it.to_expression()))),
        }
        block.export(DEFAULT, name);
    }

    fn declaration(&mut self, it: &ast::Declaration, block: &mut Block) {
        match it {
            ast::Declaration::TSTypeAliasDeclaration(it) => {
                let parameters = self.type_parameters(it.type_parameters.as_deref());
                let body = self.convert(&it.type_annotation);
                block.declare(&it.id.name, Declaration::Alias(Arc::new(Alias { parameters, body })));
            }
            ast::Declaration::TSInterfaceDeclaration(it) => block.declare(&it.id.name, self.interface(it)),
            ast::Declaration::TSEnumDeclaration(it) => block.declare(&it.id.name, self.enumeration(it)),
            ast::Declaration::ClassDeclaration(it) if let Some(id) = &it.id => {
                self.class(&id.name, it, block)
            }
            ast::Declaration::FunctionDeclaration(it) if let Some(id) = &it.id => {
                block.declare(&id.name, Declaration::Variable(self.function_value(it)));
            }
            ast::Declaration::VariableDeclaration(it) => {
                for variable in &it.declarations {
                    let Some(id) = variable.id.get_binding_identifier() else { continue };
                    let value = match (&variable.type_annotation, &variable.init) {
                        (None, Some(value)) if it.kind.is_const() => self.constant(value),
                        (None, Some(value)) => self.expression(value, false),
                        (annotation, _) => self.annotation(annotation.as_deref()),
                    };
                    block.declare(&id.name, Declaration::Variable(value));
                }
            }
            ast::Declaration::TSNamespaceDeclaration(it) => self.namespace(it, block),
            ast::Declaration::TSGlobalDeclaration(it) => {
                let mut globals = std::mem::take(&mut self.globals);
                self.inside(true, |this| this.statements(&it.body.body, &mut globals));
                self.globals = globals;
            }
            ast::Declaration::TSExternalModuleDeclaration(it) if let Some(body) = &it.body => {
                let name = format!("\"{}\"", it.id.value);
                let mut inner = self.globals.reopen(&name);
                self.inside(true, |this| this.statements(&body.body, &mut inner));
                self.globals.declare(&name, Declaration::Namespace(Arc::new(inner)));
            }
            ast::Declaration::TSImportEqualsDeclaration(it) => block.declare(&it.id.name, import_equals(it)),
            _ => {}
        }
    }

    /// Converts the body of a namespace or of its like.
    fn inside(&mut self, declare: bool, convert: impl FnOnce(&mut Self)) {
        if self.nesting < MAX_NESTING {
            let outer = self.ambient;
            (self.ambient, self.nesting) = (outer || declare, self.nesting + 1);
            with_stack(|| convert(self));
            (self.ambient, self.nesting) = (outer, self.nesting - 1);
        }
    }

    fn namespace(&mut self, it: &TSNamespaceDeclaration, block: &mut Block) {
        let mut inner = block.reopen(&it.id.name);
        self.inside(it.declare, |this| match &it.body {
            TSNamespaceDeclarationBody::TSModuleBlock(body) => this.statements(&body.body, &mut inner),
            TSNamespaceDeclarationBody::TSNamespaceDeclaration(nested) => {
                this.namespace(nested, &mut inner);
                inner.export(&nested.id.name, &nested.id.name);
            }
        });
        block.declare(&it.id.name, Declaration::Namespace(Arc::new(inner)));
    }

    fn interface(&mut self, it: &TSInterfaceDeclaration) -> Declaration {
        let base = |base: &TSInterfaceHeritage| match self.is_ignored(base.span().start) {
            true => Type::Ignored,
            false => self.reference(&base.type_name, base.type_arguments.as_deref()),
        };
        Declaration::Interface(Arc::new(Interface {
            bases: it.extends.iter().map(base).collect(),
            parameters: self.type_parameters(it.type_parameters.as_deref()),
            signatures: self.signatures(&it.body.body),
        }))
    }

    fn enumeration(&mut self, it: &TSEnumDeclaration) -> Declaration {
        let mut next = Some(0.0);
        let members = it.body.members.iter().map(|member| {
            let value = match &member.initializer {
                None => next.map_or(Type::Keyword(Keyword::Number), number),
                Some(Expression::BinaryExpression(it)) if it.operator != BinaryOperator::Addition => {
                    Type::Keyword(Keyword::Number)
                }
                Some(value) if value.is_literal() || matches!(value, Expression::UnaryExpression(_)) => {
                    self.expression(value, true)
                }
                Some(_) => Type::ANY,
            };
            next = match &member.initializer {
                None => next.map(|it| it + 1.0),
                Some(Expression::NumericLiteral(it)) => Some(it.value + 1.0),
                Some(_) => None,
            };
            (member.id.static_name().as_str().into(), value)
        });
        Declaration::Enum(members.collect())
    }

    /// A class is the interface of its instances, and a variable that constructs them.
    fn class(&mut self, name: &str, it: &Class, block: &mut Block) {
        let signatures = it.body.body.iter().filter_map(|it| self.instance_member(it)).collect();
        let base = it.heritage.as_ref().map(|base| match dotted(&base.expression) {
            Some(path) => Type::named(path, self.arguments(base.type_arguments.as_deref()), false),
            None => Type::Unsupported("the result of a call"),
        });
        let parameters = self.type_parameters(it.type_parameters.as_deref());
        let instance = Interface { parameters, bases: Vec::from_iter(base), signatures };
        block.declare(name, Declaration::Interface(Arc::new(instance)));
        let result = Type::named(vec![name.into()], Vec::new(), false);
        let constructor = model::Function { type_parameters: Vec::new(), parameters: Type::ANY, result };
        let value = Type::Object(Arc::new([Signature::Construct(Arc::new(constructor))]));
        block.declare(name, Declaration::Variable(value));
    }

    fn instance_member(&mut self, it: &ClassElement) -> Option<Signature> {
        if it.r#static() || it.accessibility().is_some_and(|it| it != TSAccessibility::Public) {
            return None;
        }
        match it {
            ClassElement::PropertyDefinition(it) => {
                let value = match (&it.type_annotation, &it.value) {
                    (None, Some(value)) => self.expression(value, false),
                    (annotation, _) => self.annotation(annotation.as_deref()),
                };
                Some(self.property(&it.key, it.optional, value))
            }
            ClassElement::MethodDefinition(it) => {
                let value = match it.kind {
                    MethodDefinitionKind::Method => self.function_value(&it.value),
                    MethodDefinitionKind::Get => self.annotation(it.value.return_type.as_deref()),
                    _ => return None,
                };
                Some(self.property(&it.key, it.optional, value))
            }
            _ => None,
        }
    }
}

/// The local name of what `export default` declares.
fn default_name<'a>(it: &ExportDefaultDeclarationKind<'a>) -> &'a str {
    let id = match it {
        ExportDefaultDeclarationKind::TSInterfaceDeclaration(it) => Some(&it.id),
        ExportDefaultDeclarationKind::ClassDeclaration(it) => it.id.as_ref(),
        ExportDefaultDeclarationKind::FunctionDeclaration(it) => it.id.as_ref(),
        _ => None,
    };
    id.map_or(DEFAULT, |id| id.name.as_str())
}

/// `import A = require('a')` and `import A = B.C`.
fn import_equals(it: &TSImportEqualsDeclaration) -> Declaration {
    let path = match &it.module_reference {
        TSModuleReference::ExternalModuleReference(it) => {
            return Declaration::Import(import(&it.expression, None));
        }
        TSModuleReference::IdentifierReference(it) => vec![it.name.as_str().into()],
        TSModuleReference::QualifiedName(it) => {
            [super::types::path(&it.left), vec![it.right.name.as_str().into()]].concat()
        }
    };
    Declaration::Alias(Arc::new(Alias { parameters: Vec::new(), body: Type::named(path, Vec::new(), false) }))
}
