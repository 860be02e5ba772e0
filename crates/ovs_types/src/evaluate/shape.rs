//! The members and signatures of a type.
//!
//! ```text
//! interface A extends B { }      a member of `A` replaces that of `B`
//! A & B                          a member is required if either requires it
//! A | B                          a member is required if both require it
//! ```

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::failure;
use crate::model::{Function, Literal, Property, Signature, Type};
use crate::value::{Callable, Known, Lazy, Member, Origin, Recipe, Scope, Shape, Value};
use crate::{Reason, Resolver, Unresolved};

impl Shape {
    fn missing(gap: Rc<Unresolved>) -> Self {
        Self { gaps: vec![gap], is_open: true, ..Self::default() }
    }

    pub(super) fn member(&self, name: &str) -> Option<&Member> {
        self.members.iter().find(|it| it.name == name)
    }

    /// No members or signatures, but the same parts missing.
    pub(super) fn emptied(&self) -> Self {
        Self { gaps: self.gaps.clone(), is_open: self.is_open, ..Self::default() }
    }

    /// Leaves one member of each name, in the place of the first. `combine` gets it with each later one.
    pub(super) fn merge_members(&mut self, mut combine: impl FnMut(&mut Member, Member)) {
        const SEARCHED: usize = 16;
        let members = &self.members;
        let is_first = |place: usize| members[..place].iter().all(|it| it.name != members[place].name);
        if members.len() <= SEARCHED && (1..members.len()).all(is_first) {
            return;
        }
        let mut places = FxHashMap::with_capacity_and_hasher(members.len(), Default::default());
        let mut merged: Vec<Member> = Vec::with_capacity(members.len());
        for member in std::mem::take(&mut self.members) {
            let place = *places.entry(member.name.clone()).or_insert(merged.len());
            match merged.get_mut(place) {
                Some(first) => combine(first, member),
                None => merged.push(member),
            }
        }
        self.members = merged;
    }
}

/// Adds to a list of types without nesting it, as a name can have thousands of declarations.
fn join(first: &mut Lazy, later: Lazy, as_union: bool) {
    match (&mut *first, as_union) {
        (Lazy::Union(parts), true) | (Lazy::Intersection(parts), false) => Rc::make_mut(parts).push(later),
        (_, true) => *first = Lazy::Union(Rc::new(vec![first.clone(), later])),
        (_, false) => *first = Lazy::Intersection(Rc::new(vec![first.clone(), later])),
    }
}

/// For two members of one name of which either may apply.
pub(super) fn join_as_union(first: &mut Member, later: Member) {
    first.optional &= later.optional;
    first.origin.imported &= later.origin.imported;
    join(&mut first.value, later.value, true);
}

impl Resolver<'_> {
    pub(crate) fn shape(&mut self, value: &Value) -> Rc<Shape> {
        let shape = self.step(|this| match value {
            Value::Object(object) => {
                let shape =
                    object.shape.get().cloned().unwrap_or_else(|| Rc::new(this.build(&object.recipe)));
                object.shape.get_or_init(|| shape).clone()
            }
            Value::Union(cases) => Rc::new(this.union_shape(cases)),
            Value::Generic(constraint) => {
                let constraint = this.force(constraint);
                let mut shape = Rc::unwrap_or_clone(this.shape(&constraint));
                shape.members.iter_mut().for_each(|it| it.origin.indirect = true);
                shape.is_open = true;
                Rc::new(shape)
            }
            Value::Unresolved(gap) => Rc::new(Shape::missing(gap.clone())),
            Value::Known(Known::Instance(class), _) => {
                let gap =
                    Unresolved { name: Some(class.to_string()), file: None, reason: Reason::Undeclared };
                Rc::new(Shape::missing(Rc::new(gap)))
            }
            _ => Rc::new(Shape { is_open: !value.is_nullish(), ..Shape::default() }),
        });
        // Whoever asks goes through the lists.
        let size = |it: &Shape| it.members.len() + it.calls.len() + it.constructs.len() + it.indexes.len();
        match shape {
            Some(shape) => {
                self.budget.spend(size(&shape) + shape.gaps.len());
                shape
            }
            None => Rc::new(Shape::missing(failure(Reason::TooComplex))),
        }
    }

    fn build(&mut self, recipe: &Recipe) -> Shape {
        let mut shape = Shape::default();
        match recipe {
            Recipe::Literal(signatures, scope) => {
                self.add_signatures(signatures, scope, &mut shape);
                shape.merge_members(replace);
            }
            Recipe::Interface(parts) => {
                for (interface, scope) in parts {
                    for base in &interface.bases {
                        let base = self.evaluate(base, scope);
                        self.add_all(base, &mut shape);
                    }
                }
                for (interface, scope) in parts {
                    self.add_signatures(&interface.signatures, scope, &mut shape);
                }
                shape.merge_members(replace);
            }
            Recipe::Intersection(parts) => {
                parts.iter().for_each(|part| self.add_all(part.clone(), &mut shape));
                shape.merge_members(|first, later| {
                    first.optional &= later.optional;
                    first.origin.imported &= later.origin.imported;
                    join(&mut first.value, later.value, false);
                });
            }
            Recipe::Optional(inner, optional) => {
                self.add_all(inner.clone(), &mut shape);
                shape.members.iter_mut().for_each(|it| it.optional = *optional);
            }
            Recipe::Mapped(mapped, scope, source) => {
                return self.mapped_shape(mapped, scope, source.as_ref());
            }
            Recipe::Pick { from, keys, omit } => return self.picked_shape(from, keys, *omit),
            Recipe::Record { keys, value } => return self.record_shape(keys, value),
            Recipe::PropOptions(options) => return self.props_shape(options),
            Recipe::Ready => {}
        }
        shape
    }

    fn add_all(&mut self, value: Value, shape: &mut Shape) {
        let other = self.shape(&value);
        // Most often nothing else holds the value, and its lists can move.
        drop(value);
        let other = Rc::unwrap_or_clone(other);
        shape.members.extend(other.members);
        shape.calls.extend(other.calls);
        shape.constructs.extend(other.constructs);
        shape.indexes.extend(other.indexes);
        shape.gaps.extend(other.gaps);
        shape.is_open |= other.is_open;
    }

    fn add_signatures(&mut self, signatures: &[Signature], scope: &Rc<Scope>, shape: &mut Shape) {
        shape.members.reserve(signatures.len());
        for signature in signatures {
            let callable =
                |function: &Arc<Function>| Callable { function: function.clone(), scope: scope.clone() };
            match signature {
                Signature::Property(it) if let Type::Literal(key) = &it.key => {
                    shape.members.push(member(key, it, scope))
                }
                Signature::Property(it) => match self.evaluate(&it.key, scope) {
                    Value::Literal(key, _) => shape.members.push(member(&key, it, scope)),
                    Value::Unresolved(gap) => shape.gaps.push(gap),
                    _ => {}
                },
                Signature::Call(function) => shape.calls.push(callable(function)),
                Signature::Construct(function) => shape.constructs.push(callable(function)),
                Signature::Index(key, value) => {
                    shape.indexes.push((self.evaluate(key, scope), Lazy::new(value, scope)))
                }
                Signature::Spread(other) => {
                    let other = self.evaluate(other, scope);
                    self.add_all(other, shape);
                }
            }
        }
    }

    fn union_shape(&mut self, cases: &[Value]) -> Shape {
        let mut shape = Shape::default();
        cases.iter().for_each(|case| self.add_all(case.clone(), &mut shape));
        let mut times_required = FxHashMap::<_, usize>::default();
        for member in shape.members.iter().filter(|it| !it.optional) {
            *times_required.entry(member.name.clone()).or_default() += 1;
        }
        shape.merge_members(join_as_union);
        for member in &mut shape.members {
            member.optional = times_required.get(&member.name) != Some(&cases.len());
        }
        shape
    }
}

fn member(key: &Literal, it: &Property, scope: &Rc<Scope>) -> Member {
    let imported = scope.module.is_some();
    let indirect = scope.indirect || !matches!(it.key, Type::Literal(_));
    let origin = Origin { at: (!imported).then_some(it.at), imported, indirect };
    Member { name: key.text().into(), optional: it.optional, value: Lazy::new(&it.value, scope), origin }
}

fn replace(first: &mut Member, later: Member) {
    *first = later;
}
