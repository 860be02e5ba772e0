//! `if (open)` and `count + 1`, on refs. A template would unwrap them.

use ovs_semantic::is_known_ref;
use ovs_syntax::Problem;
use oxc::span::Span;
use rustc_hash::FxHashSet;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    let symbols = &file.decisions.symbols;
    let unwrapped: FxHashSet<_> = file.decisions.unwrapped.iter().map(|it| it.span).collect();
    for operand in file.decisions.operands.iter().filter(|it| is_known_ref(symbols, it.symbol)) {
        let name = symbols.name(operand.symbol);
        let message = match operand.is_condition {
            _ if unwrapped.contains(&operand.span) => continue,
            true if guards_own_value(file, operand.span, name) => continue,
            true => format!("`{name}` is a ref, so it is true whatever its value."),
            false => format!("`{name}` is a ref, and nothing unwraps it here."),
        };
        let warning =
            Problem::new("ref-without-value", operand.span.start, message, format!("Write `{name}.value`."));
        warnings.push(warning.replacing(Span::empty(operand.span.end), ".value"));
    }
}

/// `field && field.value` is needless, but does what it looks like.
fn guards_own_value(file: &File, span: Span, name: &str) -> bool {
    let rest = file.tree.code()[span.end as usize..].trim_start();
    let guarded = rest.strip_prefix("&&").and_then(|rest| rest.trim_start().strip_prefix(name));
    guarded.is_some_and(|rest| rest.starts_with(".value"))
}
