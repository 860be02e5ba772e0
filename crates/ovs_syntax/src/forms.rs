//! What the scanner finds. Every offset is a byte offset into the user's text.

use oxc::span::Span;

#[derive(Debug, Default)]
pub struct Forms {
    /// Elements with braces, in the order in which their bodies open.
    pub elements: Vec<Element>,
    /// Arguments that begin like a prop, in any call of a name. Only a `forced` one proves an element.
    pub props: Vec<PropHead>,
    pub views: Vec<View>,
    pub css: Vec<Css>,
    pub css_keys: Vec<CssKey>,
    pub quiet: Vec<Quiet>,
    /// Where a statement ends although JavaScript would read on.
    pub breaks: Vec<u32>,
    /// Each `default` or string that labels a slot.
    pub default_labels: Vec<Span>,
    /// What looks like JSX or template syntax. It explains a syntax error, if there is one.
    pub foreign: Vec<Foreign>,
    /// Each `{` that starts a line after what could be a tag.
    pub detached: Vec<Detached>,
    /// From each `{` to its `}`, in the order of closing.
    pub braces: Vec<Span>,
    /// Each `{` that was never closed.
    pub unclosed: Vec<u32>,
    /// Each `(` and `[` that was never closed.
    pub unclosed_groups: Vec<u32>,
    /// The first closing bracket that closes nothing.
    pub stray: Option<u32>,
    /// An element seems to stand at the top level.
    pub looks_like_component: bool,
    /// A bound on the depth of the syntax tree, in the units of [`crate::limits::stack_bytes`].
    pub weight: u32,
    /// A limit that stopped the scan.
    pub refusal: Option<crate::problem::Problem>,
}

impl Forms {
    pub fn uses_ovs(&self) -> bool {
        !self.elements.is_empty() || !self.views.is_empty() || self.props.iter().any(|prop| prop.forced)
    }

    /// Where the first form stands that CssTs lacks.
    pub fn first_ovs_form(&self) -> Option<u32> {
        let elements = self.elements.iter().map(|element| element.tag.start);
        let views = self.views.iter().map(|view| view.keyword.start);
        let props = self.props.iter().filter(|prop| prop.forced).map(|prop| prop.name.start);
        elements.chain(views).chain(props).chain(self.quiet.iter().map(|quiet| quiet.body.open)).min()
    }

    /// The innermost of `braces` that the offset is in, or ends.
    pub fn braces_around(&self, at: u32) -> Option<Span> {
        let first = self.braces.partition_point(|braces| braces.end < at);
        self.braces[first..].iter().find(|braces| braces.start < at).copied()
    }
}

/// A pair of brackets. `close` is `None` in half-typed code.
#[derive(Debug, Clone, Copy)]
pub struct Pair {
    pub open: u32,
    pub close: Option<u32>,
}

#[derive(Debug, Clone, Copy)]
pub struct Element {
    pub tag: Span,
    /// From `(` to after `)`.
    pub props: Option<Span>,
    pub body: Pair,
    /// The body seems to be empty, or one expression with no `=`, `=>` or `,` outside its brackets.
    pub short: bool,
}

#[derive(Debug, Clone, Copy)]
pub struct PropHead {
    /// The `(` of the call.
    pub call: u32,
    /// With sign, colons and modifiers; with quotes or square brackets.
    pub name: Span,
    pub kind: PropKind,
    /// JavaScript has no syntax for it.
    pub forced: bool,
    /// Its call has a body.
    pub has_body: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PropKind {
    /// `name = value`
    Value,
    /// `[name] = value`
    Computed,
    /// `+on`, `user-name`, `::open`; a plain name is not recorded.
    Bare,
    /// `onClick() { }`; `start` is at `async` if there is one.
    Method { start: u32, body: u32 },
}

#[derive(Debug, Clone, Copy)]
pub struct View {
    pub keyword: Span,
    pub name: Span,
    pub body: Option<Pair>,
}

#[derive(Debug, Clone, Copy)]
pub struct Css {
    /// `css`, or the head of a block inside another.
    pub keyword: Span,
    pub body: Pair,
}

/// The `width:` of `css { width: '1px' }`.
#[derive(Debug, Clone, Copy)]
pub struct CssKey {
    pub name: Span,
    pub colon: u32,
}

/// `#{ }`; `body.open` is at the `#`.
#[derive(Debug, Clone, Copy)]
pub struct Quiet {
    pub body: Pair,
    /// It is all that an `if`, a loop or a label governs, so it has to stay one statement.
    pub governed: bool,
}

#[derive(Debug, Clone, Copy)]
pub struct Detached {
    pub tag: Span,
    pub brace: u32,
    pub has_arguments: bool,
    /// The tag stands in a statement that would show it.
    pub is_child: bool,
}

#[derive(Debug, Clone, Copy)]
pub struct Foreign {
    pub span: Span,
    pub kind: ForeignKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ForeignKind {
    /// `<div`
    Jsx,
    /// `div(class: 'a')`; the span ends after the colon.
    Colon,
    /// `@click`, `:title`, `#header`
    Sigil,
    /// `view Name {`
    ViewWithoutParameters,
}
