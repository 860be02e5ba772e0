//! Warnings: code that compiles, but probably does not do what was meant. docs/errors.md lists their codes.
//!
//! Each has a file, which reads the tree and the decisions.

mod defaults;
mod file;

mod brace_on_next_line;
mod call_on_each_render;
mod cast_boolean;
mod change_shown;
mod class_syntax;
mod component_called;
mod copied_prop;
mod doubtful_css_value;
mod hyphenated_tag;
mod ignored_argument;
mod jsx_braces;
mod macro_not_expanded;
mod macro_without_element;
mod missing_pseudo_util;
mod model_cannot_write;
mod not_utf8;
mod prop_write;
mod quoted_listener;
mod react_prop;
mod ref_without_value;
mod renamed_keyframes;
mod repeated_prop;
mod shared_state;
mod state_before_key;
mod state_not_shown;
mod state_on_each_render;
mod style_text;
mod style_without_plugin;
mod template_global;
mod unresolved_type;

use ovs_semantic::decisions::Decisions;
use ovs_syntax::{Problem, Tree};

pub use class_syntax::class_syntax;

use crate::api::Options;
use file::File;

/// Of two warnings at one place, the earlier here is reported first.
const CHECKS: &[fn(&File, &mut Vec<Problem>)] = &[
    react_prop::check,
    jsx_braces::check,
    quoted_listener::check,
    repeated_prop::check,
    prop_write::check,
    model_cannot_write::check,
    copied_prop::check,
    ref_without_value::check,
    template_global::check,
    component_called::check,
    hyphenated_tag::check,
    call_on_each_render::check,
    change_shown::check,
    unresolved_type::check,
    cast_boolean::check,
    shared_state::check,
    state_not_shown::check,
    state_before_key::check,
    state_on_each_render::check,
    macro_not_expanded::check,
    macro_without_element::check,
    ignored_argument::check,
    style_without_plugin::check,
    style_text::check,
    missing_pseudo_util::check,
    doubtful_css_value::check,
    renamed_keyframes::check,
    brace_on_next_line::check,
];

/// Gives them at positions in the user's text.
pub fn lint<'a>(tree: &'a Tree<'a>, decisions: &'a Decisions<'a>, options: &Options<'a>) -> Vec<Problem> {
    let file = File { name: options.filename, tree, decisions, has_bundler: options.host.is_some() };
    let mut warnings = Vec::new();
    CHECKS.iter().for_each(|check| check(&file, &mut warnings));
    warnings
        .into_iter()
        .map(|warning| tree.in_source(warning))
        .chain(not_utf8::check(tree.source()))
        .collect()
}
