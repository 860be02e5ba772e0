//! Calls that may be elements, and the chains that follow a macro's call.

use ovs_syntax::names::Macro;
use oxc::span::Span;

use super::tokens::{
    Group, GroupKind, Node, after_angles, follows_dot, group_at, is_string, is_word, kind_at, parens_at,
    text, text_at,
};

/// `tag(props)`, `tag { body }` or both. Without a body it may be a plain call.
#[derive(Clone, Copy)]
pub struct TagCall<'n> {
    pub tag: &'n [Node],
    pub type_arguments: &'n [Node],
    pub props: Option<&'n Group>,
    pub body: Option<&'n Node>,
    /// How many nodes it takes.
    pub length: usize,
}

impl<'n> TagCall<'n> {
    pub fn at(source: &str, nodes: &'n [Node], index: usize) -> Option<Self> {
        let first = text_at(source, nodes, index);
        if !is_word(first) && !is_string(first) {
            return None;
        }
        let mut end = index + 1;
        loop {
            match nodes.get(end)?.group.as_deref() {
                Some(group) if group.closer == b']' => {}
                Some(_) => break,
                None if text(source, &nodes[end]) == "." || follows_dot(source, nodes, end) => {}
                None => return None,
            }
            end += 1;
        }
        let starts_here = |tag: Span| tag.start == nodes[index].span.start;
        let props = group_at(nodes, end)
            .filter(|group| matches!(group.kind, GroupKind::Arguments(tag) if starts_here(tag)));
        let after = end + usize::from(props.is_some());
        let has_body = matches!(kind_at(nodes, after), Some(GroupKind::Element(tag)) if starts_here(tag));
        (props.is_some() || has_body).then(|| Self {
            tag: &nodes[index..end],
            type_arguments: &[],
            props,
            body: nodes.get(after).filter(|_| has_body),
            length: after + usize::from(has_body) - index,
        })
    }

    /// A call without braces, whose callee is known to end at the offset `tag_end`.
    pub fn with_tag_until(source: &str, nodes: &'n [Node], index: usize, tag_end: u32) -> Option<Self> {
        let end = index + nodes[index..].partition_point(|node| node.span.end <= tag_end);
        let after_types = after_angles(source, nodes, end).unwrap_or(end);
        Some(Self {
            tag: &nodes[index..end],
            type_arguments: &nodes[end..after_types],
            props: Some(parens_at(nodes, after_types).filter(|_| end > index)?),
            body: None,
            length: after_types + 1 - index,
        })
    }

    /// The tag if it is one name or string; nothing for `ui.Card`.
    pub fn name<'s>(&self, source: &'s str) -> &'s str {
        if let [only] = self.tag { text(source, only) } else { "" }
    }
}

/// A macro's call with what belongs to it: `defineProp<number>().optional()`, `defineModel()!`.
#[derive(Clone, Copy)]
pub struct MacroChain<'n> {
    pub name: Macro,
    pub nodes: &'n [Node],
    pub arguments: &'n Group,
    pub has_type_arguments: bool,
    /// How many of the nodes are the macro's own call.
    pub head_length: usize,
}

impl<'n> MacroChain<'n> {
    /// The macro's name is at `index`.
    pub fn at(source: &str, nodes: &'n [Node], index: usize, name: Macro) -> Option<Self> {
        let after_types = after_angles(source, nodes, index + 1);
        let mut end = after_types.unwrap_or(index + 1);
        let arguments = parens_at(nodes, end)?;
        end += 1;
        let head_length = end - index;
        if name == Macro::DefinePropsChain {
            // `.count`, `['item-count']` and `.default(2)`, in any order.
            while group_at(nodes, end).is_some_and(|group| group.closer != b'}')
                || text_at(source, nodes, end) == "."
                || (end < nodes.len() && follows_dot(source, nodes, end))
            {
                end += 1;
            }
        }
        while text_at(source, nodes, end) == "." {
            let is_called = parens_at(nodes, end + 2).is_some();
            let is_being_typed = end + 1 == nodes.len();
            let continues = match name {
                Macro::DefineProp => text_at(source, nodes, end + 1) != "value",
                Macro::DefineProps | Macro::DefinePropsRefs => is_called || is_being_typed,
                _ => false,
            };
            if !continues {
                break;
            }
            end = nodes.len().min(end + 2 + usize::from(is_called));
        }
        let is_required =
            text_at(source, nodes, end) == "!" && matches!(name, Macro::DefineModel | Macro::DefineProp);
        let nodes = &nodes[index..end + usize::from(is_required)];
        Some(Self { name, nodes, arguments, has_type_arguments: after_types.is_some(), head_length })
    }
}
