//! Asks whether a function can reach a place as a value, where a call would name its parameters without naming it.

use foldhash::HashSet;

use crate::program::sight::{Global, Sight};
use crate::program::summary::{Declared, Reference, ReferenceRole};
use crate::program::targets::is_passed_on;
use crate::program::{Module, Program};
use crate::tree::qualified_name::is_same_stem;
use crate::tree::scopes::Namespace;

/// Whether the value that a named argument's call calls can be a function that has a parameter of that name.
pub(super) fn may_name_parameter(sight: &Sight<'_>, argument: &Reference) -> bool {
    let (program, user) = (sight.program, sight.own());
    let (stem, around_call) =
        (user.summary().get(argument.name.stem), user.summary().declaration_around(argument.start()));
    let reachable = program.reached_by(user);
    let is_used_outside_library = |declared: &Declared, module: &Module| {
        let mut users = reachable.iter().filter(|it| !program.is_in_library(it));
        declared.is_exported
            && users.any(|it| !it.summary().references_to(module.summary().get(declared.name.stem)).is_empty())
    };
    // A function whose whole type is written shows no names of parameters but those in that type.
    let can_reach_call = |module: &Module, offset: usize, is_in_type: bool| {
        module.summary().declaration_around(offset).is_none_or(|holder| {
            around_call.is_some_and(|it| std::ptr::eq(it, holder))
                || ((is_in_type || !holder.is_fully_typed)
                    && (!program.is_in_library(module) || is_used_outside_library(holder, module)))
        })
    };
    let is_read_within_reach = |function: &str| {
        reachable.iter().any(|reader| {
            let mut reads = reader.summary().references_to(function).iter();
            reads.any(|it| {
                it.role == ReferenceRole::Read
                    && it.namespace == Namespace::Value
                    && can_reach_call(reader, it.start(), false)
            })
        })
    };

    for module in reachable.iter() {
        let summary = module.summary();
        if summary.loose_parameters_named(stem).any(|it| can_reach_call(module, it.stem.bytes().start, it.is_in_type)) {
            return true;
        }
        for function in summary.declarations.iter().filter(|it| it.namespace == Namespace::Value) {
            let mut parameters = summary.parameters_of(function).unwrap_or_default().iter();
            if parameters.any(|it| is_same_stem(summary.get(it.name.stem), stem))
                && is_read_within_reach(summary.get(function.name.stem))
            {
                return true;
            }
        }
    }
    false
}

/// Whether a call may pass a name as an implicit argument, to a function in sight or to one that a value holds.
pub(crate) fn may_be_implicit(sight: &Sight<'_>, stem: &str) -> bool {
    is_implicit_in_sight(sight, stem)
        || may_leak_private_implicit(sight.program, &sight.program.reached_by(sight.own()), stem)
}

pub(super) fn is_implicit_in_sight(sight: &Sight<'_>, stem: &str) -> bool {
    sight.may_pass_implicitly(stem) || may_pass_on_implicit(sight, stem)
}

/// A private or local function with an implicit parameter can leave its module as a value or a result.
pub(super) fn may_leak_private_implicit(program: &Program<'_>, reachable: &[Module], stem: &str) -> bool {
    reachable.iter().filter(|it| !program.is_in_library(it)).any(|module| {
        let summary = module.summary();
        summary.implicit_names.iter().filter(|&&(name, _)| is_same_stem(summary.get(name), stem)).any(|&(name, _)| {
            let Some(holder) = summary.declaration_around(name.bytes().start) else { return true };
            let mut parameters = summary.parameters_of(holder).unwrap_or_default().iter();
            let is_own = parameters
                .any(|it| summary.name(it.name).is_implicit() && is_same_stem(summary.get(it.name.stem), stem));
            !is_own || is_passed_on(&Global { module: module.clone(), id: holder.root() }, std::slice::from_ref(module))
        })
    })
}

/// Whether a module in sight passes on a function from elsewhere that has an implicit parameter, as `pub val f = g` does.
fn may_pass_on_implicit(sight: &Sight<'_>, stem: &str) -> bool {
    let program = sight.program;
    let reachable = program.reached_by(sight.own());
    if !reachable.iter().any(|it| it.summary().has_implicit(stem, true) && !sight.sees(it)) {
        return false;
    }
    let imported = sight.modules[1..].iter().map(|seen| seen.module.clone());
    let mut pending: Vec<_> = imported.filter(|module| !program.is_in_library(module)).collect();
    let mut seen: HashSet<_> = pending.iter().cloned().collect();
    while let Some(passer) = pending.pop() {
        for source in Sight::new(program, &passer).modules[1..].iter().map(|it| &it.module).filter(|it| !sight.sees(it))
        {
            let summary = source.summary();
            for (id, declared) in
                summary.declarations.iter().enumerate().filter(|(_, it)| it.namespace == Namespace::Value)
            {
                if !is_passed_on(&Global { module: source.clone(), id }, std::slice::from_ref(&passer)) {
                    continue;
                }
                match summary.parameters_of(declared) {
                    Some(parameters) => {
                        let mut names = parameters.iter().map(|it| summary.name(it.name));
                        if names.any(|name| name.is_implicit() && is_same_stem(name.stem, stem)) {
                            return true;
                        }
                    }
                    None => pending.extend(seen.insert(source.clone()).then(|| source.clone())),
                }
            }
        }
    }
    false
}
