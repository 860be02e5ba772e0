//! Tells whether a file has changed, without reading it.

use std::path::Path;
use std::time::{Duration, SystemTime};

/// File times move in ticks, and a second edit within one tick can leave the same stamp.
const TICK: Duration = Duration::from_millis(20);

#[derive(Clone, Copy)]
pub struct Stamp {
    pub length: u64,
    modified: SystemTime,
    taken: SystemTime,
}

impl Stamp {
    /// `None` unless it is a regular file: reading a pipe would never end.
    pub fn of(path: &Path) -> Option<Self> {
        let metadata = path.metadata().ok().filter(|it| it.is_file())?;
        Some(Self { length: metadata.len(), modified: metadata.modified().ok()?, taken: SystemTime::now() })
    }

    pub fn still_holds(&self, now: &Self) -> bool {
        (self.length, self.modified) == (now.length, now.modified) && !now.may_have_changed_since(self.taken)
    }

    /// A time in the future comes from a wrong clock, not from an edit.
    pub fn may_have_changed_since(&self, time: SystemTime) -> bool {
        (time - TICK..self.taken + TICK).contains(&self.modified)
    }
}
