//! Ways to cut a run of tokens.

pub use ovs_syntax::text::{camelize, is_capitalised};
use ovs_syntax::text::{is_reserved, starts_word};
pub use ovs_syntax::tokens::{Group, GroupKind, Node, Starts};
use oxc::span::Span;
use oxc::syntax::identifier::is_identifier_name;
use rustc_hash::FxHashSet;

pub fn text<'s>(source: &'s str, node: &Node) -> &'s str {
    if node.group.is_some() { "" } else { node.span.source_text(source) }
}

pub fn text_at<'s>(source: &'s str, nodes: &[Node], index: usize) -> &'s str {
    nodes.get(index).map_or("", |node| text(source, node))
}

pub fn group_at(nodes: &[Node], index: usize) -> Option<&Group> {
    nodes.get(index)?.group.as_deref()
}

pub fn kind_at(nodes: &[Node], index: usize) -> Option<GroupKind> {
    group_at(nodes, index).map(|group| group.kind)
}

pub fn parens_at(nodes: &[Node], index: usize) -> Option<&Group> {
    group_at(nodes, index).filter(|group| group.closer == b')')
}

pub fn span_of(nodes: &[Node]) -> Span {
    nodes.first().zip(nodes.last()).map_or(Span::empty(0), |(a, b)| Span::new(a.span.start, b.span.end))
}

/// A name or a keyword, and not the `a-b` that the scanner takes as one token in a list.
pub fn is_word(text: &str) -> bool {
    text.bytes().next().is_some_and(starts_word) && !text.contains(['-', '.', ':'])
}

/// Whether a member of this name can be written without quotes.
pub fn is_key(text: &str) -> bool {
    is_identifier_name(text)
}

/// For the inside of a string that is moved into double quotes.
pub fn escape_quotes(text: &str) -> String {
    text.replace("\\\"", "\"").replace('"', "\\\"")
}

pub fn is_name(text: &str) -> bool {
    is_word(text) && !is_reserved(text)
}

pub fn is_string(text: &str) -> bool {
    text.starts_with(['\'', '"'])
}

/// While a string is being typed, its second quote may be missing.
pub fn is_closed_string(text: &str) -> bool {
    is_string(text) && text.len() > 1 && text.ends_with(&text[..1])
}

/// The inside of a string, or all of any other span.
pub fn unquote(source: &str, span: Span) -> Span {
    let text = span.source_text(source);
    if !is_string(text) {
        return span;
    }
    Span::new(span.start + 1, span.end - u32::from(is_closed_string(text)))
}

/// The index after the `>` that matches a `<` at `index`, if the two can hold type arguments.
pub fn after_angles(source: &str, nodes: &[Node], index: usize) -> Option<usize> {
    if text_at(source, nodes, index) != "<" {
        return None;
    }
    let mut depth = 0;
    // The cap keeps a long list of comparisons linear.
    for (offset, node) in nodes[index..].iter().enumerate().take(512) {
        match text(source, node) {
            "<" => depth += 1,
            ">" if depth == 1 => return Some(index + offset + 1),
            ">" => depth -= 1,
            "=" if node.in_type => {}
            "=" | "&&" | "||" | ";" => return None,
            _ => {}
        }
    }
    None
}

/// The runs between commas, empty ones included.
pub fn items<'n>(source: &str, nodes: &'n [Node]) -> Vec<&'n [Node]> {
    let (mut found, mut start, mut index) = (Vec::new(), 0, 0);
    while index < nodes.len() {
        if text(source, &nodes[index]) == "," {
            found.push(&nodes[start..index]);
            start = index + 1;
        }
        index = after_angles(source, nodes, index).unwrap_or(index + 1);
    }
    found.push(&nodes[start..]);
    found
}

/// The same, each with the stretch between its commas.
pub fn items_with_spans<'n>(source: &str, list: &'n Group) -> Vec<(Span, &'n [Node])> {
    let (mut start, mut comma) = (list.inner.start, 0);
    let with_span = |item: &'n [Node]| {
        comma += item.len();
        let span = Span::new(start, list.nodes.get(comma).map_or(list.inner.end, |node| node.span.start));
        (start, comma) = (span.end + 1, comma + 1);
        (span, item)
    };
    items(source, &list.nodes).into_iter().map(with_span).collect()
}

pub fn position(source: &str, nodes: &[Node], token: &str) -> Option<usize> {
    nodes.iter().position(|node| text(source, node) == token)
}

/// Calls `visit` for each token at any depth, with the run that it stands in and its index there.
pub fn each_token<'n>(nodes: &'n [Node], visit: &mut impl FnMut(&'n [Node], usize)) {
    for (index, node) in nodes.iter().enumerate() {
        match &node.group {
            Some(group) => each_token(&group.nodes, visit),
            None => visit(nodes, index),
        }
    }
}

pub fn follows_dot(source: &str, nodes: &[Node], index: usize) -> bool {
    index > 0 && matches!(text(source, &nodes[index - 1]), "." | "?.")
}

/// Whether the word stands anywhere in these nodes, other than as a member's name.
pub fn mentions(source: &str, nodes: &[Node], word: &str) -> bool {
    nodes.iter().enumerate().any(|(index, node)| match &node.group {
        Some(group) => mentions(source, &group.nodes, word),
        None => text(source, node) == word && !follows_dot(source, nodes, index),
    })
}

/// Whether the operand at `start..end` can be the value of the whole run.
pub fn is_result(source: &str, nodes: &[Node], start: usize, end: usize) -> bool {
    (start == 0 || matches!(text(source, &nodes[start - 1]), "&&" | "||" | "??" | "?" | ":" | "..." | ","))
        && (end == nodes.len() || matches!(text_at(source, nodes, end), ":" | ";" | ","))
}

/// Each `name` of a `name.value` or a `name?.value`.
pub fn names_before_value<'s>(source: &'s str, nodes: &[Node]) -> FxHashSet<&'s str> {
    let mut names = FxHashSet::default();
    each_token(nodes, &mut |nodes, index| {
        if index > 1 && text(source, &nodes[index]) == "value" && follows_dot(source, nodes, index) {
            names.insert(text(source, &nodes[index - 2]));
        }
    });
    names
}
