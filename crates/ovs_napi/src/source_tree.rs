//! What the formatter, the linter and folding need. It crosses as JSON, which `types/source-tree.d.ts` describes.

use napi_derive::napi;
use ovs_syntax::Language;

/// `null` if the text does not parse.
#[napi(catch_unwind)]
pub fn source_tree(source: String, css_only: bool) -> Option<String> {
    let language = if css_only { Language::CssTs } else { Language::Ovs };
    serde_json::to_string(&ovs_source_tree::source_tree(&source, language)?).ok()
}

#[napi(catch_unwind)]
pub fn folds(source: String) -> Option<String> {
    serde_json::to_string(&ovs_source_tree::folds(&source)).ok()
}
