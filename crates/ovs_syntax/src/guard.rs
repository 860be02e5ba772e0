//! Keeps any input from ending the process that compiles it.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use oxc::allocator::Allocator;

use crate::limits;
use crate::problem::{self, Problem};

/// An arena that one large file has grown beyond this is not kept.
const KEPT_BYTES: usize = 4 << 20;

thread_local! {
    static ARENA: Cell<Option<Allocator>> = const { Cell::new(None) };
}

pub fn catch<T>(work: impl FnOnce() -> Result<T, Vec<Problem>>) -> Result<T, Vec<Problem>> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let reason =
            panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(vec![problem::internal(reason.unwrap_or("no reason given"))])
    })
}

/// Provides an arena, and the stack that a text of this weight needs. Growing the stack costs as
/// much as a whole compilation, so it happens only where the thread's own is too small.
pub fn with_room<T>(weight: u32, work: impl FnOnce(&Allocator) -> T) -> T {
    let mut allocator = ARENA.take().unwrap_or_default();
    let needed = limits::stack_bytes(weight);
    let result = stacker::maybe_grow(needed, needed, || work(&allocator));
    if allocator.capacity() <= KEPT_BYTES {
        allocator.reset();
        ARENA.set(Some(allocator));
    }
    result
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_problem_and_the_thread_compiles_on() {
        // The larger weight runs on a grown stack.
        for weight in [0, limits::MAX_WEIGHT] {
            let failed = catch(|| with_room(weight, |_| -> Result<(), _> { panic!("at weight {weight}") }));
            let problems = failed.unwrap_err();
            assert_eq!(problems[0].code, "internal");
            assert!(problems[0].message.ends_with(&format!("at weight {weight}")));
            assert_eq!(catch(|| Ok(with_room(weight, |arena| *arena.alloc(7)))).ok(), Some(7));
        }
    }
}
