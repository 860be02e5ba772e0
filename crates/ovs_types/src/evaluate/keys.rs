//! Keys: `keyof Object`, `Object[Key]`, and the names that a type of keys stands for.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{failure, too_complex, unsupported};
use crate::model::{Keyword, Literal, Name, Signature, Type};
use crate::value::{Item, Lazy, Recipe, Shape, Value};
use crate::{Reason, Resolver, Unresolved};

#[derive(Default)]
pub struct Keys {
    /// Each with whether another file spells it.
    pub names: Vec<(Name, bool)>,
    /// Keys without end, such as `string` and `` `on${string}` ``.
    pub patterns: Vec<Value>,
    pub gaps: Vec<Rc<Unresolved>>,
    /// A part is generic or missing, so the keys may be others.
    pub is_open: bool,
}

impl Resolver<'_> {
    pub(crate) fn keys(&mut self, value: &Value) -> Keys {
        let mut keys = Keys::default();
        self.add_keys(value, &mut keys);
        keys
    }

    fn add_keys(&mut self, value: &Value, keys: &mut Keys) {
        self.budget.spend(value.cases().len());
        for case in value.cases() {
            let gap = match case {
                Value::Literal(literal, imported) => {
                    keys.names.push((literal.text().into(), *imported));
                    None
                }
                Value::Unresolved(gap) => Some(gap.clone()),
                Value::Generic(constraint) => {
                    keys.is_open = true;
                    let added = self.step(|this| {
                        let constraint = this.force(constraint);
                        // A parameter without a constraint says nothing about the keys.
                        if !matches!(constraint, Value::Keyword(_)) {
                            this.add_keys(&constraint, keys);
                        }
                    });
                    added.is_none().then(|| failure(Reason::TooComplex))
                }
                Value::Pattern(parts) => {
                    let gap = parts.iter().find_map(|part| match part {
                        Value::Unresolved(gap) => Some(gap.clone()),
                        _ => None,
                    });
                    keys.patterns.extend(gap.is_none().then(|| case.clone()));
                    gap
                }
                Value::Keyword(_) if !case.is_nullish() => {
                    keys.patterns.push(case.clone());
                    None
                }
                _ => None,
            };
            keys.is_open |= gap.is_some();
            keys.gaps.extend(gap);
        }
    }

    pub(super) fn keyof(&mut self, object: &Value) -> Value {
        let any_key =
            || Value::union([Keyword::String, Keyword::Number, Keyword::Symbol].map(Value::Keyword));
        match object {
            Value::Keyword(Keyword::Any | Keyword::Never) => any_key(),
            Value::Unexpanded(inner) if matches!(**inner, Value::Object(_)) => self.keyof(inner),
            Value::Array(_) | Value::Tuple(_) => {
                Value::union([Value::Keyword(Keyword::Number), Value::generic(Value::ANY)])
            }
            // Only the keys that all cases have.
            Value::Union(cases) => {
                let mut common = self.keyof(&cases[0]);
                for case in &cases[1..] {
                    let keys = self.keyof(case);
                    common = self.filter(&common, &keys, true);
                }
                common
            }
            _ => {
                let shape = self.shape(object);
                let names = shape.members.iter().map(|it| Value::string(&it.name, it.origin.imported));
                // `[key: string]` takes numbers too.
                let indexes = shape.indexes.iter().map(|(key, _)| match key {
                    Value::Keyword(Keyword::String) => {
                        Value::union([key.clone(), Value::Keyword(Keyword::Number)])
                    }
                    _ => key.clone(),
                });
                let gaps = shape.gaps.iter().cloned().map(Value::Unresolved);
                let more = (shape.is_open && shape.gaps.is_empty()).then(|| Value::generic(Value::ANY));
                Value::union(names.chain(indexes).chain(gaps).chain(more))
            }
        }
    }

    pub(crate) fn index(&mut self, object: &Value, key: &Value) -> Value {
        match object {
            Value::Keyword(Keyword::Any | Keyword::Never) | Value::Unresolved(_) => object.clone(),
            // `NativeElements['input']` is an attribute type too.
            Value::Unexpanded(inner) => match self.index(inner, key) {
                member @ Value::Object(_) => Value::Unexpanded(Rc::new(member)),
                member => member,
            },
            Value::Union(cases) => self.map_union(cases, |this, case| this.index(case, key)),
            Value::Generic(constraint) => self.nested(|this| {
                let constraint = this.force(constraint);
                let member = this.index(&constraint, key);
                this.constrained_by(&member)
            }),
            Value::Array(element) => self.map_union(key.cases(), |this, key| match key {
                _ if key.primitive() == Some(Keyword::Number) => this.force(element),
                _ => member_of_array(key),
            }),
            Value::Tuple(items) => self.map_union(key.cases(), |this, key| this.index_tuple(items, key)),
            Value::Object(_) if let Some(own) = self.own_member(object, key) => self.force(&own),
            Value::Object(_) => {
                let shape = self.shape(object);
                let members: FxHashMap<_, _> =
                    shape.members.iter().map(|it| (it.name.as_str(), it)).collect();
                self.map_union(key.cases(), |this, key| match key {
                    Value::Literal(name, _) if let Some(member) = members.get(name.text()) => {
                        this.force(&member.read())
                    }
                    _ => this.index_beyond_members(&shape, key),
                })
            }
            _ if object.is_nullish() => Value::NEVER,
            // A member of a string, of a `Date` or of their like.
            _ => Value::generic(Value::ANY),
        }
    }

    /// A member that an interface declares itself needs none of its bases, which may be in other files.
    fn own_member(&mut self, object: &Value, key: &Value) -> Option<Lazy> {
        let (Value::Object(object), Value::Literal(key, _)) = (object, key) else { return None };
        let Recipe::Interface(parts) = &object.recipe else { return None };
        parts.iter().find_map(|(interface, scope)| {
            self.budget.spend(interface.signatures.len() / 16);
            interface.signatures.iter().find_map(|signature| match signature {
                Signature::Property(it) if matches!(&it.key, Type::Literal(name) if name.text() == key.text()) => {
                    let absent = if it.optional { Value::UNDEFINED } else { Value::NEVER };
                    Some(Lazy::Union(Rc::new(vec![Lazy::new(&it.value, scope), Lazy::Ready(absent)])))
                }
                _ => None,
            })
        })
    }

    fn index_beyond_members(&mut self, shape: &Shape, key: &Value) -> Value {
        match key {
            Value::Unresolved(_) => return key.clone(),
            Value::Generic(_) => return Value::generic(Value::ANY),
            _ => {}
        }
        let accepts = |this: &mut Self, accepted: &Value| {
            let is_number = key.primitive() == Some(Keyword::Number);
            is_number && matches!(accepted, Value::Keyword(Keyword::String))
                || this.is_assignable(key, accepted) == Some(true)
        };
        if let Some((_, value)) = shape.indexes.iter().find(|(accepted, _)| accepts(self, accepted)) {
            return self.force(value);
        }
        match (key, shape.gaps.first()) {
            (_, Some(gap)) => Value::Unresolved(gap.clone()),
            // TypeScript refuses this, but Vue takes it for every member.
            (Value::Keyword(Keyword::String), _) => {
                self.map_union(&shape.members, |this, it| this.force(&it.value))
            }
            _ if shape.is_open => Value::generic(Value::ANY),
            _ if self.budget.is_used_up() => too_complex(),
            _ => unsupported("a member that its type does not have"),
        }
    }

    fn index_tuple(&mut self, items: &[Item], key: &Value) -> Value {
        let fixed = items.iter().take_while(|it| !it.is_rest).count();
        match key {
            Value::Keyword(Keyword::Number) => self.map_union(items, |this, it| this.force(&it.value)),
            Value::Literal(key, _) if let Ok(place) = key.text().parse::<usize>() => match items.get(place) {
                Some(item) if place < fixed => self.force(&item.value),
                _ if fixed == items.len() => Value::UNDEFINED,
                _ => self.map_union(&items[fixed..], |this, it| this.force(&it.value)),
            },
            Value::Literal(key, _)
                if key.text() == "length" && items.iter().all(|it| !it.is_rest && !it.optional) =>
            {
                Value::Literal(Literal::Number(items.len().to_string().into()), false)
            }
            _ => member_of_array(key),
        }
    }
}

fn member_of_array(key: &Value) -> Value {
    match key {
        Value::Literal(name, _) if name.text() == "length" => Value::Keyword(Keyword::Number),
        Value::Unresolved(_) => key.clone(),
        _ => Value::generic(Value::ANY),
    }
}
