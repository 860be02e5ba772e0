//! Elements and their slots.
//!
//! ```text
//! Card(id = a) { foot: 'x' }     Element { tag: Expression, props: [id], content: Slots([foot]) }
//! ```

use ovs_semantic::decisions::{self, ElementUsage};
use oxc::span::GetSpan;

use super::lowerer::Lowerer;
use crate::ir::*;

impl<'a> Lowerer<'a> {
    pub fn element(&mut self, it: &decisions::Element<'a>) -> Box<Element<'a>> {
        if let ElementUsage::ValueNeedingInstance(Some(component)) = it.usage {
            self.needs[component].instance = true;
        }
        let symbols = &self.decisions.symbols;
        let names = |variables: &Vec<_>| variables.iter().map(|symbol| symbols.name(*symbol)).collect();
        let has_slots = matches!(it.content, decisions::Content::Slots { .. });
        let outer_at_slot_top = std::mem::replace(&mut self.at_slot_top, has_slots);
        let mut element = Box::new(Element {
            name: it.name,
            at: it.span.start,
            tag: match it.tag {
                decisions::Tag::Native => Tag::Native,
                decisions::Tag::BuiltIn(built_in) => Tag::BuiltIn(built_in),
                decisions::Tag::Registered => Tag::Registered,
                decisions::Tag::Component => Tag::Component(it.tag_span),
                decisions::Tag::Dynamic => Tag::Expression(it.tag_span),
            },
            tag_may_change: it.tag_may_change,
            key: it.key.as_ref().map(|key| Box::new(self.key(key))),
            props: it.props.iter().map(|entry| self.prop_part(entry)).collect(),
            merges_props: it.has_repeated_prop || it.has_unknown_props(),
            directives: it.directives.iter().map(|directive| self.directive(directive)).collect(),
            content: match &it.content {
                decisions::Content::Children(body) => Content::Children(self.body(body)),
                decisions::Content::Slots { statements, is_stable } => {
                    Content::Slots { statements: self.slots(statements), is_stable: *is_stable }
                }
            },
            props_last: it.props_read_body,
            own_render: it.own_render.as_ref().map(|own| OwnRender {
                snapshots: names(&own.changing_variables),
                inputs: own.inputs.as_ref().map(names),
                may_hide_key: own.has_state && it.key.is_none() && it.has_unknown_props(),
            }),
            needs_instance: matches!(it.usage, ElementUsage::ValueNeedingInstance(_)),
        });
        if let Some(assets) = &mut self.assets {
            assets.link(&mut element);
        }
        self.at_slot_top = outer_at_slot_top;
        match it.name {
            "input" | "textarea" | "select" => keep_value_dynamic(&mut element),
            "Transition" => persist_if_shown(&mut element),
            _ => {}
        }
        element
    }

    fn slots(&mut self, statements: &[decisions::SlotStatement<'a>]) -> Vec<SlotStatement<'a>> {
        let lower = |statement: &decisions::SlotStatement<'a>| match statement {
            decisions::SlotStatement::Code(span) => SlotStatement::Code(*span),
            decisions::SlotStatement::Spread { span, value } => SlotStatement::Spread(*span, value.span()),
            decisions::SlotStatement::Around(span, inner) => SlotStatement::Around(*span, self.slots(inner)),
            decisions::SlotStatement::Slot(slot) => SlotStatement::Slot(Slot {
                span: slot.span,
                name: slot.name,
                parameters: slot.parameters,
                body: self.body(&slot.body),
                state: slot.state,
                is_part: slot.is_part,
            }),
        };
        statements.iter().map(lower).collect()
    }
}

/// The user can change a control's value, so each render has to put it back, unless all its props are constant.
fn keep_value_dynamic(element: &mut Element) {
    if !element.merges_props
        && element.key.is_none()
        && element.named_props().all(|it| it.change == Change::Never)
    {
        return;
    }
    for part in &mut element.props {
        if let PropPart::Named(prop @ Prop { name: "value", .. }) = part {
            prop.change = Change::PerRender;
        }
    }
}

/// As in a template: `v-show` runs the transition itself, so Vue must not on mounting and unmounting.
fn persist_if_shown(element: &mut Element) {
    if let Content::Slots { statements, .. } = &element.content
        && let [SlotStatement::Slot(slot)] = statements.as_slice()
        && let [code @ .., Statement::Show(_, Child::Element(inner))] = slot.body.statements.as_slice()
        && code.iter().all(|statement| matches!(statement, Statement::Code(_)))
        && inner.directives.iter().any(|directive| matches!(directive.name, DirectiveName::Show))
        && element.prop("persisted").is_none()
    {
        element.props.push(PropPart::Named(Prop {
            name: "persisted",
            value: Value::Boolean(true),
            change: Change::Never,
            may_be_ref: false,
            is_normalised: false,
            has_atoms: false,
            guards: None,
        }));
    }
}
