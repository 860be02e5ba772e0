//! Projects OVS, finished or half-typed, to TypeScript for the type checker.
//!
//! The result is never run. It is the user's text with each form rewritten into calls of the
//! helpers in `types/checks.d.ts`, and a mapping for each piece. It is made from tokens, not from
//! a syntax tree, so broken code passes through and TypeScript's own parser recovers from it.
//!
//! Generated text holds no line breaks of its own where it can help it, so that a
//! `@ts-expect-error` comment still covers the line below it.

mod contract;
mod css;
mod element;
mod expression;
mod file;
mod macros;
mod mask;
mod nodes;
mod output;
mod prop_list;
mod props;
mod scopes;
mod slots;
mod statement;
mod view;

use ovs_syntax::forms::PropHead;
use ovs_syntax::tree::Node;
use rustc_hash::{FxHashMap, FxHashSet};

pub use mask::mask_css;
use output::Output;
pub use output::{Mapping, Projection, Role};
use scopes::Scopes;

/// Enough for the deepest nesting that the scanner lets through, with unoptimised frames.
const STACK: usize = 16 << 20;
/// A text whose weight is below this cannot nest deeply enough to need [`STACK`].
const SHALLOW: u32 = 400;

/// `css_only` is for `.cssts` files, which have no views, elements or macros.
pub fn project(source: &str, css_only: bool) -> Projection {
    let (mut forms, nodes) = ovs_syntax::scan_tree(source);
    forms.breaks.sort_unstable();
    let weight = if forms.refusal.is_some() { 0 } else { forms.weight };
    with_stack(weight, move || {
        let mut projector = Projector {
            source,
            out: Output::new(source),
            scopes: Scopes::new(source, &nodes),
            heads: forms.props.iter().map(|head| (prop_list::head_start(head), *head)).collect(),
            views: forms.views.iter().map(|view| view.name.source_text(source)).collect(),
            breaks: forms.breaks,
            hoisted_macros: FxHashMap::default(),
            exported: FxHashSet::default(),
            next_id: 0,
            is_component: forms.looks_like_component,
        };
        projector.file(&nodes, css_only);
        projector.out.finish()
    })
}

fn with_stack<T>(weight: u32, run: impl FnOnce() -> T) -> T {
    if weight < SHALLOW { run() } else { stacker::grow(STACK, run) }
}

struct Projector<'s> {
    source: &'s str,
    out: Output<'s>,
    scopes: Scopes<'s>,
    /// By the offset at which the prop starts.
    heads: FxHashMap<u32, PropHead>,
    views: FxHashSet<&'s str>,
    breaks: Vec<u32>,
    /// By where the call starts: how many nodes it takes, and the variable that holds its result.
    hoisted_macros: FxHashMap<u32, (usize, u32)>,
    /// The names in `export { }` and `export default`.
    exported: FxHashSet<&'s str>,
    next_id: u32,
    is_component: bool,
}

impl<'s> Projector<'s> {
    /// A token's text; nothing for a group.
    fn text(&self, node: &Node) -> &'s str {
        nodes::text(self.source, node)
    }

    fn text_at(&self, nodes: &[Node], index: usize) -> &'s str {
        nodes::text_at(self.source, nodes, index)
    }

    fn fresh_id(&mut self) -> u32 {
        self.next_id += 1;
        self.next_id
    }
}
