//! Chooses the keyword for a clause that has none.

use tree_sitter::Node;

use crate::features::check::Report;
use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::program::resolved::ResolvedFile;
use crate::program::sight::Global;
use crate::text::edit::Replacement;
use crate::tree::ast::{self, AstNode, Declares, OperationKeyword};
use crate::tree::scopes::{DeclarationKind, LocalId, MentionId};

/// How a clause can be mended.
enum ClauseKeyword {
    Certain(&'static str),
    Likely(&'static str),
    /// No keyword would make the clause compile.
    Impossible,
}

/// A clause takes the keyword of its operation. Where that is not known, or does not suit the body, one is only suggested.
pub(super) fn add_keyword(file: &ResolvedFile<'_>, report: &mut Report) {
    let keyword = match keyword_for(file, report.bytes.start) {
        ClauseKeyword::Certain(keyword) => keyword,
        ClauseKeyword::Likely(keyword) => {
            report.is_fix_in_doubt = true;
            keyword
        }
        ClauseKeyword::Impossible => return,
    };
    report.fix = vec![Replacement::insert(report.bytes.start, format!("{keyword} "))];
    report.details.push(("fix", keyword.into()));
}

fn keyword_for(file: &ResolvedFile<'_>, start: usize) -> ClauseKeyword {
    use ClauseKeyword::{Certain, Impossible, Likely};
    let Some(name) = file.scopes.mention_at(start) else { return Likely("ctl") };
    let (Some(resume), Some((handler, clause))) = (resume_of(file, name), handler_and_clause(file, start)) else {
        return Likely("ctl");
    };
    if uses_raw_context(file, name, clause) {
        return Likely("raw ctl");
    }
    let Some(operation) = operation_of(file, name) else { return Likely("ctl") };
    let effect = effect_of(file, &operation);
    if names_another_effect(file, handler, effect) {
        return Likely("ctl");
    }

    // Only `ctl` binds `resume`. A `fun` operation can have such a clause, unless its effect is linear.
    let resumes = file.scopes.mentions_of(resume).next().is_some();
    match operation.declared().operation {
        None => Likely("ctl"),
        Some(OperationKeyword::Value) => Impossible,
        Some(OperationKeyword::Control) => Certain("ctl"),
        Some(declared) if !resumes => Certain(declared.text()),
        Some(OperationKeyword::Function) => match effect {
            Some(effect) if effect.has_modifier("linear") => Impossible,
            Some(_) => Certain("ctl"),
            None => Likely("ctl"),
        },
        Some(_) => Likely("ctl"),
    }
}

/// A clause's `resume` is the first local that is bound after its name.
fn resume_of(file: &ResolvedFile<'_>, name: MentionId) -> Option<LocalId> {
    let resume = file.scopes.locals.partition_point(|local| local.binder < name);
    (file.scopes.locals.get(resume)?.binder == name).then_some(resume)
}

/// The clause that starts at an offset, and the innermost handler around it.
fn handler_and_clause<'a>(file: &ResolvedFile<'a>, start: usize) -> Option<(Node<'a>, Node<'a>)> {
    let mut handler = None;
    for node in file.document.nodes_around(start) {
        match Kind::of(node) {
            Kind::HandlerExpression | Kind::HandleExpression => handler = Some(node),
            Kind::OperationClause if node.start_byte() == start => return Some((handler?, node)),
            _ => {}
        }
    }
    None
}

/// Whether a clause has an `rcontext` that nothing binds. Only `raw ctl` would bind it.
fn uses_raw_context(file: &ResolvedFile<'_>, name: MentionId, clause: Node<'_>) -> bool {
    let mut inside = file.scopes.mentions[name..].iter().take_while(|it| it.bytes.start < clause.end_byte());
    inside.any(|it| it.name.stem == "rcontext" && it.local().is_none())
}

/// The operation that a clause's name means, if it can mean nothing else.
fn operation_of(file: &ResolvedFile<'_>, name: MentionId) -> Option<Global> {
    let reference = file.reference(&file.scopes.mentions[name])?;
    match &file.sight.candidates(reference)[..] {
        [only] if only.declared().kind == DeclarationKind::Operation => Some(only.clone()),
        _ => None,
    }
}

/// The declaration of an operation's effect, if that is in this file.
fn effect_of<'a>(file: &ResolvedFile<'a>, operation: &Global) -> Option<ast::EffectDeclaration<'a>> {
    if operation.module != *file.module() {
        return None;
    }
    file.document.nodes_around(operation.declared().written.start()).find_map(|node| AstNode::cast(node, file.document))
}

/// In `handler<other>`, a clause is for an operation of `other`, even if this file declares one of the same name.
fn names_another_effect(
    file: &ResolvedFile<'_>,
    handler: Node<'_>,
    effect: Option<ast::EffectDeclaration<'_>>,
) -> bool {
    let (Some(handled), Some(effect)) = (handler.field(Field::Effect), effect) else { return false };
    let handled = handled.field(Field::Name).filter(|_| handled.is(Kind::GenericType)).unwrap_or(handled);
    Some(file.document.text_of(handled)) != effect.declared_name().map(AstNode::text)
}
