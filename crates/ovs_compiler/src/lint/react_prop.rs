//! `div(className = a)`

use ovs_semantic::decisions::Tag;
use ovs_syntax::Problem;
use ovs_syntax::nodes::NamedProp;
use oxc::ast::ast::{Expression, ObjectPropertyKind};
use oxc::span::{GetSpan, Span};

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for (_, prop) in file.written_props().filter(|(element, _)| element.tag == Tag::Native) {
        let name = match prop.written {
            "className" => "class",
            "htmlFor" => "for",
            "dangerouslySetInnerHTML" => "innerHTML",
            "onDoubleClick" => "onDblclick",
            _ => continue,
        };
        let message = format!("`{}` is React's spelling.", prop.written);
        let warning = Problem::new("react-prop", prop.span.start, message, format!("Write `{name} = …`."));
        warnings.push(warning.replacing_if(renamed(file, prop, name)));
    }
}

fn renamed(file: &File, prop: &NamedProp, name: &str) -> Option<(Span, String)> {
    let value = prop.value?;
    if name == "innerHTML" {
        // React wraps the text: `{ __html: text }`.
        let Expression::ObjectExpression(object) = value else { return None };
        let [ObjectPropertyKind::ObjectProperty(only)] = object.properties.as_slice() else { return None };
        let text = format!("{name} = {}", file.tree.written(only.value.span()));
        return only.key.is_specific_static_name("__html").then_some((prop.span.merge(object.span), text));
    }
    let written = file.tree.written(prop.span);
    let is_shorthand = value.span() == prop.span;
    Some((
        prop.span,
        if is_shorthand { format!("{name} = {written}") } else { written.replace(prop.written, name) },
    ))
}
