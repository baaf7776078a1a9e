//! Proves that the compiler can still choose where a rename gives a name a new rival.

use crate::program::rename::proof::in_text_order;
use crate::program::resolved::ResolvedFile;
use crate::program::sight::Global;
use crate::program::summary::{LocalRival, Reference, ReferenceRole};
use crate::program::{Module, Program};
use crate::tree::scopes::Namespace;
use crate::types::FileTypes;
use crate::types::mistakes::TypeFault;

/// A [`JudgeRivals`](crate::program::rename::proof::JudgeRivals).
///
/// The first argument must rule each rival out. The compiler then no longer knows what to expect of that argument, so
/// each other name in the declaration must have one meaning too, and the same as before.
pub(super) fn judge(
    [(before, old), (after, new)]: [(&Program<'_>, &Module); 2],
    rivalled: &[(usize, Vec<Global>)],
) -> Result<(), usize> {
    before.resolve(old, |old| after.resolve(new, |new| judge_files([old, new], rivalled)))
}

fn judge_files([old, new]: [&ResolvedFile<'_>; 2], rivalled: &[(usize, Vec<Global>)]) -> Result<(), usize> {
    let (old_types, new_types) = (FileTypes::new(old), FileTypes::new(new));
    let (old_references, new_references) = (in_text_order(old.module()), in_text_order(new.module()));
    let mut checked_items = foldhash::HashSet::default();
    for (index, rivals) in rivalled {
        let start = new_references[*index].start();
        let choice = new_types.choice_at(start).filter(|it| it.locals.is_empty()).ok_or(*index)?;
        let [chosen] = &choice.globals[..] else { return Err(*index) };
        if !rivals.iter().all(|it| !choice.outranked.contains(it) && new_types.differ_in_receiver(chosen, it)) {
            return Err(*index);
        }
        let item = new.document.item_around(start).byte_range();
        if !checked_items.insert(item.start) {
            continue;
        }
        if new_types.mistakes_around(start).iter().any(|it| !matches!(it.fault, TypeFault::MissingRules { .. })) {
            return Err(*index);
        }
        let first = new_references.partition_point(|it| it.start() < item.start);
        for other in (first..new_references.len()).take_while(|&it| new_references[it].start() < item.end) {
            let meant = only_meaning(old, &old_types, old_references[other]);
            let is_same = meant.zip(only_meaning(new, &new_types, new_references[other]));
            let is_same = is_same.is_some_and(|(old, new)| (old.module.path(), old.id) == (new.module.path(), new.id));
            if !is_same && is_overloadable(new_references[other]) {
                return Err(*index);
            }
        }
    }
    Ok(())
}

fn is_overloadable(reference: &Reference) -> bool {
    reference.namespace != Namespace::Type && matches!(reference.role, ReferenceRole::Called | ReferenceRole::Read)
}

fn only_meaning(file: &ResolvedFile<'_>, types: &FileTypes<'_>, reference: &Reference) -> Option<Global> {
    let chosen = types.choice_at(reference.start()).map(|it| it.globals.into_vec());
    let mut left = chosen.unwrap_or_else(|| file.sight.candidates(reference));
    left.pop().filter(|_| left.is_empty() && reference.local == LocalRival::None)
}
