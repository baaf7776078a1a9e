//! Text together with its tree, and the ways to go through that.

#[cfg(any(feature = "highlight", feature = "query"))]
pub(crate) mod captures;
pub(crate) mod depth;
pub mod document;
#[cfg(any(feature = "check", feature = "highlight", feature = "query"))]
pub(crate) mod scopes;
