//! A component's options: its name, props and events.

use ovs_syntax::tags;
use oxc::span::Span;

use super::Emitter;
use super::helpers::Helper;
use crate::plan::{Component, Contract, PropDeclaration, PropDefault};

impl PropDeclaration<'_> {
    /// Whether it has code of the user's that runs when the options are built.
    fn is_eager(&self) -> bool {
        self.validator.is_some()
            || !self.options.is_empty()
            || matches!(self.default, Some(PropDefault::Option(_)))
    }
}

impl<'p, 'a> Emitter<'p, 'a> {
    /// The component's object, with `setup` as its last member.
    pub(super) fn with_options(&mut self, component: &'p Component<'a>, setup: impl FnOnce(&mut Self)) {
        let contract = &component.contract;
        // A view is hoisted above the variables that these may use.
        let late_props = !contract.prop_sources.is_empty()
            || !contract.defaults.is_empty()
            || contract.props.iter().any(PropDeclaration::is_eager);
        let late_emits = !contract.emit_sources.is_empty();
        let is_lazy = late_props || late_emits || !contract.options.is_empty();
        self.put(if is_lazy { "/* @__PURE__ */ " } else { "" });
        self.call(is_lazy.then_some(Helper::Lazy), |this| {
            this.put("{");
            this.indented(|this| {
                this.fixed_options(component);
                if !late_props && !contract.props.is_empty() {
                    this.option("props", |this| this.prop_options(component));
                }
                if !late_emits && !contract.emits.is_empty() {
                    this.option("emits", |this| this.strings(&contract.emits));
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
        let is_reserved =
            tags::is_known(&component.name) || matches!(&*component.name, "component" | "switch" | "var");
        self.option(if is_reserved { "__name" } else { "name" }, |this| this.string(&component.name));
        if let Some(id) = &component.contract.scope_id {
            self.option("__scopeId", |this| this.string(id));
        }
        if let (Some(host), true) = (self.options.host, self.options.dev) {
            self.option("__file", |this| this.string(if host.hmr { this.options.filename } else { host.id }));
        }
        if let (Some(hot), Some(host), Some(_)) = (&component.hot, self.options.host, component.parent) {
            self.option("__hmrId", |this| this.string(&format!("{}#{}", host.id, hot.id)));
        }
        if component.contract.no_fallthrough {
            self.option("inheritAttrs", |this| this.put("false"));
        }
    }

    fn late_options(&mut self, component: &Component, props: bool, emits: bool) {
        let Contract { options, emit_sources, .. } = &component.contract;
        let names = options
            .iter()
            .map(|(name, _)| &**name)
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
                        this.strings(&component.contract.emits);
                        this.more_arguments(emit_sources);
                    });
                });
            }
            for (_, span) in options {
                this.line();
                this.properties(&[(*span, false)]);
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

    /// Each with a comma after it. `true` marks an expression to spread.
    pub(super) fn properties(&mut self, properties: &[(Span, bool)]) {
        for (span, spread) in properties {
            self.put(if *spread { "..." } else { "" });
            self.copy(*span);
            self.put(", ");
        }
    }

    fn prop_options(&mut self, component: &Component) {
        let Contract { props, prop_sources, defaults, .. } = &component.contract;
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
        self.key(&prop.name);
        let start = self.out.len();
        self.put("{ ");
        let dev = self.options.dev;
        // These two change what a prop's value is; the others are only checked.
        if prop.types.iter().any(|it| matches!(*it, "Boolean" | "Function"))
            || (dev && !prop.open_type && !prop.types.is_empty())
        {
            self.prop_types(prop);
        }
        if dev && prop.required {
            self.put("required: true, ");
        }
        self.properties(&prop.options);
        if let Some(default) = prop.default {
            self.put("default: ");
            let (PropDefault::Literal(span) | PropDefault::Option(span) | PropDefault::Expression(span)) =
                default;
            if matches!(default, PropDefault::Expression(_)) {
                self.numbered("props", depth);
                self.put(" => ");
            }
            self.parenthesised(span);
            self.put(", ");
        }
        if let Some(validator) = prop.validator {
            self.put("validator: ");
            self.properties(&[(validator, false)]);
        }
        if self.out.len() == start + "{ ".len() {
            self.out.truncate(start);
            return self.put("null");
        }
        self.put("}");
    }

    fn prop_types(&mut self, prop: &PropDeclaration) {
        // Vue takes the default of a plain `Function` for the value, and calls that of a list.
        let as_list = prop.types.len() > 1 || matches!(prop.default, Some(PropDefault::Expression(_)));
        self.put(if as_list { "type: [" } else { "type: " });
        self.separated(&prop.types, |this, name| {
            this.put(if this.plan.shadows_constructors && *name != "null" { "globalThis." } else { "" });
            this.put(name);
        });
        self.put(if as_list { "], " } else { ", " });
        self.put(if prop.open_type { "skipCheck: true, " } else { "" });
    }
}
