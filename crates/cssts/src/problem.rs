//! Everything that can be wrong with an entry, worded in one place.

use std::fmt;

use crate::data::{Kind, Property};

/// An error or a warning about one entry. The caller knows the position.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    pub code: &'static str,
    pub message: String,
    pub help: Option<String>,
    /// A word of the entry, and what was likely meant by it.
    pub correction: Option<(String, String)>,
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)?;
        self.help.iter().try_for_each(|help| write!(f, " {help}"))
    }
}

impl std::error::Error for Problem {}

const UNKNOWN_ATOM: &str = "css-unknown-atom";
const UNKNOWN_PROPERTY: &str = "css-unknown-property";
const UNKNOWN_VARIANT: &str = "css-unknown-variant";
const MISSING_UNIT: &str = "css-missing-unit";
const BAD_VALUE: &str = "css-bad-value";
const UNSAFE_VALUE: &str = "css-unsafe-value";
const VARIANT_CONFLICT: &str = "css-variant-conflict";
const MISSING_PSEUDO_UTIL: &str = "css-missing-pseudo-util";

/// Every code that a [`Problem`] can have. They do not change between versions.
pub const PROBLEM_CODES: &[&str] = &[
    UNKNOWN_ATOM,
    UNKNOWN_PROPERTY,
    UNKNOWN_VARIANT,
    MISSING_UNIT,
    BAD_VALUE,
    UNSAFE_VALUE,
    VARIANT_CONFLICT,
    MISSING_PSEUDO_UTIL,
];

fn problem(code: &'static str, message: String, help: String) -> Problem {
    Problem { code, message, help: Some(help), correction: None }
}

fn corrected(word: &str, meant: Option<String>, problem: Problem) -> Problem {
    Problem { correction: meant.map(|meant| (word.to_owned(), meant)), ..problem }
}

fn suggestion(nearest: Option<&str>, otherwise: &str) -> String {
    nearest.map_or_else(|| otherwise.to_owned(), |name| format!("Did you mean `{name}`?"))
}

#[cold]
pub(crate) fn unknown_atom(name: &str, nearest: Option<String>) -> Problem {
    let help = suggestion(
        nearest.as_deref(),
        "An atom is a property and a value in camel case, such as `displayFlex`.",
    );
    corrected(
        name,
        nearest,
        problem(UNKNOWN_ATOM, format!("`{name}` is neither an atom nor a variable in scope."), help),
    )
}

#[cold]
pub(crate) fn unknown_property(key: &str, nearest: Option<String>) -> Problem {
    let help =
        suggestion(nearest.as_deref(), "A custom property is `--` and then letters, digits, `-` or `_`.");
    corrected(key, nearest, problem(UNKNOWN_PROPERTY, format!("`{key}` is not a CSS property."), help))
}

#[cold]
pub(crate) fn unknown_variant(name: &str, nearest: Option<String>) -> Problem {
    let help = suggestion(
        nearest.as_deref(),
        "A variant is a pseudo-class, a pseudo-element, `dark` or a breakpoint.",
    );
    corrected(name, nearest, problem(UNKNOWN_VARIANT, format!("`$${name}` is not a variant."), help))
}

#[cold]
pub(crate) fn missing_unit(name: &str, unit: &str) -> Problem {
    let help = format!("Did you mean `{name}{unit}`?");
    corrected(
        name,
        Some([name, unit].concat()),
        problem(MISSING_UNIT, format!("`{name}` needs a unit."), help),
    )
}

#[cold]
pub(crate) fn missing_unit_in_literal(key: &str, value: &str, unit: &str) -> Problem {
    let help = format!("Did you mean `{key}: '{value}{unit}'`?");
    corrected(
        value,
        Some([value, unit].concat()),
        problem(MISSING_UNIT, format!("`{key}` needs a unit."), help),
    )
}

#[cold]
pub(crate) fn bad_value(name: &str, head: &str, property: &Property) -> Problem {
    let mut spellings: Vec<&str> = property.ranges.iter().map(|range| example(range.0)).collect();
    if property.color {
        spellings.extend(["Red", "Hex42b883"]);
    }
    spellings.extend(property.keywords.iter().map(|row| row.0));
    let examples: Vec<String> = spellings.iter().take(4).map(|value| format!("`{head}{value}`, ")).collect();
    let or = if examples.is_empty() { "" } else { "or " };
    let help = format!("Try {}{or}a literal entry: `{head}: '…'`.", examples.concat());
    let message = if name == head {
        format!("`{name}` is a property with no value.")
    } else {
        format!("`{}` does not take the value in `{name}`.", property.name)
    };
    problem(BAD_VALUE, message, help)
}

fn example(kind: Kind) -> &'static str {
    match kind {
        Kind::Angle => "45deg",
        Kind::Flex => "1fr",
        Kind::Frequency => "200hz",
        Kind::Integer | Kind::Number => "1",
        Kind::Length => "8px",
        Kind::Percentage => "50pct",
        Kind::Resolution => "2dppx",
        Kind::Time => "300ms",
    }
}

#[cold]
pub(crate) fn unsafe_value(key: &str, reason: &str) -> Problem {
    let help = "An entry holds one CSS value. Text goes in CSS quotes: `content: '\"a; b\"'`.";
    problem(UNSAFE_VALUE, format!("The value of `{key}` {reason}."), help.to_owned())
}

#[cold]
pub(crate) fn variant_conflict(name: &str, kind: &str) -> Problem {
    problem(
        VARIANT_CONFLICT,
        format!("`$${name}` is a second {kind}."),
        format!("Write one entry for each {kind}."),
    )
}

#[cold]
pub(crate) fn missing_pseudo_util(name: &str, nearest: Option<String>) -> Problem {
    let help = suggestion(
        nearest.as_deref(),
        "Add it to the `cssts.pseudoUtils` option, or take it out of the name.",
    );
    problem(
        MISSING_PSEUDO_UTIL,
        format!("`pseudoUtils` has no entry `{name}`, so `$${name}` adds no style."),
        help,
    )
}
