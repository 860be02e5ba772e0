//! Whether one type fits another, as far as a conditional type needs it. `None` means that it is not
//! known, and is the answer wherever TypeScript's rules go further than these.

use std::rc::Rc;

use crate::model::{Keyword, Literal};
use crate::value::{Callable, Item, Known, Lazy, Shape, Value};
use crate::{CONSTRUCTORS, Resolver};

/// What the `infer` names have met, by their places.
pub type Inferred = Vec<(usize, Value)>;

/// A no decides, whatever else is not known.
fn all(answers: impl IntoIterator<Item = Option<bool>>) -> Option<bool> {
    let mut result = Some(true);
    for answer in answers {
        match answer {
            Some(false) => return answer,
            None => result = None,
            Some(true) => {}
        }
    }
    result
}

fn any(answers: impl IntoIterator<Item = Option<bool>>) -> Option<bool> {
    all(answers.into_iter().map(|it| it.map(|it| !it))).map(|it| !it)
}

impl Resolver<'_> {
    pub(super) fn is_assignable(&mut self, source: &Value, target: &Value) -> Option<bool> {
        self.assign(source, target, &mut Vec::new())
    }

    pub(super) fn assign(&mut self, source: &Value, target: &Value, inferred: &mut Inferred) -> Option<bool> {
        self.step(|this| this.compare(source, target, inferred))?
    }

    fn assign_lazy(&mut self, source: &Lazy, target: &Lazy, inferred: &mut Inferred) -> Option<bool> {
        let (source, target) = (self.force(source), self.force(target));
        self.assign(&source, &target, inferred)
    }

    fn compare(&mut self, source: &Value, target: &Value, inferred: &mut Inferred) -> Option<bool> {
        use Keyword::{Any, Boolean, Never, Unknown};
        match (source, target) {
            (_, Value::Infer(place)) => {
                inferred.push((*place, source.clone()));
                Some(true)
            }
            (_, Value::Keyword(Any | Unknown)) | (Value::Keyword(Never), _) => Some(true),
            (Value::Keyword(Any), _) => Some(!matches!(target, Value::Keyword(Never))),
            (Value::Union(cases), _) => all(cases.iter().map(|it| self.assign(it, target, inferred))),
            (Value::Keyword(Boolean), Value::Union(_)) => {
                all(source.split_cases().iter().map(|it| self.assign(it, target, inferred)))
            }
            (_, Value::Union(cases)) => any(cases.iter().map(|it| self.assign(source, it, inferred))),
            (doubt @ (Value::Generic(_) | Value::Unresolved(_)), _)
            | (_, doubt @ (Value::Generic(_) | Value::Unresolved(_))) => {
                self.doubt = Some(doubt.clone());
                None
            }
            (Value::Infer(_), _) => None,
            (Value::Unexpanded(inner), _) => self.assign(inner, target, inferred),
            (_, Value::Unexpanded(inner)) => self.assign(source, inner, inferred),
            (Value::Keyword(Unknown), _) | (_, Value::Keyword(Never)) => Some(false),
            (Value::Literal(source, _), Value::Literal(target, _)) => Some(source == target),
            (Value::Literal(Literal::String(text), imported), Value::Pattern(parts)) => {
                fits_pattern(text, *imported, parts, inferred)
            }
            (Value::Pattern(_), Value::Pattern(_)) => None,
            (_, Value::Literal(..) | Value::Pattern(_)) => Some(false),
            (_, Value::Keyword(Keyword::Object)) => Some(source.primitive().is_none()),
            (_, Value::Keyword(keyword)) => Some(source.primitive() == Some(*keyword)),
            _ if source.is_nullish() => Some(false),
            (_, Value::Known(known, arguments)) => self.fits_known(source, *known, arguments, inferred),
            (Value::Array(source), Value::Array(target)) => self.assign_lazy(source, target, inferred),
            (Value::Tuple(items), Value::Array(target)) => {
                all(items.iter().map(|it| self.assign_lazy(&it.value, target, inferred)))
            }
            (Value::Tuple(source), Value::Tuple(target)) => self.fits_tuple(source, target, inferred),
            (Value::Array(_), Value::Tuple(target)) => target.iter().any(is_required).then_some(false),
            (_, Value::Array(_) | Value::Tuple(_)) => {
                (self.constructor(source) != Some("Array")).then_some(false)
            }
            (_, Value::Object(_)) => {
                let target = self.shape(target);
                self.fits_shape(source, &target, inferred)
            }
        }
    }

    fn fits_known(
        &mut self,
        source: &Value,
        known: Known,
        arguments: &[Lazy],
        inferred: &mut Inferred,
    ) -> Option<bool> {
        match (source, known) {
            (_, Known::Instance("Function")) => self.constructor(source).map(|it| it == "Function"),
            (_, Known::Instance("Object")) => Some(true),
            (Value::Known(other, given), _) if *other == known => all(given
                .iter()
                .zip(arguments)
                .map(|(given, wanted)| self.assign_lazy(given, wanted, inferred))),
            (Value::Known(Known::Constructor(_), _), Known::Constructor(_)) => Some(false),
            // The browser's classes extend each other, and JavaScript's do not.
            (Value::Known(Known::Instance(given), _), Known::Instance(wanted)) => {
                (CONSTRUCTORS.contains(given) || CONSTRUCTORS.contains(&wanted)).then_some(false)
            }
            (Value::Known(..), _) | (_, Known::PropType) => None,
            // An interface that extends the class has an open shape.
            (Value::Object(_), _) => (!self.shape(source).is_open).then_some(false),
            _ => Some(false),
        }
    }

    fn fits_tuple(&mut self, source: &[Item], target: &[Item], inferred: &mut Inferred) -> Option<bool> {
        let (fixed, rest) = match target {
            [fixed @ .., last] if last.is_rest => (fixed, Some(last)),
            _ => (target, None),
        };
        if fixed.iter().chain(source.iter().take(fixed.len())).any(|it| it.is_rest) {
            return None;
        }
        let after = source.get(fixed.len()..).unwrap_or_default();
        if fixed.iter().skip(source.len()).any(is_required) || (rest.is_none() && !after.is_empty()) {
            return Some(false);
        }
        self.budget.spend(source.len());
        let head = all(source.iter().zip(fixed).map(|(a, b)| self.assign_lazy(&a.value, &b.value, inferred)));
        let tail = match rest.map(|it| self.force(&it.value)) {
            Some(infer @ Value::Infer(_)) => self.assign(&Value::Tuple(after.into()), &infer, inferred),
            Some(each) => {
                let each = Lazy::Ready(each);
                all(after.iter().map(|it| self.assign_lazy(&it.value, &each, inferred)))
            }
            None => Some(true),
        };
        all([head, tail])
    }

    fn fits_shape(&mut self, source: &Value, target: &Shape, inferred: &mut Inferred) -> Option<bool> {
        let is_callable = !target.calls.is_empty() || !target.constructs.is_empty();
        if !matches!(source, Value::Object(_)) {
            // The members of strings, arrays and classes are not known here.
            return match (self.constructor(source) == Some("Function"), is_callable) {
                (false, true) => Some(false),
                _ if !target.indexes.is_empty() => source.primitive().map(|_| false),
                (_, false) if target.members.is_empty() && !target.is_open => Some(true),
                _ => None,
            };
        }
        let source = self.shape(source);
        let absent = (!source.is_open).then_some(false);
        self.budget.spend(source.members.len() * target.members.len() / 16);
        let members = all(target.members.iter().map(|wanted| match source.member(&wanted.name) {
            _ if self.budget.is_used_up() => None,
            Some(given) if given.optional && !wanted.optional => Some(false),
            Some(given) => self.assign_lazy(&given.value, &wanted.read(), inferred),
            None if wanted.optional => Some(true),
            None => absent,
        }));
        if members == Some(false) {
            return members;
        }
        let mut answers = vec![members, (!target.is_open).then_some(true)];
        for (given, wanted) in [(&source.calls, &target.calls), (&source.constructs, &target.constructs)] {
            answers.extend(wanted.iter().map(|wanted| match given.last() {
                Some(given) => self.fits_function(given, wanted, inferred),
                None => absent,
            }));
        }
        for (_, wanted) in &target.indexes {
            // Only `Record<string, any>` takes an interface; other index signatures need a type literal.
            answers.push(matches!(self.force(wanted), Value::Keyword(Keyword::Any)).then_some(true));
        }
        all(answers)
    }

    fn fits_function(
        &mut self,
        given: &Callable,
        wanted: &Callable,
        inferred: &mut Inferred,
    ) -> Option<bool> {
        let no_items = || Rc::<[Item]>::from([]);
        let items = |it| if let Value::Tuple(items) = it { items } else { no_items() };
        let (taken, passed) = (items(self.parameters(given)), items(self.parameters(wanted)));
        let mut answers = Vec::new();
        for (place, passed) in passed.iter().enumerate() {
            let remaining = taken.get(place..).unwrap_or_default();
            answers.push(match (self.force(&passed.value), remaining.first()) {
                (infer @ Value::Infer(_), _) if passed.is_rest => {
                    self.assign(&Value::Tuple(remaining.into()), &infer, inferred)
                }
                (Value::Keyword(Keyword::Any | Keyword::Never), _) | (_, None) => Some(true),
                (passed, Some(taken)) => match (self.force(&taken.value), &passed) {
                    (taken, Value::Infer(_)) => self.assign(&taken, &passed, inferred),
                    // A parameter is checked the other way round.
                    (taken, _) => self.is_assignable(&passed, &taken),
                },
            });
        }
        let needs_more =
            taken.iter().skip(passed.len()).any(is_required) && !passed.iter().any(|it| it.is_rest);
        answers.push(Some(!needs_more));
        let (given, wanted) = (self.result(given), self.result(wanted));
        // Any result will do for `void`.
        if !matches!(wanted, Value::Keyword(Keyword::Undefined)) {
            answers.push(self.assign(&given, &wanted, inferred));
        }
        all(answers)
    }
}

fn is_required(item: &Item) -> bool {
    !item.optional && !item.is_rest
}

/// Texts and holes alternate in `parts`. As in TypeScript, a hole ends at the first place where the next
/// text stands, or after one character if that text is empty.
fn fits_pattern(text: &str, imported: bool, parts: &[Value], inferred: &mut Inferred) -> Option<bool> {
    let mut texts = vec![String::new()];
    let mut holes = Vec::new();
    for part in parts {
        match part {
            Value::Literal(literal, _) => texts.last_mut()?.push_str(literal.text()),
            _ => {
                holes.push(part);
                texts.push(String::new());
            }
        }
    }
    let [first, between @ .., last] = texts.as_slice() else { return None };
    let Some(mut rest) = text.strip_prefix(first.as_str()).and_then(|it| it.strip_suffix(last.as_str()))
    else {
        return Some(false);
    };
    let mut answers = Vec::new();
    for (place, hole) in holes.into_iter().enumerate() {
        let split = match between.get(place) {
            None => Some((rest, "")),
            Some(next) if next.is_empty() => rest.chars().next().map(|it| rest.split_at(it.len_utf8())),
            Some(next) => rest.split_once(next.as_str()),
        };
        let Some((filling, after)) = split else { return Some(false) };
        rest = after;
        answers.push(match hole {
            Value::Infer(place) => {
                inferred.push((*place, Value::string(filling, imported)));
                Some(true)
            }
            Value::Keyword(Keyword::String | Keyword::Any) => Some(true),
            Value::Keyword(Keyword::Number) => Some(filling.parse::<f64>().is_ok_and(f64::is_finite)),
            _ => None,
        });
    }
    all(answers)
}
