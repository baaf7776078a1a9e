//! The reports so far, which keeps silent about what may follow from one of them.

use std::collections::HashSet;

use super::site::{Basis, concerns_blocks};
use crate::Document;
use crate::check::code::{Class, Code};
use crate::check::report::Report;
use crate::layout::TokenStream;

pub(super) struct Record<'a> {
    document: &'a Document,
    tokens: &'a TokenStream<'a>,
    reports: Vec<Report>,
    seen: HashSet<(Code, usize)>,
    /// Where an edit was needed. Nothing more is said of such a line.
    edited_lines: HashSet<usize>,
    /// Where a rule found an error.
    faulty_lines: HashSet<usize>,
    /// The starts of the declarations at the margin.
    declarations: Vec<usize>,
    /// The declarations whose blocks are in doubt, as indices into those.
    unsound: HashSet<usize>,
    /// Each with its declaration. Its uses are the same mistake.
    reserved_words: HashSet<(usize, &'a str)>,
    /// The end of the furthest error.
    reached: usize,
}

impl<'a> Record<'a> {
    pub fn new(document: &'a Document, tokens: &'a TokenStream<'a>) -> Self {
        let at_margin = tokens.lexemes.iter().enumerate().filter(|(_, lexeme)| lexeme.column == 1);
        let declarations = at_margin.filter(|&(index, _)| tokens.starts_declaration(index));
        Self {
            document,
            tokens,
            reports: Vec::new(),
            seen: HashSet::new(),
            edited_lines: HashSet::new(),
            faulty_lines: HashSet::new(),
            declarations: declarations.map(|(_, lexeme)| lexeme.start).collect(),
            unsound: HashSet::new(),
            reserved_words: HashSet::new(),
            reached: 0,
        }
    }

    pub fn has_seen(&self, report: &Report) -> bool {
        self.seen.contains(&(report.code, report.bytes.start))
    }

    pub fn add(&mut self, report: Report, basis: Basis) {
        let report = at_one_lexeme(&report, self.tokens);
        let line_of = |offset| self.document.position(offset).line;
        let start = report.bytes.start;
        let (line, previous_line) = (line_of(start), line_of(self.tokens.end_before(self.tokens.index_at(start))));
        let declaration = self.declarations.partition_point(|&first| first <= start);
        let has_error = |line| self.edited_lines.contains(&line) || self.faulty_lines.contains(&line);

        let may_follow = report.class == Class::Syntax && basis != Basis::Habit;
        let is_structural = concerns_blocks(report.code)
            || matches!(report.code, Code::UnmatchedBracket | Code::MissingIf | Code::MissingOpener);
        let word = self.document.text().get(report.bytes.clone()).unwrap_or_default();
        let is_silent = !self.seen.insert((report.code, start))
            || self.edited_lines.contains(&line)
            || (may_follow && (has_error(line) || (has_error(previous_line) && basis != Basis::Repair)))
            || (is_structural && self.unsound.contains(&declaration))
            || (report.code == Code::ReservedWord && !self.reserved_words.insert((declaration, word)));

        if basis != Basis::Rule {
            self.edited_lines.insert(line);
        } else if report.class.is_error() && report.code != Code::Tab {
            self.faulty_lines.insert(line);
        }
        if basis == Basis::Guess || (basis == Basis::Rule && concerns_blocks(report.code) && may_follow) {
            self.unsound.insert(declaration);
        }
        if report.class.is_error() {
            self.reached = self.reached.max(start);
        }
        if !is_silent {
            self.reports.push(report);
        }
    }

    /// For when the budget is spent: takes the survey's word for what no round has reached.
    pub fn add_unexamined<'r>(&mut self, surveyed: impl Iterator<Item = &'r Report>) {
        let reached = self.reached;
        for report in surveyed.filter(|report| report.bytes.start >= reached) {
            let basis = if report.code == Code::Unexplained { Basis::Guess } else { Basis::Rule };
            self.add(report.clone(), basis);
        }
    }

    pub fn into_reports(self) -> Vec<Report> {
        self.reports
    }
}

/// Narrows a stretch that the parser gave up to its last lexeme, which is nearest to the failure.
pub(super) fn at_one_lexeme(report: &Report, tokens: &TokenStream<'_>) -> Report {
    let last = tokens.before(tokens.index_at(report.bytes.end)).or(tokens.lexemes.first());
    match last.filter(|_| report.code == Code::Unexplained) {
        Some(last) => Code::Unexplained.at(last.bytes()),
        None => report.clone(),
    }
}
