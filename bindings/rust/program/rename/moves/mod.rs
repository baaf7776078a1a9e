//! Plans what must change when files move, and proves that each import and each name then leads where it did.

mod moved_files;
mod proof;
mod spellings;

use std::path::PathBuf;

use super::proof::Rewrite;
use super::{RefusedRename, RenameError, RenamePlan, foreign_code, hazards, qualifiers, refuse_at};
use crate::program::sight::Sight;
use crate::program::{Module, Program};
use crate::text::edit::Edit;
use moved_files::MovedFiles;
use spellings::NewNames;

/// A file or a folder that gets another path.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileMove {
    /// Where it is.
    pub old: PathBuf,
    /// Where it will be.
    pub new: PathBuf,
}

impl FileMove {
    /// Both paths are absolute.
    pub fn new(old: impl Into<PathBuf>, new: impl Into<PathBuf>) -> Self {
        Self { old: old.into(), new: new.into() }
    }
}

/// Whether a text can be the name of a module. The compiler's lexer, which knows the reserved words, is in a higher layer.
pub(crate) type IsModuleName = fn(&str) -> bool;

/// The edits for each module, which is given as it is before the moves.
pub(crate) fn proved_edits(
    program: &Program<'_>,
    moves: &[FileMove],
    (is_name, rewrite): (IsModuleName, Rewrite),
) -> Result<Vec<(Module, Vec<Edit>)>, RefusedRename> {
    let files = MovedFiles::new(program.files(), moves);
    let own: Vec<_> = program.all_modules().iter().filter(|it| !program.is_in_library(it)).cloned().collect();
    if !own.iter().any(|it| files.moves(it.path())) {
        return hazards::require_wanted(program).map(|()| Vec::new());
    }
    hazards::require_readable(&own)?;
    let mut plan = RenamePlan::default();
    for renamed in spellings::choose(program, &own, &files, is_name, &mut plan)? {
        follow_module(program, &renamed, &mut plan)?;
        foreign_code::refuse_module_name(program, &own, &renamed.old_names())?;
        own.iter().try_for_each(|user| hazards::refuse_broken_code(user, renamed.old_last_part()))?;
    }
    own.iter().try_for_each(|module| refuse_lost_files(module, &files))?;
    plan.sort_edits();
    plan.edits().try_for_each(|(module, _)| hazards::require_editable(program, module))?;
    proof::prove(program, &own, &files, &plan, rewrite)
}

/// Edits the qualifiers that call a module by an old name.
fn follow_module(program: &Program<'_>, renamed: &NewNames, plan: &mut RenamePlan) -> Result<(), RefusedRename> {
    let home = &renamed.module;
    for user in program.modules_that_see(home).iter().filter(|it| qualifiers::qualified_references(it).next().is_some())
    {
        hazards::require_wanted(program)?;
        let (sight, mut edited) = (Sight::new(program, user), Vec::new());
        let (old, new) = renamed.as_seen_in(&sight);
        let summary = user.summary();
        let aliases: Vec<_> = summary.imports.iter().filter_map(|line| Some(summary.get(line.alias?))).collect();
        for reference in qualifiers::qualified_references(user) {
            let Some(bytes) = qualifiers::module_part(&sight, reference, home, &[old]) else { continue };
            edited.push(bytes.start);
            let written = &user.text()[bytes.clone()];
            if aliases.contains(&written) || qualifiers::is_short_for(written, new) {
                continue;
            }
            // It keeps as many parts as it has, unless more are needed to tell the module from another.
            let least = if written == old { usize::MAX } else { written.split('/').count() };
            let mut longer = spellings::endings(new).filter(|it| it.split('/').count() >= least || *it == new);
            let text = longer.find(|it| !qualifiers::names_another(&sight, it, home));
            plan.replace(user, bytes.clone(), text.ok_or_else(|| refuse_at(RenameError::Clash, user, bytes.start))?);
        }
        if old.rsplit('/').next() != new.rsplit('/').next() {
            qualifiers::refuse_captured(user, new, &edited)?;
        }
    }
    Ok(())
}

/// An extern finds a file of foreign code from the folder of its module.
fn refuse_lost_files(module: &Module, files: &MovedFiles<'_>) -> Result<(), RefusedRename> {
    let summary = module.summary();
    for code in summary.foreign_code.iter().filter(|it| it.is_file) {
        let old = foreign_code::paths_of(module.path(), summary.get(code.string));
        let new = foreign_code::paths_of(&files.new_path(module.path()), summary.get(code.string));
        if old.iter().zip(&new).any(|(old, new)| files.loses(old, new)) {
            return Err(refuse_at(RenameError::LosesForeignFile, module, code.string.bytes().start));
        }
    }
    Ok(())
}
