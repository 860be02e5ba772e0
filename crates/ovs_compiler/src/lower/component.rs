//! Components, and the options that their contracts become.
//!
//! ```text
//! view A({ size = 'm' }) { p { size } }     A, with the prop `size`, its default, and a body that shows `p`
//! ```

use ovs_semantic::decisions::{self, ComponentKind, Contract, DeclaredProp, OptionSource, RestProps};
use oxc::ast::ast::Expression;
use oxc::span::{GetSpan, Span};

use super::lowerer::Lowerer;
use crate::api::Options;
use crate::ir::{
    Component, ComponentOptions, Needs, NestedPattern, PropDeclaration, Property, Rest, Styling,
};

/// A default export is named after its file.
pub fn component_name<'a>(component: &decisions::Component<'a>, filename: &'a str) -> &'a str {
    component.name.unwrap_or_else(|| {
        let name = filename.rsplit(['/', '\\']).next().unwrap_or_default();
        name.rsplit_once('.').map_or(name, |(stem, _)| stem)
    })
}

impl<'a> Lowerer<'a> {
    /// Comes after all else that can name what a component provides.
    pub fn components(&mut self, options: &Options<'a>, stylings: Vec<Styling<'a>>) -> Vec<Component<'a>> {
        let all = &self.decisions.components;
        let bodies: Vec<_> = all.iter().map(|component| self.body(&component.body)).collect();
        let lower = |(id, ((it, body), styling)): (usize, ((&decisions::Component<'a>, _), _))| Component {
            id,
            name: component_name(it, options.filename),
            at: it.span.start,
            declaration: if let ComponentKind::View(export) = it.kind { Some(export) } else { None },
            depth: self.depths[id],
            parent: it.parent(),
            props_name: it.props_name,
            rest: it.rest.as_ref().map(|rest| lower_rest(rest, &it.contract.separate_props)),
            patterns: it.contract.nested_patterns.iter().map(lower_pattern).collect(),
            views: it.views.clone(),
            setup: it.setup.clone(),
            body,
            options: lower_options(&it.contract, options),
            styling,
            needs: Needs {
                instance: self.needs[id].instance || it.reads_children || it.rest.is_some(),
                state: it.has_state,
                awaits: it.awaits,
                ..self.needs[id]
            },
            forwards_slots: it.reaches_slots,
            hot: None,
        };
        all.iter().zip(bodies).zip(stylings).enumerate().map(lower).collect()
    }
}

pub fn lower_rest<'a>(rest: &RestProps<'a>, also_omitted: &[&'a str]) -> Rest<'a> {
    Rest { name: rest.name, omitted: [&rest.omitted, also_omitted].concat() }
}

pub fn lower_properties(sources: &[OptionSource]) -> Vec<Property> {
    let lower = |source: &OptionSource| match source {
        OptionSource::Property(property) => Property::Written(property.span()),
        OptionSource::Object(object) => Property::SpreadOf(object.span()),
        OptionSource::OptionsOrType(value) => Property::OptionsOrType(value.span()),
        OptionSource::OptionsOrDefault(value) => Property::OptionsOrDefault(value.span()),
    };
    sources.iter().map(lower).collect()
}

fn lower_pattern<'a>(it: &decisions::NestedPattern<'a>) -> NestedPattern<'a> {
    let names = it.pattern.get_binding_identifiers().iter().map(|name| name.name.as_str()).collect();
    NestedPattern { prop: it.prop, pattern: it.pattern.span(), names }
}

fn lower_options<'a>(contract: &Contract<'a>, options: &Options) -> ComponentOptions<'a> {
    // Each prop of a custom element becomes a property of it, and this one would hide the DOM's own.
    let is_only_a_slot = |prop: &DeclaredProp| {
        options.is_custom_element() && prop.name == "children" && prop.default.is_none()
    };
    let spans = |expressions: &[&Expression]| expressions.iter().map(|it| it.span()).collect::<Vec<Span>>();
    ComponentOptions {
        props: contract.props.iter().filter(|prop| !is_only_a_slot(prop)).map(lower_prop).collect(),
        prop_sources: spans(&contract.prop_sources),
        defaults: spans(&contract.defaults),
        emits: contract.emits.clone(),
        emit_sources: spans(&contract.emit_sources),
        others: contract.options.iter().map(|(name, property)| (*name, property.span())).collect(),
        inherits_attrs: !contract.stops_fall_through,
    }
}

fn lower_prop<'a>(prop: &DeclaredProp<'a>) -> PropDeclaration<'a> {
    PropDeclaration {
        name: prop.name,
        types: prop.types.clone(),
        has_unknown_type: prop.has_unknown_type,
        is_required: prop.is_required,
        defaults_to_undefined: prop.defaults_to_undefined,
        default: prop.default.map(|(kind, value)| (kind, value.span())),
        validator: prop.validator.map(GetSpan::span),
        options: lower_properties(&prop.options),
    }
}
