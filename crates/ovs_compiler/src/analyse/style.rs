//! `defineStyle`. The text goes to the bundler as a module of its own.
//!
//! ```text
//! defineStyle(`p { top: ${y.value} }`)    p[data-v-1a2b] { top: var(--1a2b-0) }  …  useCssVars(…)
//! ```

use oxc::ast::ast::Expression;
use oxc::ast_visit::Visit;
use oxc::span::GetSpan;

use super::Analyser;
use super::macros::MacroCall;
use crate::diagnostics::{errors, warnings};
use crate::hash::hash;
use crate::plan::{Macro, StyleBlock};

impl<'a> Analyser<'a> {
    pub(super) fn is_style_call(&self, expression: &Expression<'a>) -> bool {
        self.macro_call(expression).is_some_and(|found| found.name == "defineStyle")
    }

    /// The same on a server and in a browser, and in development from edit to edit.
    fn style_id(&mut self) -> String {
        let file = self.options.host.map_or(self.options.filename, |host| host.id);
        let source = if self.options.dev { "" } else { self.marked.source };
        let names: Vec<_> = self.open.iter().map(|open| &self.plan.components[open.index].name).collect();
        format!("{:08x}", hash((file, source, names)) as u32)
    }

    pub(super) fn style(&mut self, found: &MacroCall<'_, 'a>, module: bool) -> Macro<'a> {
        let at = found.call.span.start;
        let Some(lang) = ["postcss", "scss", "sass", "less", "stylus"]
            .into_iter()
            .find(|it| Some(*it) == found.member)
            .or(found.member.is_none().then_some("css"))
        else {
            self.error(errors::unknown_macro_method(at, found.name, found.member.unwrap_or_default()));
            return Macro::Nothing;
        };
        let (Some(content), Some(scoped)) = (self.style_text(found), self.is_scoped(found, module)) else {
            let help = "Write defineStyle(`…`), or defineStyle(`…`, { scoped: false }). Outside a view it can be neither scoped nor hold `${ }`.";
            self.error(errors::macro_arguments(at, found.name, help));
            return Macro::Nothing;
        };
        let content = if matches!(lang, "sass" | "stylus") { dedent(&content) } else { content };
        let scope_id = scoped.then(|| format!("data-v-{}", self.style_id()));
        if scoped {
            let component = self.current();
            component.contract.scope_id.clone_from(&scope_id);
            component.contract.slotted |= content.contains(":slotted");
        }
        match self.options.host {
            None if module => self.error(errors::style_module_without_plugin(at)),
            None => self.warn(warnings::style_without_plugin(at)),
            Some(_) => {}
        }
        let at = found.argument(0).map_or(at, |text| text.span().start);
        self.plan.styles.push(StyleBlock { at, content, lang, scope_id, module });
        if module { Macro::StyleModule(self.plan.styles.len() - 1) } else { Macro::Nothing }
    }

    /// A CSS module's names are its own already.
    fn is_scoped(&self, found: &MacroCall<'_, 'a>, module: bool) -> Option<bool> {
        let Some(options) = found.argument(1) else { return Some(!self.open.is_empty() && !module) };
        let Expression::ObjectExpression(options) = options else { return None };
        let [option] = options.properties.as_slice() else { return None };
        match option.as_property().filter(|it| it.key.is_specific_static_name("scoped")).map(|it| &it.value) {
            Some(Expression::BooleanLiteral(it)) if !it.value || !self.open.is_empty() => Some(it.value),
            _ => None,
        }
    }

    fn style_text(&mut self, found: &MacroCall<'_, 'a>) -> Option<String> {
        let template = match found.argument(0)? {
            Expression::StringLiteral(it) => return Some(it.value.to_string()),
            Expression::TemplateLiteral(it) if it.expressions.is_empty() || !self.open.is_empty() => it,
            _ => return None,
        };
        let mut content = String::new();
        for (index, quasi) in template.quasis.iter().enumerate() {
            content += quasi.value.cooked.as_ref()?;
            if let Some(value) = template.expressions.get(index) {
                self.outside_setup(value.span(), |this| this.visit_expression(value));
                let id = self.style_id();
                let variables = &mut self.current().contract.css_variables;
                let name = format!("v{id}-{}", variables.len());
                content.extend(["var(--", &name, ")"]);
                variables.push((name, value.span()));
            }
        }
        Some(content)
    }
}

/// For the languages in which indentation has a meaning.
fn dedent(text: &str) -> String {
    let indentation = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let common = text.lines().filter(|line| !line.trim().is_empty()).map(indentation).min().unwrap_or(0);
    text.split_inclusive('\n').map(|line| &line[common.min(indentation(line))..]).collect()
}
