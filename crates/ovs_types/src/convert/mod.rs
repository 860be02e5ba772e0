//! Turns oxc's syntax tree into the [model](crate::model).

mod declarations;
mod expressions;
mod types;

use oxc::ast::ast::Program;

use crate::budget::with_stack;
use crate::model::{Block, Name, Type};

/// A type that nests deeper is cut off, so that nothing later can run out of stack on it.
const MAX_NESTING: u32 = 100;

#[derive(Default)]
pub struct Converter {
    /// Where the code after each `@vue-ignore` comment starts, in order.
    ignored: Vec<u32>,
    nesting: u32,
    /// The `infer` names of the conditional types that are being converted.
    inferred: Vec<Name>,
    /// Inside `declare`, or in a declaration file.
    ambient: bool,
    /// What `declare global` and `declare module` have held so far.
    globals: Block,
}

impl Converter {
    pub fn new(program: &Program) -> Self {
        let text = program.source_text;
        let comments = program.comments.iter().filter(|it| it.span.source_text(text).contains("@vue-ignore"));
        let ignored =
            comments.map(|it| (text.len() - text[it.span.end as usize..].trim_start().len()) as u32);
        Self { ignored: ignored.collect(), ..Self::default() }
    }

    fn is_ignored(&self, at: u32) -> bool {
        self.ignored.binary_search(&at).is_ok()
    }

    fn nested(&mut self, convert: impl FnOnce(&mut Self) -> Type) -> Type {
        if self.nesting == MAX_NESTING {
            return Type::Unsupported("a type that is nested this deeply");
        }
        self.nesting += 1;
        let converted = with_stack(|| convert(self));
        self.nesting -= 1;
        converted
    }
}
