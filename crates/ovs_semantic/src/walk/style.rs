//! `defineStyle`: its language, and whether it is scoped.

use ovs_syntax::names::STYLE_LANGUAGES;
use oxc::ast::ast::Expression;
use oxc::span::GetSpan;

use super::walker::Walker;
use crate::decisions::{MacroResult, Style};
use crate::rules::macros::MacroCall;

impl<'a> Walker<'a> {
    /// `is_module` says that a variable gets the result.
    pub fn define_style(&mut self, found: &MacroCall<'a>, is_module: bool) -> MacroResult<'a> {
        let lang = match found.member {
            None => "css",
            Some(member) if let Some(lang) = STYLE_LANGUAGES.iter().find(|it| **it == member) => lang,
            Some(member) => {
                self.unknown_method(found, member);
                return MacroResult::Nothing;
            }
        };
        let text = found.argument(0).and_then(|argument| self.style_text(argument, lang));
        let (Some(text), Some(is_scoped)) = (text, self.is_scoped(found, is_module)) else {
            let help = "Write defineStyle(`…`), or defineStyle(`…`, { scoped: false }). \
                        Outside a view it can be neither scoped nor hold `${ }`.";
            self.wrong_arguments(found, help);
            return MacroResult::Nothing;
        };
        if is_scoped {
            self.component().has_scoped_style = true;
        }
        let (call, component) = (found.call.span, self.scopes.component());
        let text_span = found.argument(0).map_or(call, GetSpan::span);
        self.decisions.styles.push(Style { call, text_span, component, lang, is_scoped, is_module, text });
        if is_module {
            MacroResult::StyleModule(self.decisions.styles.len() - 1)
        } else {
            MacroResult::Nothing
        }
    }

    /// `None` if the options are wrong. A CSS module's names are its own already, so it needs no scope.
    fn is_scoped(&self, found: &MacroCall<'a>, is_module: bool) -> Option<bool> {
        let in_component = self.scopes.component().is_some();
        let Some(options) = found.argument(1) else { return Some(in_component && !is_module) };
        let Expression::ObjectExpression(options) = options else { return None };
        let [option] = options.properties.as_slice() else { return None };
        match &option.as_property().filter(|it| it.key.is_specific_static_name("scoped"))?.value {
            Expression::BooleanLiteral(it) if !it.value || in_component => Some(it.value),
            _ => None,
        }
    }
}
