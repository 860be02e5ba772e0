//! Adds patch flags, blocks and caches to the body of a view.
//!
//! A hint is true only while Vue patches a vnode against one from the same place in the source. So:
//!
//! - Only the elements that a body places itself get hints. One that is stored, returned or passed on
//!   is not in this tree, and stays plain.
//! - An element is *tight* if its children keep their number and kind. It is then a block or part of
//!   one. Any other is *loose*: Vue diffs its children, each of which is a block of its own.
//! - The top of a slot goes into other code, which may swap it for anything. It is loose, and its
//!   children have keys that no other place can produce.

use super::keys::has_own_key;
use super::{html, layout};
use crate::plan::*;

pub mod flag {
    pub const TEXT: i32 = 1;
    pub const CLASS: i32 = 2;
    pub const STYLE: i32 = 4;
    pub const PROPS: i32 = 8;
    pub const FULL_PROPS: i32 = 16;
    pub const NEED_HYDRATION: i32 = 32;
    pub const KEYED_FRAGMENT: i32 = 128;
    pub const UNKEYED_FRAGMENT: i32 = 256;
    pub const NEED_PATCH: i32 = 512;
    pub const DYNAMIC_SLOTS: i32 = 1024;
    pub const CACHED: i32 = -1;
    pub const BAIL: i32 = -2;
}

#[derive(Clone, Copy, PartialEq)]
enum Position {
    /// Always there, in a tight element.
    Inner,
    /// Vue finds it by diffing a list, or replaces it.
    Root,
    SlotTop,
}

pub struct Optimizer<'r> {
    /// Numbers the keys that must be unique in the file.
    pub sites: &'r mut u32,
    /// The view hands on slots of its own, which can change with no trace in what a slot reads.
    pub forwards_slots: bool,
    pub in_slot: bool,
}

impl Optimizer<'_> {
    pub fn view(&mut self, component: &mut Component) {
        let mut list = List::default();
        component.body.sites(&mut |child, _| self.listed(child, Position::Root, &mut list));
        component.root_flag = list.flag();
    }

    /// A child of a fragment, or of a loose element.
    fn listed(&mut self, child: &mut Child, position: Position, list: &mut List) {
        list.loose |= position == Position::SlotTop
            || matches!(child.kind, ChildKind::Text { .. } | ChildKind::Value(_));
        list.keyed |= child.key.mode != KeyMode::Own || child.key.leads.is_some() || has_own_key(child);
        self.child(child, position);
    }

    /// Gives `true` if nothing in the child can change.
    fn child(&mut self, child: &mut Child, position: Position) -> bool {
        let inner = if position == Position::SlotTop { position } else { Position::Root };
        let mut list = List::default();
        let mut visit = |site: &mut Child, _| self.listed(site, inner, &mut list);
        match &mut child.kind {
            ChildKind::Element(element) => return self.element(element, position),
            ChildKind::Text { parts, .. } => return parts.iter().all(TextPart::is_constant),
            ChildKind::Group(children, flag) => {
                children.iter_mut().for_each(|child| child.sites(false, &mut visit));
                *flag = list.flag();
            }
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
        }
        false
    }

    fn element(&mut self, element: &mut Element, mut position: Position) -> bool {
        // Vue takes the namespace of a block's dynamic nodes from the block.
        let starts_namespace = matches!(element.name, "svg" | "math" | "foreignObject" | "annotation-xml");
        let replaceable = element.key.is_some() || element.has_unknown_props();
        if element.scope.is_some() || (position == Position::Inner && replaceable) {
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
        let tight = position != Position::SlotTop && is_tight(body, raw_text);
        let mut is_static = tight && matches!(body, Body::Listed { code, .. } if code.is_empty());
        let has_children = body.values().is_none();
        match body.values() {
            Some([]) => {}
            Some([Child { kind: ChildKind::Text { parts, .. }, .. }]) => {
                flags |= if parts.iter().all(TextPart::is_constant) { 0 } else { flag::TEXT };
            }
            Some(_) if position == Position::SlotTop => {}
            Some(_) => {
                (element.hints.textual, element.hints.flag) = (true, flags | flag::TEXT);
                return false;
            }
            None if tight => {
                for child in places(body) {
                    let cached = self.child(child, Position::Inner);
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
        is_static &= flags == 0 && !has_listeners && position == Position::Inner;
        match body {
            _ if !tight || !has_children => {}
            // The parent caches a static tree as a whole.
            _ if is_static => places(body).for_each(|child| set_cached(child, false)),
            // HTML would miss the attribute that `:slotted` needs.
            Body::Listed { children, .. } if !self.in_slot => html::join_runs(children, element.name),
            _ => {}
        }
        element.hints.block = tight && (position == Position::Root || (starts_namespace && !is_static));
        element.hints.flag = match position {
            Position::SlotTop => 0,
            _ if tight => flags,
            _ => flag::BAIL,
        };
        is_static
    }

    /// A child with a key of the user's keeps it, and is then no safer than its parent.
    fn make_unique(&mut self, child: &mut Child) -> Position {
        if has_own_key(child) {
            return Position::SlotTop;
        }
        if !matches!(child.kind, ChildKind::Nothing | ChildKind::Text { .. } | ChildKind::Value(_)) {
            child.key = Key { mode: KeyMode::Site, site: *self.sites, global: true, ..child.key };
            *self.sites += 1;
        }
        Position::Root
    }

    fn component(&mut self, element: &mut Element, position: Position) {
        let mut flags = prop_flags(element) & (flag::PROPS | flag::FULL_PROPS);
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
            let stable = *stable && !self.forwards_slots && element.tag != Tag::BuiltIn(BuiltIn::KeepAlive);
            element.hints.stable_slots = stable && position != Position::SlotTop;
            if !items.is_empty() && !stable {
                flags |= flag::DYNAMIC_SLOTS;
            }
        }
        element.hints.flag = if position == Position::SlotTop { flag::BAIL } else { flags };
    }
}

#[derive(Default)]
struct List {
    /// It may hold text, which hydration would merge, or a vnode with no hints.
    loose: bool,
    keyed: bool,
}

impl List {
    fn flag(&self) -> ListFlag {
        (!self.loose).then_some(flag::KEYED_FRAGMENT)
    }

    fn loop_flag(&self) -> ListFlag {
        (!self.loose).then_some(if self.keyed { flag::KEYED_FRAGMENT } else { flag::UNKEYED_FRAGMENT })
    }
}

impl TextPart<'_> {
    fn is_constant(&self) -> bool {
        self.literal.is_some() || self.is_number
    }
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

fn is_tight(body: &mut Body, raw_text: bool) -> bool {
    if let Some(values) = body.values() {
        return values.iter().all(|child| matches!(child.kind, ChildKind::Text { .. }));
    }
    if raw_text || matches!(body, Body::Pushed { fixed: false, .. }) {
        return false;
    }
    // A server joins adjacent text, and only a full diff splits it again.
    let mut after_text = false;
    places(body).all(|child| {
        let is_text = matches!(child.kind, ChildKind::Text { .. });
        let joins = std::mem::replace(&mut after_text, is_text) && is_text;
        !joins && !layout::is_unsteady(child)
    })
}

fn set_cached(child: &mut Child, value: bool) {
    match &mut child.kind {
        ChildKind::Element(element) if value || element.hints.cached => {
            (element.hints.cached, element.hints.flag) = (value, if value { flag::CACHED } else { 0 });
        }
        ChildKind::Text { cached, .. } => *cached = value,
        _ => {}
    }
}

fn prop_flags(element: &Element) -> i32 {
    let mut flags = if element.directives.is_empty() { 0 } else { flag::NEED_PATCH };
    if element.merged {
        return flags | flag::FULL_PROPS;
    }
    for prop in element.named_props() {
        let name = &*prop.name;
        if name == "ref" || name.starts_with("onVnode") {
            flags |= flag::NEED_PATCH;
        } else if is_listener(name) && name != "onClick" {
            flags |= flag::NEED_HYDRATION;
        }
        flags |= match name {
            _ if prop.change != Change::PerRender => 0,
            "ref" => 0,
            "class" if element.is_native() => flag::CLASS,
            "style" if element.is_native() => flag::STYLE,
            _ => flag::PROPS,
        };
    }
    flags
}
