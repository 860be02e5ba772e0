//! What a check reads.

use ovs_semantic::decisions::{Decisions, Element};
use ovs_syntax::Tree;
use ovs_syntax::nodes::{NamedProp, PropForm};

pub struct File<'a> {
    pub tree: &'a Tree<'a>,
    pub name: &'a str,
    pub decisions: &'a Decisions<'a>,
    pub has_bundler: bool,
}

impl<'a> File<'a> {
    /// The attributes and listeners as they are written, each with its element.
    pub fn written_props(&self) -> impl Iterator<Item = (&'a Element<'a>, &'a NamedProp<'a>)> {
        self.decisions.elements.iter().flat_map(|element| {
            let nodes = element.named_props().map(|prop| &prop.node);
            nodes.filter(|node| node.form != PropForm::Model).map(move |node| (element, node))
        })
    }
}
