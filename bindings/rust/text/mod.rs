//! Text before it is parsed: how it is stored, and places in it.

pub(crate) mod blanked;
pub mod edit;
pub(crate) mod lines;
pub mod literate;
pub mod position;
pub(crate) mod size;
pub mod source;
pub mod terminal;
