//! Results by the text that they came from. A project's files use the same few entries again and again.

use std::sync::{Arc, RwLock};

use rustc_hash::FxHashMap;

const MAX_REMEMBERED: usize = 8192;

#[derive(Debug, Clone)]
pub struct Cache<T>(Arc<RwLock<FxHashMap<Box<str>, T>>>);

impl<T> Default for Cache<T> {
    fn default() -> Self {
        Self(Arc::default())
    }
}

impl<T: Clone> Cache<T> {
    #[inline]
    pub fn get_or_make<E>(&self, key: &str, make: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        if let Some(known) = self.0.read().ok().and_then(|all| all.get(key).cloned()) {
            return Ok(known);
        }
        let made = make()?;
        if let Ok(mut all) = self.0.write() {
            if all.len() == MAX_REMEMBERED {
                all.clear();
            }
            all.insert(key.into(), made.clone());
        }
        Ok(made)
    }
}
