//! Views.
//!
//! ```text
//! view A(props) {          const A = { name: "A", props: ["n"], setup(_props0) {
//!   const x = ref(0)         const props = _props0; const x = ref(0)
//!   p { props.n }            return () => p
//! }                        } }
//! ```

use super::writer::{Html, Writer};
use crate::hash::hash;
use crate::ir::{Component, Export};
use crate::output::{Helper, Write};
use crate::vdom::plan::Body;

impl<'a> Writer<'a> {
    pub(super) fn declaration(&mut self, index: usize) {
        let component = &self.module.components[index];
        self.mark(component.at);
        self.put_all([
            if component.declaration == Some(Export::Named) { "export const " } else { "const " },
            component.name,
            " = ",
        ]);
        self.component(index);
        self.put(";");
        if component.declaration == Some(Export::Default) {
            self.put_all([" export default ", component.name, ";"]);
        }
        self.line();
    }

    pub(super) fn component(&mut self, index: usize) {
        let component = &self.module.components[index];
        let registered = component.hot.as_ref().filter(|_| component.parent.is_none());
        if let Some(hot) = registered {
            self.local("hot.view(");
            self.string(&hot.id);
            self.put(", ");
        }
        let start = self.code.text.len();
        self.with_options(component, |this| {
            let outer = this.component.replace(component);
            this.setup(component);
            this.component = outer;
        });
        if registered.is_some() {
            let setup = hash(self.text_without_locations(start));
            self.hot.setup_hashes.entry(index).or_insert(setup);
            self.put(")");
        }
    }

    fn setup(&mut self, component: &'a Component<'a>) {
        self.put(if component.needs.awaits { "async setup(" } else { "setup(" });
        self.numbered("props", component.depth);
        if component.needs.context {
            self.put(", ");
            self.local("context");
        }
        self.put(") {");
        self.indented(|this| {
            this.prelude(component);
            for view in &component.views {
                this.line();
                this.declaration(*view);
            }
            component.setup.iter().for_each(|span| this.statement(*span));
            if component.hot.is_some() {
                this.hot_variables(component);
            }
            this.line();
            this.put("return ");
            this.render_function(component);
        });
        self.put("}");
    }

    fn render_function(&mut self, component: &'a Component<'a>) {
        if component.needs.state {
            self.local("state.start(");
        }
        if let Some(hot) = &component.hot {
            self.local("self => ");
            // Whatever the root is now, as the first atom on it must not count as a change of setup.
            self.inheriting(true, |this| {
                this.local("hot.render(");
                this.string(&hot.id);
                this.put(", ");
                this.local("setup)");
            });
        } else {
            self.put("(");
            self.local("self, ");
            self.local("cache) => ");
            let render = &self.renders[component.id];
            match render.server_body.as_ref().zip(self.write_html) {
                Some((server_body, write_html)) => {
                    write_html(self, Html::Render { component, server_body, body: &render.body })
                }
                None => self.arrow_body(&render.body, &|this| this.styled_root(component, &render.body)),
            }
        }
        self.put(if component.needs.state { ")" } else { "" });
    }

    /// A server has no DOM to set CSS variables on, so there the root gets them as a style.
    pub fn styled_root(&mut self, component: &Component, body: &Body<'a>) {
        let has_variables = self.options.ssr && !component.styling.css_variables.is_empty();
        self.call(has_variables.then_some(Helper::WithCssVars), |this| {
            this.inheriting(component.styling.root_has_atoms, |this| {
                this.root(body, this.renders[component.id].root_flag)
            });
            if has_variables {
                this.put(", ");
                this.css_variables(component);
            }
        });
    }

    /// Lets a caller's atoms override those of the root.
    fn inheriting(&mut self, has_atoms: bool, root: impl FnOnce(&mut Self)) {
        self.call(has_atoms.then_some(Helper::Inherit), |this| {
            root(this);
            if has_atoms {
                this.put(", ");
                this.local("self");
            }
        });
    }

    /// `const name = …;`
    pub(super) fn constant(&mut self, name: &str, value: impl FnOnce(&mut Self)) {
        self.line();
        self.put_all(["const ", name, " = "]);
        value(self);
        self.put(";");
    }

    pub(super) fn own_name(&self, name: &str, component: &Component) -> String {
        format!("{}{name}{}", self.module.prefix, component.depth)
    }

    fn prelude(&mut self, component: &'a Component<'a>) {
        let Component { needs, depth, .. } = *component;
        if self.options.is_custom_element() {
            self.line();
            self.call(Helper::CustomElement, |this| this.local("sheet"));
            self.put(";");
        }
        if let Some(name) = component.props_name {
            self.constant(name, |this| this.numbered("props", depth));
        }
        if needs.instance {
            self.constant(&self.own_name("instance", component), |this| this.call(Helper::Instance, |_| {}));
        }
        let all_props = |this: &mut Self, omitted: Option<&[&str]>| {
            this.call(Helper::AllProps, |this| {
                this.numbered("instance", depth);
                if let Some(omitted) = omitted {
                    this.put(", ");
                    this.strings(omitted);
                }
            });
        };
        if needs.all_props {
            self.constant(&self.own_name("all", component), |this| all_props(this, None));
        }
        if needs.spread_props {
            self.constant(&self.own_name("given", component), |this| all_props(this, Some(&[])));
        }
        if let Some(rest) = &component.rest {
            self.constant(rest.name, |this| all_props(this, Some(&rest.omitted)));
        }
        for (index, it) in component.patterns.iter().enumerate() {
            self.constant(&self.pattern_name(depth, index), |this| {
                this.put("() => { const ");
                this.copy(it.pattern);
                this.put(" = ");
                this.prop_of(depth, it.prop);
                this.put_all(["; return { ", &it.names.join(", "), " } }"]);
            });
        }
        if needs.state {
            self.constant(&format!("{}state", self.module.prefix), |this| {
                this.call(Helper::UseState, |_| {})
            });
        }
        if needs.awaits {
            self.line();
            self.put("let ");
            self.local("awaited;");
        }
        let server = self.options.host.filter(|_| self.options.ssr);
        if let (Some(host), None) = (server, component.parent) {
            self.line();
            self.call(Helper::Served, |this| this.string(host.id));
            self.put(";");
        }
        if !self.options.ssr && !component.styling.css_variables.is_empty() {
            self.line();
            self.call(Helper::UseCssVars, |this| {
                this.put("() => (");
                this.css_variables(component);
                this.put(")");
            });
            self.put(";");
        }
    }
}
