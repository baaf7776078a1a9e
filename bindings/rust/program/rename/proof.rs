//! Resolves an edited program again. Each name in it must keep each candidate that its types allow, and get no new one that
//! they do not rule out.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use rayon::prelude::*;

use super::{RefusedRename, RenameError, RenamePlan, hazards, refuse_at};
use crate::program::kept_files::parse_again;
use crate::program::parsed::ParsedFile;
use crate::program::sight::{Global, Sight};
use crate::program::summary::{Reference, ReferenceRole};
use crate::program::targets::Target;
use crate::program::workspace::{PARSES_PER_JOB, in_jobs};
use crate::program::{Module, Program};
use crate::text::edit::{Edit, Replacement};
use crate::tree::document::Document;
use crate::tree::qualified_name::is_same_stem;
use crate::tree::scopes::{Namespace, Scopes};

/// The proof holds two trees of each edited file, and a tree takes up to a hundred times the memory of its text.
const MAX_PROVED_MIB: usize = 8;

/// Makes some edits in a document, and refuses if its syntax would change. It may add edits that keep the layout, and
/// gives all of them with the new document. The compiler's lexer and layout rule, which that takes, are in a higher layer.
pub(crate) type Rewrite = fn(&Document, Vec<Replacement>) -> Result<(Vec<Replacement>, Document), RenameError>;

/// Takes a module before and after some edits, and the references that get new rivals there, each by its index in the
/// order of the text. It gives the index of one whose meaning types do not keep. Types are in a higher layer.
pub(crate) type JudgeRivals = fn([(&Program<'_>, &Module); 2], &[(usize, Vec<Global>)]) -> Result<(), usize>;

/// Renames that are right, together and each alone.
pub(crate) struct ProvedRenames {
    /// Each module that changes, with all its edits in order.
    pub edits: Vec<(Module, Vec<Edit>)>,
    plans: Vec<RenamePlan>,
}

impl ProvedRenames {
    /// For each of the plans, the names that it replaces in a module.
    pub fn of_each_plan(&self, module: &Module) -> impl Iterator<Item = &[Replacement]> {
        self.plans.iter().map(|plan| plan.edits.get(module.path()).map_or(&[][..], |(_, edits)| edits))
    }
}

/// Proves some plans at once. If there are several, their new names must be new to the program, so that they cannot
/// bear on one another.
pub(crate) fn prove(
    program: &Program<'_>,
    plans: Vec<RenamePlan>,
    rewrite: Rewrite,
) -> Result<ProvedRenames, RefusedRename> {
    let (plan, files) = (RenamePlan::joined(&plans), program.files());
    let planned: Vec<_> = plan.edits().map(|(module, edits)| (module, edits, program.kept_file(module))).collect();
    let prove_file = |(module, edits, kept): &(&Module, &Vec<Replacement>, Option<Arc<ParsedFile>>)| {
        require_provable_size(module)?;
        if files.is_cancelled() {
            return Err(RenameError::Cancelled.into());
        }
        let before = kept.clone().unwrap_or_else(|| parse_again(module, files));
        let (edits, after) = rewrite(before.document(), edits.to_vec()).map_err(|error| error.in_file(module))?;
        let edited = prove_locals(&plan, module, before.scopes(), &after)?;
        Ok(((*module).clone(), before.document().locate_edits(edits), edited))
    };
    let results: Vec<Result<_, RefusedRename>> = in_jobs(&planned, PARSES_PER_JOB).map(prove_file).collect();
    let (mut edits, mut edited_modules) = (Vec::new(), HashMap::default());
    for result in results {
        let (module, located, edited) = result?;
        edits.push((module.clone(), located));
        edited_modules.insert(module, edited);
    }
    prove_globals(program, &plan, edited_modules)?;
    hazards::require_wanted(program)?;
    Ok(ProvedRenames { edits, plans })
}

pub(crate) fn require_provable_size(module: &Module) -> Result<(), RefusedRename> {
    if module.text().len() > MAX_PROVED_MIB << 20 {
        return Err(RenameError::TooLargeToProve(MAX_PROVED_MIB).in_file(module));
    }
    Ok(())
}

/// For one edited file: its locals are bound as they were. Gives the edited module.
fn prove_locals(
    plan: &RenamePlan,
    module: &Module,
    old: &Scopes<'_>,
    after: &Document,
) -> Result<Module, RefusedRename> {
    let new = Scopes::new(after);
    // The compiler rejects a local whose name differs from another only in the case of a later letter.
    let is_confusable = |stem: &str, new_stem: &String| stem != new_stem && is_same_stem(stem, new_stem);
    let new_stems: Vec<_> =
        plan.stems.iter().filter(|it| new.mentions.iter().any(|name| name.name.stem == *it)).collect();
    for (index, mention) in old.mentions.iter().enumerate() {
        let is_same = new.mentions.get(index).is_some_and(|edited| {
            (edited.meaning, edited.namespace) == (mention.meaning, mention.namespace)
                && !new_stems.iter().any(|new_stem| is_confusable(edited.name.stem, new_stem))
        });
        if !is_same {
            return Err(refuse_at(RenameError::Clash, module, mention.bytes.start));
        }
    }
    if let Some(&clause) = new.hidden_clauses.iter().find(|it| old.hidden_clauses.binary_search(it).is_err()) {
        return Err(refuse_at(RenameError::Clash, module, old.mentions.get(clause).map_or(0, |it| it.bytes.start)));
    }
    let edited = Module::new(module.path().to_owned(), after, &new);
    let sizes = |it: &Module| (it.summary().declarations.len(), it.summary().references.len());
    if new.mentions.len() != old.mentions.len() || sizes(&edited) != sizes(module) {
        return Err(refuse_at(RenameError::ChangesSyntax, module, 0));
    }
    Ok(edited)
}

/// Every other name means what it did. It takes the edited version of each module in the plan.
fn prove_globals(
    program: &Program<'_>,
    plan: &RenamePlan,
    edited: HashMap<Module, Module>,
) -> Result<(), RefusedRename> {
    let after = program.with_replaced(edited);
    for (module, _) in plan.edits() {
        let edited = after.current_version(module.clone());
        compare(plan, (program, &after), module, in_text_order(module).into_iter().zip(in_text_order(&edited)))?;
    }
    for module in plan.bystanders.iter().filter(|it| !plan.edits.contains_key(it.path())) {
        let summary = module.summary();
        // The name of a field decides whether it is unpacked in turn, which can bind any name.
        let references: Vec<_> = if summary.unpackings.is_empty() {
            plan.stems.iter().flat_map(|stem| summary.references_to(stem)).collect()
        } else {
            summary.references.iter().collect()
        };
        if !references.is_empty() {
            compare(plan, (program, &after), module, references.into_iter().map(|it| (it, it)))?;
        }
    }
    Ok(())
}

pub(crate) fn in_text_order(module: &Module) -> Vec<&Reference> {
    let mut references: Vec<_> = module.summary().references.iter().collect();
    references.sort_by_key(|it| it.start());
    references
}

/// Takes each reference of a module before and after the edits.
fn compare<'r>(
    plan: &RenamePlan,
    (before, after): (&Program<'_>, &Program<'_>),
    module: &Module,
    pairs: impl Iterator<Item = (&'r Reference, &'r Reference)>,
) -> Result<(), RefusedRename> {
    hazards::require_wanted(before)?;
    let mut rivalled = Vec::new();
    let (old_sight, new_sight) =
        (Sight::new(before, module), Sight::new(after, &after.current_version(module.clone())));
    // An edited module has the declarations of the old one, in the same order.
    let key = |it: &Target| (after.current_version(it.global.module.clone()).serial(), it.global.id, it.parameter);
    let keys = |targets: &[Target]| targets.iter().map(key).collect::<HashSet<_>>();
    for (old_reference, new_reference) in pairs {
        let (old, new) = (old_sight.targets(old_reference), new_sight.targets(new_reference));
        let allowed = plan.narrowed.get(&(module.clone(), old_reference.start())).unwrap_or(&old);
        let is_within = |some: &[Target], all: &[Target]| keys(some).is_subset(&keys(all));
        // The compiler resolves a clause's name among all functions in sight, and not only among the operations. It
        // does so too if it cannot tell a call's implicit arguments yet, or if what is called is no function.
        let ignores_arguments = old_reference.role == ReferenceRole::Clause
            || (old_reference.role == ReferenceRole::Called && allowed.iter().any(|it| it.global.may_take_implicits()));
        let has_new_rival = ignores_arguments && {
            let rivals = |sight: &Sight<'_>, reference| -> Vec<_> {
                sight.namesakes(reference).into_iter().map(|global| Target { global, parameter: None }).collect()
            };
            !is_within(&rivals(&new_sight, new_reference), &rivals(&old_sight, old_reference))
        };
        let old_keys = keys(&old);
        let rivals: Vec<_> = new.iter().filter(|it| !old_keys.contains(&key(it))).collect();
        let is_call = old_reference.role == ReferenceRole::Called && old_reference.namespace == Namespace::Value;
        let is_undecidable = !rivals.is_empty() && (!is_call || old.is_empty());
        if !is_within(allowed, &new) || is_undecidable || has_new_rival {
            return Err(refuse_at(RenameError::Clash, module, old_reference.start()));
        }
        if !rivals.is_empty() {
            rivalled.push((old_reference.start(), rivals.into_iter().map(|it| it.global.clone()).collect()));
        }
    }
    let Some(&(first, _)) = rivalled.first() else { return Ok(()) };
    let judge = plan.judge_rivals.ok_or_else(|| refuse_at(RenameError::Clash, module, first))?;
    let references = in_text_order(module);
    rivalled.iter_mut().for_each(|(start, _)| *start = references.partition_point(|it| it.start() < *start));
    let verdict = judge([(before, module), (after, new_sight.own())], &rivalled);
    verdict.map_err(|index| refuse_at(RenameError::Clash, module, references[index].start()))
}
