use std::hash::{BuildHasher, Hash};

use rustc_hash::FxBuildHasher;

/// For ids in the output, so it is the same in every run.
pub fn hash(value: impl Hash) -> u64 {
    FxBuildHasher.hash_one(value)
}
