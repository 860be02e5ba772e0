//! CSS text as nested tokens, read by `cssparser`.
//!
//! A selector or a query is printed from its tokens and never copied, so no text can leave its rule.

use cssparser::{ParseError, Parser, ToCss, Token};

use crate::problem::Fault;

const MAX_DEPTH: u8 = 32;

#[derive(Debug)]
pub struct Node<'a> {
    pub token: Token<'a>,
    /// As it is written; for a function or a bracket, its opening.
    pub text: &'a str,
    /// What a function or a bracket holds.
    pub inside: Vec<Node<'a>>,
}

impl Node<'_> {
    pub fn is_space(&self) -> bool {
        matches!(self.token, Token::WhiteSpace(_))
    }

    pub fn ident(&self) -> Option<&str> {
        if let Token::Ident(name) = &self.token { Some(name) } else { None }
    }

    pub fn is_word(&self, word: &str) -> bool {
        self.ident().is_some_and(|name| name.eq_ignore_ascii_case(word))
    }

    pub fn unexpected(&self) -> Fault {
        Fault::new(format!("has an unexpected `{}`", self.text))
    }
}

/// Gives the tokens of `text` to `work`.
pub fn read<T>(text: &str, work: impl FnOnce(&[Node]) -> Result<T, Fault>) -> Result<T, Fault> {
    // CSS closes what is open at the end of a text. Then this mark ends up inside it.
    let marked = [text, " !"].concat();
    let nodes = nodes(&mut Parser::new(&marked), 0)?;
    match nodes.split_last() {
        Some((last, nodes)) if last.token == Token::Delim('!') => work(trim(nodes)),
        _ => Err(Fault::new("leaves a bracket or a quote open")),
    }
}

fn nodes<'a>(parser: &mut Parser<'a>, depth: u8) -> Result<Vec<Node<'a>>, Fault> {
    let too_deep = || Fault::new(format!("has more than {MAX_DEPTH} brackets inside each other"));
    if depth > MAX_DEPTH {
        return Err(too_deep());
    }
    let mut found = Vec::new();
    loop {
        let start = parser.position();
        let Ok(token) = parser.next_including_whitespace_and_comments().cloned() else { return Ok(found) };
        let mut node = Node { token, text: parser.slice_from(start), inside: Vec::new() };
        match node.token {
            Token::Function(_) | Token::ParenthesisBlock | Token::SquareBracketBlock => {
                let mut inside = Err(too_deep());
                let _ = parser.parse_nested_block(|parser| {
                    inside = nodes(parser, depth + 1);
                    Ok::<_, ParseError<()>>(())
                });
                node.inside = inside?;
            }
            Token::BadString(_) | Token::BadUrl(_) => {
                return Err(Fault::new("leaves a bracket or a quote open"));
            }
            Token::Comment(_) => return Err(Fault::new("has a comment")),
            Token::CurlyBracketBlock | Token::Semicolon | Token::CDO | Token::CDC | Token::Delim('\\') => {
                return Err(node.unexpected());
            }
            _ if node.token.is_parse_error() => return Err(node.unexpected()),
            _ => {}
        }
        found.push(node);
    }
}

pub fn trim<'n, 'a>(nodes: &'n [Node<'a>]) -> &'n [Node<'a>] {
    let start = nodes.iter().take_while(|node| node.is_space()).count();
    let end = nodes.iter().rposition(|node| !node.is_space()).map_or(start, |last| last + 1);
    &nodes[start..end]
}

pub fn without_spaces<'n, 'a>(nodes: &'n [Node<'a>]) -> Vec<&'n Node<'a>> {
    nodes.iter().filter(|node| !node.is_space()).collect()
}

pub fn split_at_commas<'n, 'a>(nodes: &'n [Node<'a>]) -> impl Iterator<Item = &'n [Node<'a>]> {
    nodes.split(|node| node.token == Token::Comma).map(trim)
}

pub fn print(nodes: &[Node]) -> String {
    let mut out = String::new();
    for node in trim(nodes) {
        match &node.token {
            Token::WhiteSpace(_) => out.push(' '),
            // HTML ends a `<style>` at `</style`, inside a CSS string too.
            Token::QuotedString(_) | Token::UnquotedUrl(_) => {
                out.push_str(&node.token.to_css_string().replace('<', "\\3c "));
            }
            Token::Delim('/') if out.ends_with('<') => out.push_str(" /"),
            Token::Function(_) | Token::ParenthesisBlock => {
                out.extend([&node.token.to_css_string(), &print(&node.inside), ")"]);
            }
            Token::SquareBracketBlock => out.extend(["[", &print(&node.inside), "]"]),
            token => out.push_str(&token.to_css_string()),
        }
    }
    out
}

pub fn print_one(node: &Node) -> String {
    print(std::slice::from_ref(node))
}
