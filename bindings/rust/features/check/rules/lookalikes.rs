//! Habits from other languages that happen to be valid Koka, with another meaning.
//! `whole_file.rs` withdraws a finding if the file shows that this meaning is wanted.

use tree_sitter::Node;

use super::context::{Context, children, named_children};
use crate::features::check::Code;
use crate::features::check::spacing;
use crate::features::check::tokens::NAMES_OF_TAILS;
use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::text::edit::Replacement;

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>, kind: Kind) {
    match kind {
        Kind::BinaryExpression => _ = foreign_operator(context, node).or_else(|| unknown_operator(context, node)),
        Kind::GuardClause => _ = guard(context, node),
        Kind::CallExpression => _ = while_with_parentheses(context, node),
        Kind::AnnotatedPattern => _ = list_pattern_as_type(context, node),
        Kind::FunctionDeclaration | Kind::LambdaExpression => {
            _ = result_as_body(context, node).or_else(|| effect_without_result(context, node));
        }
        Kind::OperationDeclaration | Kind::FunctionType => _ = effect_without_result(context, node),
        _ => {}
    }
}

fn foreign_operator(context: &mut Context<'_>, node: Node<'_>) -> Option<()> {
    let operator = node.field(Field::Operator)?;
    let symbol = context.text(operator);
    if !matches!(symbol, "=>" | "+=" | "-=" | "*=" | "%=" | "^=" | "++=" | "&&=" | "||=") {
        return None;
    }
    let left = node.field(Field::Left)?;
    let report = if symbol == "=>" {
        let parameters = parameter_list(context, left)?;
        Code::FatArrowLambda.at(operator.byte_range()).quoting("parameters", parameters).fixed_by([spacing::rewrite(
            context.document.code(),
            left.start_byte()..operator.end_byte(),
            &format!("fn({parameters})"),
        )])
    } else {
        let (target, sign) = (context.text(left), &symbol[..symbol.len() - 1]);
        // The operator binds more tightly than a comparison, so its operand may be only a part of the value.
        let value = node.field(Field::Right).filter(|_| context.field() != Some(Field::Left));
        let (open, close) = if value.is_none_or(|it| it.is(Kind::BinaryExpression)) { ("(", ")") } else { ("", "") };
        let shown = format!("{target} := {target} {sign} {open}{}{close}", value.map_or("…", |it| context.text(it)));
        // Writing the target twice would also run what is in it twice.
        let is_plain = target.len() < 80 && !target.contains('(');
        let fix = value.filter(|_| is_plain).map(|value| {
            let [before, after] = context.surround([value, value], open, close);
            [context.rewrite(operator, &format!(":= {target} {sign}")), before, after]
        });
        let report = Code::CompoundAssignment.at(operator.byte_range()).with("operator", symbol);
        report.quoting("fix", &shown).fixed_by(fix.into_iter().flatten())
    };
    context.report(report);
    Some(())
}

/// The text of an expression that could be a function's parameters, without its parentheses.
fn parameter_list<'a>(context: &Context<'a>, node: Node<'_>) -> Option<&'a str> {
    let is_parameter =
        |node: &Node<'_>| matches!(Kind::of(*node), Kind::Identifier | Kind::Wildcard | Kind::AnnotatedExpression);
    let text = context.text(node);
    match Kind::of(node) {
        Kind::UnitExpression | Kind::ParenthesizedExpression | Kind::TupleExpression => {
            named_children(node).iter().all(is_parameter).then(|| text.get(1..text.len().checked_sub(1)?))?
        }
        _ => is_parameter(&node).then_some(text),
    }
}

/// An operator of another language that Koka's library does not define.
fn unknown_operator(context: &mut Context<'_>, node: Node<'_>) -> Option<()> {
    let operator = node.field(Field::Operator)?;
    let symbol = context.text(operator);
    if !matches!(
        symbol,
        "**" | "===" | "!==" | "+." | "-." | "*." | ".." | "..=" | "..<" | "..." | "::" | "$" | "!!" | "=<" | "::<"
    ) {
        return None;
    }
    let (left, right) = (node.field(Field::Left)?, node.field(Field::Right)?);
    // The tree cannot know how tightly such an operator binds, so only a short and plain operand is quoted.
    let shown = |operand: Node<'_>, stand_in| {
        let is_plain = operand.child_count() == 0 && operand.byte_range().len() < 20;
        if is_plain { context.text(operand) } else { stand_in }
    };
    let is_tight = left.end_byte() == operator.start_byte() && operator.end_byte() == right.start_byte();
    let is_capitalized = |operand| context.text(operand).starts_with(char::is_uppercase);
    let (first, last) = (shown(left, "first"), shown(right, "last"));
    let is_index = context.ancestor(1) == Some(Kind::IndexExpression);
    let has_step = context.ancestor(1) == Some(Kind::ListExpression) && node.prev_named_sibling().is_some();
    let (advice, replacement) = match symbol {
        "**" => ("`^`".to_owned(), Some("^")),
        // The library compares slices of strings with these, but a literal is no slice.
        "===" | "!==" if !Kind::of(left).is_literal() && !Kind::of(right).is_literal() => return None,
        "===" | "!==" => (format!("`{}`", &symbol[..2]), Some(&symbol[..2])),
        "+." | "-." | "*." => (format!("`{}`", &symbol[..1]), Some(&symbol[..1])),
        "=<" => ("`<=`".to_owned(), Some("<=")),
        "::<" => ("the call without its type arguments".to_owned(), None),
        "$" => ("the argument in parentheses, as in `println(show(x))`".to_owned(), None),
        "!!" => (format!("`{}[{}]`, which gives a `maybe`", shown(left, "xs"), shown(right, "i")), None),
        "::" if is_tight && is_capitalized(right) => (format!("`{}` without its type", shown(right, "Red")), None),
        "::" if is_tight => ("`/` after a module, as in `list/map`, or only the function's name".to_owned(), None),
        "::" if context.text(right).to_lowercase() == "int" => ("a single `:` before a type".to_owned(), None),
        "::" => (format!("`Cons({}, {})`", shown(left, "x"), shown(right, "xs")), None),
        _ if is_index => ("`xs.drop(first).take(count)` for a part of a list".to_owned(), None),
        _ if has_step => ("`list(first, last, step)`, which needs no brackets".to_owned(), None),
        _ => (format!("`list({first}, {last})`, which includes both ends and needs no brackets"), None),
    };
    let report = Code::UnknownOperator.at(operator.byte_range()).with("operator", symbol).with("advice", advice);
    context.report(report.fixed_by(replacement.map(|text| context.rewrite(operator, text))));
    Some(())
}

/// A guard that cannot be a condition. In `1 | 2 ->` it is meant as a second pattern.
fn guard(context: &mut Context<'_>, clause: Node<'_>) -> Option<()> {
    let guard = clause.field(Field::Guard)?;
    let head = if guard.is(Kind::CallExpression) { guard.field(Field::Function)? } else { guard };
    let is_constructor = head.is(Kind::ConstructorIdentifier) && !matches!(context.text(head), "True" | "False");
    let is_value =
        Kind::of(guard).is_literal() || matches!(Kind::of(guard), Kind::ListExpression | Kind::TupleExpression);
    if guard.is(Kind::Wildcard) {
        context.flag_for(guard, Code::WildcardGuard, "True");
    } else if is_constructor || is_value {
        context.flag(clause.child(0)?, Code::AlternativePatterns);
    }
    Some(())
}

/// `while (i < 9) { … }` passes a `bool` where the library's `while` takes a function.
fn while_with_parentheses(context: &mut Context<'_>, call: Node<'_>) -> Option<()> {
    let name = call.field(Field::Function).filter(|name| context.text(*name) == "while")?;
    let arguments = call.field(Field::Arguments).filter(|_| call.field(Field::Receiver).is_none())?;
    let [condition] = named_children(arguments)[..] else { return None };
    let is_computed = matches!(Kind::of(condition), Kind::BinaryExpression | Kind::UnaryExpression);
    if !is_computed && !matches!(context.text(condition), "True" | "true") {
        return None;
    }
    let (open, close) = (arguments.child_of_kind(Kind::OpenParen)?, arguments.child_of_kind(Kind::CloseParen)?);
    let before = if name.end_byte() == open.start_byte() { " { " } else { "{ " };
    let fix = [Replacement::new(open.byte_range(), before), Replacement::new(close.byte_range(), " }")];
    context.report(Code::WhileWithParentheses.at(name.byte_range()).fixed_by(fix));
    Some(())
}

/// Haskell's `(x:xs)` is a name with a type in Koka.
fn list_pattern_as_type(context: &mut Context<'_>, annotated: Node<'_>) -> Option<()> {
    let parent = context.path().nth(1).filter(|parent| parent.kind.is_pattern())?;
    let is_wrapper = matches!(parent.kind, Kind::ParenthesizedPattern | Kind::ListPattern);
    let whole = if is_wrapper && parent.node.named_child_count() == 1 { parent.node } else { annotated };
    let tail = annotated.field(Field::Type)?;
    let (head_text, tail_text) = (context.text(annotated.field(Field::Pattern)?), context.text(tail));
    let is_tight = !context.text(annotated).contains(' ');
    let is_tail = NAMES_OF_TAILS.split(' ').any(|name| name == tail_text) || (tail_text == "_" && is_tight);
    if !is_tail {
        return None;
    }
    let fix = context.rewrite(whole, &format!("Cons({head_text}, {tail_text})"));
    let report = Code::ListPatternAsType.at(tail.byte_range()).quoting("head", head_text).quoting("tail", tail_text);
    context.report(report.fixed_by([fix]));
    Some(())
}

/// In `fun f() -> int` above a block, the body is a call of `int` with that block. The same holds without the arrow,
/// and for the last `int` of `fun f() : (int) -> int`.
fn result_as_body(context: &mut Context<'_>, function: Node<'_>) -> Option<()> {
    let body =
        function.field_of_kind(Field::Body, Kind::CallExpression).filter(|it| it.field(Field::Trailing).is_some())?;
    let (result, last) = match children(body)[..] {
        [result, block] if block.is(Kind::Block) => (result, result),
        // An effect and the unit type: `io ()`.
        [effect, unit, block] if block.is(Kind::Block) && context.text(unit) == "()" => (effect, unit),
        _ => return None,
    };
    if !matches!(Kind::of(result), Kind::Identifier | Kind::UnitExpression | Kind::TupleExpression) {
        return None;
    }
    let report = match (function.field(Field::ReturnType), function.child_of_kind(Kind::Arrow)) {
        (None, Some(arrow)) => Code::ResultAsBody.at(arrow.byte_range()).fixed_by([context.rewrite(arrow, ":")]),
        (Some(first), Some(arrow)) => {
            let written = &context.document.code()[first.start_byte()..last.end_byte()];
            let report = Code::FunctionAsResult.at(arrow.byte_range()).quoting("written", written);
            report.fixed_by(context.surround([first, last], "(", ")"))
        }
        (None, None) if matches!(context.text(result), "int" | "bool" | "string" | "char" | "float64") => {
            Code::ResultWithoutColon.at(result.byte_range()).fixed_by([Replacement::insert(result.start_byte(), ": ")])
        }
        _ => return None,
    };
    context.report(report.related_to(result.byte_range()).quoting("result", context.text(result)));
    Some(())
}

/// In `fun main() : console`, the effect is read as the result type.
fn effect_without_result(context: &mut Context<'_>, function: Node<'_>) -> Option<()> {
    let result = function.field(Field::ReturnType).filter(|_| function.field(Field::Effect).is_none())?;
    let is_effect = matches!(context.text(result), "console" | "exn" | "io" | "ndet" | "pure" | "total");
    if (is_effect || result.is(Kind::EffectRow)) && !function.has_error() {
        context.flag(result, Code::EffectWithoutResult);
    }
    Some(())
}
