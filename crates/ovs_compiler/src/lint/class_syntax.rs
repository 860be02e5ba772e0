//! Decorators and `accessor`, which the output keeps and no browser runs. The plugin has Vite compile
//! such a file further, and gives these warnings for what is left after that.

use ovs_syntax::{Problem, Tree};

use crate::erase::Erasure;

pub fn class_syntax(tree: &Tree, erasure: &Erasure) -> Vec<Problem> {
    let decorator = erasure.first_decorator.map(|at| {
        let message = "Vite has left this decorator as it is, and browsers cannot run it.";
        let help = "Set `experimentalDecorators` in tsconfig.json, or add a plugin that compiles standard decorators.";
        Problem::new("decorator", at, message, help)
    });
    let accessor = erasure.first_accessor.map(|at| {
        let message = "Vite has left this `accessor` as it is, and browsers cannot run it.";
        let help =
            "Write a field, or a getter and a setter, or add a plugin that compiles standard decorators.";
        Problem::new("accessor", at, message, help)
    });
    decorator.into_iter().chain(accessor).map(|problem| tree.in_source(problem)).collect()
}
