//! `const n = ref(0); export const add = () => n.value++` in a component, whose instances then share `n`.

use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    let symbols = &file.decisions.symbols;
    for (declarator, calls_for_state) in file.decisions.file.iter().flat_map(|it| &it.used_by_exports) {
        for variable in declarator.id.get_binding_identifiers() {
            let (symbol, name) = (variable.symbol_id(), variable.name);
            if !symbols[symbol].is_exported && (*calls_for_state || symbols.is_mutated(symbol)) {
                let message = format!(
                    "An export uses `{name}`, so it stays at module level and all instances share it."
                );
                let help = format!(
                    "Export `{name}` too if that is meant; else pass it to the export as a prop or an argument."
                );
                warnings.push(Problem::new("shared-state", variable.span.start, message, help));
            }
        }
    }
}
