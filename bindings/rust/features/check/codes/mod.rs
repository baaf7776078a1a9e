//! The codes of findings. Each has a line in `list.rs`, and an entry in the file for its subject:
//!
//! ```text
//! WithEquals = 219, "with-equals" => versions::WITH_EQUALS;
//!
//! pub const WITH_EQUALS: Entry = deprecated("`with x = e` is deprecated; write `with x <- e`").safe_fix("Write `<-`");
//! ```
//!
//! `entry.rs` explains what an entry can say, and `blanks.rs` which blanks its words can have.

pub(super) mod blanks;
mod constructs;
mod entry;
mod habits;
mod lexemes;
mod list;
mod misuse;
mod names;
mod syntax;
mod types;
mod versions;

use std::fmt;

pub use entry::Applicability;
pub(super) use entry::{Category, Trait};
pub use list::Code;

impl Code {
    /// The message of such a finding, with a word in braces for each part that varies.
    pub fn wording(self) -> &'static str {
        self.entry().wording
    }

    /// Whether such a finding can come with a fix, and of which sort. A single finding may still have none.
    pub fn fix(self) -> Option<Applicability> {
        self.entry().fix.map(|(applicability, _)| applicability)
    }

    /// Whether the compiler still accepts such a form, and calls it deprecated.
    pub fn is_deprecated(self) -> bool {
        self.entry().is_deprecated
    }

    /// Whether such a finding is about unused code, which an editor fades.
    pub fn is_unused(self) -> bool {
        self.has(Trait::IsUnused)
    }

    /// Whether only a check of types finds it.
    pub fn is_about_types(self) -> bool {
        self.has(Trait::IsAboutTypes)
    }

    pub(super) fn has(self, wanted: Trait) -> bool {
        self.entry().traits.contains(&wanted)
    }
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}
