//! The first stage of checking: whether anything is wrong. One walk over the tree applies every rule.

mod context;
mod declarations;
mod effects;
mod expressions;
mod items;
pub(super) mod lexical;
mod lookalikes;
mod modifiers;
mod parameters;
mod targets;
mod types;

use tree_sitter::Node;

use super::{Code, Report};
use crate::features::layout::TokenStream;
use crate::tree::document::Document;
use context::Context;

/// All that is wrong, in order, with its consequences. Where the parser gave up, there is only
/// `Code::Unexplained` for the part that it gave up.
pub(super) fn apply(document: &Document, tokens: &TokenStream<'_>) -> Vec<Report> {
    let mut context = Context::new(document, tokens);
    context.reports = lexical::faults(document.code(), tokens);
    context.reports.extend(document.is_literate().then(|| lexical::unclosed_fence(document.text())).flatten());
    let mut comparison = lexical::LexemeComparison::default();
    let has_error = document.root().has_error();
    for visit in document.nodes() {
        context.enter(visit);
        comparison.compare(&mut context, visit.node, visit.kind);
        if has_error && is_fault(visit.node) {
            context.flag(visit.node, Code::Unexplained);
        } else if visit.kind.is_named() && !context.is_inside_error() {
            for rules in [
                items::check,
                modifiers::check,
                declarations::check,
                targets::check,
                effects::check,
                parameters::check,
                expressions::check,
                types::check,
                lookalikes::check,
            ] {
                rules(&mut context, visit.node, visit.kind);
            }
        }
    }
    comparison.finish(&mut context);
    context.reports.sort_by_key(|report| (report.bytes.start, report.category));
    context.reports
}

/// An ERROR, a MISSING node, or the parent of a MISSING token that the tree hides.
fn is_fault(node: Node<'_>) -> bool {
    node.is_error()
        || (node.has_error() && !node.children(&mut node.walk()).any(|child| child.has_error() || child.is_error()))
}
