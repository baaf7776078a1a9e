//! What current Koka compiles, and what Koka 3.1.3 parses but rejects afterwards.

use super::context::NameContext;
use crate::features::check::Code;
use crate::features::check::codes::Category;
use crate::features::check::report::Report;
use crate::grammar::kinds::Kind;
use crate::tree::ast::{AnyDeclaration, AstNode, Declares};

/// `xs.map(_ + 1)` is a lambda. Within a `ctx`, a `_` is the hole of Koka 3.1.3.
pub(super) fn check_placeholders(context: &mut NameContext<'_>) {
    for bytes in &context.file.scopes.placeholders {
        if context.path_to(bytes.start).iter().all(|it| it.kind() != Kind::ContextExpression) {
            context.report(Code::WildcardAsParameter.at(bytes.clone()));
        }
    }
}

/// A definition whose name starts with `wrong/` shows a mistake on purpose, and current Koka only warns of it.
pub(super) fn excuse_wrong_definition(context: &NameContext<'_>, report: &mut Report) {
    let item = context.item_at(report.bytes.start).and_then(AstNode::to::<AnyDeclaration<'_>>);
    let definition = item.filter(|it| matches!(it.kind(), Kind::FunctionDeclaration | Kind::ValueDeclaration));
    let is_wrong = definition.and_then(Declares::declared_name).is_some_and(|name| name.text().starts_with("wrong/"));
    if is_wrong && report.category.is_error() && report.code != Code::DuplicateDeclaration {
        report.category = Category::Rejected;
    }
}
