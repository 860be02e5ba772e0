//! From the tree and the decisions to the IR. It decides nothing: it says the same in the back ends' terms.

mod assets;
mod body;
mod component;
mod css;
mod edits;
mod element;
mod hot;
mod lowerer;
mod prefix;
mod prop;
mod style;

use std::cmp::Reverse;

use ovs_semantic::decisions::Decisions;
use ovs_syntax::Tree;
use oxc::span::Span;
use rustc_hash::FxHashMap;

pub use style::unsupported;

use crate::api::Options;
use crate::erase::{Erased, Erasure};
use crate::ir::{EditKind, FileKind, FileParts, Module};
use crate::position::Lines;
use assets::Assets;
use lowerer::Lowerer;

pub fn lower<'a>(
    tree: &'a Tree<'a>,
    decisions: &'a Decisions<'a>,
    erasure: &Erasure,
    options: &Options<'a>,
    kind: FileKind,
) -> Module<'a> {
    let is_css_ts = kind == FileKind::VueScript || options.filename.ends_with(".cssts");
    let is_hot = !is_css_ts && options.host.is_some_and(|host| host.hmr);
    let mut hot = is_hot.then(|| hot::plan(tree, decisions));
    let mut lowerer =
        Lowerer::new(tree, decisions, hot.as_mut().map(|hot| std::mem::take(&mut hot.is_of_setup)));
    lowerer.assets = options.host.map(|host| Assets::new(host.assets));

    // Of two edits with one span, the first to be made is the outer.
    lowerer.statement_edits(options.dev);
    lowerer.expression_edits();
    let atoms = lowerer.css_edits(kind, options.host.is_some_and(|host| host.has_views));
    let styles = style::lower_styles(&mut lowerer, options);
    let mut components = lowerer.components(options, styles.by_component);
    for (span, erased) in &erasure.edits {
        lowerer.edit(
            *span,
            if let Erased::To(text) = erased { EditKind::Text(text) } else { EditKind::Parenthesise },
        );
    }
    let (addresses, assets) = lowerer.assets.map(Assets::finish).unwrap_or_default();
    let mut edits = lowerer.edits;
    edits.sort_by_key(|edit| (edit.span.start, Reverse(edit.span.end)));

    let file = decisions.file.as_ref().map(|file| FileParts {
        component: file.component,
        module_views: file.module_views.clone(),
        module_statements: file.module_statements.iter().map(|(_, span)| *span).collect(),
    });
    let hot = hot.and_then(|hot| hot.apply(&mut components));
    Module {
        kind,
        source: tree.source(),
        code: tree.code(),
        prefix: prefix::unused_prefix(tree.scoping),
        prologue: if is_css_ts { Span::empty(0) } else { prologue(tree) },
        edits,
        components,
        file,
        styles: styles.blocks,
        addresses,
        assets,
        atoms,
        hides_constructors: prefix::hides_constructors(tree.scoping),
        hot,
        locations: locations(tree, decisions, options),
    }
}

fn locations(tree: &Tree, decisions: &Decisions, options: &Options) -> FxHashMap<u32, (u32, u32)> {
    if !options.host.is_some_and(|host| host.locations) {
        return FxHashMap::default();
    }
    let lines = Lines::new(tree.source());
    let locate = |at| {
        let (line, column) = lines.locate(tree.source_offset(at));
        (at, (line + 1, column + 1))
    };
    decisions.elements.iter().map(|element| locate(element.span.start)).collect()
}

fn prologue(tree: &Tree) -> Span {
    let last =
        tree.program.directives.last().map(|it| it.span).or(tree.program.hashbang.as_ref().map(|it| it.span));
    Span::new(0, last.map_or(0, |span| span.end))
}
