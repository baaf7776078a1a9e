//! Turns the generated tables into types.

/// The type for one kind of node, without its fields.
macro_rules! node_struct {
    ($(#[$doc:meta])* $name:ident, $is_wanted:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name<'a>(tree_sitter::Node<'a>, &'a crate::tree::document::Document);

        impl<'a> super::AstNode<'a> for $name<'a> {
            fn cast(node: tree_sitter::Node<'a>, document: &'a crate::tree::document::Document) -> Option<Self> {
                let is_wanted: fn(crate::grammar::kinds::Kind) -> bool = $is_wanted;
                is_wanted(crate::grammar::kinds::Kind::of(node)).then_some(Self(node, document))
            }

            fn node(self) -> tree_sitter::Node<'a> {
                self.0
            }

            fn document(self) -> &'a crate::tree::document::Document {
                self.1
            }
        }

        compare_and_print!($name);
    };
}

/// An enum of some kinds of node. With `otherwise`, it takes the anonymous nodes too.
macro_rules! node_enum {
    ($(#[$doc:meta])* $name:ident { $($member:ident,)* $(; otherwise $other:ident)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy)]
        #[non_exhaustive]
        #[allow(missing_docs, reason = "each variant is named like the type that it holds")]
        pub enum $name<'a> {
            $($member(super::$member<'a>),)*
            $($other(super::$other<'a>),)?
        }

        impl<'a> super::AstNode<'a> for $name<'a> {
            fn cast(node: tree_sitter::Node<'a>, document: &'a crate::tree::document::Document) -> Option<Self> {
                match crate::grammar::kinds::Kind::of(node) {
                    $(crate::grammar::kinds::Kind::$member => super::$member::cast(node, document).map(Self::$member),)*
                    _ => None$(.or(super::$other::cast(node, document).map(Self::$other)))?,
                }
            }

            fn node(self) -> tree_sitter::Node<'a> {
                match self {
                    $(Self::$member(it) => it.node(),)*
                    $(Self::$other(it) => it.node(),)?
                }
            }

            fn document(self) -> &'a crate::tree::document::Document {
                match self {
                    $(Self::$member(it) => it.document(),)*
                    $(Self::$other(it) => it.document(),)?
                }
            }
        }

        compare_and_print!($name);
    };
}

macro_rules! compare_and_print {
    ($name:ident) => {
        impl PartialEq for $name<'_> {
            fn eq(&self, other: &Self) -> bool {
                super::AstNode::node(*self) == super::AstNode::node(*other)
            }
        }

        impl Eq for $name<'_> {}

        impl std::fmt::Debug for $name<'_> {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                super::AstNode::node(*self).fmt(formatter)
            }
        }
    };
}

macro_rules! field_method {
    (one $method:ident, $field:ident, $name:literal, $held:ident) => {
        #[doc = concat!("The field `", $name, "`, if it is written.")]
        pub fn $method(self) -> Option<$held<'a>> {
            super::children::in_field(self, crate::grammar::kinds::Field::$field)
        }
    };
    (many $method:ident, $field:ident, $name:literal, $held:ident) => {
        #[doc = concat!("Each node in the field `", $name, "`.")]
        pub fn $method(self) -> impl Iterator<Item = $held<'a>> {
            super::children::each_in_field(self, crate::grammar::kinds::Field::$field)
        }
    };
}

macro_rules! nodes {
    ($($node:ident = $name:literal {
        $($count:ident $method:ident($field:ident = $field_name:literal) -> $held:ident,)*
    })*) => {
        $(
            node_struct! {
                #[doc = concat!("A node of the kind `", $name, "`.")]
                $node, |kind| kind == crate::grammar::kinds::Kind::$node
            }

            #[allow(clippy::extra_unused_lifetimes, clippy::needless_lifetimes, reason = "a node may have no fields")]
            impl<'a> $node<'a> {
                $(field_method!($count $method, $field, $field_name, $held);)*
            }
        )*

        node_struct! {
            /// A keyword or punctuation.
            Token, |kind| !kind.is_named()
        }

        node_enum! {
            /// A node of whatever kind. Match on it to tell which.
            AnyNode { $($node,)* ; otherwise Token }
        }
    };
}
