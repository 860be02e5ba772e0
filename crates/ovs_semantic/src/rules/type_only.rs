//! Is this code there for the type checker alone?

use ovs_syntax::Tree;
use oxc::ast::ast::*;

use crate::decisions::Symbols;

fn is_type_declaration(it: &Declaration) -> bool {
    it.declare()
        || match it {
            Declaration::FunctionDeclaration(it) => it.body.is_none(),
            Declaration::TSImportEqualsDeclaration(it) => it.import_kind.is_type(),
            Declaration::TSNamespaceDeclaration(it) => holds_only_types(it),
            Declaration::TSTypeAliasDeclaration(_)
            | Declaration::TSInterfaceDeclaration(_)
            | Declaration::TSExternalModuleDeclaration(_)
            | Declaration::TSGlobalDeclaration(_) => true,
            _ => false,
        }
}

fn holds_only_types(namespace: &TSNamespaceDeclaration) -> bool {
    let block = match &namespace.body {
        TSNamespaceDeclarationBody::TSNamespaceDeclaration(inner) => return holds_only_types(inner),
        TSNamespaceDeclarationBody::TSModuleBlock(block) => block,
    };
    // With a `declare const` in it, the namespace is an object.
    block.body.iter().all(|statement| {
        let declaration = match statement {
            Statement::ExportDeclaration(it) => Some(&it.declaration),
            _ => statement.as_declaration(),
        };
        match declaration {
            Some(Declaration::TSNamespaceDeclaration(inner)) => holds_only_types(inner),
            Some(Declaration::TSTypeAliasDeclaration(_) | Declaration::TSInterfaceDeclaration(_)) => true,
            _ => false,
        }
    })
}

/// Whether its form alone shows that nothing of the statement runs.
pub fn is_type_statement(statement: &Statement) -> bool {
    match statement {
        Statement::ExportDeclaration(it) => is_type_declaration(&it.declaration),
        Statement::ExportNamedDeclaration(it) => it.export_kind.is_type(),
        Statement::ExportFromDeclaration(it) => {
            it.export_kind.is_type()
                || (!it.specifiers.is_empty() && it.specifiers.iter().all(|it| it.export_kind.is_type()))
        }
        Statement::ExportAllDeclaration(it) => it.export_kind.is_type(),
        Statement::ExportDefaultDeclaration(it) => match &it.declaration {
            ExportDefaultDeclarationKind::FunctionDeclaration(it) => it.body.is_none(),
            other => matches!(other, ExportDefaultDeclarationKind::TSInterfaceDeclaration(_)),
        },
        Statement::TSNamespaceExportDeclaration(_) => true,
        _ => statement.as_declaration().is_some_and(is_type_declaration),
    }
}

/// Like [`is_type_statement`], but also for those that are told by their names.
pub fn is_erased_statement(tree: &Tree, symbols: &Symbols, statement: &Statement) -> bool {
    match statement {
        _ if is_type_statement(statement) => true,
        Statement::ExportDefaultDeclaration(it) => matches!(&it.declaration,
            ExportDefaultDeclarationKind::Identifier(name) if names_type(tree, symbols, name) && !is_merged(tree, name)),
        // `import Point = shapes.Point` may name a type, and then must not keep the import of `shapes`.
        Statement::TSImportEqualsDeclaration(it) => {
            !matches!(it.module_reference, TSModuleReference::ExternalModuleReference(_))
                && !tree.scoping.get_resolved_references(it.id.symbol_id()).any(|it| it.is_value())
        }
        _ => false,
    }
}

pub fn is_type_member(member: &ClassElement) -> bool {
    match member {
        ClassElement::StaticBlock(_) => false,
        ClassElement::TSIndexSignature(_) => true,
        ClassElement::MethodDefinition(it) => it.value.body.is_none(),
        ClassElement::PropertyDefinition(it) => it.declare || it.r#type.is_abstract(),
        ClassElement::AccessorProperty(it) => it.r#type.is_abstract(),
    }
}

/// The variable that a specifier of `export { … }` names, unless it names a type.
pub fn exported_value<'e, 'a>(
    tree: &Tree,
    symbols: &Symbols,
    specifier: &'e ExportSpecifier<'a>,
) -> Option<&'e IdentifierReference<'a>> {
    let ModuleExportName::IdentifierReference(name) = &specifier.local else { return None };
    (specifier.export_kind.is_value() && !names_type(tree, symbols, name)).then_some(name)
}

fn names_type(tree: &Tree, symbols: &Symbols, name: &IdentifierReference) -> bool {
    tree.scoping.get_root_binding(name.name).is_some_and(|symbol| !symbols.is_value(symbol))
}

/// A type and a `declare`d value of one name. oxc and TypeScript both let that be the default export.
fn is_merged(tree: &Tree, name: &IdentifierReference) -> bool {
    tree.scoping.get_root_binding(name.name).is_some_and(|symbol| {
        tree.scoping.symbol_flags(symbol).is_value()
            && tree.scoping.symbol_redeclarations(symbol).iter().any(|it| !it.flags.is_ambient())
    })
}
