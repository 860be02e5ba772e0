//! A file's types as plain TypeScript, for Vue's compiler, which cannot parse OVS.
//!
//! ```text
//! export interface Props { open?: boolean }      export interface Props { open?: boolean }
//! export view Box(props: Props) { div { } }      export declare const Box: any
//! ```

use std::path::Path;

use oxc::ast::ast::*;
use oxc::span::{GetSpan, Span};
use rustc_hash::FxHashSet;

use crate::parse;

/// A file that does not parse has no types. Its own compilation says why.
pub fn declarations(path: &Path, text: &str) -> String {
    let write = |program: &Program| {
        let mut writer =
            Writer { text: program.source_text, out: String::new(), values: FxHashSet::default() };
        program.body.iter().for_each(|statement| writer.statement(statement, true));
        writer.out
    };
    parse::with_program(path, text, write).unwrap_or_default()
}

struct Writer<'t> {
    text: &'t str,
    out: String,
    /// A function with overloads is declared once.
    values: FxHashSet<String>,
}

impl Writer<'_> {
    fn copy(&mut self, span: Span) {
        self.out.extend([span.source_text(self.text), "\n"]);
    }

    fn statement(&mut self, statement: &Statement, is_top: bool) {
        let (declaration, export) = match statement {
            Statement::ExportDeclaration(it) => (&it.declaration, "export "),
            Statement::ExportDefaultDeclaration(it) => match &it.declaration {
                ExportDefaultDeclarationKind::TSInterfaceDeclaration(_) => return self.copy(it.span),
                ExportDefaultDeclarationKind::FunctionDeclaration(function)
                    if let Some(id) = &function.id =>
                {
                    return self.value("", &id.name, None);
                }
                _ => return,
            },
            _ if statement.is_module_declaration() => return self.copy(statement.span()),
            _ if let Some(it) = statement.as_declaration() => (it, ""),
            _ => return,
        };
        match declaration {
            _ if declaration.declare() => self.copy(statement.span()),
            Declaration::TSNamespaceDeclaration(it) => self.namespace(export, it),
            Declaration::VariableDeclaration(it) if is_top => {
                for variable in &it.declarations {
                    let annotation =
                        variable.type_annotation.as_ref().filter(|_| variable.id.is_binding_identifier());
                    for id in variable.id.get_binding_identifiers() {
                        self.value(export, &id.name, annotation.map(|it| it.type_annotation.span()));
                    }
                }
            }
            Declaration::FunctionDeclaration(it) if is_top && let Some(id) = &it.id => {
                self.value(export, &id.name, None)
            }
            Declaration::ClassDeclaration(it) if is_top && let Some(id) = &it.id => {
                self.out.extend([export, "declare class ", &id.name, " {}\n"]);
            }
            Declaration::VariableDeclaration(_)
            | Declaration::FunctionDeclaration(_)
            | Declaration::ClassDeclaration(_) => {}
            _ => self.copy(statement.span()),
        }
    }

    fn value(&mut self, export: &str, name: &str, annotation: Option<Span>) {
        if self.values.insert(name.to_owned()) {
            let annotation = annotation.map_or("any", |it| it.source_text(self.text));
            self.out.extend([export, "declare const ", name, ": ", annotation, ";\n"]);
        }
    }

    fn namespace(&mut self, export: &str, it: &TSNamespaceDeclaration) {
        self.out.extend([export, "namespace ", &it.id.name, " {\n"]);
        match &it.body {
            TSNamespaceDeclarationBody::TSModuleBlock(block) => {
                block.body.iter().for_each(|it| self.statement(it, false))
            }
            TSNamespaceDeclarationBody::TSNamespaceDeclaration(inner) => self.namespace("export ", inner),
        }
        self.out += "}\n";
    }
}
