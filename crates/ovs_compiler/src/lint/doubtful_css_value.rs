//! `css { color: 'rde' }`

use ovs_semantic::css_problem;
use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    let found = file.decisions.css_warnings.iter();
    warnings.extend(found.map(|(entry, problem)| css_problem(file.tree, *entry, problem.clone())));
}
