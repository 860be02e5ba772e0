//! The calls of `defineStyle`.

use oxc::span::Span;

use super::name::{ComponentId, Read};

pub struct Style<'a> {
    pub call: Span,
    pub text_span: Span,
    pub component: Option<ComponentId>,
    pub lang: &'static str,
    pub is_scoped: bool,
    pub is_module: bool,
    pub text: StyleText<'a>,
}

#[derive(Default)]
pub struct StyleText<'a> {
    pub pieces: Vec<StylePiece<'a>>,
    /// The backslashes that JavaScript reads, and that are likely meant for CSS.
    pub css_escapes: Vec<u32>,
    /// Each `${value}` that stands where CSS takes no variable.
    pub misplaced_values: Vec<Span>,
}

pub enum StylePiece<'a> {
    Text(&'a str),
    /// A CSS variable, whose value is these parts joined.
    Variable(Vec<StyleValue<'a>>),
    /// A `v-bind(…)` that gets no value.
    Unbound {
        at: u32,
        text: &'a str,
        expression: &'a str,
    },
}

pub enum StyleValue<'a> {
    Text(&'a str),
    /// `${value}`
    Code(Span),
    /// The same inside a string or a `url()`, where it is text.
    QuotedCode(Span),
    /// `v-bind(theme.color)`: a name, and the members that are read from it.
    Path(Read<'a>, Vec<&'a str>),
}
