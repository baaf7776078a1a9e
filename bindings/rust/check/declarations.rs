//! Rules for declarations of values, functions, types and foreign code.

use tree_sitter::Node;

use super::context::{Context, child, field, field_of_kind, quote};
use super::modifiers::has_modifier;

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>) {
    match node.kind() {
        "fixity_declaration" => fixity(context, node),
        "function_declaration" | "value_declaration" | "variable_declaration" | "value_expression" => {
            let is_top_level = matches!(context.ancestor(1), "source_file" | "module_body")
                || (context.ancestor(1), context.ancestor(2)) == ("block", "source_file");
            if let Some(name) = field_of_kind(node, "name", "qualified_identifier").filter(|_| !is_top_level) {
                context.newer(name, "a qualified name in a local declaration");
            }
            if let Some(name) = field(node, "name").filter(|name| context.text(*name).starts_with('[')) {
                context.koka_2(name, "the function name `[]`");
            }
        }
        "alias_declaration" | "type_declaration" | "struct_declaration" | "effect_declaration" => {
            type_name(context, node)
        }
        "constructor_declaration" => match (has_modifier(context, node, "lazy"), field(node, "body")) {
            (true, None) => context.error(node, "a lazy constructor needs `->` and a body"),
            (false, Some(body)) => context.error(body, "only a `lazy` constructor has a body"),
            _ => {}
        },
        "field_declaration" if field(node, "type").is_none() => context.koka_2(node, "a field without a type"),
        "extern_declaration" => extern_signature(context, node),
        "extern_target" if !is_target(context.text(node)) => {
            context.error(node, format!("unknown target {}; expected `c`, `cs` or `js`", quote(context.text(node))));
        }
        "extern_import" if field(node, "target").is_none() => {
            if let Some(key) = field(node, "key").filter(|key| is_target(context.text(*key))) {
                context.error(key, "expected a key such as `file` after the target");
            }
        }
        "deprecated_keyword" => {
            let word = context.text(node);
            let instead = match word {
                "control" => "write `ctl`",
                "except" | "brk" => "write `final ctl`",
                "rcontrol" | "rawctl" => "write `raw ctl`",
                "inject" => "write `mask`",
                _ => "write `import`",
            };
            context.deprecated(node, &quote(word), instead);
        }
        _ => {}
    }
}

fn is_target(word: &str) -> bool {
    matches!(word, "c" | "cs" | "js")
}

fn fixity(context: &mut Context<'_>, node: Node<'_>) {
    let Some(precedence) = field(node, "precedence").filter(|precedence| !precedence.is_missing()) else { return };
    let digits = context.text(precedence).replace('_', "").to_lowercase();
    let value = if digits.contains('x') { i64::from_str_radix(&digits.replace("0x", ""), 16) } else { digits.parse() };
    if !matches!(value, Ok(0..=100)) {
        context.error(precedence, "a precedence must be between 0 and 100");
    }
}

fn type_name(context: &mut Context<'_>, declaration: Node<'_>) {
    if let Some(kind) = field(declaration, "kind").filter(|_| declaration.kind() == "struct_declaration") {
        context.koka_2(kind, "a kind on a struct");
    }
    let Some(name) = field(declaration, "name") else { return };
    let text = context.text(name);
    match name.kind() {
        "type_constructor" => context.koka_2(name, "a symbol as the name of a type"),
        "qualified_type_identifier" if !has_modifier(context, declaration, "extend") => {
            context.error(name, "only `extend type` takes a qualified name");
        }
        "type_identifier" if !name.is_missing() && text.bytes().skip(1).all(|byte| byte.is_ascii_digit()) => {
            context.koka_2(name, &format!("the type variable {} as the name of a type or effect", quote(text)));
        }
        _ => {}
    }
}

fn extern_signature(context: &mut Context<'_>, node: Node<'_>) {
    if let Some(extra) = field(node, "predicates").or_else(|| child(node, "->")) {
        context.error(extra, "expected the extern's body after its result type");
    }
    if let Some(parameters) = field(node, "parameters").filter(|_| field(node, "return_type").is_none()) {
        context.error(parameters, "an extern needs a result type");
    }
    let Some(written) = field(node, "type") else { return };
    let mut inner = Some(written);
    while let Some(wrapper) = inner.filter(|inner| inner.kind() != "function_type") {
        inner = match wrapper.kind() {
            "quantified_type" if child(wrapper, "some").is_some() => None,
            "quantified_type" | "constrained_type" | "named_type" => field(wrapper, "type"),
            "parenthesized_type" => wrapper.named_children(&mut wrapper.walk()).find(|inner| !inner.is_extra()),
            _ => None,
        };
    }
    if inner.is_none() {
        context.error(written, "an extern must have a function type, without `some`");
    }
}
