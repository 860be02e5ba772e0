//! Elements.
//!
//! ```text
//! p(title = t) { x }      element("p", { title: unref(t) }, content(x), BAIL)
//! Card { 'hi' }           component(Card, null, { default: withCtx(() => [text('hi')]) })
//! ```

use super::writer::{Html, Writer};
use crate::ir::{BuiltIn, Control, Directive, DirectiveName, Tag};
use crate::output::{Helper, Write};
use crate::vdom::patch_flag;
use crate::vdom::plan::*;

impl<'a> Writer<'a> {
    /// `key` is the key of its site, if it needs one.
    pub fn element(&mut self, element: &Element<'a>, key: Option<&Key>) {
        self.mark(element.at);
        self.call(element.needs_instance.then_some(Helper::InContext), |this| {
            this.put(if element.needs_instance { "() => " } else { "" });
            match &element.own_render {
                Some(own_render) => this.scoped_element(element, own_render, key),
                None => this.with_body(element, key),
            }
            if let Some(component) = this.component.filter(|it| element.needs_instance && it.needs.instance) {
                this.put(", ");
                this.numbered("instance", component.depth);
            }
        });
    }

    pub(super) fn with_body(&mut self, element: &Element<'a>, key: Option<&Key>) {
        match &element.content {
            Content::Body(body) if element.props_last && !self.replays => self.call(Helper::Run, |this| {
                this.put("() => ");
                this.block(body, &|this| this.vnode(element, key));
            }),
            _ => self.vnode(element, key),
        }
    }

    fn vnode(&mut self, element: &Element<'a>, key: Option<&Key>) {
        let Hints { flag, is_block, cached, is_html_root, .. } = element.hints;
        if is_html_root && let Some(write_html) = self.write_html {
            return write_html(self, Html::Root(element));
        }
        if cached {
            self.cache();
        }
        let has_directives = !element.directives.is_empty();
        self.call(has_directives.then_some(Helper::WithDirectives), |this| {
            this.call(is_block.then_some(Helper::Block), |this| {
                if element.props_last || element.own_render.is_some() {
                    this.mark(element.at);
                }
                let builder = match element.tag {
                    Tag::Native if element.hints.expects_text => Helper::TextElement,
                    Tag::Native if flag == 0 => Helper::CreateElement,
                    Tag::Native => Helper::Element,
                    Tag::Component(_) => Helper::KnownComponent,
                    _ => Helper::Component,
                };
                this.located(element.at, |this| this.call(builder, |this| this.arguments(element, key)));
            });
            if has_directives {
                this.put(", [");
                this.separated(&element.directives, Self::directive);
                this.put("]");
            }
        });
    }

    fn arguments(&mut self, element: &Element<'a>, key: Option<&Key>) {
        self.tag(element);
        let before = self.code.text.len();
        self.put(", ");
        self.props(element, key);
        self.put(", ");
        match &element.content {
            Content::Body(body)
                if element.hints.children_as_html
                    && let Some(write_html) = self.write_html =>
            {
                write_html(self, Html::Children(body));
            }
            Content::Body(body) if element.props_last => self.children(element, body),
            Content::Body(body) => self.evaluate(body, &|this| this.children(element, body)),
            Content::Slots { items, .. } => self.slots(items, element.hints.stable_slots),
        }
        let flag = element.hints.flag;
        if flag == 0 {
            while self.code.text.len() > before && self.code.text.ends_with(", null") {
                self.code.text.truncate(self.code.text.len() - ", null".len());
            }
            return;
        }
        self.put(", ");
        self.number(flag);
        if element.hints.expects_text || (flag > 0 && flag & patch_flag::PROPS != 0) {
            self.put(", ");
            let names = |this: &mut Self| this.strings(element.dynamic_props().map(|prop| prop.name));
            // `textual` keeps a note about its own place on the array.
            if element.hints.expects_text { self.hoist(names) } else { self.hoist_shared(names) }
        }
    }

    fn tag(&mut self, element: &Element) {
        match element.tag {
            Tag::Native => self.put_all(["\"", element.name, "\""]),
            Tag::Expression(span) | Tag::Component(span) => self.copy(span),
            Tag::Registered => self.call(Helper::ResolveComponent, |this| this.string(element.name)),
            Tag::BuiltIn(it) => self.helper(match it {
                BuiltIn::BaseTransition => Helper::BaseTransition,
                BuiltIn::Fragment => Helper::FragmentType,
                BuiltIn::KeepAlive => Helper::KeepAlive,
                BuiltIn::Suspense => Helper::Suspense,
                BuiltIn::Teleport => Helper::Teleport,
                BuiltIn::Transition
                    if self.options.ssr
                        && (element.prop("appear").is_some() || element.has_unknown_props()) =>
                {
                    Helper::AppearingTransition
                }
                BuiltIn::Transition => Helper::Transition,
                BuiltIn::TransitionGroup => Helper::TransitionGroup,
            }),
        }
    }

    pub(super) fn children(&mut self, element: &Element, body: &Body<'a>) {
        match body.values() {
            Some([Child { kind: ChildKind::Value(_), .. }]) if self.replays && !element.holds_raw_text() => {
                self.local("memo.nextContent()")
            }
            Some(values) if self.replays && !values.iter().all(Child::is_constant_text) => {
                self.local("memo.next()")
            }
            Some([]) => self.put("null"),
            Some([only @ Child { kind: ChildKind::Text { .. }, .. }]) => self.text_or_value(only),
            values => self.call(element.holds_raw_text().then_some(Helper::TextOf), |this| match values {
                Some(values) => this.content(values),
                None => this.list(body),
            }),
        }
    }

    /// Children that are all text or values: one string, if they turn out to be text.
    pub fn content(&mut self, values: &[Child]) {
        let helper = if values.len() == 1 { Helper::Content } else { Helper::Contents };
        self.call(helper, |this| this.separated(values, Self::text_or_value));
    }

    fn text_or_value(&mut self, child: &Child) {
        match &child.kind {
            ChildKind::Text { parts, .. } => self.text(parts),
            ChildKind::Value(span) => self.shown(*span),
            _ => {}
        }
    }

    fn model_directive(&mut self, control: Control) {
        // Vue's own directives write these wrongly into HTML, or not at all.
        let is_mended = self.options.ssr && !matches!(control, Control::Text | Control::Radio);
        self.call(is_mended.then_some(Helper::ServerModel), |this| {
            this.helper(match control {
                Control::Text => Helper::ModelText,
                Control::Checkbox => Helper::ModelCheckbox,
                Control::Radio => Helper::ModelRadio,
                Control::Select => Helper::ModelSelect,
                Control::Dynamic => Helper::ModelDynamic,
            });
            if is_mended {
                this.put(", ");
                this.helper(Helper::LooseEqual);
            }
        });
    }

    fn directive(&mut self, directive: &Directive<'a>) {
        self.put("[");
        match &directive.name {
            DirectiveName::Show => self.helper(Helper::Show),
            DirectiveName::Model(control) => self.model_directive(*control),
            DirectiveName::Variable(name) => self.call(Helper::Unwrap, |this| this.name(name)),
            DirectiveName::Registered(name) => self.call(Helper::ResolveDirective, |this| this.string(name)),
        }
        self.put(", ");
        match &directive.value {
            Some(value) => self.prop_value(value),
            None => self.put("void 0"),
        }
        if directive.argument.is_some() || !directive.modifiers.is_empty() {
            self.put(", ");
            match directive.argument {
                Some(argument) => self.string(argument),
                None => self.put("void 0"),
            }
            self.put(", { ");
            self.separated(&directive.modifiers, |this, modifier| {
                this.key(modifier);
                this.put("true");
            });
            self.put(" }");
        }
        self.put("]");
    }
}
