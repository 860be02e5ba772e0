//! `div(className = a)`

use ovs_semantic::decisions::Tag;
use ovs_syntax::Problem;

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
        warnings.push(Problem::new("react-prop", prop.span.start, message, format!("Write `{name} = …`.")));
    }
}
