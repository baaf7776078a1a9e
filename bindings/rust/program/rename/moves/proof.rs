//! Resolves a program again after a move and its edits.

use foldhash::HashMap;

use super::moved_files::MovedFiles;
use crate::program::rename::proof::{Rewrite, in_text_order, require_provable_size};
use crate::program::rename::{RefusedRename, RenameError, RenamePlan, hazards, qualifiers, refuse_at};
use crate::program::sight::Sight;
use crate::program::targets::Target;
use crate::program::{Module, Program};
use crate::text::edit::Edit;
use crate::tree::scopes::Scopes;

/// Takes the modules that are not the library's, and gives the edits.
pub(super) fn prove(
    before: &Program<'_>,
    own: &[Module],
    files: &MovedFiles<'_>,
    plan: &RenamePlan,
    rewrite: Rewrite,
) -> Result<Vec<(Module, Vec<Edit>)>, RefusedRename> {
    let (mut all_edits, mut successors) = (Vec::new(), HashMap::default());
    for module in own {
        let planned = plan.edits.get(module.path()).map(|(_, edits)| edits.clone());
        if planned.is_none() && !files.moves(module.path()) {
            continue;
        }
        hazards::require_wanted(before)?;
        require_provable_size(module)?;
        let (parsed, mut edited) = (before.parsed(module), None);
        if let Some(planned) = planned {
            let (edits, document) = rewrite(parsed.document(), planned).map_err(|error| error.in_file(module))?;
            all_edits.push((module.clone(), parsed.document().locate_edits(edits)));
            edited = Some(document);
        }
        let document = edited.as_ref().unwrap_or(parsed.document());
        successors.insert(module, Module::new(files.new_path(module.path()), document, &Scopes::new(document)));
    }
    let after = before.with_files(files, successors.values().cloned());
    let successor = |module: &Module| successors.get(module).unwrap_or(module).clone();
    for module in before.all_modules() {
        hazards::require_wanted(before)?;
        let gains_module = compare_imports((before, &after), module, &successor, files)?;
        let may_change = successors.contains_key(module) || qualifiers::qualified_references(module).next().is_some();
        if may_change && !gains_module && !before.is_in_library(module) {
            compare_names((before, &after), module, &successor)?;
        }
    }
    Ok(all_edits)
}

/// Gives whether an import that led nowhere now leads to a module. The move then mends the program.
fn compare_imports(
    (before, after): (&Program<'_>, &Program<'_>),
    module: &Module,
    successor: &impl Fn(&Module) -> Module,
    files: &MovedFiles<'_>,
) -> Result<bool, RefusedRename> {
    let (importer, mut gains_module) = (successor(module), false);
    let (old_imports, new_imports) = (before.imports_of(module), after.imports_of(&importer));
    // A module that is named like a part of the core library does not import that.
    if old_imports.len() != new_imports.len() {
        return Err(refuse_at(RenameError::ChangesImport, module, 0));
    }
    for (old, new) in old_imports.iter().zip(new_imports.iter()) {
        let is_same = old.modules.len() == new.modules.len()
            && old.modules.iter().all(|it| new.modules.contains(&successor(it)))
            && !(old.is_guess && old.modules.iter().chain([module]).any(|it| files.moves(it.path())));
        let fits_line = |it: &Module| {
            !it.can_be_imported_as(old.name(module)) || successor(it).can_be_imported_as(new.name(&importer))
        };
        gains_module |= old.modules.is_empty() && !new.modules.is_empty();
        let is_kept = old.modules.is_empty() || (is_same && old.modules.iter().all(fits_line));
        if !is_kept {
            return Err(refuse_at(
                RenameError::ChangesImport,
                module,
                old.line.map_or(0, |line| line.name.bytes().start),
            ));
        }
    }
    Ok(gains_module)
}

/// With the same modules in sight, only a qualified name can change its meaning.
fn compare_names(
    (before, after): (&Program<'_>, &Program<'_>),
    module: &Module,
    successor: &impl Fn(&Module) -> Module,
) -> Result<(), RefusedRename> {
    let edited = successor(module);
    let (old_sight, new_sight) = (Sight::new(before, module), Sight::new(after, &edited));
    let pairs = in_text_order(module).into_iter().zip(in_text_order(&edited));
    for (old, new) in pairs.filter(|(old, _)| !module.summary().name(old.name).is_plain()) {
        let (meant, means) = (old_sight.targets(old), new_sight.targets(new));
        let is_kept = |it: &Target| {
            means.iter().any(|now| (&now.global.module, now.global.id) == (&successor(&it.global.module), it.global.id))
        };
        if !meant.is_empty() && (meant.len() != means.len() || !meant.iter().all(is_kept)) {
            return Err(refuse_at(RenameError::Clash, module, old.start()));
        }
    }
    Ok(())
}
