//! From the IR to the plan of vnodes, from the inside out.
//!
//! ```text
//! div { if (a) p { } else b { } }     div, whose one child is a choice between p, with key 0, and b, with key 1
//! ```

use super::keys::Keys;
use super::layout;
use super::plan::*;
use crate::ir;

pub fn render<'i>(component: &'i ir::Component<'i>) -> Render<'i> {
    let mut body = body(&component.body);
    if let Body::Listed { children, .. } = &mut body {
        layout::keep_order(children);
    }
    Keys::default().body(&mut body, false);
    Render { body, root_flag: None, server_body: None }
}

pub fn element<'i>(element: &'i ir::Element<'i>) -> Element<'i> {
    let content = match &element.content {
        ir::Content::Children(children) => {
            let mut body = body(children);
            if body.values().is_none() {
                layout::wrap_changing_children(&mut body);
                Keys::default().body(&mut body, false);
            }
            Content::Body(body)
        }
        ir::Content::Slots { statements, is_stable } => {
            Content::Slots { items: slots(statements, &mut Keys::of_slots(), false), stable: *is_stable }
        }
    };
    Element { ir: element, content, hints: Hints::default() }
}

fn slots<'i>(
    statements: &'i [ir::SlotStatement<'i>],
    keys: &mut Keys,
    is_conditional: bool,
) -> Vec<SlotItem<'i>> {
    let build = |statement: &'i ir::SlotStatement<'i>| match statement {
        ir::SlotStatement::Code(span) => SlotItem::Code(*span),
        ir::SlotStatement::Spread(span, value) => SlotItem::Spread(*span, *value),
        ir::SlotStatement::Around(span, inner) => SlotItem::Around(*span, slots(inner, keys, true)),
        ir::SlotStatement::Slot(slot) => {
            let mut body = body(&slot.body);
            keys.body(&mut body, is_conditional || slot.is_part);
            SlotItem::Slot(Slot { ir: slot, body, html_body: None })
        }
    };
    statements.iter().map(build).collect()
}

fn body<'i>(body: &'i ir::Body<'i>) -> Body<'i> {
    match body.statements.as_slice() {
        // Most bodies are one of these, which need no layout.
        [] => Body::default(),
        [ir::Statement::Show(_, only)] if !matches!(only, ir::Child::Loop(_)) => {
            Body::Listed { code: Vec::new(), children: vec![child(only)] }
        }
        statements => layout::body(items(statements), body.has_nested_var),
    }
}

fn items<'i>(statements: &'i [ir::Statement<'i>]) -> Vec<Item<'i>> {
    statements.iter().map(item).collect()
}

fn item<'i>(statement: &'i ir::Statement<'i>) -> Item<'i> {
    match statement {
        ir::Statement::Code(span) => Item::Code(*span),
        ir::Statement::Show(span, shown) => Item::Show(*span, child(shown)),
        ir::Statement::Return(span, shown) => Item::Return(*span, shown.as_ref().map(child)),
        ir::Statement::Jump(span, jump) => Item::Jump(*span, *jump),
        ir::Statement::If { span, test, yes, no } => {
            Item::If(Box::new(If { span: *span, test: *test, yes: items(yes), no: items(no) }))
        }
        ir::Statement::Compound(span, kind, lists) => {
            Item::Compound(*span, *kind, lists.iter().map(|list| items(list)).collect())
        }
    }
}

fn child<'i>(shown: &'i ir::Child<'i>) -> Child<'i> {
    Child::new(match shown {
        ir::Child::Nothing => ChildKind::Nothing,
        ir::Child::Element(it) => ChildKind::Element(Box::new(element(it))),
        ir::Child::Text(text) => ChildKind::Text { parts: vec![*text], cached: false },
        ir::Child::Value(span) => ChildKind::Value(*span),
        ir::Child::SlotValue(span) => {
            return Child { is_slot_value: true, ..Child::new(ChildKind::Value(*span)) };
        }
        ir::Child::Choice(test, yes, no) => {
            ChildKind::Choice(*test, Box::new(child(yes)), Box::new(child(no)))
        }
        ir::Child::And(test, then) => ChildKind::And(*test, Box::new(child(then))),
        ir::Child::Map(it) => {
            ChildKind::Map(Box::new(Map { ir: it, child: child(&it.child), adds_index: false, flag: None }))
        }
        ir::Child::Loop(it) => ChildKind::Loop(Box::new(Loop {
            ir: it,
            items: items(&it.statements),
            has_counter: it.counts_turns,
            turn_is_fragment: false,
            flag: None,
            turn_flag: None,
        })),
    })
}
