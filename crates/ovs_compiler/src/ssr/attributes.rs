//! The props of an element, as the attributes that Vue's `ssrRenderAttrs` would give.
//!
//! ```text
//! id = 'a', title = t, disabled = d, onClick = go     " id=\"a\"" + attribute(" title", t) + flag(" disabled", d)
//! ```

use ovs_syntax::names::is_listener;

use super::concat::Concat;
use crate::ir::{CssTable, EditKind, Prop, Value};
use crate::output::{Helper, Write};

#[rustfmt::skip]
fn is_boolean_attribute(name: &str) -> bool {
    matches!(
        name,
        "allowfullscreen" | "async" | "autofocus" | "autoplay" | "checked" | "controls" | "default" | "defer"
            | "disabled" | "disablepictureinpicture" | "disableremoteplayback" | "formnovalidate" | "inert"
            | "ismap" | "itemscope" | "loop" | "multiple" | "muted" | "nomodule" | "novalidate" | "open"
            | "playsinline" | "readonly" | "required" | "reversed" | "scoped" | "seamless" | "selected"
            | "webkitdirectory"
    )
}

/// Whether the name goes into HTML as it is, with no rule of its own. Vue maps, lower-cases and checks the others.
fn is_ordinary(name: &str) -> bool {
    name != "hidden"
        && name.starts_with(|first: char| first.is_ascii_lowercase())
        && name.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-' | b'_' | b':'))
}

impl<'a> Concat<'_, 'a> {
    pub fn attribute(&mut self, tag: &str, prop: &Prop<'a>) {
        match prop.name {
            // These mean something only in a browser, so their values are not even evaluated.
            "key" | "ref" | "ref_for" | "ref_key" => {}
            name if is_listener(name) || name.starts_with('.') => {}
            "class" => self.quoted("class", |this| this.class(prop)),
            "style" => self.quoted("style", |this| match prop.literal() {
                Some(text) => this.text(text),
                None => {
                    this.code(|writer| writer.call(Helper::RenderStyle, |writer| writer.prop_value(prop)))
                }
            }),
            name if is_ordinary(name) => self.ordinary_attribute(prop),
            name => self.code(|writer| {
                writer.call(Helper::RenderAttributes, |writer| {
                    writer.put("{ ");
                    writer.key(name);
                    writer.prop_value(prop);
                    writer.put(" }, ");
                    writer.string(tag);
                });
            }),
        }
    }

    fn quoted(&mut self, name: &str, value: impl FnOnce(&mut Self)) {
        self.html(&format!(" {name}=\""));
        value(self);
        self.html("\"");
    }

    fn ordinary_attribute(&mut self, prop: &Prop<'a>) {
        let (bare, is_boolean) = (format!(" {}", prop.name), is_boolean_attribute(prop.name));
        match prop.value {
            Value::Boolean(false) if is_boolean => {}
            Value::Boolean(true) | Value::Text(..) if is_boolean => self.html(&bare),
            Value::Text(_, "") => self.html(&bare),
            Value::Text(_, text) => self.quoted(prop.name, |this| this.text(text)),
            _ => self.code(|writer| {
                writer.call(
                    if is_boolean { Helper::BooleanAttribute } else { Helper::Attribute },
                    |writer| {
                        writer.string(&bare);
                        writer.put(", ");
                        writer.prop_value(prop);
                    },
                );
            }),
        }
    }

    fn class(&mut self, prop: &Prop<'a>) {
        match prop.value {
            Value::Text(_, text) => self.text(text.trim()),
            Value::Code(span)
                if let Some(EditKind::Css(CssTable::Value(code))) = self.writer.module.edit_of(span)
                    && let Some(classes) = code.strip_prefix('"').and_then(|it| it.strip_suffix('"'))
                    && !classes.contains('\\') =>
            {
                self.text(classes);
            }
            Value::OneClass { class, .. }
                if class.bytes().all(|it| it.is_ascii_alphanumeric() || matches!(it, b'-' | b'_')) =>
            {
                self.code(|writer| {
                    writer.put("(");
                    writer.prop_value(prop);
                    writer.put(")");
                });
            }
            _ => self.code(|writer| writer.call(Helper::RenderClass, |writer| writer.prop_value(prop))),
        }
    }
}
