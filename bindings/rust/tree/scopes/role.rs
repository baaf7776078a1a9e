//! What a name does, going by its place in the tree.

use super::frame::Frame;
use super::{DeclarationKind, DefinitionKind, Namespace};
use crate::grammar::kinds::Field;
use crate::grammar::kinds::Kind::{self, *};
use crate::tree::ast::{self, Declares};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum NameRole {
    Use,
    Binder(DefinitionKind),
    Declaration(DeclarationKind),
    /// The name of an argument, or of a field in a pattern.
    Argument,
    /// The name of a parameter in a function's type.
    NameInType,
    /// A name in a list of type parameters.
    TypeBinder,
    /// It names something, but no local can hide that.
    Label,
}

pub(super) fn namespace(name: Kind) -> Namespace {
    match name {
        ConstructorIdentifier | QualifiedConstructor => Namespace::Constructor,
        TypeIdentifier | QualifiedTypeIdentifier | TypeVariable => Namespace::Type,
        ModulePath => Namespace::Module,
        _ => Namespace::Value,
    }
}

/// `None` for a word that refers to nothing, such as the key of an extern's option.
pub(super) fn of(name: Kind, field: Option<Field>, holder: &Frame<'_>, before: &str) -> Option<NameRole> {
    use NameRole::*;
    let (parent, is_top_level) = (holder.kind, holder.is_top_level);
    let is_value = namespace(name) == Namespace::Value;
    let function =
        || if is_top_level { Declaration(DeclarationKind::Function) } else { Binder(DefinitionKind::Function) };
    Some(match (parent, field) {
        _ if name == KindIdentifier => return None,
        _ if name == ModulePath => Label,
        (TypeParameter, _) if !is_value => TypeBinder,
        (TypeParameter | FipModifier | TargetCondition | ExternImport | ExternOption, _) => return None,
        // `extend type` adds constructors to a type that is declared elsewhere.
        (TypeDeclaration, Some(Field::Name)) if holder.typed::<ast::TypeDeclaration>()?.has_modifier("extend") => Use,
        (TypeDeclaration | AliasDeclaration, Some(Field::Name)) => Declaration(DeclarationKind::Type),
        (StructDeclaration, Some(Field::Name)) => Declaration(DeclarationKind::Struct),
        (EffectDeclaration, Some(Field::Name)) => Declaration(DeclarationKind::Effect),
        (ConstructorDeclaration, Some(Field::Name)) => Declaration(DeclarationKind::Constructor),
        _ if !is_value => Use,
        (NamedArgument, Some(Field::Name)) => Argument,
        (NamedType, Some(Field::Name)) => NameInType,
        (_, Some(Field::Type | Field::ReturnType | Field::Effect)) | (NamedType | TypeArguments, _) => return None,
        _ if parent.is_type() => return None,
        (FunctionDeclaration, Some(Field::Name)) => function(),
        (ExternDeclaration, Some(Field::Name)) => Declaration(DeclarationKind::Function),
        (OperationDeclaration, Some(Field::Name)) => Declaration(DeclarationKind::Operation),
        (FieldDeclaration, Some(Field::Name)) => Declaration(DeclarationKind::Field),
        (ValueDeclaration | Error, Some(Field::Name)) if is_top_level => Declaration(DeclarationKind::Value),
        (ValueDeclaration | ValueExpression | WithStatement | WithExpression | Error, Some(Field::Name)) => {
            Binder(DefinitionKind::Value)
        }
        (VariableDeclaration, Some(Field::Name)) => Binder(DefinitionKind::Variable),
        (Parameter, Some(Field::Name)) => Binder(DefinitionKind::Parameter),
        (NamedPattern, Some(Field::Name)) => Argument,
        (FixityDeclaration, Some(Field::Name)) => Label,
        (_, Some(Field::Pattern)) => Binder(DefinitionKind::Pattern),
        _ if parent.is_pattern() => Binder(DefinitionKind::Pattern),
        // What is broken has few fields, so the word before the name must tell.
        (Error, _) => match ["fun", "val", "var"].into_iter().find(|word| ends_in_word(before, word)) {
            Some("fun") => function(),
            Some("val") if is_top_level => Declaration(DeclarationKind::Value),
            Some("val") => Binder(DefinitionKind::Value),
            Some("var") => Binder(DefinitionKind::Variable),
            _ => Use,
        },
        _ => Use,
    })
}

/// Whether a `_` directly in a node of this kind is an expression, and no pattern or type.
pub(super) fn holds_operands(parent: Kind) -> bool {
    matches!(parent, Arguments | NamedArgument | BinaryExpression | UnaryExpression | CallExpression | DotExpression)
        || matches!(parent, IndexExpression | ListExpression | TupleExpression | ParenthesizedExpression)
        || matches!(parent, IfExpression | ElifClause | ElseClause | MatchExpression | AssignmentExpression)
}

fn ends_in_word(text: &str, word: &str) -> bool {
    text.trim_end().strip_suffix(word).is_some_and(|rest| !rest.ends_with(|c: char| c.is_alphanumeric() || c == '-'))
}
