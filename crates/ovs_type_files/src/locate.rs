//! From a specifier to the file with its types, as TypeScript's `bundler` resolution finds it.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use oxc_resolver::{ResolveOptions, Resolver, TsConfig, TsconfigDiscovery};

use crate::stamp::Stamp;

/// TypeScript does not know these, so the bundler's rules find them.
const COMPONENT_EXTENSIONS: [&str; 3] = [".ovs", ".cssts", ".vue"];
const TYPESCRIPT_EXTENSIONS: [&str; 4] = [".ts", ".tsx", ".mts", ".cts"];

/// It remembers all that it has seen of the disk.
pub struct Locator {
    resolver: Resolver,
    made: SystemTime,
}

impl Default for Locator {
    fn default() -> Self {
        let options = ResolveOptions {
            tsconfig: Some(TsconfigDiscovery::Auto),
            condition_names: vec!["import".into()],
            extensions: COMPONENT_EXTENSIONS.map(String::from).into(),
            ..ResolveOptions::default()
        };
        Self { resolver: Resolver::new(options), made: SystemTime::now() }
    }
}

fn ends_with_any(name: &[u8], extensions: &[&str]) -> bool {
    extensions.iter().any(|it| name.ends_with(it.as_bytes()))
}

pub fn is_typescript(path: &Path) -> bool {
    ends_with_any(path.as_os_str().as_encoded_bytes(), &TYPESCRIPT_EXTENSIONS)
}

pub fn is_component(path: &Path) -> bool {
    ends_with_any(path.as_os_str().as_encoded_bytes(), &COMPONENT_EXTENSIONS)
}

/// The configuration's own file, and those that it extends.
pub fn files_of(config: &TsConfig) -> impl Iterator<Item = &Path> {
    [config.path()].into_iter().chain(config.extended_paths().iter().map(PathBuf::as_path))
}

impl Locator {
    pub fn locate(&self, importer: &Path, specifier: &str) -> Option<PathBuf> {
        let typescript = || {
            let found = self.resolver.resolve_dts(importer, specifier).ok()?;
            is_typescript(found.path()).then(|| found.into_path_buf())
        };
        let component = || {
            let found = self.resolver.resolve_file(importer, specifier).ok()?;
            is_component(found.path()).then(|| found.into_path_buf())
        };
        match is_component(Path::new(specifier)) {
            true => component().or_else(typescript),
            false => typescript().or_else(component),
        }
    }

    pub fn config_of(&self, file: &Path) -> Option<Arc<TsConfig>> {
        self.resolver.find_tsconfig(file).ok()?
    }

    /// Whether the configuration's files are still as this locator may have read them.
    pub fn is_current(&self, config: &TsConfig) -> bool {
        files_of(config).all(|path| Stamp::of(path).is_some_and(|it| !it.may_have_changed_since(self.made)))
    }
}
