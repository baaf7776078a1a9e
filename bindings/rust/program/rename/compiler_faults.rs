//! Renames that are right by the language's rules, but after which Koka 3.1.3 fails to compile the program.

use foldhash::HashSet;

use super::{RefusedRename, RenameError};
use crate::program::resolved::ResolvedFile;
use crate::program::summary::{Declared, Summary};
use crate::tree::qualified_name::is_same_stem;
use crate::tree::scopes::{DefinitionKind, LocalId, Namespace};

/// The words of C and JavaScript that the compiler copies into its output as they are.
const UNESCAPED_WORDS: &str = "asm auto false float goto implements inline let linux package protected restrict sizeof \
    static stderr stdin stdout super true typedef undefined unix volatile";

/// Takes the new name of a value or a field.
pub(super) fn refuse_foreign_word(old_name: &str, new_name: &str) -> Result<(), RefusedRename> {
    if old_name != new_name && UNESCAPED_WORDS.split(' ').any(|word| word == new_name) {
        return Err(RenameError::ForeignWord(new_name.into()).into());
    }
    Ok(())
}

/// The compiler sorts the type variables of a signature by name, and pairs them by their order among functions that
/// call each other.
pub(super) fn refuse_reordering(
    file: &ResolvedFile<'_>,
    variable: LocalId,
    new_name: &str,
) -> Result<(), RefusedRename> {
    let (summary, binder) = (file.module().summary(), file.scopes.binder(variable));
    let Some(function) = summary.declaration_around(binder.bytes.start) else { return Ok(()) };
    let changes_order = |other: &str| (binder.name.stem < other) != (new_name < other) && other != binder.name.stem;
    let variables = file.scopes.locals.iter().filter(|it| it.kind == DefinitionKind::TypeVariable);
    let mut others = variables.map(|it| &file.scopes.mentions[it.binder]).filter(|it| changes_order(it.name.stem));
    let is_reordered =
        others.any(|it| summary.declaration_around(it.bytes.start).is_some_and(|it| std::ptr::eq(it, function)));
    if is_reordered && function.namespace == Namespace::Value && is_mutually_recursive(summary, function) {
        return Err(RenameError::ReordersTypeVariables.into());
    }
    Ok(())
}

fn is_mutually_recursive(summary: &Summary, function: &Declared) -> bool {
    let mut others = callers_of(summary, function).filter(|it| !std::ptr::eq(*it, function));
    others.any(|caller| may_call(summary, function, caller))
}

/// Whether one function is another, or calls it however indirectly. It goes by stems, as the compiler does.
pub(super) fn may_call(summary: &Summary, function: &Declared, other: &Declared) -> bool {
    let (mut pending, mut seen) = (vec![other], HashSet::default());
    while let Some(callee) = pending.pop() {
        if is_same_stem(summary.get(callee.name.stem), summary.get(function.name.stem)) {
            return true;
        }
        pending.extend(callers_of(summary, callee).filter(|caller| seen.insert(caller.written.start())));
    }
    false
}

fn callers_of<'s>(summary: &'s Summary, callee: &Declared) -> impl Iterator<Item = &'s Declared> {
    summary.references_to(summary.get(callee.name.stem)).iter().filter_map(|it| summary.declaration_around(it.start()))
}
