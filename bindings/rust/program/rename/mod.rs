//! Finds the places that a rename must edit, and proves that the edited program means the same.
//!
//! This is the one implementation, for the editor's renames and for the fixes that rename. A plan keeps its edits to
//! itself, and only [`proof::prove`] hands them out.

mod alias;
mod arguments;
mod compiler_faults;
mod error;
pub(crate) mod foreign_code;
mod hazards;
pub(crate) mod leaks;
mod local;
pub(crate) mod moves;
pub(crate) mod proof;
mod qualifiers;
mod top_level;

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::PathBuf;

use foldhash::HashMap;

use super::Module;
use super::resolved::{ResolvedFile, Subject};
use super::sight::Global;
use super::summary::{Reference, TextRange};
use super::targets::Target;
use crate::text::edit::Replacement;
use crate::tree::scopes::{LocalId, Mention, Namespace};
pub(crate) use error::refuse_at;
pub use error::{RefusedRename, RenameError};
pub(crate) use hazards::require_editable;

/// Drops the meanings of a reference in a module that its types rule out. Types are in a higher layer.
pub(crate) type Narrow<'n> = &'n dyn Fn(&Module, &Reference, &mut Vec<Target>);

/// What is renamed.
pub(crate) enum Renamed {
    Local(LocalId),
    /// The declaration that the name at the cursor means, which may be a generated one.
    Global(Global),
    /// The alias of an import.
    Alias(TextRange),
}

/// A declaration that gets another stem.
struct StemChange {
    global: Global,
    new_stem: String,
}

/// The edits of a rename, before they are proved.
#[derive(Default)]
pub(crate) struct RenamePlan {
    edits: BTreeMap<PathBuf, (Module, Vec<Replacement>)>,
    /// The modules whose names could change their meaning without being edited.
    bystanders: Vec<Module>,
    /// The stems that disappear or appear.
    stems: Vec<String>,
    /// What types leave of the meanings of some references, each by its module and its start.
    narrowed: HashMap<(Module, usize), Vec<Target>>,
    /// What could not be taken into account.
    pub warning: Option<String>,
    /// Without one, no name may get a new rival.
    pub judge_rivals: Option<proof::JudgeRivals>,
}

/// What the name at an offset would rename, with that name.
pub(crate) fn subject<'f>(
    file: &'f ResolvedFile<'_>,
    offset: usize,
    narrow: Narrow<'_>,
) -> Result<(Renamed, &'f Mention<'f>), RefusedRename> {
    let mention = file.mention_at(offset).ok_or(RenameError::NoName)?;
    let written = || file.document.text()[mention.bytes.clone()].to_owned();
    if file.sight.program.is_in_library(file.module()) {
        return Err(RenameError::InLibrary(written()).into());
    }
    if mention.namespace == Namespace::Module {
        let mut aliases = file.module().summary().imports.iter().filter_map(|line| line.alias);
        let alias =
            aliases.find(|it| it.bytes() == mention.bytes).ok_or_else(|| RenameError::NamesModule(written()))?;
        return Ok((Renamed::Alias(alias), mention));
    }
    let renamed = match file.subject(mention) {
        Subject::Local(local) => Renamed::Local(local),
        Subject::Targets(_, Some(_)) => return Err(RenameError::NotPlain(written()).into()),
        Subject::Targets(mut targets, None) => {
            if let Some(reference) = file.reference(mention).filter(|_| targets.len() > 1) {
                narrow(file.module(), reference, &mut targets);
            }
            Renamed::Global(top_level::only_target(file, mention, targets)?)
        }
    };
    Ok((renamed, mention))
}

/// With the old name as the new one, this tells whether any new name would do.
pub(crate) fn plan(
    file: &ResolvedFile<'_>,
    renamed: &Renamed,
    new_name: &str,
    narrow: Narrow<'_>,
) -> Result<RenamePlan, RefusedRename> {
    let mut plan = match renamed {
        Renamed::Local(local) => local::plan(file, *local, new_name)?,
        Renamed::Alias(alias) => alias::plan(file, *alias, new_name)?,
        Renamed::Global(global) => top_level::plan(file.sight.program, global, new_name, narrow)?,
    };
    for (module, _) in plan.edits().filter(|(module, _)| module != file.module()) {
        hazards::require_editable(file.sight.program, module)?;
    }
    hazards::require_wanted(file.sight.program)?;
    plan.sort_edits();
    Ok(plan)
}

impl RenamePlan {
    fn replace(&mut self, module: &Module, bytes: Range<usize>, text: &str) {
        let (_, edits) = self.edits.entry(module.path().to_owned()).or_insert_with(|| (module.clone(), Vec::new()));
        edits.push(Replacement::new(bytes, text));
    }

    /// One plan that carries out several.
    fn joined(plans: &[Self]) -> Self {
        let mut all = Self::default();
        for plan in plans {
            for (module, edits) in plan.edits() {
                edits.iter().for_each(|edit| all.replace(module, edit.bytes.clone(), &edit.text));
            }
            all.bystanders.extend_from_slice(&plan.bystanders);
            all.stems.extend_from_slice(&plan.stems);
            all.judge_rivals = plan.judge_rivals;
            all.narrowed.extend(plan.narrowed.clone());
        }
        all.stems.sort();
        all.stems.dedup();
        all.sort_edits();
        all
    }

    fn sort_edits(&mut self) {
        for (_, edits) in self.edits.values_mut() {
            edits.sort_by_key(|edit| edit.bytes.start);
            edits.dedup();
        }
    }

    /// Each module that is edited, with its edits in order.
    fn edits(&self) -> impl Iterator<Item = &(Module, Vec<Replacement>)> {
        self.edits.values()
    }
}
