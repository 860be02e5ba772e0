//! Is this call a macro?

use ovs_syntax::Tree;
use ovs_syntax::names::Macro;
use oxc::ast::ast::*;
use oxc::span::{GetSpan, Span};

use super::values::{key_name, string_literal};
use crate::decisions::Holds;
use crate::scopes::Scopes;

pub struct MacroCall<'a> {
    pub name: Macro,
    pub callee: Span,
    pub call: &'a CallExpression<'a>,
    /// The `scss` of `defineStyle.scss`.
    pub member: Option<&'a str>,
    /// The methods that are called on its result, innermost first.
    pub methods: Vec<MacroMethod<'a>>,
    /// `!` follows it.
    pub is_asserted: bool,
    /// It is imported from Vue.
    pub is_imported: bool,
}

pub struct MacroMethod<'a> {
    pub name: &'a str,
    pub call: &'a CallExpression<'a>,
    /// The `count` of `$defineProps<T>().count.default(2)`.
    pub prop: Option<&'a str>,
}

impl<'a> MacroMethod<'a> {
    pub fn argument(&self) -> Option<&'a Expression<'a>> {
        self.call.arguments.first()?.as_expression()
    }
}

impl<'a> MacroCall<'a> {
    pub fn at(&self) -> u32 {
        self.call.span.start
    }

    pub fn argument(&self, index: usize) -> Option<&'a Expression<'a>> {
        self.call.arguments.get(index)?.as_expression()
    }

    pub fn type_argument(&self) -> Option<&'a TSType<'a>> {
        self.call.type_arguments.as_ref()?.params.first()
    }

    /// A first argument that names the prop, and the options.
    pub fn name_and_options(&self) -> (Option<&'a str>, Option<&'a Expression<'a>>) {
        let name = self.argument(0).and_then(string_literal);
        (name, self.argument(usize::from(name.is_some())))
    }
}

/// The call itself, with no regard to what follows it. A variable of the same name hides a macro,
/// unless it is Vue's own stub for it.
pub fn direct_macro_call<'a>(scopes: &Scopes<'a>, call: &'a CallExpression<'a>) -> Option<MacroCall<'a>> {
    let (callee, member) = match &call.callee {
        Expression::StaticMemberExpression(it) if it.object.is_specific_id(Macro::DefineStyle.name()) => {
            (&it.object, Some(it.property.name.as_str()))
        }
        callee => (callee, None),
    };
    let Expression::Identifier(callee) = callee else { return None };
    let imported = scopes.symbols.lexical(callee).and_then(|symbol| match scopes.symbols[symbol].holds {
        Holds::Import { name, from_vue: true } if scopes.expands_imported_macros => {
            Macro::from_name(name).filter(|it| it.is_exported_by_vue())
        }
        _ => None,
    });
    let name = imported.or_else(|| Macro::from_name(&callee.name).filter(|_| scopes.is_free(callee)))?;
    let is_imported = imported.is_some();
    Some(MacroCall {
        name,
        callee: callee.span,
        call,
        member,
        methods: Vec::new(),
        is_asserted: false,
        is_imported,
    })
}

pub fn macro_call<'a>(scopes: &Scopes<'a>, expression: &'a Expression<'a>) -> Option<MacroCall<'a>> {
    let Expression::CallExpression(call) = expression.get_inner_expression() else { return None };
    let found = direct_macro_call(scopes, call).or_else(|| {
        let Expression::StaticMemberExpression(method) = &call.callee else { return None };
        let (mut inner, prop) = match method.object.as_member_expression() {
            Some(member) => {
                let chain =
                    macro_call(scopes, member.object()).filter(|it| it.name == Macro::DefinePropsChain)?;
                (chain, Some(member.static_property_name()?))
            }
            None => (macro_call(scopes, &method.object)?, None),
        };
        inner.methods.push(MacroMethod { name: method.property.name.as_str(), call, prop });
        Some(inner)
    })?;
    Some(MacroCall { is_asserted: matches!(expression, Expression::TSNonNullExpression(_)), ..found })
}

/// The names that an array or an object spells out, each with its position.
pub fn listed_names<'a>(tree: &Tree<'a>, source: &Expression<'a>) -> Vec<(&'a str, u32)> {
    match source.get_inner_expression() {
        Expression::ArrayExpression(it) => it
            .elements
            .iter()
            .filter_map(|it| Some((string_literal(it.as_expression()?)?, it.span().start)))
            .collect(),
        Expression::ObjectExpression(it) => {
            let properties = it.properties.iter().filter_map(ObjectPropertyKind::as_property);
            properties.filter_map(|it| Some((key_name(tree, &it.key)?, it.span.start))).collect()
        }
        _ => Vec::new(),
    }
}
