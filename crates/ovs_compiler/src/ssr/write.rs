//! Children as HTML. Each gives the very text that Vue's server renderer makes of its vnode.
//!
//! ```text
//! if (a) p { b } else { 'x'; br() }     ((a) ? "<p>" + … + "</p>" : "<!--[-->x<br><!--]-->")
//! for (const x of xs) li { }            "<!--[-->" + (_html => { for (…) _html += "<li></li>"; … })("") + "<!--]-->"
//! ```

use oxc::span::Span;

use super::concat::{COMMENT, Concat, concat};
use super::select::{is_all_html, is_string, is_void};
use super::statements::{Accumulator, StatementWriter};
use crate::ir::{EditKind, Name, Text};
use crate::output::{Helper, Write};
use crate::vdom::plan::{Body, Child, ChildKind, Content, Element, KeyMode, Map};
use crate::vdom::{Html, Writer};

/// What `vdom`'s writer calls at the places that are marked.
pub fn take_over<'a>(writer: &mut Writer<'a>, place: Html<'_, 'a>) {
    match place {
        Html::Render { component, server_body, body } => {
            writer.put("{ const ");
            writer.local("output = ");
            writer.call(Helper::StringOutput, |writer| writer.helper(Helper::RenderVNode));
            writer.put("; return ");
            writer.local("output ? ");
            if !is_all_html(component, server_body) {
                writer.evaluate(server_body, &|writer| writer.styled_root(component, server_body));
            } else if server_body.is_single() {
                with_output(writer, Helper::Markup, |writer| concat(writer, |html| html.body(server_body)));
            } else {
                let fragment = |html: &mut Concat<'_, 'a>| html.fragment(|html| html.body(server_body));
                with_output(writer, Helper::Markup, |writer| concat(writer, fragment));
            }
            writer.put(" : ");
            writer.evaluate(body, &|writer| writer.styled_root(component, body));
            writer.put(" }");
        }
        Html::Root(element) => with_output(writer, Helper::RootHtml, |writer| {
            writer.put_all(["\"", element.name, "\", "]);
            writer.local("output.isBare ? ");
            concat(writer, |html| html.attributes(element));
            writer.put(" : ");
            writer.props(element, None);
            writer.put(", ");
            concat(writer, |html| html.element_content(element));
        }),
        Html::Children(body) => {
            writer.put("[");
            with_output(writer, Helper::Markup, |writer| concat(writer, |html| html.body(body)));
            writer.put("]");
        }
        // It writes to the output of the view that shows it, which is the parent of the components in it.
        Html::Slot(body) => writer.call(Helper::WithCtx, |writer| {
            writer.local("output => ");
            concat(writer, |html| html.body(body));
        }),
    }
}

/// `helper(_output, …)`
fn with_output<'a>(writer: &mut Writer<'a>, helper: Helper, arguments: impl FnOnce(&mut Writer<'a>)) {
    writer.call(helper, |writer| {
        writer.local("output, ");
        arguments(writer);
    });
}

fn child_as_html<'a>(writer: &mut Writer<'a>, child: &Child<'a>) {
    concat(writer, |html| html.child(child));
}

impl<'a> Concat<'_, 'a> {
    fn body(&mut self, body: &Body<'a>) {
        match body {
            Body::Listed { code, children } if code.is_empty() => self.children(children),
            Body::Listed { code, children } => self.code(|writer| {
                writer.put("(() => {");
                writer.indented(|writer| {
                    code.iter().for_each(|span| writer.statement(*span));
                    writer.line();
                    writer.put("return ");
                    concat(writer, |html| html.children(children));
                });
                writer.put("})()");
            }),
            Body::Pushed { items, .. } => {
                self.statements(Accumulator::All, |statements| statements.list(items))
            }
        }
    }

    fn statements(&mut self, accumulator: Accumulator, write: impl FnOnce(&mut StatementWriter<'_, 'a>)) {
        self.code(|writer| StatementWriter { writer, accumulator, write_child: child_as_html }.run(write));
    }

    /// Values that are alone in an element join into one text, as they do in its vnode.
    fn children(&mut self, children: &[Child<'a>]) {
        let is_value = |child: &Child| matches!(child.kind, ChildKind::Value(_));
        let is_text = |child: &Child| matches!(child.kind, ChildKind::Text { .. });
        match children {
            [Child { kind: ChildKind::Value(span), .. }]
                if self.slot_content(*span, |writer| content(writer, children)) => {}
            _ if children.iter().any(is_value) && children.iter().all(|it| is_value(it) || is_text(it)) => {
                self.code(|writer| content(writer, children));
            }
            _ => children.iter().for_each(|child| self.child(child)),
        }
    }

    fn child(&mut self, child: &Child<'a>) {
        if child.key.mode == KeyMode::Wrapped {
            return self.fragment(|this| this.unwrapped_child(child));
        }
        self.unwrapped_child(child);
    }

    fn unwrapped_child(&mut self, child: &Child<'a>) {
        match &child.kind {
            ChildKind::Nothing => self.html(COMMENT),
            ChildKind::Element(element) if is_string(element) => self.element(element),
            ChildKind::Element(element) => {
                self.code(|writer| {
                    with_output(writer, Helper::Embed, |writer| writer.element(element, None))
                });
            }
            ChildKind::Text { parts, .. } => parts.iter().for_each(|part| self.text_part(part)),
            ChildKind::Value(span) if self.slot_content(*span, |writer| value(writer, child, *span)) => {}
            ChildKind::Value(span) => self.code(|writer| value(writer, child, *span)),
            ChildKind::Choice(test, yes, no) => self.code(|writer| {
                writer.put("(");
                writer.parenthesised(*test);
                writer.put(" ? ");
                child_as_html(writer, yes);
                writer.put(" : ");
                child_as_html(writer, no);
                writer.put(")");
            }),
            ChildKind::And(test, then) => self.code(|writer| {
                with_output(writer, Helper::WhenHtml, |writer| {
                    writer.parenthesised(*test);
                    writer.put(", () => ");
                    child_as_html(writer, then);
                });
            }),
            ChildKind::Group(children, _) => {
                self.fragment(|this| children.iter().for_each(|it| this.child(it)))
            }
            ChildKind::Map(it) => {
                self.code(|writer| with_output(writer, Helper::MappedHtml, |writer| map(writer, it)))
            }
            ChildKind::Loop(it) => {
                self.fragment(|this| this.statements(Accumulator::All, |all| all.turns(it)))
            }
            ChildKind::Only(item) => self.statements(Accumulator::OneOrComment, |one| one.item(item)),
            ChildKind::Many(item, _) => {
                self.fragment(|this| this.statements(Accumulator::All, |all| all.item(item)))
            }
            _ => unreachable!("only the optimiser makes other children, and it does not run for a server"),
        }
    }

    fn element(&mut self, element: &Element<'a>) {
        self.writer.mark(element.at);
        self.html("<");
        self.html(element.name);
        self.attributes(element);
        self.html(">");
        if !is_void(element.name) {
            self.element_content(element);
            self.html(&format!("</{}>", element.name));
        }
    }

    fn attributes(&mut self, element: &Element<'a>) {
        element.ir.named_props().for_each(|prop| self.attribute(element.name, prop));
        if let Some(id) = self.writer.component.and_then(|component| component.styling.scope_id.as_ref()) {
            self.html(" ");
            self.html(id);
        }
    }

    fn element_content(&mut self, element: &Element<'a>) {
        if let Content::Body(body) = &element.content {
            self.body(body);
        }
    }

    fn text_part(&mut self, part: &Text) {
        match part.literal {
            Some(text) => self.text(text),
            None => self.code(|writer| writer.call(Helper::Escape, |writer| writer.copy(part.span))),
        }
    }

    /// Writes the value, and gives `true`, if it is `props.children`. The slot may then have a form that is HTML.
    fn slot_content(&mut self, value: Span, as_value: impl FnOnce(&mut Writer<'a>)) -> bool {
        let module = self.writer.module;
        let Some(EditKind::Name { name: Name::Children { component, .. }, .. }) = module.edit_of(value)
        else {
            return false;
        };
        // A `:slotted` rule needs an attribute on each of the slot's elements, which Vue adds to vnodes.
        let component = &module.components[*component];
        if component.styling.is_slotted {
            return false;
        }
        self.code(|writer| {
            writer.put("(");
            with_output(writer, Helper::SlotHtml, |writer| writer.numbered("instance", component.depth));
            writer.put(" ?? ");
            as_value(writer);
            writer.put(")");
        });
        true
    }
}

fn value(writer: &mut Writer, child: &Child, span: Span) {
    let helper = if child.is_slot_value { Helper::SlotValueHtml } else { Helper::ValueHtml };
    with_output(writer, helper, |writer| writer.shown(span));
}

fn content<'a>(writer: &mut Writer<'a>, values: &[Child<'a>]) {
    match values {
        [Child { kind: ChildKind::Value(span), .. }] => {
            with_output(writer, Helper::ContentHtml, |writer| writer.shown(*span));
        }
        _ => with_output(writer, Helper::ChildrenHtml, |writer| writer.content(values)),
    }
}

fn map<'a>(writer: &mut Writer<'a>, it: &Map<'a>) {
    writer.copy(Span::new(it.call.start, it.result.start));
    writer.call(Helper::MappedItem, |writer| child_as_html(writer, &it.child));
    writer.copy(Span::new(it.result.end, it.call.end));
}
