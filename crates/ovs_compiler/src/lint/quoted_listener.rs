//! `button(onClick = 'go()')`, as in a template.

use ovs_semantic::decisions::Tag;
use ovs_syntax::names::is_listener;
use ovs_syntax::{Problem, template};
use oxc::ast::ast::Expression;
use oxc::span::Span;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for (element, prop) in file.written_props() {
        if let Some(Expression::StringLiteral(text)) = prop.value
            && is_listener(prop.written)
            && element.tag == Tag::Native
        {
            let name = prop.written;
            let message = "A listener is a function, and this is a string.";
            let help = format!("Write `{name} = handler` with no quotes, or `{name}() {{ … }}`.");
            let edit = template::handler(&text.value).map(|it| (Span::new(prop.span.end, text.span.end), it));
            warnings.push(Problem::new("template-syntax", text.span.start, message, help).replacing_if(edit));
        }
    }
}
