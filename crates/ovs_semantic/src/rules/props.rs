//! Does this expression read a component's props?

use oxc::ast::ast::{Expression, IdentifierReference, MemberExpression};

use crate::decisions::{ComponentId, Holds};
use crate::scopes::{Binding, Scopes};

/// `props.name`
pub struct PropRead<'a> {
    pub object: &'a IdentifierReference<'a>,
    pub component: ComponentId,
    pub name: &'a str,
}

/// The component whose props object the name stands for.
pub fn props_of<'a>(scopes: &Scopes<'a>, name: &IdentifierReference<'a>) -> Option<ComponentId> {
    match scopes.binding(name) {
        Binding::ImplicitProps(component) => Some(component),
        Binding::Symbol(symbol) => match scopes.symbols[symbol].holds {
            Holds::PropsParameter(component) | Holds::DeclaredProps(component) => Some(component),
            _ => None,
        },
        _ => None,
    }
}

pub fn prop_read<'a>(scopes: &Scopes<'a>, member: &'a MemberExpression<'a>) -> Option<PropRead<'a>> {
    let Expression::Identifier(object) = member.object().get_inner_expression() else { return None };
    let component = props_of(scopes, object)?;
    // These come from `Object.prototype`.
    let name = member.static_property_name().filter(|it| !matches!(*it, "hasOwnProperty" | "__proto__"))?;
    Some(PropRead { object, component, name })
}
