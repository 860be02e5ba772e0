//! The Node addon: conversion to and from JavaScript.
//!
//! The build writes this interface to `types/addon.d.ts`, and its callers check the arguments.
//! Options cross as one integer and empty lists stay behind, because each property that Node-API
//! reads or writes is a measurable part of a compilation.

mod asset;
mod atoms;
mod batch;
pub mod editor;
pub mod job;
mod outcome;
pub mod source_tree;
pub mod type_files;

use napi::bindgen_prelude::{AsyncTask, Function};
use napi_derive::napi;

use crate::{asset::Asset, atoms::Atoms, batch::Batch, job::Job, outcome::Outcome};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Compiles one file on the calling thread. The last three arguments are given by the plugin alone.
#[napi(catch_unwind)]
pub fn compile(
    source: String,
    filename: String,
    flags: u32,
    atoms: &Atoms,
    host_id: Option<String>,
    assets: Option<Vec<Asset>>,
    aliases: Option<Function<'_, String, Vec<String>>>,
) -> Outcome {
    let aliases = aliases.map(|it| move |specifier: &str| it.call(specifier.to_owned()).unwrap_or_default());
    let assets = assets.into_iter().flatten().map(Into::into).collect();
    let job = Job { source, filename, flags, host_id, assets };
    job.finish(job.compile(&atoms.set, aliases.as_ref().map(|it| it as _)), &atoms.set)
}

/// Compiles files off the calling thread. The outcomes are in the order of `sources`.
#[napi(catch_unwind, ts_return_type = "Promise<Outcome[]>")]
pub fn compile_all(
    sources: Vec<String>,
    filenames: Vec<String>,
    flags: u32,
    atoms: &Atoms,
) -> AsyncTask<Batch> {
    let jobs = sources
        .into_iter()
        .zip(filenames)
        .map(|(source, filename)| Job { source, filename, flags, host_id: None, assets: Vec::new() })
        .collect();
    AsyncTask::new(Batch { jobs, set: atoms.set.clone() })
}
