//! Turns the generated tables into enums.

macro_rules! kinds {
    ($($variant:ident = ($name:literal, $is_named:literal),)*) => {
        /// The type of a node. An anonymous node is named after its punctuation, or ends in `Keyword`.
        ///
        /// The numbers of the variants may change with the grammar; store [`name`](Self::name) instead.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Kind {
            $(#[doc = concat!("`", $name, "`")] $variant,)*
        }

        impl Kind {
            /// Every kind.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name in queries, as `Node::kind` gives it.
            pub const fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// Whether it is other than a keyword or punctuation.
            pub const fn is_named(self) -> bool {
                match self { $(Self::$variant => $is_named,)* }
            }
        }
    };
}

macro_rules! supertypes {
    ($($method:ident = $name:literal [$($member:ident,)*],)*) => {
        impl Kind {
            $(
                #[doc = concat!("Whether a node of this kind can stand as the supertype `", $name, "`.")]
                pub const fn $method(self) -> bool {
                    matches!(self, $(Self::$member)|*)
                }
            )*
        }
    };
}

macro_rules! fields {
    ($($variant:ident = ($name:literal, $id:literal),)*) => {
        /// The role of a node in its parent.
        ///
        /// The numbers of the variants may change with the grammar; store [`name`](Self::name) instead.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Field {
            $(#[doc = concat!("`", $name, "`")] $variant,)*
        }

        impl Field {
            /// Every field.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name in queries.
            pub const fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// Tree-sitter's number for it.
            pub const fn id(self) -> std::num::NonZeroU16 {
                match self { $(Self::$variant => const { std::num::NonZeroU16::new($id).unwrap() },)* }
            }

            /// The field that tree-sitter gives this number.
            pub const fn from_id(id: std::num::NonZeroU16) -> Option<Self> {
                match id.get() { $($id => Some(Self::$variant),)* _ => None }
            }
        }
    };
}
