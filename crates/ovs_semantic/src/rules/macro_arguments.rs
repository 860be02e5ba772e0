//! What is this argument of a macro: options, a type or a default? And can it be evaluated outside setup?

use ovs_syntax::Tree;
use ovs_syntax::names::Macro;
use ovs_syntax::text::is_capitalised;
use oxc::ast::ast::*;
use oxc::ast_visit::VisitJs;

use super::macros::MacroCall;
use super::values::key_name;
use crate::decisions::Holds;
use crate::scopes::Scopes;

/// How many arguments the call has a use for.
pub fn argument_limit(found: &MacroCall) -> usize {
    match found.name {
        Macro::DefineProp | Macro::DefineModel => 1 + usize::from(found.name_and_options().0.is_some()),
        Macro::DefineProps
        | Macro::DefinePropsChain
        | Macro::DefinePropsRefs
        | Macro::DefineStyle
        | Macro::WithDefaults => 2,
        Macro::DefineEmits
        | Macro::DefineExpose
        | Macro::DefineModels
        | Macro::DefineOptions
        | Macro::DefineSlots => 1,
    }
}

/// `String`, `Row`: a name that may be a constructor.
fn may_be_type(expression: &Expression) -> bool {
    matches!(expression.get_inner_expression(), Expression::Identifier(it) if is_capitalised(&it.name))
}

/// Whether its form rules out that it is a prop's type or options: `10`, `'m'`, `['a']`, `() => []`.
pub fn is_plain_value(expression: &Expression) -> bool {
    match expression.get_inner_expression() {
        Expression::ArrayExpression(it) => {
            it.elements.iter().all(|item| item.as_expression().is_some_and(|item| !may_be_type(item)))
        }
        Expression::TemplateLiteral(_) | Expression::BinaryExpression(_) => true,
        Expression::UnaryExpression(it) => it.operator != UnaryOperator::Void,
        other => other.is_literal() || other.is_function(),
    }
}

/// `{ name: 'Ann' }`, where prop options are expected. Libraries add keys of their own beside Vue's.
pub fn has_no_prop_option<'a>(tree: &Tree<'a>, object: &ObjectExpression<'a>) -> bool {
    let is_foreign = |property: &ObjectPropertyKind<'a>| {
        let key = property.as_property().and_then(|it| key_name(tree, &it.key));
        key.is_some_and(|key| !matches!(key, "type" | "required" | "default" | "validator" | "get" | "set"))
    };
    !object.properties.is_empty() && object.properties.iter().all(is_foreign)
}

/// What the first argument of `defineProps<T>(argument)` is.
#[derive(PartialEq)]
pub enum BesideType {
    Defaults,
    Declaration,
    /// It is taken for the declaration, although it may be meant as defaults.
    Unclear,
}

pub fn beside_type<'a>(tree: &Tree<'a>, annotation: &TSType<'a>, argument: &Expression<'a>) -> BesideType {
    let is_declaration = |value: &Expression<'a>| match value.get_inner_expression() {
        // A constant such as `START` is not one.
        Expression::Identifier(it) => is_capitalised(&it.name) && it.name.chars().any(char::is_lowercase),
        Expression::ObjectExpression(it) => !it.properties.is_empty() && !has_no_prop_option(tree, it),
        other => matches!(other, Expression::ArrayExpression(_)) && !is_plain_value(other),
    };
    match argument.get_inner_expression() {
        Expression::ArrayExpression(_) => BesideType::Declaration,
        _ if matches!(annotation, TSType::TSTypeQuery(_)) => BesideType::Declaration,
        Expression::ObjectExpression(object) => {
            let values = || object.properties.iter().filter_map(|it| Some(&it.as_property()?.value));
            if values().any(is_declaration) {
                BesideType::Declaration
            } else if values().any(|value| is_plain_value(value) && !value.is_null()) {
                BesideType::Defaults
            } else {
                BesideType::Unclear
            }
        }
        _ => BesideType::Unclear,
    }
}

/// Whether the expression awaits, or reads a variable that cannot leave the open component's setup.
/// A file's variables can, unless a macro gives them.
pub fn needs_setup<'a>(scopes: &Scopes<'a>, expression: &Expression<'a>) -> bool {
    let mut search = SetupSearch { scopes, found: false };
    search.visit_expression(expression);
    search.found
}

struct SetupSearch<'s, 'a> {
    scopes: &'s Scopes<'a>,
    found: bool,
}

impl<'a> VisitJs<'a> for SetupSearch<'_, 'a> {
    fn visit_await_expression(&mut self, _: &AwaitExpression<'a>) {
        self.found = true;
    }

    fn visit_identifier_reference(&mut self, name: &IdentifierReference<'a>) {
        let Scopes { tree, symbols, components, .. } = self.scopes;
        let Some(symbol) = self.scopes.symbol(name) else { return };
        let is_own =
            components.last().is_some_and(|it| it.scope == Some(tree.scoping.symbol_scope_id(symbol)));
        self.found |= is_own
            && match symbols[symbol].holds {
                Holds::Prop(..) => false,
                Holds::DeclaredProps(_) | Holds::Slots => true,
                _ => !symbols.is_at_top_level(symbol),
            };
    }
}
