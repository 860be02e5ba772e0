//! `defineSlots()` in a file with no element, which is not a component.

use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for (call, name) in &file.decisions.ordinary_macro_calls {
        let name = name.name();
        let message =
            format!("This file has no element, so it is not a component and `{name}` is an ordinary call.");
        let help =
            "Put what it shows in `Fragment { … }`, or declare it as `export default view Name() { … }`.";
        warnings.push(Problem::new("macro-without-element", call.start, message, help));
    }
}
