//! Views, files that are components, and exported elements.

use ovs_syntax::nodes::Export;
use oxc::ast::ast::{Statement, VariableDeclarator};
use oxc::semantic::ScopeId;
use oxc::span::Span;

use super::body::Body;
use super::contract::{Contract, RestProps};
use super::name::ComponentId;

pub struct Component<'a> {
    /// `None` for a default export, which is named after its file.
    pub name: Option<&'a str>,
    pub span: Span,
    pub kind: ComponentKind,
    pub scope: Option<ScopeId>,
    /// The component in whose code it is declared.
    pub enclosing: Option<ComponentId>,
    /// It needs nothing of the file component around it, so it is made once, at module level.
    pub is_lifted: bool,
    /// Only the file makes it, or the setup of such a component. No function or branch does.
    pub has_fixed_place: bool,
    /// What its code calls the props object.
    pub props_name: Option<&'a str>,
    /// Of a destructured parameter.
    pub rest: Option<RestProps<'a>>,
    pub contract: Contract<'a>,
    /// The views that its setup declares.
    pub views: Vec<ComponentId>,
    /// The other statements of its setup.
    pub setup: Vec<Span>,
    pub body: Body<'a>,
    /// Where the first statement of its body starts.
    pub body_start: Option<u32>,
    /// Its body has state calls outside any element.
    pub has_state: bool,
    pub awaits: bool,
    pub reads_children: bool,
    /// It can reach its own slots, and so hand them on.
    pub reaches_slots: bool,
    pub has_scoped_style: bool,
    /// An element that may be its root has a `class` that may hold atoms.
    pub root_has_atoms: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ComponentKind {
    View(Export),
    File,
    /// `export const Logo = svg { }`
    ExportedElement,
}

impl<'a> Component<'a> {
    pub(crate) fn new(
        name: Option<&'a str>,
        span: Span,
        kind: ComponentKind,
        scope: Option<ScopeId>,
    ) -> Self {
        Self {
            name,
            span,
            kind,
            scope,
            enclosing: None,
            is_lifted: false,
            has_fixed_place: true,
            props_name: None,
            rest: None,
            contract: Contract::default(),
            views: Vec::new(),
            setup: Vec::new(),
            body: Body::Statements(&[]),
            body_start: None,
            has_state: false,
            awaits: false,
            reads_children: false,
            reaches_slots: false,
            has_scoped_style: false,
            root_has_atoms: false,
        }
    }

    /// The component whose setup makes it.
    pub fn parent(&self) -> Option<ComponentId> {
        self.enclosing.filter(|_| !self.is_lifted)
    }
}

/// What stays at module level, in a file that is a component.
#[derive(Default)]
pub struct FileComponent<'a> {
    pub component: ComponentId,
    pub module_views: Vec<ComponentId>,
    /// Each with the span of it that stays, which may be one declarator.
    pub module_statements: Vec<(&'a Statement<'a>, Span)>,
    /// The declarators that are there only because an export uses them, and whether each calls for state.
    pub used_by_exports: Vec<(&'a VariableDeclarator<'a>, bool)>,
}

/// Views are hoisted like functions, so they move to the top of their list of statements.
pub struct ViewList {
    pub span: Span,
    /// Each with its statement.
    pub views: Vec<(ComponentId, Span)>,
}

/// A `for await` in setup.
pub struct SetupAsyncLoop {
    /// With its labels.
    pub statement: Span,
    pub source: Span,
    pub body: Span,
}

pub struct SetupAwait {
    pub span: Span,
    pub operand: Span,
    /// The operand awaits too.
    pub is_nested: bool,
}
