//! Statements, as far as tokens show them.
//!
//! They are cut into **clauses**: a whole statement, or the head of an `if`, a loop or a label, which
//! the clause that it governs then follows.
//!
//! ```text
//! if (on) footer: p { }      `if (on)`, `footer:`, `p { }`
//! ```

use rustc_hash::FxHashSet;

use super::calls::TagCall;
use super::tokens::{Node, Starts, group_at, is_string, is_word, items, parens_at, position, text, text_at};

pub fn clauses(nodes: &[Node]) -> impl Iterator<Item = &[Node]> {
    nodes.chunk_by(|_, next| next.starts == Starts::Nothing)
}

/// Whether the clause before this one is its head.
pub fn is_governed(clause: &[Node]) -> bool {
    clause.first().is_some_and(|first| first.starts == Starts::Governed)
}

pub fn without_semicolon<'n>(source: &str, clause: &'n [Node]) -> &'n [Node] {
    clause.split_last().filter(|(last, _)| text(source, last) == ";").map_or(clause, |(_, rest)| rest)
}

/// `footer:` or `'cell-name':`
pub fn is_label(source: &str, clause: &[Node]) -> bool {
    let name = text_at(source, clause, 0);
    clause.len() == 2 && (is_word(name) || is_string(name)) && text(source, &clause[1]) == ":"
}

/// The index of the `=>`, if the statement is an arrow function.
pub fn arrow_index(source: &str, clause: &[Node]) -> Option<usize> {
    match text_at(source, clause, 1) {
        "=>" => Some(1),
        ":" if parens_at(clause, 0).is_some() => position(source, clause, "=>"),
        _ => None,
    }
}

/// For each clause, whether a loop among the clauses before it governs it.
pub fn governed_by_loop(source: &str, clauses: &[&[Node]]) -> Vec<bool> {
    // Inside a loop: how many of its `if`s could still take an `else`.
    let mut open_ifs: Option<u32> = None;
    let step = |clause: &&[Node]| {
        let keyword = text(source, &clause[0]);
        open_ifs = match (keyword, open_ifs) {
            ("else", Some(count)) => count.checked_sub(1),
            ("catch" | "finally", _) => open_ifs,
            _ if !is_governed(clause) => None,
            ("if", Some(count)) => Some(count + 1),
            _ => open_ifs,
        };
        let is_in_loop = open_ifs.is_some();
        if matches!(keyword, "for" | "while" | "do") {
            open_ifs = open_ifs.or(Some(0));
        }
        is_in_loop
    };
    clauses.iter().map(step).collect()
}

/// What the file's top level exports.
#[derive(Default)]
pub struct ExportedValues {
    /// Where a possible element starts in `export default p { }`, `export const A = p { }`, and the declaration of
    /// an `A` that is exported elsewhere.
    pub call_starts: FxHashSet<u32>,
    pub has_default: bool,
}

impl ExportedValues {
    pub fn new(source: &str, nodes: &[Node]) -> Self {
        let (mut exports, mut names) = (Self::default(), FxHashSet::default());
        for clause in clauses(nodes).filter(|clause| text(source, &clause[0]) == "export") {
            if text_at(source, clause, 1) == "default" {
                exports.has_default = true;
                if let [_, _, name] = without_semicolon(source, clause) {
                    names.insert(text(source, name));
                }
            }
            for item in group_at(clause, 1).map(|list| items(source, &list.nodes)).unwrap_or_default() {
                exports.has_default |= item.last().is_some_and(|name| text(source, name) == "default");
                names.insert(text_at(source, item, 0));
            }
        }
        for clause in clauses(nodes) {
            let before_value = match (text_at(source, clause, 0), text_at(source, clause, 1)) {
                ("export", "default") => Some(1),
                ("export", "const" | "let" | "var") => position(source, clause, "="),
                ("const" | "let" | "var", name) if names.contains(name) => position(source, clause, "="),
                _ => None,
            };
            let value = before_value.and_then(|index| without_semicolon(source, clause).get(index + 1..));
            let call =
                value.and_then(|value| TagCall::at(source, value, 0).filter(|it| it.length == value.len()));
            exports.call_starts.extend(call.map(|call| call.tag[0].span.start));
        }
        exports
    }
}
