//! Resolves an edited program again. Each name in it must have the candidates that it had.

use foldhash::HashMap;

use super::{RefusedRename, RenameError, RenamePlan, refuse_at};
use crate::program::sight::Sight;
use crate::program::summary::Reference;
use crate::program::targets::Target;
use crate::program::{Module, Program};
use crate::tree::document::Document;
use crate::tree::qualified_name::is_same_stem;
use crate::tree::scopes::Scopes;

/// The first half of the proof, for one edited file: its locals are bound as they were. Gives the edited module.
pub(crate) fn prove_locals(
    plan: &RenamePlan,
    module: &Module,
    before: &Document,
    after: &Document,
) -> Result<Module, RefusedRename> {
    let (old, new) = (Scopes::new(before), Scopes::new(after));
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
    let edited = Module::new(module.path().to_owned(), after, &new);
    let sizes = |it: &Module| (it.summary().declarations.len(), it.summary().references.len());
    if new.mentions.len() != old.mentions.len() || sizes(&edited) != sizes(module) {
        return Err(refuse_at(RenameError::ChangesSyntax, module, 0));
    }
    Ok(edited)
}

/// The second half: every other name means what it did. It takes the edited version of each module in the plan.
pub(crate) fn prove_globals(
    program: &Program<'_>,
    plan: &RenamePlan,
    edited: HashMap<Module, Module>,
) -> Result<(), RefusedRename> {
    let after = program.with_replaced(edited);
    for (module, _) in plan.edits() {
        let edited = after.current_version(module.clone());
        compare(program, &after, module, in_text_order(module).into_iter().zip(in_text_order(&edited)))?;
    }
    let mut stems: Vec<_> = plan.stems.iter().collect();
    stems.sort();
    stems.dedup();
    for module in plan.bystanders.iter().filter(|it| !plan.edits.contains_key(it.path())) {
        let summary = module.summary();
        // The name of a field decides whether it is unpacked in turn, which can bind any name.
        let references: Vec<_> = if summary.unpackings.is_empty() {
            stems.iter().flat_map(|stem| summary.references_to(stem)).collect()
        } else {
            summary.references.iter().collect()
        };
        if !references.is_empty() {
            compare(program, &after, module, references.into_iter().map(|it| (it, it)))?;
        }
    }
    Ok(())
}

fn in_text_order(module: &Module) -> Vec<&Reference> {
    let mut references: Vec<_> = module.summary().references.iter().collect();
    references.sort_by_key(|it| it.start());
    references
}

/// Takes each reference of a module before and after the edits.
fn compare<'r>(
    before: &Program<'_>,
    after: &Program<'_>,
    module: &Module,
    pairs: impl Iterator<Item = (&'r Reference, &'r Reference)>,
) -> Result<(), RefusedRename> {
    let (old_sight, new_sight) =
        (Sight::new(before, module), Sight::new(after, &after.current_version(module.clone())));
    let is_same = |old: &Target, new: &Target| {
        (old.global.module.path(), old.global.id, old.parameter)
            == (new.global.module.path(), new.global.id, new.parameter)
    };
    for (old_reference, new_reference) in pairs {
        let (old, new) = (old_sight.targets(old_reference), new_sight.targets(new_reference));
        if old.len() != new.len() || !old.iter().zip(&new).all(|(old, new)| is_same(old, new)) {
            return Err(refuse_at(RenameError::Clash, module, old_reference.start()));
        }
    }
    Ok(())
}
