//! The shared set of atoms, as a JavaScript class.

use std::sync::Arc;

use cssts::{AtomSet, Config};
use napi::{Error, Result, Status};
use napi_derive::napi;

#[napi]
pub struct Atoms {
    /// Shared with running batches, which may outlive the JavaScript object.
    pub(crate) set: Arc<AtomSet>,
}

#[napi]
impl Atoms {
    /// `options` is the CssTs options as JSON.
    #[napi(constructor, catch_unwind)]
    pub fn new(options: String) -> Result<Self> {
        let config = serde_json::from_str(&options)
            .map_err(|error| format!("The CssTs options cannot be read: {error}"))
            .and_then(|mut json: serde_json::Value| {
                // oxc_resolver makes serde_json keep the order of keys, on which no style sheet may depend.
                json.sort_all_objects();
                Config::from_json(&json)
            })
            .map_err(|message| Error::new(Status::InvalidArg, message))?;
        Ok(Self { set: Arc::new(AtomSet::new(config)) })
    }

    /// The style sheet of `files`, or of every file.
    #[napi(catch_unwind)]
    pub fn css(&self, files: Option<Vec<String>>) -> String {
        files.map_or_else(|| self.set.css(), |files| self.set.css_of(&files))
    }

    #[napi(catch_unwind)]
    pub fn module(&self) -> String {
        self.set.module()
    }

    /// The object that `module` exports, for `files` or for every file.
    #[napi(catch_unwind)]
    pub fn literal(&self, files: Option<Vec<String>>) -> String {
        self.set.atoms_literal_of(&files.unwrap_or_else(|| self.set.files()))
    }

    #[napi(catch_unwind)]
    pub fn delete(&self, filename: String) -> bool {
        self.set.delete(&filename)
    }

    #[napi(catch_unwind)]
    pub fn size(&self) -> u32 {
        u32::try_from(self.set.len()).unwrap_or(u32::MAX)
    }
}
