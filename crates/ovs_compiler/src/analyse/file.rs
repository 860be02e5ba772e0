//! The top level, which is the default export's setup and body if an element statement stands there.

use oxc::ast::ast::*;
use oxc::span::{GetSpan, Span};

use super::Analyser;
use super::form::Expect;
use super::setup::{Home, Part, part_at};
use super::shows::find;
use crate::diagnostics::{errors, warnings};
use crate::plan::{FileParts, Form};

fn exports_default(statement: &Statement) -> bool {
    let specifiers = match statement {
        Statement::ExportNamedDeclaration(it) => &it.specifiers,
        Statement::ExportFromDeclaration(it) => &it.specifiers,
        _ => return matches!(statement, Statement::ExportDefaultDeclaration(_)),
    };
    specifiers.iter().any(|specifier| specifier.exported.name() == "default")
}

impl<'a> Analyser<'a> {
    pub(super) fn file(&mut self, program: &'a Program<'a>) {
        self.collect_types(&program.body);
        self.note_exports(program);
        let prologue =
            program.directives.last().map(|it| it.span).or(program.hashbang.as_ref().map(|it| it.span));
        self.plan.prologue = Span::new(0, prologue.map_or(0, |span| span.end));
        let Some(element) = self.element_statement(program) else {
            self.statements_with_views(&program.body, self.hot);
            return self.hot_file(program.body.iter().map(|it| (it, it.span())));
        };
        self.uses_ovs = true;
        if program.body.iter().any(exports_default) {
            self.error(errors::element_beside_default(element));
        }
        let mut parts = self.divide(&program.body);
        self.module_level(&mut parts);
        if let Some(at) = self.stray_props {
            self.error(errors::export_reads_props(at));
        }
        let root = self.scoping.root_scope_id();
        let component = self.component(
            self.file_name().into(),
            Form::Expression,
            program.span,
            Some(root),
            self.hot,
            |this| {
                this.current().hot.iter_mut().for_each(|hot| hot.id = "default".into());
                this.parts(&mut parts)
            },
        );
        parts.retain(|part| part.home == Home::Module);
        self.hot_file(parts.iter().map(|part| (part.statement, part.span)));
        let module_views = parts.iter().filter_map(|part| part.view).collect();
        let module_statements = parts.iter().filter(|it| it.view.is_none()).map(|it| it.span).collect();
        self.plan.file = Some(FileParts { component, module_views, module_statements });
    }

    fn element_statement(&self, program: &Program<'a>) -> Option<u32> {
        let mut at = None;
        let mut is_element = |statement: &Statement<'a>| {
            let value = match statement {
                Statement::ExpressionStatement(it) => Some(&it.expression),
                Statement::ReturnStatement(it) => it.argument.as_ref(),
                _ => None,
            };
            at = value
                .filter(|value| self.gives_element(value, Expect::TopLevel))
                .map(|_| statement.span().start);
            at.is_some()
        };
        program.body.iter().any(|statement| find(statement, &mut is_element)).then_some(at)?
    }

    fn note_exports(&mut self, program: &Program<'a>) {
        let mut symbols = Vec::new();
        for statement in &program.body {
            match statement {
                Statement::ExportDeclaration(it) => match &it.declaration {
                    Declaration::VariableDeclaration(it) => {
                        symbols.extend(it.declarations.iter().flat_map(|it| it.id.get_symbol_ids()))
                    }
                    other => symbols.extend(other.id().and_then(|name| name.symbol_id.get())),
                },
                Statement::ExportNamedDeclaration(it) => {
                    symbols.extend(
                        it.specifiers
                            .iter()
                            .filter_map(|it| self.scoping.get_root_binding(it.local.name().into())),
                    );
                }
                Statement::ExportDefaultDeclaration(it)
                    if let ExportDefaultDeclarationKind::Identifier(name) = &it.declaration =>
                {
                    symbols.extend(self.lexical(name));
                }
                _ => {}
            }
        }
        symbols.into_iter().for_each(|symbol| self.fact(symbol).exported = true);
    }

    /// Walks the imports, the exports, and all that the exports use.
    fn module_level(&mut self, parts: &mut [Part<'_, 'a>]) {
        let mut queue = Vec::new();
        for (index, part) in parts.iter_mut().enumerate().rev() {
            let is_module = part.statement.is_module_declaration()
                || matches!(
                    part.statement,
                    Statement::TSNamespaceDeclaration(_) | Statement::TSImportEqualsDeclaration(_)
                );
            if is_module && part.home != Home::Nowhere {
                part.home = Home::Module;
                queue.push(index);
            }
        }
        while let Some(index) = queue.pop() {
            let uses = self.uses.len();
            self.walk_part(&mut parts[index], self.hot);
            let root = self.scoping.root_scope_id();
            for symbol in self.uses[uses..].iter().filter_map(|it| it.symbol).collect::<Vec<_>>() {
                // A merged enum or namespace has several declarations.
                let more = self.scoping.symbol_redeclarations(symbol).iter().map(|it| it.span.start);
                for at in more
                    .chain([self.declared_at(symbol)])
                    .filter(|_| self.scoping.symbol_scope_id(symbol) == root)
                    .collect::<Vec<_>>()
                {
                    if let Some(index) =
                        part_at(parts, at).filter(|it| matches!(parts[*it].home, Home::Setup | Home::Hoisted))
                    {
                        parts[index].home = Home::Module;
                        queue.push(index);
                        self.check_shared_state(parts[index].declarators().0);
                    }
                }
            }
        }
    }

    fn check_shared_state(&mut self, declarators: &[VariableDeclarator<'a>]) {
        for declarator in declarators {
            let init = declarator.init.as_ref().map(Expression::get_inner_expression);
            let is_state = matches!(init, Some(Expression::CallExpression(call)) if self.state_kind(call) == Some(false));
            for name in declarator.id.get_binding_identifiers() {
                if !self.fact(name.symbol_id()).exported && (is_state || self.is_mutable(name.symbol_id())) {
                    self.warn(warnings::shared_state(name.span.start, &name.name));
                }
            }
        }
    }
}
