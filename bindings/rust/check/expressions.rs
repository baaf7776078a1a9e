//! Rules for expressions, patterns and lists.

use tree_sitter::Node;

use super::context::{Context, child, children, field, field_of_kind, named_children};
use crate::document::Visit;

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>) {
    trailing_comma(context, node);
    match node.kind() {
        "if_expression" | "elif_clause" => branch(context, node),
        "match_body" if named_children(node).is_empty() && !node.has_error() => {
            context.koka_2(node, "a `match` without rules");
        }
        "match_rule" => {
            if let Some(comma) = child(node, ",") {
                context.koka_2(comma, "a rule with several patterns");
            }
            if let Some(body) = field(node, "body").filter(|_| child(node, "->").is_none()) {
                context.deprecated(body, "a rule without `->`", "put `->` before its block");
            }
        }
        "index_expression" => index(context, node),
        "dot_expression" => {
            let is_name =
                |name: &Node<'_>| name.kind().ends_with("identifier") || name.kind() == "qualified_constructor";
            if let Some(name) = field(node, "member").filter(|name| !is_name(name)) {
                context.koka_2(name, "anything but a name or arguments after a dot");
            }
        }
        "call_expression" if field_of_kind(node, "function", "mask_expression").is_some() => {
            let arguments = field(node, "arguments").filter(|_| child(node, ".").is_none());
            if let Some(arguments) =
                arguments.filter(|list| !matches!(named_children(*list)[..], [only] if is_plain(only)))
            {
                context.error(arguments, "`mask` takes exactly one action");
            }
        }
        "identifier" if context.text(node) == "lazy" && starts(context, may_be_a_match) => {
            context.koka_2(node, "the name `lazy` at the start of an expression");
        }
        "identifier" if context.text(node) == "otherwise" && starts(context, |_, field| field == "guard") => {
            context.error(node, "write `_` for the last guard, not `otherwise`");
        }
        _ => {}
    }
}

fn trailing_comma(context: &mut Context<'_>, node: Node<'_>) {
    let is_list = matches!(
        node.kind(),
        "arguments"
            | "parameters"
            | "some_parameters"
            | "field_list"
            | "index_expression"
            | "constructor_pattern"
            | "parenthesized_pattern"
            | "tuple_pattern"
            | "type_arguments"
            | "type_parameters"
            | "parenthesized_type"
            | "tuple_type"
            | "effect_row"
            | "tuple_kind"
    );
    if is_list {
        let parts = children(node);
        let is_trailing = |pair: &&[Node<'_>]| pair[0].kind() == "," && matches!(pair[1].kind(), ")" | "]" | ">" | "|");
        if let Some(pair) = parts.windows(2).find(is_trailing).filter(|_| !node.has_error()) {
            context.newer(pair[0], "a trailing comma here");
        }
    }
}

fn branch(context: &mut Context<'_>, node: Node<'_>) {
    let Some(consequence) = field(node, "consequence").filter(|_| child(node, "then").is_none()) else { return };
    if consequence.kind() != "return_expression" || node.kind() == "elif_clause" {
        if !consequence.is_missing() {
            context.deprecated(consequence, "an `if` without `then`", "put `then` after the condition");
        }
    } else if let Some(alternative) = field(node, "alternative").filter(|_| context.field() != "consequence") {
        context.error(alternative, "`if … return` takes no other branch; put `then` before `return`");
    }
}

fn is_plain(argument: Node<'_>) -> bool {
    !matches!(argument.kind(), "named_argument" | "annotated_expression")
}

fn index(context: &mut Context<'_>, node: Node<'_>) {
    let indices: Vec<_> = node.children_by_field_name("index", &mut node.walk()).collect();
    match indices[..] {
        [] if !node.has_error() => context.koka_2(node, "an empty index"),
        [first, second, ..] if first.kind() == "context_expression" => {
            context.error(second, "expected `]` after a context")
        }
        _ => {
            if let Some(index) = indices.into_iter().find(|index| !is_plain(*index)) {
                context.koka_2(index, "a name or type on an index");
            }
        }
    }
}

/// Whether the current name is the first lexeme of an expression in a place that `accepts`, given
/// the kind of the parent and the field.
fn starts(context: &Context<'_>, accepts: fn(&str, &str) -> bool) -> bool {
    let is_leftmost = |(own, parent): &(Visit<'_>, Visit<'_>)| {
        parent.node.kind().ends_with("_expression") && own.node.start_byte() == parent.node.start_byte()
    };
    let outermost = context.path().zip(context.path().skip(1)).find(|pair| !is_leftmost(pair));
    outermost.is_some_and(|(own, parent)| accepts(parent.node.kind(), own.field.unwrap_or_default()))
}

/// Where `lazy match` could stand, the compiler takes any `lazy` for its start.
fn may_be_a_match(parent: &str, field: &str) -> bool {
    let is_operand = matches!(field, "right" | "operand" | "condition" | "action");
    let is_subject = field == "value" && matches!(parent, "match_expression" | "context_expression");
    let is_other_name =
        matches!(field, "name" | "member" | "function" | "pattern" | "key") || parent.ends_with("_pattern");
    !(is_operand || is_subject || is_other_name)
}
