//! Objects that are made from keys.
//!
//! ```text
//! { [K in keyof T as `on${K}`]?: T[K] }      Pick<T, 'a'>      Omit<T, 'a'>      Record<'a', 1>
//! ```

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::keys::Keys;
use super::shape::join_as_union;
use crate::Resolver;
use crate::model::{Keyword, Mapped, Type};
use crate::value::{Item, Lazy, Member, Origin, Recipe, Scope, Shape, Value};

impl Shape {
    /// Adds a member like `model` for each of the keys.
    fn add_keyed(&mut self, keys: Keys, model: &Member) {
        self.members.extend(keys.names.into_iter().map(|(name, imported)| Member {
            name,
            optional: model.optional || keys.is_open,
            value: model.value.clone(),
            origin: Origin { imported: model.origin.imported || imported, ..model.origin },
        }));
        self.indexes.extend(keys.patterns.into_iter().map(|key| (key, model.value.clone())));
        self.gaps.extend(keys.gaps);
        self.is_open |= keys.is_open;
    }
}

impl Resolver<'_> {
    pub(super) fn mapped(&mut self, it: &Arc<Mapped>, scope: &Rc<Scope>) -> Value {
        let Type::Keyof(source) = &it.keys else {
            return Value::object(Recipe::Mapped(it.clone(), scope.clone(), None));
        };
        let value = self.evaluate(source, scope);
        let object =
            |source: &Value, scope| Value::object(Recipe::Mapped(it.clone(), scope, Some(source.clone())));
        let Some(parameter) = self.as_parameter(source, scope) else { return object(&value, scope.clone()) };
        // Over a type parameter, it maps each case of a union, keeps primitives, and makes arrays of arrays.
        self.map_union(value.cases(), |this, case| {
            let scope = scope.bind(parameter, Lazy::Ready(case.clone()));
            let at_key = |key| Lazy::new(&it.value, &scope.bind(&it.key, Lazy::Ready(key)));
            match case {
                _ if case.primitive().is_some() => case.clone(),
                Value::Array(_) if it.rename.is_none() => {
                    Value::Array(Rc::new(at_key(Value::Keyword(Keyword::Number))))
                }
                Value::Tuple(items) if it.rename.is_none() && this.budget.spend(items.len()) => {
                    let map = |(place, item): (usize, &Item)| Item {
                        value: at_key(Value::string(&place.to_string(), false)),
                        ..item.clone()
                    };
                    Value::Tuple(items.iter().enumerate().map(map).collect())
                }
                _ => object(case, scope),
            }
        })
    }

    pub(super) fn mapped_shape(&mut self, it: &Mapped, scope: &Rc<Scope>, source: Option<&Value>) -> Shape {
        let origin = Origin::derived(scope.module.is_some());
        let mut shape = Shape::default();
        // Each key, with whether it is optional unless the mapped type says otherwise.
        let mut keys = Vec::new();
        if let Some(source) = source {
            let source = self.shape(source);
            shape = source.emptied();
            keys.extend(
                source.members.iter().map(|it| (Value::string(&it.name, it.origin.imported), it.optional)),
            );
            keys.extend(source.indexes.iter().map(|(key, _)| (key.clone(), false)));
        } else {
            let optional = self.optional_in_constraint(&it.keys, scope);
            let is_optional =
                |key: &Value| matches!(key, Value::Literal(key, _) if optional.contains(key.text()));
            keys.extend(
                self.evaluate(&it.keys, scope).cases().iter().map(|key| (key.clone(), is_optional(key))),
            );
        }
        for (key, optional) in keys {
            let scope = scope.bind(&it.key, Lazy::Ready(key.clone()));
            let names = match (&it.rename, &key) {
                (Some(rename), key) if !matches!(key, Value::Unresolved(_)) => self.evaluate(rename, &scope),
                _ => key,
            };
            let value = Lazy::new(&it.value, &scope);
            let model = Member { name: "".into(), optional: it.optional.unwrap_or(optional), value, origin };
            shape.add_keyed(self.keys(&names), &model);
        }
        shape.merge_members(join_as_union);
        shape
    }

    /// `{ [P in K]: T[P] }` with `K extends keyof T` keeps the `?` of `T`'s members, as `Pick` does.
    fn optional_in_constraint(&mut self, keys: &Type, scope: &Rc<Scope>) -> FxHashSet<crate::Name> {
        let Some((Type::Keyof(source), scope)) = self.constraint_of(keys, scope) else {
            return FxHashSet::default();
        };
        let source = self.evaluate(&source, &scope);
        self.shape(&source).members.iter().filter(|it| it.optional).map(|it| it.name.clone()).collect()
    }

    pub(super) fn picked_shape(&mut self, from: &Lazy, keys: &Lazy, omit: bool) -> Shape {
        let (from, keys) = (self.force(from), self.force(keys));
        let (source, keys) = (self.shape(&from), self.keys(&keys));
        let names: FxHashSet<_> = keys.names.iter().map(|(name, _)| name.as_str()).collect();
        let mut shape = source.emptied();
        for member in &source.members {
            let matches = |key| self.is_assignable(&Value::string(&member.name, false), key) == Some(true);
            let is_named = names.contains(member.name.as_str()) || keys.patterns.iter().any(matches);
            // With keys that are not all known, any member may be among those that are left out.
            if is_named != omit || (keys.is_open && !omit) {
                shape.members.push(Member { optional: member.optional || keys.is_open, ..member.clone() });
            }
        }
        if omit {
            shape.indexes.clone_from(&source.indexes);
        } else if !keys.is_open && keys.patterns.is_empty() && shape.members.len() == names.len() {
            // Whatever is missing from the source was not picked.
            (shape.gaps, shape.is_open) = (Vec::new(), false);
        }
        // TypeScript drops call signatures here. Vue keeps them, so that they still declare events.
        shape.calls.clone_from(&source.calls);
        shape.gaps.extend(keys.gaps);
        shape
    }

    pub(super) fn record_shape(&mut self, keys: &Lazy, value: &Lazy) -> Shape {
        let keys = self.force(keys);
        let model =
            Member { name: "".into(), optional: false, value: value.clone(), origin: Origin::derived(false) };
        let mut shape = Shape::default();
        shape.add_keyed(self.keys(&keys), &model);
        shape.merge_members(|_, _| {});
        shape
    }
}
