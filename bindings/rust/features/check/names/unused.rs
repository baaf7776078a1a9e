//! Reports the locals and the private declarations that nothing uses.

use std::ops::Range;

use tree_sitter::Node;

use super::context::NameContext;
use super::lines;
use crate::features::check::Code;
use crate::features::check::report::Report;
use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::program::rename::foreign_code;
use crate::program::sight::Global;
use crate::program::summary::{Derivation, ReferenceRole};
use crate::program::targets::members;
use crate::text::edit::Replacement;
use crate::tree::scopes::{DefinitionKind, LocalId, Meaning, Namespace};

pub(super) fn check(context: &mut NameContext<'_>) {
    // A module that is missing may have an implicit parameter of any name.
    if !context.sees_all_of_the_user() {
        return;
    }
    let mut reports: Vec<_> =
        (0..context.file.scopes.locals.len()).filter_map(|it| unused_local(context, it)).collect();
    reports.extend((0..context.summary.declarations.len()).filter_map(|id| unused_declaration(context, id)));
    reports.into_iter().for_each(|report| context.report(report));
}

fn unused_local(context: &NameContext<'_>, local: LocalId) -> Option<Report> {
    let scopes = &context.file.scopes;
    let (binder, kind) = (scopes.binder(local), scopes.locals[local].kind);
    let mut uses = scopes.mentions_of(local).filter(|it| it.meaning == Meaning::Uses(local));
    let may_be_unused = match kind {
        DefinitionKind::Value | DefinitionKind::Variable => uses.next().is_none(),
        DefinitionKind::Function => true,
        _ => false,
    };
    if !may_be_unused || !binder.name.is_plain() || context.sight.may_pass_implicitly(binder.name.stem) {
        return None;
    }
    let (declaration, block) = context.holder_of(binder.bytes.start)?;
    let is_declaration = matches!(
        Kind::of(declaration),
        Kind::ValueDeclaration | Kind::VariableDeclaration | Kind::FunctionDeclaration | Kind::ValueExpression
    );
    // A function that only calls itself is unused.
    if !is_declaration || uses.any(|it| !declaration.byte_range().contains(&it.bytes.start)) {
        return None;
    }

    let report = Code::UnusedLocal.at(binder.bytes.clone());
    // The last statement is the block's value, and a type may be all that tells the compiler the type of another name.
    let is_last = block.is_none_or(|block| declaration.start_byte() >= start_of_last_statement(block));
    let is_removable = !is_last
        && block.is_some_and(|it| it.is(Kind::Block))
        && declaration.field(Field::Type).is_none()
        && !may_call(context, declaration);
    if let Some(removal) =
        lines::remove_lines(context.file.document, declaration.start_byte()..lines::end_of_code(declaration))
            .filter(|_| is_removable)
    {
        return Some(report.with("advice", format!("Remove `{}`", binder.name.stem)).fixed_by([removal]));
    }
    let mut edits = vec![Replacement::insert(binder.bytes.start, "_")];
    match Kind::of(declaration) {
        Kind::FunctionDeclaration => {
            edits = vec![Replacement::new(declaration.byte_range().start..lines::end_of_code(declaration), "()")]
        }
        Kind::VariableDeclaration => {
            edits.splice(
                ..0,
                declaration.child_of_kind(Kind::VarKeyword).map(|it| Replacement::new(it.byte_range(), "val")),
            );
            edits.extend(declaration.child_of_kind(Kind::ColonEquals).map(|it| Replacement::new(it.byte_range(), "=")));
        }
        _ => {}
    }
    let title =
        if declaration.is(Kind::FunctionDeclaration) { "Remove the function" } else { "Mark it as unused with `_`" };
    Some(report.with("advice", title).fixed_by(edits))
}

fn start_of_last_statement(block: Node<'_>) -> usize {
    let mut cursor = block.walk();
    cursor.goto_last_child();
    while (!cursor.node().is_named() || cursor.node().is_extra()) && cursor.goto_previous_sibling() {}
    cursor.node().start_byte()
}

/// Whether working out the value of a declaration may call a function. Declaring one calls nothing.
fn may_call(context: &NameContext<'_>, declaration: Node<'_>) -> bool {
    let mut pending: Vec<_> = declaration.field(Field::Value).into_iter().collect();
    while let Some(node) = pending.pop() {
        match Kind::of(node) {
            Kind::ListExpression | Kind::TupleExpression | Kind::ParenthesizedExpression => {
                pending.extend(node.named_children(&mut node.walk()))
            }
            Kind::LambdaExpression | Kind::UnitExpression => {}
            kind if kind.is_name() && is_operation(context, node) => return true,
            kind if kind.is_literal() || kind.is_name() || kind.is_comment() => {}
            _ => return true,
        }
    }
    false
}

/// Reading a `val` operation calls its handler.
fn is_operation(context: &NameContext<'_>, name: Node<'_>) -> bool {
    let reference = context.file.mention_at(name.start_byte()).and_then(|mention| context.file.reference(mention));
    reference.is_some_and(|it| context.sight.namesakes(it).iter().any(|global| global.declared().operation.is_some()))
}

fn unused_declaration(context: &NameContext<'_>, id: usize) -> Option<Report> {
    let global = Global { module: context.file.module().clone(), id };
    let (declared, name) = (global.declared(), global.name());
    let is_whole_item = declared.container().is_none() && declared.namespace != Namespace::Field;
    let is_written = matches!(declared.derivation, Derivation::Written | Derivation::EffectType);
    if declared.is_exported || !is_whole_item || !is_written || is_entry_point(&global) || name.stem.contains('@') {
        return None;
    }
    let item = context.item_at(declared.written.start())?;
    let parts: Vec<_> = [global.clone()].into_iter().chain(members(&global)).collect();
    let is_unpacked = context.summary.unpackings.iter().any(|it| context.summary.get(it.name) == name.stem);
    if is_unpacked || parts.iter().any(|part| is_used(context, part, &item.byte_range())) {
        return None;
    }
    foreign_code::refuse_uses(context.sight.program, &global.module, &parts.iter().collect::<Vec<_>>()).ok()?;

    let report = Code::UnusedDeclaration.at(context.summary.bytes_of(declared.written));
    let start = lines::start_with_comments(context.file.document, item.start_byte());
    Some(
        match lines::remove_lines(context.file.document, start..lines::end_of_code(item))
            .filter(|_| !may_call(context, item))
        {
            Some(removal) => report.with("advice", format!("Remove `{}`", name.stem)).fixed_by([removal]),
            None => {
                let place =
                    item.child_of_kind(Kind::VisibilityModifier).map(|it| Replacement::new(it.byte_range(), "pub"));
                report
                    .with("advice", "Export it with `pub`")
                    .fixed_by([place.unwrap_or(Replacement::insert(item.start_byte(), "pub "))])
            }
        },
    )
}

/// Koka's own editor tools offer to run a function without parameters whose name starts with `test` or `example`.
fn is_entry_point(global: &Global) -> bool {
    let (name, parameters) = (global.name(), global.module.summary().parameters_of(global.declared()));
    let first_part = if name.is_plain() { name.stem } else { name.qualifier };
    let is_offered = ["test", "example"].iter().any(|start| first_part.starts_with(start));
    name.stem == "main" || (is_offered && parameters.is_some_and(<[_]>::is_empty))
}

/// Whether anything outside its own item can mean a declaration.
fn is_used(context: &NameContext<'_>, global: &Global, item: &Range<usize>) -> bool {
    let (declared, stem) = (global.declared(), global.name().stem);
    let mut outside = context.summary.references_to(stem).iter().filter(|it| !item.contains(&it.start()));
    declared.is_exported
        || (declared.namespace == Namespace::Value && context.sight.may_pass_implicitly(stem))
        || outside.any(|reference| match reference.role {
            ReferenceRole::Argument => context.sight.targets(reference).iter().any(|it| it.global == *global),
            _ => context.sight.candidates(reference).contains(global),
        })
}
