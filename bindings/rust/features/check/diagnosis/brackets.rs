//! Failures that come from a bracket too many or too few.

use super::line_breaks;
use super::site::{Diagnosis, Progress, Proposal, Site};
use super::unpaired::partner;
use crate::features::check::lines::break_to_column;
use crate::features::check::{Code, Report, Trait};
use crate::features::layout::{Token, TokenStream};
use crate::text::edit::Replacement;

/// How many lexemes before the failure a missing bracket is looked for.
const LOOK_BACK: usize = 10;

/// The innermost opener that is unclosed where the parser failed.
fn opener_at(site: &Site<'_>) -> Option<(usize, usize)> {
    site.unpaired().openers.iter().copied().filter(|&(opener, end)| opener <= site.index && site.index <= end).max()
}

/// The first closer without a partner, from where the parser failed to the end of that item.
fn closer_after(site: &Site<'_>) -> Option<(usize, Option<usize>)> {
    let (tokens, anchor) = (site.tokens, site.anchor());
    let (closer, around) = site.unpaired().closers.iter().copied().find(|&(closer, _)| closer >= site.index)?;
    let is_same_item = closer < tokens.next_line(anchor)
        || (anchor + 1..=closer).all(|index| !tokens.starts_item(index))
        || tokens.item_end(anchor) == closer;
    is_same_item.then_some((closer, around))
}

/// Whether the text has more of one bracket than of its partner, and it shows at the failure.
pub(super) fn is_unbalanced(site: &Site<'_>) -> bool {
    let unpaired = site.unpaired();
    let is_near = opener_at(site).is_some() || closer_after(site).is_some();
    site.is_failure() && is_near && unpaired.openers.len() != unpaired.closers.len()
}

fn unclosed(site: &Site<'_>, opener: usize) -> Report {
    let opener = &site.tokens.lexemes[opener];
    let report = Code::UnclosedBracket.at(site.obstacle.bytes.clone()).related_to(opener.bytes());
    report.with("opener", opener.text).with("closer", partner(opener.text))
}

/// An opener without a closer, where writing or removing one makes all well.
pub(super) fn one_is_missing(site: &Site<'_>) -> Proposal {
    let found = site.is_failure().then(|| opener_at(site)).flatten();
    let Some((opener, end)) = found.filter(|_| is_unbalanced(site)) else { return Ok(None) };
    let closer = partner(site.tokens.lexemes[opener].text);
    let line_starts = (opener + 1..site.index).rev().filter(|&index| site.tokens.lexemes[index].starts_line).take(4);
    let places = (opener + 1..=site.index).rev().take(LOOK_BACK).chain(line_starts).chain([end]);
    let on_own_line = Replacement::insert(site.tokens.end_before(end), own_line(site, opener) + closer);
    let repairs =
        places.map(|index| site.append(index, closer)).chain([on_own_line, site.replace(opener..opener + 1, "")]);
    let edits = site.first_clean(repairs.map(|edit| vec![edit]))?;
    Ok(edits.map(|edits| {
        // That the opener can go shows the cause, but it is hardly what was meant.
        let fix = edits.iter().filter(|edit| edit.bytes.is_empty()).map(|edit| {
            let text = if edit.text.starts_with('\n') { &edit.text } else { closer };
            Replacement::new(edit.bytes.clone(), text)
        });
        Diagnosis::repair(unclosed(site, opener).fixed_by(fix), edits)
    }))
}

/// A `)` or `]` that comes while a brace inside its pair is still open, where closing that brace makes all well.
pub(super) fn brace_is_missing(site: &Site<'_>) -> Proposal {
    if !site.is_failure() && !site.obstacle.code.has(Trait::IsBraceFault) {
        return Ok(None);
    }
    let lexemes = &site.tokens.lexemes;
    let mut openers = Vec::new();
    for (index, lexeme) in lexemes.iter().enumerate().take(site.tokens.next_line(site.anchor())) {
        if lexeme.nesting() > 0 {
            openers.push(index);
        } else if lexeme.nesting() < 0 {
            let Some(brace) = openers.pop().filter(|&it| lexemes[it].is("{") && !lexeme.is("}")) else { continue };
            let Some(edits) = site.first_clean([vec![site.append(index, "}")]])? else { break };
            let report = Code::BraceOpenAtBracket.at(lexeme.bytes()).related_to(lexemes[brace].bytes());
            return Ok(Some(Diagnosis::repair(report.fixed_by([site.write_after(index, "}")]), edits)));
        }
    }
    Ok(None)
}

/// A line break, and the indentation of a lexeme's line.
fn own_line(site: &Site<'_>, index: usize) -> String {
    break_to_column(site.tokens.lexemes[site.tokens.line_start(index)].column)
}

/// Any other bracket without a partner.
pub(super) fn unbalanced(site: &Site<'_>) -> Proposal {
    if !site.is_failure() {
        return Ok(None);
    }
    let (unpaired, lexemes) = (site.unpaired(), &site.tokens.lexemes);
    let found = closer_after(site);
    let describe = |code: Code, closer: usize| {
        let text = lexemes[closer].text;
        code.at(site.obstacle.bytes.clone()).with("closer", text).with("opener", partner(text))
    };
    if let Some((closer, around)) = found.filter(|&(closer, _)| closer == site.index && site.lexeme().is_some()) {
        let opener = around.filter(|&opener| unpaired.openers.iter().any(|&(it, _)| it == opener));
        let (report, edit) = match opener {
            Some(opener) if lexemes[opener].is(partner(lexemes[closer].text)) => {
                if let Some(diagnosis) = comma_before_block(site, opener)? {
                    return Ok(Some(diagnosis));
                }
                if (opener..closer).map(|index| lexemes[index].nesting()).sum::<isize>() > 1 {
                    return Ok(None); // A written brace is still open.
                }
                let report = describe(Code::BracketEndsBlock, closer).related_to(lexemes[opener].bytes());
                let before = site.tokens.end_before(closer)..lexemes[closer].start;
                let fix = Replacement::new(before, own_line(site, opener));
                (report.fixed_by([fix]), Replacement::insert(lexemes[closer].start, own_line(site, opener)))
            }
            Some(opener) => {
                let wanted = partner(lexemes[opener].text);
                let report = unclosed(site, opener).fixed_by([site.rewrite(closer..closer + 1, wanted)]);
                (report, site.replace(closer..closer + 1, wanted))
            }
            None => {
                let report = describe(Code::UnmatchedBracket, closer).fixed_by([site.rewrite(closer..closer + 1, "")]);
                (report, site.replace(closer..closer + 1, ""))
            }
        };
        let edits = vec![edit];
        let helps = site.attempt(&edits)? >= Progress::Item;
        return Ok(Some(if helps { Diagnosis::repair(report, edits) } else { Diagnosis::without_repair(report) }));
    }
    if !is_unbalanced(site) {
        return Ok(None);
    }
    let report = match (opener_at(site), found) {
        (Some((opener, _)), _) => unclosed(site, opener),
        (None, Some((closer, _))) => {
            let report = describe(Code::MissingOpener, closer).related_to(lexemes[closer].bytes());
            let places = (1..=site.index).rev().take(LOOK_BACK);
            let repairs = places.map(|index| vec![site.append(index, partner(lexemes[closer].text))]);
            let Some(edits) = site.first_clean(repairs)? else { return Ok(None) };
            return Ok(Some(Diagnosis::repair(report, edits)));
        }
        (None, None) => return Ok(None),
    };
    Ok(Some(Diagnosis::without_repair(report)))
}

fn opens_block(tokens: &TokenStream<'_>, index: usize) -> bool {
    tokens.inserted_before(index).next_back() == Some(Token::OpenBrace)
}

/// Without its comma, an element on a new line opens a block, which a later bracket fails to close.
fn comma_before_block(site: &Site<'_>, opener: usize) -> Proposal {
    let Some(index) = (opener + 1..=site.index).find(|&index| opens_block(site.tokens, index)) else { return Ok(None) };
    if site.tokens.lexemes[index].is("(") && site.tokens.before(index).is_some_and(|it| it.is_word()) {
        return line_breaks::broken_before(site, index);
    }
    comma_before(site, index)
}

/// The same, where the parser fails sooner: at the next comma, which is then in that block.
pub(super) fn comma_is_missing(site: &Site<'_>) -> Proposal {
    if !site.is_failure() || !site.lexeme().is_some_and(|lexeme| lexeme.is(",")) {
        return Ok(None);
    }
    let tokens = site.tokens;
    let Some(first) = (1..=site.index).rfind(|&index| opens_block(tokens, index)) else { return Ok(None) };
    // A block that is meant is further right than the line above it.
    let is_level = tokens.lexemes[tokens.line_start(first - 1)].column == tokens.lexemes[first].column;
    if is_level { comma_before(site, first) } else { Ok(None) }
}

fn comma_before(site: &Site<'_>, index: usize) -> Proposal {
    let edits = site.first_clean([vec![site.append(index, ",")]])?;
    let report = Code::MissingComma.at(site.tokens.lexemes[index].bytes()).fixed_by([site.write_after(index, ",")]);
    Ok(edits.map(|edits| Diagnosis::repair(report, edits)))
}
