//! Models, directives and the modifiers of listeners.
//!
//! ```text
//! input(::value.trim = name)     withDirectives(input({ 'onUpdate:modelValue': set }), [[vModelText, name, …]])
//! form(onSubmit.prevent = save)  form({ onSubmit: withModifiers(save, ['prevent']) })
//! ```

use oxc::ast::ast::Expression;
use oxc::span::GetSpan;

use super::Analyser;
use super::names::{Binding, Role, camelize, capitalize};
use super::props::{Written, literal_change};
use crate::diagnostics::errors;
use crate::plan::*;

fn split_modifiers(name: &str) -> (&str, Vec<&str>) {
    let mut parts = name.split('.');
    (parts.next().unwrap_or_default(), parts.collect())
}

impl<'a> Analyser<'a> {
    pub(super) fn guarded_listener(&mut self, written: &Written<'_, 'a>) -> Prop<'a> {
        let (event, modifiers) = split_modifiers(written.name);
        let mut prop = match written.value {
            Some(_) => self.value(event, written),
            None => Prop::new(event, written.span.start, Value::Raw("() => {}".into()), Change::PerInstance),
        };
        let is_keyboard = matches!(event, "onKeydown" | "onKeyup" | "onKeypress");
        let (mut guards, mut suffix) = (Guards::default(), String::new());
        for modifier in modifiers {
            match modifier {
                "once" | "capture" | "passive" => suffix += &capitalize(modifier),
                "left" | "right" if is_keyboard => guards.keys.push(modifier),
                "stop" | "prevent" | "self" | "ctrl" | "shift" | "alt" | "meta" | "exact" | "left"
                | "right" | "middle" => {
                    guards.modifiers.push(modifier);
                }
                _ if is_keyboard => guards.keys.push(modifier),
                _ => self.error(errors::unknown_modifier(written.span.start, modifier, event)),
            }
        }
        // Browsers send no click for the other buttons.
        let event = match event {
            "onClick" if guards.modifiers.contains(&"right") => "onContextmenu",
            "onClick" if guards.modifiers.contains(&"middle") => "onMouseup",
            _ => event,
        };
        prop.name = format!("{event}{suffix}").into();
        prop.guards = Some(Box::new(guards));
        prop
    }

    pub(super) fn directive(&mut self, written: &Written<'_, 'a>, element: &mut Element<'a>) {
        let (head, modifiers) = split_modifiers(&written.name[2..]);
        let (name, argument) =
            head.split_once(':').map_or((head, None), |(name, argument)| (name, Some(argument)));
        if let Some(problem) = errors::template_directive(written.span.start, name) {
            return self.error(problem);
        }
        let name = match name {
            "show" => DirectiveName::Show,
            _ => match self.implied(format!("v{}", capitalize(&camelize(name))).into(), written.span) {
                (_, Binding::Free) => DirectiveName::Registered(name),
                (spelling, _) => DirectiveName::Bound(spelling),
            },
        };
        self.context_uses += 1;
        let value = written.value.map(|_| self.value("", written));
        element.directives.push(Directive { name, value, argument, modifiers });
    }

    pub(super) fn model(&mut self, written: &Written<'_, 'a>, element: &mut Element<'a>) {
        let at = written.span.start;
        let (name, modifiers) = split_modifiers(&written.name[2..]);
        if name.is_empty() && written.value.is_none() {
            return self.error(errors::bad_model_target(at));
        }
        let ((mut value, assignable), reach) = self.measure(|this| this.model_target(name, written));
        let change = if reach.leaves(written.span) { Change::PerRender } else { Change::PerInstance };
        let name = if name.is_empty() || element.is_native() { "modelValue".into() } else { camelize(name) };
        let setter = Value::Setter(Box::new(value.value.clone()), assignable);
        let setter = Prop::new(format!("onUpdate:{name}"), at, setter, change);
        element.props.push(PropPart::Named(setter));
        if element.is_native() {
            self.context_uses += 1;
            let name = DirectiveName::Model(Control::Text);
            return element.directives.push(Directive {
                name,
                value: Some(value),
                argument: None,
                modifiers,
            });
        }
        if !modifiers.is_empty() {
            let flags: Vec<_> = modifiers.iter().map(|modifier| format!("\"{modifier}\": true")).collect();
            let prop =
                if name == "modelValue" { "modelModifiers".to_owned() } else { format!("{name}Modifiers") };
            let flags = Value::Raw(format!("{{ {} }}", flags.join(", ")).into());
            element.props.push(PropPart::Named(Prop::new(prop, at, flags, Change::Never)));
        }
        value.name = name;
        element.props.push(PropPart::Named(value));
    }

    /// The value, and whether it can be assigned to if it turns out to be no ref.
    fn model_target(&mut self, name: &'a str, written: &Written<'_, 'a>) -> (Prop<'a>, bool) {
        let at = written.value.map_or(written.span, GetSpan::span).start;
        let (prop, binding) = match written.value.map(Expression::get_inner_expression) {
            None => {
                let (spelling, binding) = self.implied(camelize(name), written.span);
                (
                    Prop { unwrap: true, ..Prop::new(name, at, Value::Name(spelling), Change::PerRender) },
                    binding,
                )
            }
            Some(Expression::Identifier(target)) => (self.value("", written), self.binding(target)),
            Some(target) => {
                let member = target.as_member_expression();
                if let Some((.., prop)) = member.and_then(|member| self.prop_read(member)) {
                    self.error(errors::read_only_prop(at, prop));
                }
                let prop = self.value("", written);
                if !prop.unwrap || literal_change(target) != Change::PerRender {
                    self.error(errors::bad_model_target(at));
                }
                return (prop, member.is_some());
            }
        };
        let assignable = match binding {
            Binding::Symbol(symbol) if matches!(self.role(symbol), Role::Alias(_)) => None,
            Binding::Symbol(symbol) => Some(self.is_assignable(symbol)),
            Binding::Provided(Spelling::Prop { .. }) => None,
            _ => Some(false),
        };
        if assignable.is_none() {
            self.error(errors::read_only_prop(
                at,
                written.value.map_or(name, |value| self.text(value.span())),
            ));
        }
        (prop, assignable == Some(true))
    }

    /// Which of Vue's directives a native model needs depends on the other props.
    pub(super) fn finish_models(&mut self, element: &mut Element<'a>) {
        let Some(index) = element.directives.iter().position(|it| matches!(it.name, DirectiveName::Model(_)))
        else {
            return;
        };
        let control = match (element.name, element.prop("type").map(|prop| prop.literal)) {
            ("select", _) => Control::Select,
            ("textarea", _) => Control::Text,
            (name, kind) if (name != "input" && !name.contains('-')) || kind == Some(Some("file")) => {
                return self.error(errors::model_on_element(element.at, name));
            }
            (_, kind) if kind == Some(None) || element.has_unknown_props() => Control::Dynamic,
            (_, Some(Some("checkbox"))) => Control::Checkbox,
            (_, Some(Some("radio"))) => Control::Radio,
            _ => Control::Text,
        };
        element.directives[index].name = DirectiveName::Model(control);
    }
}
