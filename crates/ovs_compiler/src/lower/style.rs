//! `defineStyle`. The text goes to the bundler as a module of its own.
//!
//! ```text
//! defineStyle(`p { top: ${y}px }`)    p { top: var(--v1a2b-0) }, scoped by data-v-1a2b
//! ```

use ovs_semantic::decisions::{ComponentId, Decisions, StylePiece, StyleValue};
use ovs_syntax::{Problem, Tree};

use super::component::component_name;
use super::lowerer::Lowerer;
use crate::api::Options;
use crate::hash::hash;
use crate::ir::{CssPart, Style, Styling};

pub struct Styles<'a> {
    pub blocks: Vec<Style>,
    pub by_component: Vec<Styling<'a>>,
}

/// The errors for what the program asks of a bundler, where there is none.
pub fn unsupported(decisions: &Decisions, options: &Options) -> impl Iterator<Item = Problem> {
    let modules = decisions.styles.iter().filter(|style| style.is_module && options.host.is_none());
    modules.map(|style| {
        let (message, help) =
            ("A CSS module gets its names from the bundler.", "Compile this file with the Vite plugin.");
        Problem::new("style-without-plugin", style.call.start, message, help)
    })
}

pub fn lower_styles<'a>(lowerer: &mut Lowerer<'a>, options: &Options) -> Styles<'a> {
    let (tree, decisions) = (lowerer.tree, lowerer.decisions);
    let mut by_component: Vec<Styling> = (decisions.components.iter())
        .map(|it| Styling { root_has_atoms: it.root_has_atoms, ..Styling::default() })
        .collect();
    let mut blocks = Vec::new();
    for style in &decisions.styles {
        // Outside a component a style is global, and has no values.
        let mut global = Styling::default();
        let styling = style.component.map_or(&mut global, |id| &mut by_component[id]);
        let id = style.component.map(|id| style_id(tree, decisions, options, id)).unwrap_or_default();
        let mut content = String::new();
        for piece in &style.text.pieces {
            match piece {
                StylePiece::Text(text) | StylePiece::Unbound { text, .. } => content += text,
                StylePiece::Variable(parts) => {
                    let name = format!("v{id}-{}", styling.css_variables.len());
                    content.extend(["var(--", &name, ")"]);
                    let parts = parts.iter().map(|part| css_part(lowerer, part)).collect();
                    styling.css_variables.push((name, parts));
                }
            }
        }
        if matches!(style.lang, "sass" | "stylus") {
            content = dedent(&content);
        }
        let scope_id = style.is_scoped.then(|| format!("data-v-{id}"));
        if style.is_scoped {
            styling.scope_id.clone_from(&scope_id);
            styling.is_slotted |= content.contains(":slotted") || content.contains("::v-slotted");
        }
        if options.is_custom_element() {
            // Any of the file's components may be the one that needs a global block.
            let users = style.component.map_or(0..by_component.len(), |id| id..id + 1);
            by_component[users].iter_mut().for_each(|user| user.shadow_styles.push(blocks.len()));
        }
        blocks.push(Style {
            at: style.text_span.start,
            content,
            lang: style.lang,
            scope_id,
            is_module: style.is_module,
        });
    }
    Styles { blocks, by_component }
}

fn css_part<'a>(lowerer: &mut Lowerer<'a>, part: &StyleValue<'a>) -> CssPart<'a> {
    match *part {
        StyleValue::Text(text) => CssPart::Text(text),
        StyleValue::Code(span) => CssPart::Code(span),
        StyleValue::QuotedCode(span) => CssPart::QuotedCode(span),
        StyleValue::Path(read, ref members) => CssPart::Path(lowerer.name(read), members.clone()),
    }
}

/// The same on a server and in a browser, and in development from edit to edit.
fn style_id(tree: &Tree, decisions: &Decisions, options: &Options, component: ComponentId) -> String {
    let file = options.host.map_or(options.filename, |host| host.id);
    let source = if options.dev { "" } else { tree.source() };
    let outwards = std::iter::successors(Some(component), |id| decisions.components[*id].enclosing);
    let mut names: Vec<_> =
        outwards.map(|id| component_name(&decisions.components[id], options.filename)).collect();
    names.reverse();
    format!("{:08x}", hash((file, source, names)) as u32)
}

/// For the languages in which indentation has a meaning.
fn dedent(text: &str) -> String {
    let indentation = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let common = text.lines().filter(|line| !line.trim().is_empty()).map(indentation).min().unwrap_or(0);
    text.split_inclusive('\n').map(|line| &line[common.min(indentation(line))..]).collect()
}
