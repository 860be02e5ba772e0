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
        for (index, style) in self.module.styles.iter().enumerate() {
            self.put("\nimport ");
            if style.is_module {
                self.numbered("style", index);
                self.put(" from ");
            }
            let kind = if style.is_module { "module." } else { "" };
            self.string(&format!(
                "{}?ovs&type=style&index={index}&lang.{kind}{}",
                self.options.filename, style.lang
            ));
            self.put(";");
        }
    }
}
