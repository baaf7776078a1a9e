//! Reports the imports of which nothing is used.

use foldhash::HashSet;

use super::context::NameContext;
use crate::features::check::{Code, lines};
use crate::program::Module;
use crate::program::summary::{Reference, ReferenceRole};
use crate::tree::ast::{self, AstNode};
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::Namespace;

pub(super) fn check(context: &mut NameContext<'_>) {
    let (program, own) = (context.sight.program, context.file.module());
    let imports = program.imports_of(own);
    // The compiler uses some modules of the core library without being asked to.
    let written =
        imports.iter().filter(|it| it.line.is_some() && !it.is_public() && !it.name(own).starts_with("std/core"));
    let written: Vec<_> = written.collect();
    if written.is_empty() || !context.sees_all_of_the_user() {
        return;
    }
    let Some(used) = used_modules(context) else { return };
    for import in written {
        let (Some(line), [module]) = (import.line, &import.modules[..]) else { continue };
        let item = context.item_at(line.name.bytes().start).and_then(AstNode::to::<ast::ImportDeclaration<'_>>);
        let Some(item) = item.filter(|item| item.body().is_none()) else { continue };
        let brought = program.passed_on_by(module);
        let is_known =
            |module: &Module| program.imports_of(module).iter().all(|it| !it.is_public() || !it.modules.is_empty());
        if brought.iter().all(|it| !used.contains(it) && is_known(it) && !may_supply_unwritten(context, it)) {
            context.report(Code::UnusedImport.at(line.name.bytes()).fixed_by(lines::remove_item(item.to_any(), true)));
        }
    }
}

/// The modules that have a declaration which some name of the file can mean. `None` if the file has an unknown name,
/// since that may be a slip for one of theirs.
fn used_modules(context: &NameContext<'_>) -> Option<HashSet<Module>> {
    let (summary, mut used) = (context.summary, HashSet::default());
    let mut resolved = HashSet::default();
    let key =
        |it: &Reference| (summary.name(it.name), it.namespace as u8, it.role as u8, it.local as u8, it.positional);
    for reference in &summary.references {
        let is_special = !summary.argument_names(reference).is_empty() || !summary.unpackings.is_empty();
        if is_special || resolved.insert(key(reference)) {
            let targets = context.sight.targets(reference);
            let must_be_declared = reference.role != ReferenceRole::Argument
                && context.file.mention_at(reference.start())?.likely_local().is_none();
            if targets.is_empty()
                && must_be_declared
                && context.sees_everything()
                && !summary.name(reference.name).is_implicit()
            {
                return None;
            }
            used.extend(targets.into_iter().map(|target| target.global.module));
        }
    }
    for unpacking in &summary.unpackings {
        let types = context.sight.look_up(QualifiedName::plain(summary.get(unpacking.name)), Namespace::Type);
        used.extend(types.into_iter().map(|global| global.module));
    }
    Some(used)
}

/// Whether a module could supply an implicit argument, a default handler, an indexing function, a fixity or foreign code.
fn may_supply_unwritten(context: &NameContext<'_>, module: &Module) -> bool {
    let summary = module.summary();
    let mut values = summary.declarations.iter().filter(|it| it.is_exported && it.namespace == Namespace::Value);
    let mut fixities = summary.references.iter().filter(|it| it.role == ReferenceRole::Fixity);
    !summary.broken_items.is_empty()
        || values.any(|it| {
            summary.get(it.name.stem).starts_with('@') || context.sight.may_pass_implicitly(summary.get(it.name.stem))
        })
        || fixities.any(|it| !context.summary.references_to(summary.get(it.name.stem)).is_empty())
        || (!summary.foreign_code.is_empty() && context.file.document.code().contains("extern "))
}
