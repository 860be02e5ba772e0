//! The file as a whole, and what goes before and after it.

use oxc::span::Span;

use super::Emitter;

impl Emitter<'_, '_> {
    pub(super) fn module(&mut self) {
        match &self.plan.file {
            None => self.copy(Span::new(self.plan.prologue.end, self.marked.text.len() as u32)),
            Some(file) => {
                file.module_views.iter().for_each(|view| self.declaration(*view));
                file.module_statements.iter().for_each(|span| self.statement(*span));
                self.line();
                self.put("export default ");
                self.component(file.component);
                self.put(";\n");
            }
        }
        self.hot_bodies();
        self.style_imports();
    }

    /// Last, so that a component's rules come after those of the components that it imports.
    fn style_imports(&mut self) {
        if self.options.host.is_none() {
            return;
        }
        // In a `.vue` file the script's last line may be a comment, and no line may be added.
        if !self.plan.usage.is_empty() && !self.keep_lines {
            self.put("\nimport \"virtual:cssts.css\";");
        }
        for (index, style) in self.plan.styles.iter().enumerate() {
            self.put("\nimport ");
            if style.module {
                self.numbered("style", index);
                self.put(" from ");
            }
            let kind = if style.module { "module." } else { "" };
            self.string(&format!(
                "{}?ovs&type=style&index={index}&lang.{kind}{}",
                self.options.filename, style.lang
            ));
            self.put(";");
        }
    }

    pub(super) fn header(&mut self) -> String {
        let registration = self.hot_registration();
        let mut header = String::with_capacity(self.constants.len() + self.out.len() + 1024);
        if !self.plan.prologue.is_empty() {
            header.extend([self.plan.prologue.source_text(&self.marked.text), "\n"]);
        }
        self.helpers.write_imports(&self.plan.prefix, if self.keep_lines { "" } else { "\n" }, &mut header);
        if self.keep_lines && self.options.host.is_some() && !self.plan.usage.is_empty() {
            header.push_str("import \"virtual:cssts.css\";");
        }
        header.extend([&*self.constants, &registration]);
        header
    }
}
