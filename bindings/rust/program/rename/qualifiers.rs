//! The part of a qualifier that names a module.

use std::ops::Range;

use super::{RefusedRename, RenameError, refuse_at};
use crate::program::Module;
use crate::program::sight::Sight;
use crate::program::summary::Reference;

/// Whether a qualifier can stand for a module's name, of which it may leave out the first parts.
pub(super) fn is_short_for(written: &str, name: &str) -> bool {
    name.strip_suffix(written).is_some_and(|rest| rest.is_empty() || rest.ends_with(['/', '\\']))
}

pub(super) fn qualified_references(module: &Module) -> impl Iterator<Item = &Reference> {
    module.summary().references.iter().filter(|it| module.summary().name(it.name).qualifier.contains('/'))
}

/// The bytes at the start of a reference that call a module by one of some names.
pub(super) fn module_part(
    sight: &Sight<'_>,
    reference: &Reference,
    home: &Module,
    names: &[&str],
) -> Option<Range<usize>> {
    let written = sight.own().summary().name(reference.name);
    let ends = written.qualifier.split('#').next()?.match_indices('/').map(|(slash, _)| slash);
    let end = ends.rev().find(|&end| names.iter().any(|name| is_short_for(&written.qualifier[..end], name)))?;
    let meanings = sight.namesakes(reference);
    // A declaration's own qualifier may be spelt like its module. The compiler's own names, such as `@copy`, mean nothing here.
    let needs_module = meanings
        .iter()
        .any(|it| it.module == *home && (written.qualifier.contains('#') || !written.is_short_for(it.name())));
    let is_hidden = meanings.is_empty() && written.qualifier.len() > end + 1;
    (needs_module || is_hidden).then(|| reference.start()..reference.start() + end)
}

/// The compiler takes a qualifier for the name of a module wherever it can. So no other may have a module's new name.
pub(super) fn refuse_captured(module: &Module, new_name: &str, edited: &[usize]) -> Result<(), RefusedRename> {
    let (summary, last_part) = (module.summary(), new_name.rsplit('/').next());
    let has_part =
        |it: &&Reference| summary.name(it.name).qualifier.split(['/', '#']).any(|part| Some(part) == last_part);
    match qualified_references(module).filter(has_part).find(|it| !edited.contains(&it.start())) {
        Some(captured) => Err(refuse_at(RenameError::Clash, module, captured.start())),
        None => Ok(()),
    }
}

/// Whether a qualifier could also stand for a module other than one, among all that a module's imports lead to.
pub(super) fn names_another(sight: &Sight<'_>, written: &str, meant: &Module) -> bool {
    let (program, summary) = (sight.program, sight.own().summary());
    let reachable = program.reached_by(sight.own());
    reachable.iter().filter(|&it| it != meant).any(|other| is_short_for(written, other.path_as_name()))
        || summary.imports.iter().filter_map(|line| line.alias).any(|alias| is_short_for(written, summary.get(alias)))
}
