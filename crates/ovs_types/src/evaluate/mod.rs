//! Works out a type, one layer at a time.

mod assignable;
mod conditional;
mod keys;
mod mapped;
mod reference;
mod shape;
mod standard;
pub mod vue;

use std::rc::Rc;

use crate::model::{Element, Keyword, Type};
use crate::value::{Item, Lazy, Recipe, Scope, Value};
use crate::{Reason, Resolver, Unresolved};

/// The most cases that a template literal or an intersection may multiply into.
const MAX_CASES: usize = 10_000;

/// The nearest reference around it gives it a name.
fn failure(reason: Reason) -> Rc<Unresolved> {
    Rc::new(Unresolved { name: None, file: None, reason })
}

fn too_complex() -> Value {
    Value::Unresolved(failure(Reason::TooComplex))
}

fn unsupported(what: &'static str) -> Value {
    Value::Unresolved(failure(Reason::Unsupported(what)))
}

/// A pattern inside a pattern counts as any string.
fn pattern(parts: &[Value]) -> Value {
    let part = |it: &Value| match it {
        Value::Literal(..) | Value::Keyword(_) | Value::Infer(_) | Value::Unresolved(_) => it.clone(),
        Value::Pattern(inner) => inner
            .iter()
            .find(|it| matches!(it, Value::Unresolved(_)))
            .cloned()
            .unwrap_or(Value::Keyword(Keyword::String)),
        _ => Value::generic(Value::ANY),
    };
    Value::Pattern(parts.iter().map(part).collect())
}

impl Resolver<'_> {
    pub(crate) fn force(&mut self, it: &Lazy) -> Value {
        let value = match it {
            Lazy::Ready(value) => return value.clone(),
            Lazy::Written(written, scope) => return self.evaluate(written, scope),
            Lazy::Union(cases) => self.step(|this| this.map_union(cases, Self::force)),
            Lazy::Intersection(parts) => self.step(|this| {
                let parts = parts.iter().map(|it| this.force(it)).collect();
                this.intersect(parts)
            }),
            Lazy::OfPropOptions(options) => self.step(|this| {
                let options = this.force(options);
                this.type_of_prop_options(&options)
            }),
        };
        value.unwrap_or_else(too_complex)
    }

    pub(crate) fn evaluate(&mut self, it: &Type, scope: &Rc<Scope>) -> Value {
        match it {
            Type::Keyword(keyword) => Value::Keyword(*keyword),
            Type::Literal(literal) => Value::Literal(literal.clone(), scope.module.is_some()),
            Type::Object(signatures) => Value::object(Recipe::Literal(signatures.clone(), scope.clone())),
            Type::Array(element) => Value::Array(Rc::new(Lazy::new(element, scope))),
            Type::Ignored => Value::Unexpanded(Rc::new(Value::ANY)),
            Type::Unsupported(what) => unsupported(what),
            Type::Reference(it) => self.nested(|this| this.reference(it, scope)),
            Type::Tuple(elements) => self.nested(|this| this.tuple(elements, scope)),
            Type::Union(cases) => {
                self.nested(|this| this.map_union(cases, |this, it| this.evaluate(it, scope)))
            }
            Type::Intersection(parts) => self.nested(|this| {
                let parts = parts.iter().map(|it| this.evaluate(it, scope)).collect();
                this.intersect(parts)
            }),
            Type::Keyof(it) => self.nested(|this| {
                let object = this.evaluate(it, scope);
                this.keyof(&object)
            }),
            Type::Indexed(it) => self.nested(|this| {
                let (object, key) = (this.evaluate(&it.0, scope), this.evaluate(&it.1, scope));
                this.index(&object, &key)
            }),
            Type::Mapped(it) => self.nested(|this| this.mapped(it, scope)),
            Type::Conditional(it) => self.nested(|this| this.conditional(it, scope)),
            Type::Template(parts) => self.nested(|this| this.template(parts, scope)),
        }
    }

    fn nested(&mut self, work: impl FnOnce(&mut Self) -> Value) -> Value {
        self.step(work).unwrap_or_else(too_complex)
    }

    /// The union of what `map` makes of each item. Each case costs a step, as unions can double.
    fn map_union<T>(&mut self, items: &[T], mut map: impl FnMut(&mut Self, &T) -> Value) -> Value {
        let mut cases = Vec::with_capacity(items.len());
        for item in items {
            let value = map(self, item);
            if !self.budget.spend(value.cases().len().max(1)) {
                let failure = value.cases().iter().find(|it| matches!(it, Value::Unresolved(_)));
                return failure.cloned().unwrap_or_else(too_complex);
            }
            cases.push(value);
        }
        Value::union(cases)
    }

    /// A generic type with this constraint, which is kept flat so that no chain of them can grow.
    fn constrained_by(&mut self, constraint: &Value) -> Value {
        Value::generic(self.map_union(constraint.cases(), |_, case| match case {
            Value::Generic(inner) if let Lazy::Ready(inner) = &**inner => inner.clone(),
            _ => case.clone(),
        }))
    }

    fn tuple(&mut self, elements: &[Element], scope: &Rc<Scope>) -> Value {
        let mut items = Vec::with_capacity(elements.len());
        for Element { value, optional, is_rest } in elements {
            if !is_rest {
                items.push(Item { value: Lazy::new(value, scope), optional: *optional, is_rest: false });
                continue;
            }
            let each = match self.evaluate(value, scope) {
                Value::Tuple(inner) if self.budget.spend(inner.len()) => {
                    items.extend(inner.iter().cloned());
                    continue;
                }
                Value::Tuple(_) => return too_complex(),
                Value::Array(element) => Rc::unwrap_or_clone(element),
                other @ (Value::Keyword(_) | Value::Infer(_) | Value::Unresolved(_)) => Lazy::Ready(other),
                _ => Lazy::Ready(Value::generic(Value::ANY)),
            };
            items.push(Item { value: each, optional: false, is_rest: true });
        }
        self.budget.spend(elements.len());
        Value::Tuple(items.into())
    }

    /// `A & (B | C)` is `(A & B) | (A & C)`.
    fn intersect(&mut self, parts: Vec<Value>) -> Value {
        let count = parts.iter().fold(1, |count: usize, it| count.saturating_mul(it.cases().len()));
        if count > MAX_CASES || !self.budget.spend(count * parts.len()) {
            return self.intersect_large(parts);
        }
        let mut combinations = vec![Vec::new()];
        for part in &parts {
            if let [only] = part.cases() {
                combinations.iter_mut().for_each(|it| it.push(only.clone()));
                continue;
            }
            let extend = |before: &Vec<Value>, case: &Value| [before, std::slice::from_ref(case)].concat();
            combinations =
                combinations.iter().flat_map(|it| part.cases().iter().map(|case| extend(it, case))).collect();
            if count == 0 {
                return Value::NEVER;
            }
        }
        Value::union(combinations.into_iter().map(|parts| self.intersect_cases(parts)))
    }

    /// Too many unions to multiply out. If they are of objects, their members can still be listed.
    fn intersect_large(&mut self, parts: Vec<Value>) -> Value {
        let has_primitive = parts.iter().flat_map(Value::cases).any(|it| it.primitive().is_some());
        if has_primitive { too_complex() } else { Value::object(Recipe::Intersection(parts)) }
    }

    /// None of the parts is a union.
    fn intersect_cases(&mut self, mut parts: Vec<Value>) -> Value {
        if parts.iter().any(|it| matches!(it, Value::Keyword(Keyword::Any))) {
            parts.retain(|it| matches!(it, Value::Object(_)));
            // TypeScript says `any`, but the members that are written out are still meant as props.
            parts.push(Value::generic(Value::ANY));
        }
        parts.retain(|it| !matches!(it, Value::Keyword(Keyword::Unknown)));
        // In `string & { brand: 1 }`, the object says nothing about run time.
        if let Some(first) = parts.iter().find(|it| it.primitive().is_some()) {
            if first.is_nullish() && parts.iter().any(|it| matches!(it, Value::Object(_))) {
                return Value::NEVER;
            }
            let mut narrowest = first;
            for other in parts.iter().filter(|it| it.primitive().is_some()) {
                if self.is_assignable(other, narrowest) == Some(true) {
                    narrowest = other;
                } else if self.is_assignable(narrowest, other) == Some(false) {
                    return Value::NEVER;
                }
            }
            return narrowest.clone();
        }
        let is_empty = |it: &Value| matches!(it, Value::Object(it) if matches!(&it.recipe, Recipe::Literal(all, _) if all.is_empty()));
        if !parts.iter().all(is_empty) {
            parts.retain(|it| !is_empty(it));
        }
        match parts.len() {
            0 => Value::Keyword(Keyword::Unknown),
            1 => parts.remove(0),
            _ => Value::object(Recipe::Intersection(parts)),
        }
    }

    fn template(&mut self, parts: &[Type], scope: &Rc<Scope>) -> Value {
        const MAX_LENGTH: usize = 1_000;
        let parts: Vec<_> = parts.iter().map(|it| self.evaluate(it, scope)).collect();
        let cases: Vec<_> = parts.iter().map(Value::split_cases).collect();
        let count = cases.iter().fold(1, |count: usize, it| count.saturating_mul(it.len()));
        if count == 0 {
            return Value::NEVER;
        }
        if count > MAX_CASES || !self.budget.spend(count * parts.len()) {
            return pattern(&[too_complex()]);
        }
        Value::union((0..count).map(|mut number| {
            // Counts through the combinations, with the last part as the lowest digit.
            let mut chosen = Vec::with_capacity(cases.len());
            for cases in cases.iter().rev() {
                chosen.push(cases[number % cases.len()].clone());
                number /= cases.len();
            }
            chosen.reverse();
            let (mut text, mut imported) = (String::new(), false);
            for part in &chosen {
                match part {
                    Value::Literal(..) if text.len() > MAX_LENGTH => return pattern(&[too_complex()]),
                    Value::Literal(literal, from_import) => {
                        text += literal.text();
                        imported |= from_import;
                    }
                    _ => return pattern(&chosen),
                }
            }
            Value::string(&text, imported)
        }))
    }
}
