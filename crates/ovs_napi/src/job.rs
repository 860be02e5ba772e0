//! One file's way through the compiler.

use cssts::AtomSet;
use ovs_compiler::{Diagnostic, Host, Options, Output};

use crate::outcome::{Outcome, list};

// The twins of `Flag` in npm/plugin/native.ts.
const SOURCE_MAP: u32 = 1;
const DEV: u32 = 1 << 1;
const OPTIMIZE: u32 = 1 << 2;
const RECORD: u32 = 1 << 3;
const ATOM_NAMES: u32 = 1 << 4;
const HMR: u32 = 1 << 5;
const SSR: u32 = 1 << 6;
const VUE_SCRIPT: u32 = 1 << 7;

pub type Compiled = Result<Output, Vec<Diagnostic>>;

pub struct Job {
    pub source: String,
    pub filename: String,
    pub flags: u32,
    pub host_id: Option<String>,
}

impl Job {
    fn has(&self, flag: u32) -> bool {
        self.flags & flag != 0
    }

    pub fn compile(&self, set: &AtomSet) -> Compiled {
        let options = Options {
            filename: &self.filename,
            source_map: self.has(SOURCE_MAP),
            dev: self.has(DEV),
            optimize: self.has(OPTIMIZE),
            cssts: set.config(),
            host: self.host_id.as_deref().map(|id| Host { id, hmr: self.has(HMR), ssr: self.has(SSR) }),
        };
        let run = if self.has(VUE_SCRIPT) { ovs_compiler::rewrite_script } else { ovs_compiler::compile };
        run(&self.source, &options)
    }

    /// Records the file's atoms. A file that failed keeps the ones that it had.
    pub fn finish(&self, compiled: Compiled, set: &AtomSet) -> Outcome {
        let output = match compiled {
            Ok(output) => output,
            Err(errors) => return Outcome { errors: list(errors), ..Outcome::default() },
        };
        let atoms =
            (self.has(ATOM_NAMES) && !output.usage.is_empty()).then(|| output.usage.names().join("\0"));
        let changed = self.has(RECORD) && set.record(&self.filename, output.usage);
        Outcome {
            code: Some(output.code),
            mappings: output.mappings,
            atoms,
            changed: changed.then_some(true),
            styles: self.host_id.as_ref().and_then(|_| list(output.styles)),
            warnings: list(output.warnings),
            errors: None,
        }
    }
}
