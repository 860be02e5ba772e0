//! What a type evaluates to. Only the outermost layer is worked out: the members of an object and the
//! elements of an array wait until they are asked for. So recursive types end, and few files are read.
//! What waits keeps its scope, and a scope holds the values of type arguments.

use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

use crate::budget::with_stack;
use crate::model::{
    Block, Function, Interface, Keyword, Literal, Mapped, Module, Name, Signature, Type, TypeParameter,
};
use crate::unresolved::Unresolved;

#[derive(Clone)]
pub enum Value {
    Keyword(Keyword),
    /// With whether another file spells it.
    Literal(Literal, bool),
    /// A template literal that does not come to a list of strings. Its texts are literals.
    Pattern(Rc<[Value]>),
    Array(Rc<Lazy>),
    Tuple(Rc<[Item]>),
    Object(Rc<Object>),
    /// A type of JavaScript, of the browser or of Vue, with its arguments.
    Known(Known, Rc<[Lazy]>),
    /// Flat, and with at least two cases.
    Union(Rc<[Value]>),
    /// A type parameter with no argument, or what is derived from one, with its constraint.
    Generic(Rc<Lazy>),
    /// An `infer` name, by its place in the conditional type.
    Infer(usize),
    /// A type whose members are attributes, not props.
    Unexpanded(Rc<Value>),
    Unresolved(Rc<Unresolved>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Known {
    /// An instance of this global class.
    Instance(&'static str),
    /// This global class itself, as in `StringConstructor` or `typeof String`.
    Constructor(&'static str),
    /// Vue's `PropType<T>`.
    PropType,
}

/// A type that has not been evaluated yet.
#[derive(Clone)]
pub enum Lazy {
    Written(Type, Rc<Scope>),
    Ready(Value),
    Union(Rc<Vec<Lazy>>),
    Intersection(Rc<Vec<Lazy>>),
    /// The type of the prop that these options of Vue's declare.
    OfPropOptions(Rc<Lazy>),
}

#[derive(Clone)]
pub struct Item {
    pub value: Lazy,
    pub optional: bool,
    /// `value` is the type of each of any number of items.
    pub is_rest: bool,
}

pub struct Object {
    pub recipe: Recipe,
    pub shape: OnceCell<Rc<Shape>>,
}

/// Objects can hold each other in a long chain, and dropping it recurses.
impl Drop for Object {
    fn drop(&mut self) {
        let held = (std::mem::replace(&mut self.recipe, Recipe::Ready), self.shape.take());
        with_stack(|| drop(held));
    }
}

/// Where the members of an object come from.
pub enum Recipe {
    Literal(Arc<[Signature]>, Rc<Scope>),
    /// The declarations that merge into it, each with the scope of its type arguments.
    Interface(Vec<(Arc<Interface>, Rc<Scope>)>),
    Intersection(Vec<Value>),
    /// With the type whose members it maps, if it is over `keyof` that type.
    Mapped(Arc<Mapped>, Rc<Scope>, Option<Value>),
    /// `Partial` (`true`) and `Required`.
    Optional(Value, bool),
    Pick {
        from: Lazy,
        keys: Lazy,
        omit: bool,
    },
    Record {
        keys: Lazy,
        value: Lazy,
    },
    /// Vue's `ExtractPropTypes`.
    PropOptions(Lazy),
    /// The shape is there already.
    Ready,
}

#[derive(Clone, Default)]
pub struct Shape {
    pub members: Vec<Member>,
    pub calls: Vec<Callable>,
    pub constructs: Vec<Callable>,
    /// Index signatures: the key and the value.
    pub indexes: Vec<(Value, Lazy)>,
    /// The parts whose members are missing.
    pub gaps: Vec<Rc<Unresolved>>,
    /// It may have more members: it has gaps, or a generic or unexpanded part.
    pub is_open: bool,
}

#[derive(Clone)]
pub struct Member {
    pub name: Name,
    pub optional: bool,
    pub value: Lazy,
    pub origin: Origin,
}

#[derive(Clone, Copy)]
pub struct Origin {
    /// Where the file that is being compiled declares the member, if it does.
    pub at: Option<u32>,
    pub imported: bool,
    pub indirect: bool,
}

#[derive(Clone)]
pub struct Callable {
    pub function: Arc<Function>,
    pub scope: Rc<Scope>,
}

impl Lazy {
    pub fn new(written: &Type, scope: &Rc<Scope>) -> Self {
        match written {
            Type::Keyword(keyword) => Self::Ready(Value::Keyword(*keyword)),
            _ => Self::Written(written.clone(), scope.clone()),
        }
    }
}

impl Value {
    pub const ANY: Self = Self::Keyword(Keyword::Any);
    pub const NEVER: Self = Self::Keyword(Keyword::Never);
    pub const UNDEFINED: Self = Self::Keyword(Keyword::Undefined);

    pub fn string(text: &str, imported: bool) -> Self {
        Self::Literal(Literal::String(text.into()), imported)
    }

    pub fn object(recipe: Recipe) -> Self {
        Self::Object(Rc::new(Object { recipe, shape: OnceCell::new() }))
    }

    pub fn with_shape(shape: Shape) -> Self {
        Self::Object(Rc::new(Object { recipe: Recipe::Ready, shape: Rc::new(shape).into() }))
    }

    pub fn known(known: Known) -> Self {
        Self::Known(known, Rc::new([]))
    }

    pub fn generic(constraint: Value) -> Self {
        Self::Generic(Rc::new(Lazy::Ready(constraint)))
    }

    pub fn union(values: impl IntoIterator<Item = Value>) -> Self {
        let values = values.into_iter();
        let mut cases = Vec::with_capacity(values.size_hint().0);
        for value in values {
            match value {
                Self::Union(inner) => cases.extend(inner.iter().cloned()),
                Self::Keyword(Keyword::Never) => {}
                _ => cases.push(value),
            }
        }
        if cases.len() > 1 { Self::Union(cases.into()) } else { cases.pop().unwrap_or(Self::NEVER) }
    }

    /// The cases of a union. `never` has none, and any other type is its own.
    pub fn cases(&self) -> &[Value] {
        match self {
            Self::Union(cases) => cases,
            Self::Keyword(Keyword::Never) => &[],
            _ => std::slice::from_ref(self),
        }
    }

    /// The same, with `boolean` as `true | false`.
    pub fn split_cases(&self) -> Vec<Value> {
        let mut all = Vec::new();
        for case in self.cases() {
            match case {
                Self::Keyword(Keyword::Boolean) => {
                    all.extend([true, false].map(|it| Self::Literal(Literal::Boolean(it), false)))
                }
                _ => all.push(case.clone()),
            }
        }
        all
    }

    /// The keyword of a primitive type.
    pub fn primitive(&self) -> Option<Keyword> {
        match self {
            Self::Keyword(Keyword::Any | Keyword::Unknown | Keyword::Never | Keyword::Object) => None,
            Self::Keyword(keyword) => Some(*keyword),
            Self::Literal(literal, _) => Some(literal.keyword()),
            Self::Pattern(_) => Some(Keyword::String),
            _ => None,
        }
    }

    pub fn is_nullish(&self) -> bool {
        matches!(self, Self::Keyword(Keyword::Null | Keyword::Undefined))
    }
}

impl Member {
    /// Its type as `Object['name']` gives it.
    pub fn read(&self) -> Lazy {
        match self.optional {
            true => Lazy::Union(Rc::new(vec![self.value.clone(), Lazy::Ready(Value::UNDEFINED)])),
            false => self.value.clone(),
        }
    }
}

impl Origin {
    /// For a member that a mapped type or its like makes from a key.
    pub fn derived(imported: bool) -> Self {
        Self { at: None, imported, indirect: true }
    }
}

/// The places where a name can be declared, as a chain from the innermost outwards.
pub struct Scope {
    pub names: Names,
    pub parent: Option<Rc<Scope>>,
    /// `None` in the file that is being compiled.
    pub module: Option<Arc<Module>>,
    /// It is in another file, in a namespace or in a generic type.
    pub indirect: bool,
}

pub enum Names {
    /// A list of statements of the file that is being compiled, by its place in [`crate::source::Source`].
    Statements(usize),
    Block(Arc<Block>),
    /// Type parameters that stand for any type, such as those of a generic component.
    Parameters(Vec<TypeParameter>),
    /// A type parameter with its argument, which is evaluated once.
    Argument {
        name: Name,
        constraint: Option<Type>,
        argument: Lazy,
        evaluated: OnceCell<Value>,
    },
}

impl Scope {
    pub fn of_module(module: &Arc<Module>) -> Rc<Self> {
        let names = Names::Block(module.top.clone());
        Rc::new(Self { names, parent: None, module: Some(module.clone()), indirect: true })
    }

    pub fn child(self: &Rc<Self>, names: Names) -> Rc<Self> {
        Rc::new(Self { names, parent: Some(self.clone()), module: self.module.clone(), indirect: true })
    }

    pub fn bind(self: &Rc<Self>, name: &Name, argument: Lazy) -> Rc<Self> {
        self.child(Names::Argument {
            name: name.clone(),
            constraint: None,
            argument,
            evaluated: OnceCell::new(),
        })
    }

    /// The scope inside a generic type. A default sees the parameters before it.
    pub fn instantiate(self: &Rc<Self>, parameters: &[TypeParameter], arguments: &[Lazy]) -> Rc<Self> {
        let mut scope = self.clone();
        for (index, parameter) in parameters.iter().enumerate() {
            let default = || Some(Lazy::new(parameter.default.as_ref()?, &scope));
            let argument = arguments.get(index).cloned().or_else(default);
            scope = scope.child(Names::Argument {
                name: parameter.name.clone(),
                constraint: parameter.constraint.clone(),
                argument: argument.unwrap_or(Lazy::Ready(Value::ANY)),
                evaluated: OnceCell::new(),
            });
        }
        scope
    }
}

/// Generic types can make a chain of thousands of scopes, and dropping it recurses.
impl Drop for Scope {
    fn drop(&mut self) {
        let held = (std::mem::replace(&mut self.names, Names::Statements(0)), self.parent.take());
        with_stack(|| drop(held));
    }
}
