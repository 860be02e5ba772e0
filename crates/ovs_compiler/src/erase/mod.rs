//! Finds the types in a file, as spans to take out. It knows nothing of OVS.
//!
//! ```text
//! import { ref, type Ref } from 'vue'     import { ref,  } from 'vue'
//! const n: Ref<number> = ref(0)!          const n = ref(0)
//! ```
//!
//! Enums, namespaces and parameter properties mean something at run time, and are left to `output::downlevel`.

mod imports;
mod syntax;
mod visitor;

use ovs_semantic::decisions::Symbols;
use ovs_syntax::Tree;
use oxc::ast_visit::Visit;

pub use syntax::{Erased, Erasure};

pub fn erase<'a>(tree: &'a Tree<'a>, symbols: &'a Symbols<'a>) -> Erasure {
    let mut eraser = syntax::Eraser { tree, symbols, erasure: Erasure::default() };
    eraser.visit_program(tree.program);
    eraser.erasure
}
