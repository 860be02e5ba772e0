//! Is this variable sure to hold a ref? Only its declaration is asked, so what a composable returns is not.

use ovs_syntax::names::Macro;
use oxc::ast::ast::Expression;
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
    match &call.callee {
        Expression::Identifier(callee) => {
            match symbols.lexical(callee).map(|symbol| &symbols[symbol].holds) {
                Some(&Holds::Import { name, from_vue: true }) => Some(name),
                Some(_) => None,
                None => Some(callee.name.as_str()),
            }
        }
        // `defineProp().optional()`
        Expression::StaticMemberExpression(method) => {
            maker(symbols, &method.object).filter(|name| Macro::from_name(name).is_some())
        }
        _ => None,
    }
}
