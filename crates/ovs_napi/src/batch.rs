//! Compiling off the JavaScript thread.

use std::{
    panic::{AssertUnwindSafe, catch_unwind},
    sync::Arc,
};

use cssts::AtomSet;
use napi::{Env, Error, Result, Task};
use rayon::prelude::*;

use crate::{job::Job, outcome::Outcome};

pub struct Batch {
    pub(crate) jobs: Vec<Job>,
    pub(crate) set: Arc<AtomSet>,
}

impl Batch {
    fn run(jobs: &[Job], set: &AtomSet) -> Vec<Outcome> {
        let compiled: Vec<_> = match jobs {
            // This is a thread of libuv's already, so one file does not start rayon's.
            [job] => vec![job.compile(set, None)],
            _ => jobs.par_iter().map(|job| job.compile(set, None)).collect(),
        };
        // In input order, so that of two files with one name the later one's atoms stay.
        jobs.iter().zip(compiled).map(|(job, compiled)| job.finish(compiled, set)).collect()
    }
}

impl Task for Batch {
    type Output = Vec<Outcome>;
    type JsValue = Vec<Outcome>;

    fn compute(&mut self) -> Result<Vec<Outcome>> {
        let jobs = std::mem::take(&mut self.jobs);
        // The compiler catches its own panics. Rayon panics where it cannot start threads, and
        // unwinding into libuv would abort Node.
        catch_unwind(AssertUnwindSafe(|| Self::run(&jobs, &self.set))).map_err(|panic| {
            let reason = panic.downcast_ref::<String>().map_or("no reason given", String::as_str);
            Error::from_reason(format!("The compiler's threads failed: {reason}"))
        })
    }

    fn resolve(&mut self, _: Env, outcomes: Vec<Outcome>) -> Result<Vec<Outcome>> {
        Ok(outcomes)
    }
}
