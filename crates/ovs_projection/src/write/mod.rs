//! Writes the TypeScript, in one descent through the tokens. Each form has a file, which adds its
//! methods to [`Projector`].
//!
//! Generated text holds no line breaks of its own where it can help it, so that a `@ts-expect-error`
//! comment still covers the line below it.

mod context;
mod contract;
mod css;
mod element;
mod expression;
mod file;
mod macros;
mod projector;
mod prop_values;
mod props;
mod slots;
mod statement;
mod template_refs;
mod view;

use projector::Projector;

use crate::meaning::Meaning;
use crate::output::Projection;
use crate::read::ScannedFile;

pub fn project(file: &ScannedFile, meaning: &dyn Meaning, css_only: bool) -> Projection {
    let mut projector = Projector::new(file, meaning);
    if css_only {
        projector.cssts_file();
    } else {
        projector.ovs_file();
    }
    projector.out.finish()
}
