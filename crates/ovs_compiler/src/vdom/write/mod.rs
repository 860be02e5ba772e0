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

use super::plan::Render;
use crate::api::Options;
use crate::ir::Module;
use crate::output::Written;

pub fn write(module: &Module, renders: &[Render], options: &Options) -> Written {
    writer::Writer::new(module, renders, options).file()
}
