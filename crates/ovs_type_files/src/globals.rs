//! The files of a project that declare global types: scripts, and modules with `declare global`.
//! The project is what its `tsconfig.json` lists in `files`, `include` and `types`.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::Instant;

use ovs_syntax::limits::MAX_BYTES;
use ovs_types::Module;
use oxc_resolver::TsConfig;
use rustc_hash::{FxHashMap, FxHashSet};
use walkdir::WalkDir;

use crate::locate::{self, Locator};
use crate::lock::lock;
use crate::modules::Modules;
use crate::stamp::Stamp;

/// How many entries of folders one pattern may lead through.
const MAX_ENTRIES: usize = 50_000;
/// A name that is not found may be new, but is more often the browser's. So the project is searched
/// again only after this many times as long as the last search took.
const REST_FACTOR: u32 = 50;

/// By the path of the `tsconfig.json`.
#[derive(Default)]
pub struct Index(Mutex<FxHashMap<PathBuf, Search>>);

struct Search {
    modules: Vec<Arc<Module>>,
    repeat_after: Instant,
}

impl Search {
    fn files_with(&self, name: &str) -> Vec<PathBuf> {
        self.modules
            .iter()
            .filter(|it| it.may_declare_global(name))
            .map(|it| it.path().to_path_buf())
            .collect()
    }
}

impl Index {
    pub fn clear(&self) {
        lock(&self.0).clear();
    }

    pub fn files_with(
        &self,
        name: &str,
        config: &TsConfig,
        locator: &Locator,
        modules: &Modules,
    ) -> Vec<PathBuf> {
        let mut searches = lock(&self.0);
        if let Some(search) = searches.get(config.path()) {
            let found = search.files_with(name);
            let still_has_it =
                |path: &PathBuf| modules.load(path).is_ok_and(|it| it.may_declare_global(name));
            if if found.is_empty() {
                Instant::now() < search.repeat_after
            } else {
                found.iter().all(still_has_it)
            } {
                return found;
            }
        }
        let start = Instant::now();
        let modules = search(config, locator, modules);
        let search = Search { modules, repeat_after: Instant::now() + start.elapsed() * REST_FACTOR };
        let found = search.files_with(name);
        searches.insert(config.path().to_owned(), search);
        found
    }
}

fn search(config: &TsConfig, locator: &Locator, modules: &Modules) -> Vec<Arc<Module>> {
    let mut queue = listed_files(config);
    queue.extend(type_packages(config).iter().filter_map(|it| locator.locate(config.path(), it)));
    let mut seen = FxHashSet::default();
    let mut found = Vec::new();
    while let Some(path) = queue.pop() {
        if !seen.insert(path.clone()) || Stamp::of(&path).is_none_or(|it| it.length > MAX_BYTES as u64) {
            continue;
        }
        let Ok(bytes) = std::fs::read(&path) else { continue };
        let text = String::from_utf8_lossy(&bytes);
        queue.extend(references(&text).filter_map(|it| locator.locate(&path, &it)));
        if may_have_globals(&text) {
            found.extend(modules.load(&path).ok());
        }
    }
    found
}

/// A quick test that spares parsing most files.
fn may_have_globals(text: &str) -> bool {
    let is_module = text.lines().any(|line| line.starts_with("import ") || line.starts_with("export "));
    !is_module || text.contains("declare global") || text.contains("declare module")
}

/// The specifier of each `/// <reference path="…" />` and `/// <reference types="…" />`.
fn references(text: &str) -> impl Iterator<Item = String> {
    let text = text.trim_start_matches('\u{feff}');
    text.lines().filter_map(|line| {
        let (kind, rest) = line.strip_prefix("///")?.trim().strip_prefix("<reference")?.split_once('=')?;
        let target = rest.split(['"', '\'']).nth(1)?;
        match kind.trim() {
            "path" if !target.starts_with('.') && !Path::new(target).is_absolute() => {
                Some(format!("./{target}"))
            }
            "path" | "types" => Some(target.to_owned()),
            _ => None,
        }
    })
}

/// `compilerOptions.types`, which oxc_resolver does not keep.
fn type_packages(config: &TsConfig) -> Vec<String> {
    let types = locate::files_of(config).find_map(|path| {
        let mut text = std::fs::read_to_string(path).ok()?;
        json_strip_comments::strip(&mut text).ok()?;
        let json: serde_json::Value = serde_json::from_str(text.trim_start_matches('\u{feff}')).ok()?;
        serde_json::from_value(json.pointer("/compilerOptions/types")?.clone()).ok()
    });
    types.unwrap_or_default()
}

fn listed_files(config: &TsConfig) -> Vec<PathBuf> {
    let patterns =
        |list: &[PathBuf]| list.iter().map(|it| Pattern::new(&config.directory().join(it))).collect();
    let included: Vec<_> = match (&config.include, &config.files) {
        (Some(include), _) => patterns(include),
        (None, Some(_)) => Vec::new(),
        (None, None) => vec![Pattern::new(config.directory())],
    };
    let excluded: Vec<_> = patterns(config.exclude.as_deref().unwrap_or_default());
    let mut all: Vec<_> = config.files.iter().flatten().map(|it| config.directory().join(it)).collect();
    for pattern in included {
        // As in TypeScript, wildcards lead into no hidden folder and into no package.
        let entries = WalkDir::new(&pattern.base).sort_by_file_name().into_iter().filter_entry(|entry| {
            let name = entry.file_name().as_encoded_bytes();
            let is_skipped = entry.depth() > 0 && (name.starts_with(b".") || name == b"node_modules");
            !is_skipped && !excluded.iter().any(|it| it.covers(entry.path()))
        });
        let paths = entries.take(MAX_ENTRIES).flatten().map(walkdir::DirEntry::into_path);
        all.extend(
            paths.filter(|it| (locate::is_typescript(it) || locate::is_component(it)) && pattern.covers(it)),
        );
    }
    all
}

/// An entry of `include` or `exclude`, split before its first wildcard.
struct Pattern {
    base: PathBuf,
    glob: String,
}

impl Pattern {
    fn new(path: &Path) -> Self {
        let has_wildcard = |it: &std::path::Component| it.as_os_str().to_string_lossy().contains(['*', '?']);
        let fixed = path.components().take_while(|it| !has_wildcard(it)).count();
        let rest: Vec<_> = path.components().skip(fixed).map(|it| it.as_os_str().to_string_lossy()).collect();
        Self { base: path.components().take(fixed).collect(), glob: rest.join("/") }
    }

    fn covers(&self, path: &Path) -> bool {
        let Ok(rest) = path.strip_prefix(&self.base) else { return false };
        self.glob.is_empty() || fast_glob::glob_match(&self.glob, rest.to_string_lossy().replace('\\', "/"))
    }
}
