//! The grammar lets any type stand in any place. These rules say which may stand where.

use tree_sitter::Node;

use super::context::{Context, children, named_children};
use crate::features::check::Code;
use crate::grammar::kinds::{Field, Kind, TypedNode};

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>, kind: Kind) {
    let is_part_of_function = matches!(
        (context.ancestor(1), context.field()),
        (Some(Kind::FunctionType), Some(Field::Parameters)) | (_, Some(Field::ReturnType))
    ) || (context.field() == Some(Field::Effect)
        && !context.ancestor(1).is_some_and(Kind::is_expression));
    match kind {
        Kind::FunctionType | Kind::QuantifiedType | Kind::ConstrainedType if is_part_of_function => {
            context.flag(node, Code::TypeNeedsParentheses);
        }
        Kind::QuantifiedType => {
            let inner = node.field(Field::Type).filter(|inner| inner.is(Kind::QuantifiedType));
            if let Some(inner) = inner.filter(|_| node.child_of_kind(Kind::ForallKeyword).is_some()) {
                context.flag(inner, Code::NestedQuantifier);
            }
        }
        Kind::OptionalType if !is_parameter_type(context) && !is_declared_type(context) => {
            context.flag(node, Code::MisplacedOptionalType);
        }
        Kind::DelayedType if !is_parameter_type(context) => context.flag(node, Code::MisplacedDelayedType),
        Kind::Wildcard if is_in_extern_signature(context) => context.flag(node, Code::ExternWithWildcard),
        Kind::ListType => {
            let brackets = node.child_of_kind(Kind::OpenBracket).zip(node.child_of_kind(Kind::CloseBracket));
            let fix = brackets.map(|(open, close)| [context.rewrite(open, "list<"), context.rewrite(close, ">")]);
            context.report(Code::BracketedListType.at(node.byte_range()).fixed_by(fix.into_iter().flatten()));
        }
        Kind::TypeConstructor if node.child_of_kind(Kind::Comma).is_none() && !is_declared_name(context) => {
            let fix = context.text(node).starts_with('[').then(|| context.rewrite(node, "list"));
            context.report(Code::SymbolicTypeConstructor.at(node.byte_range()).fixed_by(fix));
        }
        Kind::AnnotatedType if context.ancestor(1) != Some(Kind::TypeArguments) => {
            context.flag(node, Code::MisplacedKind)
        }
        Kind::EffectRow => effect_row(context, node),
        Kind::Predicates => {
            if let Some(comma) = node.child_of_kind(Kind::Comma) {
                let commas = children(node).into_iter().filter(|child| child.is(Kind::Comma));
                let fix: Vec<_> = commas.map(|comma| context.rewrite(comma, "")).collect();
                context.report(Code::CommaBetweenPredicates.at(comma.byte_range()).fixed_by(fix));
            }
            if let Some(other) = named_children(node).into_iter().find(|predicate| !is_name(head(*predicate))) {
                context.flag(other, Code::BadPredicate);
            }
        }
        Kind::KindIdentifier => match context.text(node) {
            "V" | "X" | "E" | "H" | "S" | "P" | "HX" | "" => {}
            "HX1" => context.flag_for(node, Code::LinearHandlerKind, "HX"),
            _ => context.flag(node, Code::UnknownKind),
        },
        Kind::TupleKind if context.field() != Some(Field::Parameters) => context.flag(node, Code::KindsWithoutArrow),
        _ => {}
    }
}

/// Looks only so far up, to stay linear in a deep type.
fn is_in_extern_signature(context: &Context<'_>) -> bool {
    use Kind::*;
    let is_in_type = |kind| matches!(kind, NamedType | AnnotatedType | TypeArguments | Parameter | Parameters);
    let outer = context.path().skip(1).take(32).map(|visit| visit.kind);
    let mut outside_type = outer.filter(|&kind| !kind.is_type() && !is_in_type(kind));
    !matches!(context.field(), Some(Field::Name | Field::Pattern | Field::Default))
        && outside_type.next() == Some(Kind::ExternDeclaration)
}

fn is_declared_name(context: &Context<'_>) -> bool {
    context.field() == Some(Field::Name) && context.ancestor(1).is_some_and(Kind::is_declaration)
}

/// Whether the current node is the whole type of what a function, `with` or `return` binds.
fn is_parameter_type(context: &Context<'_>) -> bool {
    context.field() == Some(Field::Type)
        && match context.ancestor(1) {
            Some(Kind::Parameter) => !matches!(
                context.ancestor(3),
                Some(Kind::OperationClause | Kind::OperationDeclaration | Kind::ExternDeclaration)
            ),
            parent => matches!(parent, Some(Kind::WithStatement | Kind::WithExpression)),
        }
}

/// Whether it is the whole type of a field, or of a parameter in a signature or a function type.
fn is_declared_type(context: &Context<'_>) -> bool {
    match context.ancestor(1) {
        Some(Kind::Parameter) => context.ancestor(3) != Some(Kind::OperationClause),
        parent => {
            matches!(parent, Some(Kind::FieldDeclaration | Kind::NamedType | Kind::ParenthesizedType | Kind::TupleType))
        }
    }
}

fn head(applied: Node<'_>) -> Node<'_> {
    applied.field(Field::Name).filter(|_| applied.is(Kind::GenericType)).unwrap_or(applied)
}

fn is_name(node: Node<'_>) -> bool {
    Kind::of(node).is_name() || matches!(Kind::of(node), Kind::TypeVariable | Kind::Wildcard)
}

fn effect_row(context: &mut Context<'_>, row: Node<'_>) {
    let tail = row.field(Field::Tail);
    for label in named_children(row).into_iter().filter(|label| Some(*label) != tail) {
        if matches!(Kind::of(head(label)), Kind::TypeVariable | Kind::Wildcard) {
            let name = context.text(head(label));
            context.report(Code::EffectVariableAsLabel.at(label.byte_range()).quoting("name", name));
        } else if !is_name(head(label)) {
            context.flag(label, Code::TypeAsEffect);
        }
    }
    if let Some(tail) = tail.filter(|tail| !is_name(*tail) && !tail.is(Kind::EffectRow)) {
        context.flag(tail, Code::BadEffectTail);
    }
}
