//! As TypeScript does: an import that no running code reads may be a type, which its module lacks.

use oxc::ast::ast::{ImportDeclaration, ImportDeclarationSpecifier};
use oxc::span::{GetSpan, Span};

use super::syntax::Eraser;

impl Eraser<'_> {
    pub fn erase_unused_imports(&mut self, import: &ImportDeclaration) {
        let symbols = self.symbols;
        let specifiers = import.specifiers.as_ref().map_or(&[][..], |list| list.as_slice());
        let is_used = |specifier: &ImportDeclarationSpecifier| {
            let symbol = specifier.local().symbol_id();
            symbols[symbol].is_used && symbols.is_value(symbol)
        };
        if import.import_kind.is_type() || (!specifiers.is_empty() && !specifiers.iter().any(is_used)) {
            return self.erase_statement(import.span);
        }
        for specifier in specifiers.iter().filter(|it| !is_used(it)) {
            match specifier {
                // It follows a default import, and takes the comma before it along.
                ImportDeclarationSpecifier::ImportNamespaceSpecifier(it) => {
                    self.erase(Span::new(specifiers[0].span().end, it.span.end));
                }
                _ => self.erase_with_comma(specifier.span()),
            }
        }
    }
}
