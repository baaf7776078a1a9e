//! The codes of findings. All that is true of one stands in its entry, in the file for its area:
//!
//! ```text
//! Variant = 7, "name-in-json": category("The words, with a {blank}").label("…").traits(&[…]).suggests("…");
//! ```
//!
//! Programs can see the number, so it never changes, and a new code takes the next. `entry.rs` explains the rest.

mod entry;

use std::fmt;

pub use entry::Applicability;
pub(super) use entry::{Category, Trait};
use entry::{Entry, Trait::*, deprecated, error, newer, rejected, syntax_error, warning};

/// Keeps an area's entries in a macro of its name, since one enum cannot be written in several files.
macro_rules! area {
    ($name:ident: $($entries:tt)*) => {
        macro_rules! $name {
            ($later_areas:tt $earlier_entries:tt) => { codes!($later_areas $earlier_entries { $($entries)* }); };
        }
    };
}

#[macro_use]
mod habits;
#[macro_use]
mod lexemes;
#[macro_use]
mod misuse;
#[macro_use]
mod syntax;
#[macro_use]
mod versions;

/// Collects the entries of each area in turn, and then defines `Code`.
macro_rules! codes {
    ([$area:ident $($later:ident)*] { $($earlier:tt)* } { $($latest:tt)* }) => {
        $area!([$($later)*] { $($earlier)* $($latest)* });
    };
    ([] { $($earlier:tt)* } { $($latest:tt)* }) => { codes!($($earlier)* $($latest)*); };
    ($($variant:ident = $number:literal, $name:literal: $entry:expr;)*) => {
        /// The cause of a finding. Its [`name`](Self::name) is stable, and its wording is not.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize))]
        #[non_exhaustive]
        pub enum Code {
            $(
                #[doc = concat!("`", $name, "`")]
                #[cfg_attr(feature = "serde", serde(rename = $name))]
                $variant = $number,
            )*
        }

        impl Code {
            /// Every code.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The code in JSON and in the manual.
            pub const fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            pub(super) const fn entry(self) -> &'static Entry {
                match self { $(Self::$variant => &const { $entry },)* }
            }
        }
    };
}

codes!([lexemes syntax habits misuse versions] {} {});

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

    pub(super) fn has(self, wanted: Trait) -> bool {
        self.entry().traits.contains(&wanted)
    }
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}
