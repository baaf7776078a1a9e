//! Habits from other languages that happen to be valid Koka, with another meaning.
//! `whole_file.rs` withdraws a finding if the file shows that this meaning is wanted.

use tree_sitter::Node;

use super::context::{Context, children, named_children};
use crate::features::check::Code;
use crate::features::check::spacing;
use crate::grammar::kinds::{Field, Kind, TypedNode};

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>) {
    match Kind::of(node) {
        Kind::BinaryExpression => _ = foreign_operator(context, node),
        Kind::FunctionDeclaration | Kind::LambdaExpression => _ = result_as_body(context, node),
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

/// In `fun f() -> int` above a block, the body is a call of `int` with that block.
fn result_as_body(context: &mut Context<'_>, function: Node<'_>) -> Option<()> {
    let arrow = function.child_of_kind(Kind::Arrow).filter(|_| function.field(Field::ReturnType).is_none())?;
    let body = function.field_of_kind(Field::Body, Kind::CallExpression)?;
    let result = match children(body)[..] {
        [result, block] if block.is(Kind::Block) => result,
        // An effect and the unit type: `io ()`.
        [effect, unit, block] if block.is(Kind::Block) && context.text(unit) == "()" => effect,
        _ => return None,
    };
    let is_type = matches!(Kind::of(result), Kind::Identifier | Kind::UnitExpression | Kind::TupleExpression);
    let report = Code::ResultAsBody
        .at(arrow.byte_range())
        .related_to(result.byte_range())
        .fixed_by([context.rewrite(arrow, ":")]);
    is_type.then(|| context.report(report.quoting("result", context.text(result))))
}
