//! What a file says about types, without its syntax tree. It is owned, so threads can share it, and
//! every part is cheap to clone.

use std::path::Path;
use std::sync::Arc;

use rustc_hash::FxHashMap;

pub type Name = oxc::str::CompactStr;

/// The declarations, imports and exports of one file.
pub struct Module {
    pub(crate) path: Arc<Path>,
    pub(crate) top: Arc<Block>,
    /// What it adds to the global scope. `declare module 'a'` is a namespace named `"a"`, quotes included.
    pub(crate) globals: Arc<Block>,
}

impl Module {
    pub fn path(&self) -> &Arc<Path> {
        &self.path
    }

    pub fn may_declare_global(&self, name: &str) -> bool {
        let Block { declarations, exports, star_exports, .. } = &*self.globals;
        declarations.contains_key(name) || exports.contains_key(name) || !star_exports.is_empty()
    }
}

/// The top level of a file, of a namespace or of a function.
#[derive(Default)]
pub struct Block {
    /// A name has several where interfaces merge, or where it is both a type and a value.
    pub declarations: FxHashMap<Name, Vec<Declaration>>,
    pub exports: FxHashMap<Name, Export>,
    /// The specifier of each `export * from`.
    pub star_exports: Vec<Name>,
    /// An ambient block with no export list exports all that it declares.
    pub exports_all: bool,
}

pub enum Export {
    Local(Name),
    From(Arc<Import>),
}

#[derive(Clone)]
pub enum Declaration {
    Alias(Arc<Alias>),
    /// Also the instance of a class.
    Interface(Arc<Interface>),
    Enum(Arc<[(Name, Type)]>),
    Namespace(Arc<Block>),
    /// A variable, a function or a class, as `typeof` sees it.
    Variable(Type),
    Import(Arc<Import>),
}

pub struct Import {
    pub specifier: Name,
    /// `None` for the whole module.
    pub name: Option<Name>,
}

pub struct Alias {
    pub parameters: Vec<TypeParameter>,
    pub body: Type,
}

pub struct Interface {
    pub parameters: Vec<TypeParameter>,
    pub bases: Vec<Type>,
    pub signatures: Arc<[Signature]>,
}

#[derive(Clone)]
pub struct TypeParameter {
    pub name: Name,
    pub constraint: Option<Type>,
    pub default: Option<Type>,
}

#[derive(Clone)]
pub enum Type {
    Keyword(Keyword),
    Literal(Literal),
    Reference(Arc<Reference>),
    Object(Arc<[Signature]>),
    Array(Arc<Type>),
    Tuple(Arc<[Element]>),
    Union(Arc<[Type]>),
    Intersection(Arc<[Type]>),
    Keyof(Arc<Type>),
    /// `Object[Key]`
    Indexed(Arc<(Type, Type)>),
    Mapped(Arc<Mapped>),
    Conditional(Arc<Conditional>),
    /// The texts of a template literal are string literals here.
    Template(Arc<[Type]>),
    /// It follows `/* @vue-ignore */`.
    Ignored,
    /// Only a type checker could tell. The text says what it is, such as "the result of a call".
    Unsupported(&'static str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keyword {
    Any,
    Unknown,
    Never,
    Undefined,
    Null,
    String,
    Number,
    Boolean,
    BigInt,
    Symbol,
    Object,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Literal {
    String(Name),
    /// As it is spelt in a property's name.
    Number(Name),
    Boolean(bool),
}

/// `A.B<C>`, `typeof a.b` or `import('a').B`.
pub struct Reference {
    pub specifier: Option<Name>,
    pub path: Vec<Name>,
    pub arguments: Vec<Type>,
    pub is_typeof: bool,
}

pub enum Signature {
    Property(Property),
    Call(Arc<Function>),
    Construct(Arc<Function>),
    /// `[key: Key]: Value`
    Index(Type, Type),
    /// `...other` in an object literal.
    Spread(Type),
}

pub struct Property {
    /// A string literal, or the type of a computed key.
    pub key: Type,
    pub optional: bool,
    pub value: Type,
    pub at: u32,
}

pub struct Function {
    pub type_parameters: Vec<TypeParameter>,
    /// A tuple.
    pub parameters: Type,
    pub result: Type,
}

pub struct Element {
    pub value: Type,
    pub optional: bool,
    pub is_rest: bool,
}

/// `{ [key in keys as rename]?: value }`
pub struct Mapped {
    pub key: Name,
    pub keys: Type,
    pub rename: Option<Type>,
    /// `?` or `-?`.
    pub optional: Option<bool>,
    pub value: Type,
}

/// `checked extends pattern ? then : otherwise`
pub struct Conditional {
    pub checked: Type,
    /// Each `infer Name` in it is a reference to one of `inferred`.
    pub pattern: Type,
    pub inferred: Vec<Name>,
    pub then: Type,
    pub otherwise: Type,
}

impl Type {
    pub const ANY: Self = Self::Keyword(Keyword::Any);

    pub fn string(text: &str) -> Self {
        Self::Literal(Literal::String(text.into()))
    }

    pub fn named(path: Vec<Name>, arguments: Vec<Type>, is_typeof: bool) -> Self {
        Self::Reference(Arc::new(Reference { specifier: None, path, arguments, is_typeof }))
    }
}

impl Literal {
    pub fn keyword(&self) -> Keyword {
        match self {
            Self::String(_) => Keyword::String,
            Self::Number(_) => Keyword::Number,
            Self::Boolean(_) => Keyword::Boolean,
        }
    }

    pub fn text(&self) -> &str {
        match self {
            Self::String(text) | Self::Number(text) => text,
            Self::Boolean(true) => "true",
            Self::Boolean(false) => "false",
        }
    }
}
