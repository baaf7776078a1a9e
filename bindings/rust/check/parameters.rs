//! The grammar has one rule for all parameters. Each kind of function allows only some of it.

use tree_sitter::Node;

use super::context::{Context, named_children};
use super::modifiers::has_modifier;
use crate::kinds::{Field, Kind, TypedNode};

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>) {
    match Kind::of(node) {
        Kind::Parameters
            if matches!(context.ancestor(1), Some(Kind::ReturnClause | Kind::InitiallyClause))
                && named_children(node).len() != 1 =>
        {
            context.error(node, "this clause has exactly one parameter");
        }
        Kind::Parameter if context.ancestor(1) == Some(Kind::Parameters) => parameter(context, node),
        _ => {}
    }
}

fn parameter(context: &mut Context<'_>, node: Node<'_>) {
    let Some(owner) = context.path().nth(2).map(|visit| visit.node) else { return };
    let is_function = matches!(Kind::of(owner), Kind::FunctionDeclaration | Kind::LambdaExpression);
    let is_signature = matches!(Kind::of(owner), Kind::ExternDeclaration | Kind::OperationDeclaration);
    let (name, pattern) = (node.field(Field::Name), node.field(Field::Pattern));

    if let Some(borrow) = node
        .child_of_kind(Kind::Caret)
        .filter(|_| !matches!(Kind::of(owner), Kind::FunctionDeclaration | Kind::ExternDeclaration))
    {
        if owner.is(Kind::LambdaExpression) || is_signature {
            context.koka_2(borrow, "a borrowed parameter here");
        } else {
            context.error(borrow, "a clause's parameter cannot be borrowed");
        }
    }
    if let Some(dot) = node.child_of_kind(Kind::Dot).filter(|_| !is_function) {
        context.error(dot, "only a function can unpack an implicit parameter");
    }
    if let Some(pattern) = pattern.filter(|pattern| !is_function && !pattern.is(Kind::Wildcard)) {
        context.error(pattern, "this parameter is a name or `_`, not a pattern");
    }
    if let Some(name) = name.filter(|name| !is_function && name.is(Kind::QualifiedIdentifier)) {
        context.error(name, "only a function's parameter can have a qualified name");
    }
    if name.or(pattern).is_none() && !is_signature {
        context.error(node, "this parameter needs a name");
    }
    if node.field(Field::Type).is_none() && owner.is(Kind::OperationDeclaration) {
        context.koka_2(node, "an operation's parameter without a type");
    } else if node.field(Field::Type).is_none() && is_signature {
        context.error(node, "an extern's parameter needs a type");
    }

    let takes_default = match Kind::of(owner) {
        Kind::ExternDeclaration => !has_modifier(context, owner, "inline"),
        _ if is_function => node.field_of_kind(Field::Name, Kind::ImplicitIdentifier).is_none(),
        _ => is_signature,
    };
    if let Some(default) = node.field(Field::Default).filter(|_| !takes_default) {
        context.error(default, "this parameter cannot have a default value");
    }
}
