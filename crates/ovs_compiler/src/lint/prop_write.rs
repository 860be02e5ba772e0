//! `props.name = 'x'`, which has no effect.

use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for (target, name) in &file.decisions.prop_writes {
        warnings.push(ovs_semantic::read_only_prop(target.start, name));
    }
}
