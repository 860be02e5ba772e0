//! Is this variable sure to hold a ref? Only its declaration is asked, so what a composable returns is not.

use ovs_syntax::names::Macro;
use oxc::ast::ast::{CallExpression, Expression};
use oxc::semantic::SymbolId;

use crate::decisions::{Holds, Origin, Symbols};

pub fn is_known_ref(symbols: &Symbols, symbol: SymbolId) -> bool {
    let has_ref = match symbols[symbol].origin {
        Origin::Value(value) => maker(symbols, value).is_some_and(|name| {
            matches!(
                name,
                "ref" | "shallowRef" | "customRef" | "computed" | "toRef" | "useTemplateRef" | "useModel"
            ) || matches!(Macro::from_name(name), Some(Macro::DefineModel | Macro::DefineProp))
        }),
        Origin::PropertyOf(value) => maker(symbols, value).is_some_and(|name| {
            name == "toRefs"
                || matches!(Macro::from_name(name), Some(Macro::DefineModels | Macro::DefinePropsRefs))
        }),
        _ => false,
    };
    has_ref && !matches!(symbols.lasting_origin(symbol), Origin::Unknown)
}

/// The function of Vue's, or the macro, that the value is a call of.
fn maker<'a>(symbols: &Symbols<'a>, value: &Expression<'a>) -> Option<&'a str> {
    let Expression::CallExpression(call) = value else { return None };
    let Expression::Identifier(callee) = &call.callee else { return chained_macro(symbols, call) };
    match symbols.lexical(callee).map(|symbol| &symbols[symbol].holds) {
        Some(&Holds::Import { name, from_vue: true }) => Some(name),
        Some(_) => None,
        None => Some(callee.name.as_str()),
    }
}

/// The `defineProp` of `defineProp().optional()`.
fn chained_macro<'a>(symbols: &Symbols<'a>, mut call: &CallExpression<'a>) -> Option<&'a str> {
    // No macro has more methods, and each use of a variable asks again.
    for _ in 0..8 {
        match &call.callee {
            Expression::StaticMemberExpression(it) if let Expression::CallExpression(inner) = &it.object => {
                call = inner
            }
            Expression::Identifier(it) if symbols.lexical(it).is_none() => {
                return Macro::from_name(&it.name).map(Macro::name);
            }
            _ => break,
        }
    }
    None
}
