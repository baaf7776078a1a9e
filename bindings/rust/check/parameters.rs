//! The grammar has one rule for all parameters. Each kind of function allows only some of it.

use tree_sitter::Node;

use super::context::{Context, child, field, field_of_kind, named_children};
use super::modifiers::has_modifier;

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>) {
    match node.kind() {
        "parameters"
            if matches!(context.ancestor(1), "return_clause" | "initially_clause")
                && named_children(node).len() != 1 =>
        {
            context.error(node, "this clause has exactly one parameter");
        }
        "parameter" if context.ancestor(1) == "parameters" => parameter(context, node),
        _ => {}
    }
}

fn parameter(context: &mut Context<'_>, node: Node<'_>) {
    let Some(owner) = context.path().nth(2).map(|visit| visit.node) else { return };
    let is_function = matches!(owner.kind(), "function_declaration" | "lambda_expression");
    let is_signature = matches!(owner.kind(), "extern_declaration" | "operation_declaration");
    let (name, pattern) = (field(node, "name"), field(node, "pattern"));

    if let Some(borrow) =
        child(node, "^").filter(|_| !matches!(owner.kind(), "function_declaration" | "extern_declaration"))
    {
        if owner.kind() == "lambda_expression" || is_signature {
            context.koka_2(borrow, "a borrowed parameter here");
        } else {
            context.error(borrow, "a clause's parameter cannot be borrowed");
        }
    }
    if let Some(dot) = child(node, ".").filter(|_| !is_function) {
        context.error(dot, "only a function can unpack an implicit parameter");
    }
    if let Some(pattern) = pattern.filter(|pattern| !is_function && pattern.kind() != "wildcard") {
        context.error(pattern, "this parameter is a name or `_`, not a pattern");
    }
    if name.or(pattern).is_none() && !is_signature {
        context.error(node, "this parameter needs a name");
    }
    if field(node, "type").is_none() && owner.kind() == "operation_declaration" {
        context.koka_2(node, "an operation's parameter without a type");
    } else if field(node, "type").is_none() && is_signature {
        context.error(node, "an extern's parameter needs a type");
    }

    let takes_default = match owner.kind() {
        "extern_declaration" => !has_modifier(context, owner, "inline"),
        _ if is_function => field_of_kind(node, "name", "implicit_identifier").is_none(),
        _ => is_signature,
    };
    if let Some(default) = field(node, "default").filter(|_| !takes_default) {
        context.error(default, "this parameter cannot have a default value");
    }
}
