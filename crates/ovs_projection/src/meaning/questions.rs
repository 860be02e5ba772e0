//! The questions that the shape of the tokens does not answer.

use ovs_semantic::TagKind;
use ovs_syntax::names::Macro;

use crate::read::calls::TagCall;
use crate::read::tokens::Node;

pub trait Meaning {
    /// Whether the file's top level is the setup and the body of its default export.
    fn is_component(&self) -> bool;

    /// Whether a statement at the top of a component, which starts with this token, is the first of its body.
    fn starts_body(&self, statement: &Node) -> bool;

    /// Where the tag ends, if an element starts with this token. Tokens alone show the usual tags, and
    /// this finds the others: `ui?.Card(title = t)`, `List<Row>(items = rows)`.
    fn tag_end(&self, first: &Node) -> Option<u32>;

    /// `None` for a plain call. `is_child` says that a body would show the call's value.
    fn element(&self, call: TagCall, is_child: bool) -> Option<ElementMeaning>;

    /// Whether the element whose tag starts with this token is exported, and so a component.
    fn is_exported_element(&self, tag: &Node) -> bool;

    /// The macro that this name stands for, if it is called.
    fn macro_called(&self, callee: &Node) -> Option<Macro>;

    /// Whether a label at the top of a component, and the clause after it, are `prop: size = 10`.
    fn declares_prop(&self, label: &[Node], next: &[Node]) -> bool;

    /// Whether a clause in a component's body starts a slot: `footer:`, `({ row }) => …` or `$slots = …`.
    fn starts_slot(&self, clause: &[Node], next: &[Node]) -> bool;

    /// Whether the name that is read at this offset is a variable. If not, it may be an atom or a
    /// registered directive.
    fn is_variable(&self, name: &str, at: u32) -> bool;
}

#[derive(Clone, Copy)]
pub struct ElementMeaning {
    pub tag: TagKind,
    /// Its props use a variable that its body declares.
    pub props_read_body: bool,
}
