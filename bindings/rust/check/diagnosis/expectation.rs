//! Says what the parser expected where it failed. It is asked with a sample of each thing that a
//! user would name, so the answer has no hidden token and does not depend on the parse table.

use super::draft::Draft;
use super::probe::Spent;
use super::site::{Diagnosis, Site};
use super::{indentation, line_breaks, window};
use crate::check::Code;
use crate::check::report::Report;
use crate::layout::Token;

struct Thing {
    words: &'static str,
    /// Text that starts such a thing, and as little else as possible.
    sample: &'static str,
    /// A whole one.
    whole: &'static str,
    /// The samples of the things that take this one in, or make it not worth a mention.
    hidden_by: &'static [&'static str],
}

const fn thing(
    words: &'static str,
    sample: &'static str,
    whole: &'static str,
    hidden_by: &'static [&'static str],
) -> Thing {
    Thing { words, sample, whole, hidden_by }
}

const STATEMENT: &str = "var";
const EXPRESSION: &str = "~";
const OPERATOR: &str = "*";
const PATTERN: &str = "'x'";
const TYPE: &str = "forall";
const CLAUSE: &str = "final";
const DECLARATION: &str = "alias";
const BLOCK: &str = "{";
const END: &str = ";";
const NAME: &str = "xs";

/// In the order in which they are listed. Those up to `NAME` can start a line.
const THINGS: &[Thing] = &[
    thing("a statement", STATEMENT, "x", &[]),
    thing("an expression", EXPRESSION, "x", &[STATEMENT, "then"]),
    thing("a pattern", PATTERN, "x", &[EXPRESSION, "^ x"]),
    thing("a parameter", "^ x", "x", &[OPERATOR, STATEMENT]),
    thing("a type", TYPE, "x", &[EXPRESSION, END, BLOCK]),
    thing("a declaration such as `fun` or `val`", DECLARATION, "fun", &[STATEMENT, END]),
    thing("`fun`, `ctl` or `val`", CLAUSE, "fun", &[EXPRESSION, OPERATOR]),
    thing("`ctl`", "ctl", "ctl", &[CLAUSE]),
    thing("a constructor", "con", "X", &[DECLARATION]),
    thing("a name with a capital", "Xs", "Xs", &[PATTERN, "con"]),
    thing("a name such as `?x`", "?x", "?x", &[NAME]),
    thing("a string", "\"\"", "\"\"", &[PATTERN]),
    thing("a number", "1", "1", &[PATTERN]),
    thing("a name", NAME, "xs", &[PATTERN, TYPE, CLAUSE]),
    thing("`then`", "then", "then", &[]),
    thing("`,`", ",", ",", &[]),
    thing("`)`", ")", ")", &[]),
    thing("`]`", "]", "]", &[]),
    thing("`>`", ">", ">", &[OPERATOR]),
    thing("`->`", "->", "->", &[EXPRESSION, TYPE, ")", ">", "=", ":=", END]),
    thing("a guard", "| x", "|", &[OPERATOR, ">"]),
    thing("`=`", "=", "=", &[")", "]", END]),
    thing("`:=`", ":=", ":=", &[OPERATOR]),
    thing("`(`", "(", "(", &[PATTERN, TYPE, OPERATOR, "=", "| x", ")", NAME]),
    thing("`<`", "<", "<", &[OPERATOR, TYPE, "(", "->", BLOCK, END, ","]),
    thing("`:`", ":", ":", &[EXPRESSION, OPERATOR, "| x", NAME]),
    thing("`in`", "in", "in", &[END]),
    thing("an operator", OPERATOR, "+", &[]),
    thing("an indented block", BLOCK, "{}", &[EXPRESSION, ")", "]", "| x", "->", END]),
    thing("the end of the line", END, ";", &[STATEMENT]),
];
const MODULE: Thing = thing("the name of a module", NAME, "xs", &[]);
const MOST_LISTED: usize = 4;

pub(super) fn unmet(site: &Site<'_>) -> Result<Option<Diagnosis>, Spent> {
    if !site.is_failure() {
        return Ok(None);
    }
    let accepted = accepted_samples(site)?;
    let is_shown = |thing: &&Thing| {
        accepted.contains(&thing.sample) && !thing.hidden_by.iter().any(|other| accepted.contains(other))
    };
    let mut expected: Vec<_> = THINGS.iter().filter(is_shown).collect();
    if expected.is_empty() {
        expected.extend(THINGS.iter().find(|thing| accepted.contains(&thing.sample)));
    }
    // No word is reserved there, so it takes every keyword.
    if [STATEMENT, TYPE, "in"].iter().all(|sample| accepted.contains(sample)) {
        expected = vec![&MODULE];
    }
    expected.truncate(MOST_LISTED);

    // Where writing one of them is all that it takes, only those are named.
    let mut cures = Vec::new();
    for thing in &expected {
        cures.extend(site.first_clean([vec![site.insert(thing.whole)]])?.map(|edits| (*thing, edits)));
    }
    let removal = site.first_clean(site.lexeme().map(|_| vec![site.replace(site.index..site.index + 1, "")]))?;
    let joining = site.first_clean(line_breaks::join(site, site.index).filter(|_| site.lexeme().is_none()))?;
    if !cures.is_empty() && joining.is_none() {
        expected = cures.iter().map(|(thing, _)| *thing).collect();
    }
    let is_stray =
        removal.is_some() && (cures.is_empty() || !site.lexeme().is_some_and(|it| it.is_word() || it.is_literal()));
    let report = describe(site, &accepted, &expected, is_stray, joining.is_some());

    let mut edits = removal.or(joining).or(cures.into_iter().next().map(|(_, edits)| edits));
    if edits.is_none() {
        // The parser may fail a little after a stray token.
        let before = (site.tokens.line_start(site.anchor())..site.index).rev().take(3);
        let removals = before.map(|index| vec![site.replace(index..index + 1, "")]);
        let moves = if site.lexeme().is_none() { indentation::into_body(site) } else { Vec::new() };
        edits = site.first_clean(moves.into_iter().chain(removals))?;
    }
    Ok(Some(match edits {
        Some(edits) => Diagnosis::repair(report, edits),
        None => Diagnosis::without_repair(report),
    }))
}

fn accepted_samples(site: &Site<'_>) -> Result<Vec<&'static str>, Spent> {
    // At the start of an item, a sample that continues a line would be judged as part of the line above.
    let starts_item = site.lexeme().is_some_and(|it| it.starts_line) && site.tokens.starts_item(site.index);
    let last = THINGS.iter().position(|thing| starts_item && thing.sample == NAME).unwrap_or(THINGS.len() - 1);
    let mut accepted = Vec::new();
    let is_after_dedent = site.tokens.inserted_before(site.index).any(|token| token == Token::CloseBrace);
    let stays_in_place = site.lexeme().is_some_and(|it| it.starts_line) && (starts_item || is_after_dedent);
    let before = if stays_in_place { site.obstacle.bytes.start } else { site.tokens.end_before(site.index) };
    let mut cuts = window::cuts(site.text, site.tokens, site.anchor().saturating_sub(1)..usize::MAX);
    cuts.retain(|cut| cut.bytes.end <= before);
    let prefix = Draft::new(site.text, 0..before).edited(&cuts).text + if stays_in_place { "" } else { " " };
    for thing in &THINGS[..=last] {
        let text = format!("{prefix}{}", thing.sample);
        if site.prober.first_failure(&text)?.is_none_or(|failure| failure.accepted >= text.len()) {
            accepted.push(thing.sample);
        }
    }
    Ok(accepted)
}

fn describe(site: &Site<'_>, accepted: &[&str], expected: &[&Thing], is_stray: bool, is_split: bool) -> Report {
    let (tokens, bytes) = (site.tokens, site.obstacle.bytes.clone());
    let accepts = |sample| accepted.contains(&sample);
    let is_only = |sample| matches!(expected, [only] if only.sample == sample);
    let line = &tokens.lexemes[tokens.line_start(site.anchor())..site.index];
    let opens_block = tokens.inserted_before(site.index).next() == Some(Token::OpenBrace);
    let closes_block = tokens.inserted_before(site.index).any(|token| token == Token::CloseBrace);
    let is_between_items = accepts(END) || accepts(STATEMENT);
    let code = match site.lexeme() {
        Some(found) if expected.is_empty() && found.starts_line => Code::BetweenBlocks,
        _ if expected.is_empty() => Code::Unexplained,
        Some(found) if found.is_one_of("then else elif") && is_between_items => Code::MissingIf,
        Some(_) if is_stray => Code::StrayToken,
        Some(found) if found.is("->") && accepts(END) && accepts(OPERATOR) && !line.iter().any(|it| it.is("->")) => {
            Code::MissingMatch
        }
        Some(_) if is_only(END) => Code::MissingSeparator,
        Some(_) if is_only(",") => Code::MissingComma,
        Some(_) => Code::Unexpected,
        None if is_only(EXPRESSION) && accepts("->") => Code::MissingBody,
        None if accepts(BLOCK)
            && accepts(OPERATOR)
            && !accepts("then")
            && !accepts(")")
            && !accepts("]")
            && line.iter().any(|lexeme| lexeme.is("match")) =>
        {
            Code::MissingRules
        }
        None if accepts(END) && opens_block => Code::StrayIndentation,
        None if accepts(END) && closes_block => match tokens.lexemes.get(site.index) {
            Some(next) if tokens.inserted_before(site.index).next_back() == Some(Token::OpenBrace) => {
                return Code::BetweenBlocks.at(next.bytes());
            }
            _ => Code::UnfinishedAfterBlock,
        },
        None if is_split => Code::SplitLine,
        None if opens_block => Code::UnexpectedBlock,
        None => Code::EndsTooSoon,
    };
    let is_at_top = site.lexeme().is_some_and(|found| found.column == 1);
    let mut words: Vec<_> = expected.iter().map(|thing| thing.words).collect();
    if is_at_top && accepts(STATEMENT) {
        words = vec!["a declaration"];
    } else if is_only(EXPRESSION) && accepts("->") {
        words = vec!["the function's body"];
    }
    let list = match words.split_last() {
        Some((last, [])) => (*last).to_owned(),
        Some((last, others)) => format!("{} or {last}", others.join(", ")),
        None => String::new(),
    };
    let text_at = |index: usize| tokens.lexemes.get(index).map_or("", |lexeme| lexeme.text);
    let report = code.at(bytes).with("expected", list);
    report.quoting("found", text_at(site.index)).quoting("last", text_at(site.index.wrapping_sub(1)))
}
