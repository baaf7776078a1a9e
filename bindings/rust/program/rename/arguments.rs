//! Finds the named arguments that must follow a parameter's new name.

use std::cell::LazyCell;

use super::{RefusedRename, RenameError, RenamePlan, hazards, refuse_at};
use crate::program::Module;
use crate::program::resolved::ResolvedFile;
use crate::program::sight::Sight;
use crate::program::summary::{Callee, ReferenceRole};
use crate::program::targets::{Target, is_passed_on};
use crate::program::uses::FoundUse;
use crate::tree::qualified_name::is_same_stem;
use crate::tree::scopes::{DefinitionKind, LocalId, Owner};

/// Adds the arguments to the plan, or refuses if a call with an argument of either name is in doubt.
pub(super) fn follow_parameter(
    file: &ResolvedFile<'_>,
    local: LocalId,
    new_name: &str,
    plan: &mut RenamePlan,
) -> Result<(), RefusedRename> {
    let (program, home, parameter) = (file.sight.program, file.module(), &file.scopes.locals[local]);
    let local_function = match parameter.owner.filter(|_| parameter.kind == DefinitionKind::Parameter) {
        None | Some(Owner::Clause) => return Ok(()),
        Some(Owner::Anonymous) => None,
        Some(Owner::Named(function)) => file.scopes.mentions[function].local(),
    };
    let old_name = file.scopes.binder(local).name.stem;
    let own = file.as_target(local);
    let is_exported = own.as_ref().is_some_and(|it| it.global.declared().is_exported);
    let is_passed_on_in = |modules: &[Module]| match (&own, local_function) {
        (Some(own), _) => is_passed_on(&own.global, modules),
        (None, Some(function)) => file.scopes.is_passed_on(function),
        (None, None) => true,
    };
    let callers = program.possible_users(home, is_exported || is_passed_on_in(std::slice::from_ref(home)));
    if is_exported {
        hazards::require_readable(&callers)?;
    }
    // A function that is passed on can be called under any name.
    let may_be_any_value = LazyCell::new(|| is_passed_on_in(&callers));
    let mut unknown_importers = hazards::UnknownImporters::default();

    program.for_each_reference(&callers, &[old_name, new_name], |FoundUse { sight, reference, targets }| {
        let caller = sight.own();
        let Some(callee) = caller.summary().callee_of(reference).filter(|_| reference.role == ReferenceRole::Argument)
        else {
            return Ok(());
        };
        let doubt =
            || refuse_at(|position| RenameError::DoubtfulCall { file: None, position }, caller, reference.start());
        if !is_same_stem(caller.summary().get(reference.name.stem), old_name) {
            return if may_call(sight, callee, own.as_ref()) { Err(doubt()) } else { Ok(()) };
        }
        match (callee, &own) {
            (Callee::LocalFunction, _) => {
                let mention = file.mention_at(reference.start()).filter(|_| caller == home);
                if mention.is_some_and(|it| file.parameter_of_local_function(it) == Some(local)) {
                    plan.replace(caller, reference.name.stem.bytes(), new_name);
                }
            }
            (Callee::Global(_), Some(own)) if targets.contains(own) => {
                if targets.len() > 1 || sight.may_call_value(reference) {
                    return Err(doubt());
                }
                hazards::require_whole_sight(sight)?;
                plan.replace(caller, reference.name.stem.bytes(), new_name);
            }
            (Callee::Global(callee), Some(own))
                if is_exported
                    && caller.summary().get(callee.name.stem) == own.global.name().stem
                    && !sight.sees(home) =>
            {
                unknown_importers.refuse(sight)?;
            }
            _ => {}
        }
        let can_get_function = || program.reached_by(caller).contains(home);
        if sight.may_call_value(reference) && *may_be_any_value && can_get_function() { Err(doubt()) } else { Ok(()) }
    })
}

/// Whether a call may be of the function, whatever its arguments.
fn may_call(sight: &Sight<'_>, callee: Callee, own: Option<&Target>) -> bool {
    matches!((callee, own), (Callee::Global(callee), Some(own)) if sight.namesakes(&callee).contains(&own.global))
}
