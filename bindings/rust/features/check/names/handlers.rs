//! Reports a handler that lacks a clause, or has one twice.

use super::context::NameContext;
use crate::features::check::message::listed;
use crate::features::check::{Code, lines};
use crate::grammar::kinds::Kind;
use crate::program::sight::Global;
use crate::program::targets::members;
use crate::text::edit::Replacement;
use crate::text::lines::starts_line;
use crate::tree::ast::{self, AnyNode, AstNode};
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::{DeclarationKind, Mention, Namespace, Usage};

pub(super) fn check(context: &mut NameContext<'_>) {
    let mut seen = foldhash::HashSet::default();
    for name in context.file.scopes.mentions.iter().filter(|it| it.usage == Usage::Handled) {
        if seen.contains(&name.bytes.start) {
            continue;
        }
        let mut outwards = context.path_to(name.bytes.start).into_iter().rev();
        let Some((handler, clauses)) = outwards.find_map(|node| Some((node, clauses_of(node)?))) else { continue };
        let names = clauses.iter().filter_map(|it| it.to::<ast::OperationClause<'_>>()?.name());
        let names: Vec<_> = names.filter_map(|it| context.file.mention_at(it.bytes().start)).collect();
        seen.extend(names.iter().map(|it| it.bytes.start));
        // A block among the clauses is a mistake in indentation, and may hold the others.
        if names.iter().any(|it| it.bytes == name.bytes) && !clauses.iter().any(|it| it.kind() == Kind::Block) {
            report_repeated(context, &names);
            report_missing(context, handler, &clauses, &names);
        }
    }
}

/// `None` for a node that is no handler.
fn clauses_of(handler: AnyNode<'_>) -> Option<Vec<AnyNode<'_>>> {
    match handler {
        AnyNode::HandlerExpression(it) => Some(it.clauses().collect()),
        AnyNode::HandleExpression(it) => Some(it.clauses().collect()),
        _ => None,
    }
}

fn report_repeated(context: &mut NameContext<'_>, names: &[&Mention<'_>]) {
    let mut first_by_name = foldhash::HashMap::default();
    for name in names {
        let first = first_by_name.entry(name.name).or_insert(&name.bytes);
        if **first != name.bytes {
            context.report(Code::RepeatedOperation.at(name.bytes.clone()).related_to((*first).clone()));
        }
    }
}

/// The one effect that has an operation for each clause.
fn effect_of(context: &NameContext<'_>, names: &[&Mention<'_>]) -> Option<Global> {
    let mut effects: Option<Vec<Global>> = None;
    for name in names {
        let operations = context.sight.namesakes(context.file.reference(name)?);
        let operations = operations.into_iter().filter(|it| it.declared().kind == DeclarationKind::Operation);
        let own: Vec<_> = operations.filter_map(|it| Some(Global { id: it.declared().container()?, ..it })).collect();
        effects.get_or_insert_with(|| own.clone()).retain(|effect| own.contains(effect));
    }
    let [only] = <[Global; 1]>::try_from(effects?).ok()?;
    let start = only.declared().written.start();
    let is_whole = !only.module.summary().broken_items.iter().any(|item| item.bytes().contains(&start));
    (is_whole && context.sees_all_of_the_user()).then_some(only)
}

fn report_missing(
    context: &mut NameContext<'_>,
    handler: AnyNode<'_>,
    clauses: &[AnyNode<'_>],
    names: &[&Mention<'_>],
) {
    let Some(effect) = effect_of(context, names) else { return };
    let handled: foldhash::HashSet<_> = names.iter().map(|it| it.name.stem.to_ascii_lowercase()).collect();
    let missing: Vec<_> =
        members(&effect).filter(|it| !handled.contains(&it.name().stem.to_ascii_lowercase())).collect();
    let Some(first_token) =
        handler.node().child(0).map(|first| first.child(0).unwrap_or(first)).filter(|_| !missing.is_empty())
    else {
        return;
    };
    let quoted: Vec<_> = missing.iter().map(|it| format!("`{}`", it.name().stem)).collect();
    let written: Option<Vec<_>> = missing.iter().map(|it| clause_for(context, it)).collect();
    let edits = written.map(|written| add_clauses(context, handler, clauses, &written)).unwrap_or_default();
    let report = Code::MissingClause.at(first_token.byte_range()).with("name", effect.name().stem);
    context.report(report.with("expected", listed(&quoted, "and")).fixed_by(edits));
}

/// A clause that compiles whatever the operation's type, and fails with a clear message until it is filled in.
fn clause_for(context: &NameContext<'_>, operation: &Global) -> Option<String> {
    let (summary, stem, keyword) =
        (operation.module.summary(), operation.name().stem, operation.declared().operation?.text());
    let has_stand_in = context.sight.lacks_core()
        || !context.sight.look_up(QualifiedName::plain("impossible"), Namespace::Value).is_empty();
    let body = if has_stand_in { format!("impossible(\"`{stem}` is not written yet\")") } else { "()".into() };
    let Some(parameters) = summary.parameters_of(operation.declared()) else {
        return Some(format!("val {stem} = {body}"));
    };
    let written = parameters.iter().skip(usize::from(operation.declared().takes_handler));
    let names: Vec<_> =
        written.map(|it| Some(summary.get(it.name.stem)).filter(|it| !it.is_empty()).unwrap_or("_")).collect();
    Some(format!("{keyword} {stem}({}) {body}", names.join(", ")))
}

fn add_clauses(
    context: &NameContext<'_>,
    handler: AnyNode<'_>,
    clauses: &[AnyNode<'_>],
    new: &[String],
) -> Vec<Replacement> {
    let document = context.file.document;
    let row = clauses[0].bytes().start..clauses[clauses.len() - 1].code_bytes().end;
    if handler.child::<ast::HandlerBody<'_>>().is_none() {
        return add_to_lone_clause(context, handler, row, new);
    }
    let on_their_line = || vec![Replacement::insert(row.start, new.join("; ") + "; ")];
    lines::insert_below(document, row.clone(), new).unwrap_or_else(on_their_line)
}

/// `with fun get() 1` has room for one clause only, so that moves into a block.
fn add_to_lone_clause(
    context: &NameContext<'_>,
    handler: AnyNode<'_>,
    clause: std::ops::Range<usize>,
    new: &[String],
) -> Vec<Replacement> {
    let (document, text) = (context.file.document, context.text(clause.clone()));
    let has_keyword = [Kind::HandlerKeyword, Kind::HandleKeyword].into_iter().any(|it| handler.token(it).is_some());
    let keyword = if has_keyword || handler.bytes().start < clause.start { "" } else { "handler " };
    let statement = context.path_to(clause.start).into_iter().rev().find_map(AstNode::to::<ast::WithStatement<'_>>);
    let statement = statement.filter(|it| it.value() == handler.to() && starts_line(document.code(), it.bytes().start));
    match statement.zip(lines::free_line_end(document, clause.end)) {
        // A raw string would change if its lines were moved.
        Some((statement, line_end)) if !text.contains("r\"") && !text.contains("r#") => {
            let line_break = lines::break_to_column_of(document, statement.bytes().start) + "  ";
            let head_end = document.code()[..clause.start].trim_end_matches(' ').len();
            let mut edits = vec![Replacement::insert(head_end, format!(" {keyword}").trim_end())];
            edits.push(Replacement::new(head_end..clause.start, &line_break));
            let later_lines = document.code()[clause.clone()].match_indices('\n').map(|(at, _)| clause.start + at + 1);
            let firsts = later_lines
                .map(|start| document.code().len() - document.code()[start..].trim_start_matches([' ', '\r']).len());
            edits.extend(
                firsts.filter(|&it| !document.code()[it..].starts_with('\n')).map(|it| Replacement::insert(it, "  ")),
            );
            edits.extend(new.iter().map(|it| Replacement::insert(line_end, format!("{line_break}{it}"))));
            edits
        }
        _ if text.contains('\n') => Vec::new(),
        _ => vec![
            Replacement::insert(clause.start, format!("{keyword}{{ ")),
            Replacement::insert(clause.end, format!("; {} }}", new.join("; "))),
        ],
    }
}
