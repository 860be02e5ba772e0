//! `const name = props.name` in setup, which goes stale.

use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for copy in &file.decisions.prop_copies {
        let help = match copy.variable.get_binding_identifier() {
            Some(it) => format!(
                "Write `const {} = computed(() => …)`, or `ref(…)` to keep only the first value.",
                it.name
            ),
            None => "Destructure in the view's parameter, or use `computed(() => …)` or `toRefs(props)`."
                .to_owned(),
        };
        let message = "Setup runs once, so this copy of a prop will not follow it.";
        warnings.push(Problem::new("copied-prop", copy.at, message, help));
    }
}
