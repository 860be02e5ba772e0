//! Cuts tokens into statements, calls, props and patterns. It goes by their shape alone.

pub mod calls;
pub mod css;
mod file;
pub mod patterns;
pub mod props;
pub mod scopes;
pub mod statements;
pub mod tokens;

pub use file::ScannedFile;
