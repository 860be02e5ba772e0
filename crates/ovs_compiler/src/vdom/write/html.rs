//! Static siblings as one piece of HTML; `static_html` has made sure that it parses back to them.

use super::writer::Writer;
use crate::output::{Helper, Write};
use crate::vdom::plan::{Body, Child, ChildKind, Content};
use crate::vdom::static_html::is_void;

fn push_escaped(html: &mut String, text: &str) {
    for it in text.chars() {
        match it {
            '&' => html.push_str("&amp;"),
            '<' => html.push_str("&lt;"),
            '>' => html.push_str("&gt;"),
            '"' => html.push_str("&quot;"),
            _ => html.push(it),
        }
    }
}

fn push_child(html: &mut String, child: &Child, scope_id: Option<&str>) {
    let element = match &child.kind {
        ChildKind::Element(element) => element,
        ChildKind::Text { parts, .. } => {
            return parts.iter().filter_map(|part| part.literal).for_each(|text| push_escaped(html, text));
        }
        _ => return,
    };
    html.extend(["<", element.name]);
    // In the order in which Vue sets them.
    scope_id.iter().for_each(|id| html.extend([" ", id]));
    for prop in element.named_props() {
        html.extend([" ", prop.name, "=\""]);
        push_escaped(html, prop.literal().unwrap_or_default());
        html.push('"');
    }
    html.push('>');
    if let Content::Body(Body::Listed { children, .. }) = &element.content {
        children.iter().for_each(|child| push_child(html, child, scope_id));
    }
    if !is_void(element.name) {
        html.extend(["</", element.name, ">"]);
    }
}

impl Writer<'_> {
    pub(super) fn html(&mut self, children: &[Child]) {
        let scope_id = self.component.and_then(|component| component.styling.scope_id.as_deref());
        let mut html = String::new();
        children.iter().for_each(|child| push_child(&mut html, child, scope_id));
        self.cache();
        self.call(Helper::Html, |this| {
            this.string(&html);
            this.put(", ");
            this.number(children.len());
        });
    }
}
