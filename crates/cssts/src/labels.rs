//! Gives a piece of CSS its label in a class, and its rank in the sheet.
//!
//! Both follow from the CSS alone, so `$$notHover` and `'&:not(:hover)'` have one class: `not-hover:…`.

use crate::conditions::{Condition, Rank};
use crate::data::{PSEUDO_CLASSES, PSEUDO_ELEMENTS};
use crate::escape::{push_label_part, push_selector};
use crate::number::Number;
use crate::query::negated;

/// The ranks of what an element must match, from the weakest.
enum FilterTier {
    Other,
    Not,
    Group,
    Peer,
    PseudoClass,
    Has,
    Attribute,
}

/// The ranks of at-rules, from the weakest.
enum QueryTier {
    Supports,
    MaxWidth,
    MinWidth,
    MaxContainer,
    MinContainer,
    Other,
    Named,
}

pub const FILTERS: &[(&str, &str)] = &[
    ("odd", ":nth-child(odd)"),
    ("even", ":nth-child(even)"),
    ("inert", ":is([inert], [inert] *)"),
    // A minifier may turn `:dir()` into a list of languages, which the attribute does not depend on.
    ("ltr", ":where(:dir(ltr), [dir=ltr], [dir=ltr] *)"),
    ("rtl", ":where(:dir(rtl), [dir=rtl], [dir=rtl] *)"),
];

/// The label before a number, and the pseudo-class that takes the number.
pub const POSITIONS: &[(&str, &str)] = &[
    ("nth", ":nth-child("),
    ("nth-last", ":nth-last-child("),
    ("nth-of-type", ":nth-of-type("),
    ("nth-last-of-type", ":nth-last-of-type("),
];

/// A later one wins. What the user has asked for comes after what the device is like.
pub const QUERIES: &[(&str, &str)] = &[
    ("portrait", "@media (orientation: portrait)"),
    ("landscape", "@media (orientation: landscape)"),
    ("any-pointer-none", "@media (any-pointer: none)"),
    ("any-pointer-coarse", "@media (any-pointer: coarse)"),
    ("any-pointer-fine", "@media (any-pointer: fine)"),
    ("pointer-none", "@media (pointer: none)"),
    ("pointer-coarse", "@media (pointer: coarse)"),
    ("pointer-fine", "@media (pointer: fine)"),
    ("noscript", "@media (scripting: none)"),
    ("motion-safe", "@media (prefers-reduced-motion: no-preference)"),
    ("motion-reduce", "@media (prefers-reduced-motion: reduce)"),
    ("contrast-more", "@media (prefers-contrast: more)"),
    ("contrast-less", "@media (prefers-contrast: less)"),
    ("inverted-colors", "@media (inverted-colors: inverted)"),
    ("forced-colors", "@media (forced-colors: active)"),
    ("print", "@media print"),
    ("starting", "@starting-style"),
];

pub const CONTAINER_SIZES: &[(&str, &str)] = &[
    ("3xs", "16rem"),
    ("2xs", "18rem"),
    ("xs", "20rem"),
    ("sm", "24rem"),
    ("md", "28rem"),
    ("lg", "32rem"),
    ("xl", "36rem"),
    ("2xl", "42rem"),
    ("3xl", "48rem"),
    ("4xl", "56rem"),
    ("5xl", "64rem"),
    ("6xl", "72rem"),
    ("7xl", "80rem"),
];

#[derive(Debug, Clone)]
pub struct Breakpoint {
    pub name: String,
    pub width: String,
}

/// A way to ask about another element: the CSS before and after what that one must match.
#[derive(Debug, Clone)]
pub struct Relation {
    pub name: &'static str,
    pub open: String,
    pub close: &'static str,
    tier: i32,
}

#[derive(Debug, Clone)]
pub struct Labels {
    pub breakpoints: Vec<Breakpoint>,
    pub relations: [Relation; 5],
}

pub fn pixels(length: &str) -> Option<f64> {
    let number = Number::from_css(length)?;
    match number.unit {
        "px" => Some(number.value()),
        "em" | "rem" => Some(number.value() * 16.0),
        _ => None,
    }
}

/// A narrower range wins: a higher minimum, or a lower maximum.
fn width_rank(tier: QueryTier, width: &str) -> Rank {
    let sign = if matches!(tier, QueryTier::MaxWidth | QueryTier::MaxContainer) { -1.0 } else { 1.0 };
    [tier as i32, (pixels(width).unwrap_or(0.0) * 100.0 * sign) as i32, 0]
}

fn between<'a>(text: &'a str, open: &str, close: &str) -> Option<&'a str> {
    text.strip_prefix(open)?.strip_suffix(close)
}

/// The label of CSS that has no name: `[$~^3e~li]` for `& > li`.
pub fn spelt_out(css: &str) -> String {
    let mut label = String::from("[");
    push_label_part(&mut label, css);
    label + "]"
}

impl Labels {
    pub fn new(prefix: &str, breakpoints: Vec<Breakpoint>) -> Self {
        let marked = |marker: &str| {
            let mut open = String::from(":is(:where(");
            push_selector(&mut open, &[prefix, marker].concat());
            open + ")"
        };
        let relation =
            |name, open, close, tier: FilterTier| Relation { name, open, close, tier: tier as i32 };
        let relations = [
            relation("group", marked("group"), " *)", FilterTier::Group),
            relation("peer", marked("peer"), " ~ *)", FilterTier::Peer),
            relation("in", ":where(".to_owned(), " *)", FilterTier::Other),
            relation("has", ":has(".to_owned(), ")", FilterTier::Has),
            relation("not", ":not(".to_owned(), ")", FilterTier::Not),
        ];
        Self { breakpoints, relations }
    }

    /// A breakpoint may have taken the name, as `portrait`.
    fn condition(&self, css: String, (rank, name): (Rank, Option<String>), unnamed: &str) -> Condition {
        let name = name.filter(|name| self.breakpoints.iter().all(|point| point.name != *name));
        Condition { rank, label: name.unwrap_or_else(|| spelt_out(&[unnamed, &css].concat())), css }
    }

    /// For what an element must match, such as `:hover`.
    pub fn filter(&self, css: String) -> Condition {
        let known = self.filter_name(&css);
        self.condition(css, known, "\0")
    }

    fn filter_name(&self, css: &str) -> (Rank, Option<String>) {
        if let Some(at) = PSEUDO_CLASSES.iter().rposition(|row| css.strip_prefix(':') == Some(row.1)) {
            return ([FilterTier::PseudoClass as i32, at as i32, 0], Some(css[1..].to_owned()));
        }
        if let Some(attribute) = between(css, "[", "]") {
            let is_plain =
                |name: &&str| name.bytes().all(|it| matches!(it, b'a'..=b'z' | b'0'..=b'9' | b'-'));
            let aria = attribute.strip_suffix("=true").filter(|name| name.starts_with("aria-"));
            let name = aria.or(attribute.starts_with("data-").then_some(attribute)).filter(is_plain);
            // As among the pseudo-classes, disabled wins.
            let rank = [FilterTier::Attribute as i32, attribute.contains("disabled").into(), 0];
            return (rank, Some(name.map_or_else(|| spelt_out(attribute), str::to_owned)));
        }
        if let Some(at) = FILTERS.iter().position(|row| row.1 == css) {
            return ([FilterTier::Other as i32, at as i32, 0], Some(FILTERS[at].0.to_owned()));
        }
        let other = [FilterTier::Other as i32, FILTERS.len() as i32, 0];
        for (name, open) in POSITIONS {
            if let Some(position) = between(css, open, ")").filter(|it| it.parse::<u32>().is_ok()) {
                return (other, Some(format!("{name}-{position}")));
            }
        }
        for relation in &self.relations {
            if let Some(inner) = between(css, &relation.open, relation.close) {
                let (rank, name) = self.filter_name(inner);
                return (
                    [relation.tier, rank[0], rank[1]],
                    name.map(|name| format!("{}-{name}", relation.name)),
                );
            }
        }
        (other, None)
    }

    /// For a pseudo-element, such as `::before`.
    pub fn element(&self, css: String) -> Condition {
        let at = PSEUDO_ELEMENTS.iter().position(|row| css.strip_prefix("::") == Some(row.1));
        let rank = [at.unwrap_or(PSEUDO_ELEMENTS.len()) as i32, 0, 0];
        self.condition(css, (rank, at.map(|at| PSEUDO_ELEMENTS[at].1.to_owned())), "\0")
    }

    pub fn breakpoint(&self, point: &Breakpoint) -> Condition {
        let css = format!("@media (min-width: {})", point.width);
        Condition { rank: width_rank(QueryTier::MinWidth, &point.width), label: point.name.clone(), css }
    }

    /// For an at-rule.
    pub fn query(&self, css: String) -> Condition {
        let width = between(&css, "@media (min-width: ", ")");
        if let Some(point) = self.breakpoints.iter().find(|point| Some(&*point.width) == width) {
            return self.breakpoint(point);
        }
        let known = match negated(&css).filter(|positive| positive.len() < css.len()) {
            Some(positive) => {
                let Condition { rank, label, .. } = self.query(positive);
                let rank = if rank[0] == QueryTier::MinWidth as i32 {
                    [QueryTier::MaxWidth as i32, -rank[1], 0]
                } else {
                    [rank[0], rank[1], -1]
                };
                (rank, Some(format!("not-{label}")))
            }
            None => self.query_name(&css),
        };
        self.condition(css, known, "")
    }

    fn query_name(&self, css: &str) -> (Rank, Option<String>) {
        if let Some(at) = QUERIES.iter().position(|row| row.1 == css) {
            return ([QueryTier::Named as i32, at as i32, 0], Some(QUERIES[at].0.to_owned()));
        }
        let point = |width| self.breakpoints.iter().find(|it| it.width == width).map(|it| it.name.as_str());
        let size = |width| CONTAINER_SIZES.iter().find(|row| row.1 == width).map(|row| row.0);
        let (at_rule, query) = css.split_once(' ').unwrap_or((css, ""));
        // A container's name comes before its query.
        let condition = &query[query.find('(').unwrap_or(0)..];
        let is_bare = condition == query;
        let bound = |open| between(condition, open, ")").filter(|width| pixels(width).is_some());
        let (min, below) = (bound("(min-width: "), bound("(width < "));
        match (at_rule, min, below.or(bound("(max-width: "))) {
            ("@supports", ..) => ([QueryTier::Supports as i32, 0, 0], None),
            ("@media", Some(min), _) => (width_rank(QueryTier::MinWidth, min), None),
            ("@media", _, Some(max)) => {
                let name = below.filter(|_| is_bare).and_then(point).map(|name| format!("max-{name}"));
                (width_rank(QueryTier::MaxWidth, max), name)
            }
            (_, Some(min), _) => {
                let name = size(min).filter(|_| is_bare).map(|name| format!("container-{name}"));
                (width_rank(QueryTier::MinContainer, min), name)
            }
            (_, _, Some(max)) => {
                let name =
                    below.filter(|_| is_bare).and_then(size).map(|name| format!("container-max-{name}"));
                (width_rank(QueryTier::MaxContainer, max), name)
            }
            _ => ([QueryTier::Other as i32, 0, 0], None),
        }
    }
}
