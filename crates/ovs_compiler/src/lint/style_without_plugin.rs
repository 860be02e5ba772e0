//! `defineStyle` in `transform()`, which returns no such CSS.

use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for style in file.decisions.styles.iter().filter(|_| !file.has_bundler) {
        let (message, help) =
            ("This CSS is not in the output.", "`defineStyle` needs the Vite or Rollup plugin.");
        warnings.push(Problem::new("style-without-plugin", style.call.start, message, help));
    }
}
