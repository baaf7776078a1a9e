//! One obstacle in its surroundings, where edits can be tried.

use std::cell::{Cell, OnceCell};
use std::ops::Range;

use super::edited_text::EditedText;
use super::probe::{OutOfBudget, Prober};
use super::unpaired::Unpaired;
use crate::features::check::spacing;
use crate::features::check::{Category, Code, Report, Trait};
use crate::features::layout::TokenStream;
use crate::features::layout::lexer::Lexeme;
use crate::text::edit::Replacement;
use crate::tree::document::Document;

/// Proposes why there is an obstacle.
pub(super) type Hypothesis = fn(&Site<'_>) -> Proposal;

/// `None` if the hypothesis does not fit.
pub(super) type Proposal = Result<Option<Diagnosis>, OutOfBudget>;

/// A cause, and the edits that get past it.
pub(super) struct Diagnosis {
    pub report: Report,
    pub edits: Vec<Replacement>,
    pub evidence: Evidence,
}

/// What a report rests on, which decides whether it may be a consequence, and may have any.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Evidence {
    /// A rule of the first stage. Nothing was edited.
    Rule,
    /// A habit that can hardly be anything else.
    Habit,
    /// An edit that made the code parse.
    Repair,
    /// An edit that made its own line parse, or none at all, in which case the item is removed.
    Guess,
}

/// How far an edit gets the parser, from worst to best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Progress {
    None,
    /// Past the edit and the obstacle.
    Token,
    /// To the next line.
    Line,
    /// Past the next item.
    Item,
    /// To the end.
    Clean,
}

pub(super) struct Site<'a> {
    pub text: &'a str,
    pub tokens: &'a TokenStream<'a>,
    pub obstacle: &'a Report,
    /// The index of the lexeme at the obstacle, or of the next one if the obstacle is between lexemes.
    pub index: usize,
    pub is_blocking: bool,
    /// Whether an earlier hypothesis has made a guess, so that only a repair can win.
    pub has_guess: Cell<bool>,
    /// The method of this name fills it.
    pub unpaired: OnceCell<Unpaired>,
    pub prober: &'a Prober<'a>,
}

/// Whether nothing after an obstacle can be trusted until it is out of the way.
pub(super) fn is_blocking(code: Code, document: &Document) -> bool {
    code.has(Trait::IsBraceFault) || (code.has(Trait::StopsParser) && document.root().has_error())
}

impl<'a> Site<'a> {
    pub fn new(
        document: &'a Document,
        tokens: &'a TokenStream<'a>,
        obstacle: &'a Report,
        prober: &'a Prober<'a>,
    ) -> Self {
        let (index, is_blocking) = (tokens.index_at(obstacle.bytes.start), is_blocking(obstacle.code, document));
        let (has_guess, unpaired) = (Cell::new(false), OnceCell::new());
        Self { text: document.text(), tokens, obstacle, index, is_blocking, has_guess, unpaired, prober }
    }

    /// The brackets without a partner. Several hypotheses ask for them, so they are found only once.
    pub fn unpaired(&self) -> &Unpaired {
        self.unpaired.get_or_init(|| Unpaired::find(self.tokens))
    }

    /// Whether a line in the wrong column, or a line break, could be the cause.
    pub fn may_come_from_layout(&self) -> bool {
        (self.is_failure() || self.obstacle.code.has(Trait::MayComeFromIndentation)) && !self.tokens.lexemes.is_empty()
    }

    /// Whether the obstacle is that the parser failed.
    pub fn is_failure(&self) -> bool {
        self.obstacle.code == Code::Unexplained
    }

    /// The lexeme at the obstacle, unless that is at the end of a line.
    pub fn lexeme(&self) -> Option<&'a Lexeme<'a>> {
        self.tokens.lexemes.get(self.index).filter(|_| !self.obstacle.bytes.is_empty())
    }

    /// The index of that lexeme, or else of the last on its line.
    pub fn anchor(&self) -> usize {
        if self.lexeme().is_some() { self.index } else { self.index.saturating_sub(1) }
    }

    pub fn bytes_of(&self, lexemes: &Range<usize>) -> Range<usize> {
        let end = self.tokens.end_before(lexemes.end);
        self.tokens.start_of(lexemes.start).min(end)..end
    }

    /// Puts text in the place of some lexemes, or before one, and keeps the line's indentation.
    pub fn replace(&self, lexemes: Range<usize>, text: &str) -> Replacement {
        let starts_line = |index: usize| self.tokens.lexemes.get(index).is_none_or(|lexeme| lexeme.starts_line);
        let start = self.tokens.start_of(lexemes.start);
        let end = if starts_line(lexemes.end) {
            self.tokens.end_before(lexemes.end)
        } else {
            self.tokens.start_of(lexemes.end)
        };
        let is_indentation = starts_line(lexemes.start) && lexemes.start < self.tokens.lexemes.len();
        let padded = format!(" {text} ");
        Replacement::new(start..end.max(start), if is_indentation { padded.trim_start() } else { &padded })
    }

    /// Puts text after the lexeme before this one.
    pub fn append(&self, index: usize, text: &str) -> Replacement {
        Replacement::insert(self.tokens.end_before(index), format!(" {text} "))
    }

    /// Puts text where the parser failed.
    pub fn insert(&self, text: &str) -> Replacement {
        if self.lexeme().is_some() { self.replace(self.index..self.index, text) } else { self.append(self.index, text) }
    }

    /// Where the first obstacle is after some edits, as an offset into the text as it is.
    /// Unless `is_exact`, a failure to parse counts as one at the start.
    fn reach(&self, edits: &[Replacement], is_exact: bool) -> Result<Option<usize>, OutOfBudget> {
        let Some(first) = edits.first() else { return Ok(Some(0)) };
        let copy = EditedText::new(self.text, 0..self.text.len()).edited(edits);
        let document = self.prober.parse(&copy.text)?;
        let tokens = TokenStream::new(&document);
        // Counting brackets rules out most repairs of a half-typed line, at a tenth of the cost.
        if !is_exact && (tokens.surplus_openers() != 0 || document.has_error()) {
            return Ok(Some(0));
        }
        let from = self.tokens.end_before(self.tokens.index_at(first.bytes.start)).min(self.obstacle.bytes.start);
        let counts = |it: &Report| {
            let is_wrong = it.category.is_error()
                || (it.code == self.obstacle.code && it.category != Category::Warning)
                || it.code.has(Trait::SpoilsRepair);
            is_blocking(it.code, &document)
                || (is_wrong && !it.code.has(Trait::HasNoConsequences) && copy.original(&it.bytes).end >= from)
        };
        let obstacles = self.prober.obstacles(&document, &tokens)?;
        Ok(obstacles.into_iter().filter(counts).map(|it| copy.original(&it.bytes).start).min())
    }

    pub fn attempt(&self, edits: &[Replacement]) -> Result<Progress, OutOfBudget> {
        let Some(last) = edits.last() else { return Ok(Progress::None) };
        let Some(reach) = self.reach(edits, true)? else { return Ok(Progress::Clean) };
        let edited_to = last.bytes.end + usize::from(last.bytes.is_empty() || last.text.trim().is_empty());
        let last_lexeme = self.tokens.index_at(last.bytes.end).saturating_sub(1).max(self.anchor());
        let next_line = self.tokens.next_line(last_lexeme);
        Ok(if reach < edited_to || reach <= self.obstacle.bytes.start {
            Progress::None
        } else if next_line >= self.tokens.lexemes.len() || reach < self.tokens.start_of(next_line) {
            Progress::Token
        } else if reach <= self.tokens.end_before(self.tokens.item_end(next_line)) {
            Progress::Line
        } else {
            Progress::Item
        })
    }

    /// Whether a fix does as much as the repair that it stands for. The line of a habit may hold other habits.
    pub fn is_mended_by(&self, fix: &[Replacement], evidence: Evidence) -> bool {
        let needed = if evidence == Evidence::Habit { Progress::Token } else { Progress::Line };
        self.attempt(fix).is_ok_and(|progress| progress >= needed)
    }

    /// Like [`replace`](Self::replace), but with the spaces that a person would write.
    pub fn rewrite(&self, lexemes: Range<usize>, text: &str) -> Replacement {
        spacing::rewrite(self.text, self.bytes_of(&lexemes), text)
    }

    /// Like [`append`](Self::append), but with the spaces that a person would write.
    pub fn write_after(&self, index: usize, text: &str) -> Replacement {
        let end = self.tokens.end_before(index);
        spacing::rewrite(self.text, end..end, text)
    }

    /// The first of some repairs after which nothing is wrong.
    pub fn first_clean(
        &self,
        repairs: impl IntoIterator<Item = Vec<Replacement>>,
    ) -> Result<Option<Vec<Replacement>>, OutOfBudget> {
        for edits in repairs {
            if self.reach(&edits, false)?.is_none() {
                return Ok(Some(edits));
            }
        }
        Ok(None)
    }
}

impl Diagnosis {
    pub fn repair(report: Report, edits: Vec<Replacement>) -> Self {
        Self { report, edits, evidence: Evidence::Repair }
    }

    /// For a repair that is also what the user should write.
    pub fn fix(report: Report, edits: Vec<Replacement>) -> Self {
        Self::repair(report.fixed_by(edits.clone()), edits)
    }

    pub fn without_repair(report: Report) -> Self {
        Self { report, edits: Vec::new(), evidence: Evidence::Guess }
    }
}
