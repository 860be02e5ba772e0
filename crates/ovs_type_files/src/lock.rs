//! Locking the caches that threads share.

use std::sync::{Mutex, MutexGuard, PoisonError};

/// A panic in one compilation leaves these caches whole, so the next may use them.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
