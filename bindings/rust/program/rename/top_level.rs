//! Plans the rename of a declaration at the top level, and of all that the compiler generates from it.

use super::error::position_in;
use super::{
    Narrow, RefusedRename, RenameError, RenamePlan, StemChange, compiler_faults, foreign_code, hazards, leaks,
    refuse_at,
};
use crate::program::resolved::ResolvedFile;
use crate::program::sight::{Global, Sight};
use crate::program::summary::{Derivation, LocalRival, Presence, Reference, ReferenceRole};
use crate::program::targets::{Target, members};
use crate::program::uses::FoundUse;
use crate::program::{Module, Program};
use crate::tree::qualified_name::{is_same_stem, without_capital};
use crate::tree::scopes::{DefinitionKind, Mention, Namespace};

/// The function that the compiler generates for a copy. It has the name of its type as its qualifier.
const COPY: &str = "@copy";

/// The one declaration that a name means.
pub(super) fn only_target(
    file: &ResolvedFile<'_>,
    mention: &Mention<'_>,
    targets: Vec<Target>,
) -> Result<Global, RefusedRename> {
    let written = || file.document.text()[mention.bytes.clone()].to_owned();
    let is_own = |it: &&Target| !file.sight.program.is_in_library(&it.global.module);
    let Some(first) = targets.iter().find(is_own) else {
        if !targets.is_empty() {
            return Err(RenameError::InLibrary(written()).into());
        }
        hazards::require_whole_sight(&file.sight)?;
        return Err(RenameError::Undeclared(written()).into());
    };
    match targets.iter().find(|it| it.global.root() != first.global.root()) {
        Some(rival) => Err(overloaded(file.module(), mention.bytes.start, &rival.global)),
        None => Ok(first.global.clone()),
    }
}

pub(super) fn plan(
    program: &Program<'_>,
    chosen: &Global,
    new_name: &str,
    narrow: Narrow<'_>,
) -> Result<RenamePlan, RefusedRename> {
    let root = chosen.root();
    let new_name = new_name_of_root(chosen, new_name)?;
    if matches!(root.declared().namespace, Namespace::Value | Namespace::Field) {
        compiler_faults::refuse_foreign_word(root.name().stem, &new_name)?;
    }
    let change = |global: Global| StemChange { new_stem: global.declared().derivation.stem_from(&new_name), global };
    let changes: Vec<_> = root.family().into_iter().map(change).collect();
    // The functions of a type have its name as their qualifier.
    let is_requalified =
        |it: &Global| matches!(it.declared().derivation, Derivation::Accessor | Derivation::LazyHelper);
    let requalified: Vec<_> = members(&root).filter(is_requalified).collect();

    let is_exported = changes.iter().map(|it| &it.global).chain(&requalified).any(|it| it.declared().is_exported);
    let users = program.possible_users(&root.module, is_exported);
    let bystanders = if is_exported { program.modules_that_see(&root.module) } else { users.clone() };
    let mut stems: Vec<_> =
        changes.iter().flat_map(|it| [it.global.name().stem.to_owned(), it.new_stem.clone()]).collect();
    stems.extend(requalified.iter().map(|it| it.name().stem.to_owned()));
    let mut plan = RenamePlan { bystanders, stems, ..RenamePlan::default() };
    plan.warning = hazards::refuse_for_top_level(program, &changes, &users, &plan.bystanders)?;
    if !is_same_stem(&new_name, root.name().stem) {
        refuse_namesakes(program, &changes)?;
        refuse_qualified_namesakes(&requalified, &new_name)?;
        for change in changes
            .iter()
            .filter(|it| matches!(it.global.declared().namespace, Namespace::Value | Namespace::Constructor))
        {
            foreign_code::refuse_capture(program, &root.module, &change.new_stem)?;
        }
    }

    for change in changes.iter().filter(|it| it.global.declared().derivation == Derivation::Written) {
        plan.replace(&root.module, change.global.declared().written.stem.bytes(), &new_name);
    }
    if root.declared().namespace == Namespace::Field {
        follow_field_as_local(program, &changes, &mut plan);
    }
    let old_stems: Vec<_> = changes.iter().map(|it| it.global.name().stem).collect();
    let (mut unknown_importers, mut doubt) = (hazards::UnknownImporters::default(), None::<RefusedRename>);
    program.for_each_reference(&users, &old_stems, |mut found| {
        if !found.sight.sees(&root.module) {
            unknown_importers.refuse(found.sight)?;
        }
        let is_renamed = |target: &Target| changes.iter().any(|it| it.global == target.global);
        if found.targets.iter().any(is_renamed) && !found.targets.iter().all(is_renamed) {
            hazards::require_whole_sight(found.sight)?;
            narrow(found.sight.own(), found.reference, &mut found.targets);
            plan.narrowed.insert((found.sight.own().clone(), found.reference.start()), found.targets.clone());
        }
        match (follow_stem(&found, &changes, &mut plan), &mut doubt) {
            (Err(RefusedRename { reason: RenameError::Overloaded { position, .. }, path, .. }), Some(first)) => {
                first.other_doubtful_uses.extend(path.map(|path| (path, position)));
            }
            (Err(first @ RefusedRename { reason: RenameError::Overloaded { .. }, .. }), None) => doubt = Some(first),
            (result, _) => return result,
        }
        Ok(())
    })?;
    doubt.map_or(Ok(()), Err)?;
    let member_stems: Vec<_> = requalified.iter().map(|it| it.name().stem).collect();
    program.for_each_reference(&users, &member_stems, |found| {
        follow_qualifier(&found, &requalified, (root.name().stem, &new_name), &mut plan)
    })?;
    if root.declared().namespace == Namespace::Type {
        program.for_each_reference(&users, &[COPY], |found| follow_copy(&found, &root, &new_name, &mut plan))?;
    }
    Ok(plan)
}

/// A struct can be renamed from its constructor, whose name has a capital.
fn new_name_of_root(chosen: &Global, new_name: &str) -> Result<String, RenameError> {
    let (name, root) = (chosen.name().stem, chosen.root());
    if !name.starts_with(char::is_alphabetic) {
        return Err(RenameError::NotPlain(name.into()));
    }
    match chosen.declared().derivation {
        Derivation::Tester | Derivation::LazyHelper => {
            let source_name = root.module.summary().get(root.declared().written.stem).to_owned();
            Err(RenameError::Generated { name: name.into(), source_name })
        }
        Derivation::StructConstructor => Ok(without_capital(new_name)),
        _ if root.declared().namespace == Namespace::Value && [name, new_name].contains(&"main") => {
            Err(RenameError::EntryPoint)
        }
        _ => Ok(new_name.into()),
    }
}

/// Refuses a new name that the module has already, also where no use would change its meaning.
fn refuse_namesakes(program: &Program<'_>, changes: &[StemChange]) -> Result<(), RefusedRename> {
    let home = &changes[0].global.module;
    let (summary, sight) = (home.summary(), Sight::new(program, home));
    for StemChange { global, new_stem } in changes.iter().filter(|it| it.global.declared().presence != Presence::Absent)
    {
        let declared = global.declared();
        // The compiler orders a module's functions and values by the stems that they mention. A shared stem can make
        // two of them seem to call each other, which changes their types.
        let is_ordered = declared.namespace == Namespace::Value && declared.derivation == Derivation::Written;
        let rivals = sight.declarations_where(new_stem, |seen, other| {
            let is_own = seen.module == *home;
            other.namespace == declared.namespace
                && other.presence != Presence::Absent
                && match declared.namespace {
                    Namespace::Field => is_own && other.container() == declared.container(),
                    Namespace::Value => {
                        is_own && (is_ordered || summary.name(other.name).qualifier == global.name().qualifier)
                    }
                    _ => true,
                }
        });
        if let Some(rival) = rivals.first() {
            return Err(refuse_at(RenameError::Clash, &rival.module, rival.declared().written.start()));
        }
        let mut uses = summary.references_to(new_stem).iter();
        let is_use = |role, local| role != ReferenceRole::Argument && local != LocalRival::UnlessUnpacked;
        let closes_circle = |it: &Reference| {
            summary.declaration_around(it.start()).is_none_or(|holder| {
                holder.container().is_some()
                    || holder.namespace != Namespace::Value
                    || compiler_faults::may_call(summary, declared, holder)
            })
        };
        if let Some(other) = uses
            .find(|it| is_ordered && it.namespace == Namespace::Value && is_use(it.role, it.local) && closes_circle(it))
        {
            return Err(refuse_at(RenameError::Clash, home, other.start()));
        }
    }
    Ok(())
}

/// An accessor would meet a function that is written with the type's new name as its qualifier.
fn refuse_qualified_namesakes(requalified: &[Global], new_name: &str) -> Result<(), RefusedRename> {
    for member in requalified {
        let summary = member.module.summary();
        let mut alike = summary.declarations_of(member.name().stem);
        if let Some((_, rival)) = alike.find(|(_, it)| summary.name(it.name).last_qualifier() == Some(new_name)) {
            return Err(refuse_at(RenameError::Clash, &member.module, rival.written.start()));
        }
    }
    Ok(())
}

/// A field is also a local, in the default values after it and in a lazy constructor's body.
fn follow_field_as_local(program: &Program<'_>, changes: &[StemChange], plan: &mut RenamePlan) {
    let home = &changes[0].global.module;
    let parsed = program.parsed(home);
    let scopes = parsed.scopes();
    let starts: foldhash::HashSet<_> = changes.iter().map(|it| it.global.declared().written.start()).collect();
    for (id, local) in scopes.locals.iter().enumerate() {
        if local.kind == DefinitionKind::Field && starts.contains(&scopes.binder(id).bytes.start) {
            scopes.mentions_of(id).for_each(|it| plan.replace(home, it.bytes.clone(), &changes[0].new_stem));
        }
    }
}

fn follow_stem(found: &FoundUse<'_>, changes: &[StemChange], plan: &mut RenamePlan) -> Result<(), RefusedRename> {
    let (user, reference) = (found.sight.own(), found.reference);
    let change_of =
        |target: &Target| changes.iter().find(|it| it.global == target.global && target.parameter.is_none());
    let Some(change) = found.targets.iter().find_map(change_of) else { return Ok(()) };
    if let Some(rival) = found.targets.iter().find(|it| change_of(it).is_none()) {
        return Err(overloaded(user, reference.start(), &rival.global));
    }
    if reference.local == LocalRival::Possible && found.sight.unpacked_field(reference).is_none() {
        return Err(RenameError::NotPlain(change.global.name().stem.into()).in_file(user));
    }
    // `p(x = 1)` copies a struct, unless `p` is a function that has a parameter `x`.
    let is_copy = reference.role == ReferenceRole::Argument && found.sight.may_call_value(reference);
    if is_copy && leaks::may_name_parameter(found.sight, reference) {
        return Err(refuse_at(RenameError::DoubtfulCopy, user, reference.start()));
    }
    // A function that mentions its own stem seems to call itself, and the compiler must then tell it from the other.
    let is_imported_value = *user != change.global.module && change.global.declared().namespace == Namespace::Value;
    let mut namesakes = user.summary().declarations_of(&change.new_stem).map(|(_, it)| it);
    if let Some(wrapper) =
        namesakes.find(|it| is_imported_value && it.namespace == Namespace::Value && it.container().is_none())
        && !is_same_stem(&change.new_stem, change.global.name().stem)
    {
        return Err(refuse_at(RenameError::Clash, user, wrapper.written.start()));
    }
    hazards::require_whole_sight(found.sight)?;
    plan.replace(user, reference.name.stem.bytes(), &change.new_stem);
    Ok(())
}

/// Edits the `point` of `point/x`.
fn follow_qualifier(
    found: &FoundUse<'_>,
    requalified: &[Global],
    (old_name, new_name): (&str, &str),
    plan: &mut RenamePlan,
) -> Result<(), RefusedRename> {
    let (user, reference) = (found.sight.own(), found.reference);
    let name = user.summary().name(reference.name);
    if name.last_qualifier() != Some(old_name) || !found.targets.iter().any(|it| requalified.contains(&it.global)) {
        return Ok(());
    }
    if let Some(rival) = found.targets.iter().find(|it| !requalified.contains(&it.global)) {
        return Err(overloaded(user, reference.start(), &rival.global));
    }
    let start = reference.start() + name.qualifier.rfind(old_name).unwrap_or(0);
    plan.replace(user, start..start + old_name.len(), new_name);
    Ok(())
}

/// Edits the `point` of `point/@copy`.
fn follow_copy(
    found: &FoundUse<'_>,
    renamed: &Global,
    new_name: &str,
    plan: &mut RenamePlan,
) -> Result<(), RefusedRename> {
    let (user, old_name, start) = (found.sight.own(), renamed.name().stem, found.reference.start());
    let name = user.summary().name(found.reference.name);
    if name.last_qualifier() != Some(old_name) || !found.sight.sees(&renamed.module) {
        return Ok(());
    }
    let types = found.sight.declarations_where(old_name, |_, it| it.namespace == Namespace::Type);
    if let Some(rival) = types.iter().find(|it| *it != renamed) {
        return Err(overloaded(user, start, rival));
    }
    let start = start + name.qualifier.rfind(old_name).unwrap_or(0);
    plan.replace(user, start..start + old_name.len(), new_name);
    Ok(())
}

fn overloaded(user: &Module, offset: usize, rival: &Global) -> RefusedRename {
    let rival_path = rival.module.path().to_owned();
    let rival_position = position_in(&rival.module, rival.declared().written.start());
    refuse_at(|position| RenameError::Overloaded { position, rival_path, rival_position }, user, offset)
}
