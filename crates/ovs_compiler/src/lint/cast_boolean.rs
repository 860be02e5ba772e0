//! `props.open ?? true`, where a type that is written elsewhere makes `open` a Boolean.

use ovs_syntax::Problem;

use super::defaults::{PropDefault, default_of};
use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for test in &file.decisions.absence_tests {
        let contract = &file.decisions.components[test.component].contract;
        let Some(prop) = contract.find(test.prop) else { continue };
        let is_cast = prop.has_indirect_type && !prop.is_required && prop.types.contains(&"Boolean");
        if is_cast && default_of(contract, prop) == PropDefault::None {
            let message =
                format!("`{}` is a Boolean prop, so when absent it is `false`, not `undefined`.", prop.name);
            let help = "Give it a default: the value that it should have when absent, or `undefined`.";
            warnings.push(Problem::new("cast-boolean", test.span.start, message, help).until(test.span.end));
        }
    }
}
