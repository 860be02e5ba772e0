//! The head of a selector block, checked and spelt in one way.
//!
//! ```text
//! &:HOVER[data-state="open"]     the same element, if `:hover` and `[data-state=open]`
//! .card:hover &                  the same element, if `:is(.card:hover *)`
//! &>li                           other elements: `& > li`
//! ```

use cssparser::{Parser, Token, parse_nth};

use crate::data::{FUNCTIONAL_PSEUDOS, PSEUDO_CLASSES, PSEUDO_ELEMENTS};
use crate::nearest::nearest;
use crate::problem::Fault;
use crate::syntax::{self, Node, print, print_one, split_at_commas, without_spaces};

/// Stands for `&`. Unlike that, it cannot be part of a string or of a name.
pub const SELF: &str = "\0";

pub enum Selector {
    /// It picks the element that has the class, or a pseudo-element of it.
    Same {
        filters: Vec<String>,
        element: Option<String>,
    },
    Other(Vec<Complex>),
}

/// One selector of a list.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Complex {
    pub subject: String,
    /// Its pseudo-element, and all after that.
    pub element: Option<String>,
}

/// `.a > b.c::d` as `.a > `, then `b` and `.c`, then `::d`.
#[derive(Default)]
struct Parsed {
    before: String,
    tag: Option<String>,
    last: Vec<String>,
    element: Option<String>,
}

impl Parsed {
    fn has_compound(&self) -> bool {
        self.tag.is_some() || !self.last.is_empty() || self.element.is_some()
    }

    fn subject(&self) -> String {
        [&self.before, self.tag.as_deref().unwrap_or_default(), &self.last.concat()].concat()
    }

    fn is_on_self(&self) -> bool {
        self.last.iter().any(|part| part == SELF) && self.subject().matches(SELF).count() == 1
    }
}

pub fn parse(text: &str) -> Result<Selector, Fault> {
    let list = syntax::read(text, |nodes| {
        split_at_commas(nodes).map(|nodes| complex(nodes, false)).collect::<Result<Vec<_>, _>>()
    })?;
    if let Some(stray) = list.iter().find(|it| !it.subject().contains(SELF)) {
        let written = stray.subject() + stray.element.as_deref().unwrap_or_default();
        let help = match stray.tag.is_some() || !stray.before.is_empty() {
            true => format!("`&` is the element. Write `& {written}` for those inside it."),
            false => format!("`&` is the element. Write `&{written}`, or `& {written}` for those inside it."),
        };
        return Err(Fault::new("has no `&`").with_help(help));
    }
    let element = list[0].element.clone();
    if !list.iter().all(|it| it.is_on_self() && it.element == element) {
        let complex = |it: Parsed| Complex { subject: it.subject(), element: it.element };
        return Ok(Selector::Other(list.into_iter().map(complex).collect()));
    }
    let filters = match list.as_slice() {
        [only] => {
            let is_plain = only.before.is_empty() && only.tag.is_none();
            let context = format!(":is({}{})", only.before, only.tag.as_deref().unwrap_or("*"));
            let own = only.last.iter().filter(|part| *part != SELF).cloned();
            (!is_plain).then_some(context).into_iter().chain(own).collect()
        }
        _ => {
            let any = |it: &Parsed| if it.tag.is_none() && it.last.len() == 1 { "*" } else { "" };
            let choices: Vec<_> = list.iter().map(|it| it.subject().replace(SELF, any(it))).collect();
            vec![format!(":is({})", choices.join(", "))]
        }
    };
    Ok(Selector::Same { filters, element })
}

/// One that `is_relative`, as in `:has(> img)`, may start with a combinator.
fn complex(nodes: &[Node], is_relative: bool) -> Result<Parsed, Fault> {
    let mut parsed = Parsed::default();
    let mut rest = nodes;
    while let [node, after @ ..] = rest {
        let is_combinator = |node: &Node| matches!(node.token, Token::Delim('>' | '+' | '~'));
        let gap = rest.iter().take_while(|node| node.is_space() || is_combinator(node)).count();
        if gap > 0 {
            let combinator = match without_spaces(&rest[..gap])[..] {
                [] => String::new(),
                [only] => format!("{} ", only.text),
                [_, second, ..] => return Err(second.unexpected()),
            };
            let before = match &parsed.element {
                Some(element) => return Err(Fault::new(format!("goes on after `{element}`"))),
                None if parsed.has_compound() => format!("{} {combinator}", parsed.subject()),
                None if is_relative => combinator,
                None => return Err(node.unexpected().with_help(format!("Start it with `& {}`.", node.text))),
            };
            parsed = Parsed { before, ..Parsed::default() };
            rest = &rest[gap..];
            continue;
        }
        if matches!(node.token, Token::Ident(_) | Token::Delim('*')) && !parsed.has_compound() {
            parsed.tag = Some(print_one(node));
            rest = after;
            continue;
        }
        let (part, after) = simple(node, after)?;
        match &mut parsed.element {
            Some(element) if part.starts_with(':') && !part.contains(SELF) => element.push_str(&part),
            Some(element) => return Err(Fault::new(format!("goes on after `{element}`"))),
            None if part.starts_with("::") => parsed.element = Some(part),
            None => parsed.last.push(part),
        }
        rest = after;
    }
    if parsed.has_compound() { Ok(parsed) } else { Err(Fault::new("is not complete")) }
}

/// The simple selector that starts with `node`, and what follows it.
fn simple<'n, 'a>(node: &Node, after: &'n [Node<'a>]) -> Result<(String, &'n [Node<'a>]), Fault> {
    Ok(match (&node.token, after) {
        (Token::Delim('&'), _) => (SELF.to_owned(), after),
        (Token::IDHash(_), _) => (print_one(node), after),
        (Token::SquareBracketBlock, _) => (attribute(&node.inside)?, after),
        (Token::Delim('.'), [name, after @ ..]) if name.ident().is_some() => {
            (format!(".{}", print_one(name)), after)
        }
        (Token::Colon, [second, name, after @ ..]) if second.token == Token::Colon => {
            (pseudo("::", name)?, after)
        }
        (Token::Colon, [name, after @ ..]) => {
            let is_old_element =
                ["before", "after", "first-line", "first-letter"].iter().any(|it| name.is_word(it));
            (pseudo(if is_old_element { "::" } else { ":" }, name)?, after)
        }
        _ => return Err(node.unexpected()),
    })
}

fn attribute(nodes: &[Node]) -> Result<String, Fault> {
    let wrong = || {
        let help = "Write `[name]` or `[name=value]`, with quotes around a value that is not one word.";
        Fault::new("has an attribute that CSS cannot read").with_help(help)
    };
    let nodes = without_spaces(nodes);
    let name =
        nodes.first().filter(|name| name.ident().is_some()).map(|name| print_one(name)).ok_or_else(wrong)?;
    let (operator, value, flag) = match nodes[1..] {
        [] => return Ok(format!("[{name}]")),
        [operator, value] => (operator, value, ""),
        [operator, value, flag] if flag.is_word("i") => (operator, value, " i"),
        [operator, value, flag] if flag.is_word("s") => (operator, value, " s"),
        _ => return Err(wrong()),
    };
    if !["=", "~=", "|=", "^=", "$=", "*="].contains(&operator.text) {
        return Err(wrong());
    }
    let is_word = |text: &str| {
        text.starts_with(|first: char| first.is_ascii_alphabetic())
            && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_'))
    };
    let value = match &value.token {
        Token::QuotedString(text) if is_word(text) => text.to_string(),
        Token::QuotedString(_) | Token::Ident(_) => print_one(value),
        _ => return Err(wrong()),
    };
    Ok(format!("[{name}{}{value}{flag}]", operator.text))
}

fn pseudo(colons: &str, node: &Node) -> Result<String, Fault> {
    let (Token::Ident(name) | Token::Function(name)) = &node.token else { return Err(node.unexpected()) };
    // No specification can vouch for a browser's own.
    if name.starts_with('-') {
        return Ok([colons, &print_one(node)].concat());
    }
    let name = [colons, &name.to_ascii_lowercase()].concat();
    let is_function = node.ident().is_none();
    let known: Vec<String> = match is_function {
        true => FUNCTIONAL_PSEUDOS.iter().map(|it| it.to_string()).collect(),
        false => (PSEUDO_CLASSES.iter().map(|row| [":", row.1].concat()))
            .chain(PSEUDO_ELEMENTS.iter().map(|row| ["::", row.1].concat()))
            .collect(),
    };
    if !known.contains(&name) {
        return Err(Fault::new(format!("has `{name}`, which CSS does not know"))
            .meaning(&name, nearest(&name, known)));
    }
    let arguments = match name.as_str() {
        _ if !is_function => return Ok(name),
        ":is" | ":where" | ":not" => list(&node.inside, false)?,
        ":has" => match list(&node.inside, true)? {
            inner if inner.contains(":has(") => return Err(Fault::new("has `:has()` inside `:has()`")),
            inner => inner,
        },
        _ if name.starts_with(":nth-") => nth(&node.inside)?,
        _ if without_spaces(&node.inside).is_empty() => {
            return Err(Fault::new(format!("has an empty `{name}()`")));
        }
        _ => print(&node.inside),
    };
    Ok(format!("{name}({arguments})"))
}

fn list(nodes: &[Node], is_relative: bool) -> Result<String, Fault> {
    let one = |nodes| match complex(nodes, is_relative)? {
        Parsed { element: Some(element), .. } => Err(Fault::new(format!("has `{element}` inside brackets"))),
        parsed => Ok(parsed.subject()),
    };
    Ok(split_at_commas(nodes).map(one).collect::<Result<Vec<_>, _>>()?.join(", "))
}

/// `2n + 1 of .row`
fn nth(nodes: &[Node]) -> Result<String, Fault> {
    let of = nodes.iter().position(|node| node.is_word("of"));
    let formula = print(&nodes[..of.unwrap_or(nodes.len())]);
    let mut parser = Parser::new(&formula);
    let formula = match parse_nth(&mut parser).ok().filter(|_| parser.is_exhausted()) {
        Some((2, 1)) => "odd".to_owned(),
        Some((2, 0)) => "even".to_owned(),
        Some((0, offset)) => offset.to_string(),
        Some((step, offset)) => format!("{step}n{offset:+}"),
        None => {
            let fault = Fault::new(format!("has `{formula}` where a position belongs"));
            return Err(fault.with_help("Write a number, `odd`, `even`, or a formula such as `3n + 1`."));
        }
    };
    match of {
        Some(of) => Ok(format!("{formula} of {}", list(&nodes[of + 1..], false)?)),
        None => Ok(formula),
    }
}
