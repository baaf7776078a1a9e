//! Text together with its tree, and the ways to go through that.

pub mod ast;
#[cfg(any(feature = "highlight", feature = "query"))]
pub(crate) mod captures;
pub(crate) mod depth;
pub mod document;
#[cfg(any(feature = "program", feature = "highlight", feature = "query"))]
#[cfg_attr(not(feature = "names"), allow(dead_code))]
pub(crate) mod qualified_name;
#[cfg(any(feature = "program", feature = "highlight", feature = "query"))]
pub(crate) mod scopes;
