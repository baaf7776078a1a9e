//! Rules for effects, their operations, and handlers.

use tree_sitter::Node;

use super::context::{Context, child, children, field, field_of_kind, named_children};
use super::modifiers::has_modifier;

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>) {
    match node.kind() {
        "effect_declaration" => effect(context, node),
        "operation_declaration" => operation(context, node),
        "handler_expression" | "handle_expression" => handler(context, node),
        "handler_body" => {
            for (kind, word) in
                [("return_clause", "return"), ("initially_clause", "initially"), ("finally_clause", "finally")]
            {
                if let Some(second) = named_children(node).into_iter().filter(|clause| clause.kind() == kind).nth(1) {
                    context.error(second, format!("a handler has at most one `{word}` clause"));
                }
            }
        }
        "operation_clause" => {
            if let Some(written) = field(node, "type") {
                context.koka_2(written, "a type on a `val` clause");
            }
            if let Some(name) = field(node, "name").filter(|name| name.start_byte() == node.start_byte()) {
                context.deprecated(name, "a clause without a keyword", "start it with `fun`, `ctl` or `val`");
            }
        }
        "return_clause" => {
            if let Some(bare) = field_of_kind(node, "parameters", "parameter") {
                context.deprecated(bare, "`return x`", "write `return(x)`");
            }
        }
        "finally_clause" if field(node, "parameters").or_else(|| child(node, "->")).is_none() => {
            if let Some(body) = field(node, "body").filter(|body| context.text(*body).starts_with('(')) {
                context.koka_2(body, "a body that starts with `(` directly after `finally`");
            }
        }
        "with_statement" | "with_expression" => {
            if let Some(equals) = child(node, "=") {
                context.deprecated(equals, "`with x = e`", "write `with x <- e`");
            }
            if let Some(arrow) =
                child(node, "<-").or_else(|| child(node, "=")).filter(|_| field(node, "value").is_none())
            {
                context.error(arrow, "expected an expression after this, on the same line");
            }
        }
        _ => {}
    }
}

fn effect(context: &mut Context<'_>, node: Node<'_>) {
    if has_modifier(context, node, "abstract") {
        context.koka_2(node, "an `abstract` effect");
    }
    if field(node, "body").is_none() {
        context.koka_2(node, "an effect without operations");
    }
    if let Some(umbrella) = field(node, "umbrella").filter(|_| !has_modifier(context, node, "named")) {
        context.error(umbrella, "only a `named` effect is declared `in` another");
    }
}

fn operation(context: &mut Context<'_>, node: Node<'_>) {
    let parts = children(node);
    if let Some(visibility) = child(node, "visibility_modifier") {
        context.koka_2(visibility, "`pub` on an operation");
    }
    let Some(&keyword) = parts.iter().find(|part| part.kind() != "visibility_modifier") else { return };
    let effect = context.path().map(|visit| visit.node).take(3).find(|node| node.kind() == "effect_declaration");
    match (context.text(keyword), field(node, "parameters")) {
        ("val", Some(parameters)) => context.error(parameters, "a `val` operation has no parameters"),
        ("val", None) => {
            if let Some(type_parameters) = field(node, "type_parameters") {
                context.koka_2(type_parameters, "a type parameter on a `val` operation");
            }
        }
        (_, None) => context.error(node, "an operation needs a list of parameters, unless it is a `val`"),
        ("raw" | "rawctl" | "rcontrol", _) => {
            context.error(keyword, "only a handler's clause can be raw; declare it `ctl`")
        }
        (word, _) if word != "fun" && effect.is_some_and(|effect| has_modifier(context, effect, "linear")) => {
            context.error(keyword, "a linear effect has only `fun` and `val` operations");
        }
        _ => {}
    }
    if let Some(written) = field(node, "effect") {
        context.error(written, "an operation's result cannot have an effect");
    }
}

fn handler(context: &mut Context<'_>, node: Node<'_>) {
    let modifier =
        |word| children(node).into_iter().find(|part| part.kind() == "modifier" && context.text(*part) == word);
    let (named, overrides) = (modifier("named"), modifier("override"));
    if let Some(overrides) = overrides.filter(|_| named.is_some()) {
        context.error(overrides, "a named handler cannot override");
    }
    if node.kind() == "handler_expression" && child(node, "handler").is_none() {
        let with = context.path().nth(1).map(|visit| visit.node);
        if let Some(named) = named {
            context.error(named, "expected `handler` after `named`");
        } else if with.is_some_and(|with| field(with, "name").or(field(with, "pattern")).is_some()) {
            context.koka_2(node, "binding clauses without `named handler`");
        }
    }
}
