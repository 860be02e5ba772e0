//! The rules of the language. Each file answers one kind of question, and changes nothing.

pub mod constants;
pub mod detached;
pub mod elements;
pub mod known_refs;
pub mod macro_arguments;
pub mod macros;
pub mod props;
pub mod refs;
pub mod setup;
pub mod shown;
pub mod slots;
pub mod state_calls;
pub mod statements;
pub mod style_text;
pub mod type_only;

pub mod values;
