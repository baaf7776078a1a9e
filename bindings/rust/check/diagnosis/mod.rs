//! Turns what the survey found into one finding for each mistake.
//!
//! Error recovery is made for editors, and says little about the cause. So each stretch of the file
//! that has an error is copied, and then repaired one mistake at a time. At the first obstacle,
//! each possible cause proposes an edit. The cause whose edit gets the parser past it is reported,
//! and the next round looks at the edited text. What followed from the mistake is then gone.

mod brackets;
mod draft;
mod excision;
mod expectation;
mod habits;
mod indentation;
mod line_breaks;
mod probe;
mod record;
mod site;
mod stretches;
mod window;

use std::ops::Range;

use super::Code;
use super::report::Report;
use crate::Document;
use crate::layout::TokenStream;
use draft::{Draft, Edit};
use habits::Strength;
use probe::{Prober, Spent};
use record::Record;
use site::{Basis, Cause, Diagnosis, Site};

pub(super) fn refine(document: &Document, tokens: &TokenStream<'_>, surveyed: Vec<Report>) -> Vec<Report> {
    if !surveyed.iter().any(|report| is_suspect(report, tokens)) {
        return surveyed;
    }
    // One budget finds the next obstacle, and the other tries edits and samples there.
    let (rounds, trials) = (Prober::new(document), Prober::new(document));
    let mut record = Record::new(document, tokens);
    let mut refined = Vec::new();
    let mut rest = &surveyed[..];
    for stretch in stretches::around(surveyed.iter().filter(|report| is_suspect(report, tokens)), document, tokens) {
        let before = rest.split_off(..rest.partition_point(|report| report.bytes.start < stretch.start));
        let is_last = stretch.end == document.text().len();
        let inside = rest.split_off(..rest.partition_point(|report| report.bytes.start < stretch.end || is_last));
        let inside = inside.unwrap_or_default();
        refined.extend_from_slice(before.unwrap_or_default());
        refined.extend(inside.iter().filter(|report| concerns_whole_file(report.code)).cloned());
        if let Err(Spent) = examine(document, stretch, [&rounds, &trials], &mut record) {
            record.add_unexamined(inside.iter().filter(|report| !concerns_whole_file(report.code)));
        }
    }
    refined.extend_from_slice(rest);
    refined.extend(record.into_reports());
    // The verdict never rests on the stretches having been cut well.
    if !refined.iter().any(|report| report.class.is_error()) {
        let error = surveyed.iter().find(|report| report.class.is_error());
        refined.extend(error.map(|error| record::at_one_lexeme(error, tokens)));
    }
    refined.sort_by_key(|report| report.bytes.start);
    refined
}

/// Whether a report may have a better cause than its own, or may have consequences.
fn is_suspect(report: &Report, tokens: &TokenStream<'_>) -> bool {
    match report.code {
        Code::QuestionMarkOperator | Code::NewlyReservedWord => true,
        Code::IfWithoutThen | Code::ClauseWithoutKeyword => habits::may_hide_one(tokens, report.bytes.start),
        code => report.class.is_error() && !concerns_whole_file(code),
    }
}

fn concerns_whole_file(code: Code) -> bool {
    matches!(code, Code::LateModule | Code::LateImport | Code::LateFixity)
}

fn examine(
    document: &Document,
    stretch: Range<usize>,
    [rounds, trials]: [&Prober; 2],
    record: &mut Record<'_>,
) -> Result<(), Spent> {
    trials.spend(0)?;
    if !Prober::can_examine(stretch.len()) {
        return Err(Spent);
    }
    let mut draft = Draft::new(document.code(), stretch);
    if document.is_literate() {
        let fence_indentation = draft.text.match_indices('\r').map(|(offset, _)| Edit::replace(offset..offset + 1, ""));
        draft = draft.edited(&fence_indentation.collect::<Vec<_>>());
    }
    loop {
        let document = rounds.parse(&draft.text)?;
        let tokens = TokenStream::new(&document);
        let mut warnings = Vec::new();
        let mut repair = None;
        for obstacle in rounds.obstacles(&document, &tokens)? {
            let original = draft.restore(obstacle.clone());
            let is_blocking = site::is_blocking(obstacle.code, &document);
            let is_moot = draft.is_written(&obstacle.bytes) || record.has_seen(&original);
            if concerns_whole_file(obstacle.code) || (is_moot && !is_blocking) {
                continue;
            }
            let mut found = None;
            if is_suspect(&obstacle, &tokens) && obstacle.code != Code::Tab {
                // Cutting the window is a pass over the lexemes.
                let looked = rounds
                    .spend(tokens.lexemes.len() / 4)
                    .and_then(|()| window::look(&document, &tokens, &obstacle, trials, diagnose));
                found = looked.inspect_err(|_| {
                    if is_blocking {
                        record.add(original.clone(), Basis::Guess)
                    }
                })?;
            }
            if let Some(Diagnosis { report, edits, basis }) = found {
                record.add(draft.restore(report), basis);
                repair = Some(edits);
                break;
            } else if original.class.is_error() {
                record.add(original, Basis::Rule);
            } else {
                warnings.push(original);
            }
        }
        let Some(edits): Option<Vec<Edit>> = repair else {
            // Only now is it known that no mistake has caused these.
            warnings.into_iter().for_each(|warning| record.add(warning, Basis::Rule));
            return Ok(());
        };
        draft = draft.edited(&edits);
    }
}

/// The likeliest cause of an obstacle, or `None` if it is its own cause and harms nothing else.
fn diagnose(site: &Site<'_>) -> Result<Option<Diagnosis>, Spent> {
    let causes: [Cause; 10] = [
        brackets::one_is_missing,
        |site| habits::recognize(site, Strength::Sure),
        |site| if brackets::is_unbalanced(site) { Ok(None) } else { habits::recognize(site, Strength::Likely) },
        line_breaks::before_function,
        indentation::misplaced_line,
        brackets::unbalanced,
        expectation::unmet,
        line_breaks::superfluous,
        line_breaks::missing,
        excision::of_blocking,
    ];
    // The first cause with a full repair wins, and failing that the first of the others.
    let mut doubtful = None;
    for cause in causes {
        match cause(site)? {
            Some(found) if matches!(found.basis, Basis::Habit | Basis::Repair) => return Ok(Some(found)),
            found => doubtful = doubtful.or(found),
        }
    }
    match doubtful {
        Some(found) if found.edits.is_empty() => excision::remove_item(site, found.report).map(Some),
        found => Ok(found),
    }
}
