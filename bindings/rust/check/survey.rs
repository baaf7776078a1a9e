//! One walk over the tree, which applies every rule.

use tree_sitter::Node;

use super::context::Context;
use super::report::Report;
use super::{
    Code, declarations, effects, expressions, items, lexical, lookalikes, modifiers, parameters, targets, types,
};
use crate::Document;
use crate::layout::TokenStream;

/// All that is wrong, in order, with its consequences. Where the parser gave up, there is only
/// `Code::Unexplained` for the stretch that it gave up.
pub(super) fn survey(document: &Document, tokens: &TokenStream<'_>) -> Vec<Report> {
    let mut context = Context::new(document, tokens);
    context.reports = lexical::faults(document.code(), tokens);
    context.reports.extend(document.is_literate().then(|| lexical::unclosed_fence(document.text())).flatten());
    let mut agreement = lexical::Agreement::default();
    for visit in document.nodes() {
        context.enter(visit);
        agreement.compare(&mut context, visit.node);
        if is_fault(visit.node) {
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
                rules(&mut context, visit.node);
            }
        }
    }
    agreement.finish(&mut context);
    context.reports.sort_by_key(|report| (report.bytes.start, report.class));
    context.reports
}

/// An ERROR, a MISSING node, or the parent of a MISSING token that the tree hides.
fn is_fault(node: Node<'_>) -> bool {
    node.is_error()
        || (node.has_error() && !node.children(&mut node.walk()).any(|child| child.has_error() || child.is_error()))
}
