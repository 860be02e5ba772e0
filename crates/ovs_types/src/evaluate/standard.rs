//! The types of TypeScript's own library, which is never read.

use std::rc::Rc;

use crate::lookup::Meaning;
use crate::model::{Keyword, Literal, Type};
use crate::value::{Callable, Known, Lazy, Names, Recipe, Value};
use crate::{CONSTRUCTORS, Resolver};

/// Classes and interfaces that props often have. Vue does not check against them, and knowing them
/// spares a search among the project's global types.
#[rustfmt::skip]
const PLATFORM: &[&str] = &[
    "AbortSignal", "ArrayBuffer", "ArrayLike", "AsyncIterable", "Blob", "CSSStyleDeclaration", "CustomEvent",
    "DOMRect", "Document", "DocumentFragment", "DragEvent", "Element", "Event", "EventTarget", "File",
    "FileList", "FocusEvent", "FormData", "Headers", "InputEvent", "Iterable", "KeyboardEvent", "MouseEvent",
    "Node", "PointerEvent", "PromiseLike", "RegExp", "Request", "Response", "ShadowRoot", "TouchEvent", "URL",
    "URLSearchParams", "Uint8Array", "WheelEvent", "Window", "HTMLElement", "SVGElement",
];

fn global_class(name: &str) -> Option<&'static str> {
    CONSTRUCTORS.iter().chain(PLATFORM).chain(&["BigInt"]).copied().find(|it| *it == name)
}

impl Resolver<'_> {
    /// `None` if the library does not have the name, as far as is known here.
    pub(super) fn standard(&mut self, name: &str, meaning: Meaning, arguments: &[Lazy]) -> Option<Value> {
        match meaning {
            Meaning::Type => self.utility(name, arguments).or_else(|| built_in(name, arguments)),
            Meaning::Value if name == "undefined" => Some(Value::UNDEFINED),
            Meaning::Value => global_class(name).map(|name| Value::known(Known::Constructor(name))),
            Meaning::Namespace => (name == "Intl").then(|| Value::generic(Value::ANY)),
        }
    }

    fn utility(&mut self, name: &str, arguments: &[Lazy]) -> Option<Value> {
        let value = match (name, arguments) {
            ("Readonly" | "NoInfer" | "OmitThisParameter", [inner]) => self.force(inner),
            ("Partial" | "Required", [inner]) => self.map_cases(inner, |_, case| match case {
                Value::Object(_) | Value::Known(..) | Value::Generic(_) | Value::Unresolved(_) => {
                    Value::object(Recipe::Optional(case.clone(), name == "Partial"))
                }
                _ => case.clone(),
            }),
            ("Pick" | "Omit", [from, keys]) => {
                Value::object(Recipe::Pick { from: from.clone(), keys: keys.clone(), omit: name == "Omit" })
            }
            ("Record", [keys, value]) => {
                Value::object(Recipe::Record { keys: keys.clone(), value: value.clone() })
            }
            ("Exclude" | "Extract", [from, pattern]) => {
                let (from, pattern) = (self.force(from), self.force(pattern));
                self.filter(&from, &pattern, name == "Extract")
            }
            ("NonNullable", [inner]) => {
                self.map_cases(inner, |_, case| if case.is_nullish() { Value::NEVER } else { case.clone() })
            }
            ("Awaited", [inner]) => self.awaited(inner),
            ("Uppercase" | "Lowercase" | "Capitalize" | "Uncapitalize", [inner]) => {
                self.map_cases(inner, |_, case| change_case(name, case))
            }
            ("ReturnType", [inner]) => self.of_signature(inner, false, Self::result),
            ("InstanceType", [inner]) => self.of_signature(inner, true, Self::result),
            ("Parameters", [inner]) => self.of_signature(inner, false, Self::parameters),
            ("ConstructorParameters", [inner]) => self.of_signature(inner, true, Self::parameters),
            _ => return None,
        };
        Some(value)
    }

    fn map_cases(&mut self, it: &Lazy, map: impl FnMut(&mut Self, &Value) -> Value) -> Value {
        let value = self.force(it);
        self.map_union(value.cases(), map)
    }

    fn awaited(&mut self, it: &Lazy) -> Value {
        self.map_cases(it, |this, case| match case {
            Value::Known(Known::Instance("Promise" | "PromiseLike"), arguments)
                if let [inner] = &**arguments =>
            {
                this.nested(|this| this.awaited(inner))
            }
            _ => case.clone(),
        })
    }

    /// A part of the last call signature of each case, or of the last construct signature.
    fn of_signature(
        &mut self,
        it: &Lazy,
        constructs: bool,
        part: fn(&mut Self, &Callable) -> Value,
    ) -> Value {
        self.map_cases(it, |this, case| {
            let shape = this.shape(case);
            match (if constructs { &shape.constructs } else { &shape.calls }.last(), shape.gaps.first()) {
                (Some(signature), _) => part(this, signature),
                (None, Some(gap)) => Value::Unresolved(gap.clone()),
                (None, None) => Value::generic(Value::ANY),
            }
        })
    }

    pub(crate) fn parameters(&mut self, it: &Callable) -> Value {
        self.inside_function(it, &it.function.parameters)
    }

    pub(super) fn result(&mut self, it: &Callable) -> Value {
        self.inside_function(it, &it.function.result)
    }

    fn inside_function(&mut self, Callable { function, scope }: &Callable, part: &Type) -> Value {
        match function.type_parameters.as_slice() {
            [] => self.evaluate(part, scope),
            parameters => self.evaluate(part, &scope.child(Names::Parameters(parameters.to_vec()))),
        }
    }
}

fn built_in(name: &str, arguments: &[Lazy]) -> Option<Value> {
    let class = match name {
        "Array" | "ReadonlyArray" => {
            return Some(Value::Array(Rc::new(
                arguments.first().cloned().unwrap_or(Lazy::Ready(Value::ANY)),
            )));
        }
        "PropertyKey" => {
            return Some(Value::union(
                [Keyword::String, Keyword::Number, Keyword::Symbol].map(Value::Keyword),
            ));
        }
        // Vue does not cast to the wrapper types.
        "String" | "Number" | "Boolean" | "Symbol" => return Some(Value::generic(Value::ANY)),
        "ReadonlyMap" => "Map",
        "ReadonlySet" => "Set",
        "VoidFunction" | "CallableFunction" | "NewableFunction" => "Function",
        _ if let Some(class) = name.strip_suffix("Constructor") => {
            return global_class(class).map(|class| Value::known(Known::Constructor(class)));
        }
        _ if name.starts_with("HTML") && name.ends_with("Element") => "HTMLElement",
        _ if name.starts_with("SVG") && name.ends_with("Element") => "SVGElement",
        _ => global_class(name)?,
    };
    Some(Value::Known(Known::Instance(class), arguments.into()))
}

fn change_case(utility: &str, value: &Value) -> Value {
    let Value::Literal(Literal::String(text), imported) = value else { return value.clone() };
    let (first, rest) = text.split_at(text.chars().next().map_or(0, char::len_utf8));
    let changed = match utility {
        "Uppercase" => text.to_uppercase(),
        "Lowercase" => text.to_lowercase(),
        "Capitalize" => first.to_uppercase() + rest,
        _ => first.to_lowercase() + rest,
    };
    Value::string(&changed, *imported)
}
