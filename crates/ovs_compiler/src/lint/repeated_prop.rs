//! `div(id = a, id = b)`. Classes, styles and listeners merge, so they may repeat.

use ovs_syntax::Problem;
use ovs_syntax::names::is_listener;
use rustc_hash::FxHashSet;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for element in file.decisions.elements.iter().filter(|element| element.has_repeated_prop) {
        let mut seen = FxHashSet::default();
        for prop in element.named_props().filter(|prop| !seen.insert(prop.name)) {
            if !matches!(prop.name, "class" | "style") && !is_listener(prop.name) {
                let message = format!("`{}` is given twice, and only the last counts.", prop.name);
                warnings.push(Problem::new("repeated-prop", prop.node.span.start, message, "Remove one."));
            }
        }
    }
}
