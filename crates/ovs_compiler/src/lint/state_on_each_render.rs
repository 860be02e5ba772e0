//! `rows.map(row => { const n = ref(0) … })`: in a function, a call is no state call, and runs on each render.

use ovs_semantic::decisions::Suspicion;
use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for repeated in &file.decisions.repeated_calls {
        let name = repeated.call.callee_name().unwrap_or_default();
        let (message, help) = match repeated.suspicion {
            Suspicion::StateInCallback => (
                format!("`{name}(…)` runs again on each render, as it stands in a callback."),
                "Write the loop with `for…of`, or move the call into the element's braces.",
            ),
            Suspicion::StateInHelper => (
                format!("`{name}` makes its state afresh on each render."),
                "Make it a `view`, or move its state into the element's braces.",
            ),
            Suspicion::Unknown => continue,
        };
        warnings.push(Problem::new("state-on-each-render", repeated.call.span.start, message, help));
    }
}
