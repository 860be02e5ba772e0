//! Compiles OVS and CssTs to JavaScript for Vue 3.
mod api;
pub use api::*;
pub fn compile(_: &str, _: &Options) -> Result<Output, Vec<Diagnostic>> { Err(vec![]) }
pub fn rewrite_script(_: &str, _: &Options) -> Result<Output, Vec<Diagnostic>> { Err(vec![]) }
