//! A lower-case tag that is no element and no variable: what was meant by it?
//!
//! ```text
//! dvi { }                     div { }
//! keep-alive { }              KeepAlive { }
//! component(is = Page) { }    Page { }
//! ```

use ovs_syntax::names::{BuiltIn, TAGS, is_tag};
use ovs_syntax::nodes::{Element, ElementBody, Prop};
use ovs_syntax::text::{camelize, capitalize, skip_trivia};
use oxc::ast::ast::Expression;
use oxc::span::{GetSpan, Span};

use super::walker::Walker;
use crate::errors;

impl<'a> Walker<'a> {
    #[cold]
    pub fn unknown_tag(&mut self, name: &str, node: &Element<'a>) {
        let tag = node.tag.span();
        let problem = match self.tree.hyphenated_name(tag) {
            Some(whole) => {
                let name = self.tree.text(whole);
                errors::unknown_tag(whole, name, self.component_named(name))
            }
            None if name == "component" => {
                let problem = errors::dynamic_component(tag, self.is_prop(node));
                let needs_braces = !problem.fix.is_empty() && matches!(node.body, ElementBody::Absent);
                problem.replacing_if(needs_braces.then_some((Span::empty(node.span.end), " { }")))
            }
            None => errors::unknown_tag(
                tag,
                name,
                self.component_named(name).or_else(|| cssts::nearest(name, TAGS)),
            ),
        };
        self.error(problem);
    }

    /// `router-link { }` is valid: it subtracts the element `link` from `router`.
    pub fn note_subtraction(&mut self, tag: Span) {
        if let Some(whole) = self.tree.hyphenated_name(tag) {
            let meant = self.component_named(self.tree.text(whole));
            self.decisions.hyphenated_tags.push((whole, meant));
        }
    }

    /// The component that a template would find under this name.
    fn component_named(&self, name: &str) -> Option<String> {
        let name = capitalize(&camelize(name));
        let is_known = BuiltIn::from_name(&name).is_some()
            || matches!(name.as_str(), "RouterLink" | "RouterView")
            || self.scopes.find_lexical(&name).is_some();
        is_known.then_some(name)
    }

    /// The value of `is`, if it can stand as a tag, and the prop with the punctuation that goes with it.
    fn is_prop(&self, node: &Element<'a>) -> Option<(&'a str, Span)> {
        let (index, value) =
            node.props.iter().enumerate().find_map(|(index, it)| match self.tree.prop(it) {
                Prop::Named(prop) if prop.written == "is" => Some((index, prop.value?)),
                _ => None,
            })?;
        let can_be_tag = match value {
            // A variable called `view` or `link` would be taken for that element.
            Expression::Identifier(it) => !is_tag(&it.name),
            Expression::StringLiteral(it) => is_tag(&it.value),
            other => other.is_member_expression(),
        };
        let code = self.tree.code();
        let after = |at: u32| skip_trivia(code, at as usize).0 as u32;
        let removed = match (index.checked_sub(1), node.props.get(index + 1)) {
            (_, Some(next)) => Span::new(node.props[index].span().start, next.span().start),
            (Some(previous), None) => Span::new(node.props[previous].span().end, value.span().end),
            (None, None) => {
                let closing = after(value.span().end) as usize;
                Span::new(node.tag.span().end, (closing + code[closing..].find(')')? + 1) as u32)
            }
        };
        can_be_tag.then(|| (self.tree.written(value.span()), removed))
    }
}
