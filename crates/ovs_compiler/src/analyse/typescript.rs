//! Erases types in place. What has a meaning at run time is left to `downlevel`.

use ovs_syntax::text::{byte_at, skip_trivia, word_end};
use oxc::ast::ast::*;
use oxc::ast_visit::Visit;
use oxc::span::{GetSpan, Span};

use super::Analyser;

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

/// Whether nothing of the statement is left when the code runs.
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

impl<'a> Analyser<'a> {
    pub(super) fn erase(&mut self, span: Span) {
        self.erase_to(span, "");
    }

    /// A `.vue` file's script stays TypeScript.
    pub(super) fn erase_to(&mut self, span: Span, text: &'static str) {
        if !self.script && !span.is_empty() {
            self.replace(span, text);
        }
    }

    fn next_token(&self, from: u32) -> (u32, u8) {
        let at = skip_trivia(&self.marked.text, from as usize).0;
        (at as u32, byte_at(&self.marked.text, at))
    }

    pub(super) fn erase_with_comma(&mut self, span: Span) {
        let (at, byte) = self.next_token(span.end);
        self.erase(Span::new(span.start, if byte == b',' { at + 1 } else { span.end }));
    }

    /// The `?` or `!` after a name.
    pub(super) fn erase_mark(&mut self, name_end: u32, is_there: bool) {
        if !is_there {
            return;
        }
        let mut next = self.next_token(name_end);
        while matches!(next.1, b']' | b')') {
            next = self.next_token(next.0 + 1);
        }
        if matches!(next.1, b'?' | b'!') {
            self.erase(Span::sized(next.0, 1));
        }
    }

    pub(super) fn erase_statement(&mut self, statement: &Statement<'a>) -> bool {
        let is_type = match statement {
            _ if is_type_statement(statement) => true,
            Statement::ExportDefaultDeclaration(it) => matches!(&it.declaration,
                ExportDefaultDeclarationKind::Identifier(name) if self.names_type(name) && !self.is_merged(name)),
            // `import Point = shapes.Point` may name a type, and then must not keep the import of `shapes`.
            Statement::TSImportEqualsDeclaration(it) => {
                !matches!(it.module_reference, TSModuleReference::ExternalModuleReference(_))
                    && !self.scoping.get_resolved_references(it.id.symbol_id()).any(|it| it.is_value())
            }
            _ => false,
        };
        if is_type {
            // The semicolon keeps the statements around it apart.
            self.erase_to(statement.span(), ";");
        }
        is_type
    }

    pub(super) fn erase_cast(&mut self, value: &Expression<'a>, whole: Span) {
        self.erase_type_after(Span::new(value.span().end, whole.end));
        if let Some((span, hint)) = self.hint
            && span == whole
        {
            self.hint = Some((value.span(), hint));
        }
        self.visit_expression(value);
    }

    /// Erases TypeScript's modifiers among the words from `at` to `end`.
    fn erase_modifiers(&mut self, mut at: u32, end: u32, guard: bool) {
        let mut text = if guard { ";" } else { "" };
        loop {
            let start = self.next_token(at).0;
            at = word_end(&self.marked.text, start as usize) as u32;
            if at == start || at > end {
                return;
            }
            if matches!(
                self.text(Span::new(start, at)),
                "abstract" | "override" | "private" | "protected" | "public" | "readonly"
            ) {
                self.erase_to(Span::new(start, at), text);
            }
            text = "";
        }
    }

    pub(super) fn erase_in_class_head(&mut self, class: &Class<'a>) {
        let after_decorators = class.decorators.last().map_or(0, |it| it.span.end).max(class.span.start);
        if let (true, Some(name)) = (class.r#abstract, &class.id) {
            self.erase_modifiers(after_decorators, name.span.start, false);
        } else if class.r#abstract {
            self.erase_modifiers(after_decorators, after_decorators + "abstract".len() as u32, false);
        }
        if let (Some(first), Some(last)) = (class.implements.first(), class.implements.last()) {
            let head = self.text(Span::new(after_decorators, first.span.start));
            let keyword = after_decorators + head.rfind("implements").unwrap_or(head.len()) as u32;
            self.erase(Span::new(keyword, last.span.end));
        }
    }

    /// Gives `true` if the whole member is a type.
    pub(super) fn erase_in_member(&mut self, member: &ClassElement<'a>) -> bool {
        let (decorators, key, marked, is_type, is_bare) = match member {
            ClassElement::StaticBlock(_) => return false,
            ClassElement::TSIndexSignature(it) => {
                self.erase_to(it.span, ";");
                return true;
            }
            ClassElement::MethodDefinition(it) => {
                (&it.decorators, &it.key, it.optional, it.value.body.is_none(), false)
            }
            ClassElement::PropertyDefinition(it) => {
                let is_type = it.declare || it.r#type.is_abstract();
                (&it.decorators, &it.key, it.optional || it.definite, is_type, it.value.is_none())
            }
            ClassElement::AccessorProperty(it) => {
                (&it.decorators, &it.key, it.definite, it.r#type.is_abstract(), it.value.is_none())
            }
        };
        let span = member.span();
        if is_type {
            self.erase_to(span, ";");
            return true;
        }
        // Without `private`, `[key]` or `*name` would continue the field above.
        self.erase_modifiers(
            decorators.last().map_or(span.start, |it| it.span.end),
            key.span().start,
            decorators.is_empty(),
        );
        self.erase_mark(key.span().end, marked);
        // Without its type, a field called `get` or `static` would be a modifier of the next member.
        if is_bare && matches!(key.static_name().as_deref(), Some("get" | "set" | "static" | "accessor")) {
            self.erase_to(Span::new(key.span().end, span.end), ";");
        }
        false
    }

    fn names_type(&self, name: &IdentifierReference) -> bool {
        self.scoping.get_root_binding(name.name).is_some_and(|symbol| !self.is_value(symbol))
    }

    /// A type and a `declare`d value of one name. oxc and TypeScript both let that be the default export.
    fn is_merged(&self, name: &IdentifierReference) -> bool {
        self.scoping.get_root_binding(name.name).is_some_and(|symbol| {
            self.scoping.symbol_flags(symbol).is_value()
                && self.scoping.symbol_redeclarations(symbol).iter().any(|it| !it.flags.is_ambient())
        })
    }

    pub(super) fn export_list(&mut self, list: &ExportNamedDeclaration<'a>) {
        for specifier in &list.specifiers {
            match &specifier.local {
                ModuleExportName::IdentifierReference(name)
                    if specifier.export_kind.is_value() && !self.names_type(name) =>
                {
                    self.record_use(name.span.start, self.lexical(name), false);
                }
                _ => self.erase_with_comma(specifier.span),
            }
        }
    }

    /// Erases the parentheses and casts around `inner`.
    pub(super) fn erase_around(&mut self, outer: &Expression<'a>, inner: Span) {
        self.erase(Span::new(outer.span().start, inner.start));
        self.erase_type_after(Span::new(inner.end, outer.span().end));
    }

    fn erase_type_after(&mut self, span: Span) {
        // These end a statement after a type, and would continue it after a value.
        self.erase_to(span, if matches!(self.next_token(span.end).1, b'(' | b'[' | b'`') { ";" } else { "" });
    }
}
