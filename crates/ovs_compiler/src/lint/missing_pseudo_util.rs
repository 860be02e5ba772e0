//! `const go$$hover = css { }`, where the options have no `pseudoUtils.hover`.

use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for styles in file.decisions.css_blocks.iter().filter_map(|block| block.pseudo_styles.as_ref()) {
        warnings.extend(
            styles.missing.iter().map(|it| ovs_semantic::css_problem(file.tree, styles.variable, it.clone())),
        );
    }
}
