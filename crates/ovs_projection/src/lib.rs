//! Projects OVS, finished or half-typed, to TypeScript for the type checker.
//!
//! ```text
//! p(title = name) { count }      __ovs.tags.p!({ title: __ovs.value(name) }, ((): any => { count })())
//! ```
//!
//! The result is never run. It is the user's text with each OVS form rewritten into calls of the
//! helpers in `types/checks.d.ts`, and a mapping for each part. It is made from tokens, so broken
//! code passes through, and TypeScript's own parser recovers from it.
//!
//! | Module | Does |
//! |---|---|
//! | `read` | cuts tokens into statements, calls and props, and decides nothing |
//! | `meaning` | says what those are: as the compiler decided, or by a guess where the file does not parse |
//! | `write` | writes the TypeScript, with one file for each form |

mod mask;
mod meaning;
mod output;
mod read;
mod stack;
mod write;

pub use mask::mask_css;
pub use output::{Mapping, Projection, Role};

/// `css_only` is for `.cssts` files, which have no views, elements or macros.
pub fn project(source: &str, css_only: bool) -> Projection {
    let (forms, nodes) = ovs_syntax::scan_tree(source);
    let weight = if forms.refusal.is_some() { 0 } else { forms.weight };
    stack::with_stack_for(weight, || {
        let file = read::ScannedFile::new(source, forms, &nodes);
        write::project(&file, &*meaning::of(&file), css_only)
    })
}
