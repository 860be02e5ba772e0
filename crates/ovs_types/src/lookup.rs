//! Follows a name to its declarations: through scopes, imports, exports and the project's globals.

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::evaluate::vue::{self, VueType};
use crate::model::{Block, Declaration, Export, Import, Module, Name};
use crate::value::{Lazy, Names, Scope, Value};
use crate::{ImportError, Reason, Resolver, Unresolved};

/// One name can be a type, a value and a namespace at once.
#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Type,
    /// After `typeof`.
    Value,
    /// Before a dot in a type.
    Namespace,
}

pub enum Found {
    /// Each with the scope that it stands in. The only import among them is that of a whole module.
    Declarations(Vec<(Declaration, Rc<Scope>)>),
    Value(Value),
    Vue(VueType),
    /// One of Vue's attribute types, if Vue's files could be read.
    Attributes(Option<Box<Found>>),
}

pub type Lookup = Result<Found, Rc<Unresolved>>;

/// The exports that one search has tried, as modules may export each other in a circle.
type Visited = FxHashSet<(*const Block, Name)>;

fn has_meaning(declaration: &Declaration, meaning: Meaning) -> bool {
    match declaration {
        Declaration::Alias(_) | Declaration::Interface(_) => meaning == Meaning::Type,
        Declaration::Variable(_) => meaning == Meaning::Value,
        Declaration::Namespace(_) => meaning != Meaning::Type,
        Declaration::Enum(_) | Declaration::Import(_) => true,
    }
}

pub fn unresolved(name: &str, scope: &Scope, reason: Reason) -> Rc<Unresolved> {
    let file = scope.module.as_ref().map(|module| module.path.clone());
    Rc::new(Unresolved { name: Some(name.to_owned()), file, reason })
}

impl Resolver<'_> {
    /// `None` if no scope of the file has the name.
    pub(crate) fn lookup(&mut self, name: &Name, meaning: Meaning, scope: &Rc<Scope>) -> Option<Lookup> {
        self.lookup_from(name, meaning, scope, &mut Visited::default())
    }

    fn lookup_from(
        &mut self,
        name: &Name,
        meaning: Meaning,
        mut scope: &Rc<Scope>,
        visited: &mut Visited,
    ) -> Option<Lookup> {
        loop {
            let found = match &scope.names {
                Names::Statements(list) => {
                    let declarations = self.source.declarations(*list, name);
                    self.select(&declarations, meaning, scope, visited)
                }
                Names::Block(block) => {
                    block.declarations.get(name).and_then(|all| self.select(all, meaning, scope, visited))
                }
                Names::Parameters(all) if meaning == Meaning::Type => {
                    all.iter().find(|it| it.name == *name).map(|parameter| {
                        let constraint = parameter.constraint.as_ref().map(|it| Lazy::new(it, scope));
                        Ok(Found::Value(Value::Generic(Rc::new(
                            constraint.unwrap_or(Lazy::Ready(Value::ANY)),
                        ))))
                    })
                }
                Names::Argument { name: parameter, argument, evaluated, .. }
                    if meaning == Meaning::Type && parameter == name =>
                {
                    let value = evaluated.get().cloned().unwrap_or_else(|| self.force(argument));
                    Some(Ok(Found::Value(evaluated.get_or_init(|| value).clone())))
                }
                _ => None,
            };
            if found.is_some() {
                return found;
            }
            scope = scope.parent.as_ref()?;
        }
    }

    /// Of the declarations of one name in one scope, those that have the meaning.
    fn select(
        &mut self,
        all: &[Declaration],
        meaning: Meaning,
        scope: &Rc<Scope>,
        visited: &mut Visited,
    ) -> Option<Lookup> {
        let own = all.iter().filter(|it| has_meaning(it, meaning) && !matches!(it, Declaration::Import(_)));
        let own: Vec<_> = own.map(|it| (it.clone(), scope.clone())).collect();
        if !own.is_empty() {
            return Some(Ok(Found::Declarations(own)));
        }
        let import =
            all.iter().find_map(|it| if let Declaration::Import(it) = it { Some(it) } else { None })?;
        Some(self.follow(import, meaning, scope, visited))
    }

    fn follow(
        &mut self,
        import: &Arc<Import>,
        meaning: Meaning,
        scope: &Rc<Scope>,
        visited: &mut Visited,
    ) -> Lookup {
        match &import.name {
            Some(name) => self.import(&import.specifier, name, meaning, scope, visited),
            None => Ok(Found::Declarations(vec![(Declaration::Import(import.clone()), scope.clone())])),
        }
    }

    /// `name` in a namespace, or in a module that was imported as a whole. `None` for any other declaration.
    pub(crate) fn lookup_inside(
        &mut self,
        (declaration, scope): &(Declaration, Rc<Scope>),
        name: &Name,
        meaning: Meaning,
    ) -> Option<Lookup> {
        let visited = &mut Visited::default();
        match declaration {
            Declaration::Import(import) => {
                Some(self.import(&import.specifier, name, meaning, scope, visited))
            }
            Declaration::Namespace(block) => {
                self.export(&scope.child(Names::Block(block.clone())), name, meaning, visited)
            }
            _ => None,
        }
    }

    fn import(
        &mut self,
        specifier: &Name,
        name: &Name,
        meaning: Meaning,
        scope: &Rc<Scope>,
        visited: &mut Visited,
    ) -> Lookup {
        self.indirections += 1;
        let is_vue = meaning == Meaning::Type && vue::is_package(specifier);
        if is_vue && let Some(known) = VueType::named(name) {
            return Ok(Found::Vue(known));
        }
        let found = self.open(specifier, name, scope).and_then(|module| {
            self.export(&module, name, meaning, visited)
                .unwrap_or_else(|| Err(unresolved(name, &module, Reason::NotExported)))
        });
        if is_vue && vue::is_attributes(name) {
            Ok(Found::Attributes(found.ok().map(Box::new)))
        } else {
            found
        }
    }

    /// The top scope of the module that `specifier` leads to. `wanted` is for the message.
    fn open(&mut self, specifier: &Name, wanted: &str, from: &Scope) -> Result<Rc<Scope>, Rc<Unresolved>> {
        let importer = from.module.as_deref();
        let key = (importer.map_or(std::ptr::null(), std::ptr::from_ref), specifier.clone());
        let opened = match self.imports.get(&key) {
            Some(opened) => opened.clone(),
            None => {
                let opened = match self.files.import(importer, specifier) {
                    Ok(module) => Ok(Scope::of_module(&module)),
                    Err(ImportError::NotFound) => self.ambient_module(specifier).ok_or(ImportError::NotFound),
                    Err(error) => Err(error),
                };
                self.imports.insert(key, opened.clone());
                opened
            }
        };
        opened.map_err(|error| match error {
            ImportError::NotFound => unresolved(wanted, from, Reason::NoModule(specifier.to_string())),
            ImportError::NoFiles => unresolved(wanted, from, Reason::NoFiles(specifier.to_string())),
            ImportError::Unreadable(file, why) => {
                let name = Some(wanted.to_owned());
                Rc::new(Unresolved { name, file: Some(file), reason: Reason::Unreadable(why) })
            }
        })
    }

    /// `declare module 'name' { … }`
    fn ambient_module(&mut self, specifier: &str) -> Option<Rc<Scope>> {
        if specifier.starts_with('.') {
            return None;
        }
        let name = format!("\"{specifier}\"");
        self.modules_with_global(&name).iter().find_map(|module| {
            let Declaration::Namespace(block) = module.globals.declarations.get(name.as_str())?.first()?
            else {
                return None;
            };
            Some(Scope::of_module(module).child(Names::Block(block.clone())))
        })
    }

    /// What the module or namespace with this scope exports as `name`.
    fn export(
        &mut self,
        scope: &Rc<Scope>,
        name: &Name,
        meaning: Meaning,
        visited: &mut Visited,
    ) -> Option<Lookup> {
        let Names::Block(block) = &scope.names else { return None };
        if !visited.insert((Arc::as_ptr(block), name.clone())) {
            return None;
        }
        let found = self.step(|this| match block.exports.get(name) {
            Some(Export::Local(local)) => this.lookup_from(local, meaning, scope, visited),
            Some(Export::From(import)) => Some(this.follow(import, meaning, scope, visited)),
            None if block.exports_all && block.declarations.contains_key(name) => {
                this.lookup_from(name, meaning, scope, visited)
            }
            None if let Some(assigned) = block.assigned_export() => {
                let namespace = block.declarations.get(assigned)?.iter().find_map(|it| match it {
                    Declaration::Namespace(inner) => Some(scope.child(Names::Block(inner.clone()))),
                    _ => None,
                })?;
                this.export(&namespace, name, meaning, visited)
            }
            None => this.star_export(block, scope, name, meaning, visited),
        });
        found.unwrap_or_else(|| Some(Err(unresolved(name, scope, Reason::TooComplex))))
    }

    fn star_export(
        &mut self,
        block: &Block,
        scope: &Rc<Scope>,
        name: &Name,
        meaning: Meaning,
        visited: &mut Visited,
    ) -> Option<Lookup> {
        // A barrel can lead to hundreds of files, and `ButtonProps` is most likely in `./Button`.
        let is_likely = |specifier: &&Name| {
            let file = specifier.rsplit('/').find(|it| !it.starts_with("index")).unwrap_or(specifier);
            let mut stem = file.bytes().take_while(|it| *it != b'.').filter(|it| *it != b'-');
            let mut letters = name.bytes();
            stem.all(|it| letters.next().is_some_and(|letter| letter.eq_ignore_ascii_case(&it)))
        };
        let likely = block.star_exports.iter().filter(is_likely);
        let mut failure = None;
        for specifier in likely.chain(&block.star_exports) {
            if vue::is_package(specifier) && (VueType::named(name).is_some() || vue::is_attributes(name)) {
                return Some(self.import(specifier, name, meaning, scope, visited));
            }
            match self.open(specifier, name, scope).map(|module| self.export(&module, name, meaning, visited))
            {
                Ok(Some(Ok(found))) => return Some(Ok(found)),
                // It may be in a module that is missing, unless another has it.
                Ok(Some(Err(error))) | Err(error) => failure = failure.or(Some(error)),
                Ok(None) => {}
            }
        }
        failure.map(Err)
    }

    fn modules_with_global(&mut self, name: &str) -> Vec<Arc<Module>> {
        self.globals.entry(name.into()).or_insert_with(|| self.files.globals(name)).clone()
    }

    /// A global type of the project. Interfaces merge across files.
    pub(crate) fn lookup_global(&mut self, name: &Name, meaning: Meaning, from: &Rc<Scope>) -> Lookup {
        self.indirections += 1;
        let mut modules = self.modules_with_global(name);
        // A package's file is not among the project's, but sees its own globals.
        let own = from.module.as_ref().filter(|own| modules.iter().all(|it| it.path != own.path));
        modules.extend(own.cloned());
        let others = modules.iter().map(|module| (module.globals.clone(), Scope::of_module(module)));
        let mut all = Vec::new();
        for (block, outer) in others.chain([self.source.globals()]) {
            let scope = outer.child(Names::Block(block.clone()));
            let declarations = block.declarations.get(name).into_iter().flatten();
            let before = all.len();
            all.extend(
                declarations.filter(|it| has_meaning(it, meaning)).map(|it| (it.clone(), scope.clone())),
            );
            // `declare global { export type { A } from './a' }`
            if all.len() == before
                && let Some(Ok(found)) = self.export(&scope, name, meaning, &mut Visited::default())
            {
                return Ok(found);
            }
        }
        if all.is_empty() {
            Err(unresolved(name, from, Reason::Undeclared))
        } else {
            Ok(Found::Declarations(all))
        }
    }
}
