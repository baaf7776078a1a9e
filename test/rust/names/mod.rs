//! Definitions, references and renames.

mod cancellation;
mod moves;
mod navigation;
mod one_document;
mod rename_in_one_document;
mod rename_in_program;
