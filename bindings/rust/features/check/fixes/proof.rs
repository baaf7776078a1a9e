//! Reads the result of safe fixes before they are handed over.
//!
//! Reading it for each fix would be quadratic, so they are tried together. If that fails, halving finds
//! those that are to blame.

use std::collections::{BTreeMap, HashMap};

use super::alignment::HangingBlocks;
use crate::features::check::{Code, Report, unexplained_findings};
use crate::features::layout::{Token, TokenStream};
use crate::text::edit::Replacement;
use crate::tree::document::Document;

/// How often one file is read again. A fix that is still unproved after that is not offered.
const MAX_READINGS: usize = 100;

/// Fixes that were applied together, and their result.
pub(super) struct Batch<'r> {
    pub reports: Vec<&'r Report>,
    pub document: Document,
}

/// The fixes that are proved. Those that touch one another are in different batches.
pub(super) fn batches<'r>(
    document: &Document,
    tokens: &TokenStream<'_>,
    blocks: &HangingBlocks<'_>,
    mut candidates: Vec<&'r Report>,
) -> impl Iterator<Item = Batch<'r>> {
    let source = std::cell::LazyCell::new(|| Reading::of(document, tokens));
    let mut readings = 0..MAX_READINGS;
    let mut read = move |reports: &[&Report]| {
        readings.next()?;
        let mut edits: Vec<_> = reports.iter().flat_map(|report| report.fix.clone()).collect();
        edits.sort_by_key(|edit| edit.bytes.start);
        let result = document.with_text(Replacement::apply(document.text(), &blocks.realign(edits))?).ok()?;
        let is_proved = Reading::of(&result, &TokenStream::new(&result)).improves_on(&source);
        is_proved.then_some(result)
    };
    std::iter::from_fn(move || {
        while !candidates.is_empty() {
            let apart = take_those_apart(&mut candidates);
            let (mut reports, mut result, mut pending) = (Vec::new(), None, vec![&apart[..]]);
            while let Some(part) = pending.pop() {
                match read(&[&reports[..], part].concat()) {
                    Some(document) => {
                        reports.extend(part);
                        result = Some(document);
                    }
                    None if part.len() > 1 => pending.extend([&part[part.len() / 2..], &part[..part.len() / 2]]),
                    None => {}
                }
            }
            if let Some(document) = result {
                return Some(Batch { reports, document });
            }
        }
        None
    })
}

/// Removes from the list as many fixes as do not touch one another.
fn take_those_apart<'r>(candidates: &mut Vec<&'r Report>) -> Vec<&'r Report> {
    // From the start to the end of each edit so far.
    let mut taken = BTreeMap::new();
    let is_apart = |report: &mut &Report| {
        let touches = |edit: &Replacement| {
            taken.range(..=edit.bytes.end).next_back().is_some_and(|(_, &end)| end >= edit.bytes.start)
        };
        let is_apart = !report.fix.iter().any(touches);
        taken.extend(report.fix.iter().filter(|_| is_apart).map(|edit| (edit.bytes.start, edit.bytes.end)));
        is_apart
    };
    candidates.extract_if(.., is_apart).collect()
}

struct Reading {
    findings: HashMap<Code, usize>,
    /// What the layout rule inserts at each line break where it inserts anything.
    layout: Vec<Vec<Token>>,
    /// How many lexemes start with `#`. One that is moved to the margin turns its line into a directive.
    hash_operators: usize,
}

impl Reading {
    fn of(document: &Document, tokens: &TokenStream<'_>) -> Self {
        let mut findings = HashMap::new();
        for (code, _) in unexplained_findings(document, tokens) {
            // A `pub` on its type changes only the advice for a `private`.
            let code = if code == Code::PrivateInPublicType { Code::PrivateWithoutModule } else { code };
            *findings.entry(code).or_default() += 1;
        }
        let lines = (0..tokens.lexemes.len()).filter(|&index| tokens.lexemes[index].starts_line);
        let inserted = lines.map(|index| {
            let is_before_brace = tokens.lexemes[index].is("}");
            tokens
                .inserted_before(index)
                .filter(|&token| !is_before_brace || token != Token::Semicolon)
                .collect::<Vec<_>>()
        });
        let hash_operators = tokens.lexemes.iter().filter(|lexeme| lexeme.text.starts_with('#')).count();
        Self { findings, layout: inserted.filter(|tokens| !tokens.is_empty()).collect(), hash_operators }
    }

    fn improves_on(&self, source: &Self) -> bool {
        let is_no_worse = |(code, count)| source.findings.get(code).is_some_and(|before| before >= count);
        self.layout == source.layout
            && self.hash_operators == source.hash_operators
            && self.findings.iter().all(is_no_worse)
    }
}
