//! Puts the mistakes that inference finds in words, and gives them their fixes.

use std::ops::Range;

use super::message::listed;
use super::report::{Report, excerpt};
use super::{Code, lines};
use crate::program::resolved::ResolvedFile;
use crate::program::sight::Global;
use crate::text::edit::Replacement;
use crate::tree::qualified_name::QualifiedName;
use crate::types::mistakes::{Demand, Remedy, TypeFault, TypeMistake};

/// A message names no more of the missing rules or parameters than this.
const MOST_LISTED: usize = 6;

/// A function that may raise an exception may mean its `match` to do so.
pub(super) fn is_allowed(mistake: &TypeMistake) -> bool {
    matches!(mistake.fault, TypeFault::MissingRules { may_throw: true, .. })
}

pub(super) fn report(file: &ResolvedFile<'_>, mistake: TypeMistake) -> Report {
    let (TypeMistake { bytes, fault, related, remedy }, text) = (mistake, file.document.text());
    let bytes = bytes.start..bytes.start + text[bytes.clone()].trim_end().len();
    let report = match fault {
        TypeFault::TooManyArguments { signature, given, most } => {
            let report = Code::TooManyArguments.at(bytes).with("signature", signature);
            report.with("expected", arguments(most)).with("count", given.to_string())
        }
        TypeFault::TooFewArguments { signature, missing } => {
            Code::TooFewArguments.at(bytes).with("signature", signature).with("parameters", shortened(missing, "and"))
        }
        TypeFault::Mismatch { found, expected, demand } => {
            let report = Code::TypeMismatch.at(bytes).with("type", found).with("expected", expected);
            with_remedy(report.with("demand", demand_in_words(&demand, text)), remedy, text)
        }
        TypeFault::NotAFunction { found } => Code::NotAFunction.at(bytes).with("type", found),
        TypeFault::NoOverload { given, argument_types, signatures } => {
            let name = if text[bytes.clone()].starts_with('[') { "[]".into() } else { excerpt(&text[bytes.clone()]) };
            let given = argument_types.map_or_else(|| arguments(given), |types| format!("`({})`", types.join(", ")));
            let verb = if signatures.len() == 1 { "is" } else { "are" };
            let report = Code::NoMatchingOverload.at(bytes).with("name", name).with("arguments", given);
            with_remedy(
                report.with("signature", format!("{verb} {}", listed(&quoted(signatures), "and"))),
                remedy,
                text,
            )
        }
        TypeFault::NoImplicitArgument { parameter, wanted } => {
            let name = if parameter.starts_with(char::is_alphabetic) { parameter } else { format!("({parameter})") };
            Code::NoImplicitArgument.at(bytes).with("name", name).with("type", wanted)
        }
        TypeFault::Ambiguous { rivals } => ambiguous(file, bytes, &rivals),
        TypeFault::MissingRules { patterns, written_rules, .. } => {
            let rules: Vec<_> = patterns.iter().map(|it| format!("{it} -> impossible(\"todo\")")).collect();
            let fix = lines::insert_below(file.document, written_rules, &rules).unwrap_or_default();
            Code::MissingRule.at(bytes).with("arguments", shortened(quoted(patterns), "or")).fixed_by(fix)
        }
    };
    match related {
        Some((module, place)) if module == *file.module() => report.related_to(place),
        Some((module, place)) => report.related_in(&module, place),
        None => report,
    }
}

fn arguments(count: usize) -> String {
    match count {
        0 => "no arguments".into(),
        1 => "1 argument".into(),
        _ => format!("{count} arguments"),
    }
}

fn quoted(words: Vec<String>) -> Vec<String> {
    words.into_iter().map(|it| format!("`{it}`")).collect()
}

fn shortened(mut words: Vec<String>, conjunction: &str) -> String {
    if words.len() > MOST_LISTED {
        let others = format!("{} others", words.len() + 1 - MOST_LISTED);
        words.splice(MOST_LISTED - 1.., [others]);
    }
    listed(&words, conjunction)
}

/// The words before the expected type.
fn demand_in_words(demand: &Demand, text: &str) -> String {
    let callee = |bytes: &Range<usize>| excerpt(&text[bytes.clone()]);
    match demand {
        Demand::Context => "its place asks for".into(),
        Demand::Argument(name) => format!("`{}` asks for", callee(name)),
        Demand::ResultOfArgument(name) => format!("`{}` asks for a function that returns", callee(name)),
        Demand::Result => "the function must return".into(),
        Demand::Annotation => "the annotation says".into(),
        Demand::EarlierBranch => "an earlier branch has".into(),
        Demand::EarlierElement => "an earlier element has".into(),
        Demand::Condition => "a condition must have".into(),
        Demand::MissingElse => "an `if` without an `else` must give".into(),
        Demand::Assignment => "what it is assigned to holds".into(),
        Demand::MatchedValue => "the value that it matches has".into(),
        Demand::Operation => "the operation is declared with".into(),
    }
}

fn with_remedy(report: Report, remedy: Option<Remedy>, text: &str) -> Report {
    let put = |bytes: Range<usize>, new: &str| Replacement { bytes, text: new.into() };
    let (advice, title, edits) = match remedy {
        None => return report.with("advice", ""),
        Some(Remedy::Append(operator)) => ("join them with `++`", "Write `++`", vec![put(operator, "++")]),
        Some(Remedy::Show(Range { start, end }, needs_parentheses)) => {
            let (before, after) = if needs_parentheses { ("(", ").show") } else { ("", ".show") };
            let edits = vec![put(start..start, before), put(end..end, after)];
            ("`.show` makes a string of a value", "Add `.show`", edits)
        }
        Some(Remedy::Swap(first, second)) => {
            // What stands before a dot or beside an operator may need parentheses in the other place.
            let is_list = text[first.end..second.start].trim_start().starts_with(',');
            let edits = [put(first.clone(), &text[second.clone()]), put(second, &text[first])];
            ("two arguments seem to be swapped", "Swap the arguments", if is_list { edits.into() } else { Vec::new() })
        }
    };
    report.with("advice", format!("; {advice}")).with("fix", title).fixed_by(edits)
}

fn ambiguous(file: &ResolvedFile<'_>, bytes: Range<usize>, rivals: &[Global]) -> Report {
    let spellings: Vec<_> = rivals.iter().map(|it| spelling(file, it)).collect();
    let report = Code::AmbiguousName.at(bytes.clone()).with("signature", listed(&quoted(spellings.clone()), "and"));
    // An operator cannot be qualified where it stands between its operands.
    let is_name = file.document.text()[bytes.clone()].starts_with(|it: char| it.is_alphabetic() || it == '(');
    let is_unique = |(name, rival): &(String, &Global)| means_only(file, name, rival);
    let mut fixes = spellings.into_iter().zip(rivals).filter(|it| is_name && is_unique(it)).map(|(name, _)| name);
    let Some(first) = fixes.next() else { return report };
    Report { other_fixes: fixes.collect(), ..report.with("fix", &first).fixed_by([Replacement { bytes, text: first }]) }
}

fn means_only(file: &ResolvedFile<'_>, name: &str, rival: &Global) -> bool {
    file.sight.look_up(QualifiedName::parse(name), rival.declared().namespace) == [rival.clone()]
}

/// The shortest name that means just one declaration.
fn spelling(file: &ResolvedFile<'_>, rival: &Global) -> String {
    let QualifiedName { qualifier, stem } = rival.name();
    let stem = if stem.starts_with(char::is_alphabetic) { stem.to_owned() } else { format!("({stem})") };
    let seen = file.sight.modules.iter().find(|seen| seen.module == rival.module);
    let full = format!("{}/{qualifier}", seen.and_then(|it| it.names().next()).unwrap_or_default());
    let qualifiers = full.rmatch_indices('/').skip(1).map(|(slash, _)| &full[slash + 1..]).chain([&*full]);
    let mut names = qualifiers.map(|qualifier| format!("{qualifier}{stem}"));
    names.find(|name| means_only(file, name, rival)).unwrap_or_else(|| format!("{qualifier}{stem}"))
}
