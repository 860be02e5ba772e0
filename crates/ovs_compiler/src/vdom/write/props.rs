//! The props of an element.
//!
//! ```text
//! id = a, class = b     { id: unwrap(a), class: normalizeClass(classes(unwrap(b))) }
//! id = a, ...attrs      mergeProps({ id: unwrap(a) }, spread(attrs))
//! ```

use super::writer::Writer;
use crate::ir::{Change, ModelTarget, Prop, PropPart, Value};
use crate::output::{Helper, Write};
use crate::vdom::plan::{Element, Key};

/// How one object of props is written.
#[derive(Clone, Copy)]
struct ObjectForm {
    /// Nothing later normalises `class` and `style`.
    normalise: bool,
    /// Each value that an instance keeps is cached by itself.
    cache: bool,
}

impl<'a> Writer<'a> {
    pub fn props(&mut self, element: &Element<'a>, site: Option<&Key>) {
        // The key of an element with state is on the component around it.
        let own = element.key.as_ref().filter(|_| element.own_render.is_none()).map(|key| &key.prop);
        if element.props.is_empty() && own.is_none() && site.is_none() {
            return self.put("null");
        }
        let reuse = element.hints.reuse_props;
        if element.merges_props {
            let has_atoms = element.named_props().any(|prop| prop.has_atoms);
            return self.call(has_atoms.then_some(Helper::JoinedClasses), |this| {
                this.call(Helper::MergeProps, |this| {
                    this.merged(element, own, site, ObjectForm { normalise: false, cache: reuse })
                })
            });
        }
        let key_changes = own.is_some() || site.is_some_and(|key| key.turn.is_some());
        let change = if key_changes {
            Change::PerRender
        } else {
            element.named_props().map(|prop| prop.change).max().unwrap_or(Change::Never)
        };
        let form = ObjectForm { normalise: element.is_native(), cache: reuse && change == Change::PerRender };
        let object = |this: &mut Self| this.object(own, site, &element.props, form);
        match change {
            // A new object would have Vue write the `value` over what was typed.
            Change::Never if reuse || element.prop("value").is_some() => self.hoist(object),
            Change::PerInstance if reuse => {
                self.cache();
                object(self);
            }
            _ => object(self),
        }
    }

    fn merged(
        &mut self,
        element: &Element<'a>,
        own: Option<&Prop<'a>>,
        site: Option<&Key>,
        form: ObjectForm,
    ) {
        if site.is_some() {
            self.object(None, site, &[], form);
            self.put(", ");
        }
        self.separated(&element.props, |this, part| match part {
            PropPart::Named(_) => this.object(None, None, std::slice::from_ref(part), form),
            PropPart::Spread(span) => this.call(Helper::Spread, |this| this.copy(*span)),
            PropPart::Computed { name, value } => this.call(Helper::Spread, |this| {
                // Vue passes over the empty name.
                this.put("{ [");
                this.parenthesised(*name);
                this.put(" ?? \"\"]: ");
                this.copy(*value);
                this.put(" }");
            }),
        });
        if own.is_some() {
            self.put(", ");
            self.object(own, None, &[], form);
        }
    }

    fn object(
        &mut self,
        own: Option<&Prop<'a>>,
        site: Option<&Key>,
        parts: &[PropPart<'a>],
        form: ObjectForm,
    ) {
        self.put("{ ");
        if own.is_some() || site.is_some() {
            self.put("key: ");
            self.element_key(own, site);
            self.put(if parts.is_empty() { "" } else { ", " });
        }
        self.separated(parts, |this, part| {
            let PropPart::Named(prop) = part else { return };
            this.key(prop.name);
            if form.cache && prop.change == Change::PerInstance {
                this.cache();
            }
            this.recorded(prop.change == Change::PerRender, |this| {
                this.normalised_value(prop, form.normalise)
            });
        });
        self.put(" }");
    }

    pub(super) fn normalised_value(&mut self, prop: &Prop<'a>, normalise: bool) {
        let normaliser = match prop.name {
            _ if prop.is_normalised || !normalise => None,
            "class" => Some(Helper::NormalizeClass),
            "style" => Some(Helper::Style),
            _ => None,
        };
        self.call(normaliser, |this| this.prop_value(prop));
    }

    pub(super) fn element_key(&mut self, own: Option<&Prop<'a>>, site: Option<&Key>) {
        match (own, site) {
            (Some(own), _) => self.recorded(true, |this| this.prop_value(own)),
            (_, Some(site)) => self.site(site, " + "),
            _ => self.put("void 0"),
        }
    }

    pub fn prop_value(&mut self, prop: &Prop<'a>) {
        // `ref` takes the ref itself.
        let on_ref = if prop.name == "ref" { Helper::TemplateRef } else { Helper::Unwrap };
        let value =
            |this: &mut Self| this.call(prop.may_be_ref.then_some(on_ref), |this| this.value(&prop.value));
        if prop.has_atoms {
            // It may be hoisted, and must go with its view where that is unused.
            self.put(if prop.change == Change::Never { "/* @__PURE__ */ " } else { "" });
            return self.call(Helper::Classes, value);
        }
        let Some(guards) = &prop.guards else { return value(self) };
        let guard = |this: &mut Self, helper, names: &[&str], inner: &dyn Fn(&mut Self)| {
            this.call((!names.is_empty()).then_some(helper), |this| {
                inner(this);
                if !names.is_empty() {
                    this.put(", ");
                    this.strings(names);
                }
            });
        };
        guard(self, Helper::WithKeys, &guards.keys, &|this| {
            guard(this, Helper::WithModifiers, &guards.modifiers, &|this| {
                value(this);
                // The modifiers apply even if no listener was passed in.
                this.put(if prop.may_be_ref { " ?? (() => {})" } else { "" });
            });
        });
    }

    fn value(&mut self, value: &Value) {
        match value {
            Value::Code(span) | Value::Closure(span, _) => self.copy(*span),
            Value::Text(span, _) => self.literal(*span),
            Value::Address(parts) => self.address(parts),
            Value::Name(name) => self.name(name),
            Value::Boolean(value) => self.put(if *value { "true" } else { "false" }),
            Value::EmptyFunction => self.put("() => {}"),
            // A new object would update the component, and so put its model's value back into its control.
            Value::ModelModifiers(modifiers) => self.hoist(|this| {
                this.put("{ ");
                this.separated(modifiers, |this, modifier| {
                    this.string(modifier);
                    this.put(": true");
                });
                this.put(" }");
            }),
            Value::OneClass { class, test } => {
                self.parenthesised(*test);
                self.put(" ? ");
                self.string(class);
                self.put(" : \"\"");
            }
            Value::Setter { target, kind, text } if self.options.dev && *kind != ModelTarget::Assignable => {
                self.call(Helper::CheckModel, |this| {
                    this.setter(target, *kind);
                    this.put(", () => (");
                    this.value(target);
                    this.put("), ");
                    this.string(text);
                })
            }
            Value::Setter { target, kind, .. } => self.setter(target, *kind),
        }
    }

    fn setter(&mut self, target: &Value, kind: ModelTarget) {
        self.local("value => { ");
        self.call(Helper::SetModel, |this| {
            this.value(target);
            this.put(", ");
            this.local("value");
        });
        if kind != ModelTarget::Constant {
            self.put(" || ((");
            self.value(target);
            self.put(") = ");
            self.local("value)");
        }
        self.put(" }");
    }
}
