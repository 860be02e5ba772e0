//! Chooses what becomes a string, and marks the vnodes whose children do.

use crate::ir::{BuiltIn, Component, Control, DirectiveName, SlotState, Tag};
use crate::vdom::build;
use crate::vdom::plan::{Body, Child, ChildKind, Content, Element, Slot};

#[rustfmt::skip]
pub fn is_void(tag: &str) -> bool {
    matches!(
        tag,
        "area" | "base" | "br" | "col" | "embed" | "hr" | "img" | "input" | "link" | "meta" | "param" | "source"
            | "track" | "wbr"
    )
}

/// Whether its children may be HTML. State needs vnodes, and a `select`'s model has to find its options.
fn takes_html(element: &Element) -> bool {
    let may_be_select = |name: &DirectiveName| matches!(name, DirectiveName::Model(Control::Select));
    element.is_native()
        && element.own_render.is_none()
        && !element.props_last
        && !element.holds_raw_text()
        && !element.directives.iter().any(|directive| may_be_select(&directive.name))
}

/// Whether the whole element is written as a string. Any other is a vnode among the strings.
pub fn is_string(element: &Element) -> bool {
    let is_empty = matches!(&element.content, Content::Body(Body::Listed { code, children })
        if code.is_empty() && children.is_empty());
    takes_html(element)
        && !element.merges_props
        && element.directives.is_empty()
        && !element.named_props().any(|prop| matches!(prop.name, "innerHTML" | "textContent"))
        && (is_empty || !is_void(element.name))
}

/// Whether a render's root is a fragment. Vue adds nothing to that, so all of it can be a string.
pub fn is_all_html(component: &Component, body: &Body) -> bool {
    let is_list = matches!(body, Body::Listed { children, .. }
        if matches!(children.as_slice(), [Child { kind: ChildKind::Loop(_) | ChildKind::Map(_), .. }]));
    (is_list || !body.is_single()) && body.values().is_none() && component.styling.css_variables.is_empty()
}

/// Gives `true` if anything in the body becomes a string.
pub fn mark_render(component: &Component, body: &mut Body) -> bool {
    if !is_all_html(component, body) {
        let has_strings = mark_single_root(body);
        if component.styling.css_variables.is_empty() {
            mark_html_roots(body);
        }
        return has_strings;
    }
    mark_inside_html(body);
    true
}

/// A string renders the components in it at once, and Vue renders a vnode later. With siblings, they would
/// be set up out of order, and `useId` would count differently than in a browser.
fn mark_single_root(body: &mut Body) -> bool {
    let mut has_strings = false;
    if body.is_single() {
        body.sites(&mut |child, _| {
            if let ChildKind::Element(element) = &mut child.kind {
                has_strings |= mark_vnode(element);
            }
        });
    }
    has_strings
}

fn mark_html_roots(body: &mut Body) {
    body.sites(&mut |child, _| {
        if let ChildKind::Element(element) = &mut child.kind {
            // The runtime may join a key with its site, which needs the vnode's props.
            element.hints.is_html_root =
                element.hints.children_as_html && element.key.is_none() && is_string(element);
        }
    });
}

/// For a body that is written as a string.
fn mark_inside_html(body: &mut Body) {
    for_each_element(body, &mut |element| match is_string(element) {
        true if let Content::Body(inner) = &mut element.content => mark_inside_html(inner),
        _ => _ = mark_vnode(element),
    });
}

fn mark_vnode(element: &mut Element) -> bool {
    let (ir, takes_html) = (element.ir, takes_html(element));
    match &mut element.content {
        _ if ir.own_render.is_some() => false,
        Content::Body(body) if takes_html => {
            // Text alone is quickest as the vnode's own.
            let is_text = |child: &Child| matches!(child.kind, ChildKind::Text { .. });
            element.hints.children_as_html = !body.values().is_some_and(|values| values.iter().all(is_text));
            mark_inside_html(body);
            element.hints.children_as_html
        }
        Content::Body(_) => false,
        // Vue's own components look no deeper than the top of a slot. A `Teleport` has to come before those in it.
        Content::Slots { items, .. } if matches!(ir.tag, Tag::BuiltIn(it) if it != BuiltIn::Teleport) => {
            let mut has_strings = false;
            for item in items {
                item.slots(&mut |slot| {
                    has_strings |= slot.name == "default"
                        && slot.state == SlotState::None
                        && mark_single_root(&mut slot.body)
                });
            }
            has_strings
        }
        // Any other may read all of a slot. So that keeps its vnodes, and gets a second form for a parent that only shows it.
        Content::Slots { items, .. } => {
            let Content::Slots { items: mut copies, .. } = build::element(ir).content else { return false };
            let mut has_strings = false;
            for (item, copy) in items.iter_mut().zip(&mut copies) {
                let mut bodies = Vec::new();
                copy.slots(&mut |slot| bodies.push(std::mem::take(&mut slot.body)));
                let mut bodies = bodies.into_iter();
                item.slots(&mut |slot| {
                    has_strings |= bodies.next().is_some_and(|body| add_html_body(slot, body))
                });
            }
            has_strings
        }
    }
}

fn add_html_body<'a>(slot: &mut Slot<'a>, mut body: Body<'a>) -> bool {
    // Only `props.children` asks for the second form.
    if slot.name != "default"
        || slot.parameters.is_some()
        || slot.is_part
        || slot.state != SlotState::None
        || body.values().is_some()
    {
        return false;
    }
    mark_inside_html(&mut body);
    slot.html_body = Some(body);
    true
}

/// Each element that the body places, in any branch or loop.
fn for_each_element<'a>(body: &mut Body<'a>, visit: &mut impl FnMut(&mut Element<'a>)) {
    body.sites(&mut |child, _| visit_child(child, visit));
}

fn visit_child<'a>(child: &mut Child<'a>, visit: &mut impl FnMut(&mut Element<'a>)) {
    if let ChildKind::Element(element) = &mut child.kind {
        return visit(element);
    }
    let mut inner = |child: &mut Child<'a>, _| visit_child(child, visit);
    match &mut child.kind {
        ChildKind::Group(children, _) => children.iter_mut().for_each(|child| child.sites(false, &mut inner)),
        ChildKind::Many(item, _) => item.sites(false, &mut inner),
        ChildKind::Map(it) => it.child.sites(false, &mut inner),
        ChildKind::Loop(it) => it.items.iter_mut().for_each(|item| item.sites(false, &mut inner)),
        _ => {}
    }
}
