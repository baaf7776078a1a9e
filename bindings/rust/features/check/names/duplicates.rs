//! Reports two declarations of one name. Koka 2 allowed that, and Koka 3 wants a qualifier on each overload.

use foldhash::{HashMap, HashSet};

use super::context::NameContext;
use crate::features::check::Code;
use crate::features::check::report::Report;
use crate::program::summary::{Declared, Derivation, Presence};
use crate::text::edit::Replacement;
use crate::tree::ast::{self, AnyDeclaration, AstNode, Declares};
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::{DeclarationKind, Namespace};

/// Telling overloads apart compares each with each. No real module has more of one name.
const MOST_OVERLOADS: usize = 100;

/// The name at the head of each parameter's type. It is `None` where that is not written, or could be any type.
type ParameterTypes = Vec<Option<String>>;

pub(super) fn check(context: &mut NameContext<'_>) {
    let summary = context.summary;
    let mut by_name = HashMap::<_, Vec<&Declared>>::default();
    for declared in
        summary.declarations.iter().filter(|it| it.presence == Presence::Certain && it.namespace != Namespace::Field)
    {
        let name = summary.name(declared.name);
        by_name
            .entry((name.qualifier, name.stem.to_ascii_lowercase(), declared.namespace as u8))
            .or_default()
            .push(declared);
    }
    let mut groups: Vec<_> = by_name.into_values().filter(|alike| alike.len() > 1).collect();
    // A type that is declared twice generates its constructors and functions twice, which is the same mistake.
    groups.sort_by_key(|alike| (alike[1].derivation != Derivation::Written, alike[1].written.start()));
    let mut reported = HashSet::default();
    for alike in groups {
        let types: Vec<_> = alike.iter().take(MOST_OVERLOADS).map(|it| parameter_types(context, it)).collect();
        let qualifiers: Vec<_> = (0..alike.len()).map(|index| qualifier_for(context, &alike, &types, index)).collect();
        // One of them can keep its name. That is the first that no qualifier is known for, or else the very first.
        let is_safe = |index: usize| qualifiers[index].as_ref().is_some_and(|(_, is_safe)| *is_safe);
        let kept = alike.iter().position(|it| it.derivation != Derivation::Written);
        let kept = kept.or_else(|| (0..alike.len()).find(|&index| !is_safe(index))).unwrap_or(0);
        for index in (0..alike.len()).filter(|&index| index != kept) {
            let source = alike[index].container().filter(|_| alike[index].derivation != Derivation::Written);
            let is_consequence = source.is_some_and(|it| reported.contains(&summary.declarations[it].written.start()));
            if !is_consequence && reported.insert(alike[index].written.start()) {
                context.report(report(context, alike[index], alike[kept], qualifiers[index].as_ref()));
            }
        }
    }
}

fn report(
    context: &NameContext<'_>,
    declared: &Declared,
    other: &Declared,
    qualifier: Option<&(String, bool)>,
) -> Report {
    let summary = context.summary;
    let bytes = summary.bytes_of(declared.written);
    let is_written = declared.derivation == Derivation::Written;
    let name = if is_written { context.text(bytes.clone()) } else { summary.get(declared.name.stem) };
    let report =
        Code::DuplicateDeclaration.at(bytes.clone()).related_to(summary.bytes_of(other.written)).quoting("name", name);
    let origin = if other.derivation == Derivation::Written { "" } else { "the compiler generates it there, so " };
    let Some((qualifier, is_safe)) = qualifier else {
        let can_be_qualified =
            is_written && matches!(declared.kind, DeclarationKind::Function | DeclarationKind::Value);
        let advice = if can_be_qualified {
            format!("rename one of them, or give it a qualifier, as in `other/{name}`")
        } else {
            "rename one of them".into()
        };
        return report.with("advice", format!("{origin}{advice}"));
    };
    let fixed = format!("{qualifier}{name}");
    let mut report =
        report.with("advice", format!("{origin}give this overload a qualifier: `{fixed}`")).with("fix", fixed);
    report.is_fix_in_doubt = !is_safe;
    report.fixed_by([Replacement::insert(bytes.start, qualifier)])
}

/// `None` for what is no function.
fn parameter_types(context: &NameContext<'_>, declared: &Declared) -> Option<ParameterTypes> {
    let summary = context.summary;
    if matches!(declared.derivation, Derivation::Tester | Derivation::Accessor) {
        return Some(vec![Some(summary.get(summary.declarations[declared.container()?].name.stem).to_owned())]);
    }
    let function = context.holder_of(declared.written.start())?.0.to::<AnyDeclaration<'_>>()?;
    let is_function = matches!(declared.kind, DeclarationKind::Function | DeclarationKind::Operation);
    function.parameter_list().filter(|_| is_function)?;
    Some(function.declared_parameters().map(|it| head_of(context, it.written_type()?)).collect())
}

fn head_of<'a>(context: &NameContext<'a>, written: ast::Type<'a>) -> Option<String> {
    Some(match written {
        ast::Type::ListType(_) => "list".into(),
        ast::Type::UnitType(_) => "unit".into(),
        ast::Type::TupleType(tuple) => format!("tuple{}", tuple.children::<ast::AnyNode<'_>>().count()),
        _ => context.head_of_type(written)?.name.stem.to_owned(),
    })
}

/// A qualifier that is made of the first few parameters' types, and whether the first of them alone tells it apart.
fn qualifier_for(
    context: &NameContext<'_>,
    alike: &[&Declared],
    types: &[Option<ParameterTypes>],
    index: usize,
) -> Option<(String, bool)> {
    let (declared, own) = (alike[index], types.get(index)?.as_ref()?);
    let name = context.summary.name(declared.name);
    if declared.kind != DeclarationKind::Function || alike.len() > MOST_OVERLOADS {
        return None;
    }
    let others =
        || types.iter().enumerate().filter(|&(other, _)| other != index).filter_map(|(_, types)| types.as_ref());
    let known: Vec<_> = own.iter().map_while(Option::as_deref).collect();
    let count = (1..=known.len()).find(|&count| others().all(|other| other.get(..count) != Some(&own[..count])));
    // If it only has fewer parameters than another, all of them name it.
    let count = count.or_else(|| (!known.is_empty() && others().all(|other| other != own)).then_some(known.len()))?;
    let qualifier = format!("{}/", known[..count].join("-"));
    let whole = format!("{qualifier}{}", name.qualifier);
    let is_taken =
        |it: &Declared| context.summary.name(it.name) == QualifiedName { qualifier: &whole, stem: name.stem };
    if context.summary.declarations_of(name.stem).any(|(_, it)| it.presence != Presence::Absent && is_taken(it)) {
        return None;
    }
    let is_told_apart = |other: &ParameterTypes| other.first().is_none_or(|first| first.is_some() && *first != own[0]);
    Some((qualifier, others().all(is_told_apart)))
}
