//! Finds the loops that may skip their unchanged items. The runtime's `memo.ts` says how they do.
//!
//! An item's vnode is reused while it is mounted, so:
//!
//! - The loop runs once in a render of its view. One in a slot or in another loop may run any number of
//!   times, and its vnodes may go anywhere.
//! - The item is native elements alone, with nothing that Vue acts on when it patches, mounts or unmounts
//!   them: no directive, `ref` or vnode hook, and no `value` that the user can change.
//!
//! ```text
//! ul { for (const row of rows) li(key = row.id) { row.name } }     Memo(Loop(MemoItem(li)))
//! ```

use ovs_syntax::names::is_listener;

use super::plan::*;
use crate::ir::{Compound, Prop, Value};

pub fn memoise(render: &mut Render) {
    find_in_body(&mut render.body);
}

fn find_in_body(body: &mut Body) {
    match body {
        Body::Listed { children, .. } => children.iter_mut().for_each(find),
        Body::Pushed { items, .. } => items.iter_mut().for_each(find_in_item),
    }
}

fn find_in_item(item: &mut Item) {
    match item {
        // It is written as a statement, and so has no end at which to check its items.
        Item::Show(_, Child { kind: ChildKind::Loop(_), .. }) => {}
        Item::Show(_, child) | Item::Return(_, Some(child)) => find(child),
        Item::If(it) => it.yes.iter_mut().chain(&mut it.no).for_each(find_in_item),
        Item::Compound(_, kind, lists) if !shares_variables(*kind, lists) => {
            lists.iter_mut().flatten().for_each(find_in_item)
        }
        _ => {}
    }
}

/// A `case` may see a variable of another one, which has no value there to compare.
fn shares_variables(kind: Compound, lists: &[Vec<Item>]) -> bool {
    kind == Compound::Switch && lists.iter().flatten().any(|item| matches!(item, Item::Code(_)))
}

fn find(child: &mut Child) {
    let mut sites = 0;
    match &mut child.kind {
        ChildKind::Element(element) => {
            if let Content::Body(body) = &mut element.content {
                find_in_body(body);
            }
        }
        ChildKind::Choice(_, yes, no) => [yes, no].into_iter().for_each(|branch| find(branch)),
        ChildKind::And(_, then) => find(then),
        ChildKind::Group(children, _) => children.iter_mut().for_each(find),
        ChildKind::Only(item) | ChildKind::Many(item, _) => find_in_item(item),
        // Without a flag, some children of the list are values, which could have any key.
        ChildKind::Map(it) if it.flag.is_some() => {
            it.child.sites(false, &mut |site, _| mark_item(site, &mut sites));
        }
        ChildKind::Loop(it)
            if it.flag.is_some() && !it.turn_is_fragment && !it.items.iter().any(has_shared_variables) =>
        {
            for item in &mut it.items {
                item.sites(false, &mut |site, _| mark_item(site, &mut sites));
            }
        }
        _ => {}
    }
    if sites > 0 {
        wrap(child, ChildKind::Memo);
    }
}

fn has_shared_variables(item: &Item) -> bool {
    matches!(item, Item::Compound(_, kind, lists) if shares_variables(*kind, lists))
        || item.inner().any(has_shared_variables)
}

fn mark_item(child: &mut Child, sites: &mut u32) {
    if matches!(child.kind, ChildKind::Element(_)) && is_reusable(child) {
        wrap(child, |inner| ChildKind::MemoItem(inner, *sites));
        *sites += 1;
    }
}

fn wrap<'a>(child: &mut Child<'a>, kind: impl FnOnce(Box<Child<'a>>) -> ChildKind<'a>) {
    let inner = std::mem::replace(child, Child::new(ChildKind::Nothing));
    child.kind = kind(Box::new(inner));
}

/// Whether its vnodes follow from values that can be compared.
fn is_reusable(child: &Child) -> bool {
    match &child.kind {
        ChildKind::Nothing | ChildKind::Text { .. } | ChildKind::Value(_) | ChildKind::Html(_) => true,
        ChildKind::Element(element) => is_reusable_element(element),
        ChildKind::Choice(_, yes, no) => is_reusable(yes) && is_reusable(no),
        ChildKind::And(_, then) => is_reusable(then),
        ChildKind::Group(children, _) => children.iter().all(is_reusable),
        ChildKind::Loop(it) => it.simple().is_some_and(|it| is_reusable(it.child)),
        _ => false,
    }
}

fn is_reusable_element(element: &Element) -> bool {
    let Content::Body(Body::Listed { children, .. }) = &element.content else { return false };
    element.directives.is_empty()
        && element.own_render.is_none()
        && !element.merges_props
        && element.named_props().all(|prop| is_reusable_prop(element, prop))
        && children.iter().all(is_reusable)
}

fn is_reusable_prop(element: &Element, prop: &Prop) -> bool {
    match prop.name {
        "ref" => false,
        // Vue writes it back on each patch. The user can change that of all other elements.
        "value" => matches!(element.name, "option" | "button" | "li" | "progress" | "meter" | "data"),
        name if name.starts_with("onVnode") => false,
        // Only a listener may keep an old function. A custom element could act on getting a new one.
        name if let Value::Closure(_, captures) = &prop.value => captures.is_some() && is_listener(name),
        _ => true,
    }
}
