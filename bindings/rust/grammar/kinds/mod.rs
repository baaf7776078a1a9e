//! The kinds of node and the fields, as enums: a misspelt one does not compile, and comparing is cheap.
//!
//! ```
//! use tree_sitter_koka::kinds::{Field, Kind, TypedNode};
//!
//! let document = tree_sitter_koka::Document::parse("fun main() 1")?;
//! let function = document.root().child_of_kind(Kind::FunctionDeclaration).unwrap();
//! assert_eq!(function.field(Field::Body).map(Kind::of), Some(Kind::IntegerLiteral));
//! # Ok::<(), tree_sitter_koka::document::TooLarge>(())
//! ```
//!
//! ```compile_fail,E0599
//! tree_sitter_koka::kinds::Kind::FunctionDefinition;
//! ```

#[macro_use]
mod tables;
mod generated;

use std::sync::LazyLock;

use tree_sitter::{Language, Node};

pub use generated::{Field, Kind};

impl Kind {
    /// The kind of a node of a Koka tree.
    pub fn of(node: Node<'_>) -> Self {
        Self::from_id(node.kind_id()).unwrap_or(Self::Error)
    }

    /// The kind that tree-sitter gives this number, unless that is a hidden symbol's.
    pub fn from_id(id: u16) -> Option<Self> {
        static BY_ID: LazyLock<Vec<Option<Kind>>> = LazyLock::new(|| {
            let language = Language::new(crate::grammar::LANGUAGE);
            let find = |id| {
                let symbol = (language.node_kind_for_id(id)?, language.node_kind_is_named(id));
                Kind::ALL.iter().copied().find(|kind| (kind.name(), kind.is_named()) == symbol)
            };
            (0..language.node_kind_count() as u16).map(find).collect()
        });
        if id == u16::MAX { Some(Self::Error) } else { *BY_ID.get(usize::from(id))? }
    }

    /// A line comment, a block comment or a directive.
    pub const fn is_comment(self) -> bool {
        matches!(self, Self::LineComment | Self::BlockComment | Self::Directive)
    }

    /// A number, character or string.
    pub const fn is_literal(self) -> bool {
        use Kind::*;
        matches!(self, IntegerLiteral | FloatLiteral | CharLiteral | StringLiteral | RawStringLiteral)
    }

    /// The name of a value, constructor, type or kind, with or without a qualifier. Not a type variable.
    pub const fn is_name(self) -> bool {
        use Kind::*;
        matches!(self, Identifier | OperatorIdentifier | ImplicitIdentifier | QualifiedIdentifier)
            || matches!(self, ConstructorIdentifier | QualifiedConstructor)
            || matches!(self, TypeIdentifier | QualifiedTypeIdentifier | KindIdentifier)
    }

    /// A word before a declaration's keyword, or one that qualifies an expression.
    pub const fn is_modifier(self) -> bool {
        matches!(self, Self::Modifier | Self::VisibilityModifier | Self::FipModifier)
    }
}

/// Adds kinds and fields to tree-sitter's `Node`.
pub trait TypedNode<'tree>: Copy {
    /// Whether the node is of this kind.
    fn is(self, kind: Kind) -> bool;

    /// The first child in a field.
    fn field(self, field: Field) -> Option<Node<'tree>>;

    /// Every child in a field.
    fn fields(self, field: Field) -> Vec<Node<'tree>>;

    /// The first child of a kind.
    fn child_of_kind(self, kind: Kind) -> Option<Node<'tree>>;

    /// The first child in a field, if it is of this kind.
    fn field_of_kind(self, field: Field, kind: Kind) -> Option<Node<'tree>> {
        self.field(field).filter(|child| child.is(kind))
    }
}

impl<'tree> TypedNode<'tree> for Node<'tree> {
    fn is(self, kind: Kind) -> bool {
        Kind::of(self) == kind
    }

    fn field(self, field: Field) -> Option<Node<'tree>> {
        self.child_by_field_id(field.id().get())
    }

    fn fields(self, field: Field) -> Vec<Node<'tree>> {
        self.children_by_field_id(field.id(), &mut self.walk()).collect()
    }

    fn child_of_kind(self, kind: Kind) -> Option<Node<'tree>> {
        self.children(&mut self.walk()).find(|child| child.is(kind))
    }
}
