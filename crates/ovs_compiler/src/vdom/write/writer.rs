//! The state of writing.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::api::Options;
use crate::ir::{Component, Module};
use crate::output::{Code, Write};
use crate::vdom::plan::{Body, Element, Render};

pub struct Writer<'a> {
    pub module: &'a Module<'a>,
    /// By component.
    pub renders: &'a [Render<'a>],
    pub options: &'a Options<'a>,
    pub code: Code<'a>,
    /// By edit: it is being written, so a copy of its own span must pass it by.
    pub active_edits: Vec<bool>,
    /// The one that is being written.
    pub component: Option<&'a Component<'a>>,
    /// The vnode of a memo's item is being written. Its statements have run, and its values are recorded.
    pub replays: bool,
    pub ids: Ids,
    pub hot: HotProgress,
    /// The server's back end sets it, and marks in the plan what it is for.
    pub write_html: Option<fn(&mut Self, Html<'_, 'a>)>,
}

/// The places where a server's back end takes over.
pub enum Html<'p, 'a> {
    /// What a render function gives: from this body if it renders to a string, and else from the other.
    Render { component: &'a Component<'a>, server_body: &'p Body<'a>, body: &'p Body<'a> },
    /// An element with [`Hints::is_html_root`](crate::vdom::plan::Hints::is_html_root).
    Root(&'p Element<'a>),
    /// The children of an element's vnode.
    Children(&'p Body<'a>),
    /// A slot's second form.
    Slot(&'p Body<'a>),
}

/// What has been handed out so far.
#[derive(Default)]
pub struct Ids {
    pub cache_slots: u32,
    pub state_calls: u32,
    /// Starts the keys that must differ from every other file's.
    pub file_key: Option<String>,
    /// How often each id that outlasts an edit has been used.
    pub lasting: FxHashMap<String, u32>,
}

#[derive(Default)]
pub struct HotProgress {
    pub in_body: bool,
    /// The views that are written so far, and the hash of each without its body.
    pub setup_hashes: FxHashMap<usize, u64>,
    /// Where the output has the location of an element.
    pub locations: Vec<Range<usize>>,
}

impl<'a> Write<'a> for Writer<'a> {
    #[inline]
    fn code(&mut self) -> &mut Code<'a> {
        &mut self.code
    }
}

impl<'a> Writer<'a> {
    pub fn new(module: &'a Module<'a>, renders: &'a [Render<'a>], options: &'a Options<'a>) -> Self {
        Self {
            module,
            renders,
            options,
            code: Code::new(module.code, &module.prefix),
            active_edits: vec![false; module.edits.len()],
            component: None,
            replays: false,
            ids: Ids::default(),
            hot: HotProgress::default(),
            write_html: None,
        }
    }

    /// What comes next is evaluated once for each instance.
    pub fn cache(&mut self) {
        self.local("cache[");
        self.number(self.ids.cache_slots);
        self.put("] ??= ");
        self.ids.cache_slots += 1;
    }
}
