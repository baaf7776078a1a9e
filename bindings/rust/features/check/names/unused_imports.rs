//! Reports the imports of which nothing is used.

use std::cell::LazyCell;

use foldhash::{HashMap, HashSet};

use super::context::NameContext;
use crate::features::check::{Code, lines};
use crate::program::Module;
use crate::program::resolved::ResolvedFile;
use crate::program::sight::Global;
use crate::program::summary::{Derivation, ForeignCode, ImportLine, Reference, ReferenceRole};
use crate::tree::ast;
use crate::tree::scopes::{DeclarationKind, Namespace};
use crate::types::FileTypes;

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
    let file = context.file;
    let takes_implicits = LazyCell::new(|| may_pass_implicits(file));
    for import in written {
        let (Some(line), [module]) = (import.line, &import.modules[..]) else { continue };
        let start = line.name.bytes().start;
        let Some(item) = context.item_at(start).filter(|_| !line.is_alternative && !repeated.contains(&start)) else {
            continue;
        };
        let brought = program.passed_on_by(module);
        let is_known =
            |module: &Module| program.imports_of(module).iter().all(|it| !it.is_public() || !it.modules.is_empty());
        if brought
            .iter()
            .all(|it| !used.contains(it) && is_known(it) && !may_supply_unwritten(context, it, || *takes_implicits))
            && !has_initialiser(context, module)
        {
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

/// Whether a module could supply an implicit argument, a default handler, an indexing function, a copy, a fixity or
/// foreign code.
fn may_supply_unwritten(context: &NameContext<'_>, module: &Module, takes_implicits: impl Fn() -> bool) -> bool {
    let summary = module.summary();
    let mut values = summary.declarations.iter().filter(|it| it.is_exported && it.namespace == Namespace::Value);
    let has_fields = summary.declarations.iter().any(|it| it.is_exported && it.derivation == Derivation::Accessor);
    let last_name = module.path_as_name().rsplit(['/', '\\', '-']).next().unwrap_or_default();
    let is_in_inline_code = |code: &ForeignCode| context.summary.get(code.string).contains(last_name);
    let mut fixities = summary.references.iter().filter(|it| it.role == ReferenceRole::Fixity);
    !summary.broken_items.is_empty()
        || values.any(|it| {
            summary.get(it.name.stem).starts_with('@')
                || (context.sight.may_pass_implicitly(summary.get(it.name.stem)) && takes_implicits())
        })
        || (has_fields && calls_value(context.file))
        || context.summary.foreign_code.iter().any(is_in_inline_code)
        || fixities.any(|it| !context.summary.references_to(summary.get(it.name.stem)).is_empty())
        || (!summary.foreign_code.is_empty() && context.file.document.code().contains("extern "))
}

/// Whether the compiler may look for any implicit argument in the file.
fn may_pass_implicits(file: &ResolvedFile<'_>) -> bool {
    let types = FileTypes::new(file);
    let may_take = |reference: &Reference| {
        let is_chosen =
            |it: &Global| types.choice_at(reference.start()).is_none_or(|choice| choice.globals.contains(it));
        file.sight.candidates(reference).iter().any(|it| it.may_take_implicits() && is_chosen(it))
    };
    let has_index = || ast::descendants::<ast::IndexExpression<'_>>(file.document).next().is_some();
    let summary = file.module().summary();
    !summary.implicit_names.is_empty() || calls_value(file) || summary.references.iter().any(may_take) || has_index()
}

/// Whether the file calls something that is no declared function, and so may copy a struct.
fn calls_value(file: &ResolvedFile<'_>) -> bool {
    let scopes = file.scopes;
    scopes.calls.iter().filter(|call| call.positional.is_some()).any(|call| {
        let Some(callee) = call.callee.map(|id| &scopes.mentions[id]) else { return true };
        let is_value = |it: &Global| it.module.summary().parameters_of(it.declared()).is_none();
        match callee.local() {
            Some(local) => !scopes.locals[local].is_function,
            None => file.reference(callee).is_some_and(|it| file.sight.candidates(it).iter().any(is_value)),
        }
    })
}

/// Whether importing a module of the user's runs a call, which may have an effect.
fn has_initialiser(context: &NameContext<'_>, imported: &Module) -> bool {
    let program = context.sight.program;
    program.reached_by(imported).iter().filter(|it| !program.is_in_library(it)).any(|module| {
        let summary = module.summary();
        let calls =
            summary.references.iter().filter(|it| it.role == ReferenceRole::Called && it.namespace == Namespace::Value);
        let mut holders = calls.filter_map(|call| summary.declaration_around(call.start()));
        holders.any(|it| it.kind == DeclarationKind::Value && summary.parameters_of(it).is_none())
    })
}
