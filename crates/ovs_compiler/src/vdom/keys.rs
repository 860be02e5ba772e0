//! Keys that keep branches apart and siblings mounted.
//!
//! A child that is always there needs none: Vue matches those in order. Sites are numbered within
//! their list, so an edit elsewhere in the file leaves their keys, and their state, alone.
//!
//! ```text
//! if (a) p { } else p { }     a ? p({ key: ":0" }) : p({ key: ":1" })
//! ```

use std::borrow::Cow;

use ovs_syntax::text::without_trivia;
use rustc_hash::FxHashMap;

use super::count::at_most_one;
use super::plan::{Body, Child, ChildKind, Element, Item, KeyMode, Loop, Map, Turn};

type Site<'r, 'a> = (&'r mut Child<'a>, bool);

/// Numbers the sites of one list, or of all the slots of one component.
#[derive(Default)]
pub struct Keys {
    next: u32,
    /// The list is the top of a slot, where a component may read the keys and no child is a block.
    in_slot: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum ListKind {
    /// It shows one child at most, which may have to stay a root: for attributes, or for a transition.
    Single,
    /// One child at most for each turn of a loop.
    Turns,
    Several,
}

impl Keys {
    pub fn of_slots() -> Self {
        Self { next: 0, in_slot: true }
    }

    pub fn body(&mut self, body: &mut Body, conditional: bool) {
        let needs_none = |child: &Child| match &child.kind {
            ChildKind::Element(element) => !has_own_key(child) && !element.tag_may_change,
            kind => matches!(kind, ChildKind::Text { .. }),
        };
        if !conditional && matches!(body, Body::Listed { children, .. } if children.iter().all(needs_none)) {
            return;
        }
        let list = if body.is_single() { ListKind::Single } else { ListKind::Several };
        let mut sites = Vec::new();
        body.sites(&mut |child, own| sites.push((child, own || conditional)));
        self.list(sites, None, list);
    }

    fn give<'a>(&mut self, child: &mut Child<'a>, mode: KeyMode, turn: Option<Turn<'a>>) {
        (child.key.mode, child.key.site, child.key.turn) = (mode, self.next, turn);
        self.next += 1;
    }

    /// Gives `true` if a key uses `turn`.
    fn list<'a>(&mut self, mut sites: Vec<Site<'_, 'a>>, turn: Option<Turn<'a>>, list: ListKind) -> bool {
        sites.retain(|(child, _)| !matches!(child.kind, ChildKind::Nothing | ChildKind::Text { .. }));
        let lookalikes = Lookalikes::of(&sites);
        let mut uses_turn = false;
        // A tag that changes is like a branch: Vue could take it for a sibling. A slot's keys stay as they are.
        let tells_tags_apart = sites.len() > 1 && list == ListKind::Several && !self.in_slot;
        for (child, conditional) in sites {
            let changes_tag =
                matches!(&child.kind, ChildKind::Element(it) if it.tag_may_change && it.key.is_none());
            let conditional = conditional || (tells_tags_apart && changes_tag);
            let mode = match &child.kind {
                ChildKind::Element(element) if has_own_key(child) => {
                    self.beside_own_key(element, conditional, list, &lookalikes)
                }
                ChildKind::Value(_) => KeyMode::Site,
                _ if conditional => KeyMode::Site,
                _ => KeyMode::Own,
            };
            if mode != KeyMode::Own {
                self.give(child, mode, turn);
                uses_turn = true;
            }
            self.inside(child);
        }
        uses_turn
    }

    /// Two places can come up with the same key. Joining it with the site is unseen on an element,
    /// but menus and tabs read the keys of their items, so those change only where they must.
    fn beside_own_key(
        &self,
        element: &Element,
        conditional: bool,
        list: ListKind,
        lookalikes: &Lookalikes,
    ) -> KeyMode {
        let tag = without_trivia(element.name);
        let (same_tag, keyed_same_tag) = lookalikes.tags.get(&tag).copied().unwrap_or_default();
        if element.is_native() && !self.in_slot {
            let may_clash = same_tag > 1 || lookalikes.keyed > 1 || lookalikes.values;
            return if may_clash || (conditional && element.key.is_none()) {
                KeyMode::Joined
            } else {
                KeyMode::Own
            };
        }
        let Some(key) = &element.key else { return if conditional { KeyMode::Site } else { KeyMode::Own } };
        let key = without_trivia(key.text);
        let may_clash = (list == ListKind::Several && lookalikes.keys.get(&key) > Some(&1))
            || lookalikes.twins.get(&(tag, key)) > Some(&1)
            || (keyed_same_tag > 1 && conditional && !self.in_slot);
        match may_clash {
            false => KeyMode::Own,
            true if list != ListKind::Single && !element.is_native() => KeyMode::Wrapped,
            true => KeyMode::Joined,
        }
    }

    fn nested(&self) -> Self {
        Self { next: 0, in_slot: self.in_slot }
    }

    fn inside(&self, child: &mut Child) {
        let mut sites = Vec::new();
        match &mut child.kind {
            ChildKind::Group(children, _) => {
                children
                    .iter_mut()
                    .for_each(|child| child.sites(false, &mut |it, own| sites.push((it, own))));
            }
            ChildKind::Many(item, _) => item.sites(true, &mut |it, own| sites.push((it, own))),
            ChildKind::Loop(it) => return self.nested().turns(it),
            ChildKind::Map(it) => return self.nested().map(it),
            _ => return,
        }
        self.nested().list(sites, None, ListKind::Several);
    }

    fn turns(&mut self, it: &mut Loop) {
        let (depth, start) = (it.depth, it.span.start);
        it.turn_is_fragment = !at_most_one(&it.items);
        let mut sites = Vec::new();
        let mut may_be_skipped = false;
        for item in &mut it.items {
            let skips = skips(item);
            item.sites(may_be_skipped, &mut |child, conditional| sites.push((child, conditional)));
            may_be_skipped |= skips;
        }
        if !it.turn_is_fragment {
            it.has_counter |= self.list(sites, Some(Turn::Counter(depth)), ListKind::Turns);
            return;
        }
        // Only a key that reads the loop's variables tells its turns apart. One that is always there
        // keeps the turn's identity while its branches come and go.
        let can_identify_turn = |child: &Child| match &child.kind {
            ChildKind::Element(element) => {
                element.key.as_ref().map_or(has_own_key(child), |key| key.last_variable_at > start)
            }
            kind => matches!(kind, ChildKind::Value(_)),
        };
        let is_keyed = |child: &Child| {
            matches!(&child.kind, ChildKind::Element(it) if it.key.is_some()) && can_identify_turn(child)
        };
        let always_there = sites.iter().position(|(child, conditional)| !conditional && is_keyed(child));
        for (index, (child, _)) in sites.iter_mut().enumerate() {
            if always_there.map_or(can_identify_turn(child), |always_there| always_there == index) {
                child.key.identifies_turn = Some(depth);
            }
        }
        self.list(sites, None, ListKind::Several);
    }

    fn map(&mut self, it: &mut Map) {
        let ir = it.ir;
        let turn = ir.index.map_or(Turn::Counter(ir.depth), Turn::Named);
        let mut sites = Vec::new();
        it.child.sites(false, &mut |child, conditional| sites.push((child, conditional)));
        it.adds_index = self.list(sites, Some(turn), ListKind::Turns) && ir.index.is_none();
    }
}

pub fn has_own_key(child: &Child) -> bool {
    matches!(&child.kind, ChildKind::Element(it) if it.key.is_some() || (it.has_unknown_props() && it.own_render.is_none()))
}

fn skips(item: &Item) -> bool {
    match item {
        Item::Jump(..) | Item::Return(..) => true,
        Item::Show(_, Child { kind: ChildKind::Loop(it), .. }) => it.escapes,
        _ => item.inner().any(skips),
    }
}

/// The sites of a list that a child with a key of its own could be mistaken for.
#[derive(Default)]
struct Lookalikes<'a> {
    /// By tag: how many there are, and how many of those have a key.
    tags: FxHashMap<Cow<'a, str>, (u32, u32)>,
    /// By the text of the key.
    keys: FxHashMap<Cow<'a, str>, u32>,
    /// By both.
    twins: FxHashMap<(Cow<'a, str>, Cow<'a, str>), u32>,
    keyed: u32,
    values: bool,
}

impl<'a> Lookalikes<'a> {
    fn of(sites: &[Site<'_, 'a>]) -> Self {
        let mut lookalikes = Self::default();
        if sites.len() < 2 || !sites.iter().any(|(child, _)| has_own_key(child)) {
            return lookalikes;
        }
        for (child, _) in sites {
            lookalikes.values |= matches!(child.kind, ChildKind::Value(_));
            lookalikes.keyed += u32::from(has_own_key(child));
            let ChildKind::Element(element) = &child.kind else { continue };
            let tag = without_trivia(element.name);
            let counts = lookalikes.tags.entry(tag.clone()).or_default();
            *counts = (counts.0 + 1, counts.1 + u32::from(has_own_key(child)));
            if let Some(key) = &element.key {
                let key = without_trivia(key.text);
                *lookalikes.keys.entry(key.clone()).or_default() += 1;
                *lookalikes.twins.entry((tag, key)).or_default() += 1;
            }
        }
        lookalikes
    }
}
