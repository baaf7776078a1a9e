//! Obstacles that come from a line in the wrong column.

use std::ops::Range;

use super::site::{Diagnosis, Proposal, Site};
use crate::features::check::{Code, Report, Trait};
use crate::features::layout::{Token, TokenStream};
use crate::text::edit::Replacement;

/// How many lines on either side show which columns are in use.
const NEIGHBOURS: usize = 4;
const CLAUSE_KEYWORDS: &str = "fun ctl final raw return finally initially";

/// Moves a line, with or without the lines that go with it.
struct Move {
    /// The first lexeme of the line.
    line: usize,
    /// The first lexeme of a line that is in the right column, unless a new block is to start.
    model: Option<usize>,
    column: usize,
    /// The first lexeme of the first line that stays.
    end: usize,
}

pub(super) fn misplaced_line(site: &Site<'_>) -> Proposal {
    if !site.may_come_from_layout() {
        return Ok(None);
    }
    let mut moves: Vec<_> = suspect_lines(site).into_iter().flat_map(|line| moves(site, line)).collect();
    // One line before several, and the odd one out before its neighbours.
    moves.sort_by_cached_key(|it| {
        let (lexemes, is_several) = (&site.tokens.lexemes, it.end > site.tokens.next_line(it.line));
        let company = |column| {
            let above = line_starts(site.tokens, 0..it.line).rev().take(NEIGHBOURS);
            let below = line_starts(site.tokens, it.end..lexemes.len()).take(NEIGHBOURS);
            above.chain(below).any(|line| lexemes[line].column == column)
        };
        (is_several, company(lexemes[it.line].column))
    });
    for candidate in moves {
        let Some(report) = describe(site, &candidate) else { continue };
        if let Some(edits) = site.first_clean([shift(site, &candidate)])? {
            return Ok(Some(Diagnosis::fix(report, edits)));
        }
    }
    Ok(None)
}

/// `return(x)` is a whole statement anywhere but in a handler, so blaming `handler` would mend this too.
pub(super) fn body_below_return(site: &Site<'_>) -> Proposal {
    let (tokens, line) = (site.tokens, site.index);
    let body = tokens.lexemes.get(line).filter(|next| next.starts_line && site.is_failure() && site.lexeme().is_none());
    let (Some(body), Some(last)) = (body, tokens.before(line)) else { return Ok(None) };
    let head = &tokens.lexemes[tokens.line_start(line - 1)];
    if !head.is("return") || !last.is(")") || head.column != body.column || body.is_one_of(CLAUSE_KEYWORDS) {
        return Ok(None);
    }
    let column = body.column + 2;
    // A `val` may be a clause or a statement, so the longer body is tried first.
    let repairs = ["", "val"].map(|also| {
        let ends_body = |&below: &usize| {
            let first = &tokens.lexemes[below];
            first.column < body.column
                || (first.column == body.column && (first.is_one_of(CLAUSE_KEYWORDS) || first.is(also)))
        };
        let end = line_starts(tokens, line + 1..tokens.lexemes.len()).find(ends_body).unwrap_or(tokens.lexemes.len());
        shift(site, &Move { line, model: None, column, end })
    });
    let report = Code::IndentedTooLittle.at(body.bytes()).in_column(column);
    Ok(site.first_clean(repairs)?.map(|edits| Diagnosis::fix(report, edits)))
}

/// The ways to make the line after a failure the body that is missing there.
pub(super) fn into_body(site: &Site<'_>) -> Vec<Vec<Replacement>> {
    let moves = site.tokens.lexemes.get(site.index).filter(|next| next.starts_line).map(|_| moves(site, site.index));
    moves.unwrap_or_default().iter().map(|candidate| shift(site, candidate)).collect()
}

/// `None` if the obstacle is better told as a missing body.
fn describe(site: &Site<'_>, &Move { line, model, column, .. }: &Move) -> Option<Report> {
    let (tokens, obstacle) = (site.tokens, site.obstacle);
    let first = &tokens.lexemes[line];
    let is_too_far = column < first.column;
    // A line at the margin may well be meant to be there.
    let model = model.filter(|_| is_too_far || first.column > 1 || !first.can_start_item());
    if model.is_none() && site.is_failure() && site.lexeme().is_none() && site.index == line {
        return None;
    }
    if obstacle.code.has(Trait::IsBraceFault) || (model.is_none() && obstacle.code == Code::StatementAtTopLevel) {
        return Some(obstacle.clone());
    }
    let own = tokens.line_start(site.anchor());
    let is_next = line == own || line == tokens.next_line(own) || own == tokens.next_line(line);
    let between = &site.text[obstacle.bytes.start.min(first.start)..obstacle.bytes.start.max(first.start)];
    // Otherwise the finding stays where the compiler complains, and names the line.
    let is_near = is_next && (is_too_far || between.matches('\n').nth(1).is_none());
    let report = match (is_near, is_too_far) {
        (true, true) => Code::IndentedTooFar.at(first.bytes()),
        (true, false) => Code::IndentedTooLittle.at(first.bytes()),
        (false, true) => Code::LineTooFar.at(obstacle.bytes.clone()),
        (false, false) => Code::LineTooLittle.at(obstacle.bytes.clone()),
    };
    let related = if is_near { model } else { Some(line) };
    Some(Report { related: related.map(|index| tokens.lexemes[index].bytes()), ..report.in_column(column) })
}

/// The first lexemes of the lines that may be to blame, the likeliest first.
fn suspect_lines(site: &Site<'_>) -> Vec<usize> {
    let tokens = site.tokens;
    let own = tokens.line_start(site.anchor());
    let (previous, next) = (tokens.line_start(own.saturating_sub(1)), tokens.next_line(own));
    let is_further_left = |&line: &usize| tokens.lexemes[line].column < tokens.lexemes[own].column;
    let head = line_starts(tokens, 0..own).rev().find(is_further_left);
    let is_block_start = |&line: &usize| tokens.inserted_before(line).next_back() == Some(Token::OpenBrace);
    let block_start = line_starts(tokens, 0..own).rev().find(is_block_start);
    let near = if site.lexeme().is_some() { [own, previous, next] } else { [next, own, previous] };
    let mut lines = Vec::new();
    for line in near.into_iter().chain(block_start).chain(head) {
        // Nothing after a failure can have caused it.
        let is_in_time = line <= site.index || !site.is_failure();
        if is_in_time && line < tokens.lexemes.len() && !lines.contains(&line) {
            lines.push(line);
        }
    }
    lines
}

fn line_starts(tokens: &TokenStream<'_>, lexemes: Range<usize>) -> impl DoubleEndedIterator<Item = usize> {
    lexemes.filter(|&index| tokens.lexemes[index].starts_line)
}

fn moves(site: &Site<'_>, line: usize) -> Vec<Move> {
    let tokens = site.tokens;
    let column_of = |index: usize| tokens.lexemes[index].column;
    let (column, next) = (column_of(line), tokens.next_line(line));
    // The lines above that start the blocks around the previous line, or are in them.
    let mut models = Vec::<usize>::new();
    for above in line_starts(tokens, 0..line).rev() {
        if models.last().is_none_or(|&last| column_of(above) < column_of(last)) {
            models.push(above);
        }
    }
    // A line that is level with one above is not too far right, unless it cannot stand there.
    let is_foreign = line == tokens.line_start(site.anchor())
        && (tokens.starts_declaration(line) || (site.is_failure() && site.lexeme().is_some()))
        && site.obstacle.code != Code::EndsInDeclaration;
    let is_aligned = !is_foreign && models.iter().any(|&model| column_of(model) == column);
    let deeper = models.first().map(|&previous| column_of(previous) + 2).filter(|&deeper| deeper >= column + 2);
    let is_new_column = |&next: &usize| models.iter().all(|&model| column_of(model) != column_of(next));
    models.extend(Some(next).filter(|&next| next < tokens.lexemes.len()).filter(is_new_column));
    models.retain(|&model| column_of(model) > column || (column_of(model) < column && !is_aligned));
    models.sort_by_key(|&model| column_of(model).abs_diff(column));
    let targets = models.into_iter().take(3).map(|model| (Some(model), column_of(model)));

    let first_below = |stays: &dyn Fn(usize) -> bool| {
        line_starts(tokens, next..tokens.lexemes.len()).find(|&below| stays(below)).unwrap_or(tokens.lexemes.len())
    };
    let mut ends = vec![
        next,
        first_below(&|below| column_of(below) <= column),
        first_below(&|below| column_of(below) < column || (column_of(below) == 1 && tokens.starts_declaration(below))),
    ];
    ends.dedup();
    let targets: Vec<_> = targets.chain(deeper.map(|column| (None, column))).collect();
    let with_end = |end| targets.iter().map(move |&(model, column)| Move { line, model, column, end });
    ends.into_iter().flat_map(with_end).collect()
}

fn shift(site: &Site<'_>, &Move { line, column, end, .. }: &Move) -> Vec<Replacement> {
    let from = site.tokens.lexemes[line].column;
    let moved = line_starts(site.tokens, line..end).map(|index| {
        let first = &site.tokens.lexemes[index];
        let indentation = site.text[..first.start].trim_end_matches([' ', '\t']).len()..first.start;
        Replacement::new(indentation, " ".repeat((first.column + column).saturating_sub(from + 1)))
    });
    moved.collect()
}
