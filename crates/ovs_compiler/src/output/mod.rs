//! What every back end writes into, and how that becomes the final text and its source map.

mod code;
mod downlevel;
mod helpers;
mod separators;
mod source_map;

use ovs_syntax::{Problem, Tree};

pub use code::{Code, Write, Written};
pub use helpers::Helper;
pub use separators::without_separators;

use crate::position::Lines;

/// Gives the JavaScript and, if asked for, its mappings.
pub fn finish(
    written: Written,
    tree: &Tree,
    lines: &Lines,
    source_map: bool,
    needs_downlevel: bool,
) -> Result<(String, Option<String>), Vec<Problem>> {
    if needs_downlevel {
        let mut origins = Vec::new();
        source_map::mappings(&written, tree, lines, |at, origin| origins.push((at, origin)));
        let code = written.header + &written.body;
        return downlevel::downlevel(tree.allocator, &code, source_map.then_some(&origins)).map_err(
            |message| {
                let help = "Move the enum, namespace or class that this is about to a .ts file.";
                vec![Problem::new("typescript", 0, message, help)]
            },
        );
    }
    let mappings = source_map.then(|| {
        let mut encoder = source_map::Encoder::new(written.body.len());
        source_map::mappings(&written, tree, lines, |at, origin| encoder.push(at, origin));
        encoder.finish()
    });
    Ok((written.header + &written.body, mappings))
}
