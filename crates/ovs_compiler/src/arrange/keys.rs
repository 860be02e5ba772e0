//! Keys that keep branches apart and siblings mounted.
//!
//! A child that is always there needs none: Vue matches those in order. Sites are numbered within
//! their list, so an edit elsewhere in the file leaves their keys, and their state, alone.

use rustc_hash::FxHashMap;

use super::count::at_most_one;
use crate::plan::{Body, Child, ChildKind, Item, KeyMode, Loop, Map, Turn};

type Site<'r, 'a> = (&'r mut Child<'a>, bool);

/// Numbers the sites of one list, or of all the slots of one component.
#[derive(Default)]
pub struct Keys {
    next: u32,
    /// The list is the top of a slot, where a component may read the keys and no child is a block.
    in_slot: bool,
}

impl Keys {
    pub fn of_slots() -> Self {
        Self { next: 0, in_slot: true }
    }

    pub fn body(&mut self, body: &mut Body, conditional: bool) {
        let mut sites = Vec::new();
        body.sites(&mut |child, own| sites.push((child, own || conditional)));
        self.list(sites, None, false);
    }

    fn give<'a>(&mut self, child: &mut Child<'a>, mode: KeyMode, turn: Option<Turn<'a>>) {
        (child.key.mode, child.key.site, child.key.turn) = (mode, self.next, turn);
        self.next += 1;
    }

    /// Gives `true` if a key uses `turn`.
    fn list<'a>(&mut self, mut sites: Vec<Site<'_, 'a>>, turn: Option<Turn<'a>>, in_loop: bool) -> bool {
        sites.retain(|(child, _)| !matches!(child.kind, ChildKind::Nothing | ChildKind::Text { .. }));
        let rivals = Rivals::of(&sites);
        let mut uses_turn = false;
        for (child, conditional) in sites {
            let mode = match &child.kind {
                ChildKind::Element(element) if element.scope.is_some() && element.key.is_some() => {
                    KeyMode::Own
                }
                ChildKind::Element(element) if element.scope.is_none() && has_own_key(child) => {
                    let (same_tag, keyed_same_tag) =
                        rivals.tags.get(element.name).copied().unwrap_or_default();
                    if element.is_native() && !self.in_slot {
                        let contested = same_tag > 1 || rivals.keyed > 1 || rivals.values;
                        if contested || (conditional && element.key.is_none()) {
                            KeyMode::Joined
                        } else {
                            KeyMode::Own
                        }
                    } else if element.key.is_none() {
                        if conditional { KeyMode::Site } else { KeyMode::Own }
                    } else if keyed_same_tag < 2 {
                        KeyMode::Own
                    } else if in_loop && !element.is_native() {
                        KeyMode::Wrapped
                    } else {
                        KeyMode::Joined
                    }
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
        self.nested().list(sites, None, false);
    }

    fn turns(&mut self, it: &mut Loop) {
        it.nested_turns = !at_most_one(&it.items);
        let mut sites = Vec::new();
        let mut may_be_skipped = false;
        for item in &mut it.items {
            let skips = skips(item);
            item.sites(may_be_skipped, &mut |child, conditional| sites.push((child, conditional)));
            may_be_skipped |= skips;
        }
        if !it.nested_turns {
            it.counted |= self.list(sites, Some(Turn::Counter(it.depth)), true);
            return;
        }
        // A key that is always there keeps the turn's identity while its branches come and go.
        let steady = sites.iter().position(|(child, conditional)| !conditional && has_own_key(child));
        for (index, (child, _)) in sites.iter_mut().enumerate() {
            let may_have_key = has_own_key(child) || matches!(child.kind, ChildKind::Value(_));
            if steady.map_or(may_have_key, |steady| steady == index) {
                child.key.leads = Some(it.depth);
            }
        }
        self.list(sites, None, true);
    }

    fn map(&mut self, it: &mut Map) {
        let turn = it.index.map_or(Turn::Counter(it.depth), Turn::Named);
        let mut sites = Vec::new();
        it.child.sites(false, &mut |child, conditional| sites.push((child, conditional)));
        if !self.list(sites, Some(turn), true) {
            it.added_index = None;
        }
    }
}

pub fn has_own_key(child: &Child) -> bool {
    matches!(&child.kind, ChildKind::Element(it) if it.key.is_some() || it.has_unknown_props())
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
struct Rivals<'a> {
    /// By tag: how many there are, and how many of those have a key.
    tags: FxHashMap<&'a str, (u32, u32)>,
    keyed: u32,
    values: bool,
}

impl<'a> Rivals<'a> {
    fn of(sites: &[Site<'_, 'a>]) -> Self {
        let mut rivals = Self::default();
        if sites.len() < 2 || !sites.iter().any(|(child, _)| has_own_key(child)) {
            return rivals;
        }
        for (child, _) in sites {
            rivals.values |= matches!(child.kind, ChildKind::Value(_));
            if let ChildKind::Element(element) = &child.kind {
                let keyed = u32::from(has_own_key(child));
                let counts = rivals.tags.entry(element.name).or_default();
                *counts = (counts.0 + 1, counts.1 + keyed);
                rivals.keyed += keyed;
            }
        }
        rivals
    }
}
