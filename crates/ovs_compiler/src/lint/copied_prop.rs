//! `const name = props.name` in setup, which goes stale.

use ovs_syntax::Problem;
use oxc::ast::ast::BindingIdentifier;

use super::file::File;

/// Whether the code says that it wants only the first value: by a later assignment, or by a name like `initialSize`.
fn is_starting_value(file: &File, variable: &BindingIdentifier) -> bool {
    let has_prefix =
        |prefix| variable.name.strip_prefix(prefix).is_some_and(|rest| !rest.starts_with(char::is_lowercase));
    file.decisions.symbols.is_mutated(variable.symbol_id()) || has_prefix("initial") || has_prefix("default")
}

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for copy in &file.decisions.prop_copies {
        if copy.variable.get_binding_identifier().is_some_and(|it| is_starting_value(file, it)) {
            continue;
        }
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
