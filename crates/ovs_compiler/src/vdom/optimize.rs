//! Adds patch flags, blocks and caches to the body of a view.
//!
//! A hint is true only while Vue patches a vnode against one from the same place in the source. So:
//!
//! - Only the elements that a body places itself get hints. One that is stored, returned or passed on
//!   is not in this tree, and stays plain.
//! - An element has *fixed children* if they keep their number and kind. It is then a block, or part of
//!   one. In any other, Vue diffs all the children, each of which is a block of its own.
//! - The top of a slot goes into other code, which may swap it for anything. So Vue diffs its children
//!   too, and they get keys that no other place can produce.
//!
//! ```text
//! ul { li { 'a' }; li(id = id) { } }     a block, with one cached child and one that has the flag PROPS
//! ```

use ovs_syntax::names::is_listener;

use super::keys::has_own_key;
use super::plan::*;
use super::{layout, patch_flag, static_html};
use crate::ir::{BuiltIn, Change, Component, Tag, Text};

#[derive(Clone, Copy, PartialEq)]
enum Position {
    /// Always there, in an element with fixed children. It is part of that element's block.
    InBlock,
    /// The root of a view, a branch or a loop item. It may be replaced as a whole, so it opens its own block.
    Root,
    /// At the top of a slot.
    SlotTop,
}

/// `renders` has the plan of each component.
pub fn optimize(components: &[Component], renders: &mut [Render]) {
    let mut optimizer = Optimizer { global_sites: 0, forwards_slots: false, in_slot: false };
    // Each comes after those that it declares, which is the order that their keys are numbered in.
    let mut waiting: Vec<&Component> = Vec::new();
    for next in components.iter().map(Some).chain([None]) {
        while let Some(done) = waiting.pop_if(|outer| next.is_none_or(|next| next.depth <= outer.depth)) {
            optimizer.forwards_slots = done.forwards_slots;
            optimizer.render(&mut renders[done.id]);
        }
        waiting.extend(next);
    }
}

struct Optimizer {
    /// Numbers the keys that must be unique in the file.
    global_sites: u32,
    forwards_slots: bool,
    in_slot: bool,
}

impl Optimizer {
    fn render(&mut self, render: &mut Render) {
        if let Body::Listed { children, .. } = &mut render.body {
            render.root_flag = self.fixed_list(children, Position::Root);
            return;
        }
        let mut list = ListContent::default();
        render.body.sites(&mut |child, _| self.listed(child, Position::Root, &mut list));
        render.root_flag = list.flag();
    }

    /// The children of a fragment that always has the same number. Where it can, Vue patches them in order.
    fn fixed_list(&mut self, children: &mut [Child], position: Position) -> ListFlag {
        let mut list = ListContent::default();
        // Two of these may trade their keys, and so their places. A native element's key is joined with its site.
        let mut keyed_components = 0;
        for child in children.iter_mut() {
            child.sites(false, &mut |site, _| {
                let is_keyed =
                    matches!(&site.kind, ChildKind::Element(it) if it.key.is_some() && !it.is_native());
                keyed_components += u32::from(is_keyed);
                self.listed(site, position, &mut list)
            });
        }
        if position != Position::SlotTop && keyed_components < 2 && keep_their_kinds(children.iter_mut()) {
            Some(patch_flag::UNKEYED_FRAGMENT)
        } else {
            list.flag()
        }
    }

    /// A child of a fragment, or of an element whose children Vue diffs.
    fn listed(&mut self, child: &mut Child, position: Position, list: &mut ListContent) {
        list.needs_full_diff |= position == Position::SlotTop
            || matches!(child.kind, ChildKind::Text { .. } | ChildKind::Value(_));
        list.keyed |=
            child.key.mode != KeyMode::Own || child.key.identifies_turn.is_some() || has_own_key(child);
        self.child(child, position);
    }

    /// Gives `true` if nothing in the child can change.
    fn child(&mut self, child: &mut Child, position: Position) -> bool {
        let inner = if position == Position::SlotTop { position } else { Position::Root };
        let mut list = ListContent::default();
        let mut visit = |site: &mut Child, _| self.listed(site, inner, &mut list);
        match &mut child.kind {
            ChildKind::Element(element) => return self.element(element, position),
            ChildKind::Text { parts, .. } => return parts.iter().all(Text::is_constant),
            ChildKind::Group(children, flag) => *flag = self.fixed_list(children, inner),
            ChildKind::Many(item, flag) => {
                item.sites(true, &mut visit);
                *flag = list.flag();
            }
            ChildKind::Map(it) => {
                it.child.sites(false, &mut visit);
                it.flag = list.loop_flag();
            }
            ChildKind::Loop(it) => {
                it.items.iter_mut().for_each(|item| item.sites(false, &mut visit));
                (it.flag, it.turn_flag) = (list.loop_flag(), list.flag());
            }
            ChildKind::Choice(..) | ChildKind::And(..) | ChildKind::Only(_) => child.sites(true, &mut visit),
            ChildKind::Nothing | ChildKind::Value(_) | ChildKind::Html(_) => {}
            ChildKind::Memo(_) | ChildKind::MemoItem(..) => {}
        }
        false
    }

    fn element(&mut self, element: &mut Element, mut position: Position) -> bool {
        // As for stable slots: at the top of a slot, the vnode before it may be that of another instance.
        element.hints.compares_inputs = !self.forwards_slots && position != Position::SlotTop;
        // Vue takes the namespace of a block's dynamic nodes from the block.
        let starts_namespace = matches!(element.name, "svg" | "math" | "foreignObject" | "annotation-xml");
        let replaceable = element.key.is_some() || element.has_unknown_props();
        if element.own_render.is_some() || (position == Position::InBlock && replaceable) {
            position = Position::Root;
        }
        element.hints.reuse_props = true;
        if !element.is_native() {
            self.component(element, position);
            return false;
        }
        let raw_text = element.holds_raw_text();
        let mut flags = prop_flags(element);
        let has_listeners = element.named_props().any(|prop| prop.change != Change::Never);
        let Content::Body(body) = &mut element.content else { return false };
        let is_fixed = position != Position::SlotTop && has_fixed_children(body, raw_text);
        let mut is_static = is_fixed && matches!(body, Body::Listed { code, .. } if code.is_empty());
        let has_children = body.values().is_none();
        match body.values() {
            Some([]) => {}
            Some([Child { kind: ChildKind::Text { parts, .. }, .. }]) => {
                flags |= if parts.iter().all(Text::is_constant) { 0 } else { patch_flag::TEXT };
            }
            Some(_) if position == Position::SlotTop => {}
            Some(_) => {
                (element.hints.expects_text, element.hints.flag) = (true, flags | patch_flag::TEXT);
                return false;
            }
            None if is_fixed => {
                for child in places(body) {
                    let cached = self.child(child, Position::InBlock);
                    set_cached(child, cached);
                    is_static &= cached;
                }
            }
            None => body.sites(&mut |child, _| {
                let position =
                    if position == Position::SlotTop { self.make_unique(child) } else { Position::Root };
                self.child(child, position);
            }),
        }
        is_static &= flags == 0 && !has_listeners && position == Position::InBlock;
        // A cached tree is built once, and its props compress better in their places.
        element.hints.reuse_props = !is_static;
        match body {
            _ if !is_fixed || !has_children => {}
            // The parent caches a static tree as a whole.
            _ if is_static => places(body).for_each(|child| set_cached(child, false)),
            // HTML would miss the attribute that `:slotted` needs.
            Body::Listed { children, .. } if !self.in_slot => {
                static_html::join_runs(children, element.ir.name)
            }
            _ => {}
        }
        element.hints.is_block = is_fixed && (position == Position::Root || (starts_namespace && !is_static));
        element.hints.flag = match position {
            Position::SlotTop => 0,
            _ if is_fixed => flags,
            _ => patch_flag::BAIL,
        };
        is_static
    }

    /// A child with a key of the user's keeps it, and is then no safer than its parent.
    fn make_unique(&mut self, child: &mut Child) -> Position {
        if has_own_key(child) || is_constant_leaf(child) {
            return Position::SlotTop;
        }
        if !matches!(child.kind, ChildKind::Nothing | ChildKind::Text { .. } | ChildKind::Value(_)) {
            child.key = Key { mode: KeyMode::Site, site: self.global_sites, global: true, ..child.key };
            self.global_sites += 1;
        }
        Position::Root
    }

    fn component(&mut self, element: &mut Element, position: Position) {
        let mut flags = prop_flags(element) & (patch_flag::PROPS | patch_flag::FULL_PROPS);
        if let Content::Slots { items, stable } = &mut element.content {
            let outer = std::mem::replace(&mut self.in_slot, true);
            for item in items.iter_mut() {
                item.slots(&mut |slot| {
                    slot.body.sites(&mut |child, _| {
                        self.child(child, Position::SlotTop);
                    });
                });
            }
            self.in_slot = outer;
            // KeepAlive must render to notice a new `include`, as it does in a template.
            let stable =
                *stable && !self.forwards_slots && element.ir.tag != Tag::BuiltIn(BuiltIn::KeepAlive);
            element.hints.stable_slots = stable && position != Position::SlotTop;
            if !items.is_empty() && !stable {
                flags |= patch_flag::DYNAMIC_SLOTS;
            }
        }
        element.hints.flag = if position == Position::SlotTop { patch_flag::BAIL } else { flags };
    }
}

/// What the children of a fragment are like, which decides its flag.
#[derive(Default)]
struct ListContent {
    /// It may hold text, which hydration would merge, or a vnode with no hints.
    needs_full_diff: bool,
    keyed: bool,
}

impl ListContent {
    fn flag(&self) -> ListFlag {
        (!self.needs_full_diff).then_some(patch_flag::KEYED_FRAGMENT)
    }

    fn loop_flag(&self) -> ListFlag {
        (!self.needs_full_diff).then_some(if self.keyed {
            patch_flag::KEYED_FRAGMENT
        } else {
            patch_flag::UNKEYED_FRAGMENT
        })
    }
}

impl Text<'_> {
    pub fn is_constant(&self) -> bool {
        self.literal.is_some() || self.is_number
    }
}

/// `a(href = '/') { 'Home' }`: Vue diffs it as fast as it would skip it, so it is not worth a key and a block.
fn is_constant_leaf(child: &Child) -> bool {
    let ChildKind::Element(element) = &child.kind else { return false };
    let is_constant_text =
        |it: &Child| matches!(&it.kind, ChildKind::Text { parts, .. } if parts.iter().all(Text::is_constant));
    matches!(&element.content, Content::Body(Body::Listed { code, children })
        if code.is_empty() && !children.is_empty() && children.iter().all(is_constant_text))
        && element.is_native()
        && prop_flags(element) == 0
}

/// The children of a body that has a fixed number of them.
fn places<'r, 'a>(body: &'r mut Body<'a>) -> impl Iterator<Item = &'r mut Child<'a>> {
    let (children, items): (&mut [Child], &mut [Item]) = match body {
        Body::Listed { children, .. } => (children, &mut []),
        Body::Pushed { items, .. } => (&mut [], items),
    };
    let shown = |item: &'r mut Item<'a>| if let Item::Show(_, child) = item { Some(child) } else { None };
    children.iter_mut().chain(items.iter_mut().filter_map(shown))
}

fn has_fixed_children(body: &mut Body, raw_text: bool) -> bool {
    if let Some(values) = body.values() {
        return values.iter().all(|child| matches!(child.kind, ChildKind::Text { .. }));
    }
    if raw_text || matches!(body, Body::Pushed { fixed: false, .. }) {
        return false;
    }
    keep_their_kinds(places(body))
}

/// Whether each of these siblings can be patched in its place.
fn keep_their_kinds<'r, 'a: 'r>(mut children: impl Iterator<Item = &'r mut Child<'a>>) -> bool {
    // A server joins adjacent text, and only a full diff splits it again.
    let mut after_text = false;
    children.all(|child| {
        let is_text = matches!(child.kind, ChildKind::Text { .. });
        let joins = std::mem::replace(&mut after_text, is_text) && is_text;
        !joins && !layout::may_change_kind(child)
    })
}

fn set_cached(child: &mut Child, value: bool) {
    match &mut child.kind {
        ChildKind::Element(element) if value || element.hints.cached => {
            (element.hints.cached, element.hints.flag) = (value, if value { patch_flag::CACHED } else { 0 });
        }
        ChildKind::Text { cached, .. } => *cached = value,
        _ => {}
    }
}

fn prop_flags(element: &Element) -> i32 {
    let mut flags = if element.directives.is_empty() { 0 } else { patch_flag::NEED_PATCH };
    if element.merges_props {
        return flags | patch_flag::FULL_PROPS;
    }
    for prop in element.named_props() {
        let name = prop.name;
        if name == "ref" || name.starts_with("onVnode") {
            flags |= patch_flag::NEED_PATCH;
        } else if (is_listener(name) && name != "onClick") || name.starts_with('.') {
            flags |= patch_flag::NEED_HYDRATION;
        }
        flags |= match name {
            _ if prop.change != Change::PerRender => 0,
            "ref" => 0,
            "class" if element.is_native() => patch_flag::CLASS,
            "style" if element.is_native() => patch_flag::STYLE,
            _ => patch_flag::PROPS,
        };
    }
    flags
}
