//! What an editor can fold. It comes from the nested tokens, so half-typed code keeps its folds.

use ovs_syntax::tokens::Node;
use oxc::span::Span;
use serde::Serialize;

use crate::units::Units;

#[derive(Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Fold {
    /// In UTF-16 units, over several lines.
    pub range: (u32, u32),
    /// Otherwise it is a pair of brackets or a template literal.
    pub is_comment: bool,
}

/// In the order of the text.
pub fn folds(source: &str) -> Vec<Fold> {
    let (forms, nodes) = ovs_syntax::scan_tree(source);
    if forms.refusal.is_some() {
        return Vec::new();
    }
    let units = Units::new(source);
    let mut folds = Vec::new();
    let mut add = |span: Span, is_comment| {
        if span.source_text(source).contains('\n') {
            folds.push(Fold { range: units.range(span), is_comment });
        }
    };
    let mut lists: Vec<(&[Node], Span)> = vec![(&nodes, Span::new(0, source.len() as u32))];
    while let Some((nodes, inner)) = lists.pop() {
        let mut end = inner.start;
        for node in nodes {
            add(comment_lines(source, end, node.span.start), true);
            add(node.span, false);
            lists.extend(node.group.as_ref().map(|group| (group.nodes.as_slice(), group.inner)));
            end = node.span.end;
        }
        add(comment_lines(source, end, inner.end), true);
    }
    folds.sort_by_key(|fold| fold.range.0);
    folds
}

/// The comments between two tokens, from the first line that has no code.
fn comment_lines(source: &str, start: u32, end: u32) -> Span {
    let gap = source.get(start as usize..end as usize).unwrap_or_default();
    let own_lines = if start == 0 { gap } else { gap.split_once('\n').map_or("", |(_, rest)| rest) };
    let comments = own_lines.trim_start();
    Span::sized(end - comments.len() as u32, comments.trim_end().len() as u32)
}
