//! Recognizes the habits in `table.rs`. A pattern alone proves nothing, since most of their words
//! are names in Koka. It counts where there is an obstacle, and its repair gets past that.

mod advice;
mod fix;
mod pattern;
mod table;

use std::sync::LazyLock;

use super::site::{Diagnosis, Evidence, Progress, Proposal, Site};
use crate::features::check::Trait;
use crate::features::layout::TokenStream;
use pattern::{Pattern, PatternMatch};
use table::HABITS;

/// How many lexemes before or after the obstacle a pattern may start.
const REACH: usize = 48;
/// Matching every pattern at one lexeme takes about as long as parsing this many bytes.
const BYTES_PER_LEXEME: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Strength {
    /// The repair need only get past the obstacle, since the line may hold other habits.
    Sure,
    /// Other slips look the same, so the repair must make the whole line parse.
    Likely,
}

/// Whether a deprecated form that starts here may be a habit that happens to parse.
pub(super) fn may_start_near(tokens: &TokenStream<'_>, offset: usize) -> bool {
    tokens.lexemes[tokens.index_at(offset)..].iter().take(2).any(|lexeme| lexeme.is_one_of("not def func"))
}

pub(super) fn recognize(site: &Site<'_>, strength: Strength) -> Proposal {
    static PATTERNS: LazyLock<Vec<Pattern>> =
        LazyLock::new(|| HABITS.iter().map(|(_, _, pattern, ..)| Pattern::new(pattern)).collect());

    if strength == Strength::Likely && !site.is_failure() && !site.obstacle.code.has(Trait::MayBeLikelyHabit) {
        return Ok(None);
    }
    let (tokens, anchor) = (site.tokens, site.anchor());
    let last = if site.is_failure() { site.index + 1 } else { tokens.next_line(anchor).min(anchor + REACH) };
    let starts = anchor.saturating_sub(REACH)..last.min(tokens.lexemes.len());
    let previous_line = tokens.line_start(tokens.line_start(anchor).saturating_sub(1));
    site.prober.spend(starts.len() * BYTES_PER_LEXEME)?;

    let mut fallback = None;
    for (&(code, _, _, repair, habit_fix), pattern) in
        HABITS.iter().zip(&*PATTERNS).filter(|(habit, _)| habit.1 == strength)
    {
        let matches = starts.clone().rev().filter_map(|start| pattern.match_at(site, start));
        let is_near = |found: &PatternMatch| found.wrong.end > previous_line && found.wrong.start < last;
        for found in matches.filter(is_near).take(3) {
            let advised = advice::replacement(site, code, &found);
            let is_at_margin = tokens.lexemes.get(found.wrong.start).is_some_and(|first| first.column == 1);
            let text = match repair {
                table::FIX => &advised,
                table::ITEM if is_at_margin => "",
                table::ITEM => "x",
                _ => repair,
            };
            let edits = vec![site.replace(found.wrong.clone(), text)];
            let progress = site.attempt(&edits)?;
            let diagnosis = |evidence| {
                let fix = habit_fix.edits(site, code, &found, text, &advised).unwrap_or_default();
                Diagnosis { report: advice::report(site, code, &found, &advised).fixed_by(fix), edits, evidence }
            };
            match (strength, progress) {
                (Strength::Sure, progress) if progress >= Progress::Token => {
                    return Ok(Some(diagnosis(Evidence::Habit)));
                }
                (_, Progress::Clean) => return Ok(Some(diagnosis(Evidence::Repair))),
                (_, Progress::Line | Progress::Item) => fallback = fallback.or(Some(diagnosis(Evidence::Guess))),
                _ => {}
            }
        }
    }
    Ok(fallback)
}
