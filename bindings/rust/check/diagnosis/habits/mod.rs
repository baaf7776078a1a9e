//! Recognizes the habits in `table.rs`. A pattern alone proves nothing, since most of their words
//! are names in Koka. It counts where there is an obstacle, and its repair gets past that.

mod pattern;
mod table;

use std::ops::Range;
use std::sync::LazyLock;

use super::probe::Spent;
use super::site::{Basis, Diagnosis, Progress, Site};
use crate::check::code::{Class, Code};
use crate::check::report::Report;
use crate::layout::TokenStream;
use crate::layout::lexer::Lexeme;
use pattern::{Match, Pattern};
use table::HABITS;

/// How many lexemes before or after the obstacle a pattern may start.
const REACH: usize = 48;
/// Matching every pattern at one lexeme takes about as long as parsing this many bytes.
const BYTES_PER_LEXEME: usize = 16;

/// What the rules make of a likely habit that happens to parse.
const MISREAD: &[Code] = &[
    Code::StatementAtTopLevel,
    Code::ParameterWithoutName,
    Code::AngleOperator,
    Code::JoinedSymbols,
    Code::QuestionMarkOperator,
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Strength {
    /// The repair need only get past the obstacle, since the line may hold other habits.
    Sure,
    /// Other slips look the same, so the repair must make the whole line parse.
    Likely,
}

/// Whether a deprecated form that starts here may be a habit that happens to parse.
pub(super) fn may_hide_one(tokens: &TokenStream<'_>, offset: usize) -> bool {
    tokens.lexemes[tokens.index_at(offset)..].iter().take(2).any(|lexeme| lexeme.is_one_of("not def func"))
}

pub(super) fn recognize(site: &Site<'_>, strength: Strength) -> Result<Option<Diagnosis>, Spent> {
    static PATTERNS: LazyLock<Vec<Pattern>> =
        LazyLock::new(|| HABITS.iter().map(|(_, _, pattern, _)| Pattern::new(pattern)).collect());

    if strength == Strength::Likely && !site.is_failure() && !MISREAD.contains(&site.obstacle.code) {
        return Ok(None);
    }
    let (tokens, anchor) = (site.tokens, site.anchor());
    let last = if site.is_failure() { site.index + 1 } else { tokens.next_line(anchor).min(anchor + REACH) };
    let starts = anchor.saturating_sub(REACH)..last.min(tokens.lexemes.len());
    let previous_line = tokens.line_start(tokens.line_start(anchor).saturating_sub(1));
    site.prober.spend(starts.len() * BYTES_PER_LEXEME)?;

    let mut fallback = None;
    for (&(code, _, _, repair), pattern) in HABITS.iter().zip(&*PATTERNS).filter(|(habit, _)| habit.1 == strength) {
        let matches = starts.clone().rev().filter_map(|start| pattern.match_at(site, start));
        let is_near = |found: &Match| found.wrong.end > previous_line && found.wrong.start < last;
        for found in matches.filter(is_near).take(3) {
            let fix = fix(site, code, &found);
            let is_at_margin = tokens.lexemes.get(found.wrong.start).is_some_and(|first| first.column == 1);
            let text = match repair {
                table::FIX => &fix,
                table::ITEM if is_at_margin => "",
                table::ITEM => "x",
                _ => repair,
            };
            let edits = vec![site.replace(found.wrong.clone(), text)];
            let progress = site.attempt(&edits)?;
            let diagnosis = |basis| Diagnosis { report: describe(site, code, &found, &fix), edits, basis };
            match (strength, progress) {
                (Strength::Sure, progress) if progress >= Progress::Token => {
                    return Ok(Some(diagnosis(Basis::Habit)));
                }
                (_, Progress::Clean) => return Ok(Some(diagnosis(Basis::Repair))),
                (_, Progress::Line | Progress::Item) => fallback = fallback.or(Some(diagnosis(Basis::Guess))),
                _ => {}
            }
        }
    }
    Ok(fallback)
}

fn describe(site: &Site<'_>, code: Code, found: &Match, fix: &str) -> Report {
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
    if site.obstacle.class == Class::Warning {
        report.class = Class::Warning;
    } else if report.class == Class::Warning {
        report.class = Class::Syntax;
    }
    report
}

/// What to write for the wrong lexemes, where that depends on them.
fn fix(site: &Site<'_>, code: Code, Match { wrong, blanks }: &Match) -> String {
    let source = |range: &Range<usize>| &site.text[site.bytes_of(range)];
    let blank = |name| blanks.iter().find(|(blank, _)| *blank == name).map_or(0..0, |(_, range)| range.clone());
    let written: String = site.tokens.lexemes[wrong.clone()].iter().map(|lexeme| lexeme.text).collect();
    let (qualifier, name) = written.split_at(written.rfind('/').map_or(0, |slash| slash + 1));
    let (initial, tail) = name.split_at_checked(1).unwrap_or_default();
    match code {
        Code::CapitalName | Code::CapitalType if tail.contains(char::is_lowercase) => {
            format!("{qualifier}{}{tail}", initial.to_lowercase())
        }
        Code::CapitalName | Code::CapitalType => written.to_lowercase(),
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
            for index in start..=blank("elements").end {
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
fn with_commas(site: &Site<'_>, range: &Range<usize>) -> String {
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
