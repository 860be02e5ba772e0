//! Decides how the statements of a body become a list of vnodes, and how Vue may patch that list.
//!
//! [`layout`] and [`keys`] give the page its meaning, so they always run. [`optimize`] only adds hints.

mod count;
pub mod html;
pub mod keys;
pub mod layout;
pub mod optimize;
