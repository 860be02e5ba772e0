//! The entries of `css { }`.

use oxc::span::Span;

use super::tokens::{GroupKind, Node, is_name, is_result, text, text_at};

/// `gap: '1px'`
pub fn is_literal_entry(source: &str, entry: &[Node]) -> bool {
    text_at(source, entry, 1) == ":"
}

/// The value of a literal entry, if it may name constants.
pub fn value_with_names<'n>(source: &str, entry: &'n [Node]) -> Option<&'n [Node]> {
    entry
        .get(2..)
        .filter(|value| value.iter().any(|node| node.group.is_some() || is_name(text(source, node))))
}

/// Visits each name that can be the entry's value: `b` and `c` in `a ? b : c`.
/// It is an atom unless a variable has that name.
pub fn each_value_name(source: &str, entry: &[Node], visit: &mut impl FnMut(Span)) {
    for (index, node) in entry.iter().enumerate() {
        if !is_result(source, entry, index, index + 1) {
            continue;
        }
        let name = text(source, node);
        match &node.group {
            Some(group) if group.kind == GroupKind::Other => each_value_name(source, &group.nodes, visit),
            None if is_name(name) && name != "undefined" => visit(node.span),
            _ => {}
        }
    }
}
