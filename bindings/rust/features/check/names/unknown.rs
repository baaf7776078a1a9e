//! Reports the names that nothing in sight declares.

use super::causes::{NearestDeclarations, UnknownName};
use super::context::NameContext;
use super::nearest;
use crate::features::check::Code;
use crate::features::check::message::listed;
use crate::features::check::report::Report;
use crate::grammar::kinds::Kind;
use crate::program::sight::Global;
use crate::program::summary::{Callee, LocalRival, Reference, ReferenceRole};
use crate::text::edit::Replacement;
use crate::tree::ast::{self, AstNode, OperationKeyword};
use crate::tree::qualified_name::{QualifiedName, is_same_stem};
use crate::tree::scopes::{DefinitionKind, Meaning, Namespace, Owner};

/// The compiler supplies these itself.
const BUILT_IN_VALUES: [&str; 3] = ["kk-file", "kk-line", "kk-module"];
/// Looking for the cause of an unknown name is linear in the file, so it is done only for this many.
const MOST_EXPLAINED: usize = 200;

pub(super) fn check(context: &mut NameContext<'_>) {
    long_type_variables(context);
    let (summary, mut unknown, mut reports) = (context.summary, Vec::new(), Vec::new());
    let is_alike =
        |a: &Reference, b: &Reference| (summary.name(a.name), a.namespace) == (summary.name(b.name), b.namespace);
    for alike in summary.references.chunk_by(is_alike) {
        let name = summary.name(alike[0].name);
        if name.is_implicit() || name.stem.contains('@') || BUILT_IN_VALUES.contains(&name.stem) {
            continue;
        }
        let declared =
            if context.sees_everything() { context.sight.look_up(name, alike[0].namespace) } else { Vec::new() };
        // The compiler lets a later letter have the wrong case in a call, and in the name of a qualified declaration.
        let is_exact = |it: &Global| {
            it.name().stem == name.stem || (!it.name().is_plain() && alike[0].namespace != Namespace::Type)
        };
        let is_declared = |reference: &Reference| {
            let is_lax = reference.positional.is_some() || reference.role == ReferenceRole::Clause;
            !context.sees_everything() || declared.iter().any(|it| is_lax || is_exact(it))
        };
        for reference in alike.iter().filter(|it| it.local == LocalRival::None && it.role != ReferenceRole::Fixity) {
            if reference.role == ReferenceRole::Argument {
                reports.extend(unknown_argument(context, reference));
            } else if let Some(report) = misplaced_resume(context, reference) {
                reports.push(report);
            } else if !is_declared(reference) && !may_be_declared_unseen(context, reference) {
                unknown.push(reference);
            }
        }
    }
    unknown.sort_by_key(|reference| reference.start());
    let mut nearest = NearestDeclarations::default();
    for (count, reference) in unknown.into_iter().enumerate() {
        let name = UnknownName::new(context, reference);
        reports.push(if count < MOST_EXPLAINED { name.explain(&mut nearest) } else { name.without_cause() });
    }
    reports.into_iter().for_each(|report| context.report(report));
}

fn may_be_declared_unseen(context: &NameContext<'_>, reference: &Reference) -> bool {
    let (summary, stem) = (context.summary, context.summary.get(reference.name.stem));
    let unpacks_unknown_struct = || {
        let mut around = summary.unpackings_around(reference.start());
        around.any(|it| context.sight.unpacked_structs(it).is_empty())
    };
    context.sight.unpacked_field(reference).is_some() || unpacks_unknown_struct() || context.import_may_hide(stem)
}

/// Reports a named argument that none of the functions of the called name has.
fn unknown_argument(context: &NameContext<'_>, argument: &Reference) -> Option<Report> {
    let (summary, scopes) = (context.summary, &context.file.scopes);
    let mention = context.file.mention_at(argument.start())?;
    let Meaning::Argument(Some(call)) = mention.meaning else { return None };
    let callee = &scopes.mentions[scopes.calls[call].callee?];
    // For each function that may be meant, the names that the call could still pass.
    let (mut lists, mut is_known) = (Vec::<Vec<String>>::new(), false);
    let passed = scopes.calls[call].positional.unwrap_or(0);
    match summary.callee_of(argument)? {
        Callee::Value => return None,
        Callee::LocalFunction if context.file.parameter_of_local_function(mention).is_some() => return None,
        Callee::LocalFunction => {
            let owner = Some(Owner::Named(scopes.locals[callee.local()?].binder));
            let own = scopes.locals.iter().filter(|it| it.owner == owner && it.kind == DefinitionKind::Parameter);
            lists.push(own.map(|it| scopes.mentions[it.binder].name.stem.to_owned()).collect());
        }
        Callee::Global(reference) => {
            let namesakes = context.sight.namesakes(&reference);
            let is_certain = context.sees_everything() && reference.local == LocalRival::None && !namesakes.is_empty();
            if !is_certain || context.import_may_hide(callee.name.stem) {
                return None;
            }
            for function in &namesakes {
                let home = function.module.summary();
                let names: Vec<_> =
                    home.parameters_of(function.declared())?.iter().map(|it| home.get(it.name.stem)).collect();
                is_known |= names.iter().any(|it| is_same_stem(it, mention.name.stem));
                let skipped = if namesakes.len() > 1 { passed } else { 0 };
                lists.push(names.into_iter().skip(skipped).filter(|it| !it.is_empty()).map(str::to_owned).collect());
            }
        }
    }
    if is_known {
        return None;
    }
    let mut parameters = Vec::<&String>::new();
    for name in lists.iter().flatten() {
        if !parameters.contains(&name)
            && !scopes.calls[call].named.iter().any(|&it| scopes.mentions[it].name.stem == name)
        {
            parameters.push(name);
        }
    }
    let is_shared = matches!(parameters[..], [only] if lists.iter().all(|list| list.contains(only)));
    let sort = if callee.namespace == Namespace::Constructor { "field" } else { "parameter" };
    let report = Code::UnknownArgument
        .at(mention.bytes.clone())
        .quoting("name", context.text(callee.bytes.clone()))
        .with("sort", sort);
    Some(match nearest::nearest(mention.name.stem, parameters.iter().copied()) {
        Some((known, _)) => report
            .with("advice", format!("did you mean `{known}`?"))
            .with("fix", known)
            .fixed_by([Replacement::new(mention.last_part(), known)]),
        None if parameters.is_empty() => report.with("advice", "remove the name"),
        // Names from several overloads would mislead, since only one of those takes the other arguments.
        None if lists.iter().filter(|it| !it.is_empty()).count() > 1 && !is_shared => {
            report.with("advice", format!("none of its {} overloads has one, so remove the name", lists.len()))
        }
        None => report.with(
            "advice",
            format!(
                "write {}",
                listed(&parameters.iter().take(8).map(|it| format!("`{it}`")).collect::<Vec<_>>(), "or")
            ),
        ),
    })
}

/// The library has a `resume` too, which takes two arguments.
fn misplaced_resume(context: &NameContext<'_>, reference: &Reference) -> Option<Report> {
    let name = context.summary.name(reference.name);
    if name != QualifiedName::plain("resume")
        || reference.positional.is_none_or(|count| count > 1)
        || !context.sees_all_of_the_user()
    {
        return None;
    }
    let is_the_library_s =
        context.sight.namesakes(reference).iter().all(|it| context.sight.program.is_in_library(&it.module));
    let clause = context
        .path_to(reference.start())
        .into_iter()
        .rev()
        .find_map(AstNode::to::<ast::OperationClause<'_>>)
        .filter(|_| is_the_library_s)?;
    let advice = match clause.keyword() {
        Some(OperationKeyword::Function | OperationKeyword::Value) => {
            "this clause resumes with its result, so give just that value, or declare and handle the operation with `ctl`"
        }
        Some(OperationKeyword::RawControl) => "in a `raw ctl` clause, write `rcontext.resume(…)`",
        _ => "a `final ctl` clause never resumes, so declare and handle the operation with `ctl` alone",
    };
    Some(Code::ResumeWithoutControl.at(context.summary.bytes_of(reference.name)).with("advice", advice))
}

/// Only a `fun` can have a type parameter of several letters. Anywhere else, its uses are read as a type's name.
fn long_type_variables(context: &mut NameContext<'_>) {
    let scopes = &context.file.scopes;
    for local in (0..scopes.locals.len()).filter(|&it| scopes.locals[it].kind == DefinitionKind::TypeVariable) {
        let binder = scopes.binder(local);
        if binder.name.stem.bytes().skip(1).all(|it| it.is_ascii_digit()) {
            continue;
        }
        let path = context.path_to(binder.bytes.start);
        let owner =
            path.iter().rposition(|it| it.kind() == Kind::TypeParameter).and_then(|at| path.get(at.checked_sub(2)?));
        let is_type =
            !context.sight.look_up(binder.name, Namespace::Type).is_empty() || !context.sees_all_of_the_user();
        if let Some(first_use) = scopes.mentions_of(local).nth(1)
            && owner.is_some_and(|it| it.kind() != Kind::FunctionDeclaration)
            && !is_type
        {
            context.report(Code::LongTypeVariable.at(first_use.bytes.clone()).related_to(binder.bytes.clone()));
        }
    }
}
