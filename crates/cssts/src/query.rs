//! The head of an at-rule block, checked and spelt in one way.
//!
//! ```text
//! @media (width>=40rem) and (HOVER:hover)     `@media (min-width: 40rem)` and `@media (hover: hover)`
//! ```

use cssparser::Token;

use crate::data::{CONTAINER_FEATURES, Kind, MEDIA_FEATURES, UNITS, lookup};
use crate::nearest::nearest;
use crate::problem::Fault;
use crate::syntax::{self, Node, print, print_one, split_at_commas, trim, without_spaces};

const AT_RULES: [&str; 5] = ["@media", "@container", "@supports", "@starting-style", "@keyframes"];

#[derive(Clone, Copy, PartialEq)]
enum AtRule {
    Media,
    Container,
    Supports,
}

/// The at-rules that must all hold.
pub fn parse(text: &str) -> Result<Vec<String>, Fault> {
    syntax::read(text, |nodes| {
        let [keyword, rest @ ..] = nodes else { return Err(Fault::new("is empty")) };
        let name = keyword.text.to_ascii_lowercase();
        let words = without_spaces(rest);
        let conditions = match name.as_str() {
            "@media" => media_list(rest)?,
            "@container" => match words.split_first() {
                Some((first, words))
                    if first.ident().is_some()
                        && !["not", "and", "or", "none"].iter().any(|it| first.is_word(it)) =>
                {
                    vec![format!(
                        "{} {}",
                        print_one(first),
                        condition(words, AtRule::Container)?.join(" and ")
                    )]
                }
                _ => vec![condition(&words, AtRule::Container)?.join(" and ")],
            },
            "@supports" => condition(&words, AtRule::Supports)?,
            "@starting-style" => return words.first().map_or(Ok(vec![name]), |word| Err(word.unexpected())),
            "@keyframes" => {
                let help =
                    "Keyframes are named by their content. Write `'@keyframes' { from { … } }` in a block.";
                return Err(Fault::new("is no condition").with_help(help));
            }
            _ => {
                let fault = Fault::new("is no at-rule that a block can have");
                let fault = fault.with_help(format!("Those are {}.", AT_RULES.join(", ")));
                return Err(fault.meaning(&name, nearest(&name, AT_RULES)));
            }
        };
        Ok(conditions.iter().map(|condition| format!("{name} {condition}")).collect())
    })
}

fn media_list(nodes: &[Node]) -> Result<Vec<String>, Fault> {
    let mut list = split_at_commas(nodes).map(media_query).collect::<Result<Vec<_>, _>>()?;
    if list.len() == 1 {
        return Ok(list.remove(0));
    }
    Ok(vec![list.iter().map(|query| query.join(" and ")).collect::<Vec<_>>().join(", ")])
}

/// `(a) and (b)`, or the same after a type: `only screen and (a)`.
fn media_query(nodes: &[Node]) -> Result<Vec<String>, Fault> {
    let words = without_spaces(nodes);
    let is_negated = words.first().is_some_and(|first| first.is_word("not"));
    let start = usize::from(is_negated || words.first().is_some_and(|first| first.is_word("only")));
    let Some(medium) = words.get(start).and_then(|word| word.ident()).map(str::to_ascii_lowercase) else {
        return condition(&words, AtRule::Media);
    };
    let media = ["all", "print", "screen"];
    if !media.contains(&medium.as_str()) {
        let fault = Fault::new(format!("has `{medium}`, which is no kind of media"));
        let fault = fault.with_help("A feature goes in brackets: `@media (width < 40rem)`.");
        return Err(fault.meaning(&medium, nearest(&medium, media)));
    }
    let mut parts = vec![medium];
    match &words[start + 1..] {
        [] => {}
        [and, rest @ ..] if and.is_word("and") => {
            // Here CSS takes `or` only in brackets.
            let is_choice = rest.iter().any(|word| word.is_word("or"));
            parts.extend(
                condition(rest, AtRule::Media)?
                    .into_iter()
                    .map(|it| if is_choice { format!("({it})") } else { it }),
            );
        }
        [other, ..] => return Err(other.unexpected()),
    }
    Ok(if is_negated { vec![format!("not {}", parts.join(" and "))] } else { parts })
}

/// The parts that `and` joins.
fn condition(words: &[&Node], at_rule: AtRule) -> Result<Vec<String>, Fault> {
    if let [not, operand] = words
        && not.is_word("not")
    {
        return Ok(vec![format!("not {}", in_brackets(operand, at_rule)?)]);
    }
    let joint = if words.get(1).is_some_and(|word| word.is_word("or")) { "or" } else { "and" };
    if let Some(other) = words.iter().skip(1).step_by(2).find(|word| !word.is_word(joint)) {
        return Err(other
            .unexpected()
            .with_help("Join conditions with `and` or with `or`, and mix the two in brackets."));
    }
    if words.len().is_multiple_of(2) {
        return Err(Fault::new("is not complete"));
    }
    let operands =
        words.iter().step_by(2).map(|word| in_brackets(word, at_rule)).collect::<Result<Vec<_>, _>>()?;
    Ok(if joint == "or" { vec![operands.join(" or ")] } else { operands })
}

fn in_brackets(node: &Node, at_rule: AtRule) -> Result<String, Fault> {
    let functions: &[&str] = match at_rule {
        AtRule::Media => &[],
        AtRule::Container => &["style", "scroll-state", "anchored"],
        AtRule::Supports => &["selector", "font-tech", "font-format", "at-rule"],
    };
    match &node.token {
        Token::ParenthesisBlock => {}
        Token::Function(name) if functions.contains(&&**name) => return Ok(print_one(node)),
        _ => {
            return Err(node
                .unexpected()
                .with_help("A condition goes in brackets, with a space before them."));
        }
    }
    let words = without_spaces(&node.inside);
    let is_nested = words.first().is_some_and(|first| match &first.token {
        Token::Function(name) => functions.contains(&&**name),
        token => *token == Token::ParenthesisBlock || first.is_word("not"),
    });
    let inner = match words[..] {
        _ if is_nested => condition(&words, at_rule)?.join(" and "),
        [name, colon, _, ..] if colon.token == Token::Colon && name.ident().is_some() => {
            let value = node.inside.splitn(2, |it| it.token == Token::Colon).last().unwrap_or_default();
            match at_rule {
                AtRule::Supports => format!("{}: {}", print_one(name), print(value)),
                _ => {
                    let (name, takes) = feature(name, at_rule)?;
                    format!("{name}: {}", feature_value(&name, takes, value)?)
                }
            }
        }
        _ if at_rule == AtRule::Supports => {
            return Err(Fault::new("has no declaration").with_help("Write one such as `(display: grid)`."));
        }
        [name] => feature(name, at_rule)?.0,
        _ => range(&node.inside, at_rule)?,
    };
    Ok(format!("({inner})"))
}

/// Its name, and the keywords or the `<type>` that it takes.
fn feature(node: &Node, at_rule: AtRule) -> Result<(String, &'static str), Fault> {
    let name = node.ident().ok_or_else(|| node.unexpected())?.to_ascii_lowercase();
    if name.starts_with('-') || name.starts_with("min--") {
        return Ok((print_one(node), "<any>"));
    }
    let features = if at_rule == AtRule::Media { MEDIA_FEATURES } else { CONTAINER_FEATURES };
    let bounded = name.strip_prefix("min-").or(name.strip_prefix("max-"));
    match lookup(features, bounded.unwrap_or(&name))
        .filter(|takes| bounded.is_none() || takes.starts_with('<'))
    {
        Some(takes) => Ok((name, takes)),
        None => {
            let bound = if bounded.is_some() { &name[.."min-".len()] } else { "" };
            let meant = nearest(&name, features.iter().map(|row| [bound, row.0].concat()));
            Err(Fault::new(format!("has `{name}`, which is no feature")).meaning(&name, meant))
        }
    }
}

fn feature_value(name: &str, takes: &str, nodes: &[Node]) -> Result<String, Fault> {
    let value = print(nodes).to_ascii_lowercase();
    let wrong = || Fault::new(format!("has `{value}`, which `{name}` does not take"));
    if value.contains("var(") {
        return Err(wrong().with_help("A query cannot read a CSS variable."));
    }
    let fits = match (takes, trim(nodes)) {
        (_, []) => return Err(Fault::new("is not complete")),
        ("<length>", [only]) => match &only.token {
            Token::Dimension { unit, .. } => lookup(UNITS, &unit.to_ascii_lowercase()) == Some(Kind::Length),
            Token::Number { value: number, .. } if *number != 0.0 => {
                return Err(wrong().meaning(&value, Some(format!("{value}px"))));
            }
            token => matches!(token, Token::Number { .. } | Token::Function(_)),
        },
        ("<length>", _) => false,
        _ => takes.starts_with('<') || takes.split(' ').any(|keyword| keyword == value),
    };
    match fits {
        true => Ok(value),
        false if takes.starts_with('<') => Err(wrong().with_help("Write a length, such as `40rem`.")),
        false => {
            let fault = wrong().with_help(format!("It takes {}.", takes.replace(' ', ", ")));
            Err(fault.meaning(&value, nearest(&value, takes.split(' '))))
        }
    }
}

/// `width < 40rem`, `20rem <= width < 40rem`
fn range(nodes: &[Node], at_rule: AtRule) -> Result<String, Fault> {
    let is_sign = |node: &Node| matches!(node.token, Token::Delim('<' | '>' | '='));
    let runs: Vec<_> = trim(nodes).chunk_by(|a, b| is_sign(a) == is_sign(b)).map(trim).collect();
    let parts: Vec<_> = runs.iter().map(|run| print(run)).collect();
    let is_name = |run: &[Node]| matches!(run, [only] if only.ident().is_some());
    let signs: Vec<_> = parts.iter().skip(1).step_by(2).map(String::as_str).collect();
    let name_at = match (runs.len(), &signs[..]) {
        (3, ["<" | "<=" | ">" | ">=" | "="]) if is_name(runs[0]) => 0,
        (3, ["<" | "<=" | ">" | ">=" | "="]) | (5, ["<" | "<=", "<" | "<="] | [">" | ">=", ">" | ">="])
            if is_name(runs[2]) =>
        {
            2
        }
        _ => {
            let help = "Write one such as `(width < 40rem)` or `(orientation: portrait)`.";
            return Err(Fault::new("has a condition that CSS cannot read").with_help(help));
        }
    };
    let (name, takes) = feature(&runs[name_at][0], at_rule)?;
    let spell = |(at, part): (usize, &String)| match at {
        _ if at == name_at => Ok(name.clone()),
        1 | 3 => Ok(part.clone()),
        _ => feature_value(&name, takes, runs[at]),
    };
    let parts = parts.iter().enumerate().map(spell).collect::<Result<Vec<_>, _>>()?;
    Ok(match signs[..] {
        [">="] if name_at == 0 && name == "width" => format!("min-width: {}", parts[2]),
        ["<="] if name_at == 0 && name == "width" => format!("max-width: {}", parts[2]),
        _ => parts.join(" "),
    })
}

/// Whether a query is in one pair of brackets, so that `and` and `not` can stand beside it.
pub fn is_one_condition(query: &str) -> bool {
    let mut depth = 0;
    let first_end = query.find(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    });
    query.starts_with('(') && first_end == Some(query.len() - 1)
}

/// The at-rule that holds where this one does not.
pub fn negated(at_rule: &str) -> Option<String> {
    let (name, query) = at_rule.split_once(' ')?;
    match query.strip_prefix("not ") {
        Some(positive) => Some(format!("{name} {positive}")),
        None if is_one_condition(query) || !query.contains([' ', ',']) => Some(format!("{name} not {query}")),
        None => None,
    }
}
