//! The parameters of a function, and the fields that are those of a constructor.

use super::children::in_field;
use super::{AnyNode, AstNode, Parameter, Type};
use crate::grammar::kinds::{Field, Kind};

node_enum! {
    /// What takes an argument in a call.
    AnyParameter {
        FieldDeclaration,
        Parameter,
    }
}

impl<'a> AnyParameter<'a> {
    /// The name by which a call can pass it. A pattern or a wildcard has none.
    pub fn name(self) -> Option<AnyNode<'a>> {
        in_field(self, Field::Name).filter(|name| !matches!(name, AnyNode::Wildcard(_)))
    }

    /// The type after its colon.
    pub fn written_type(self) -> Option<Type<'a>> {
        in_field(self, Field::Type)
    }

    /// Its default value.
    pub fn default(self) -> Option<AnyNode<'a>> {
        in_field(self, Field::Default)
    }

    /// Whether its name starts with `?`, so that the compiler looks for its argument.
    pub fn is_implicit(self) -> bool {
        matches!(self.name(), Some(AnyNode::ImplicitIdentifier(_)))
    }

    /// Whether a call may leave it out.
    pub fn is_optional(self) -> bool {
        self.default().is_some() || self.is_implicit()
    }
}

impl Parameter<'_> {
    /// Whether it is written like `.?num`, and so also binds the fields of a struct.
    pub fn is_unpacked(self) -> bool {
        self.text().starts_with(['.', '^']) && self.token(Kind::Dot).is_some()
    }
}
