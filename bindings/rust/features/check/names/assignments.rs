//! Reports `:=` on a name that surely holds no reference.

use super::context::NameContext;
use crate::features::check::Code;
use crate::features::check::report::Report;
use crate::grammar::kinds::Kind;
use crate::text::edit::Replacement;
use crate::tree::ast::{self, AnyNode, AstNode};
use crate::tree::scopes::{DefinitionKind, Meaning, Mention, Namespace, Usage};

/// The types that `:=` can assign through.
const REFERENCE_TYPES: [&str; 2] = ["local-var", "ref"];
/// The commonest types of the core library, for when that is not at hand.
const CORE_TYPES: [&str; 7] = ["bool", "char", "float64", "int", "list", "maybe", "string"];

pub(super) fn check(context: &mut NameContext<'_>) {
    let scopes = &context.file.scopes;
    for target in scopes.mentions.iter().filter(|it| it.usage == Usage::Assigned) {
        let report = match target.meaning {
            Meaning::Uses(local) => match scopes.locals[local].kind {
                DefinitionKind::Value => to_local_value(context, target, scopes.binder(local)),
                DefinitionKind::Parameter => to_parameter(context, target, scopes.binder(local)),
                _ => None,
            },
            Meaning::Global => to_top_level_value(context, target),
            _ => None,
        };
        report.into_iter().for_each(|report| context.report(report));
    }
}

/// The declaration of a name, if that is a `val` whose value is a literal.
fn value_with_literal<'a>(context: &NameContext<'a>, binder: usize) -> Option<AnyNode<'a>> {
    let (declaration, _) = context.holder_of(binder)?;
    let value = match declaration {
        AnyNode::ValueDeclaration(it) => it.value()?.kind(),
        AnyNode::ValueExpression(it) => it.value()?.kind(),
        _ => return None,
    };
    let is_literal = value.is_literal()
        || matches!(
            value,
            Kind::ListExpression | Kind::TupleExpression | Kind::UnitExpression | Kind::ConstructorIdentifier
        );
    is_literal.then_some(declaration)
}

fn to_local_value(context: &NameContext<'_>, target: &Mention<'_>, binder: &Mention<'_>) -> Option<Report> {
    let declaration = value_with_literal(context, binder.bytes.start)?;
    let advice = format!("declare it with `var`, as in `var {} := …`", binder.name.stem);
    let report =
        Code::AssignmentToValue.at(target.bytes.clone()).related_to(binder.bytes.clone()).with("advice", advice);
    let rewrite = |kind, text| declaration.token(kind).map(|it| Replacement::new(it.bytes(), text));
    let edits = rewrite(Kind::ValKeyword, "var")
        .zip(rewrite(Kind::Equals, ":="))
        .filter(|_| declaration.kind() == Kind::ValueDeclaration);
    Some(report.fixed_by(edits.into_iter().flat_map(|(keyword, sign)| [keyword, sign])))
}

fn to_top_level_value(context: &NameContext<'_>, target: &Mention<'_>) -> Option<Report> {
    let [only] = &context.sight.namesakes(context.file.reference(target)?)[..] else { return None };
    let binder = context.summary.bytes_of(only.declared().written);
    if only.module != *context.file.module() || !context.sees_all_of_the_user() {
        return None;
    }
    value_with_literal(context, binder.start)?;
    let advice = "only a function can have a `var`, so declare one there and pass its value on";
    Some(Code::AssignmentToValue.at(target.bytes.clone()).related_to(binder).with("advice", advice))
}

fn to_parameter(context: &NameContext<'_>, target: &Mention<'_>, binder: &Mention<'_>) -> Option<Report> {
    let written = context.holder_of(binder.bytes.start)?.0.to::<ast::Parameter<'_>>()?.written_type()?;
    let is_no_reference = match written.kind() {
        Kind::FunctionType | Kind::TupleType | Kind::UnitType | Kind::ListType => true,
        _ => {
            let name = context.head_of_type(written)?.name;
            match &context.sight.look_up(name, Namespace::Type)[..] {
                [] => context.sight.lacks_core() && context.sees_all_of_the_user() && CORE_TYPES.contains(&name.stem),
                [only] => !REFERENCE_TYPES.contains(&name.stem) && !only.declared().is_alias,
                _ => false,
            }
        }
    };
    is_no_reference.then(|| Code::AssignmentToParameter.at(target.bytes.clone()).related_to(binder.bytes.clone()))
}
