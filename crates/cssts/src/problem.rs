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

/// What is wrong with a piece of CSS, as a part of a sentence.
#[derive(Debug)]
pub(crate) struct Fault {
    what: String,
    help: Option<String>,
    correction: Option<(String, String)>,
}

impl Fault {
    pub fn new(what: impl Into<String>) -> Self {
        Self { what: what.into(), help: None, correction: None }
    }

    pub fn with_help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// Adds what `word` was likely meant to be, if that is known.
    pub fn meaning(self, word: &str, meant: Option<String>) -> Self {
        let Some(meant) = meant else { return self };
        let help = Some(format!("Did you mean `{meant}`?"));
        Self { help, correction: Some((word.to_owned(), meant)), ..self }
    }

    fn into_problem(self, code: &'static str, start: &str, help: &str) -> Problem {
        let help = Some(self.help.unwrap_or_else(|| help.to_owned()));
        Problem { code, message: format!("{start} {}.", self.what), help, correction: self.correction }
    }
}

const UNKNOWN_ATOM: &str = "css-unknown-atom";
const UNKNOWN_PROPERTY: &str = "css-unknown-property";
const UNKNOWN_VARIANT: &str = "css-unknown-variant";
const MISSING_UNIT: &str = "css-missing-unit";
const BAD_VALUE: &str = "css-bad-value";
const UNSAFE_VALUE: &str = "css-unsafe-value";
const VARIANT_CONFLICT: &str = "css-variant-conflict";
const MISSING_PSEUDO_UTIL: &str = "css-missing-pseudo-util";
const BAD_SELECTOR: &str = "css-bad-selector";
const BAD_QUERY: &str = "css-bad-query";
const BAD_KEYFRAMES: &str = "css-bad-keyframes";
const DOUBTFUL_VALUE: &str = "css-doubtful-value";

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
    BAD_SELECTOR,
    BAD_QUERY,
    BAD_KEYFRAMES,
    DOUBTFUL_VALUE,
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
        "A variant is a state, a pseudo-element, a breakpoint or a query. Any other condition is a block: `'&[data-state=open]' { … }`.",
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

#[cold]
pub(crate) fn marker_with_variant(name: &str) -> Problem {
    let help = format!(
        "Write `{name}` alone, and a variant such as `$${name}Hover` on the atoms that depend on it."
    );
    problem(VARIANT_CONFLICT, format!("`{name}` only marks an element, so it takes no variant."), help)
}

#[cold]
pub(crate) fn second_element(css: &str) -> Problem {
    let help = "Write one entry for each pseudo-element.".to_owned();
    problem(VARIANT_CONFLICT, format!("`{css}` is a second pseudo-element."), help)
}

#[cold]
pub(crate) fn no_width(min: &str, max: &str) -> Problem {
    let message = format!("No width is at least `{min}` and below `{max}`.");
    problem(VARIANT_CONFLICT, message, "Make the maximum larger than the minimum.".to_owned())
}

#[cold]
pub(crate) fn selector_too_long(limit: usize) -> Problem {
    let message = format!("With the blocks around it, this selector has more than {limit} bytes.");
    problem(BAD_SELECTOR, message, "Nest fewer blocks, or use `defineStyle`.".to_owned())
}

#[cold]
pub(crate) fn bad_selector(css: &str, fault: Fault) -> Problem {
    let help = "Write a CSS selector with `&` for the element, such as `'& > li'`.";
    fault.into_problem(BAD_SELECTOR, &format!("The selector `{css}`"), help)
}

#[cold]
pub(crate) fn bad_query(css: &str, fault: Fault) -> Problem {
    fault.into_problem(
        BAD_QUERY,
        &format!("`{css}`"),
        "Write it as in CSS, such as `'@media (width < 40rem)'`.",
    )
}

#[cold]
pub(crate) fn doubtful_value(key: &str, fault: Fault) -> Problem {
    fault.into_problem(
        DOUBTFUL_VALUE,
        &format!("`{key}` does not take"),
        "A browser will ignore the declaration.",
    )
}

const STEPS: &str = "Write `'@keyframes' { from { … }, '50%' { … }, to { … } }`.";

#[cold]
pub(crate) fn bad_step(offsets: &str) -> Problem {
    problem(
        BAD_KEYFRAMES,
        format!("`{offsets}` is not `from`, `to` or a percentage up to 100."),
        STEPS.to_owned(),
    )
}

impl Problem {
    /// For a step that is outside keyframes, or an entry of keyframes that is no step.
    #[cold]
    pub fn misplaced_step() -> Self {
        problem(
            BAD_KEYFRAMES,
            "Keyframes hold steps, and a step stands only in keyframes.".to_owned(),
            STEPS.to_owned(),
        )
    }

    /// For a step with an entry that has a variant, or depends on the running program.
    #[cold]
    pub fn conditional_step() -> Self {
        let help = "Put the variant or the condition around the whole `'@keyframes'` block.";
        problem(
            BAD_KEYFRAMES,
            "A step of keyframes holds plain declarations only.".to_owned(),
            help.to_owned(),
        )
    }
}
