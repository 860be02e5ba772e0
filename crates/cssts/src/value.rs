//! Finds what in a literal value cannot fit its property: the `rde` of `color: 'rde'`.
//!
//! It knows which parts a property takes, not in which order. So it misses some wrong values, and passes every right one.

use cssparser::Token;

use crate::data::{COLORS, FUNCTIONS, GLOBAL_KEYWORDS, Kind, Property, UNITS, lookup};
use crate::nearest::nearest;
use crate::problem::Fault;
use crate::syntax::{self, Node, without_spaces};

/// `value` has been cleaned.
pub fn fault(property: &Property, value: &str) -> Option<Fault> {
    let value = value.strip_suffix("!important").unwrap_or(value);
    // What cannot be read here is for the browser to judge.
    syntax::read(value, |nodes| Ok(check(property, nodes).err())).ok()?
}

fn check(property: &Property, nodes: &[Node]) -> Result<(), Fault> {
    let is_part = |node: &&Node| !matches!(node.token, Token::Comma | Token::Delim(_));
    let parts: Vec<_> = without_spaces(nodes).into_iter().filter(is_part).collect();
    parts.iter().try_for_each(|node| part(property, node))?;
    // A variable may hold nothing at all.
    let count =
        parts.iter().filter(|node| !matches!(&node.token, Token::Function(name) if &**name == "var")).count();
    match property.parts.most {
        most if most == u8::MAX || count <= most.into() => Ok(()),
        1 => Err(Fault::new(format!("{count} values")).with_help("It takes one.")),
        most => Err(Fault::new(format!("{count} values")).with_help(format!("It takes at most {most}."))),
    }
}

fn part(property: &Property, node: &Node) -> Result<(), Fault> {
    let parts = property.parts;
    let wrong = || Fault::new(format!("`{}`", node.text));
    let takes = |kind, value: f32| {
        parts.ranges.iter().any(|it| it.0 == kind && (it.1..=it.2).contains(&value.into()))
    };
    let fits = match &node.token {
        // `--name`, or a browser's own keyword.
        Token::Ident(name) if parts.any_name || name.strip_prefix('-').is_some_and(|it| it.contains('-')) => {
            true
        }
        Token::Ident(name) => {
            let colors = if parts.color { COLORS } else { &[] };
            let own = || parts.words.split_whitespace();
            let shared = || colors.iter().chain(GLOBAL_KEYWORDS).map(|row| row.1);
            if !own().chain(shared()).any(|word| word.eq_ignore_ascii_case(name)) {
                let meant = nearest(name, own()).or_else(|| nearest(name, shared()));
                return Err(wrong().meaning(node.text, meant));
            }
            true
        }
        Token::Hash(digits) | Token::IDHash(digits) => {
            if parts.color && cssparser::color::parse_hash_color(digits.as_bytes()).is_err() {
                return Err(wrong().with_help("A hex colour has 3, 4, 6 or 8 digits."));
            }
            parts.color
        }
        Token::QuotedString(_) if !parts.string => {
            return Err(wrong().with_help("Take out the inner quotes."));
        }
        Token::Number { value, int_value, .. } => {
            let is_zero = *value == 0.0 && (takes(Kind::Length, 0.0) || takes(Kind::Angle, 0.0));
            let fits = is_zero
                || takes(Kind::Number, *value)
                || (int_value.is_some() && takes(Kind::Integer, *value));
            let unit =
                [(Kind::Length, "px"), (Kind::Time, "ms")].into_iter().find(|row| takes(row.0, *value));
            if let Some((_, unit)) = unit.filter(|_| !fits) {
                return Err(wrong().meaning(node.text, Some([node.text, unit].concat())));
            }
            fits
        }
        Token::Percentage { unit_value, .. } => takes(Kind::Percentage, unit_value * 100.0),
        Token::Dimension { value, unit, .. } => match lookup(UNITS, &unit.to_ascii_lowercase()) {
            Some(kind) => takes(kind, *value),
            None => {
                let units = UNITS.iter().filter(|row| takes(row.1, *value)).map(|row| row.0);
                let number = node.text.strip_suffix(&**unit).unwrap_or_default();
                let meant = nearest(unit, ["px", "rem"]).or_else(|| nearest(unit, units));
                return Err(wrong().meaning(node.text, meant.map(|unit| [number, &unit].concat())));
            }
        },
        Token::Function(_) => return function(node),
        _ => true,
    };
    if fits { Ok(()) } else { Err(wrong()) }
}

fn function(node: &Node) -> Result<(), Fault> {
    if let Token::Function(name) = &node.token {
        let lower = name.to_ascii_lowercase();
        if !name.starts_with('-') && FUNCTIONS.binary_search(&lower.as_str()).is_err() {
            return Err(Fault::new(format!("`{name}()`")).meaning(name, nearest(name, FUNCTIONS)));
        }
        let words = without_spaces(&node.inside);
        if lower == "var" && !words.first().and_then(|it| it.ident()).is_some_and(|it| it.starts_with("--")) {
            return Err(Fault::new("this `var()`").with_help("The name of a variable starts with `--`."));
        }
        // In `calc(100% -2rem)` the sign belongs to the second number.
        let is_signed = |node: &Node| node.text.len() > 1 && node.text.starts_with(['+', '-']);
        let is_operand = |node: &Node| !matches!(node.token, Token::Comma | Token::Delim(_));
        let lacks_operator = words.windows(2).any(|pair| is_operand(pair[0]) && is_signed(pair[1]));
        let has_glued_minus =
            words.iter().any(|it| matches!(&it.token, Token::Dimension { unit, .. } if unit.contains('-')));
        if matches!(&*lower, "calc" | "min" | "max" | "clamp") && (lacks_operator || has_glued_minus) {
            return Err(
                Fault::new(format!("this `{name}()`")).with_help("Put a space on both sides of `+` and `-`.")
            );
        }
    }
    node.inside.iter().try_for_each(function)
}
