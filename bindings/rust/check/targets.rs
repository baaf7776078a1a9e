//! Rules for the platforms that an extern or an import is meant for.

use tree_sitter::Node;

use super::context::{Context, quote};
use crate::kinds::{Field, Kind, TypedNode};

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>) {
    let is_in_import = context.ancestor(1) == Some(Kind::ImportAlternative);
    match Kind::of(node) {
        Kind::ImportBody => context.newer(node, "a conditional import"),
        Kind::TargetGuard if !is_in_import => context.newer(node, "a guard on a target"),
        Kind::ExternTarget => match context.text(node) {
            "default" if !is_in_import => context.newer(node, "the target `default`"),
            word if is_target(word) => {}
            word => {
                context.error(node, format!("unknown target {}; expected `c`, `cs`, `js` or `default`", quote(word)));
            }
        },
        Kind::ExternImport if has_no_platform(node) => {
            // Koka 3.1.3 takes `default` for a key.
            let is_target = |key: &Node<'_>| is_target(context.text(*key)) && context.text(*key) != "default";
            if let Some(key) = node.field(Field::Key).filter(is_target) {
                context.error(key, "expected a key such as `file` after the target");
            }
        }
        Kind::ImportAlternative if has_no_platform(node) && is_target(context.text(node)) => {
            context.error(node, "expected a module after the target");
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
