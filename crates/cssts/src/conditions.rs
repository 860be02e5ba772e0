//! When a rule applies, and to what: all that its suffixes and the blocks around it add up to.
//!
//! ```text
//! $$md { '& > li' { colorRed$$hover } }
//! class     md:[$~^3e~li]:hover:color_red
//! rule      @media (min-width: 768px) { .class > li:hover { color: red } }
//! ```

use std::cmp::Ordering;
use std::sync::Arc;

use crate::problem::{self, Problem};
use crate::query::is_one_condition;
use crate::selector::{Complex, SELF};

/// A list in a list multiplies, so what nested blocks give needs a cap.
pub const MAX_SELECTOR_BYTES: usize = 4096;

/// Of two rules that both apply, the one with the higher rank stands later in the sheet.
pub type Rank = [i32; 3];

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Condition {
    pub rank: Rank,
    /// Its part of a class. No other condition has the same.
    pub label: String,
    pub css: String,
}

/// A move from the element to others, such as its children.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Step {
    pub label: String,
    pub selectors: Vec<Complex>,
    /// What those others must match.
    pub filters: Vec<Condition>,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Dark {
    Media,
    /// What the element must match.
    Filter(String),
}

/// The fields stand in the order of their weight, and each list of conditions descends. So the derived `Ord` sorts rules.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Conditions {
    pub queries: Vec<Condition>,
    pub dark: Option<Dark>,
    pub steps: Vec<Step>,
    pub element: Option<Condition>,
    /// What the element that has the class must match.
    pub filters: Vec<Condition>,
}

fn unite(all: &mut Vec<Condition>, more: &[Condition]) {
    all.extend_from_slice(more);
    all.sort_unstable_by(|a, b| b.cmp(a));
    all.dedup();
}

fn css_of(filters: &[Condition]) -> String {
    filters.iter().rev().map(|filter| filter.css.as_str()).collect()
}

impl Conditions {
    /// Adds those of a block that is inside.
    pub fn nest(&mut self, inner: &Self) -> Result<(), Problem> {
        unite(&mut self.queries, &inner.queries);
        self.dark = self.dark.take().or_else(|| inner.dark.clone());
        unite(self.steps.last_mut().map_or(&mut self.filters, |step| &mut step.filters), &inner.filters);
        self.steps.extend_from_slice(&inner.steps);
        match (&self.element, &inner.element) {
            (Some(outer), Some(inner)) if outer != inner => return Err(problem::second_element(&inner.css)),
            (None, element) => self.element.clone_from(element),
            _ => {}
        }
        Ok(())
    }

    /// `:hover[data-open]`
    pub fn filter_css(&self) -> String {
        css_of(&self.filters)
    }

    fn label(&self) -> String {
        fn labels(conditions: &[Condition]) -> impl Iterator<Item = &str> {
            conditions.iter().rev().map(|condition| condition.label.as_str())
        }
        labels(&self.queries)
            .chain(self.dark.as_ref().map(|_| "dark"))
            .chain(labels(&self.filters))
            .chain(
                self.steps
                    .iter()
                    .flat_map(|step| [step.label.as_str()].into_iter().chain(labels(&step.filters))),
            )
            .chain(labels(self.element.as_slice()))
            .flat_map(|label| [label, ":"])
            .collect()
    }

    fn at_rules(&self) -> Vec<String> {
        let dark = (self.dark == Some(Dark::Media)).then_some("@media (prefers-color-scheme: dark)");
        let (mut joined, mut apart) = (Vec::new(), Vec::new());
        for at_rule in self.queries.iter().rev().map(|query| query.css.as_str()).chain(dark) {
            match at_rule.strip_prefix("@media ").filter(|query| is_one_condition(query)) {
                Some(query) => joined.push(query),
                None => apart.push(at_rule.to_owned()),
            }
        }
        let media = (!joined.is_empty()).then(|| format!("@media {}", joined.join(" and ")));
        media.into_iter().chain(apart).collect()
    }

    fn selector(&self) -> Result<String, Problem> {
        let dark = if let Some(Dark::Filter(filter)) = &self.dark { filter } else { "" };
        let subject = [SELF, dark, &self.filter_css()].concat();
        let mut list = vec![Complex { subject, element: self.element.as_ref().map(|it| it.css.clone()) }];
        for (index, step) in self.steps.iter().enumerate() {
            let (mut next, mut size) = (Vec::new(), 0);
            for (outer, inner) in
                list.iter().flat_map(|outer| step.selectors.iter().map(move |it| (outer, it)))
            {
                let element = match (&outer.element, &inner.element) {
                    (Some(first), Some(second)) if first != second => {
                        return Err(problem::second_element(second));
                    }
                    (first, second) => first.clone().or(second.clone()),
                };
                // As in nested CSS, `.a &` around `b > c` means `.a :is(b > c)`.
                let is_plain = index == 0 || inner.subject.rfind(SELF) == Some(0);
                let own = if is_plain { outer.subject.clone() } else { format!(":is({})", outer.subject) };
                let subject = inner.subject.replace(SELF, &own) + &css_of(&step.filters);
                size += subject.len();
                if size > MAX_SELECTOR_BYTES {
                    return Err(problem::selector_too_long(MAX_SELECTOR_BYTES));
                }
                next.push(Complex { subject, element });
            }
            list = next;
        }
        let whole = |it: Complex| it.subject + it.element.as_deref().unwrap_or_default();
        Ok(list.into_iter().map(whole).collect::<Vec<_>>().join(", "))
    }
}

/// A set of conditions, ready to be printed. Cloning is cheap, and free for the empty set.
#[derive(Debug, Clone, Default)]
pub struct Variants(Option<Arc<Printed>>);

#[derive(Debug)]
struct Printed {
    conditions: Conditions,
    label: String,
    selector: String,
    at_rules: Vec<String>,
}

impl Variants {
    pub(crate) fn new(conditions: Conditions) -> Result<Self, Problem> {
        let label = conditions.label();
        if label.len() > MAX_SELECTOR_BYTES {
            return Err(problem::selector_too_long(MAX_SELECTOR_BYTES));
        }
        if label.is_empty() {
            return Ok(Self(None));
        }
        let (selector, at_rules) = (conditions.selector()?, conditions.at_rules());
        Ok(Self(Some(Arc::new(Printed { conditions, label, selector, at_rules }))))
    }

    /// The variants of `inner` in a block that has these.
    pub fn around(&self, inner: &Self) -> Result<Self, Problem> {
        let (Some(first), Some(second)) = (&self.0, &inner.0) else {
            return Ok(if self.is_empty() { inner } else { self }.clone());
        };
        let mut conditions = first.conditions.clone();
        conditions.nest(&second.conditions)?;
        Self::new(conditions)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// The start of a class: `md:dark:hover:`.
    pub(crate) fn label(&self) -> &str {
        self.0.as_ref().map_or("", |it| &it.label)
    }

    /// From the outermost.
    pub(crate) fn at_rules(&self) -> &[String] {
        self.0.as_ref().map_or(&[], |it| &it.at_rules)
    }

    /// Appends the selector, with `push_class` writing the class wherever it stands.
    pub(crate) fn push_selector(&self, out: &mut String, push_class: impl Fn(&mut String)) {
        let Some(printed) = &self.0 else { return push_class(out) };
        for (index, piece) in printed.selector.split('\0').enumerate() {
            if index > 0 {
                push_class(out);
            }
            out.push_str(piece);
        }
    }
}

impl Ord for Variants {
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            _ if self == other => Ordering::Equal,
            (Some(a), Some(b)) => a.conditions.cmp(&b.conditions),
            (a, b) => a.is_some().cmp(&b.is_some()),
        }
    }
}

impl PartialOrd for Variants {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Variants {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Some(a), Some(b)) => Arc::ptr_eq(a, b) || a.label == b.label,
            (a, b) => a.is_none() && b.is_none(),
        }
    }
}

impl Eq for Variants {}
