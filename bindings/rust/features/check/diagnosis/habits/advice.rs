//! Fills the blanks in the words for a habit.

use std::ops::Range;

use super::pattern::PatternMatch;
use super::table;
use crate::features::check::diagnosis::site::Site;
use crate::features::check::spelling::lower_case;
use crate::features::check::{Category, Code, Report};
use crate::features::layout::lexer::Lexeme;

pub(super) fn report(site: &Site<'_>, code: Code, found: &PatternMatch, fix: &str) -> Report {
    let lexemes = &site.tokens.lexemes;
    let first = &lexemes[found.wrong.start.min(lexemes.len() - 1)];
    let source = |range: &Range<usize>| &site.text[site.bytes_of(range)];
    let mut report = code.at(first.bytes()).quoting("fix", fix).quoting("written", source(&found.wrong));
    if code == Code::Increment {
        let sign = if source(&found.wrong).contains('+') { "+" } else { "-" };
        report =
            report.with("sign", sign).quoting("name", source(&found.wrong).trim_matches(['+', '-', ' ', '(', ')']));
    }
    for (blank, range) in &found.blanks {
        let is_list = matches!(*blank, "parameters" | "arguments");
        report = report.quoting(blank, &if is_list { with_commas(site, range) } else { source(range).to_owned() });
    }
    match code {
        // A blank keeps its first words, so these are only examples for a pattern that names none.
        Code::ForeignImport => report = report.with("module", "std/os/path").with("alias", "p"),
        Code::CompoundAssignment => {
            let written = source(&found.wrong);
            report = report.with("operator", &written[written.len() - 2..]);
        }
        _ => {}
    }
    // What the compiler's parser accepts stays a warning, and what it rejects an error.
    if site.obstacle.category == Category::Warning {
        report.category = Category::Warning;
    } else if report.category == Category::Warning {
        report.category = Category::SyntaxError;
    }
    report
}

/// What to write for the wrong lexemes, where that depends on them.
pub(super) fn replacement(site: &Site<'_>, code: Code, found: &PatternMatch) -> String {
    let source = |range: &Range<usize>| &site.text[site.bytes_of(range)];
    let (wrong, blank) = (&found.wrong, |name| found.blank(name).unwrap_or_default());
    let written: String = site.tokens.lexemes[wrong.clone()].iter().map(|lexeme| lexeme.text).collect();
    let (qualifier, name) = written.split_at(written.rfind('/').map_or(0, |slash| slash + 1));
    let (initial, tail) = name.split_at_checked(1).unwrap_or_default();
    match code {
        Code::CapitalName | Code::CapitalType => lower_case(&written),
        Code::LowerCaseConstructor => format!("{qualifier}{}{tail}", initial.to_uppercase()),
        Code::ImportSeparator => written.replace("::", "/").replace(['.', '\\'], "/").to_lowercase(),
        Code::CallWithoutParentheses => format!("({})", with_commas(site, wrong)),
        Code::BareOperator => format!("({written})"),
        Code::CompoundAssignment => {
            let (target, operator) = written.split_at(written.len() - 2);
            let value = blank("value");
            let (open, close) = if value.len() > 1 { ("(", ")") } else { ("", "") };
            format!("{target} := {target} {} {open}{}{close}", &operator[..1], source(&value))
        }
        Code::ForeignRest => {
            let (mut depth, mut start, mut heads) = (0, blank("elements").start, Vec::new());
            for index in blank("elements").start..=blank("elements").end {
                depth += site.tokens.lexemes[index].nesting();
                if depth == 0 && site.tokens.lexemes[index].is(",") {
                    heads.push(source(&(std::mem::replace(&mut start, index + 1)..index)));
                }
            }
            let rest = Some(source(&blank("rest"))).filter(|rest| !rest.is_empty()).unwrap_or("_");
            heads.iter().rfold(rest.to_owned(), |tail, head| format!("Cons({head}, {tail})"))
        }
        Code::ForeignOperator => {
            table::OPERATORS.iter().find(|(foreign, _)| *foreign == written).map_or("", |(_, own)| own).to_owned()
        }
        _ => String::new(),
    }
}

/// `a (b + 1) c` becomes `a, (b + 1), c`.
pub(super) fn with_commas(site: &Site<'_>, range: &Range<usize>) -> String {
    let (mut list, mut depth) = (String::new(), 0);
    for index in range.clone() {
        let lexeme = &site.tokens.lexemes[index];
        if let Some(previous) =
            site.tokens.before(index).filter(|it| index > range.start && it.bytes().end < lexeme.start)
        {
            let is_atom = |it: &Lexeme<'_>, bracket| it.is_word() || it.is_literal() || it.nesting() == bracket;
            list += if depth == 0 && is_atom(previous, -1) && is_atom(lexeme, 1) { ", " } else { " " };
        }
        list += lexeme.text;
        depth += lexeme.nesting();
    }
    list
}
