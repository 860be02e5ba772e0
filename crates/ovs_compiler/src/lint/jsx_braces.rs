//! `div(title={name})`, which passes an object. With any space in it, it is taken to be meant as one.

use ovs_syntax::{Problem, problem};
use oxc::ast::ast::{Expression, ObjectPropertyKind};

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for (_, prop) in file.written_props() {
        if let Some(Expression::ObjectExpression(object)) = prop.value
            && object.span.start == prop.span.end + 1
            && let [ObjectPropertyKind::ObjectProperty(only)] = object.properties.as_slice()
            && only.shorthand
            && only.span == object.span.shrink(1)
        {
            warnings.push(problem::jsx_braces(object.span, prop.written));
        }
    }
}
