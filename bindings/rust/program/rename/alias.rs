//! Plans the rename of an import's alias.

use super::{RefusedRename, RenameError, RenamePlan, hazards, qualifiers, refuse_at};
use crate::program::resolved::ResolvedFile;
use crate::program::summary::TextRange;

pub(super) fn plan(file: &ResolvedFile<'_>, alias: TextRange, new_name: &str) -> Result<RenamePlan, RefusedRename> {
    let (module, sight, old_name) = (file.module(), &file.sight, file.module().summary().get(alias));
    hazards::require_whole_sight(sight)?;
    hazards::refuse_broken_code(module, old_name)?;
    let imports = sight.program.imports_of(module);
    let aliased = imports.iter().filter(|it| it.line.is_some_and(|line| line.alias == Some(alias)));
    let homes: Vec<_> = aliased.flat_map(|it| it.modules.iter()).collect();
    let (mut plan, mut edited) = (RenamePlan::default(), Vec::new());
    plan.replace(module, alias.bytes(), new_name);
    for reference in qualifiers::qualified_references(module) {
        if let Some(bytes) = homes.iter().find_map(|home| qualifiers::module_part(sight, reference, home, &[old_name]))
        {
            edited.push(bytes.start);
            plan.replace(module, bytes, new_name);
        }
    }
    if new_name != old_name {
        qualifiers::refuse_captured(module, new_name, &edited)?;
        if homes.iter().all(|home| qualifiers::names_another(sight, new_name, home)) {
            return Err(refuse_at(RenameError::Clash, module, alias.bytes().start));
        }
    }
    Ok(plan)
}
