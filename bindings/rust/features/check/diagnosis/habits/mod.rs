//! Recognizes habits from other languages. `catalog/` lists them, and `habit.rs` explains their fields.
//!
//! A pattern alone proves nothing, since most of its words are names in Koka. So a habit counts only where there is
//! an obstacle, and where its repair gets the parser past that obstacle.

mod advice;
mod catalog;
mod edits;
mod found;
mod habit;
mod pattern;
mod stretches;
#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::LazyLock;

use super::site::{Diagnosis, Evidence, Progress, Proposal, Site};
use crate::features::check::Trait;
use crate::features::layout::TokenStream;
use crate::text::edit::Replacement;
use catalog::HABITS;
use found::FoundHabit;
pub(super) use habit::Strength;
use habit::{Habit, HabitFix, Repair};
use pattern::{Pattern, PatternMatch};

/// How many lexemes before or after the obstacle a pattern may start.
const REACH: usize = 48;
/// At how many places one habit's repair is tried.
const TRIES_PER_HABIT: usize = 3;
/// Matching every pattern at one lexeme takes about as long as parsing this many bytes.
const BYTES_PER_LEXEME: usize = 16;

/// The pattern of each habit, in the order of `HABITS`.
static PATTERNS: LazyLock<Vec<Pattern>> =
    LazyLock::new(|| HABITS.iter().map(|habit| Pattern::new(habit.pattern)).collect());

/// Whether a deprecated form that starts here may be a habit that happens to parse.
pub(super) fn may_start_near(tokens: &TokenStream<'_>, offset: usize) -> bool {
    tokens.lexemes[tokens.index_at(offset)..].iter().take(2).any(|lexeme| lexeme.is_one_of("not def func"))
}

/// Proposes the first habit of this strength whose repair achieves enough. If there is none, it proposes as a guess
/// the first whose repair gets the parser to the next line.
pub(super) fn recognize(site: &Site<'_>, strength: Strength) -> Proposal {
    if strength == Strength::Likely && !site.is_failure() && !site.obstacle.code.has(Trait::MayBeLikelyHabit) {
        return Ok(None);
    }
    let area = SearchArea::around(site);
    site.prober.spend(area.starts.len() * BYTES_PER_LEXEME)?;

    let written = site.tokens.lexemes[area.starts.start..].iter().map(|lexeme| lexeme.text).collect();
    let mut guess = None;
    for (habit, pattern) in HABITS.iter().zip(&*PATTERNS) {
        if habit.strength != strength || !pattern.may_match_among(&written) {
            continue;
        }
        for matched in area.matches(site, pattern) {
            let found = FoundHabit { site, code: habit.code, matched };
            let repair = vec![site.replace(found.wrong(), &repair_text(habit, &found))];
            let evidence = match site.attempt(&repair)? {
                Progress::None => continue,
                _ if strength == Strength::Sure => Evidence::Habit,
                Progress::Token => continue,
                Progress::Line | Progress::Item => Evidence::Guess,
                Progress::Clean => Evidence::Repair,
            };
            if evidence != Evidence::Guess {
                return Ok(Some(propose(habit, &found, repair, evidence)));
            }
            if guess.is_none() {
                guess = Some((habit, found, repair));
            }
        }
    }
    Ok(guess.map(|(habit, found, repair)| propose(habit, &found, repair, Evidence::Guess)))
}

/// The lexemes near an obstacle among which a habit is looked for.
struct SearchArea {
    /// A match starts at one of these.
    starts: Range<usize>,
    /// The wrong part of a match overlaps these, which begin with the line before that of the obstacle.
    near: Range<usize>,
}

impl SearchArea {
    fn around(site: &Site<'_>) -> Self {
        let (tokens, anchor) = (site.tokens, site.anchor());
        // What comes after a failure of the parser cannot have caused it. A rule may point at the start of a habit.
        let end = if site.is_failure() { site.index + 1 } else { tokens.next_line(anchor).min(anchor + REACH) };
        let previous_line = tokens.line_start(tokens.line_start(anchor).saturating_sub(1));
        Self { starts: anchor.saturating_sub(REACH)..end.min(tokens.lexemes.len()), near: previous_line..end }
    }

    /// The few matches of a pattern that are worth a try, from the last in the text to the first.
    fn matches(&self, site: &Site<'_>, pattern: &Pattern) -> Vec<PatternMatch> {
        let mut matches = Vec::new();
        for start in self.starts.clone().rev() {
            let Some(matched) = pattern.match_at(site, start) else { continue };
            if matched.wrong.end > self.near.start && matched.wrong.start < self.near.end {
                matches.push(matched);
                if matches.len() == TRIES_PER_HABIT {
                    break;
                }
            }
        }
        matches
    }
}

fn repair_text(habit: &Habit, found: &FoundHabit<'_>) -> String {
    match habit.repair {
        Repair::Text(text) => text.to_owned(),
        Repair::Advice => advice::replacement(found),
        Repair::WithoutItem => {
            let first = found.site.tokens.lexemes.get(found.wrong().start);
            let is_at_margin = first.is_some_and(|first| first.column == 1);
            if is_at_margin { String::new() } else { "x".to_owned() }
        }
    }
}

fn propose(habit: &Habit, found: &FoundHabit<'_>, repair: Vec<Replacement>, evidence: Evidence) -> Diagnosis {
    log::debug!("    this habit fits: {}", habit.description);
    let fix = match habit.fix {
        HabitFix::None => None,
        HabitFix::SameAsRepair => edits::write(found, &repair_text(habit, found)),
        HabitFix::Template(template) => edits::write_template(found, template),
        HabitFix::Computed(compute) => compute(found),
    };
    Diagnosis { report: advice::report(found).fixed_by(fix.unwrap_or_default()), edits: repair, evidence }
}
