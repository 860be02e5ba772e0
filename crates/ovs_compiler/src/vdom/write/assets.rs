//! The imports of assets, and the addresses that are made of them.
//!
//! ```text
//! href = './icons.svg#up'     href: _asset1f + "#up"     import _asset1f from "./icons.svg?no-inline"
//! ```

use super::writer::Writer;
use crate::hash::hash;
use crate::ir::AddressPart;
use crate::output::Write;

impl Writer<'_> {
    pub(super) fn address(&mut self, parts: &[AddressPart]) {
        for (index, part) in parts.iter().enumerate() {
            self.put(if index > 0 { " + " } else { "" });
            match part {
                AddressPart::Text(text) => self.string(text),
                AddressPart::Import(specifier) => self.asset(specifier),
            }
        }
    }

    pub(super) fn asset_imports(&mut self) {
        for specifier in &self.module.assets {
            self.put("\nimport ");
            self.asset(specifier);
            self.put(" from ");
            self.string(specifier);
            self.put(";");
        }
    }

    /// A hot update compares the text of setups, so the name changes with the asset and with nothing else.
    fn asset(&mut self, specifier: &str) {
        self.local(&format!("asset{:x}", hash(specifier)));
    }
}
