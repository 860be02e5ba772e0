//! The atoms of a block that another file exports. A nested block needs them at compile time, to give them its variants.
//!
//! ```text
//! import { card } from './styles.cssts'
//! css { $$hover { card } }
//! ```

use std::path::PathBuf;

use cssts::{Atom, Config};
use ovs_syntax::Tree;
use ovs_types::{Files, Module};
use oxc::ast::ast::*;
use oxc::semantic::SymbolId;
use rustc_hash::FxHashMap;

/// Bounds the recursion through files that export each other's names.
const MAX_FILES: usize = 200;

/// The atoms of a file's constant, if it holds a block of them.
type AtomsOf = fn(&Tree, &Config, SymbolId) -> Option<Vec<Atom>>;

pub struct ImportedAtoms<'a> {
    pub files: &'a dyn Files,
    pub atoms_of: AtomsOf,
    pub known: FxHashMap<SymbolId, Option<Vec<Atom>>>,
}

impl ImportedAtoms<'_> {
    /// For a named import of `tree`. It follows `export … from` to the file that declares the name.
    pub fn of(&mut self, tree: &Tree, cssts: &Config, symbol: SymbolId) -> Option<Vec<Atom>> {
        let mut search = Search { files: self.files, cssts, atoms_of: self.atoms_of, asked: Vec::new() };
        let find = || {
            tree.program.body.iter().find_map(|statement| {
                let Statement::ImportDeclaration(import) = statement else { return None };
                let found = import.specifiers.iter().flatten().find(|it| it.local().symbol_id() == symbol)?;
                let ImportDeclarationSpecifier::ImportSpecifier(named) = found else { return None };
                search.find(None, &import.source.value, &named.imported.name())
            })
        };
        self.known.entry(symbol).or_insert_with(find).clone()
    }
}

struct Search<'f> {
    files: &'f dyn Files,
    cssts: &'f Config,
    atoms_of: AtomsOf,
    /// Each file and name that has been looked at, as they may lead in a circle.
    asked: Vec<(PathBuf, String)>,
}

impl Search<'_> {
    fn find(&mut self, importer: Option<&Module>, specifier: &str, name: &str) -> Option<Vec<Atom>> {
        let module = self.files.import(importer, specifier).ok()?;
        let question = (module.path().to_path_buf(), name.to_owned());
        if self.asked.len() == MAX_FILES || self.asked.contains(&question) {
            return None;
        }
        self.asked.push(question);
        let text = self.files.text_of(&module)?;
        let mut further = Vec::new();
        let own = ovs_syntax::parse_leniently(&text, |tree| {
            Some((self.atoms_of)(tree, self.cssts, exported_symbol(tree, name, &mut further)?))
        })?;
        own.unwrap_or_else(|| {
            further.iter().find_map(|(specifier, name)| self.find(Some(&module), specifier, name))
        })
    }
}

/// The variable that is exported as `name`. Else `further` gets the files that may have it, each with its name there.
fn exported_symbol(tree: &Tree, name: &str, further: &mut Vec<(String, String)>) -> Option<SymbolId> {
    let variable = |name: &str| tree.scoping.get_root_binding(name.into());
    for statement in &tree.program.body {
        match statement {
            Statement::ExportDeclaration(it)
                if let Declaration::VariableDeclaration(it) = &it.declaration
                    && it
                        .declarations
                        .iter()
                        .any(|it| it.id.get_identifier_name().is_some_and(|it| it == name)) =>
            {
                return variable(name);
            }
            Statement::ExportNamedDeclaration(it) => {
                if let Some(found) = it.specifiers.iter().find(|it| it.exported.name() == name) {
                    return variable(&found.local.name());
                }
            }
            Statement::ExportFromDeclaration(it) => {
                if let Some(found) = it.specifiers.iter().find(|it| it.exported.name() == name) {
                    *further = vec![(it.source.value.to_string(), found.local.name().to_string())];
                    return None;
                }
            }
            Statement::ExportAllDeclaration(it) if it.exported.is_none() => {
                further.push((it.source.value.to_string(), name.to_owned()));
            }
            _ => {}
        }
    }
    None
}
