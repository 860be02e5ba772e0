//! The OVS forms in a [`Tree`](crate::Tree), as typed nodes.
//!
//! Each is read off the oxc node that stands for it, on demand, so a file pays only for what is asked.

mod coverage;
mod css;
mod element;
mod prop;
mod statement;

pub use coverage::FormsRead;
pub use css::{CssBlock, CssHead, CssHeadKind};
pub use element::{Element, ElementBody};
pub use prop::{NamedProp, Prop, PropForm};
pub use statement::{DetachedBrace, Export, Label, View};
