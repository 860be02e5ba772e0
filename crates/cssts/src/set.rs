//! The atoms of a whole project, file by file, shared between threads.

use std::sync::{Mutex, MutexGuard, PoisonError};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::atom::Atom;
use crate::config::Config;
use crate::sheet;
use crate::usage::Usage;

/// Knows which file uses which atoms, and prints their style sheet.
#[derive(Debug, Default)]
pub struct AtomSet {
    config: Config,
    state: Mutex<State>,
}

#[derive(Debug, Default)]
struct State {
    /// Only files that use something, each with its distinct atoms, sorted.
    files: FxHashMap<String, Vec<Atom>>,
    cache: Cache,
}

/// Emptied by every change.
#[derive(Debug, Default)]
struct Cache {
    css: Option<String>,
    module: Option<String>,
    /// The last list of files that was asked for, and its style sheet.
    css_of: Option<(Vec<String>, String)>,
}

impl State {
    fn atoms_of<'a>(&'a self, files: &'a [String]) -> impl Iterator<Item = &'a Atom> {
        files.iter().filter_map(|file| self.files.get(file)).flatten()
    }
}

impl AtomSet {
    pub fn new(config: Config) -> Self {
        Self { config, state: Mutex::default() }
    }

    /// The options with which the atoms of this set must be resolved.
    pub fn config(&self) -> &Config {
        &self.config
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        // No update leaves the state half done, so a panic elsewhere need not spread.
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Replaces what `filename` uses. True if that differs from what it used before.
    pub fn record(&self, filename: &str, usage: Usage) -> bool {
        if usage.is_empty() {
            return self.delete(filename);
        }
        let atoms = usage.into_sorted();
        let mut state = self.lock();
        let same = |earlier: &Vec<Atom>| earlier.iter().map(Atom::key).eq(atoms.iter().map(Atom::key));
        if state.files.get(filename).is_some_and(same) {
            return false;
        }
        state.cache = Cache::default();
        state.files.insert(filename.to_owned(), atoms);
        true
    }

    /// Forgets `filename`. True if it used any atom.
    pub fn delete(&self, filename: &str) -> bool {
        let mut state = self.lock();
        let existed = state.files.remove(filename).is_some();
        if existed {
            state.cache = Cache::default();
        }
        existed
    }

    /// The number of distinct atoms, counted as [`Usage::names`] lists them.
    pub fn len(&self) -> usize {
        self.lock().files.values().flatten().flat_map(Atom::names).collect::<FxHashSet<_>>().len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The files that use any atom, sorted.
    pub fn files(&self) -> Vec<String> {
        let mut files: Vec<String> = self.lock().files.keys().cloned().collect();
        files.sort_unstable();
        files
    }

    pub fn css(&self) -> String {
        let State { files, cache } = &mut *self.lock();
        cache.css.get_or_insert_with(|| sheet::css(&self.config, files.values().flatten())).clone()
    }

    /// The source of a module that exports `csstsAtom`, by name and as its default.
    pub fn module(&self) -> String {
        let State { files, cache } = &mut *self.lock();
        cache
            .module
            .get_or_insert_with(|| sheet::module(&sheet::atoms_literal(files.values().flatten())))
            .clone()
    }

    /// [`css`](Self::css) for some files only. Unknown files add nothing.
    pub fn css_of(&self, files: &[String]) -> String {
        let mut state = self.lock();
        if let Some((_, css)) = state.cache.css_of.as_ref().filter(|(asked, _)| asked == files) {
            return css.clone();
        }
        let css = sheet::css(&self.config, state.atoms_of(files));
        state.cache.css_of = Some((files.to_vec(), css.clone()));
        css
    }

    pub fn module_of(&self, files: &[String]) -> String {
        sheet::module(&self.atoms_literal_of(files))
    }

    /// The object literal that [`module_of`](Self::module_of) exports.
    pub fn atoms_literal_of(&self, files: &[String]) -> String {
        sheet::atoms_literal(self.lock().atoms_of(files))
    }
}
