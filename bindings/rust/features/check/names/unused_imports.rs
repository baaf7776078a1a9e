//! Reports the imports of which nothing is used.

use foldhash::{HashMap, HashSet};

use super::context::NameContext;
use crate::features::check::{Code, lines};
use crate::program::Module;
use crate::program::summary::{ImportLine, Reference, ReferenceRole};
use crate::tree::scopes::Namespace;

pub(super) fn check(context: &mut NameContext<'_>) {
    let (program, own) = (context.sight.program, context.file.module());
    let (imports, repeated) = (program.imports_of(own), report_repeated(context));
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
        let start = line.name.bytes().start;
        let Some(item) = context.item_at(start).filter(|_| !line.is_alternative && !repeated.contains(&start)) else {
            continue;
        };
        let brought = program.passed_on_by(module);
        let is_known =
            |module: &Module| program.imports_of(module).iter().all(|it| !it.is_public() || !it.modules.is_empty());
        if brought.iter().all(|it| !used.contains(it) && is_known(it) && !may_supply_unwritten(context, it)) {
            context.report(Code::UnusedImport.at(line.name.bytes()).fixed_by(lines::remove_item(item, true)));
        }
    }
}

/// Gives the start of each name that is reported. Of two imports, the public one stays.
fn report_repeated(context: &mut NameContext<'_>) -> HashSet<usize> {
    let (summary, mut first_by_names, mut repeated) = (context.summary, HashMap::default(), HashSet::default());
    let (public, private): (Vec<&ImportLine>, Vec<_>) =
        summary.imports.iter().filter(|it| !it.is_alternative).partition(|it| it.is_public);
    for line in public.into_iter().chain(private) {
        let (bytes, names) = (line.name.bytes(), (summary.get(line.name), line.alias.map(|it| summary.get(it))));
        let first = first_by_names.entry(names).or_insert(bytes.clone()).clone();
        if let Some(item) = context.item_at(bytes.start).filter(|_| first != bytes) {
            repeated.insert(bytes.start);
            context.report(Code::RepeatedImport.at(bytes).related_to(first).fixed_by(lines::remove_item(item, true)));
        }
    }
    repeated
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
        used.extend(context.sight.unpacked_structs(unpacking).into_iter().map(|global| global.module));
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
