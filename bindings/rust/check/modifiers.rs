//! Which modifiers a declaration takes, and in which order.

use tree_sitter::Node;

use super::context::{Context, children, field, quote};

/// Words of which at most one may stand in a place.
type Choice = &'static [&'static str];

const VISIBILITY: Choice = &["pub", "public", "private"];
const ABSTRACTION: Choice = &["pub", "public", "private", "abstract"];
const INLINING: Choice = &["inline", "noinline"];
const TAIL: Choice = &["tail"];
const FIP: Choice = &["fip", "fbip"];
const LAZY: Choice = &["lazy"];
const TYPE_SORT: Choice = &["co", "div", "rec", "open", "extend", "value", "reference", "ref", "heap", "lazy"];

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>) {
    match node.kind() {
        "visibility_modifier" if context.text(node) == "public" => context.deprecated(node, "`public`", "write `pub`"),
        "visibility_modifier" if context.text(node) == "private" => {
            context.deprecated(node, "`private`", "leave it out")
        }
        "fip_modifier" => {
            let is_other_name = |limit: &Node<'_>| limit.kind() == "identifier" && context.text(*limit) != "n";
            if let Some(limit) = field(node, "allocations").filter(is_other_name) {
                context.error(limit, "the number of allocations is an integer, or `n`");
            }
        }
        kind if kind.ends_with("_declaration") => declaration(context, node),
        _ => {}
    }
}

/// The words before a declaration's keyword, each with its node.
pub(super) fn modifiers<'a, 'n>(context: &Context<'a>, declaration: Node<'n>) -> Vec<(&'a str, Node<'n>)> {
    let nodes = children(declaration).into_iter().take_while(|child| child.kind().ends_with("modifier"));
    nodes.map(|node| (context.text(node.child(0).unwrap_or(node)), node)).collect()
}

pub(super) fn has_modifier(context: &Context<'_>, declaration: Node<'_>, word: &str) -> bool {
    modifiers(context, declaration).iter().any(|(written, _)| *written == word)
}

fn declaration(context: &mut Context<'_>, node: Node<'_>) {
    let written = modifiers(context, node);
    let is_lazy = written.iter().any(|(word, _)| *word == "lazy");
    let is_local = context.ancestor(1) == "block" && context.ancestor(2) != "source_file";
    let places: &[Choice] = match node.kind() {
        "function_declaration" if is_local => &[INLINING, TAIL, FIP],
        "value_declaration" if is_local => &[],
        "function_declaration" | "extern_declaration" => &[VISIBILITY, INLINING, TAIL, FIP],
        "value_declaration" => &[VISIBILITY, INLINING],
        "import_declaration" => &[VISIBILITY, &["@open"]],
        "type_declaration" if is_lazy => &[ABSTRACTION, LAZY, TAIL, FIP],
        "type_declaration" => &[ABSTRACTION, TYPE_SORT],
        "struct_declaration" => &[ABSTRACTION, &["value", "reference", "ref"]],
        "effect_declaration" => &[ABSTRACTION, &["named"], &["scoped"], &["linear"], &["div", "rec"]],
        "constructor_declaration" if is_lazy => &[VISIBILITY, LAZY, TAIL, FIP],
        "module_declaration" | "extern_import_declaration" => &[],
        _ => &[VISIBILITY],
    };
    let mut remaining = places.iter();
    if let Some(&(word, modifier)) = written.iter().find(|(word, _)| !remaining.any(|place| place.contains(word))) {
        let problem = if places.iter().any(|place| place.contains(&word)) {
            "is out of order, or conflicts with a modifier before it"
        } else if is_local {
            "cannot modify this local declaration"
        } else {
            "cannot modify this declaration"
        };
        context.error(modifier, format!("{} {problem}", quote(word)));
    }
}
