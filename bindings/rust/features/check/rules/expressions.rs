//! Rules for expressions, patterns and lists.

use tree_sitter::Node;

use super::context::{Context, children, named_children};
use crate::features::check::Code;
use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::tree::document::Visit;

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>) {
    trailing_comma(context, node);
    match Kind::of(node) {
        Kind::IfExpression | Kind::ElifClause => branch(context, node),
        Kind::MatchBody if named_children(node).is_empty() && !node.has_error() => {
            context.flag(node, Code::MatchWithoutRules);
        }
        Kind::MatchRule => {
            if let Some(comma) = node.child_of_kind(Kind::Comma) {
                context.flag(comma, Code::SeveralPatterns);
            }
            if let Some(body) = node.field(Field::Body).filter(|_| node.child_of_kind(Kind::Arrow).is_none()) {
                context.flag(body, Code::RuleWithoutArrow);
            }
        }
        Kind::IndexExpression => index(context, node),
        Kind::Block if context.field() == Some(Field::Trailing) => trailing_block(context, node),
        Kind::Wildcard if is_after_dot(context) => context.flag(node, Code::WildcardAfterDot),
        Kind::QualifiedIdentifier if is_local_binder(context) => {
            context.flag(node, Code::QualifiedBinder);
        }
        Kind::MaskExpression => {
            if let Some(&second) = node.fields(Field::Effect).get(1) {
                context.flag(second, Code::SeveralMaskedEffects);
            }
        }
        Kind::DotExpression => {
            if let Some(name) =
                node.field(Field::Member).filter(|name| !Kind::of(*name).is_name() && !name.is(Kind::Wildcard))
            {
                context.flag(name, Code::ValueAfterDot);
            }
        }
        Kind::CallExpression if node.field_of_kind(Field::Function, Kind::MaskExpression).is_some() => {
            let arguments = node.field(Field::Arguments).filter(|_| node.child_of_kind(Kind::Dot).is_none());
            if let Some(arguments) =
                arguments.filter(|list| !matches!(named_children(*list)[..], [only] if is_plain(only)))
            {
                context.flag(arguments, Code::MaskArguments);
            }
        }
        Kind::Identifier if context.text(node) == "lazy" && starts(context, may_be_a_match) => {
            context.flag(node, Code::LazyAsName);
        }
        Kind::Identifier
            if context.text(node) == "otherwise" && starts(context, |_, field| field == Some(Field::Guard)) =>
        {
            context.flag(node, Code::OtherwiseGuard);
        }
        _ => {}
    }
}

/// An indented line is an argument to whatever ends the line above, even if that can never be called.
fn trailing_block(context: &mut Context<'_>, block: Node<'_>) {
    let function = context.path().nth(1).and_then(|call| call.node.field(Field::Function));
    let is_value = |function: &Node<'_>| {
        let kind = Kind::of(*function);
        kind.is_literal() || matches!(kind, Kind::ListExpression | Kind::TupleExpression | Kind::UnitExpression)
    };
    let Some(value) = function.filter(is_value) else { return };
    let Some(first) = context.lexeme_from(value.end_byte()) else { return };
    if first.is("{") || first.start < block.start_byte() {
        return;
    }
    let holder = context
        .path()
        .skip(2)
        .take(32)
        .map(|visit| visit.kind)
        .find(|kind| !matches!(kind, Kind::BinaryExpression | Kind::UnaryExpression | Kind::NamedArgument));
    let is_element = matches!(holder, Some(Kind::ListExpression | Kind::TupleExpression | Kind::Arguments));
    let code = if is_element { Code::IndentedAfterElement } else { Code::IndentedAfterValue };
    context.report(code.at(first.bytes()).quoting("value", context.text(value)).related_to(value.byte_range()));
}

fn is_after_dot(context: &Context<'_>) -> bool {
    let has_receiver = || context.path().nth(1).is_some_and(|call| call.node.field(Field::Receiver).is_some());
    context.field() == Some(Field::Member) || (context.field() == Some(Field::Function) && has_receiver())
}

fn is_local_binder(context: &Context<'_>) -> bool {
    use Kind::*;
    match (context.ancestor(1), context.field()) {
        (Some(FunctionDeclaration | ValueDeclaration | VariableDeclaration), Some(Field::Name)) => {
            let outer = (context.ancestor(2), context.ancestor(3));
            !matches!(outer, (Some(SourceFile | ModuleBody), _) | (Some(Block), Some(SourceFile)))
        }
        (Some(Parameter | ValueExpression | WithStatement | WithExpression), Some(Field::Name)) => true,
        (_, Some(Field::Pattern)) => true,
        (parent, _) => parent.is_some_and(|kind| kind.is_pattern() && !kind.is_name()),
    }
}

fn trailing_comma(context: &mut Context<'_>, node: Node<'_>) {
    use Kind::*;
    let kind = Kind::of(node);
    let is_list = matches!(kind, Arguments | Parameters | FieldList | IndexExpression | MaskExpression)
        || matches!(kind, ConstructorPattern | ParenthesizedPattern | TuplePattern)
        || matches!(kind, SomeParameters | TypeArguments | TypeParameters)
        || matches!(kind, ParenthesizedType | TupleType | EffectRow | TupleKind);
    if is_list {
        let parts = children(node);
        let is_trailing = |pair: &&[Node<'_>]| {
            pair[0].is(Comma) && matches!(Kind::of(pair[1]), CloseParen | CloseBracket | CloseAngle | Bar)
        };
        if let Some(pair) = parts.windows(2).find(is_trailing).filter(|_| !node.has_error()) {
            context.flag(pair[0], Code::TrailingComma);
        }
    }
}

fn branch(context: &mut Context<'_>, node: Node<'_>) {
    let Some(consequence) = node.field(Field::Consequence).filter(|_| node.child_of_kind(Kind::ThenKeyword).is_none())
    else {
        return;
    };
    if !consequence.is(Kind::ReturnExpression) || node.is(Kind::ElifClause) {
        if let Some(keyword) = node.child(0).filter(|_| !consequence.is_missing()) {
            context.flag(keyword, Code::IfWithoutThen);
        }
    } else if let Some(alternative) =
        node.field(Field::Alternative).filter(|_| context.field() != Some(Field::Consequence))
    {
        context.flag(alternative, Code::BranchAfterReturn);
    }
}

fn is_plain(argument: Node<'_>) -> bool {
    !matches!(Kind::of(argument), Kind::NamedArgument | Kind::AnnotatedExpression)
}

fn index(context: &mut Context<'_>, node: Node<'_>) {
    let indices = node.fields(Field::Index);
    match indices[..] {
        [] if !node.has_error() => context.flag(node, Code::EmptyIndex),
        [first, second, ..] if first.is(Kind::ContextExpression) => context.flag(second, Code::IndexAfterContext),
        _ => {
            if let Some(index) = indices.into_iter().find(|index| !is_plain(*index)) {
                context
                    .flag(index, if index.is(Kind::NamedArgument) { Code::NamedIndex } else { Code::AnnotatedIndex });
            }
        }
    }
}

/// Whether the current name is the first lexeme of an expression in a place that `accepts`, given
/// the kind of the parent and the field.
fn starts(context: &Context<'_>, accepts: fn(Kind, Option<Field>) -> bool) -> bool {
    let is_leftmost = |(own, parent): &(Visit<'_>, Visit<'_>)| {
        (parent.kind.is_expression() || parent.kind == Kind::AnnotatedExpression)
            && own.node.start_byte() == parent.node.start_byte()
    };
    let outermost = context.path().zip(context.path().skip(1)).find(|pair| !is_leftmost(pair));
    outermost.is_some_and(|(own, parent)| accepts(parent.kind, own.role))
}

/// Where `lazy match` could stand, the compiler takes any `lazy` for its start.
fn may_be_a_match(parent: Kind, field: Option<Field>) -> bool {
    let is_operand = matches!(field, Some(Field::Right | Field::Operand | Field::Condition | Field::Action));
    let is_subject = field == Some(Field::Value) && matches!(parent, Kind::MatchExpression | Kind::ContextExpression);
    let is_other_name = parent.is_pattern()
        || matches!(field, Some(Field::Name | Field::Member | Field::Function | Field::Pattern | Field::Key));
    !(is_operand || is_subject || is_other_name)
}
