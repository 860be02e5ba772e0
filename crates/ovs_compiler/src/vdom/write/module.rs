//! The file as a whole, and what goes before and after it.

use oxc::span::Span;

use super::writer::Writer;
use crate::ir::FileKind;
use crate::output::{Write, Written};

const IMPORT_SHEET: &str = "import \"virtual:cssts.css\";";

impl Writer<'_> {
    pub fn file(mut self) -> Written {
        match &self.module.file {
            None => self.copy(Span::new(self.module.prologue.end, self.module.code.len() as u32)),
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
        self.asset_imports();
        self.style_imports();

        let (module, registration) = (self.module, self.hot_registration());
        match module.kind {
            FileKind::Module => self.code.finish(module.prologue, "\n", &registration),
            // No line may be added, and the script's last line may be a comment. So the imports start its first.
            FileKind::VueScript => {
                let has_sheet = self.options.host.is_some() && !module.atoms.is_empty();
                self.code.finish(module.prologue, "", if has_sheet { IMPORT_SHEET } else { "" })
            }
        }
    }

    /// Last, so that a component's rules come after those of the components that it imports.
    fn style_imports(&mut self) {
        if self.options.host.is_none() {
            return;
        }
        if !self.module.atoms.is_empty() && self.module.kind == FileKind::Module {
            self.put_all(["\n", IMPORT_SHEET]);
        }
        let in_shadow_root = self.has_shadow_styles();
        if in_shadow_root {
            self.put("\nimport ");
            self.local("sheet from \"virtual:ovs/shadow-sheet\";");
        }
        for (index, style) in self.module.styles.iter().enumerate() {
            if in_shadow_root {
                self.style_import(index, Some("css"), "inline&");
            }
            if style.is_module || !in_shadow_root {
                self.style_import(index, style.is_module.then_some("style"), "");
            }
        }
    }

    /// Without a component to take them along, a file's styles go to the page.
    pub(super) fn has_shadow_styles(&self) -> bool {
        self.options.is_custom_element() && !self.module.components.is_empty()
    }

    fn style_import(&mut self, index: usize, variable: Option<&str>, query: &str) {
        self.put("\nimport ");
        if let Some(variable) = variable {
            self.numbered(variable, index);
            self.put(" from ");
        }
        let (file, style) = (self.options.filename, &self.module.styles[index]);
        let kind = if style.is_module { "module." } else { "" };
        self.string(&format!("{file}?{query}ovs&type=style&index={index}&lang.{kind}{}", style.lang));
        self.put(";");
    }
}
