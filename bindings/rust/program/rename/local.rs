//! Plans the rename of a local value or a type variable.

use super::{RefusedRename, RenameError, RenamePlan, arguments, compiler_faults, foreign_code, hazards, refuse_at};
use crate::program::resolved::ResolvedFile;
use crate::tree::scopes::{DefinitionKind, LocalId, Owner};

pub(super) fn plan(file: &ResolvedFile<'_>, local: LocalId, new_name: &str) -> Result<RenamePlan, RefusedRename> {
    let old_name = plain_name(file, local)?;
    let mut plan = RenamePlan { stems: vec![old_name.into(), new_name.into()], ..RenamePlan::default() };
    if file.scopes.locals[local].kind == DefinitionKind::TypeVariable {
        compiler_faults::refuse_reordering(file, local, new_name)?;
    } else {
        compiler_faults::refuse_foreign_word(old_name, new_name)?;
        for stem in [old_name, new_name] {
            hazards::refuse_implicit(&file.sight, stem)?;
            refuse_inline_code(file, local, stem)?;
        }
        if new_name != old_name {
            foreign_code::refuse_capture(file.sight.program, file.module(), new_name)?;
        }
        refuse_unknown_fields(file, local)?;
        plan.warning = hazards::warning_of_gaps(&file.sight);
    }
    refuse_broken_code(file, local)?;
    refuse_repetition(file, local, new_name)?;
    for mention in file.scopes.mentions_of(local) {
        plan.replace(file.module(), mention.bytes.clone(), new_name);
    }
    arguments::follow_parameter(file, local, new_name, &mut plan)?;
    Ok(plan)
}

fn plain_name<'a>(file: &ResolvedFile<'a>, local: LocalId) -> Result<&'a str, RenameError> {
    let written = |bytes: &std::ops::Range<usize>| &file.document.text()[bytes.clone()];
    let binder = file.scopes.binder(local);
    if file.scopes.locals[local].kind == DefinitionKind::Resume {
        let name = file.scopes.mentions_of(local).next().map_or("resume", |it| it.name.stem);
        return Err(RenameError::BoundByClause(name.into()));
    }
    if written(&binder.bytes) != binder.name.stem || !binder.name.stem.starts_with(char::is_alphabetic) {
        return Err(RenameError::NotPlain(written(&binder.bytes).into()));
    }
    Ok(binder.name.stem)
}

/// Recovery may have put a name of this declaration in the wrong scope.
fn refuse_broken_code(file: &ResolvedFile<'_>, local: LocalId) -> Result<(), RefusedRename> {
    let binder = file.scopes.binder(local);
    let (item, stem) = (file.document.item_around(binder.bytes.start).byte_range(), binder.name.stem);
    let mut mentions = file.scopes.mentions.iter();
    match mentions.find(|it| it.is_in_error && it.name.stem == stem && item.contains(&it.bytes.start)) {
        Some(doubtful) => Err(refuse_at(RenameError::InBrokenCode, file.module(), doubtful.bytes.start)),
        None => Ok(()),
    }
}

/// Inline code can use an extern's parameter by its name.
fn refuse_inline_code(file: &ResolvedFile<'_>, local: LocalId, stem: &str) -> Result<(), RefusedRename> {
    let (summary, binder) = (file.module().summary(), file.scopes.binder(local).bytes.start);
    let next_declaration = summary.declarations.iter().map(|it| it.written.start()).find(|&start| start > binder);
    let own = binder..next_declaration.unwrap_or(usize::MAX).min(file.document.item_around(binder).end_byte());
    let mut own_code = summary.foreign_code.iter().map(|it| it.string).filter(|it| own.contains(&it.bytes().start));
    match own_code.find(|&code| foreign_code::places_of(summary.get(code), stem).next().is_some()) {
        Some(code) => Err(refuse_at(RenameError::InForeignCode, file.module(), code.bytes().start)),
        None => Ok(()),
    }
}

/// The fields that an unpacked parameter binds are not known if its struct is in a missing module.
fn refuse_unknown_fields(file: &ResolvedFile<'_>, local: LocalId) -> Result<(), RefusedRename> {
    let summary = file.module().summary();
    let is_unknown = |name| summary.declarations_of(summary.name(name).stem).next().is_none();
    let binder = file.scopes.binder(local).bytes.start;
    for mention in file.scopes.mentions_of(local) {
        let mut around = summary.unpackings_around(mention.bytes.start);
        if around.any(|it| binder < it.body.bytes().start && is_unknown(it.struct_name)) {
            return hazards::require_whole_sight(&file.sight);
        }
    }
    Ok(())
}

/// Two parameters of one name are an error even if neither is used.
fn refuse_repetition(file: &ResolvedFile<'_>, renamed: LocalId, new_name: &str) -> Result<(), RefusedRename> {
    let locals = &file.scopes.locals;
    // The compiler gives a clause these two as parameters of its own.
    if locals[renamed].owner == Some(Owner::Clause)
        && matches!(new_name, "resume" | "rcontext")
        && new_name != file.scopes.binder(renamed).name.stem
    {
        return Err(RenameError::BoundByClause(new_name.into()).into());
    }
    let is_type = |local: LocalId| locals[local].kind == DefinitionKind::TypeVariable;
    let is_neighbour = |&other: &LocalId| {
        other != renamed && locals[other].group == locals[renamed].group && is_type(other) == is_type(renamed)
    };
    let mut neighbours = (0..locals.len()).filter(is_neighbour).map(|other| file.scopes.binder(other));
    match neighbours.find(|binder| binder.name.stem == new_name) {
        Some(binder) => Err(refuse_at(RenameError::Clash, file.module(), binder.bytes.start)),
        None => Ok(()),
    }
}
