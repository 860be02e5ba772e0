//! What lowering collects on its way, and the names that every part of it meets.

use ovs_semantic::decisions::{Decisions, Provided, Read};
use ovs_syntax::Tree;
use oxc::span::Span;

use super::assets::Assets;
use crate::ir::{Edit, EditKind, Name, Needs};

pub struct Lowerer<'a> {
    pub tree: &'a Tree<'a>,
    pub decisions: &'a Decisions<'a>,
    /// In hot output, by symbol: whether a body reaches it through its setup.
    pub is_of_setup: Option<Vec<bool>>,
    /// By component.
    pub depths: Vec<u32>,
    pub needs: Vec<Needs>,
    pub edits: Vec<Edit<'a>>,
    /// Present with a bundler.
    pub assets: Option<Assets<'a>>,
    /// The body that is being lowered is a slot's.
    pub at_slot_top: bool,
}

impl<'a> Lowerer<'a> {
    pub fn new(tree: &'a Tree<'a>, decisions: &'a Decisions<'a>, is_of_setup: Option<Vec<bool>>) -> Self {
        let mut depths: Vec<u32> = Vec::with_capacity(decisions.components.len());
        for component in &decisions.components {
            depths.push(component.enclosing.map_or(0, |outer| depths[outer] + 1));
        }
        let needs = vec![Needs::default(); depths.len()];
        Self {
            tree,
            decisions,
            is_of_setup,
            depths,
            needs,
            edits: Vec::new(),
            assets: None,
            at_slot_top: false,
        }
    }

    pub fn edit(&mut self, span: Span, kind: EditKind<'a>) {
        self.edits.push(Edit { span, kind });
    }

    /// Also notes what the name needs of its component's setup.
    pub fn name(&mut self, read: Read<'a>) -> Name<'a> {
        let symbols = &self.decisions.symbols;
        let (component, provided) = match read {
            Read::Direct(name) => return Name::Plain(name),
            Read::Lasting(symbol) if self.is_of_setup.as_ref().is_some_and(|it| it[symbol.index()]) => {
                return Name::OfSetup(symbols.name(symbol));
            }
            Read::Lasting(symbol) => return Name::Plain(symbols.name(symbol)),
            Read::Captured(symbol) => return Name::Captured(symbols.name(symbol)),
            Read::Provided(component, provided) => (component, provided),
        };
        let (depth, needs) = (self.depths[component], &mut self.needs[component]);
        needs.all_props |= matches!(provided, Provided::AllProps);
        needs.spread_props |= matches!(provided, Provided::SpreadProps);
        needs.instance |= matches!(provided, Provided::AllProps | Provided::SpreadProps | Provided::Emit);
        match provided {
            Provided::Prop(name) => Name::Prop { depth, name },
            Provided::PropRef(name) => Name::PropRef { depth, name },
            Provided::PropPart { pattern, name } => Name::PropPart { depth, pattern, name },
            Provided::Children { is_tested } => Name::Children { component, is_tested },
            Provided::AllProps => Name::AllProps(depth),
            Provided::SpreadProps => Name::SpreadProps(depth),
            Provided::Emit => Name::Emit(depth),
        }
    }
}
