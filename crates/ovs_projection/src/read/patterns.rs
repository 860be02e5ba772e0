//! The members of a destructuring pattern, or of an object literal.

use oxc::span::Span;

use super::tokens::{Group, Node, is_string, is_word, items, position, text, text_at, unquote};

pub struct PatternMember<'n> {
    /// Without quotes.
    pub name: Span,
    /// What follows the `:`.
    pub value: &'n [Node],
    /// What follows the `=`, without a last `!`.
    pub default: &'n [Node],
    /// `name = ''!`
    pub is_required: bool,
}

pub fn pattern_members<'n>(source: &str, pattern: &'n Group) -> Vec<PatternMember<'n>> {
    let member = |item: &'n [Node]| {
        let key = text_at(source, item, 0);
        let default = position(source, item, "=").map_or(&[][..], |at| &item[at + 1..]);
        let is_required = default.last().is_some_and(|last| text(source, last) == "!");
        (is_word(key) || is_string(key)).then(|| PatternMember {
            name: unquote(source, item[0].span),
            value: if text_at(source, item, 1) == ":" { &item[2..] } else { &[] },
            default: &default[..default.len() - usize::from(is_required)],
            is_required,
        })
    };
    items(source, &pattern.nodes).into_iter().filter_map(member).collect()
}
