//! Rules for the platforms that an extern or an import is meant for.

use tree_sitter::Node;

use super::{Code, Context};
use crate::grammar::kinds::{Field, Kind, TypedNode};

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>, kind: Kind) {
    let is_in_import = context.ancestor(1) == Some(Kind::ImportAlternative);
    match kind {
        Kind::ImportBody => context.flag(node, Code::ConditionalImport),
        Kind::TargetGuard if !is_in_import => context.flag(node, Code::TargetGuard),
        Kind::TargetCondition => {
            let known = ["os", "arch", "host", "backend", "target", "platform", "buildcfg"];
            if let Some(key) =
                node.field(Field::Key).filter(|key| !known.contains(&context.text(*key).trim_matches('"')))
            {
                context.flag(key, Code::UnknownTargetAttribute);
            }
        }
        Kind::ExternTarget => match context.text(node) {
            "default" if !is_in_import => context.flag(node, Code::DefaultTarget),
            word if is_target(word) => {}
            _ => context.flag(node, Code::UnknownTarget),
        },
        Kind::ExternImport if has_no_platform(node) => {
            // Koka 3.1.3 takes `default` for a key.
            let is_target = |key: &Node<'_>| is_target(context.text(*key)) && context.text(*key) != "default";
            if let Some(key) = node.field(Field::Key).filter(is_target) {
                context.flag(key, Code::TargetWithoutKey);
            }
        }
        Kind::ImportAlternative if has_no_platform(node) && is_target(context.text(node)) => {
            context.flag(node, Code::TargetWithoutModule);
        }
        _ => {}
    }
}

fn has_no_platform(entry: Node<'_>) -> bool {
    entry.field(Field::Target).or_else(|| entry.field(Field::Guard)).is_none()
}

fn is_target(word: &str) -> bool {
    matches!(word, "c" | "cs" | "js" | "default")
}
