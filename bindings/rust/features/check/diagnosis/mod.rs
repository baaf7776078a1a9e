//! The second stage of checking: why something is wrong. It leaves one finding for each mistake.
//!
//! Error recovery is made for editors, and says little about the cause. So each region of the file
//! that has an error is copied, and then repaired one mistake at a time. At the first obstacle,
//! each hypothesis proposes an edit. The one whose edit gets the parser past it is reported,
//! and the next round looks at the edited text. What followed from the mistake is then gone.

mod brackets;
mod constructs;
mod edited_text;
mod expectation;
mod habits;
mod hypotheses;
mod indentation;
mod keywords;
mod last_resort;
mod line_breaks;
mod parse_log;
mod probe;
mod record;
mod regions;
mod site;
mod unpaired;
mod window;

use std::collections::HashMap;
use std::ops::Range;

use super::{Code, Report, Trait};
use crate::features::layout::TokenStream;
use crate::text::edit::Replacement;
use crate::tree::document::Document;
use edited_text::EditedText;
use parse_log::ParseLog;
use probe::{OutOfBudget, Prober};
use record::Record;
use site::{Diagnosis, Evidence, Site};

/// A row of junk has an obstacle at each symbol. If a few alike on one line have no cause, the others are left as they are.
const SEARCHES_PER_LINE: usize = 3;

/// How far the search goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Goal {
    /// As far as it takes to know which error is nearest to this offset.
    #[cfg_attr(not(feature = "format"), allow(dead_code))]
    ErrorNearest(usize),
    /// To the cause of each mistake.
    Causes,
    /// It also tries the fix that each cause suggests.
    Fixes,
}

/// Replaces what the rules have found by its causes. It needs no tree of the whole document.
pub(super) fn explain(found: Vec<Report>, document: &Document, tokens: &TokenStream<'_>, goal: Goal) -> Vec<Report> {
    explain_with(ParseLog::new, found, document, tokens, goal)
}

type OpenLog = fn(&Document) -> Option<ParseLog>;

fn explain_with(
    open_log: OpenLog,
    found: Vec<Report>,
    document: &Document,
    tokens: &TokenStream<'_>,
    goal: Goal,
) -> Vec<Report> {
    let mut suspects = found.iter().filter(|report| is_suspect(report, tokens)).peekable();
    if suspects.peek().is_none() {
        return found;
    }
    let regions = regions::around(suspects, document, tokens);
    let log = open_log(document);
    let mut record =
        Record::new(document, tokens, if let Goal::ErrorNearest(offset) = goal { Some(offset) } else { None });
    let prober = |log| Prober::new(document, log);
    let examiner = log.as_ref().map(|log| Examiner {
        document,
        rounds: prober(log),
        trials: prober(log),
        fixes: (goal == Goal::Fixes).then(|| prober(log)),
    });
    let (mut explained, mut rest) = (Vec::new(), &found[..]);
    for region in regions {
        let before = rest.split_off(..rest.partition_point(|report| report.bytes.start < region.start));
        let is_last = region.end == document.text().len();
        let inside = rest.split_off(..rest.partition_point(|report| report.bytes.start < region.end || is_last));
        let (global, local): (Vec<_>, Vec<_>) =
            inside.unwrap_or_default().iter().partition(|report| report.code.has(Trait::ConcernsWholeFile));
        explained.extend(before.unwrap_or_default().iter().chain(global).cloned());
        match &examiner {
            _ if record.has_passed_focus() => break,
            None => record.add_unexamined(local, Code::PlainSyntaxError),
            Some(examiner) if examiner.examine(region, &mut record).is_ok() => {}
            Some(_) => record.add_unexamined(local, Code::Unexplained),
        }
    }
    explained.extend_from_slice(rest);
    explained.extend(record.into_reports());
    // The verdict never rests on the regions having been cut well.
    if !explained.iter().any(|report| report.category.is_error()) {
        let error = found.iter().find(|report| report.category.is_error());
        explained.extend(error.map(|error| record::at_one_lexeme(error, tokens)));
    }
    explained.sort_by_key(|report| report.bytes.start);
    explained
}

/// Whether a report may have a better cause than its own, or may have consequences.
pub(super) fn is_suspect(report: &Report, tokens: &TokenStream<'_>) -> bool {
    (report.category.is_error() && !report.code.has(Trait::ConcernsWholeFile))
        || report.code.has(Trait::MayBeHabit)
        || (report.code.has(Trait::MayPrecedeHabit) && habits::may_start_near(tokens, report.bytes.start))
}

struct Examiner<'a> {
    document: &'a Document,
    /// Finds the next obstacle.
    rounds: Prober<'a>,
    /// Tries edits and samples there, on a budget of its own.
    trials: Prober<'a>,
    /// Tries the fixes, if they are wanted. With a third budget, that changes no finding.
    fixes: Option<Prober<'a>>,
}

impl Examiner<'_> {
    fn examine(&self, region: Range<usize>, record: &mut Record<'_>) -> Result<(), OutOfBudget> {
        self.trials.spend(0)?;
        if !Prober::can_examine(region.len()) {
            return Err(OutOfBudget);
        }
        let mut copy = EditedText::new(self.document.code(), region.clone());
        // The copy is parsed as ordinary Koka, so it must lose what the compiler drops from a literate file.
        let dropped = self.document.dropped_bytes(region.clone()).map(|offset| offset - region.start);
        let removals: Vec<_> = dropped.map(|at| Replacement::new(at..at + 1, "")).collect();
        if !removals.is_empty() {
            copy = copy.edited(&removals);
        }
        while let Some(repair) = self.explain_next(&copy, record)? {
            copy = copy.edited(&repair);
        }
        Ok(())
    }

    /// Records the obstacles up to the first that needs a repair, and gives that repair.
    fn explain_next(
        &self,
        copy: &EditedText,
        record: &mut Record<'_>,
    ) -> Result<Option<Vec<Replacement>>, OutOfBudget> {
        let document = self.rounds.parse(&copy.text)?;
        // Once the text parses, the rules may still find an error that is nearer.
        if record.has_passed_focus() && document.root().has_error() {
            return Ok(None);
        }
        let tokens = TokenStream::new(&document);
        let (mut warnings, mut searches) = (Vec::new(), HashMap::<_, usize>::new());
        for obstacle in self.rounds.obstacles(&document, &tokens)? {
            let original = copy.restore(obstacle.clone());
            let is_blocking = site::is_blocking(obstacle.code, &document);
            let is_moot = copy.is_written(&obstacle.bytes) || record.has_seen(&original);
            if obstacle.code.has(Trait::ConcernsWholeFile) || (is_moot && !is_blocking) {
                continue;
            }
            let earlier = searches.entry((obstacle.code, document.position(obstacle.bytes.start).line)).or_default();
            let is_worth_search = is_blocking || *earlier < SEARCHES_PER_LINE;
            if is_worth_search && is_suspect(&obstacle, &tokens) && !obstacle.code.has(Trait::HasNoConsequences) {
                *earlier += 1;
                log::debug!("{} at {}", obstacle.code, self.document.position(original.bytes.start));
                // Cutting the window is a pass over the lexemes.
                let looked = (self.rounds.spend(tokens.lexemes.len() / 4))
                    .and_then(|()| window::look(&document, &tokens, &obstacle, &self.trials, hypotheses::likeliest));
                if looked.is_err() && is_blocking {
                    record.add(original.clone(), Evidence::Guess);
                }
                if let Some(Diagnosis { mut report, edits, evidence }) = looked? {
                    let site = self.fixes.as_ref().map(|prober| Site::new(&document, &tokens, &obstacle, prober));
                    if !site.is_some_and(|site| site.is_mended_by(&report.fix, evidence)) {
                        report.fix.clear();
                    }
                    record.add(copy.restore(report), evidence);
                    return Ok(Some(edits));
                }
            }
            if original.category.is_error() {
                record.add(original, Evidence::Rule);
            } else {
                warnings.push(original);
            }
        }
        // Only now is it known that no mistake has caused these.
        for warning in warnings {
            record.add(warning, Evidence::Rule);
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::features::check::rules;

    #[test]
    fn without_the_log_a_syntax_error_gets_a_plain_message() {
        let document = Document::parse("val a = g(1 2)\nval b = n-1").unwrap();
        let tokens = TokenStream::new(&document);
        let reports = explain_with(|_| None, rules::apply(&document, &tokens), &document, &tokens, Goal::Causes);
        let codes: Vec<_> = reports.iter().map(|report| report.code).collect();
        assert_eq!(codes, [Code::PlainSyntaxError, Code::MalformedName]);
    }
}
