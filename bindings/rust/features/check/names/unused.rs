//! Reports the locals and the private declarations that nothing uses.

use std::ops::Range;

use super::context::NameContext;
use crate::features::check::report::Report;
use crate::features::check::{Code, lines};
use crate::grammar::kinds::Kind;
use crate::program::rename::{foreign_code, leaks};
use crate::program::sight::Global;
use crate::program::summary::{Derivation, ReferenceRole};
use crate::program::targets::members;
use crate::text::edit::Replacement;
use crate::tree::ast::{self, AnyNode, AstNode};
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
    if !may_be_unused || !binder.name.is_plain() {
        return None;
    }
    let (declaration, block) = context.holder_of(binder.bytes.start)?;
    let written_type = match declaration {
        AnyNode::ValueDeclaration(it) => it.written_type(),
        AnyNode::VariableDeclaration(it) => it.written_type(),
        AnyNode::ValueExpression(it) => it.written_type(),
        AnyNode::FunctionDeclaration(_) => None,
        _ => return None,
    };
    // A function that only calls itself is unused.
    if uses.any(|it| !declaration.bytes().contains(&it.bytes.start)) {
        return None;
    }

    if leaks::may_be_implicit(context.sight, binder.name.stem) {
        return None;
    }
    let report = Code::UnusedLocal.at(binder.bytes.clone());
    // The last statement is the block's value, and a type may be all that tells the compiler the type of another name.
    let is_last = |block| declaration.bytes().start >= start_of_last_statement(block);
    let is_removable = block.and_then(AstNode::to).is_some_and(|block| !is_last(block))
        && declaration.kind() != Kind::ValueExpression
        && written_type.is_none()
        && !may_call(context, declaration);
    if is_removable {
        let removal = lines::remove_item(declaration, false);
        return Some(report.with("advice", format!("Remove `{}`", binder.name.stem)).fixed_by(removal));
    }
    if declaration.kind() == Kind::FunctionDeclaration {
        return Some(
            report.with("advice", "Remove the function").fixed_by([Replacement::new(declaration.code_bytes(), "()")]),
        );
    }
    let rewrite = |kind, text| declaration.token(kind).map(|it| Replacement::new(it.bytes(), text));
    let mark = Some(Replacement::insert(binder.bytes.start, "_"));
    let edits = [rewrite(Kind::VarKeyword, "val"), mark, rewrite(Kind::ColonEquals, "=")];
    Some(report.with("advice", "Mark it as unused with `_`").fixed_by(edits.into_iter().flatten()))
}

/// A block may be long, so this starts from its end.
fn start_of_last_statement(block: ast::Block<'_>) -> usize {
    let mut cursor = block.node().walk();
    cursor.goto_last_child();
    while (!cursor.node().is_named() || cursor.node().is_extra()) && cursor.goto_previous_sibling() {}
    cursor.node().start_byte()
}

/// Whether working out the value of a declaration may call a function. Declaring one calls nothing.
fn may_call(context: &NameContext<'_>, declaration: AnyNode<'_>) -> bool {
    let mut pending = Vec::from_iter(match declaration {
        AnyNode::ValueDeclaration(it) => it.value(),
        AnyNode::VariableDeclaration(it) => it.value(),
        _ => None,
    });
    while let Some(node) = pending.pop() {
        match node.kind() {
            Kind::ListExpression | Kind::TupleExpression | Kind::ParenthesizedExpression => {
                pending.extend(node.children::<AnyNode<'_>>());
            }
            Kind::LambdaExpression | Kind::UnitExpression => {}
            kind if kind.is_name() && is_operation(context, node) => return true,
            kind if kind.is_literal() || kind.is_name() => {}
            _ => return true,
        }
    }
    false
}

/// Reading a `val` operation calls its handler.
fn is_operation(context: &NameContext<'_>, name: AnyNode<'_>) -> bool {
    let reference = context.file.mention_at(name.bytes().start).and_then(|mention| context.file.reference(mention));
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
    let is_unpacked = context.summary.unpackings.iter().any(|it| context.summary.get(it.struct_name.stem) == name.stem);
    if is_unpacked || parts.iter().any(|part| is_used(context, part, &item.bytes())) {
        return None;
    }
    foreign_code::refuse_uses(context.sight.program, &global.module, &parts.iter().collect::<Vec<_>>()).ok()?;

    let report = Code::UnusedDeclaration.at(context.summary.bytes_of(declared.written));
    if !may_call(context, item) {
        return Some(report.with("advice", format!("Remove `{}`", name.stem)).fixed_by(lines::remove_item(item, true)));
    }
    // Removing it would drop a call.
    Some(report)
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
        || outside.any(|reference| match reference.role {
            ReferenceRole::Argument => context.sight.targets(reference).iter().any(|it| it.global == *global),
            _ => context.sight.candidates(reference).contains(global),
        })
        || (declared.namespace == Namespace::Value && leaks::may_be_implicit(context.sight, stem))
}
