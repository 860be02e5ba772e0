//! The decisions that an editor needs, at positions in the user's text.

use ovs_syntax::names::Macro;
use ovs_syntax::{Language, Tree};
use oxc::ast::ast::IdentifierReference;
use oxc::ast_visit::VisitJs;
use oxc::span::Span;

use crate::decisions::{ComponentKind, Content, Decisions, SlotStatement, Tag};
use crate::walk::analyse;

#[derive(Debug, Default)]
pub struct Outline {
    /// The file itself is a component.
    pub is_component: bool,
    /// With or without braces, in the order of their tags.
    pub elements: Vec<OutlinedElement>,
    /// The callee of each macro that is expanded.
    pub macros: Vec<(Span, Macro)>,
    /// The names that `prop:` declares.
    pub prop_labels: Vec<Span>,
    /// For each view, and the file, that has a body: where that starts.
    pub setup_ends: Vec<u32>,
    /// The expression statements that are shown.
    pub children: Vec<Span>,
    /// The statements that are slots, `$slots = …` too.
    pub slots: Vec<Span>,
    /// Where each name starts that stands for a variable or a prop. The others are globals, atoms and the like.
    pub variable_reads: Vec<u32>,
}

#[derive(Debug, Clone, Copy)]
pub struct OutlinedElement {
    pub tag: Span,
    pub kind: TagKind,
    /// Its props read variables of its body.
    pub props_read_body: bool,
    /// It is exported, and so a component.
    pub is_exported: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TagKind {
    Native,
    BuiltIn,
    Registered,
    /// A variable or a member.
    Expression,
}

/// `None` if the text does not parse. Other errors leave the rest of the file decided.
pub fn outline(source: &str) -> Option<Outline> {
    ovs_syntax::parse_leniently(source, |tree| {
        let cssts = cssts::Config::default();
        let (decisions, _errors) = analyse(tree, Language::Ovs, &cssts, &ovs_types::NoFiles);
        of_decisions(tree, &decisions)
    })
}

impl Outline {
    pub fn new(tree: &Tree, decisions: &Decisions) -> Self {
        of_decisions(tree, decisions)
    }
}

fn of_decisions(tree: &Tree, decisions: &Decisions) -> Outline {
    let mut outline = Outline { is_component: decisions.file.is_some(), ..Outline::default() };
    let mut exported = Vec::new();
    for component in &decisions.components {
        match component.kind {
            ComponentKind::ExportedElement => exported.extend(component.body_start),
            _ => outline.setup_ends.extend(component.body_start.map(|at| tree.source_offset(at))),
        }
    }
    exported.sort_unstable();
    for element in &decisions.elements {
        let kind = match element.tag {
            Tag::Native => TagKind::Native,
            Tag::BuiltIn(_) => TagKind::BuiltIn,
            Tag::Registered => TagKind::Registered,
            Tag::Component | Tag::Dynamic => TagKind::Expression,
        };
        outline.elements.push(OutlinedElement {
            tag: tree.source_span(element.tag_span),
            kind,
            props_read_body: element.props_read_body || element.props_copy_from_body,
            is_exported: exported.binary_search(&element.span.start).is_ok(),
        });
        if let Content::Slots { statements, .. } = &element.content {
            collect_slots(tree, statements, &mut outline.slots);
        }
    }
    outline.macros = decisions.macros.iter().map(|it| (tree.source_span(it.callee), it.name)).collect();
    outline
        .macros
        .extend(decisions.inner_macros.iter().map(|(callee, name)| (tree.source_span(*callee), *name)));
    outline.prop_labels = decisions.prop_labels.iter().map(|label| tree.source_span(label.name)).collect();
    outline.children = decisions.shown_statements.iter().map(|span| tree.source_span(*span)).collect();
    outline.variable_reads = variable_reads(tree, decisions);

    outline.elements.sort_unstable_by_key(|element| element.tag.start);
    outline.macros.sort_unstable_by_key(|(callee, _)| callee.start);
    outline.setup_ends.sort_unstable();
    for spans in [&mut outline.prop_labels, &mut outline.children, &mut outline.slots] {
        spans.sort_unstable_by_key(|span| span.start);
    }
    outline
}

fn collect_slots(tree: &Tree, statements: &[SlotStatement], slots: &mut Vec<Span>) {
    for statement in statements {
        match statement {
            SlotStatement::Slot(slot) if slot.is_declared => slots.push(tree.source_span(slot.span)),
            SlotStatement::Spread { span, .. } => slots.push(tree.source_span(*span)),
            SlotStatement::Around(_, inner) => collect_slots(tree, inner, slots),
            _ => {}
        }
    }
}

/// The walk's own lists lack the code that it skips, such as an argument that a macro has no use for.
/// JavaScript's own references lack the names that OVS provides. Together they have all.
fn variable_reads(tree: &Tree, decisions: &Decisions) -> Vec<u32> {
    struct References<'t, 'a> {
        decisions: &'t Decisions<'a>,
        starts: Vec<u32>,
    }
    impl<'a> VisitJs<'a> for References<'_, '_> {
        fn visit_identifier_reference(&mut self, name: &IdentifierReference<'a>) {
            self.starts.extend(self.decisions.symbols.lexical(name).map(|_| name.span.start));
        }
    }
    let copied = decisions.copied_constants.iter().map(|(at, _)| *at);
    let starts = decisions.uses.iter().map(|it| it.at).chain(copied).collect();
    let mut references = References { decisions, starts };
    references.visit_program(tree.program);
    let mut reads: Vec<_> = references.starts.into_iter().map(|at| tree.source_offset(at)).collect();
    reads.sort_unstable();
    reads.dedup();
    reads
}
