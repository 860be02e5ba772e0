//! One file's way through the compiler.

use std::path::PathBuf;

use cssts::AtomSet;
use napi_derive::napi;
use ovs_compiler::{Asset, Diagnostic, Host, Options, Output};

use ovs_type_files::Aliases;

use crate::outcome::{Outcome, list};
use crate::type_files::TYPE_FILES;

/// The options of a compilation, as the bits of one integer.
#[napi(js_name = "Flag")]
pub mod flag {
    #[napi]
    pub const SOURCE_MAP: u32 = 1;
    #[napi]
    pub const DEV: u32 = 1 << 1;
    #[napi]
    pub const OPTIMIZE: u32 = 1 << 2;
    /// Puts the file's atoms into the shared set.
    #[napi]
    pub const RECORD: u32 = 1 << 3;
    /// Returns the names of the file's atoms.
    #[napi]
    pub const ATOM_NAMES: u32 = 1 << 4;
    #[napi]
    pub const HMR: u32 = 1 << 5;
    #[napi]
    pub const SSR: u32 = 1 << 6;
    /// The source is a script of a `.vue` file. It keeps its types and its lines.
    #[napi]
    pub const VUE_SCRIPT: u32 = 1 << 7;
    /// The project has views; see `Host::has_views`.
    #[napi]
    pub const VIEWS: u32 = 1 << 10;
    /// The file is compiled for `defineCustomElement`.
    #[napi]
    pub const CUSTOM_ELEMENT: u32 = 1 << 12;
    /// Each element's vnode says where it is written.
    #[napi]
    pub const LOCATIONS: u32 = 1 << 13;
}

pub struct Compiled {
    result: Result<Output, Vec<Diagnostic>>,
    dependencies: Vec<PathBuf>,
}

pub struct Job {
    pub source: String,
    pub filename: String,
    pub flags: u32,
    pub host_id: Option<String>,
    pub assets: Vec<Asset>,
}

impl Job {
    fn has(&self, flag: u32) -> bool {
        self.flags & flag != 0
    }

    pub fn compile(&self, set: &AtomSet, aliases: Option<Aliases>) -> Compiled {
        let files = TYPE_FILES.reader(&self.filename, aliases);
        let options = Options {
            filename: &self.filename,
            source_map: self.has(flag::SOURCE_MAP),
            dev: self.has(flag::DEV),
            optimize: self.has(flag::OPTIMIZE),
            ssr: self.has(flag::SSR),
            cssts: set.config(),
            files: &files,
            host: self.host_id.as_deref().map(|id| Host {
                id,
                hmr: self.has(flag::HMR),
                has_views: self.has(flag::VIEWS),
                custom_element: self.has(flag::CUSTOM_ELEMENT),
                locations: self.has(flag::LOCATIONS),
                assets: &self.assets,
            }),
        };
        let run =
            if self.has(flag::VUE_SCRIPT) { ovs_compiler::rewrite_script } else { ovs_compiler::compile };
        let result = run(&self.source, &options);
        Compiled { result, dependencies: files.into_dependencies() }
    }

    /// Records the file's atoms. A file that failed keeps the ones that it had.
    pub fn finish(&self, compiled: Compiled, set: &AtomSet) -> Outcome {
        let dependencies: Vec<_> = compiled.dependencies.iter().map(|it| it.to_string_lossy()).collect();
        let dependencies = (!dependencies.is_empty()).then(|| dependencies.join("\0"));
        let output = match compiled.result {
            Ok(output) => output,
            Err(errors) => return Outcome { errors: list(errors), dependencies, ..Outcome::default() },
        };
        let atoms =
            (self.has(flag::ATOM_NAMES) && !output.usage.is_empty()).then(|| output.usage.names().join("\0"));
        let changed = self.has(flag::RECORD) && set.record(&self.filename, output.usage);
        Outcome {
            code: output.code,
            mappings: output.mappings,
            atoms,
            dependencies,
            changed: changed.then_some(true),
            styles: self.host_id.as_ref().and_then(|_| list(output.styles)),
            addresses: list(output.addresses),
            class_syntax: list(output.class_syntax),
            warnings: list(output.warnings),
            errors: None,
        }
    }
}
