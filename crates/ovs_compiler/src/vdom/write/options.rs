//! A component's options: its name, props and events.
//!
//! ```text
//! view A({ on = false })     { name: "A", props: { on: { type: Boolean, default: (false) } }, setup… }
//! ```

use ovs_syntax::names::is_tag;
use oxc::span::Span;

use super::writer::Writer;
use crate::ir::{Component, ComponentOptions, DefaultKind, PropDeclaration, Property};
use crate::output::{Helper, Write};

impl PropDeclaration<'_> {
    /// Whether it has code of the user's that runs when the options are built.
    fn is_eager(&self) -> bool {
        self.validator.is_some()
            || !self.options.is_empty()
            || matches!(self.default, Some((DefaultKind::VueOption, _)))
    }
}

impl<'a> Writer<'a> {
    /// The component's object, with `setup` as its last member.
    pub(super) fn with_options(&mut self, component: &'a Component<'a>, setup: impl FnOnce(&mut Self)) {
        let options = &component.options;
        // A view is hoisted above the variables that these may use.
        let late_props = !options.prop_sources.is_empty()
            || !options.defaults.is_empty()
            || options.props.iter().any(PropDeclaration::is_eager);
        let late_emits = !options.emit_sources.is_empty();
        let is_lazy = late_props || late_emits || !options.others.is_empty();
        self.put(if is_lazy { "/* @__PURE__ */ " } else { "" });
        self.call(is_lazy.then_some(Helper::Lazy), |this| {
            this.put("{");
            this.indented(|this| {
                this.fixed_options(component);
                if !late_props && !options.props.is_empty() {
                    this.option("props", |this| this.prop_options(component));
                }
                if !late_emits && !options.emits.is_empty() {
                    this.option("emits", |this| this.strings(&options.emits));
                }
                this.line();
                setup(this);
            });
            this.put("}");
            if is_lazy {
                this.late_options(component, late_props, late_emits);
            }
        });
    }

    fn option(&mut self, name: &str, value: impl FnOnce(&mut Self)) {
        self.line();
        self.key(name);
        value(self);
        self.put(",");
    }

    fn fixed_options(&mut self, component: &Component) {
        // Vue warns about the `name` of an element, but not about one that it takes for inferred.
        let is_reserved = is_tag(component.name) || matches!(component.name, "component" | "switch" | "var");
        self.option(if is_reserved { "__name" } else { "name" }, |this| this.string(component.name));
        if let Some(id) = &component.styling.scope_id {
            self.option("__scopeId", |this| this.string(id));
        }
        if !component.styling.shadow_styles.is_empty() {
            self.option("styles", |this| {
                this.put("[");
                this.separated(&component.styling.shadow_styles, |this, index| this.numbered("css", *index));
                this.put("]");
            });
        }
        if let (Some(host), true) = (self.options.host, self.options.dev) {
            self.option("__file", |this| this.string(if host.hmr { this.options.filename } else { host.id }));
        }
        if let (Some(hot), Some(host), Some(_)) = (&component.hot, self.options.host, component.parent) {
            self.option("__hmrId", |this| this.string(&format!("{}#{}", host.id, hot.id)));
        }
        if !component.options.inherits_attrs {
            self.option("inheritAttrs", |this| this.put("false"));
        }
    }

    fn late_options(&mut self, component: &Component, props: bool, emits: bool) {
        let ComponentOptions { others, emit_sources, .. } = &component.options;
        let names = others
            .iter()
            .map(|(name, _)| *name)
            .chain(props.then_some("props"))
            .chain(emits.then_some("emits"));
        self.put(", ");
        self.strings(names);
        self.put(", () => ({");
        self.indented(|this| {
            if props {
                this.option("props", |this| this.prop_options(component));
            }
            if emits {
                this.option("emits", |this| {
                    this.call(Helper::MergeEmits, |this| {
                        this.strings(&component.options.emits);
                        this.more_arguments(emit_sources);
                    });
                });
            }
            for (_, span) in others {
                this.line();
                this.properties(&[Property::Written(*span)]);
            }
        });
        self.put("})");
    }

    fn more_arguments(&mut self, spans: &[Span]) {
        for span in spans {
            self.put(", ");
            self.copy(*span);
        }
    }

    /// Each with a comma after it.
    pub(super) fn properties(&mut self, properties: &[Property]) {
        for property in properties {
            let (spread, helper, span) = match *property {
                Property::Written(span) => ("", None, span),
                Property::SpreadOf(span) => ("...", None, span),
                Property::OptionsOrType(span) => ("...", Some(Helper::PropOptions), span),
                Property::OptionsOrDefault(span) => ("...", Some(Helper::OptionsOrDefault), span),
            };
            self.put(spread);
            self.call(helper, |this| this.copy(span));
            self.put(", ");
        }
    }

    fn prop_options(&mut self, component: &Component) {
        let ComponentOptions { props, prop_sources, defaults, .. } = &component.options;
        defaults.iter().for_each(|_| self.open(Helper::MergeDefaults));
        self.call((!prop_sources.is_empty()).then_some(Helper::Declare), |this| {
            for source in prop_sources {
                this.copy(*source);
                this.put(", ");
            }
            this.put("{ ");
            this.separated(props, |this, prop| this.prop_declaration(prop, component.depth));
            this.put(" }");
        });
        for object in defaults {
            self.more_arguments(&[*object]);
            self.put(")");
        }
    }

    fn prop_declaration(&mut self, prop: &PropDeclaration, depth: u32) {
        self.key(prop.name);
        let start = self.code.text.len();
        self.put("{ ");
        let dev = self.options.dev;
        // These change what a prop's value is; the others are only checked.
        if prop.types.iter().any(|it| matches!(*it, "Boolean" | "Function"))
            || (self.options.is_custom_element() && prop.types.contains(&"Number") && !prop.has_unknown_type)
            || (dev && !prop.has_unknown_type && !prop.types.is_empty())
        {
            self.prop_types(prop);
        }
        if dev && prop.is_required {
            self.put("required: true, ");
        }
        self.properties(&prop.options);
        if let Some((kind, span)) = prop.default {
            self.put("default: ");
            if kind == DefaultKind::PerInstance {
                self.numbered("props", depth);
                self.put(" => ");
            }
            self.parenthesised(span);
            self.put(", ");
        }
        if prop.defaults_to_undefined {
            self.put("default: void 0, ");
        }
        if let Some(validator) = prop.validator {
            self.put("validator: ");
            self.properties(&[Property::Written(validator)]);
        }
        if self.code.text.len() == start + "{ ".len() {
            self.code.text.truncate(start);
            // Not `null`, as libraries read `props[name].default`.
            return self.put("{}");
        }
        self.put("}");
    }

    fn prop_types(&mut self, prop: &PropDeclaration) {
        // Vue takes the default of a plain `Function` for the value, and calls that of a list.
        let as_list = prop.types.len() > 1 || matches!(prop.default, Some((DefaultKind::PerInstance, _)));
        self.put(if as_list { "type: [" } else { "type: " });
        self.separated(&prop.types, |this, name| {
            this.put(if this.module.hides_constructors && *name != "null" { "globalThis." } else { "" });
            this.put(name);
        });
        self.put(if as_list { "], " } else { ", " });
        self.put(if prop.has_unknown_type { "skipCheck: true, " } else { "" });
    }
}
