//! The constructors that Vue checks a prop's value against.
//!
//! ```text
//! 'a' | 1 | (() => void)      String, Number, Function
//! boolean | T                 Boolean, and open
//! ```

use crate::model::{Keyword, Signature};
use crate::value::{Known, Lazy, Recipe, Value};
use crate::{Reason, Resolver, Unresolved};

/// The globals that a [`RuntimeType`] can name.
pub const CONSTRUCTORS: [&str; 14] = [
    "String", "Number", "Boolean", "Symbol", "Array", "Function", "Object", "Date", "Error", "Map",
    "Promise", "Set", "WeakMap", "WeakSet",
];

#[derive(Default)]
pub struct RuntimeType {
    /// From [`CONSTRUCTORS`], or `null`. In the order of the type, which decides how Vue casts `''`.
    pub constructors: Vec<&'static str>,
    /// The type allows other values too.
    pub is_open: bool,
    /// The first part that could not be worked out.
    pub unresolved: Option<Unresolved>,
    /// It goes through another file, a namespace or a generic type.
    pub indirect: bool,
}

impl RuntimeType {
    fn add(&mut self, constructor: &'static str) {
        if !self.constructors.contains(&constructor) {
            self.constructors.push(constructor);
        }
    }
}

impl Resolver<'_> {
    pub(crate) fn runtime_type_of(&mut self, it: &Lazy) -> RuntimeType {
        let before = self.indirections;
        let value = self.force(it);
        let mut found = RuntimeType::default();
        for case in value.cases() {
            match self.constructor(case) {
                Some(constructor) => found.add(constructor),
                None if matches!(case, Value::Keyword(Keyword::Undefined)) => {}
                None => found.is_open = true,
            }
            // An undeclared name is most often the browser's, so any other reason says more.
            if let Value::Unresolved(part) = case
                && found.unresolved.as_ref().is_none_or(|it| it.reason == Reason::Undeclared)
            {
                found.unresolved = Some((**part).clone());
            }
        }
        found.indirect = self.indirections != before;
        found
    }

    /// `None` if the values have no constructor in common, or it is not known.
    pub(crate) fn constructor(&mut self, value: &Value) -> Option<&'static str> {
        match value {
            Value::Keyword(Keyword::Object) => Some("Object"),
            Value::Array(_) | Value::Tuple(_) => Some("Array"),
            Value::Known(Known::Instance("RegExp"), _) => Some("Object"),
            Value::Known(Known::Instance(name), _) => CONSTRUCTORS.into_iter().find(|it| it == name),
            Value::Known(Known::Constructor(_), _) => Some("Function"),
            Value::Unexpanded(inner) => self.constructor(inner),
            Value::Object(object) => self.step(|this| this.constructor_of_object(&object.recipe))?,
            _ => match value.primitive()? {
                Keyword::String => Some("String"),
                Keyword::Number => Some("Number"),
                Keyword::Boolean => Some("Boolean"),
                Keyword::Symbol => Some("Symbol"),
                Keyword::Null => Some("null"),
                _ => None,
            },
        }
    }

    fn constructor_of_object(&mut self, recipe: &Recipe) -> Option<&'static str> {
        let is_callable = |signatures: &[Signature]| {
            signatures.iter().any(|it| matches!(it, Signature::Call(_) | Signature::Construct(_)))
        };
        match recipe {
            // `{}` allows anything but null.
            Recipe::Literal(signatures, _) if signatures.is_empty() => None,
            Recipe::Literal(signatures, _) if is_callable(signatures) => Some("Function"),
            Recipe::Interface(parts) if parts.iter().any(|(it, _)| is_callable(&it.signatures)) => {
                Some("Function")
            }
            Recipe::Interface(parts) => {
                let bases =
                    parts.iter().flat_map(|(it, scope)| it.bases.iter().map(move |base| (base, scope)));
                let bases: Vec<_> = bases.map(|(base, scope)| self.evaluate(base, scope)).collect();
                // A base that was not found could be callable. The browser's interfaces are not.
                let is_missing =
                    |it: &Value| matches!(it, Value::Unresolved(it) if it.reason != Reason::Undeclared);
                self.function_or_array(&bases).or((!bases.iter().any(is_missing)).then_some("Object"))
            }
            Recipe::Intersection(parts) => self.function_or_array(parts).or_else(|| {
                // In `T & { id: 1 }`, `T` could be a string or a function.
                let is_unknown = |it: &Value| matches!(it, Value::Generic(_) | Value::Unresolved(_));
                let is_object = parts.iter().any(|it| self.constructor(it).is_some());
                (is_object && !parts.iter().any(is_unknown)).then_some("Object")
            }),
            Recipe::Optional(Value::Generic(_) | Value::Unresolved(_), _)
            | Recipe::Mapped(_, _, Some(Value::Generic(_) | Value::Unresolved(_))) => None,
            _ => Some("Object"),
        }
    }

    fn function_or_array(&mut self, parts: &[Value]) -> Option<&'static str> {
        parts.iter().find_map(|part| self.constructor(part).filter(|it| matches!(*it, "Function" | "Array")))
    }
}
