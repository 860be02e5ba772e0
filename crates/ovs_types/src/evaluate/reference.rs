//! A type that is given by name.
//!
//! ```text
//! Maybe<boolean>      Tag.Props      typeof sizes      import('./a').Props
//! ```

use std::rc::Rc;
use std::sync::Arc;

use super::unsupported;
use crate::lookup::{Found, Lookup, Meaning, unresolved};
use crate::model::{Declaration, Import, Name, Reference, Type};
use crate::value::{Lazy, Member, Origin, Recipe, Scope, Shape, Value};
use crate::{Reason, Resolver};

impl Resolver<'_> {
    pub(super) fn reference(&mut self, it: &Reference, scope: &Rc<Scope>) -> Value {
        let arguments: Vec<_> = it.arguments.iter().map(|it| Lazy::new(it, scope)).collect();
        let value = self.follow_path(it, &arguments, scope).unwrap_or_else(Value::Unresolved);
        match (&value, it.path.last()) {
            (Value::Unresolved(failure), Some(name)) if failure.name.is_none() => {
                Value::Unresolved(unresolved(name, scope, failure.reason.clone()))
            }
            _ => value,
        }
    }

    fn follow_path(
        &mut self,
        it: &Reference,
        arguments: &[Lazy],
        scope: &Rc<Scope>,
    ) -> Result<Value, Rc<crate::Unresolved>> {
        let meaning_before = |rest: &[Name]| match (it.is_typeof, rest) {
            (true, _) => Meaning::Value,
            (false, []) => Meaning::Type,
            (false, _) => Meaning::Namespace,
        };
        let (mut found, mut rest) = match (&it.specifier, it.path.as_slice()) {
            (Some(specifier), path) => {
                let module =
                    Declaration::Import(Arc::new(Import { specifier: specifier.clone(), name: None }));
                (Found::Declarations(vec![(module, scope.clone())]), path)
            }
            (None, [first, rest @ ..]) => {
                let meaning = meaning_before(rest);
                let found = match self.lookup(first, meaning, scope) {
                    Some(found) => found?,
                    None if let Some(value) = self.standard(first, meaning, arguments) => return Ok(value),
                    None => self.lookup_global(first, meaning, scope)?,
                };
                (found, rest)
            }
            (None, []) => return Ok(Value::ANY),
        };
        while let [name, after @ ..] = rest {
            self.indirections += 1;
            found = self.step_into(found, name, meaning_before(after), scope)?;
            rest = after;
        }
        Ok(self.instantiate(found, it.is_typeof, arguments))
    }

    /// What follows a dot: an export, a member of an enum, or a property of a value.
    fn step_into(&mut self, found: Found, name: &Name, meaning: Meaning, from: &Scope) -> Lookup {
        if let Found::Declarations(all) = &found {
            if let Some(inner) = all.iter().find_map(|it| self.lookup_inside(it, name, meaning)) {
                return inner;
            }
            if let [(Declaration::Namespace(_), scope), ..] = all.as_slice() {
                return Err(unresolved(name, scope, Reason::NotExported));
            }
        }
        match self.instantiate(found, true, &[]) {
            _ if !self.budget.spend(1) => Err(unresolved(name, from, Reason::TooComplex)),
            object => Ok(Found::Value(self.index(&object, &Value::string(name, false)))),
        }
    }

    fn instantiate(&mut self, found: Found, is_typeof: bool, arguments: &[Lazy]) -> Value {
        let all = match found {
            Found::Declarations(all) => all,
            Found::Value(value) => return value,
            Found::Vue(known) => return self.vue_type(known, arguments),
            Found::Attributes(found) => {
                let inner = found.map_or(Value::ANY, |it| self.instantiate(*it, false, arguments));
                return Value::Unexpanded(Rc::new(inner));
            }
        };
        let mut interfaces = Vec::new();
        let mut enum_members = Vec::new();
        self.budget.spend(all.len());
        for (declaration, scope) in all {
            match declaration {
                Declaration::Alias(alias) => {
                    self.indirections += u32::from(!alias.parameters.is_empty());
                    return self.evaluate(&alias.body, &scope.instantiate(&alias.parameters, arguments));
                }
                Declaration::Variable(written) => return self.evaluate(&written, &scope),
                Declaration::Interface(it) => {
                    self.indirections += u32::from(!it.parameters.is_empty());
                    let scope = scope.instantiate(&it.parameters, arguments);
                    interfaces.push((it, scope));
                }
                Declaration::Enum(members) => {
                    enum_members.extend(members.iter().map(|it| enum_member(it, &scope)))
                }
                Declaration::Namespace(_) | Declaration::Import(_) => {}
            }
        }
        if !interfaces.is_empty() {
            Value::object(Recipe::Interface(interfaces))
        } else if enum_members.is_empty() {
            unsupported("a namespace or a module as a type")
        } else if is_typeof {
            self.budget.spend(enum_members.len());
            Value::with_shape(Shape { members: enum_members, ..Shape::default() })
        } else {
            self.map_union(&enum_members, |this, member| this.force(&member.value))
        }
    }
}

fn enum_member((name, value): &(Name, Type), scope: &Rc<Scope>) -> Member {
    let origin = Origin::derived(scope.module.is_some());
    Member { name: name.clone(), optional: false, value: Lazy::new(value, scope), origin }
}
