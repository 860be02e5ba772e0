//! Keyframes, named by their content.
//!
//! ```text
//! '@keyframes' { from { opacity0 } }
//! @keyframes k1f0c… { from { opacity: 0 } }      .animation-name_k1f0c… { animation-name: k1f0c… }
//! ```

use crate::atom::{Atom, Target};
use crate::number::Number;
use crate::problem::{self, Problem};
use crate::style::Style;

/// The steps of one `'@keyframes'` block.
#[derive(Debug, Default)]
pub struct Keyframes {
    steps: String,
}

impl Keyframes {
    /// Whether a block with this head holds keyframes.
    pub fn is_head(head: &str) -> bool {
        head.trim_ascii() == "@keyframes"
    }

    /// `offsets` is `from`, `to`, a percentage, or a list of these.
    pub fn step(&mut self, offsets: &str, atoms: &[Atom]) -> Result<(), Problem> {
        let offset = |text: &str| match text.trim_ascii() {
            word @ ("from" | "to") => Some(word.to_owned()),
            text => Number::from_css(text)
                .filter(|number| number.unit == "%" && (0.0..=100.0).contains(&number.value()))
                .map(Number::to_css),
        };
        let list: Option<Vec<_>> = offsets.split(',').map(offset).collect();
        let list = list.ok_or_else(|| problem::bad_step(offsets))?;

        let mut style = Style::default();
        atoms.iter().for_each(|atom| style.push(atom));
        let mut declarations = Vec::new();
        for rule in style.rules() {
            if !rule.variants.is_empty()
                || rule.keyframes.is_some()
                || matches!(rule.target, Target::Variable)
            {
                return Err(Problem::conditional_step());
            }
            declarations.push(rule.body.as_str());
        }
        self.steps.extend(["  ", &list.join(", "), " { ", &declarations.join("; "), " }\n"]);
        Ok(())
    }

    /// The name and the whole at-rule.
    pub(crate) fn finish(&self) -> (String, String) {
        // FNV-1a, as a name must be the same on each platform and in each version.
        let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        let name = format!("k{:012x}", self.steps.bytes().fold(0xcbf2_9ce4_8422_2325, mix) >> 16);
        let css = format!("@keyframes {name} {{\n{}}}\n", self.steps);
        (name, css)
    }
}
