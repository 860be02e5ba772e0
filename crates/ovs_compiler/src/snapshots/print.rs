//! Short forms of the tree and the IR.

use std::fmt::Write;
use std::iter::Peekable;
use std::str::Lines;

use ovs_syntax::{SourceNode, Tree, source_nodes};
use oxc::span::Span;

use crate::ir::Module;

const WIDTH: usize = 100;

pub fn tree(tree: &Tree) -> String {
    let mut out = String::new();
    write_nodes(&source_nodes(tree), 0, &mut out);
    out
}

fn write_nodes(nodes: &[SourceNode], indent: usize, out: &mut String) {
    for SourceNode { kind, span, name, children } in nodes {
        let line = format!("{:indent$}{}..{} {kind:?} {name}", "", span.start, span.end);
        _ = writeln!(out, "{}", line.trim_end());
        write_nodes(children, indent + 2, out);
    }
}

/// Rust's own debug form, with the code in place of each span, and without what is empty or off.
pub fn ir(tree: &Tree, module: &Module) -> String {
    let parts = [format!("edits: {:#?}", module.edits), format!("components: {:#?}", module.components)];
    let debug = parts.join("\n");
    let entries = read_entries(tree, &mut debug.lines().peekable());
    entries.iter().map(|entry| entry.lay_out(0) + "\n").collect()
}

/// A line of debug output, with the lines that it opens.
struct Entry {
    head: String,
    inner: Vec<Entry>,
}

fn read_entries(tree: &Tree, lines: &mut Peekable<Lines>) -> Vec<Entry> {
    let mut entries = Vec::new();
    while let Some(line) = lines.next().map(|line| line.trim().trim_end_matches(',')) {
        if matches!(line, "}" | "]" | ")") {
            break;
        }
        let inner = if line.ends_with(['{', '[', '(']) { read_entries(tree, lines) } else { Vec::new() };
        let says_nothing = [": None", ": false", ": []", ": 0"].iter().any(|end| line.ends_with(end))
            || (line.ends_with('{') && inner.is_empty())
            || line.starts_with("at: ");
        if let Some(field) = line.strip_suffix("Span {") {
            entries.push(Entry { head: format!("{field}`{}`", code(tree, &inner)), inner: Vec::new() });
        } else if !says_nothing {
            entries.push(Entry { head: line.to_owned(), inner });
        }
    }
    entries
}

fn code(tree: &Tree, fields: &[Entry]) -> String {
    let number = |name| fields.iter().find_map(|it| it.head.strip_prefix(name)?.parse().ok()).unwrap_or(0);
    let text = tree.written(Span::new(number("start: "), number("end: ")));
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    if text.len() > 32 { format!("{}…", &text[..text.floor_char_boundary(30)]) } else { text }
}

impl Entry {
    fn closer(&self) -> &str {
        match self.head.chars().last() {
            Some('{') => "}",
            Some('[') => "]",
            Some('(') => ")",
            _ => "",
        }
    }

    fn on_one_line(&self) -> String {
        let space = if self.closer() == "}" { " " } else { "" };
        let inner: Vec<_> = self.inner.iter().map(Self::on_one_line).collect();
        format!("{}{space}{}{space}{}", self.head, inner.join(", "), self.closer())
    }

    fn lay_out(&self, indent: usize) -> String {
        let line = self.on_one_line();
        match self.inner.as_slice() {
            _ if indent + line.len() <= WIDTH => line,
            [only] if self.closer() != "}" => {
                format!("{}{}{}", self.head, only.lay_out(indent), self.closer())
            }
            inner => {
                let margin = " ".repeat(indent);
                let inner: String =
                    inner.iter().map(|it| format!("{margin}  {}\n", it.lay_out(indent + 2))).collect();
                format!("{}\n{inner}{margin}{}", self.head, self.closer())
            }
        }
    }
}
