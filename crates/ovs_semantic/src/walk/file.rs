//! The top level, which is the default export's setup and body if an element statement stands there.

use ovs_syntax::names::is_vue_module;
use ovs_syntax::problem;
use oxc::ast::ast::*;

use super::walker::Walker;
use crate::decisions::{Component, ComponentKind, FileComponent, Holds, StateKind};
use crate::errors;
use crate::rules::detached::{Meant, detached_bodies};
use crate::rules::elements::first_top_level_element;
use crate::rules::setup::{Home, Part, part_at};
use crate::rules::state_calls::state_kind;

fn exports_default(statement: &Statement) -> bool {
    let specifiers = match statement {
        Statement::ExportNamedDeclaration(it) => &it.specifiers,
        Statement::ExportFromDeclaration(it) => &it.specifiers,
        _ => return matches!(statement, Statement::ExportDefaultDeclaration(_)),
    };
    specifiers.iter().any(|specifier| specifier.exported.name() == "default")
}

fn can_only_be_at_module_level(statement: &Statement) -> bool {
    statement.is_module_declaration()
        || matches!(statement, Statement::TSNamespaceDeclaration(_) | Statement::TSImportEqualsDeclaration(_))
}

impl<'a> Walker<'a> {
    pub fn file(&mut self) {
        let program = self.tree.program;

        self.note_exports();
        let Some(first_element) = first_top_level_element(&self.scopes) else {
            return self.statement_list(&program.body, true);
        };
        // From here on the file counts as OVS, whatever its syntax. The end of this function fills it in.
        self.decisions.file = Some(FileComponent::default());
        if program.body.iter().any(exports_default) {
            self.error(errors::element_beside_default(first_element));
        }
        let mut parts = self.divide(&program.body);
        let used_by_exports = self.module_level(&mut parts);
        if let Some(at) = self.met.stray_props {
            self.error(errors::export_reads_props(at));
        }
        let scope = self.tree.scoping.root_scope_id();
        let component = Component::new(None, program.span, ComponentKind::File, Some(scope));
        let component = self.in_component(component, |this| this.setup_and_body(&mut parts));

        parts.retain(|part| part.home == Home::Module);
        let statements = parts.iter().filter(|part| part.view.is_none());
        self.decisions.file = Some(FileComponent {
            component,
            module_views: parts.iter().filter_map(|part| part.view).collect(),
            module_statements: statements.map(|part| (part.statement, part.span)).collect(),
            used_by_exports,
        });
    }

    pub fn note_imports(&mut self) {
        for statement in &self.tree.program.body {
            let Statement::ImportDeclaration(import) = statement else { continue };
            let source = import.source.value.as_str();
            for specifier in import.specifiers.iter().flatten() {
                let name = match specifier {
                    ImportDeclarationSpecifier::ImportSpecifier(it) => it.imported.name().as_str(),
                    ImportDeclarationSpecifier::ImportDefaultSpecifier(_) => "default",
                    ImportDeclarationSpecifier::ImportNamespaceSpecifier(_) => "*",
                };
                self.scopes.symbols[specifier.local().symbol_id()].holds = match name {
                    "default" if source.ends_with(".vue") => Holds::VueFile,
                    "default" | "csstsAtom" if source == "virtual:csstsAtom" => Holds::AtomModule,
                    _ => Holds::Import { name, from_vue: is_vue_module(source) },
                };
            }
        }
    }

    fn note_exports(&mut self) {
        let mut exported = Vec::new();
        for statement in &self.tree.program.body {
            match statement {
                Statement::ExportDeclaration(it) => match &it.declaration {
                    Declaration::VariableDeclaration(it) => {
                        exported.extend(it.declarations.iter().flat_map(|it| it.id.get_symbol_ids()));
                    }
                    other => exported.extend(other.id().and_then(|name| name.symbol_id.get())),
                },
                Statement::ExportNamedDeclaration(it) => {
                    let names = it.specifiers.iter().map(|specifier| specifier.local.name());
                    exported.extend(names.filter_map(|name| self.tree.scoping.get_root_binding(name.into())));
                }
                Statement::ExportDefaultDeclaration(it)
                    if let ExportDefaultDeclarationKind::Identifier(name) = &it.declaration =>
                {
                    exported.extend(self.scopes.symbols.lexical(name));
                }
                _ => {}
            }
        }
        exported.into_iter().for_each(|symbol| self.scopes.symbols[symbol].is_exported = true);
    }

    /// Walks the imports, the exports, and all that the exports use. Gives the declarators among the last.
    fn module_level(&mut self, parts: &mut [Part<'a>]) -> Vec<(&'a VariableDeclarator<'a>, bool)> {
        let (mut queue, mut declarators) = (Vec::new(), Vec::new());
        for (index, part) in parts.iter_mut().enumerate().rev() {
            if can_only_be_at_module_level(part.statement) && part.home != Home::Nowhere {
                part.home = Home::Module;
                queue.push(index);
            }
        }
        while let Some(index) = queue.pop() {
            let first_use = self.decisions.uses.len();
            self.part(&mut parts[index], true);
            let symbols = &self.scopes.symbols;
            let used = self.decisions.uses[first_use..].iter().filter_map(|it| it.symbol);
            for symbol in used.filter(|symbol| symbols.is_at_top_level(*symbol)) {
                // A merged enum or namespace has several declarations.
                let more = self.tree.scoping.symbol_redeclarations(symbol).iter().map(|it| it.span.start);
                for at in more.chain([symbols.declared_at(symbol)]) {
                    let Some(index) = part_at(parts, at).filter(|it| parts[*it].home.is_in_setup()) else {
                        continue;
                    };
                    parts[index].home = Home::Module;
                    queue.push(index);
                    declarators
                        .extend(parts[index].declarators().iter().map(|it| (it, self.calls_for_state(it))));
                }
            }
        }
        declarators
    }

    fn calls_for_state(&self, declarator: &VariableDeclarator<'a>) -> bool {
        matches!(declarator.init.as_ref().map(Expression::get_inner_expression),
            Some(Expression::CallExpression(call)) if state_kind(&self.scopes, call).is_some_and(|kind| kind != StateKind::Timer))
    }

    /// A file that uses no OVS has to compile, so there none is an error.
    pub fn check_detached_braces(&mut self) {
        for (at, meant) in detached_bodies(self.tree, &self.scopes.symbols, self.language, self.uses_ovs()) {
            if meant == Meant::Certainly && self.uses_ovs() {
                self.error(problem::brace_on_next_line(self.tree.code(), at));
            } else {
                self.decisions.doubtful_braces.push(at);
            }
        }
    }
}
