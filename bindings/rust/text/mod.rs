//! Text before it is parsed: how it is stored, and places in it.

pub mod literate;
pub mod position;
#[cfg(feature = "check")]
pub(crate) mod replacement;
pub(crate) mod size;
pub mod source;
pub mod terminal;
