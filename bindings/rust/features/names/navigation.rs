//! The definitions and the uses of a name in a whole program.

use std::convert::Infallible;
use std::ops::Range;

use super::narrowing::{narrowed_subject, narrower};
use crate::program::resolved::{ResolvedFile, Subject};
use crate::program::sight::Global;
use crate::program::summary::{LocalRival, ReferenceRole, StoredName, TextRange};
use crate::program::targets::Target;
use crate::program::{Module, Program};
use crate::tree::scopes::{DefinitionKind, LocalId, Meaning, Mention, Namespace, Usage};

/// A place in a program where a name is written.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// Its file.
    pub module: Module,
    /// The name with its qualifier, in the module's [text](Module::text).
    pub bytes: Range<usize>,
    /// What happens to the name there.
    pub kind: OccurrenceKind,
}

/// What happens to a name in one place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OccurrenceKind {
    /// It is bound or declared.
    Definition,
    /// It is a local before `:=`.
    Assignment,
    /// Anything else.
    Use,
}

/// Where the name at an offset is defined.
///
/// A local or a type variable has its binder, a named argument its parameter or field, and a module the start of its
/// file. Any other name has each declaration in sight that fits its qualifier, and the number and
/// the types of its arguments.
pub fn definitions(program: &Program<'_>, module: &Module, offset: usize) -> Vec<Place> {
    program.resolve(module, |file| definitions_in(file, offset))
}

fn definitions_in(file: &ResolvedFile<'_>, offset: usize) -> Vec<Place> {
    let module = file.module();
    let Some(mention) = file.mention_at(offset) else { return Vec::new() };
    if mention.namespace == Namespace::Module {
        let start = |module| Place { module, bytes: 0..0, kind: OccurrenceKind::Definition };
        return modules_named(file, mention).into_iter().map(start).collect();
    }
    let binder = |local| place(module, file.scopes.binder(local).bytes.clone(), OccurrenceKind::Definition);
    match narrowed_subject(file, mention) {
        Subject::Local(local) => vec![binder(local)],
        Subject::Targets(targets, local) => {
            let mut places: Vec<_> = local.map(binder).into_iter().collect();
            places.extend(targets.iter().flat_map(written_places));
            places.dedup();
            places
        }
    }
}

/// Each place in the workspace that can mean what the name at an offset means, and its definitions.
///
/// That takes in what the compiler generates from it, such as `Point` for `struct point`, and the named arguments
/// for a parameter or a field. The places in the given module come first, and those in each module are in order.
pub fn references(program: &Program<'_>, module: &Module, offset: usize) -> Vec<Place> {
    program.resolve(module, |file| search(file, offset, true))
}

/// Those of the [`references`] that are in the given module. This reads no other file of the workspace.
pub fn references_in_module(program: &Program<'_>, module: &Module, offset: usize) -> Vec<Place> {
    let mut places = program.resolve(module, |file| search(file, offset, false));
    places.retain(|place| place.module == *module);
    places
}

fn search(file: &ResolvedFile<'_>, offset: usize, reads_workspace: bool) -> Vec<Place> {
    let (program, module) = (file.sight.program, file.module());
    let Some(mention) = file.mention_at(offset) else { return Vec::new() };
    let searched = |is_exported: bool| program.possible_users(module, is_exported && reads_workspace);
    let mut places = match narrowed_subject(file, mention) {
        _ if mention.namespace == Namespace::Module => {
            imports_of(&modules_named(file, mention), program, &searched(true))
        }
        Subject::Local(local) => {
            let mut places = places_of_local(file, local);
            if let Some(target) = file.as_target(local) {
                let users = searched(target.global.declared().is_exported);
                places.extend(uses_of(&[target], program, &users));
            }
            places
        }
        Subject::Targets(targets, None) if targets.is_empty() => unresolved_alike(mention, program, &searched(true)),
        Subject::Targets(targets, local) => {
            let targets = with_families(targets);
            let mut places: Vec<_> = local.into_iter().flat_map(|local| places_of_local(file, local)).collect();
            places.extend(targets.iter().flat_map(|target| places_in_home(target, file, reads_workspace)));
            let mut users = searched(targets.iter().any(|it| it.global.declared().is_exported));
            let homes = targets.iter().map(|it| &it.global.module).filter(|_| reads_workspace);
            let unlisted: Vec<_> = homes.filter(|home| !users.contains(home)).cloned().collect();
            users.extend(unlisted);
            // The library's own uses of its names would bury those of the program.
            users.retain(|user| !program.is_in_library(user) || program.is_in_library(module));
            places.extend(uses_of(&targets, program, &users));
            places
        }
    };
    fn order<'p>(place: &'p Place, first: &Module) -> (bool, &'p std::ffi::OsStr, usize) {
        (place.module != *first, place.module.path().as_os_str(), place.bytes.start)
    }
    places.sort_by(|a, b| order(a, module).cmp(&order(b, module)));
    places.dedup_by(|a, b| a.module == b.module && a.bytes == b.bytes);
    places
}

fn place(module: &Module, bytes: Range<usize>, kind: OccurrenceKind) -> Place {
    Place { module: module.clone(), bytes, kind }
}

fn place_of_name(module: &Module, name: StoredName, kind: OccurrenceKind) -> Place {
    place(module, module.summary().bytes_of(name), kind)
}

/// The modules that a name in an import or in the `module` line stands for.
pub(crate) fn modules_named(file: &ResolvedFile<'_>, mention: &Mention<'_>) -> Vec<Module> {
    let (program, summary) = (file.sight.program, file.module().summary());
    let is_here = |name: TextRange| name.bytes() == mention.bytes;
    if summary.module_name.is_some_and(is_here) {
        return vec![file.module().clone()];
    }
    let imports = program.imports_of(file.module());
    let named =
        imports.iter().filter(|it| it.line.is_some_and(|line| is_here(line.name) || line.alias.is_some_and(is_here)));
    named.flat_map(|import| import.modules.to_vec()).collect()
}

fn imports_of(imported: &[Module], program: &Program<'_>, importers: &[Module]) -> Vec<Place> {
    let mut places = Vec::new();
    for module in imported {
        places.extend(module.summary().module_name.map(|name| place(module, name.bytes(), OccurrenceKind::Definition)));
    }
    for importer in importers {
        for import in program.imports_of(importer).iter().filter(|it| it.modules.iter().any(|it| imported.contains(it)))
        {
            places.extend(import.line.map(|line| place(importer, line.name.bytes(), OccurrenceKind::Use)));
        }
    }
    places
}

fn written_places(target: &Target) -> Vec<Place> {
    let globals = target.global.as_written();
    let mut places: Vec<_> = globals.into_iter().map(|global| definition_of(&Target { global, ..*target })).collect();
    places.sort_by_key(|place| place.bytes.start);
    places
}

fn definition_of(Target { global, parameter }: &Target) -> Place {
    let parameters = global.module.summary().parameters_of(global.declared()).unwrap_or_default();
    let name = parameter.map_or(global.declared().written, |index| parameters[index].name);
    place_of_name(&global.module, name, OccurrenceKind::Definition)
}

fn with_families(targets: Vec<Target>) -> Vec<Target> {
    let family = |target: Target| match target.parameter {
        Some(_) => vec![target],
        None => target.global.family().into_iter().map(|global: Global| Target { global, parameter: None }).collect(),
    };
    targets.into_iter().flat_map(family).collect()
}

/// Its definition, and for a parameter or a field also its uses as a local.
fn places_in_home(target: &Target, file: &ResolvedFile<'_>, reads_other_files: bool) -> Vec<Place> {
    let definition = definition_of(target);
    let as_local = |home: &ResolvedFile<'_>| {
        let binder = home.scopes.mention_at(definition.bytes.start);
        let local = home.scopes.locals.iter().position(|local| Some(local.binder) == binder);
        local.map(|local| places_of_local(home, local)).unwrap_or_default()
    };
    let (program, home) = (file.sight.program, &target.global.module);
    let is_local = target.parameter.is_some() || target.global.declared().namespace == Namespace::Field;
    let mut places = match home == file.module() {
        true if is_local => as_local(file),
        false if is_local && reads_other_files => program.resolve(home, as_local),
        _ => Vec::new(),
    };
    places.push(definition);
    places
}

fn places_of_local(file: &ResolvedFile<'_>, local: LocalId) -> Vec<Place> {
    let (module, binder) = (file.module(), file.scopes.binder(local));
    let mut places = vec![place(module, binder.bytes.clone(), OccurrenceKind::Definition)];
    for mention in file.scopes.mentions_of(local).filter(|it| it.bytes != binder.bytes) {
        let kind = if mention.usage == Usage::Assigned { OccurrenceKind::Assignment } else { OccurrenceKind::Use };
        places.push(place(module, mention.bytes.clone(), kind));
    }
    if file.scopes.locals[local].kind == DefinitionKind::Parameter {
        let alike = module.summary().references_to(binder.name.stem).iter();
        let arguments =
            alike.filter(|it| it.role == ReferenceRole::Argument).filter_map(|it| file.mention_at(it.start()));
        for argument in arguments.filter(|it| file.parameter_of_local_function(it) == Some(local)) {
            places.push(place(module, argument.bytes.clone(), OccurrenceKind::Use));
        }
    }
    places
}

fn uses_of(wanted: &[Target], program: &Program<'_>, users: &[Module]) -> Vec<Place> {
    fn stem_of(Target { global, parameter }: &Target) -> &str {
        let summary = global.module.summary();
        let parameters = summary.parameters_of(global.declared()).unwrap_or_default();
        parameter.map_or(global.name().stem, |index| summary.get(parameters[index].name.stem))
    }
    let (mut places, narrow) = (Vec::new(), narrower(program));
    let Ok(()) = program.for_each_reference(users, &wanted.iter().map(stem_of).collect::<Vec<_>>(), |mut found| {
        let is_wanted = |target: &Target| wanted.contains(target);
        let has_rival = found.reference.local == LocalRival::Possible || !found.targets.iter().all(is_wanted);
        if has_rival && found.targets.iter().any(is_wanted) {
            narrow(found.sight.own(), found.reference, &mut found.targets);
        }
        if found.targets.iter().any(is_wanted) {
            places.push(place_of_name(found.sight.own(), found.reference.name, OccurrenceKind::Use));
        }
        Ok::<(), Infallible>(())
    });
    places
}

/// A name that leads nowhere may be one of a missing module. All others that are spelt alike and lead nowhere may be too.
fn unresolved_alike(mention: &Mention<'_>, program: &Program<'_>, users: &[Module]) -> Vec<Place> {
    let is_argument = matches!(mention.meaning, Meaning::Argument(_));
    let mut places = Vec::new();
    let Ok(()) = program.for_each_reference(users, &[mention.name.stem], |found| {
        let reference = found.reference;
        let is_alike =
            reference.namespace == mention.namespace && (reference.role == ReferenceRole::Argument) == is_argument;
        if is_alike && found.targets.is_empty() && reference.local != LocalRival::UnlessUnpacked {
            places.push(place_of_name(found.sight.own(), reference.name, OccurrenceKind::Use));
        }
        Ok::<(), Infallible>(())
    });
    places
}
