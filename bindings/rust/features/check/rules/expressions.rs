//! Rules for expressions, patterns and lists.

use tree_sitter::Node;

use super::context::{Context, children, named_children};
use crate::features::check::Code;
use crate::features::check::spacing;
use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::text::edit::Replacement;
use crate::tree::document::Visit;

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>, kind: Kind) {
    trailing_comma(context, node, kind);
    match kind {
        Kind::IfExpression | Kind::ElifClause => branch(context, node),
        Kind::MatchBody if node.named_children(&mut node.walk()).all(|it| it.is_extra()) && !node.has_error() => {
            context.flag(node, Code::MatchWithoutRules);
        }
        Kind::MatchRule => rule(context, node),
        Kind::IndexExpression => index(context, node),
        Kind::Block if context.field() == Some(Field::Trailing) => trailing_block(context, node),
        Kind::Wildcard if is_after_dot(context) => context.flag(node, Code::WildcardAfterDot),
        Kind::Wildcard if is_hole(context) => context.flag_for(node, Code::WildcardAsHole, "hole"),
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
                let is_position = matches!(context.text(name), "0" | "1" | "2");
                context.flag(name, if is_position { Code::TupleIndex } else { Code::ValueAfterDot });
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
            context.flag_for(node, Code::OtherwiseGuard, "True");
        }
        _ => {}
    }
}

fn rule(context: &mut Context<'_>, node: Node<'_>) {
    let is_arrow_next = |first: Node<'_>| context.lexeme_from(first.end_byte()).is_some_and(|it| it.is("->"));
    if node.field(Field::Pattern).is_some_and(is_arrow_next) && !node.has_error() {
        return;
    }
    let Some(&last) = node.fields(Field::Pattern).last() else { return };
    if let Some(comma) = node.child_of_kind(Kind::Comma) {
        let mut report =
            Code::SeveralPatterns.at(comma.byte_range()).fixed_by(context.surround([node, last], "(", ")"));
        report.is_fix_in_doubt = !are_parts_of_subject(context, &node.fields(Field::Pattern));
        context.report(report);
    }
    if let Some(body) = node.field(Field::Body).filter(|_| node.child_of_kind(Kind::Arrow).is_none()) {
        // The type of an annotated pattern would take the arrow for its own.
        let ends_in_type =
            std::iter::successors(Some(last), |it| it.field(Field::Pattern)).any(|it| it.is(Kind::AnnotatedPattern));
        let arrow = (!ends_in_type).then(|| context.write_after(last, "->"));
        context.report(Code::RuleWithoutArrow.at(body.byte_range()).fixed_by(arrow));
    }
}

/// Whether the patterns of the current rule stand for the parts of a tuple that is written after `match`.
/// Otherwise they may be meant as alternatives, as `1, 2 ->` is in other languages.
fn are_parts_of_subject(context: &Context<'_>, patterns: &[Node<'_>]) -> bool {
    let subject = context.path().nth(2).and_then(|it| it.node.field_of_kind(Field::Value, Kind::TupleExpression));
    let Some(subject) = subject else { return false };
    let has_as_many_parts = |tuple: Node<'_>| named_children(tuple).len() == patterns.len();
    let could_match_alone = |&pattern: &Node<'_>| pattern.is(Kind::TuplePattern) && has_as_many_parts(pattern);
    has_as_many_parts(subject) && !patterns.iter().all(could_match_alone)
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
    let report = if is_element {
        Code::IndentedAfterElement.at(first.bytes()).fixed_by([context.write_after(value, ",")])
    } else {
        Code::IndentedAfterValue.at(first.bytes()).fixed_by(dedent_to_statement(context, block).unwrap_or_default())
    };
    context.report(report.quoting("value", context.text(value)).related_to(value.byte_range()));
}

/// Moves a block to the column of the statement that it ends.
fn dedent_to_statement(context: &Context<'_>, block: Node<'_>) -> Option<Vec<Replacement>> {
    let (statement, _) = context.path().zip(context.path().skip(1)).take(32).find(|(item, list)| {
        list.kind == Kind::Block && context.lexeme_from(item.node.start_byte()).is_some_and(|it| it.starts_line)
    })?;
    let (tokens, column) = (context.tokens, context.lexeme_from(statement.node.start_byte())?.column);
    let excess = context.lexeme_from(block.start_byte())?.column.checked_sub(column)?;
    let lexemes = &tokens.lexemes[tokens.index_at(block.start_byte())..tokens.index_at(block.end_byte())];
    let is_short = lexemes.len() < 500 && statement.node.end_byte() == block.end_byte();
    is_short.then(|| {
        lexemes
            .iter()
            .filter(|it| it.starts_line)
            .map(|it| spacing::shift(context.document.code(), it.start, -(excess as isize)))
            .collect()
    })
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

fn trailing_comma(context: &mut Context<'_>, node: Node<'_>, kind: Kind) {
    use Kind::*;
    let is_list = matches!(kind, Arguments | Parameters | FieldList | IndexExpression | MaskExpression)
        || matches!(kind, ConstructorPattern | ParenthesizedPattern | TuplePattern)
        || matches!(kind, SomeParameters | TypeArguments | TypeParameters)
        || matches!(kind, ParenthesizedType | TupleType | EffectRow | TupleKind);
    // Asking the lexemes first spares nearly all lists a walk over their children.
    let before_closer = || context.tokens.before(context.tokens.index_at(node.end_byte().saturating_sub(1)));
    if is_list && (kind == EffectRow || before_closer().is_some_and(|lexeme| lexeme.is(","))) {
        let parts = children(node);
        let is_trailing = |pair: &&[Node<'_>]| {
            pair[0].is(Comma) && matches!(Kind::of(pair[1]), CloseParen | CloseBracket | CloseAngle | Bar)
        };
        if let Some(pair) = parts.windows(2).find(is_trailing).filter(|_| !node.has_error()) {
            context.flag_for(pair[0], Code::TrailingComma, "");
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
            let then = node.field(Field::Condition).map(|condition| context.write_after(condition, "then"));
            context.report(Code::IfWithoutThen.at(keyword.byte_range()).fixed_by(then));
        }
    } else if let Some(alternative) =
        node.field(Field::Alternative).filter(|_| context.field() != Some(Field::Consequence))
    {
        context.flag(alternative, Code::BranchAfterReturn);
    }
}

/// Whether the current `_` is where a `ctx` can have its hole, and that has no other.
fn is_hole(context: &Context<'_>) -> bool {
    let constructs = |call: Node<'_>| {
        let function = call.field(Field::Function).or_else(|| call.field(Field::Member)).map(Kind::of);
        matches!(function, Some(Kind::ConstructorIdentifier | Kind::QualifiedConstructor))
    };
    let mut outwards = context.path().skip(1).take(64);
    let holder = outwards.find(|it| match it.kind {
        Kind::CallExpression | Kind::DotExpression => !constructs(it.node),
        Kind::Arguments | Kind::NamedArgument | Kind::ParenthesizedExpression | Kind::TupleExpression => false,
        _ => true,
    });
    holder.filter(|it| it.kind == Kind::ContextExpression).is_some_and(|it| {
        let (tokens, bytes) = (context.tokens, it.node.byte_range());
        let inside = tokens.lexemes[tokens.index_at(bytes.start)..].iter().take_while(|it| it.start < bytes.end);
        !inside.take(1000).any(|it| it.is("hole"))
    })
}

fn is_plain(argument: Node<'_>) -> bool {
    !matches!(Kind::of(argument), Kind::NamedArgument | Kind::AnnotatedExpression)
}

fn index(context: &mut Context<'_>, node: Node<'_>) {
    let indices = node.fields(Field::Index);
    match indices[..] {
        [] if !node.has_error() => context.flag(node, Code::EmptyIndex),
        [first, second, ..] if first.is(Kind::ContextExpression) => context.flag(second, Code::IndexAfterContext),
        _ => match indices.into_iter().find(|index| !is_plain(*index)) {
            Some(index) if index.is(Kind::NamedArgument) => context.flag(index, Code::NamedIndex),
            Some(index) => {
                context.report(Code::AnnotatedIndex.at(index.byte_range()).fixed_by(context.surround(
                    [index, index],
                    "(",
                    ")",
                )));
            }
            None => {}
        },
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
