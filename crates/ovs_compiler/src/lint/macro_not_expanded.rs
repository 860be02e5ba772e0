//! A mistake in a macro that is imported from `vue`, which then stays the function that Vue exports.

use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    warnings.extend(file.decisions.imported_macro_mistakes.iter().map(|mistake| Problem {
        code: "macro-not-expanded",
        message: format!("{} So the macros that this file imports from `vue` do nothing.", mistake.message),
        ..mistake.clone()
    }));
}
