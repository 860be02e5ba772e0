//! The places where a name can be declared, as a chain from the innermost outwards.

use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

use crate::model::{Block, Module, Name, Type, TypeParameter};
use crate::value::{Lazy, Value};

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
        crate::with_stack(|| drop(held));
    }
}
