//! What makes a rename unprovable although every written name resolves: uses that are not written, and code that is
//! not known.

use foldhash::HashSet;

use super::{RefusedRename, RenameError, StemChange, foreign_code, leaks, refuse_at};
use crate::program::sight::{ImportGap, Sight};
use crate::program::summary::{Derivation, Presence, TextRange, find_word};
use crate::program::{Module, Program};
use crate::tree::scopes::Namespace;

pub(crate) fn require_editable(program: &Program<'_>, module: &Module) -> Result<(), RefusedRename> {
    let is_inside = program.folders().workspace.iter().any(|folder| module.path().starts_with(folder));
    let is_listed = || program.list(None).paths.iter().any(|path| program.module_at(path).as_ref() == Some(module));
    if !program.is_in_library(module) && (is_inside || is_listed()) {
        return Ok(());
    }
    Err(RenameError::OutsideWorkspace.in_file(module))
}

pub(super) fn require_readable(modules: &[Module]) -> Result<(), RefusedRename> {
    match modules.iter().find_map(|module| Some((module, module.read_error()?))) {
        Some((module, cause)) => Err(RenameError::Unreadable(cause.into()).in_file(module)),
        None => Ok(()),
    }
}

/// Refuses if a module in sight is missing, since it may declare any name.
pub(super) fn require_whole_sight(sight: &Sight<'_>) -> Result<(), RefusedRename> {
    let gap = sight.gaps.iter().max_by_key(|gap| gap.is_in_library(sight.program));
    gap.map_or(Ok(()), |gap| Err(refusal_for(gap, sight)))
}

fn refusal_for(gap: &ImportGap, sight: &Sight<'_>) -> RefusedRename {
    match &gap.unreadable {
        Some(module) => RenameError::Unreadable(module.read_error().unwrap_or_default().into()).in_file(module),
        None if gap.is_in_library(sight.program) => RenameError::MissingLibrary.into(),
        None => RenameError::MissingModule(gap.name.clone()).in_file(&gap.importer),
    }
}

/// For a rename that goes ahead, since it changes no name where a module is missing.
/// The user has been told already if the library is missing.
pub(super) fn warning_of_gaps(sight: &Sight<'_>) -> Option<String> {
    let ImportGap { name, unreadable, .. } = sight.gaps.iter().find(|gap| !gap.is_in_library(sight.program))?;
    let (fault, remedy) = match unreadable {
        Some(_) => ("cannot be read", ""),
        None => ("was not found", "; name its folder with the option `include`"),
    };
    Some(format!("the module `{name}` {fault}, so its implicit parameters were not heeded in this rename{remedy}"))
}

/// Refuses for a module that misses one of the workspace's own, through which it may see the renamed name.
#[derive(Default)]
pub(super) struct UnknownImporters {
    foreign_names: HashSet<String>,
}

impl UnknownImporters {
    pub fn refuse(&mut self, sight: &Sight<'_>) -> Result<(), RefusedRename> {
        for gap in &sight.gaps {
            if self.foreign_names.insert(gap.name.clone()) {
                let ending = format!("/{}", gap.name);
                if sight.program.all_modules().iter().any(|it| it.path_as_name().replace('\\', "/").ends_with(&ending))
                {
                    return Err(refusal_for(gap, sight));
                }
            }
        }
        let (user, summary) = (sight.own(), sight.own().summary());
        match summary.broken_items.iter().find(|&&item| find_word(summary.get(item), "import").is_some()) {
            Some(import) => Err(refuse_at(RenameError::BrokenImport, user, import.bytes().start)),
            None => Ok(()),
        }
    }
}

pub(super) fn refuse_implicit(sight: &Sight<'_>, stem: &str) -> Result<(), RefusedRename> {
    if leaks::may_be_implicit(sight, stem) {
        return Err(RenameError::Implicit(stem.into()).into());
    }
    Ok(())
}

/// The users are all modules that could name the declaration, and the seers are those that have it in sight.
/// It gives a warning if one of these misses a module.
pub(super) fn refuse_for_top_level(
    program: &Program<'_>,
    changes: &[StemChange],
    users: &[Module],
    seers: &[Module],
) -> Result<Option<String>, RefusedRename> {
    let changes = || changes.iter().filter(|it| it.global.declared().presence != Presence::Absent);
    let stems_in = |namespaces: &[Namespace]| -> Vec<&str> {
        let wanted = changes().filter(|it| namespaces.contains(&it.global.declared().namespace));
        wanted.flat_map(|it| [it.global.name().stem, &it.new_stem]).collect()
    };
    let (values, types) = (stems_in(&[Namespace::Value, Namespace::Field]), stems_in(&[Namespace::Type]));
    let globals: Vec<_> = changes().map(|it| &it.global).collect();

    // No function has the test of a constructor as an implicit parameter, so a missing one would not either.
    let has_plain_value = globals
        .iter()
        .map(|it| it.declared())
        .any(|it| matches!(it.namespace, Namespace::Value | Namespace::Field) && it.derivation != Derivation::Tester);
    // A function gets a qualifier in order to share its name, often with an implicit parameter.
    let is_overload = globals.iter().any(|it| it.declared().derivation == Derivation::Written && !it.name().is_plain());
    // Each sight can have every module, so none is made unless something in the program could be found there.
    let has_gap =
        |it: &Module| it.read_error().is_some() || program.imports_of(it).iter().any(|it| it.modules.is_empty());
    let has_implicit = |it: &Module| values.iter().any(|stem| it.summary().has_implicit(stem, true));
    let reachable = program.reachable_from(seers.to_vec());
    let needs_sights = reachable.iter().any(|it| has_gap(it) || has_implicit(it));
    let mut warning = None;
    for (index, seer) in seers.iter().enumerate() {
        require_wanted(program)?;
        let is_named = || changes().any(|it| !seer.summary().references_to(&it.new_stem).is_empty());
        if index == 0 || (needs_sights && (!values.is_empty() || is_named())) {
            let sight = Sight::new(program, seer);
            if is_overload
                || is_named()
                || sight.gaps.iter().any(|gap| gap.is_in_library(program) || gap.unreadable.is_some())
            {
                require_whole_sight(&sight)?;
            }
            warning = warning.or_else(|| warning_of_gaps(&sight).filter(|_| has_plain_value));
            if let Some(&stem) = values.iter().find(|stem| leaks::is_implicit_in_sight(&sight, stem)) {
                return Err(RenameError::Implicit(stem.into()).into());
            }
        }
        let summary = seer.summary();
        if let Some(unpacking) = summary.unpackings.iter().find(|it| types.contains(&summary.get(it.name))) {
            return Err(refuse_at(RenameError::Unpacked, seer, unpacking.name.bytes().start));
        }
        for stem in globals.iter().map(|it| it.name().stem) {
            refuse_broken_code(seer, stem)?;
            refuse_hidden_names(seer, stem)?;
        }
        foreign_code::refuse_uses(program, seer, &globals)?;
    }
    if let Some(&stem) = values.iter().find(|stem| leaks::may_leak_private_implicit(program, &reachable, stem)) {
        return Err(RenameError::Implicit(stem.into()).into());
    }
    require_readable(users).map(|()| warning)
}

pub(super) fn require_wanted(program: &Program<'_>) -> Result<(), RefusedRename> {
    if program.files().is_cancelled() { Err(RenameError::Cancelled.into()) } else { Ok(()) }
}

pub(super) fn refuse_broken_code(module: &Module, stem: &str) -> Result<(), RefusedRename> {
    let summary = module.summary();
    let place_in = |&item: &TextRange| Some(item.bytes().start + find_word(summary.get(item), stem)?);
    match summary.broken_items.iter().find_map(place_in) {
        Some(offset) => Err(refuse_at(RenameError::InBrokenCode, module, offset)),
        None => Ok(()),
    }
}

/// The compiler makes names such as `@default-exn` from an effect or a constructor, and a program can write them.
fn refuse_hidden_names(module: &Module, stem: &str) -> Result<(), RefusedRename> {
    let summary = module.summary();
    if !module.text().contains('@') {
        return Ok(());
    }
    let mut names = summary.declarations.iter().map(|it| it.written).chain(summary.references.iter().map(|it| it.name));
    let is_made_from_it = |hidden: &str| hidden.starts_with('@') && hidden.ends_with(&format!("-{stem}"));
    match names.find(|name| is_made_from_it(summary.get(name.stem))) {
        Some(name) => Err(refuse_at(RenameError::InHiddenName, module, name.start())),
        None => Ok(()),
    }
}
