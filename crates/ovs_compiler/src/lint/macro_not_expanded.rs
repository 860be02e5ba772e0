//! A mistake in a macro that is imported from `vue`, which then stays the function that Vue exports.

use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for mistake in &file.decisions.imported_macro_mistakes {
        let message =
            format!("{} So the macros that this file imports from `vue` do nothing.", mistake.message);
        let help = mistake.help.clone().unwrap_or_default();
        warnings.push(Problem::new("macro-not-expanded", mistake.span.start, message, help));
    }
}
