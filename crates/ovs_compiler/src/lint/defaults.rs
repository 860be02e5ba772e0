//! The default of a prop, which can be written in several places.

use ovs_semantic::decisions::{Contract, DeclaredProp, DefaultKind, OptionSource};
use oxc::ast::ast::{Expression, ObjectPropertyKind};

#[derive(PartialEq)]
pub enum PropDefault {
    None,
    /// Vue calls it as a factory, unless the prop's type is `Function`.
    Function,
    /// Any other value, or code that may hold one.
    Other,
}

pub fn default_of(contract: &Contract, prop: &DeclaredProp) -> PropDefault {
    let of_objects = contract.defaults.iter().filter_map(|object| in_object(object, prop.name));
    let of_options = prop.options.iter().filter_map(|source| match source {
        OptionSource::Property(property) => in_property(property, "default"),
        OptionSource::Object(object) => in_object(object, "default"),
        OptionSource::OptionsOrType(_) | OptionSource::OptionsOrDefault(_) => Some(PropDefault::Other),
    });
    let own = prop.default.map(|(kind, value)| match kind {
        DefaultKind::VueOption => of_value(value),
        DefaultKind::Literal | DefaultKind::PerInstance => PropDefault::Other,
    });
    let implied = prop.defaults_to_undefined.then_some(PropDefault::Other);
    of_objects.chain(own).chain(of_options).chain(implied).next().unwrap_or(PropDefault::None)
}

fn of_value(value: &Expression) -> PropDefault {
    if value.get_inner_expression().is_function() { PropDefault::Function } else { PropDefault::Other }
}

fn in_object(object: &Expression, name: &str) -> Option<PropDefault> {
    match object.get_inner_expression() {
        Expression::ObjectExpression(it) => it.properties.iter().rev().find_map(|it| in_property(it, name)),
        _ => Some(PropDefault::Other),
    }
}

fn in_property(property: &ObjectPropertyKind, name: &str) -> Option<PropDefault> {
    match property.as_property().and_then(|it| Some((it.key.static_name()?, &it.value))) {
        Some((key, value)) => (key == name).then(|| of_value(value)),
        None => Some(PropDefault::Other),
    }
}
