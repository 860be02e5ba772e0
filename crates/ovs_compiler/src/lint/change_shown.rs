//! `ul { seen.push(row) }`, which shows the array's new length.

use ovs_semantic::decisions::Origin;
use ovs_syntax::Problem;
use oxc::ast::ast::Expression;
use oxc::span::Span;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for call in file.decisions.shown_calls.iter().map(|it| it.call) {
        let Expression::StaticMemberExpression(callee) = &call.callee else { continue };
        let method = callee.property.name.as_str();
        let changes = match method {
            "push" | "unshift" => true,
            // A date's or an amount's `add` gives the very value to show.
            "add" | "set" => is_collection(file, &callee.object),
            _ => false,
        };
        if changes {
            let message = format!("This call is a child, so the page shows what `{method}` returns.");
            let help = "Write `void` before it, or put it in `#{ }`.";
            let warning = Problem::new("change-shown", call.span.start, message, help);
            warnings.push(warning.replacing(Span::empty(call.span.start), "void "));
        }
    }
}

fn is_collection(file: &File, object: &Expression) -> bool {
    let symbols = &file.decisions.symbols;
    let symbol = object.get_identifier_reference().and_then(|name| symbols.lexical(name));
    matches!(symbol.map(|it| symbols.lasting_origin(it)), Some(Origin::Value(Expression::NewExpression(it)))
        if ["Set", "Map", "WeakSet", "WeakMap"].iter().any(|name| it.callee.is_specific_id(name)))
}
