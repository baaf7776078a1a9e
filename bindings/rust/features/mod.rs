//! What the library does with a document. Each module is the Cargo feature of the same name.

#[cfg(feature = "assist")]
pub mod assist;
#[cfg(feature = "check")]
pub mod check;
#[cfg(feature = "folds")]
pub mod folds;
#[cfg(feature = "format")]
pub mod format;
#[cfg(feature = "highlight")]
pub mod highlight;
#[cfg(feature = "layout")]
pub mod layout;
#[cfg(feature = "markdown")]
pub mod markdown;
#[cfg(feature = "names")]
pub mod names;
#[cfg(feature = "outline")]
pub mod outline;
#[cfg(feature = "query")]
pub mod query;
#[cfg(feature = "site")]
pub mod site;
