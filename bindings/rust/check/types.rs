//! The grammar lets any type stand in any place. These rules say which may stand where.

use tree_sitter::Node;

use super::context::{Context, child, field, named_children, quote};

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>) {
    let is_part_of_function =
        matches!((context.ancestor(1), context.field()), ("function_type", "parameters") | (_, "return_type"))
            || (context.field() == "effect" && !context.ancestor(1).ends_with("_expression"));
    match node.kind() {
        "function_type" | "quantified_type" | "constrained_type" if is_part_of_function => {
            context.error(node, "this type needs parentheses here");
        }
        "quantified_type" => {
            let inner = field(node, "type").filter(|inner| inner.kind() == "quantified_type");
            if let Some(inner) = inner.filter(|_| child(node, "forall").is_some()) {
                context.error(inner, "a quantifier after `forall` needs parentheses");
            }
        }
        "optional_type" if !is_parameter_type(context) && !is_declared_type(context) => {
            context.error(node, "only a parameter or field has an optional type");
        }
        "delayed_type" if !is_parameter_type(context) => context.error(node, "only a parameter has a delayed type"),
        "wildcard" if is_in_extern_signature(context) => {
            context.error(node, "an extern's type cannot leave a part open with `_`")
        }
        "list_type" => context.koka_2(node, "the type `[a]` for `list<a>`"),
        "type_constructor" if child(node, ",").is_none() && !is_declared_name(context) => {
            context.koka_2(node, &format!("the type constructor {}", quote(context.text(node))));
        }
        "annotated_type" if context.ancestor(1) != "type_arguments" => context.koka_2(node, "a kind on this type"),
        "effect_row" => effect_row(context, node),
        "predicates" => {
            if let Some(comma) = child(node, ",") {
                context.koka_2(comma, "a comma between predicates");
            }
            if let Some(other) = named_children(node).into_iter().find(|predicate| !is_name(head(*predicate))) {
                context.error(other, "a predicate is a name with type arguments");
            }
        }
        "kind_identifier" => match context.text(node) {
            "V" | "X" | "E" | "H" | "S" | "P" | "HX" | "" => {}
            "HX1" => context.koka_2(node, "the kind `HX1`"),
            other => context.error(node, format!("unknown kind {}; expected V, X, E, H, S, P or HX", quote(other))),
        },
        "tuple_kind" if context.field() != "parameters" => {
            context.error(node, "expected `->` after kinds in parentheses")
        }
        _ => {}
    }
}

/// Looks only so far up, to stay linear in a deep type.
fn is_in_extern_signature(context: &Context<'_>) -> bool {
    let mut outside_type = context.path().skip(1).take(32).map(|visit| visit.node.kind()).filter(|kind| {
        !(kind.ends_with("_type") || matches!(*kind, "type_arguments" | "effect_row" | "parameter" | "parameters"))
    });
    !matches!(context.field(), "name" | "pattern" | "default") && outside_type.next() == Some("extern_declaration")
}

fn is_declared_name(context: &Context<'_>) -> bool {
    context.field() == "name" && context.ancestor(1).ends_with("_declaration")
}

/// Whether the current node is the whole type of what a function, `with` or `return` binds.
fn is_parameter_type(context: &Context<'_>) -> bool {
    context.field() == "type"
        && match context.ancestor(1) {
            "parameter" => {
                !matches!(context.ancestor(3), "operation_clause" | "operation_declaration" | "extern_declaration")
            }
            parent => matches!(parent, "with_statement" | "with_expression"),
        }
}

/// Whether it is the whole type of a field, or of a parameter in a signature or a function type.
fn is_declared_type(context: &Context<'_>) -> bool {
    match context.ancestor(1) {
        "parameter" => context.ancestor(3) != "operation_clause",
        parent => matches!(parent, "field_declaration" | "named_type" | "parenthesized_type" | "tuple_type"),
    }
}

fn head(applied: Node<'_>) -> Node<'_> {
    field(applied, "name").filter(|_| applied.kind() == "generic_type").unwrap_or(applied)
}

fn is_name(node: Node<'_>) -> bool {
    node.kind().ends_with("identifier") || matches!(node.kind(), "type_variable" | "wildcard")
}

fn effect_row(context: &mut Context<'_>, row: Node<'_>) {
    let tail = field(row, "tail");
    for label in named_children(row).into_iter().filter(|label| Some(*label) != tail) {
        if matches!(head(label).kind(), "type_variable" | "wildcard") {
            let name = quote(context.text(head(label)));
            context
                .error(label, format!("the effect variable {name} goes after `|`, as in `<exn|e>`, or stands alone"));
        } else if !is_name(head(label)) {
            context.koka_2(label, "this type as an effect");
        }
    }
    if let Some(tail) = tail.filter(|tail| !is_name(*tail) && tail.kind() != "effect_row") {
        context.koka_2(tail, "this type after `|`");
    }
}
