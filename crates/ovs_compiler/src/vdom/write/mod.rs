//! Writes the output: the file's code, with the IR's edits in it, and vnodes for its elements.
//!
//! Copying text is several times faster than printing a tree, and keeps the user's formatting.

mod assets;
mod body;
mod children;
mod component;
mod edits;
mod element;
mod hot;
mod html;
mod location;
mod memo;
mod module;
mod names;
mod options;
mod props;
mod setup;
mod slots;
mod state;
mod style;
mod writer;

pub use writer::{Html, Writer};
