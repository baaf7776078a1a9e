//! What a declaration has besides its fields.

use super::children::{self, in_field};
use super::{AnyNode, AnyParameter, AstNode, DocComment, Signature};
use crate::grammar::kinds::{Field, Kind};

node_enum! {
    /// A [`Declaration`](super::Declaration), or a constructor, field or operation within one.
    AnyDeclaration {
        AliasDeclaration,
        ConstructorDeclaration,
        EffectDeclaration,
        ExternDeclaration,
        ExternImportDeclaration,
        FieldDeclaration,
        FixityDeclaration,
        FunctionDeclaration,
        ImportDeclaration,
        ModuleDeclaration,
        OperationDeclaration,
        StructDeclaration,
        TypeDeclaration,
        ValueDeclaration,
        VariableDeclaration,
    }
}

/// The word that says who can use a declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Visibility {
    /// `pub`, or the `public` of Koka 2.
    Public,
    /// `abstract`, which exports a type without its constructors.
    Abstract,
    /// The `private` of Koka 2.
    Private,
}

/// What every declaration can be asked.
pub trait Declares<'a>: AstNode<'a> {
    /// The name that it declares or imports. An effect without a name has that of its one operation.
    fn declared_name(self) -> Option<AnyNode<'a>> {
        let lone_operation = || self.to::<super::EffectDeclaration>()?.body()?.to::<super::OperationDeclaration>();
        in_field(self, Field::Name).or_else(|| lone_operation()?.name())
    }

    /// What its own word says. Without one, that depends on its module, or on the type that holds it.
    fn visibility(self) -> Option<Visibility> {
        Some(match self.child::<super::VisibilityModifier>()?.text() {
            "abstract" => Visibility::Abstract,
            "private" => Visibility::Private,
            _ => Visibility::Public,
        })
    }

    /// Whether it has a word such as `open`, `lazy` or `named`.
    fn has_modifier(self, word: &str) -> bool {
        self.children::<super::Modifier>().any(|modifier| modifier.text() == word)
    }

    /// The node that lists its parameters, or its fields. A `val` without a type has that of its `fn`.
    fn parameter_list(self) -> Option<AnyNode<'a>> {
        match self.to::<super::ValueDeclaration>() {
            Some(value) if value.written_type().is_some() => None,
            Some(value) => in_field(value.value()?.to::<super::LambdaExpression>()?, Field::Parameters),
            None => in_field(self, Field::Parameters).or_else(|| in_field(self, Field::Fields)),
        }
    }

    /// What is in that list.
    fn declared_parameters(self) -> impl Iterator<Item = AnyParameter<'a>> {
        self.parameter_list().into_iter().flat_map(AstNode::children)
    }

    /// The declaration without its body.
    fn signature(self) -> Signature<'a> {
        Signature::of(self.to_any())
    }

    /// The comment directly above it.
    fn doc_comment(self) -> Option<DocComment<'a>> {
        DocComment::of(self)
    }
}

macro_rules! declares {
    ($($node:ident)*) => { $(impl<'a> Declares<'a> for super::$node<'a> {})* };
}

declares! {
    AnyDeclaration Declaration AliasDeclaration ConstructorDeclaration EffectDeclaration ExternDeclaration
    ExternImportDeclaration FieldDeclaration FixityDeclaration FunctionDeclaration ImportDeclaration ModuleDeclaration
    OperationDeclaration StructDeclaration TypeDeclaration ValueDeclaration VariableDeclaration
}

impl<'a> super::TypeDeclaration<'a> {
    /// Its constructors.
    pub fn constructors(self) -> impl Iterator<Item = super::ConstructorDeclaration<'a>> {
        self.body().into_iter().flat_map(AstNode::children)
    }
}

impl<'a> super::ImportDeclaration<'a> {
    /// For a conditional import, the modules of which one is chosen.
    pub fn alternatives(self) -> impl Iterator<Item = super::ImportAlternative<'a>> {
        self.body().into_iter().flat_map(AstNode::children)
    }
}

impl<'a> super::Type<'a> {
    /// The name at its head, such as `list` in `list<a>`. A type variable of one letter is none.
    pub fn head_name(self) -> Option<AnyNode<'a>> {
        let head = if let Self::GenericType(generic) = self { generic.name()? } else { self.to_any() };
        matches!(head, AnyNode::TypeIdentifier(_) | AnyNode::QualifiedTypeIdentifier(_)).then_some(head)
    }
}

/// The first word of a node, after its visibility.
pub(super) fn first_word<'a>(node: impl AstNode<'a>) -> Option<AnyNode<'a>> {
    let mut parts = children::all(node.node());
    AnyNode::cast(parts.find(|&it| !it.is_extra() && Kind::of(it) != Kind::VisibilityModifier)?, node.document())
}
