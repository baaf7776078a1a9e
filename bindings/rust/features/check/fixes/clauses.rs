//! Chooses the keyword for a clause that has none.

use crate::features::check::Report;
use crate::grammar::kinds::{Kind, TypedNode};
use crate::program::resolved::ResolvedFile;
use crate::program::sight::Global;
use crate::text::edit::Replacement;
use crate::tree::scopes::DeclarationKind;

/// A clause takes the keyword of its operation. Where that is not known, `ctl` is only suggested.
pub(super) fn add_keyword(file: &ResolvedFile<'_>, report: &mut Report) {
    let known = keyword_for(file, report.bytes.start);
    let keyword = known.unwrap_or("ctl");
    report.is_fix_in_doubt = known.is_none();
    report.fix = vec![Replacement::insert(report.bytes.start, format!("{keyword} "))];
    report.details.push(("fix", keyword.into()));
}

fn keyword_for(file: &ResolvedFile<'_>, clause: usize) -> Option<&'static str> {
    let name = file.scopes.mention_at(clause)?;
    let [operation] = &file.sight.candidates(file.reference(&file.scopes.mentions[name])?)[..] else { return None };
    let declared = operation.operation_keyword().filter(|_| operation.declared().kind == DeclarationKind::Operation)?;
    // The clause's `resume` is the first local that is bound after its name.
    let resume = file.scopes.locals.partition_point(|local| local.binder < name);
    file.scopes.locals.get(resume).filter(|local| local.binder == name)?;
    let resumes = file.scopes.mentions_of(resume).next().is_some();
    match declared {
        "val" => None,
        "ctl" => Some("ctl"),
        // Only `ctl` binds `resume`. A `fun` operation can have such a clause, unless its effect is linear.
        "fun" if resumes => (!may_be_linear(file, operation)).then_some("ctl"),
        _ => (!resumes).then_some(declared),
    }
}

fn may_be_linear(file: &ResolvedFile<'_>, operation: &Global) -> bool {
    let (root, start) = (file.document.root(), operation.declared().written.start());
    let effect = root.first_child_for_byte(start).filter(|it| it.is(Kind::EffectDeclaration));
    let before_name =
        effect.filter(|_| operation.module == *file.module()).map(|it| &file.document.code()[it.start_byte()..start]);
    before_name.is_none_or(|text| {
        text.split_whitespace().take_while(|word| !word.starts_with("effect")).any(|it| it == "linear")
    })
}
