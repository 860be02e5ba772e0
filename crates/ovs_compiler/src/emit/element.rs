//! Elements.
//!
//! ```text
//! p(title = t) { x }      element("p", { title: unref(t) }, content(x), BAIL)
//! Card { 'hi' }           component(Card, null, { default: withCtx(() => [text('hi')]) })
//! ```

use super::Emitter;
use super::helpers::Helper;
use crate::arrange::optimize::flag;
use crate::plan::*;

impl<'p, 'a> Emitter<'p, 'a> {
    /// `key` is the key of its site, if it needs one.
    pub(super) fn element(&mut self, element: &'p Element<'a>, key: Option<&Key>) {
        self.mark(element.at);
        self.call(element.in_context.then_some(Helper::InContext), |this| {
            this.put(if element.in_context { "() => " } else { "" });
            match &element.scope {
                Some(scope) => this.scoped_element(element, scope, key),
                None => this.with_body(element, key),
            }
            if let Some(component) = this.component.filter(|it| element.in_context && it.needs.instance) {
                this.put(", ");
                this.numbered("instance", component.depth);
            }
        });
    }

    pub(super) fn with_body(&mut self, element: &'p Element<'a>, key: Option<&Key>) {
        match &element.content {
            Content::Body(body) if element.props_last => self.call(Helper::Run, |this| {
                this.put("() => ");
                this.block(body, &|this| this.vnode(element, key));
            }),
            _ => self.vnode(element, key),
        }
    }

    fn vnode(&mut self, element: &'p Element<'a>, key: Option<&Key>) {
        let Hints { flag, block, cached, .. } = element.hints;
        if cached {
            self.cache();
        }
        let has_directives = !element.directives.is_empty();
        self.call(has_directives.then_some(Helper::WithDirectives), |this| {
            this.call(block.then_some(Helper::Block), |this| {
                if element.props_last || element.scope.is_some() {
                    this.mark(element.at);
                }
                this.open(match element.tag {
                    Tag::Native if element.hints.textual => Helper::Textual,
                    Tag::Native if flag == 0 => Helper::Plain,
                    Tag::Native => Helper::Element,
                    Tag::Known(_) => Helper::Known,
                    _ => Helper::Component,
                });
                this.arguments(element, key);
                this.put(")");
            });
            if has_directives {
                this.put(", [");
                this.separated(&element.directives, Self::directive);
                this.put("]");
            }
        });
    }

    fn arguments(&mut self, element: &'p Element<'a>, key: Option<&Key>) {
        self.tag(element);
        let before = self.out.len();
        self.put(", ");
        self.props(element, key);
        self.put(", ");
        match &element.content {
            Content::Body(body) if element.props_last => self.children(element, body),
            Content::Body(body) => self.evaluate(body, &|this| this.children(element, body)),
            Content::Slots { items, .. } => self.slots(items, element.hints.stable_slots),
        }
        let flag = element.hints.flag;
        if flag == 0 {
            while self.out.len() > before && self.out.ends_with(", null") {
                self.out.truncate(self.out.len() - ", null".len());
            }
            return;
        }
        self.put(", ");
        self.number(flag);
        if element.hints.textual || (flag > 0 && flag & flag::PROPS != 0) {
            self.put(", ");
            self.hoist(|this| this.strings(element.dynamic_props().map(|prop| &prop.name)));
        }
    }

    fn tag(&mut self, element: &Element) {
        match element.tag {
            Tag::Native => self.out.extend(["\"", element.name, "\""]),
            Tag::Expression(span) | Tag::Known(span) => self.copy(span),
            Tag::Registered => self.call(Helper::ResolveComponent, |this| this.string(element.name)),
            Tag::BuiltIn(it) => self.helper(match it {
                BuiltIn::Fragment => Helper::FragmentType,
                BuiltIn::KeepAlive => Helper::KeepAlive,
                BuiltIn::Suspense => Helper::Suspense,
                BuiltIn::Teleport => Helper::Teleport,
                BuiltIn::Transition => Helper::Transition,
                BuiltIn::TransitionGroup => Helper::TransitionGroup,
            }),
        }
    }

    fn children(&mut self, element: &Element, body: &'p Body<'a>) {
        let value = |this: &mut Self, child: &Child| match &child.kind {
            ChildKind::Text { parts, .. } => this.text(parts),
            ChildKind::Value(span) => this.shown(*span),
            _ => {}
        };
        match body.values() {
            Some([]) => self.put("null"),
            Some([only @ Child { kind: ChildKind::Text { .. }, .. }]) => value(self, only),
            values => self.call(element.holds_raw_text().then_some(Helper::TextOf), |this| match values {
                Some([only]) => this.call(Helper::Content, |this| value(this, only)),
                Some(values) => this.call(Helper::Contents, |this| this.separated(values, value)),
                None => this.list(body),
            }),
        }
    }

    fn directive(&mut self, directive: &'p Directive<'a>) {
        self.put("[");
        match &directive.name {
            DirectiveName::Show => self.helper(Helper::Show),
            DirectiveName::Model(control) => self.helper(match control {
                Control::Text => Helper::ModelText,
                Control::Checkbox => Helper::ModelCheckbox,
                Control::Radio => Helper::ModelRadio,
                Control::Select => Helper::ModelSelect,
                Control::Dynamic => Helper::ModelDynamic,
            }),
            DirectiveName::Bound(spelling) => self.name(spelling),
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
