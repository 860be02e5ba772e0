//! Each file's types, parsed once for as long as the file stays the same.

use std::path::Path;
use std::sync::{Arc, Mutex};

use ovs_syntax::limits::MAX_BYTES;
use ovs_types::{ImportError, Module};
use rustc_hash::FxHashMap;

use crate::lock::lock;
use crate::parse;
use crate::stamp::Stamp;

type Loaded = Result<Arc<Module>, ImportError>;
/// Each file has a lock of its own, so that threads wait only for a file that they both need.
type Slot = Arc<Mutex<Option<(Stamp, Loaded)>>>;

#[derive(Default)]
pub struct Modules(Mutex<FxHashMap<Box<std::ffi::OsStr>, Slot>>);

impl Modules {
    pub fn load(&self, path: &Path) -> Loaded {
        let Some(stamp) = Stamp::of(path) else {
            lock(&self.0).remove(path.as_os_str());
            return Err(ImportError::NotFound);
        };
        let known = lock(&self.0).get(path.as_os_str()).cloned();
        let slot = known.unwrap_or_else(|| lock(&self.0).entry(path.as_os_str().into()).or_default().clone());
        let mut slot = lock(&slot);
        if let Some((before, loaded)) = &*slot
            && before.still_holds(&stamp)
        {
            return loaded.clone();
        }
        let loaded =
            read(path, &stamp).map(Arc::new).map_err(|why| ImportError::Unreadable(path.into(), why));
        *slot = Some((stamp, loaded.clone()));
        loaded
    }
}

fn read(path: &Path, stamp: &Stamp) -> Result<Module, String> {
    if stamp.length > MAX_BYTES as u64 {
        return Err(format!("it is larger than {} MB", MAX_BYTES >> 20));
    }
    let bytes = std::fs::read(path).map_err(|error| error.kind().to_string())?;
    parse::with_program(path, &String::from_utf8_lossy(&bytes), |program| Module::new(path.into(), program))
}
