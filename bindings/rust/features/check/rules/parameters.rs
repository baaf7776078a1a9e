//! The grammar has one rule for all parameters. Each kind of function allows only some of it.

use tree_sitter::Node;

use super::context::{Context, named_children};
use super::modifiers::has_modifier;
use crate::features::check::Code;
use crate::grammar::kinds::{Field, Kind, TypedNode};

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>, kind: Kind) {
    match kind {
        Kind::Parameters
            if matches!(context.ancestor(1), Some(Kind::ReturnClause | Kind::InitiallyClause))
                && named_children(node).len() != 1 =>
        {
            context.flag(node, Code::ClauseParameterCount);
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

    let mark = |kind| context.document.text_of(node).starts_with(['^', '.']).then(|| node.child_of_kind(kind))?;
    let (borrow, dot) = (mark(Kind::Caret), mark(Kind::Dot));
    let may_borrow = matches!(Kind::of(owner), Kind::FunctionDeclaration | Kind::ExternDeclaration);
    if let Some(borrow) = borrow.filter(|_| !may_borrow) {
        let code = if is_function || is_signature { Code::BorrowedParameter } else { Code::BorrowedClauseParameter };
        context.flag_for(borrow, code, "");
    }
    if let Some(dot) = dot.filter(|_| !is_function) {
        context.flag(dot, Code::MisplacedUnpacking);
    }
    if let Some(pattern) = pattern.filter(|pattern| !is_function && !pattern.is(Kind::Wildcard)) {
        context.flag(pattern, Code::PatternAsParameter);
    }
    if let Some(name) = name.filter(|name| !is_function && name.is(Kind::QualifiedIdentifier)) {
        context.flag(name, Code::QualifiedParameter);
    }
    if name.or(pattern).is_none() && !is_signature {
        context.flag(node, Code::ParameterWithoutName);
    }
    if node.field(Field::Type).is_none() && owner.is(Kind::OperationDeclaration) {
        context.flag(node, Code::OperationParameterWithoutType);
    } else if node.field(Field::Type).is_none() && is_signature {
        context.flag(node, Code::ExternParameterWithoutType);
    }

    let takes_default = match Kind::of(owner) {
        Kind::ExternDeclaration => !has_modifier(context, owner, "inline"),
        _ if is_function => node.field_of_kind(Field::Name, Kind::ImplicitIdentifier).is_none(),
        _ => is_signature,
    };
    if let Some(default) = node.field(Field::Default).filter(|_| !takes_default) {
        context.flag(default, Code::MisplacedDefault);
    }
}
