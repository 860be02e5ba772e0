//! Conditional types, and the filters that are built on them.
//!
//! ```text
//! T extends `on${infer Event}` ? Event : never      Exclude<T, null>      Extract<T, string>
//! ```

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::unsupported;
use crate::Resolver;
use crate::model::{Conditional, Keyword, Name, Type};
use crate::value::{Lazy, Names, Scope, Value};

/// The type's one name, if it is no more than that.
fn bare_name(it: &Type) -> Option<&Name> {
    let Type::Reference(it) = it else { return None };
    match it.path.as_slice() {
        [name] if it.specifier.is_none() && !it.is_typeof => Some(name),
        _ => None,
    }
}

/// The scope that gives the type parameter `name` its argument.
fn binding<'s>(name: &Name, scope: &'s Rc<Scope>) -> Option<&'s Rc<Scope>> {
    let mut scopes = std::iter::successors(Some(scope), |it| it.parent.as_ref());
    scopes.find(|it| matches!(&it.names, Names::Argument { name: bound, .. } if bound == name))
}

impl Resolver<'_> {
    /// The name of the type parameter that the type consists of.
    pub(super) fn as_parameter<'t>(&self, it: &'t Type, scope: &Rc<Scope>) -> Option<&'t Name> {
        bare_name(it).filter(|name| binding(name, scope).is_some())
    }

    /// The constraint of that type parameter, and the scope in which to read it.
    pub(super) fn constraint_of(&self, it: &Type, scope: &Rc<Scope>) -> Option<(Type, Rc<Scope>)> {
        let Names::Argument { constraint, .. } = &binding(bare_name(it)?, scope)?.names else { return None };
        Some((constraint.clone()?, scope.clone()))
    }

    pub(super) fn conditional(&mut self, it: &Conditional, scope: &Rc<Scope>) -> Value {
        let checked = self.evaluate(&it.checked, scope);
        match self.as_parameter(&it.checked, scope) {
            // A bare type parameter is checked case by case.
            Some(parameter) => self.map_union(&checked.split_cases(), |this, case| {
                this.choose_branch(it, case, &scope.bind(parameter, Lazy::Ready(case.clone())))
            }),
            None => self.choose_branch(it, &checked, scope),
        }
    }

    fn choose_branch(&mut self, it: &Conditional, checked: &Value, scope: &Rc<Scope>) -> Value {
        let bind_each = |values: &mut dyn Iterator<Item = Value>| {
            it.inferred
                .iter()
                .zip(values)
                .fold(scope.clone(), |scope, (name, it)| scope.bind(name, Lazy::Ready(it)))
        };
        let pattern = self.evaluate(&it.pattern, &bind_each(&mut (0..).map(Value::Infer)));
        let mut inferred = Vec::new();
        self.doubt = None;
        let fits = self.assign(checked, &pattern, &mut inferred);
        let mut arguments = it.inferred.iter().map(|name| {
            // A name that stands twice is bound at its last place.
            let place = it.inferred.iter().rposition(|it| it == name);
            let found: Vec<_> =
                inferred.iter().filter(|(at, _)| Some(*at) == place).map(|it| it.1.clone()).collect();
            // Not `unknown`: TypeScript may have inferred more than `assign` can.
            if found.is_empty() { Value::generic(Value::ANY) } else { Value::union(found) }
        });
        let is_top =
            |it: &Value| matches!(it, Value::Keyword(Keyword::Any | Keyword::Unknown) | Value::Infer(_));
        match fits {
            // `any` takes both branches.
            _ if matches!(checked, Value::Keyword(Keyword::Any)) && !is_top(&pattern) => {
                let then = self.evaluate(&it.then, &bind_each(&mut arguments));
                let branches = [then, self.evaluate(&it.otherwise, scope)];
                self.map_union(&branches, |_, it| it.clone())
            }
            Some(true) => self.evaluate(&it.then, &bind_each(&mut arguments)),
            Some(false) => self.evaluate(&it.otherwise, scope),
            None => {
                let cause = self.cause_of_doubt();
                let then = self.evaluate(&it.then, &bind_each(&mut arguments));
                let either = Value::union([then, self.evaluate(&it.otherwise, scope)]);
                // Like a type parameter, it gives the members of both branches, and no cast. That is a
                // loss only where a branch is a Boolean or a function.
                let matters = either.cases().iter().any(|it| {
                    matches!(it, Value::Unresolved(_))
                        || matches!(self.constructor(it), Some("Boolean" | "Function"))
                });
                Value::union([self.constrained_by(&either)].into_iter().chain(cause.filter(|_| matters)))
            }
        }
    }

    /// Why the last comparison gave no answer. If a type parameter is the reason, nothing has failed.
    fn cause_of_doubt(&mut self) -> Option<Value> {
        match self.doubt.take() {
            Some(Value::Generic(_)) => None,
            Some(unresolved) => Some(unresolved),
            None => Some(unsupported("a conditional type of this kind")),
        }
    }

    /// The cases of `from` that fit `pattern`, or with `keep` off those that do not.
    pub(super) fn filter(&mut self, from: &Value, pattern: &Value, keep: bool) -> Value {
        // Long lists of keys are common, and comparing each with each would take too many steps.
        let literals: Option<FxHashSet<_>> = pattern
            .cases()
            .iter()
            .map(|it| if let Value::Literal(it, _) = it { Some(it) } else { None })
            .collect();
        self.map_union(&from.split_cases(), |this, case| {
            this.doubt = None;
            let fits = match (case, &literals) {
                (Value::Literal(it, _), Some(literals)) => Some(literals.contains(it)),
                _ => this.is_assignable(case, pattern),
            };
            match (fits, case) {
                (Some(fits), _) if fits != keep => Value::NEVER,
                (Some(_), _) | (None, Value::Unresolved(_) | Value::Generic(_)) => case.clone(),
                // It may be gone. As a key it makes an optional member.
                (None, Value::Literal(..)) => {
                    Value::union([case.clone(), this.cause_of_doubt().unwrap_or(Value::generic(Value::ANY))])
                }
                (None, _) => case.clone(),
            }
        })
    }
}
