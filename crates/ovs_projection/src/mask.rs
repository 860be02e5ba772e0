//! CssTs as TypeScript of the same length, for a `.vue` file's script: Vue's tools do the mapping there.
//!
//! ```text
//! css { base, on && colorRed, gap: '1px', top: PAD, $$hover { card } }
//! $cs ( base, on && 0       , 0         , 0,   PAD,         [ card ] )
//! ```

use oxc::span::Span;

use crate::read::css::{each_value_name, is_literal_entry, value_with_names};
use crate::read::scopes::TokenScopes;
use crate::read::tokens::{GroupKind, Node, items, span_of, text_at};
use crate::stack::with_stack_for;

/// Every UTF-16 offset and line stays where it is. The caller declares `$cs`.
pub fn mask_css(source: &str) -> String {
    let (forms, nodes) = ovs_syntax::scan_tree(source);
    let mut edits = Vec::new();
    with_stack_for(forms.weight, || find(source, &TokenScopes::new(source, &nodes), &nodes, &mut edits));
    edits.sort_by_key(|(span, _)| span.start);
    let (mut masked, mut cursor) = (String::with_capacity(source.len()), 0);
    for (span, text) in edits {
        // A block inside a literal entry has gone with that entry.
        let Some(before) = source.get(cursor..span.start as usize) else { continue };
        masked.extend([before, text]);
        let units = span.source_text(source).encode_utf16().skip(text.len());
        masked.extend(units.map(|unit| if unit == u16::from(b'\n') { '\n' } else { ' ' }));
        cursor = span.end as usize;
    }
    masked + &source[cursor..]
}

fn find(source: &str, scopes: &TokenScopes, nodes: &[Node], edits: &mut Vec<(Span, &'static str)>) {
    for (index, node) in nodes.iter().enumerate() {
        let Some(group) = &node.group else { continue };
        if group.kind == GroupKind::Css && index > 0 {
            let is_nested = text_at(source, nodes, index - 1) != "css";
            let [head, open, close] = if is_nested { ["", "[", "]"] } else { ["$cs", "(", ")"] };
            edits.extend([(nodes[index - 1].span, head), (Span::sized(group.inner.start - 1, 1), open)]);
            edits.extend(group.closed.then(|| (Span::sized(group.inner.end, 1), close)));
            for entry in items(source, &group.nodes) {
                if is_literal_entry(source, entry) {
                    edits.push(match value_with_names(source, entry) {
                        Some(_) => (span_of(&entry[..2]), "0,"),
                        None => (span_of(entry), "0"),
                    });
                    continue;
                }
                edits.extend((text_at(source, entry, 0) == "...").then(|| (entry[0].span, "")));
                each_value_name(source, entry, &mut |name| {
                    if !scopes.is_bound(name.source_text(source), name.start) {
                        edits.push((name, "0"));
                    }
                });
            }
        }
        find(source, scopes, &group.nodes, edits);
    }
}
