//! `div { Flag(+dense) }`, which calls an imported component as a function.
//!
//! `Money(price)` may well be a function, so a capital letter is not enough for a warning.

use std::cell::LazyCell;

use ovs_semantic::decisions::Holds;
use ovs_syntax::Problem;
use ovs_syntax::names::BuiltIn;
use ovs_syntax::nodes::{Prop, PropForm};
use ovs_syntax::text::is_capitalised;
use oxc::ast::ast::*;
use oxc::semantic::SymbolId;
use oxc::span::{GetSpan, Span};
use rustc_hash::FxHashSet;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    let (decisions, symbols) = (file.decisions, &file.decisions.symbols);
    let tags = LazyCell::new(|| decisions.elements.iter().map(|it| it.name).collect::<FxHashSet<_>>());
    let default_views = LazyCell::new(|| default_views(file));
    let shown = decisions.shown_calls.iter().map(|it| (it.call, true));
    for (call, is_shown) in shown.chain(decisions.capitalised_calls.iter().map(|call| (*call, false))) {
        let is_component = match &call.callee {
            _ if call.optional => false,
            Expression::Identifier(callee) if is_capitalised(&callee.name) => {
                let name = callee.name.as_str();
                match symbols.lexical(callee).map(|symbol| (symbol, &symbols[symbol].holds)) {
                    Some((_, Holds::VueFile)) => true,
                    Some((symbol, Holds::Import { .. })) => {
                        has_unbound_prop(file, call)
                            || (is_shown
                                && (call.arguments.is_empty()
                                    || default_views.contains(&symbol)
                                    || tags.contains(name)))
                    }
                    Some(_) => is_shown && has_unbound_prop(file, call),
                    None => {
                        is_shown
                            && (needs_no_import(name) || tags.contains(name) || has_unbound_prop(file, call))
                    }
                }
            }
            Expression::StaticMemberExpression(callee) => {
                is_capitalised(&callee.property.name) && has_unbound_prop(file, call)
            }
            _ => false,
        };
        if is_component {
            warnings.push(warning(file, call));
        }
    }
}

fn warning<'a>(file: &File<'a>, call: &'a CallExpression<'a>) -> Problem {
    let name = file.tree.written(call.callee.span());
    let message = format!("Without braces, this calls `{name}` as a function.");
    let props = if call.arguments.is_empty() { "" } else { "(…)" };
    let help = format!("To show the component, write `{name}{props} {{ }}`.");
    let has_only_props = call.arguments.iter().all(|it| !matches!(file.tree.prop(it), Prop::Invalid(_)));
    Problem::new("needs-braces", call.span.start, message, help)
        .replacing_if(has_only_props.then_some((Span::empty(call.span.end), " { }")))
}

fn needs_no_import(name: &str) -> bool {
    BuiltIn::from_name(name).is_some() || matches!(name, "RouterLink" | "RouterView")
}

/// `+dense` or `user-name`, where JavaScript would find no `dense` or `user`.
fn has_unbound_prop<'a>(file: &File<'a>, call: &'a CallExpression<'a>) -> bool {
    call.arguments.iter().any(|argument| {
        let operand = match argument {
            Argument::UnaryExpression(it) => &it.argument,
            Argument::BinaryExpression(it) => &it.right,
            _ => return false,
        };
        matches!(operand, Expression::Identifier(it) if !is_capitalised(&it.name) && file.decisions.symbols.lexical(it).is_none())
            && matches!(file.tree.prop(argument), Prop::Named(it) if matches!(it.form, PropForm::Boolean(_) | PropForm::Plain))
    })
}

/// The default imports of `.ovs` files.
fn default_views(file: &File) -> FxHashSet<SymbolId> {
    let specifiers = file.tree.program.body.iter().filter_map(|statement| match statement {
        Statement::ImportDeclaration(it) if it.source.value.ends_with(".ovs") => {
            it.specifiers.as_ref()?.first()
        }
        _ => None,
    });
    let defaults =
        specifiers.filter(|it| matches!(it, ImportDeclarationSpecifier::ImportDefaultSpecifier(_)));
    defaults.map(|it| it.local().symbol_id()).collect()
}
