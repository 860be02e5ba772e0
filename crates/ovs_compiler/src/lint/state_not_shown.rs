//! `td { computed(() => a * b) }` looks like a child, but a bare state call shows nothing.

use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for state in file.decisions.state_calls.iter().filter(|state| state.is_statement) {
        if let Some(name @ ("computed" | "ref" | "shallowRef")) = state.call.callee_name() {
            let message = format!("A bare `{name}(…)` shows nothing.");
            let help = format!("Write `const value = {name}(…)`, and then `value` as a child.");
            warnings.push(Problem::new("state-not-shown", state.call.span.start, message, help));
        }
    }
}
