//! Finds, parses and caches the files that types are imported from.
//!
//! One [`TypeFiles`] serves all compilations and threads. Each compilation takes a [`Reader`] from it,
//! which checks that what it lends is still as on disk, and notes the files for the bundler to watch.

mod declarations;
mod globals;
mod locate;
mod lock;
mod modules;
mod parse;
mod stamp;
mod vue;

use std::cell::{Cell, OnceCell, RefCell};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use ovs_types::{Files, ImportError, Module};
use oxc_resolver::TsConfig;
use rustc_hash::FxHashMap;

pub use declarations::declarations;
use locate::Locator;
use lock::lock;
use modules::Modules;

/// What the bundler's aliases make of a specifier: the specifiers or paths to try before it.
pub type Aliases<'a> = &'a dyn Fn(&str) -> Vec<String>;

#[derive(Default)]
pub struct TypeFiles {
    modules: Modules,
    /// Made on first use, and anew when what it remembers of the disk may be wrong.
    locator: Mutex<Option<Arc<Locator>>>,
    globals: globals::Index,
}

impl TypeFiles {
    /// Touches no file until a type needs one.
    pub fn reader<'a>(&'a self, filename: &'a str, aliases: Option<Aliases<'a>>) -> Reader<'a> {
        Reader {
            files: self,
            filename,
            aliases,
            path: OnceCell::new(),
            loaded: RefCell::default(),
            configs: RefCell::default(),
            has_looked_again: Cell::new(false),
        }
    }

    /// For when files have come or gone. An edit needs no notice.
    pub fn forget_locations(&self) {
        *lock(&self.locator) = None;
        self.globals.clear();
    }

    fn locator(&self) -> Arc<Locator> {
        lock(&self.locator).get_or_insert_default().clone()
    }
}

/// The files of one compilation.
pub struct Reader<'a> {
    files: &'a TypeFiles,
    filename: &'a str,
    aliases: Option<Aliases<'a>>,
    path: OnceCell<Option<PathBuf>>,
    /// So that a compilation sees one version of a file, and asks the disk once.
    loaded: RefCell<FxHashMap<PathBuf, Result<Arc<Module>, ImportError>>>,
    configs: RefCell<Vec<Arc<TsConfig>>>,
    has_looked_again: Cell<bool>,
}

impl Reader<'_> {
    /// The files that the result depends on, in order.
    pub fn into_dependencies(self) -> Vec<PathBuf> {
        let loaded = self.loaded.into_inner().into_iter();
        let existing = loaded.filter(|(_, module)| !matches!(module, Err(ImportError::NotFound)));
        let mut all: Vec<_> = existing.map(|(path, _)| path).collect();
        all.extend(self.configs.borrow().iter().flat_map(|it| locate::files_of(it)).map(Path::to_owned));
        // Types can lead back to the file itself.
        all.retain(|it| Some(it) != self.path.get().and_then(Option::as_ref));
        all.sort_unstable_by(|a, b| a.as_os_str().cmp(b.as_os_str()));
        all.dedup();
        all
    }

    /// A name such as `input.ovs` is only a label, unless there is such a file.
    fn path(&self) -> Option<&Path> {
        let name = Path::new(self.filename);
        let find = || (name.is_absolute() || name.is_file()).then(|| std::path::absolute(name).ok())?;
        self.path.get_or_init(find).as_deref()
    }

    fn load(&self, path: PathBuf) -> Result<Arc<Module>, ImportError> {
        self.loaded.borrow_mut().entry(path).or_insert_with_key(|path| self.files.modules.load(path)).clone()
    }

    /// The `tsconfig.json` that governs a file, as it is now.
    fn config_of(&self, file: &Path) -> Option<Arc<TsConfig>> {
        let locator = self.files.locator();
        let mut config = locator.config_of(file)?;
        if self.configs.borrow().iter().any(|it| Arc::ptr_eq(it, &config)) {
            return Some(config);
        }
        if !locator.is_current(&config) {
            self.files.forget_locations();
            config = self.files.locator().config_of(file)?;
        }
        self.configs.borrow_mut().push(config.clone());
        Some(config)
    }

    fn find(&self, importer: &Path, specifier: &str) -> Result<Arc<Module>, ImportError> {
        let mut aliased = Vec::new();
        if !specifier.starts_with('.') {
            self.config_of(importer);
            aliased = self.aliases.map(|aliases| aliases(specifier)).unwrap_or_default();
        }
        let locator = self.files.locator();
        let mut candidates = aliased.iter().map(String::as_str).chain([specifier]);
        self.load(candidates.find_map(|it| locator.locate(importer, it)).ok_or(ImportError::NotFound)?)
    }
}

impl Files for Reader<'_> {
    fn import(&self, importer: Option<&Module>, specifier: &str) -> Result<Arc<Module>, ImportError> {
        let importer = importer.map(|it| &**it.path()).or_else(|| self.path()).ok_or(ImportError::NoFiles)?;
        match self.find(importer, specifier) {
            // The file may have been made or moved since the locator last looked.
            Err(ImportError::NotFound) if !self.has_looked_again.replace(true) => {
                *lock(&self.files.locator) = None;
                self.find(importer, specifier)
            }
            found => found,
        }
    }

    fn text_of(&self, module: &Module) -> Option<String> {
        Some(String::from_utf8_lossy(&std::fs::read(module.path()).ok()?).into_owned())
    }

    fn globals(&self, name: &str) -> Vec<Arc<Module>> {
        let known_configs = self.configs.borrow().len();
        let Some(config) = self.path().and_then(|path| self.config_of(path)) else { return Vec::new() };
        let paths = self.files.globals.files_with(name, &config, &self.files.locator(), &self.files.modules);
        // Most such names are the browser's, and a file that has one depends on no other for it.
        if paths.is_empty() {
            self.configs.borrow_mut().truncate(known_configs);
        }
        paths.into_iter().filter_map(|path| self.load(path).ok()).collect()
    }
}
