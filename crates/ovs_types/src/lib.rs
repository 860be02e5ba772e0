//! Finds the members of a TypeScript type, and what each is at run time.
//!
//! ```text
//! interface Props extends Omit<Base, 'tone'> { size?: Size }      open?: Boolean, size?: String
//! ```
//!
//! It knows oxc's syntax tree, and nothing of OVS or of the file system: [`Files`] lends it other files.
//! `convert` turns declarations into an owned `model`, `lookup` follows names through it, and
//! `evaluate` works types out. Whatever it cannot work out is an [`Unresolved`] in the answer.

mod budget;
mod convert;
mod evaluate;
mod lookup;
mod model;
mod runtime;
mod source;
mod unresolved;
mod value;

use std::rc::Rc;
use std::sync::Arc;

use oxc::ast::ast::{Program, TSType};
use oxc::span::GetSpan;
use rustc_hash::FxHashMap;

pub use model::{Module, Name};
pub use runtime::{CONSTRUCTORS, RuntimeType};
pub use unresolved::{ImportError, Reason, Unresolved};

use budget::{Budget, with_stack};
use source::Source;
use value::{Lazy, Scope, Shape, Value};

/// The other files, as the file that is being compiled sees them.
pub trait Files {
    /// `importer` is `None` for the file that is being compiled.
    fn import(&self, importer: Option<&Module>, specifier: &str) -> Result<Arc<Module>, ImportError>;
    /// The project's files of which [`Module::may_declare_global`] holds.
    fn globals(&self, name: &str) -> Vec<Arc<Module>>;
    /// The text of a file that `import` gave, for what is asked of it besides types.
    fn text_of(&self, _module: &Module) -> Option<String> {
        None
    }
}

/// For a text that is not a file on disk.
pub struct NoFiles;

impl Files for NoFiles {
    fn import(&self, _: Option<&Module>, _: &str) -> Result<Arc<Module>, ImportError> {
        Err(ImportError::NoFiles)
    }

    fn globals(&self, _: &str) -> Vec<Arc<Module>> {
        Vec::new()
    }
}

/// A list, and the parts of the type that are missing from it.
pub struct Answer<T> {
    pub found: Vec<T>,
    pub unresolved: Vec<Unresolved>,
}

pub struct Member {
    pub name: Name,
    pub optional: bool,
    /// Where this file declares it, if it does so by name.
    pub at: Option<u32>,
    /// Another file declares it.
    pub imported: bool,
    /// It is declared in another file, in a namespace, or by a generic or mapped type.
    pub indirect: bool,
    value: Lazy,
}

/// Answers questions about the types of one file.
pub struct Resolver<'a> {
    source: Source<'a>,
    files: &'a dyn Files,
    /// By importer and specifier. It keeps each module alive, so an address stays that module's.
    imports: FxHashMap<(*const Module, Name), Result<Rc<Scope>, ImportError>>,
    globals: FxHashMap<Name, Vec<Arc<Module>>>,
    budget: Budget,
    /// Counts the times that evaluation has entered another file, a namespace or a generic type.
    indirections: u32,
    /// The generic or unresolved type that last kept a comparison from its answer.
    doubt: Option<Value>,
}

impl<'a> Resolver<'a> {
    pub fn new(program: &'a Program<'a>, files: &'a dyn Files) -> Self {
        Self {
            source: Source::new(program),
            files,
            imports: FxHashMap::default(),
            globals: FxHashMap::default(),
            budget: Budget::new(),
            indirections: 0,
            doubt: None,
        }
    }

    /// The properties and methods of a type that stands in the program.
    pub fn members(&mut self, it: &TSType<'a>) -> Answer<Member> {
        let Shape { members, gaps, .. } = self.question(|this| this.shape_of_written(it));
        let member = |value::Member { name, optional, value, origin }| {
            let value::Origin { at, imported, indirect } = origin;
            Member { name, optional, at, imported, indirect, value }
        };
        Answer { found: members.into_iter().map(member).collect(), unresolved: distinct(gaps) }
    }

    /// The names of a type's members, and the strings that its call signatures take first.
    pub fn events(&mut self, it: &TSType<'a>) -> Answer<Name> {
        self.question(|this| {
            let Shape { members, calls, mut gaps, .. } = this.shape_of_written(it);
            let mut found: Vec<_> = members.into_iter().map(|member| member.name).collect();
            for call in calls {
                let parameters = this.parameters(&call);
                let first =
                    this.index(&parameters, &Value::Literal(model::Literal::Number("0".into()), false));
                let keys = this.keys(&first);
                found.extend(keys.names.into_iter().map(|(name, _)| name));
                gaps.extend(keys.gaps);
            }
            let mut seen = rustc_hash::FxHashSet::default();
            found.retain(|name| seen.insert(name.clone()));
            Answer { found, unresolved: distinct(gaps) }
        })
    }

    /// What the values of a type that stands in the program are at run time.
    pub fn runtime_type(&mut self, it: &TSType<'a>) -> RuntimeType {
        let written = self.written(it);
        self.question(|this| this.runtime_type_of(&written))
    }

    /// This may read more files, so it is apart from [`Self::members`].
    pub fn member_type(&mut self, member: &Member) -> RuntimeType {
        self.question(|this| this.runtime_type_of(&member.value))
    }

    fn written(&mut self, it: &TSType<'a>) -> Lazy {
        Lazy::Written(self.source.converter.convert(it), self.source.scope_at(it.span()))
    }

    fn shape_of_written(&mut self, it: &TSType<'a>) -> Shape {
        let written = self.written(it);
        let value = self.force(&written);
        let shape = self.shape(&value);
        // The value holds the only other reference.
        drop(value);
        Rc::unwrap_or_clone(shape)
    }

    fn question<T>(&mut self, answer: impl FnOnce(&mut Self) -> T) -> T {
        self.budget.start_type();
        answer(self)
    }

    /// Every recursion goes through here. Gives `None` past the limits.
    fn step<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> Option<T> {
        let result = self.budget.enter().then(|| with_stack(|| work(self)))?;
        self.budget.leave();
        Some(result)
    }
}

fn distinct(gaps: Vec<Rc<Unresolved>>) -> Vec<Unresolved> {
    const MAX_REPORTED: usize = 10;
    let mut all = Vec::new();
    for gap in gaps {
        if all.len() < MAX_REPORTED && !all.contains(&*gap) {
            all.push(Rc::unwrap_or_clone(gap));
        }
    }
    all
}
