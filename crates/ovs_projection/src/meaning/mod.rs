//! What the tokens mean. The rest of the crate asks through [`Meaning`], and decides nothing itself.
//!
//! There are two answers to each question: the compiler's, wherever the file parses, and otherwise a guess.

mod decided;
mod guessed;
mod questions;

use decided::Decided;
use guessed::Guessed;
pub use questions::{ElementMeaning, Meaning};

use crate::read::ScannedFile;

pub fn of<'s>(file: &'s ScannedFile<'s>) -> Box<dyn Meaning + 's> {
    let guessed = Guessed::new(file);
    match ovs_semantic::outline(file.source) {
        Some(outline) => Box::new(Decided::new(file.source, outline, guessed)),
        None => Box::new(guessed),
    }
}
