//! `el-button { }`, which subtracts a `button` from `el`.

use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for (span, meant) in &file.decisions.hyphenated_tags {
        warnings.push(ovs_semantic::unknown_tag(*span, file.tree.text(*span), meant.clone()));
    }
}
