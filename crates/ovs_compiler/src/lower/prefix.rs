//! Keeps generated names and the user's apart.

use oxc::semantic::Scoping;
use rustc_hash::FxHashSet;

/// The first of `_`, `_$`, `_0$`, `_1$` and so on that starts none of the user's names.
pub fn unused_prefix(scoping: &Scoping) -> String {
    let unresolved = scoping.root_unresolved_references().keys().map(|name| name.as_str());
    let names = scoping.symbol_names().chain(unresolved).filter_map(|name| name.strip_prefix('_'));
    let mut names = names.filter(|rest| !rest.is_empty()).peekable();
    if names.peek().is_none() {
        return "_".to_owned();
    }
    let taken: FxHashSet<_> = names.filter_map(|rest| Some(rest.split_once('$')?.0)).collect();
    let mut choices = [String::new()].into_iter().chain((0..=taken.len()).map(|it| it.to_string()));
    format!("_{}$", choices.find(|it| !taken.contains(it.as_str())).unwrap_or_default())
}

/// Whether a variable has the name of a constructor that a prop's declaration may use.
pub fn hides_constructors(scoping: &Scoping) -> bool {
    scoping.symbol_names().any(|name| ovs_types::CONSTRUCTORS.contains(&name))
}
