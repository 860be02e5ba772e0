//! `input(::= picked)`, where `picked` is a `const` that holds a reactive array, say.

use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    let symbols = &file.decisions.symbols;
    for (span, symbol) in file.decisions.model_variables.iter().filter(|(_, it)| symbols[*it].is_read_only) {
        let name = symbols.name(*symbol);
        let message = format!("The model can never write to `{name}`, a constant that is no writable ref.");
        let help = format!("Write `const {name} = ref(…)`, or bind a member, as in `::= form.{name}`.");
        warnings.push(Problem::new("model-cannot-write", span.start, message, help).until(span.end));
    }
}
