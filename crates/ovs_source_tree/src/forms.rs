//! The OVS forms, with the calls that are elements by their names alone.

use ovs_semantic::decisions::Decisions;
use ovs_semantic::{Outline, TagKind};
use ovs_syntax::nodes::PropForm;
use ovs_syntax::{SourceNode, SourceNodeKind, Tree};
use rustc_hash::FxHashSet;
use serde::Serialize;

use crate::units::Units;

#[derive(Debug, Serialize)]
pub struct Form {
    #[serde(flatten)]
    pub kind: FormKind,
    pub range: (u32, u32),
    /// As it is written, without quotes: the tag, the key, or the name of the prop, view or label.
    pub name: String,
}

#[derive(Debug, Serialize)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum FormKind {
    Element { tag_kind: &'static str, props_read_body: bool },
    Prop { form: &'static str },
    View,
    Label,
    QuietBlock,
    CssBlock,
    CssDeclaration,
}

pub fn collect<'a>(
    tree: &Tree<'a>,
    outline: &Outline,
    decisions: &Decisions<'a>,
    units: &Units,
) -> Vec<Form> {
    let elements: FxHashSet<_> = decisions.elements.iter().map(|element| element.span).collect();
    let mut pending = ovs_syntax::source_nodes_with(tree, &|call| elements.contains(&call));
    pending.reverse();
    let mut forms = Vec::new();
    while let Some(node) = pending.pop() {
        if let Some(kind) = kind_of(&node, outline) {
            forms.push(Form { kind, range: units.range(node.span), name: node.name.to_owned() });
        }
        pending.extend(node.children.into_iter().rev());
    }
    forms
}

/// `None` for what is plain TypeScript too.
fn kind_of(node: &SourceNode, outline: &Outline) -> Option<FormKind> {
    Some(match node.kind {
        SourceNodeKind::Element => element_at(node.span.start, outline),
        SourceNodeKind::Prop(form) => FormKind::Prop { form: form_name(form) },
        SourceNodeKind::ComputedProp => FormKind::Prop { form: "computed" },
        SourceNodeKind::View => FormKind::View,
        SourceNodeKind::Label => FormKind::Label,
        SourceNodeKind::QuietBlock => FormKind::QuietBlock,
        SourceNodeKind::CssBlock => FormKind::CssBlock,
        SourceNodeKind::CssDeclaration => FormKind::CssDeclaration,
        SourceNodeKind::SpreadProp | SourceNodeKind::Comment => return None,
    })
}

/// The compiler decides nothing about an element in code that it skips, such as an argument that a macro ignores.
fn element_at(start: u32, outline: &Outline) -> FormKind {
    let found = outline.elements.binary_search_by_key(&start, |element| element.tag.start);
    let element = found.ok().map(|index| &outline.elements[index]);
    let tag_kind = match element.map_or(TagKind::Expression, |it| it.kind) {
        TagKind::Native => "native",
        TagKind::BuiltIn => "builtIn",
        TagKind::Registered => "registered",
        TagKind::Expression => "expression",
    };
    FormKind::Element { tag_kind, props_read_body: element.is_some_and(|it| it.props_read_body) }
}

fn form_name(form: PropForm) -> &'static str {
    match form {
        PropForm::Plain => "plain",
        PropForm::Boolean(_) => "boolean",
        PropForm::ListenerWithModifiers => "modified",
        PropForm::Model => "model",
        PropForm::Directive => "directive",
    }
}
