//! The conditions that a name such as `$$groupHover`, a selector or an at-rule stands for.

use rustc_hash::FxHashMap;

use crate::conditions::{Condition, Conditions, Dark, MAX_SELECTOR_BYTES, Step};
use crate::data::{PSEUDO_CLASSES, PSEUDO_ELEMENTS, Property};
use crate::escape::{camel_case, capitalised, kebab_case};
use crate::labels::{
    Breakpoint, CONTAINER_SIZES, FILTERS, Labels, POSITIONS, QUERIES, Relation, pixels, spelt_out,
};
use crate::nearest::nearest;
use crate::problem::{self, Problem};
use crate::query;
use crate::selector::{self, Selector};

/// Names that stand for a selector which has another name or none.
const SHORT_NAMES: &[(&str, &str)] = &[
    ("first", "&:first-child"),
    ("last", "&:last-child"),
    ("only", "&:only-child"),
    ("file", "&::file-selector-button"),
    ("children", "& > *"),
    ("descendants", "& *"),
];

/// The ARIA attributes that can be `true`.
#[rustfmt::skip]
const ARIA_STATES: &[&str] = &[
    "atomic", "busy", "checked", "current", "disabled", "expanded", "haspopup", "hidden", "invalid", "modal",
    "multiline", "multiselectable", "pressed", "readonly", "required", "selected",
];

/// Longer than any useful name. It bounds the recursion through `notNotNot…`.
const MAX_NAME: usize = 128;

/// Splits `colorRed$$md$$hover` into `colorRed` and `$$md$$hover`.
#[inline]
pub fn split(name: &str) -> (&str, &str) {
    // Most names have no variant, and one character is far quicker to look for than two.
    let start = if name.contains('$') { name.find("$$") } else { None };
    name.split_at(start.unwrap_or(name.len()))
}

/// The names in `$$md$$hover`.
pub fn names_in(suffix: &str) -> impl Iterator<Item = &str> {
    suffix.split("$$").skip(1)
}

/// What follows `word` in `name`, as a name of its own: `hover` in `groupHover`.
fn after_word(name: &str, word: &str) -> Option<String> {
    let mut rest = name.strip_prefix(word)?.chars();
    let first = rest.next().filter(|first| first.is_ascii_uppercase() || first.is_ascii_digit())?;
    Some(format!("{}{}", first.to_ascii_lowercase(), rest.as_str()))
}

/// The variants of a project.
#[derive(Debug, Clone)]
pub struct VariantTable {
    labels: Labels,
    /// `None` follows the system's colour scheme.
    pub dark_selector: Option<String>,
    /// Those of the `variants` option.
    pub own: FxHashMap<String, Conditions>,
}

impl VariantTable {
    pub fn new(prefix: &str, breakpoints: Vec<Breakpoint>, dark_selector: Option<String>) -> Self {
        Self { labels: Labels::new(prefix, breakpoints), dark_selector, own: FxHashMap::default() }
    }

    pub fn breakpoint(&self, name: &str) -> Option<&Breakpoint> {
        self.labels.breakpoints.iter().find(|point| point.name == name)
    }

    /// For `$$md$$hover`.
    pub fn suffix(&self, suffix: &str) -> Result<Conditions, Problem> {
        let mut all = Conditions::default();
        let (mut min, mut max) = (None, None);
        for name in names_in(suffix) {
            let conditions = (name.len() <= MAX_NAME).then(|| self.named(name)).flatten();
            let conditions = conditions.ok_or_else(|| self.unknown(name))?;
            if conditions.element.is_some() && all.element.is_some() && conditions.element != all.element {
                return Err(problem::variant_conflict(name, "pseudo-element"));
            }
            for (bound, point) in
                [(&mut min, self.breakpoint(name)), (&mut max, self.breakpoint_after(name, "max"))]
            {
                if let Some(point) = point
                    && bound.replace(point).is_some_and(|earlier| earlier.name != point.name)
                {
                    return Err(problem::variant_conflict(name, "breakpoint"));
                }
            }
            all.nest(&conditions)?;
        }
        match min.zip(max) {
            Some((min, max)) if pixels(&min.width) >= pixels(&max.width) => {
                Err(problem::no_width(&min.name, &max.name))
            }
            _ => Ok(all),
        }
    }

    /// For a selector or an at-rule.
    pub fn written(&self, css: &str) -> Result<Conditions, Problem> {
        if css.len() > MAX_SELECTOR_BYTES {
            return Err(problem::selector_too_long(MAX_SELECTOR_BYTES));
        }
        let mut all = Conditions::default();
        if css.trim_start().starts_with('@') {
            for at_rule in query::parse(css).map_err(|fault| problem::bad_query(css, fault))? {
                let is_dark =
                    self.dark_selector.is_none() && at_rule == "@media (prefers-color-scheme: dark)";
                all.nest(&if is_dark { self.dark() } else { self.query(at_rule) })?;
            }
            return Ok(all);
        }
        match selector::parse(css).map_err(|fault| problem::bad_selector(css, fault))? {
            Selector::Same { filters, element } => {
                all.element = element.map(|css| self.labels.element(css));
                filters.into_iter().try_for_each(|css| all.nest(&self.filter(css)))?;
            }
            Selector::Other(selectors) => {
                let whole = selectors
                    .iter()
                    .map(|it| [&it.subject, it.element.as_deref().unwrap_or_default()].concat());
                let label = spelt_out(&whole.collect::<Vec<_>>().join(","));
                all.steps.push(Step { label, selectors, filters: Vec::new() });
            }
        }
        Ok(all)
    }

    fn filter(&self, css: String) -> Conditions {
        Conditions { filters: vec![self.labels.filter(css)], ..Conditions::default() }
    }

    fn query(&self, css: String) -> Conditions {
        only_query(self.labels.query(css))
    }

    fn dark(&self) -> Conditions {
        let dark = self.dark_selector.as_ref().map_or(Dark::Media, |selector| {
            // `:where` adds no specificity, so a selector and the media query give the same cascade.
            let (open, close) = if selector.contains(',') { (":is(", ")") } else { ("", "") };
            Dark::Filter(format!(":where({selector}, {open}{selector}{close} *)"))
        });
        Conditions { dark: Some(dark), ..Conditions::default() }
    }

    /// The `md` of `maxMd`, unless the options give the whole name a meaning.
    fn breakpoint_after(&self, name: &str, word: &str) -> Option<&Breakpoint> {
        let rest = name
            .strip_prefix(word)
            .filter(|_| !self.own.contains_key(name) && self.breakpoint(name).is_none())?;
        self.labels.breakpoints.iter().find(|point| capitalised(&point.name) == rest)
    }

    fn named(&self, name: &str) -> Option<Conditions> {
        if let Some(own) = self.own.get(name) {
            return Some(own.clone());
        }
        if let Some(point) = self.breakpoint(name).or_else(|| self.breakpoint_after(name, "min")) {
            return Some(only_query(self.labels.breakpoint(point)));
        }
        if name == "dark" {
            return Some(self.dark());
        }
        if let Some(row) = PSEUDO_ELEMENTS.iter().find(|row| row.0 == name) {
            return Some(Conditions {
                element: Some(self.labels.element(["::", row.1].concat())),
                ..Conditions::default()
            });
        }
        if let Some(row) = SHORT_NAMES.iter().find(|row| row.0 == name) {
            return self.written(row.1).ok();
        }
        (named_filter(name).map(|css| self.filter(css)))
            .or_else(|| self.named_query(name).map(|css| self.query(css)))
            .or_else(|| {
                let mut relations = self.labels.relations.iter();
                relations.find_map(|it| self.related(it, self.named(&after_word(name, it.name)?)?))
            })
    }

    fn named_query(&self, name: &str) -> Option<String> {
        let size = |word| CONTAINER_SIZES.iter().find(|row| after_word(name, word).as_deref() == Some(row.0));
        (QUERIES.iter().find(|row| camel_case(row.0) == name).map(|row| row.1.to_owned()))
            .or_else(|| Some(format!("@media (width < {})", self.breakpoint_after(name, "max")?.width)))
            .or_else(|| Some(format!("@container (min-width: {})", size("container")?.1)))
            .or_else(|| Some(format!("@container (width < {})", size("containerMax")?.1)))
            .or_else(|| {
                Some(format!("@supports ({}: initial)", Property::find(&after_word(name, "supports")?)?.name))
            })
    }

    /// `None` where the relation has no meaning, as for a pseudo-element.
    fn related(&self, relation: &Relation, of: Conditions) -> Option<Conditions> {
        if of.element.is_some() || !of.steps.is_empty() {
            return None;
        }
        let css = of.filter_css();
        let wrapped = |css: &str| self.filter([&relation.open, css, relation.close].concat());
        match (relation.name, &of.queries[..], &of.dark) {
            ("not", [], Some(Dark::Filter(dark))) if css.is_empty() => Some(wrapped(dark)),
            ("not", [], Some(Dark::Media)) if css.is_empty() => {
                Some(self.query("@media not (prefers-color-scheme: dark)".to_owned()))
            }
            ("not", [only], None) if css.is_empty() => Some(self.query(query::negated(&only.css)?)),
            // The opposite of a query and a selector together would take two rules.
            ("not", [_, ..], _) | ("not", _, Some(_)) => None,
            ("has", ..) if css.contains(":has(") => None,
            _ if css.is_empty() => None,
            _ => Some(Conditions { filters: wrapped(&css).filters, ..of }),
        }
    }

    /// Every name, apart from those with a relation or with a free part, as `dataOpen` has.
    pub fn plain_names(&self) -> Vec<String> {
        let prefixed = |word: &str, name: &str| [word, &capitalised(name)].concat();
        let tables = [PSEUDO_CLASSES, PSEUDO_ELEMENTS, SHORT_NAMES, FILTERS, QUERIES];
        let points = self.labels.breakpoints.iter().map(|point| point.name.as_str());
        let sizes = CONTAINER_SIZES.iter().map(|row| row.0);
        (tables.into_iter().flatten().map(|row| camel_case(row.0)))
            .chain(["dark".to_owned()])
            .chain(self.own.keys().cloned())
            .chain(points.flat_map(|name| [name.to_owned(), prefixed("max", name)]))
            .chain(sizes.flat_map(|name| [prefixed("container", name), prefixed("containerMax", name)]))
            .chain(ARIA_STATES.iter().map(|name| prefixed("aria", name)))
            .collect()
    }

    /// The plain names, and each with the relations whose word `wants` accepts.
    pub fn names(&self, wants: impl Fn(&str) -> bool) -> Vec<String> {
        let plain = self.plain_names();
        let relations = self.labels.relations.iter().filter(|relation| wants(relation.name));
        let related =
            relations.flat_map(|it| plain.iter().map(|name| [it.name, &capitalised(name)].concat()));
        let related: Vec<_> = related.filter(|name| self.named(name).is_some()).collect();
        [plain, related].concat()
    }

    #[cold]
    fn unknown(&self, name: &str) -> Problem {
        let starts_alike = |word: &str| word.get(..1) == name.get(..1);
        problem::unknown_variant(name, nearest(name, self.names(starts_alike)))
    }
}

fn only_query(query: Condition) -> Conditions {
    Conditions { queries: vec![query], ..Conditions::default() }
}

fn named_filter(name: &str) -> Option<String> {
    let position = |(word, open): &(&str, &str)| {
        let number =
            name.strip_prefix(&camel_case(word))?.parse::<u16>().ok().filter(|number| *number > 0)?;
        Some(format!("{open}{number})"))
    };
    let is_plain = |rest: &String| rest.bytes().all(|byte| byte.is_ascii_alphanumeric());
    (PSEUDO_CLASSES.iter().rfind(|row| row.0 == name).map(|row| [":", row.1].concat()))
        .or_else(|| FILTERS.iter().find(|row| row.0 == name).map(|row| row.1.to_owned()))
        .or_else(|| POSITIONS.iter().find_map(position))
        .or_else(|| {
            Some(format!(
                "[aria-{}=true]",
                after_word(name, "aria").filter(|it| ARIA_STATES.contains(&&**it))?
            ))
        })
        .or_else(|| Some(format!("[data-{}]", kebab_case(&after_word(name, "data").filter(is_plain)?))))
}
