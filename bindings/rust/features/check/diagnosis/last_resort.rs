//! Gets past an obstacle that no cause accounts for, so that later mistakes are still found.

use super::probe::OutOfBudget;
use super::site::{Diagnosis, Evidence, Progress, Proposal, Site};
use crate::features::check::rules::lexical;
use crate::features::check::{Code, Report, Trait};
use crate::text::edit::Replacement;

/// One of each sort of item: a statement, rule, clause, constructor, field and operation.
const STAND_INS: [&str; 7] = ["x", "_ -> x", "fun x() x", "X", "x : x", "fun x() : x", ""];
/// How many items around the obstacle are tried before the whole declaration goes.
const LEVELS: usize = 3;

/// Reports an obstacle as it is.
pub(super) fn take_as_it_is(site: &Site<'_>) -> Proposal {
    if !site.is_blocking {
        return Ok(None);
    }
    if site.obstacle.code.has(Trait::IsIllegalCharacter) {
        return Ok(Some(Diagnosis::repair(site.obstacle.clone(), legalize_line(site))));
    }
    let repair = match site.obstacle.code {
        Code::UnmatchedBrace => vec![site.replace(site.index..site.index + 1, "")],
        Code::UnclosedBrace | Code::BraceClosedByDedent => vec![site.append(site.index, "}")],
        _ => Vec::new(),
    };
    let fix = match site.obstacle.code {
        Code::UnmatchedBrace => site.rewrite(site.index..site.index + 1, ""),
        _ => site.write_after(site.index, "}"),
    };
    Ok(Some(match site.first_clean([repair])? {
        Some(edits) => Diagnosis::repair(site.obstacle.clone().fixed_by([fix]), edits),
        None => Diagnosis::without_repair(site.obstacle.clone()),
    }))
}

/// Replaces the illegal characters from the obstacle to the end of its line by what they may stand for.
fn legalize_line(site: &Site<'_>) -> Vec<Replacement> {
    let start = site.obstacle.bytes.start;
    let line = site.text[start..].lines().next().unwrap_or_default();
    let is_illegal = |&(offset, character): &(usize, char)| match character {
        // It is also a letter of some names.
        '@' => site.tokens.lexemes.get(site.tokens.index_at(start + offset)).is_none_or(|it| it.start > start + offset),
        _ => character == '`' || !(character == ' ' || character.is_ascii_graphic()),
    };
    let illegal = line.char_indices().filter(is_illegal);
    let legalize = |(offset, character): (usize, char)| {
        let legal = match character {
            '@' => "+",
            _ if lexical::is_foreign_quote(character) => "\"",
            _ if character.is_alphanumeric() => "x",
            _ => " ",
        };
        Replacement::new(start + offset..start + offset + character.len_utf8(), legal)
    };
    illegal.map(legalize).collect()
}

/// Removes the smallest item around the obstacle that the parser can do without.
pub(super) fn leave_out_item(site: &Site<'_>, report: Report) -> Result<Diagnosis, OutOfBudget> {
    let (tokens, anchor) = (site.tokens, site.anchor());
    let mut starts = Vec::<usize>::new();
    for index in (0..tokens.lexemes.len().min(anchor + 1)).rev() {
        let lexeme = &tokens.lexemes[index];
        let is_further_out = starts.last().is_none_or(|&inner| lexeme.column < tokens.lexemes[inner].column);
        if lexeme.starts_line && is_further_out && tokens.starts_item(index) {
            starts.push(index);
        }
    }
    let outermost = starts.pop().unwrap_or(0);
    let mut fallback = None;
    for start in starts.into_iter().take(LEVELS) {
        let item = start..tokens.item_end(start).max(anchor + 1);
        for stand_in in STAND_INS {
            let edits = vec![site.replace(item.clone(), stand_in)];
            match site.attempt(&edits)? {
                Progress::Item | Progress::Clean => return Ok(Diagnosis { report, edits, evidence: Evidence::Guess }),
                // If the next item fails too, the fault is likely in what holds them both.
                Progress::Line => {
                    fallback = fallback.or(Some(edits));
                    break;
                }
                _ => {}
            }
        }
    }
    if let Some(edits) = fallback {
        return Ok(Diagnosis { report, edits, evidence: Evidence::Guess });
    }
    let is_next = |&index: &usize| {
        let is_start = tokens.starts_item(index) || tokens.starts_declaration(index);
        tokens.lexemes[index].starts_line
            && tokens.lexemes[index].column <= tokens.lexemes[outermost].column
            && is_start
    };
    let next = (anchor + 1..tokens.lexemes.len()).find(is_next).map_or(site.text.len(), |next| tokens.start_of(next));
    let start = tokens.start_of(outermost).min(site.obstacle.bytes.start);
    Ok(Diagnosis { report, edits: vec![Replacement::new(start..next, "")], evidence: Evidence::Guess })
}
