//! The questions that the shape of the tokens does not answer.

use crate::read::calls::TagCall;
use crate::read::tokens::Node;

pub trait Meaning {
    /// Whether the file's top level is the setup and the body of its default export.
    fn is_component(&self) -> bool;

    /// `None` for a plain call. `is_child` says that a body would show the call's value.
    fn element(&self, call: TagCall, is_child: bool) -> Option<ElementMeaning>;

    /// Whether this name, which is called, is a macro.
    fn is_macro(&self, callee: &Node) -> bool;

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
    pub tag: TagMeaning,
    /// Its props use a variable that its body declares.
    pub props_read_body: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TagMeaning {
    /// `div`, `'my-widget'`
    Native,
    /// `Transition`, with no import.
    BuiltIn,
    /// `RouterLink`, with no import.
    Registered,
    /// `Card` or `ui.Card`
    Expression,
}
