//! The forms that are statements: views, slot labels and `#{ }`.

use oxc::ast::ast::*;
use oxc::semantic::{ScopeId, SymbolId};
use oxc::span::Span;

use crate::tree::Tree;

/// `view Name(parameters) { statements }`
#[derive(Clone, Copy)]
pub struct View<'a> {
    /// Without `export`.
    pub span: Span,
    pub export: Export,
    pub name: &'a BindingIdentifier<'a>,
    pub parameters: &'a FormalParameters<'a>,
    pub scope: ScopeId,
    pub statements: &'a [Statement<'a>],
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Export {
    No,
    Named,
    Default,
}

/// A statement's label, which in OVS may be `default` or a string.
#[derive(Clone, Copy)]
pub struct Label<'a> {
    pub name: &'a str,
    pub is_quoted: bool,
    /// With its quotes.
    pub written: &'a str,
}

/// A `{` that starts a line after what could be a tag. To JavaScript it opens a plain block.
pub struct DetachedBrace<'a> {
    pub at: u32,
    pub tag: &'a str,
    pub tag_at: u32,
    pub has_arguments: bool,
    pub follows_new: bool,
    /// The tag stands in a statement that would show it.
    pub is_child: bool,
}

impl<'a> Tree<'a> {
    pub fn has_views(&self) -> bool {
        !self.forms.views.is_empty()
    }

    pub fn view(&self, statement: &'a Statement<'a>) -> Option<View<'a>> {
        let (function, export) = match statement {
            Statement::FunctionDeclaration(it) => (it, Export::No),
            Statement::ExportDeclaration(it)
                if let Declaration::FunctionDeclaration(it) = &it.declaration =>
            {
                (it, Export::Named)
            }
            Statement::ExportDefaultDeclaration(it)
                if let ExportDefaultDeclarationKind::FunctionDeclaration(it) = &it.declaration =>
            {
                (it, Export::Default)
            }
            _ => return None,
        };
        self.marked.is_view(function.span.start).then_some(View {
            span: function.span,
            export,
            name: function.id.as_ref()?,
            parameters: &function.params,
            scope: function.scope_id(),
            statements: &function.body.as_ref()?.statements,
        })
    }

    /// Whether a view declares the symbol.
    pub fn is_view(&self, symbol: SymbolId) -> bool {
        self.has_views() && self.scoping.symbol_flags(symbol).is_function() && {
            let at = self.source_offset(self.scoping.symbol_span(symbol).start);
            self.forms.views.binary_search_by_key(&at, |view| view.name.start).is_ok()
        }
    }

    pub fn label(&self, statement: &LabeledStatement) -> Label<'a> {
        const QUOTES: [char; 2] = ['\'', '"'];
        let written = self.written(statement.label.span);
        let quoted = written.strip_prefix(QUOTES).and_then(|rest| rest.strip_suffix(QUOTES));
        Label { name: quoted.unwrap_or(written), is_quoted: quoted.is_some(), written }
    }

    /// How many `#{ }` are open at this position. They are no nodes, as they open no scope.
    #[inline]
    pub fn quiet_depth(&self, at: u32) -> u32 {
        self.marked.quiet_depth(at)
    }

    /// In the order of the text.
    pub fn detached_braces(&self) -> impl ExactSizeIterator<Item = DetachedBrace<'a>> {
        self.forms.detached.iter().map(|it| DetachedBrace {
            at: self.marked.marked_offset(it.brace),
            tag: it.tag.source_text(self.source()),
            tag_at: self.marked.marked_offset(it.tag.start),
            has_arguments: it.has_arguments,
            follows_new: Span::new(0, it.tag.start).source_text(self.source()).trim_end().ends_with("new"),
            is_child: it.is_child,
        })
    }

    /// Whether this position is the first in a plain block that stands on the line after a `css`.
    pub fn starts_detached_css(&self, at: u32) -> bool {
        let opening = self.text(Span::new(0, at)).trim_end().len().saturating_sub(1);
        let (detached, brace) = (&self.forms.detached, self.source_offset(opening as u32));
        let found = detached.binary_search_by_key(&brace, |it| it.brace);
        found.is_ok_and(|index| detached[index].tag.source_text(self.source()) == "css")
    }
}
