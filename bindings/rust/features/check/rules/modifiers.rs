//! Which modifiers a declaration takes, and in which order.

use tree_sitter::Node;

use super::context::{Context, children};
use crate::features::check::Code;
use crate::grammar::kinds::{Field, Kind, TypedNode};

/// Words of which at most one may stand in a place.
type Choice = &'static [&'static str];

const VISIBILITY: Choice = &["pub", "public", "private"];
const ABSTRACTION: Choice = &["pub", "public", "private", "abstract"];
const INLINING: Choice = &["inline", "noinline"];
const TAIL: Choice = &["tail"];
const FIP: Choice = &["fip", "fbip"];
const LAZY: Choice = &["lazy"];
const TYPE_SORT: Choice = &["co", "div", "rec", "open", "extend", "value", "reference", "ref", "heap", "lazy"];

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>, kind: Kind) {
    match kind {
        Kind::FipModifier => {
            let is_other_name = |limit: &Node<'_>| limit.is(Kind::Identifier) && context.text(*limit) != "n";
            if let Some(limit) = node.field(Field::Allocations).filter(is_other_name) {
                context.flag(limit, Code::BadAllocations);
            }
        }
        Kind::ConstructorDeclaration | Kind::FieldDeclaration | Kind::OperationDeclaration => {
            declaration(context, node)
        }
        _ if kind.is_declaration() => declaration(context, node),
        _ => {}
    }
}

/// The words before a declaration's keyword, each with its node.
pub(super) fn modifiers<'a, 'n>(context: &Context<'a>, declaration: Node<'n>) -> Vec<(&'a str, Node<'n>)> {
    let nodes = children(declaration).into_iter().take_while(|child| Kind::of(*child).is_modifier());
    nodes.map(|node| (context.text(node.child(0).unwrap_or(node)), node)).collect()
}

pub(super) fn has_modifier(context: &Context<'_>, declaration: Node<'_>, word: &str) -> bool {
    modifiers(context, declaration).iter().any(|(written, _)| *written == word)
}

fn declaration(context: &mut Context<'_>, node: Node<'_>) {
    let written = modifiers(context, node);
    let is_lazy = written.iter().any(|(word, _)| *word == "lazy");
    let is_fip = written.iter().any(|(word, _)| *word == "fip");
    let is_local = context.ancestor(1) == Some(Kind::Block) && context.ancestor(2) != Some(Kind::SourceFile);
    let places: &[Choice] = match Kind::of(node) {
        Kind::FunctionDeclaration if is_local => &[INLINING, TAIL, FIP],
        Kind::ValueDeclaration if is_local => &[],
        Kind::FunctionDeclaration | Kind::ExternDeclaration => &[VISIBILITY, INLINING, TAIL, FIP],
        Kind::ValueDeclaration => &[VISIBILITY, INLINING],
        Kind::ImportDeclaration => &[VISIBILITY, &["@open"]],
        Kind::TypeDeclaration if is_lazy => &[ABSTRACTION, LAZY, TAIL, FIP],
        Kind::TypeDeclaration => &[ABSTRACTION, TYPE_SORT],
        Kind::StructDeclaration => &[ABSTRACTION, &["value", "reference", "ref"]],
        Kind::EffectDeclaration => &[ABSTRACTION, &["named"], &["scoped"], &["linear"], &["div", "rec"]],
        Kind::ConstructorDeclaration if is_lazy => &[VISIBILITY, LAZY, TAIL, FIP],
        Kind::ModuleDeclaration | Kind::ExternImportDeclaration => &[],
        _ => &[VISIBILITY],
    };
    let mut remaining = places.iter();
    for (word, modifier) in written {
        let report = |code: Code| code.at(modifier.byte_range()).with("word", word);
        if !remaining.any(|place| place.contains(&word)) {
            return context.report(report(match word {
                _ if places.iter().any(|place| place.contains(&word)) => Code::ModifierOrder,
                _ if is_local => Code::LocalModifier,
                "pub" | "public" if node.is(Kind::ModuleDeclaration) => Code::PublicModule,
                _ => Code::WrongModifier,
            }));
        } else if let Some(fix) = successor(word) {
            context.report(report(Code::DeprecatedKeyword).with("fix", fix).fixed_by([context.rewrite(modifier, fix)]));
        } else if word == "tail" && is_fip {
            context.flag_for(modifier, Code::RedundantTail, "");
        } else if word == "private" {
            context.report(report(private(context, node)).fixed_by([context.rewrite(modifier, "")]));
        }
    }
}

/// The modifier that has replaced a deprecated one.
fn successor(word: &str) -> Option<&'static str> {
    match word {
        "public" => Some("pub"),
        "rec" => Some("div"),
        "ref" | "heap" => Some("reference"),
        _ => None,
    }
}

/// `private` can be left out only where it is the default. A constructor or field has the default of
/// the nearest declaration around it that says one, and the rest have that of the file.
fn private(context: &Context<'_>, declaration: Node<'_>) -> Code {
    if matches!(Kind::of(declaration), Kind::ImportDeclaration | Kind::FixityDeclaration) {
        return Code::DeprecatedPrivate;
    }
    let owners = context.path().skip(1).take(4).filter(|owner| {
        matches!(owner.kind, Kind::ConstructorDeclaration | Kind::TypeDeclaration | Kind::StructDeclaration)
    });
    let mut words = owners.flat_map(|owner| modifiers(context, owner.node)).map(|(word, _)| word);
    match words.find(|word| ABSTRACTION.contains(word)) {
        Some("pub" | "public") => Code::PrivateInPublicType,
        Some(_) => Code::DeprecatedPrivate,
        None => Code::PrivateWithoutModule,
    }
}
