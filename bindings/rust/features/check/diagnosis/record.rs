//! The reports so far, which keeps silent about what may follow from one of them.

use std::collections::{HashMap, HashSet};

use super::site::Evidence;
use crate::features::check::{Category, Code, Report, Trait};
use crate::features::layout::TokenStream;
use crate::tree::document::Document;

pub(super) struct Record<'a> {
    document: &'a Document,
    tokens: &'a TokenStream<'a>,
    reports: Vec<Report>,
    seen: HashSet<(Code, usize)>,
    /// Where a repair was needed.
    repaired_lines: HashSet<usize>,
    /// Where a rule found an error.
    faulty_lines: HashSet<usize>,
    /// The starts of the declarations at the margin.
    declarations: Vec<usize>,
    /// Those whose blocks are in doubt, as indices into `declarations`.
    unsound_declarations: HashSet<usize>,
    /// The words that are reported once in a declaration, each with that declaration's index and its code.
    /// The value is an index into `reports`.
    reported_words: HashMap<(usize, Code, &'a str), usize>,
    /// The start of the furthest error.
    reached: usize,
    /// If only the error nearest to this offset is wanted.
    focus: Option<usize>,
}

impl<'a> Record<'a> {
    pub fn new(document: &'a Document, tokens: &'a TokenStream<'a>, focus: Option<usize>) -> Self {
        let at_margin = tokens.lexemes.iter().enumerate().filter(|(_, lexeme)| lexeme.column == 1);
        let declarations = at_margin.filter(|&(index, _)| tokens.starts_declaration(index));
        Self {
            document,
            tokens,
            reports: Vec::new(),
            seen: HashSet::new(),
            repaired_lines: HashSet::new(),
            faulty_lines: HashSet::new(),
            declarations: declarations.map(|(_, lexeme)| lexeme.start).collect(),
            unsound_declarations: HashSet::new(),
            reported_words: HashMap::new(),
            reached: 0,
            focus,
        }
    }

    pub fn has_seen(&self, report: &Report) -> bool {
        self.seen.contains(&(report.code, report.bytes.start))
    }

    /// Whether an error lies at or after the focus, so that no later one can be nearer to it.
    pub fn has_passed_focus(&self) -> bool {
        let is_past = |focus, it: &Report| it.category.is_error() && it.code != Code::Tab && it.bytes.start >= focus;
        self.focus.is_some_and(|focus| self.reports.iter().any(|report| is_past(focus, report)))
    }

    pub fn add(&mut self, report: Report, evidence: Evidence) {
        let report = at_one_lexeme(&report, self.tokens);
        let (code, start) = (report.code, report.bytes.start);
        let line = self.document.position(start).line;
        let declaration = self.declarations.partition_point(|&first| first <= start);
        let may_be_consequence = report.category == Category::SyntaxError && evidence != Evidence::Habit;

        let reason_for_silence = if !self.seen.insert((code, start)) {
            Some("an earlier round found it too")
        } else if self.repaired_lines.contains(&line) {
            Some("a repair of its line may have caused it")
        } else if may_be_consequence && self.has_error(line) {
            Some("another error on its line may have caused it")
        } else if may_be_consequence
            && evidence != Evidence::Repair
            && self.has_error(self.line_of_lexeme_before(start))
        {
            Some("it has no repair of its own, and the error just before it may have caused it")
        } else if self.depends_on_unsound_blocks(code, declaration) {
            Some("an earlier error leaves the blocks of its declaration in doubt")
        } else if self.repeats_word(&report, declaration) {
            Some("its declaration has the same word earlier")
        } else {
            None
        };

        if evidence != Evidence::Rule {
            self.repaired_lines.insert(line);
        } else if report.category.is_error() && !code.has(Trait::HasNoConsequences) {
            self.faulty_lines.insert(line);
        }
        let is_unrepaired_block =
            evidence == Evidence::Rule && code.has(Trait::MayComeFromIndentation) && may_be_consequence;
        if evidence == Evidence::Guess || is_unrepaired_block {
            self.unsound_declarations.insert(declaration);
        }
        if report.category.is_error() {
            self.reached = self.reached.max(start);
        }
        match reason_for_silence {
            Some(reason) => log::debug!("{code} at {} is left out: {reason}", self.document.position(start)),
            None => self.reports.push(report),
        }
    }

    fn has_error(&self, line: usize) -> bool {
        self.repaired_lines.contains(&line) || self.faulty_lines.contains(&line)
    }

    fn line_of_lexeme_before(&self, offset: usize) -> usize {
        self.document.position(self.tokens.end_before(self.tokens.index_at(offset))).line
    }

    fn depends_on_unsound_blocks(&self, code: Code, declaration: usize) -> bool {
        (code.has(Trait::MayComeFromIndentation) || code.has(Trait::NeedsSoundBlocks))
            && self.unsound_declarations.contains(&declaration)
    }

    /// The first report of a word takes over the fixes of its repetitions, if its code says so.
    fn repeats_word(&mut self, report: &Report, declaration: usize) -> bool {
        let word = self.document.text().get(report.bytes.clone()).unwrap_or_default();
        let shares_fix = report.code.has(Trait::FixedThroughoutDeclaration);
        if !shares_fix && !report.code.has(Trait::OncePerDeclaration) {
            return false;
        }
        let first = *self.reported_words.entry((declaration, report.code, word)).or_insert(self.reports.len());
        let Some(first) = self.reports.get_mut(first) else { return false };
        let is_in_order = first.fix.last().zip(report.fix.first()).is_some_and(|(a, b)| a.bytes.end < b.bytes.start);
        if shares_fix && is_in_order {
            first.fix.extend_from_slice(&report.fix);
        }
        true
    }

    /// Takes the word of the rules for what no round has reached. Where the parser gave up, it reports `failure`.
    pub fn add_unexamined(&mut self, found: Vec<&Report>, failure: Code) {
        let reached = self.reached;
        for report in found.into_iter().filter(|report| report.bytes.start >= reached) {
            match report.code {
                Code::Unexplained => self.add(failure.at(at_one_lexeme(report, self.tokens).bytes), Evidence::Guess),
                _ => self.add(report.clone(), Evidence::Rule),
            }
        }
    }

    pub fn into_reports(self) -> Vec<Report> {
        self.reports
    }
}

/// Narrows a region that the parser gave up to its last lexeme, which is nearest to the failure.
pub(super) fn at_one_lexeme(report: &Report, tokens: &TokenStream<'_>) -> Report {
    let last = tokens.before(tokens.index_at(report.bytes.end)).or(tokens.lexemes.first());
    match last.filter(|_| report.code == Code::Unexplained) {
        Some(last) => Code::Unexplained.at(last.bytes()),
        None => report.clone(),
    }
}
