//! A `{` below what may be a tag. The text is valid with a plain block, but an element is likely meant.

use ovs_syntax::{Problem, problem};

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    warnings.extend(
        file.decisions.doubtful_braces.iter().map(|at| problem::brace_on_next_line(file.tree.code(), *at)),
    );
}
