//! What the tokens mean. The rest of the crate asks through [`Meaning`], and decides nothing itself.

mod guessed;
mod questions;

pub use questions::{ElementMeaning, Meaning, TagMeaning};

use crate::read::ScannedFile;

pub fn of<'s>(file: &'s ScannedFile<'s>) -> Box<dyn Meaning + 's> {
    Box::new(guessed::Guessed::new(file))
}
