//! Output for hot updates. A view's body stands outside its setup, so that a new version of the
//! file can replace the one and keep the other.
//!
//! ```text
//! setup() { const n = ref(0); const _setup = { get n() { return n } }; return () => _hot.render("A", _setup) }
//! function _body0(_setup) { return p(_setup.n) }
//! ```

use super::writer::Writer;
use crate::ir::{Component, HotImport, HotVariable};
use crate::output::{Helper, Write};

impl<'a> Writer<'a> {
    /// The generated variables of the view and of the views around it.
    fn generated(&self, component: &'a Component<'a>) -> Vec<String> {
        let mut names = vec![format!("{}state", self.module.prefix)];
        for it in std::iter::successors(Some(component), |it| Some(&self.module.components[it.parent?])) {
            let own = [
                ("props", true),
                ("instance", true),
                ("all", it.needs.all_props),
                ("given", it.needs.spread_props),
            ];
            names.extend(
                own.iter().filter(|(_, is_there)| *is_there).map(|(name, _)| self.own_name(name, it)),
            );
            names.extend((0..it.patterns.len()).map(|index| self.pattern_name(it.depth, index)));
            // An implicit `props` has no symbol, so the body reads it by name.
            names.extend(it.props_name.filter(|_| it.declaration.is_none()).map(str::to_owned));
        }
        names
    }

    pub(super) fn hot_variables(&mut self, component: &'a Component<'a>) {
        self.constant(&format!("{}setup", self.module.prefix), |this| {
            this.put("{ ");
            this.put(&this.generated(component).join(", "));
            for HotVariable { name, is_assignable } in component.hot.iter().flat_map(|hot| &hot.variables) {
                this.put_all([", get ", name, "() { return ", name, " }"]);
                if *is_assignable {
                    let value = format!("{}value", this.module.prefix);
                    this.put_all([", set ", name, "(", &value, ") { ", name, " = ", &value, " }"]);
                }
            }
            this.put(" }");
        });
    }

    pub(super) fn hot_bodies(&mut self) {
        if self.module.hot.is_none() {
            return;
        }
        self.hot.in_body = true;
        for (index, component) in self.module.components.iter().enumerate().filter(|(_, it)| it.hot.is_some())
        {
            self.component = Some(component);
            self.put("\n;");
            self.mark(component.at);
            self.put("function ");
            self.numbered("body", index);
            self.put("(");
            self.local("setup) { const { ");
            self.put(&self.generated(component).join(", "));
            self.put(" } = ");
            self.local("setup; ");
            let body = &self.renders[index].body;
            self.block(body, &|this| this.root(body, None));
            self.put(" }");
        }
        self.line();
        self.local("hot.commit();\n");
        self.put("import.meta.hot.accept((next) => { if (next && !");
        self.local("hot.settled()) import.meta.hot.invalidate() });");
    }

    /// It goes before all else, but only the finished output gives the hashes.
    pub(super) fn hot_registration(&mut self) -> String {
        let (Some(file), Some(host)) = (&self.module.hot, self.options.host) else { return String::new() };
        let code = std::mem::take(&mut self.code.text);
        self.put("const ");
        self.local("hot = ");
        self.open(Helper::Hot);
        self.put("import.meta.hot.data, { id: ");
        self.string(host.id);
        self.put(", exports: ");
        match &file.exports {
            Some(names) => self.string(names),
            None => self.put("0 / 0"),
        }
        self.put(&format!(", state: {}, values: {}, ", file.has_state, file.exports_values));
        self.version(file.hash, &file.imports);
        self.put(", views: { ");
        let components = &self.module.components;
        for (index, hot) in
            components.iter().enumerate().filter_map(|(index, it)| Some((index, it.hot.as_ref()?)))
        {
            // A view inside a setup is part of that setup.
            let outermost =
                std::iter::successors(Some(index), |it| components[*it].parent).last().unwrap_or(index);
            let hash = self.hot.setup_hashes.get(&outermost).copied().unwrap_or(0);
            let setup = components[outermost].hot.as_ref().unwrap_or(hot);
            self.key(&hot.id);
            self.put("{ body: ");
            self.numbered("body", index);
            self.put(&format!(", shared: {}, ", setup.uses_module));
            if setup.state_uses_module {
                self.put("stateShared: true, ");
            }
            if !setup.state_imports.is_empty() {
                self.put("stateImports: () => ({ ");
                for import in &setup.state_imports {
                    if import.is_free {
                        self.put_all([import.name, ": "]);
                    }
                    self.import_value(*import);
                }
                self.put("}), ");
            }
            self.version(hash, &setup.imports);
            self.put(" }, ");
        }
        self.put("} });\n");
        std::mem::replace(&mut self.code.text, code)
    }

    fn import_value(&mut self, HotImport { name, is_free }: HotImport) {
        if is_free {
            self.put_all(["typeof ", name, " !== \"undefined\" && "]);
        }
        self.put_all([name, ", "]);
    }

    fn version(&mut self, hash: u64, imports: &[HotImport]) {
        self.put(&format!("hash: \"{hash:x}\", imports: () => ["));
        for import in imports {
            self.import_value(*import);
        }
        for (index, _) in self.module.styles.iter().enumerate().filter(|(_, style)| style.is_module) {
            // Each edit to the file makes a new object, mostly with the same names.
            self.put("globalThis.JSON.stringify(");
            self.numbered("style", index);
            self.put("), ");
        }
        if self.has_shadow_styles() {
            // Vue replaces the styles of a shadow root only when it mounts the component afresh.
            for index in 0..self.module.styles.len() {
                self.numbered("css", index);
                self.put(", ");
            }
        }
        self.put("]");
    }
}
