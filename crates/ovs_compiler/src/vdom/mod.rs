//! The back end for Vue's virtual DOM.
//!
//! `build` turns the IR's bodies into a `plan` of vnodes, with `layout` and `keys`, which give the page its
//! meaning and so always run. `optimize` and `memo` only add hints to that plan, and `write` writes it.

pub mod build;
mod count;
mod keys;
mod layout;
mod memo;
mod optimize;
mod patch_flag;
pub mod plan;
mod static_html;
mod write;

pub use write::{Html, Writer};

use crate::api::Options;
use crate::ir::Module;
use crate::output::Written;

pub fn write(module: &Module, options: &Options) -> Written {
    let mut renders: Vec<_> = module.components.iter().map(build::render).collect();
    // A hot update patches the vnodes of one version against those of another, so no hint would hold.
    if options.optimize && !options.host.is_some_and(|host| host.hmr) {
        optimize::optimize(&module.components, &mut renders);
        renders.iter_mut().for_each(memo::memoise);
    }
    Writer::new(module, &renders, options).file()
}
