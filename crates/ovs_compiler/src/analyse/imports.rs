//! Imports: what they bring, and which of them only types use.

use oxc::ast::ast::*;
use oxc::span::{GetSpan, Span};

use super::Analyser;
use super::names::Role;

fn imports<'e, 'a>(program: &'e Program<'a>) -> impl Iterator<Item = &'e ImportDeclaration<'a>> {
    program
        .body
        .iter()
        .filter_map(|it| if let Statement::ImportDeclaration(it) = it { Some(&**it) } else { None })
}

impl<'a> Analyser<'a> {
    pub(super) fn note_imports(&mut self, program: &Program<'a>) {
        for import in imports(program) {
            let source = import.source.value.as_str();
            let from_vue = matches!(source, "vue" | "vue-demi" | "#imports") || source.starts_with("@vue/");
            for specifier in import.specifiers.iter().flatten() {
                let name = match specifier {
                    ImportDeclarationSpecifier::ImportSpecifier(it) => it.imported.name().as_str(),
                    ImportDeclarationSpecifier::ImportDefaultSpecifier(_) => "default",
                    ImportDeclarationSpecifier::ImportNamespaceSpecifier(_) => "*",
                };
                self.fact(specifier.local().symbol_id()).role = match name {
                    "default" if source.ends_with(".vue") => Role::VueFile,
                    "default" | "csstsAtom" if source == "virtual:csstsAtom" => Role::AtomModule,
                    _ => Role::Import { name, from_vue },
                };
            }
        }
    }

    /// oxc leaves this check to TypeScript.
    pub(super) fn may_import_or_export(&self, statement: &Statement<'a>) -> bool {
        self.top_level.binary_search_by_key(&statement.span().start, |it| it.span().start).is_ok()
            || self.scopes.last().is_some_and(|scope| self.scoping.scope_flags(*scope).is_ts_module_block())
    }

    /// As TypeScript does: a name that no running code reads may be a type, which the module lacks.
    pub(super) fn elide_imports(&mut self, program: &Program<'a>) {
        for import in imports(program) {
            let specifiers = import.specifiers.as_ref().map_or(&[][..], |list| list.as_slice());
            let is_used = |this: &Self, it: &ImportDeclarationSpecifier| {
                let symbol = it.local().symbol_id();
                this.facts[symbol.index()].used && this.is_value(symbol)
            };
            if import.import_kind.is_type()
                || (!specifiers.is_empty() && !specifiers.iter().any(|it| is_used(self, it)))
            {
                self.erase_to(import.span, ";");
                continue;
            }
            for specifier in specifiers {
                match specifier {
                    _ if is_used(self, specifier) => {}
                    ImportDeclarationSpecifier::ImportNamespaceSpecifier(it) => {
                        self.erase(Span::new(specifiers[0].span().end, it.span.end));
                    }
                    _ => self.erase_with_comma(specifier.span()),
                }
            }
        }
    }
}
