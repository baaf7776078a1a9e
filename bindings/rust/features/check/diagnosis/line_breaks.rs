//! Obstacles that come from a line break too many or too few.

use super::site::{Diagnosis, Proposal, Site};
use crate::features::check::Code;
use crate::features::check::lines::break_to_column;
use crate::text::edit::Replacement;

/// How many lexemes before a failure a missing line break is looked for.
const LOOK_BACK: usize = 8;

/// Removes the line break before a lexeme.
pub(super) fn join(site: &Site<'_>, index: usize) -> Option<Vec<Replacement>> {
    let first = site.tokens.lexemes.get(index).filter(|first| first.starts_line && index > 0)?;
    Some(vec![Replacement::new(site.tokens.end_before(index)..first.start, " ")])
}

/// A break before or after the obstacle's line, without which all is well.
pub(super) fn superfluous(site: &Site<'_>) -> Proposal {
    let code = site.obstacle.code;
    if !site.may_come_from_layout() {
        return Ok(None);
    }
    let own = site.tokens.line_start(site.anchor());
    for index in [own, site.tokens.next_line(own)] {
        let is_apart = site.tokens.starts_declaration(index) || code == Code::StatementAtTopLevel;
        if !is_apart && let Some(diagnosis) = broken_before(site, index)? {
            return Ok(Some(diagnosis));
        }
    }
    Ok(None)
}

pub(super) fn broken_before(site: &Site<'_>, index: usize) -> Proposal {
    let end = site.tokens.end_before(index);
    let report = || Code::BrokenLine.at(end..end).quoting("next", site.tokens.lexemes[index].text);
    Ok(site.first_clean(join(site, index))?.map(|edits| Diagnosis::fix(report(), edits)))
}

/// A function that follows a `;` has its body measured against the block that holds it.
pub(super) fn before_function(site: &Site<'_>) -> Proposal {
    let (tokens, anchor) = (site.tokens, site.anchor());
    let is_function = |&index: &usize| tokens.lexemes[index - 1].is(";") && tokens.lexemes[index].is_one_of("fun pub");
    let mut line = tokens.line_start(anchor) + 1..anchor;
    match line.find(is_function).filter(|_| site.is_failure() && site.lexeme().is_none()) {
        Some(index) => split_before(site, index, 1),
        None => Ok(None),
    }
}

fn split_before(site: &Site<'_>, index: usize, column: usize) -> Proposal {
    let first = &site.tokens.lexemes[index];
    let edit = Replacement::new(site.tokens.end_before(index)..first.start, break_to_column(column));
    let edits = site.first_clean([vec![edit]])?;
    Ok(edits.map(|edits| Diagnosis::fix(Code::MissingLineBreak.at(first.bytes()).in_column(column), edits)))
}

/// A break at or shortly before a failure, with which all is well.
pub(super) fn missing(site: &Site<'_>) -> Proposal {
    if !site.may_come_from_layout() {
        return Ok(None);
    }
    let (tokens, anchor) = (site.tokens, site.anchor());
    let own = tokens.line_start(anchor);
    let column_of = |index: usize| tokens.lexemes.get(index).map_or(1, |first| first.column);
    let mut columns = vec![column_of(tokens.next_line(own)), column_of(own)];
    columns.dedup();
    let can_start_line = |&index: &usize| {
        let lexeme = &tokens.lexemes[index];
        lexeme.can_start_item() && tokens.end_before(index) < lexeme.start
    };
    for index in (own + 1..=anchor).rev().take(LOOK_BACK).filter(can_start_line) {
        for &column in &columns {
            if let Some(diagnosis) = split_before(site, index, column)? {
                return Ok(Some(diagnosis));
            }
        }
    }
    Ok(None)
}
