//! One obstacle in its surroundings, where edits can be tried.

use std::ops::Range;

use super::draft::{Draft, Edit};
use super::probe::{Prober, Spent};
use crate::Document;
use crate::check::code::{Class, Code};
use crate::check::report::Report;
use crate::layout::TokenStream;
use crate::layout::lexer::Lexeme;

/// Proposes why there is an obstacle.
pub(super) type Cause = fn(&Site<'_>) -> Result<Option<Diagnosis>, Spent>;

/// A cause, and the edits that get past it.
pub(super) struct Diagnosis {
    pub report: Report,
    pub edits: Vec<Edit>,
    pub basis: Basis,
}

/// What a report rests on, which decides whether it may be a consequence, and may have any.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Basis {
    /// A rule of the survey. Nothing was edited.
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
    /// Of the lexeme at the obstacle, or after it if it is between lexemes.
    pub index: usize,
    pub is_blocking: bool,
    pub prober: &'a Prober,
}

/// Whether nothing after an obstacle can be trusted until it is out of the way.
pub(super) fn is_blocking(code: Code, document: &Document) -> bool {
    let stops_parser = matches!(code, Code::Unexplained | Code::StatementAtTopLevel) || is_illegal_character(code);
    is_brace_fault(code) || (stops_parser && document.root().has_error())
}

pub(super) fn is_illegal_character(code: Code) -> bool {
    matches!(code, Code::IllegalCharacter | Code::ControlCharacter | Code::ForeignQuote | Code::BidirectionalControl)
}

pub(super) fn is_brace_fault(code: Code) -> bool {
    matches!(
        code,
        Code::BraceNotIndented
            | Code::TooLittleIndentation
            | Code::BraceClosedByDedent
            | Code::UnclosedBrace
            | Code::UnmatchedBrace
    )
}

/// Whether a line in the wrong column can cause it.
pub(super) fn concerns_blocks(code: Code) -> bool {
    is_brace_fault(code)
        || matches!(
            code,
            Code::StatementAtTopLevel
                | Code::TopLevelVariable
                | Code::TopLevelPattern
                | Code::EndsInDeclaration
                | Code::StrayIndentation
                | Code::BetweenBlocks
                | Code::StrayBrace
                | Code::OutsideModule
                | Code::NestedDeclaration
                | Code::LocalModifier
                | Code::UnknownTarget
                | Code::IndentedTooFar
                | Code::IndentedTooLittle
                | Code::LineTooFar
                | Code::LineTooLittle
        )
}

impl<'a> Site<'a> {
    pub fn new(
        text: &'a str,
        tokens: &'a TokenStream<'a>,
        obstacle: &'a Report,
        is_blocking: bool,
        prober: &'a Prober,
    ) -> Self {
        Self { text, tokens, obstacle, index: tokens.index_at(obstacle.bytes.start), is_blocking, prober }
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
    pub fn replace(&self, lexemes: Range<usize>, text: &str) -> Edit {
        let starts_line = |index: usize| self.tokens.lexemes.get(index).is_none_or(|lexeme| lexeme.starts_line);
        let start = self.tokens.start_of(lexemes.start);
        let end = if starts_line(lexemes.end) {
            self.tokens.end_before(lexemes.end)
        } else {
            self.tokens.start_of(lexemes.end)
        };
        let is_indentation = starts_line(lexemes.start) && lexemes.start < self.tokens.lexemes.len();
        let padded = format!(" {text} ");
        Edit::replace(start..end.max(start), if is_indentation { padded.trim_start() } else { &padded })
    }

    /// Puts text after the lexeme before this one.
    pub fn append(&self, index: usize, text: &str) -> Edit {
        Edit::insert(self.tokens.end_before(index), format!(" {text} "))
    }

    /// Puts text where the parser failed.
    pub fn insert(&self, text: &str) -> Edit {
        if self.lexeme().is_some() { self.replace(self.index..self.index, text) } else { self.append(self.index, text) }
    }

    /// Where the first obstacle is after some edits, as an offset into the text as it is.
    /// Unless `is_exact`, a failure to parse counts as one at the start.
    fn reach(&self, edits: &[Edit], is_exact: bool) -> Result<Option<usize>, Spent> {
        let Some(first) = edits.first() else { return Ok(Some(0)) };
        let draft = Draft::new(self.text, 0..self.text.len()).edited(edits);
        let document = self.prober.parse(&draft.text)?;
        if !is_exact && document.root().has_error() {
            return Ok(Some(0));
        }
        let from = self.tokens.end_before(self.tokens.index_at(first.bytes.start)).min(self.obstacle.bytes.start);
        let counts = |it: &Report| {
            let is_wrong = it.class.is_error()
                || (it.code == self.obstacle.code && it.class != Class::Warning)
                || matches!(it.code, Code::IndentedAfterElement | Code::IndentedAfterValue);
            is_blocking(it.code, &document)
                || (is_wrong && it.code != Code::Tab && draft.original(&it.bytes).end >= from)
        };
        let obstacles = self.prober.obstacles(&document, &TokenStream::new(&document))?;
        Ok(obstacles.into_iter().filter(counts).map(|it| draft.original(&it.bytes).start).min())
    }

    pub fn attempt(&self, edits: &[Edit]) -> Result<Progress, Spent> {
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

    /// The first of some repairs after which nothing is wrong.
    pub fn first_clean(&self, repairs: impl IntoIterator<Item = Vec<Edit>>) -> Result<Option<Vec<Edit>>, Spent> {
        for edits in repairs {
            if self.reach(&edits, false)?.is_none() {
                return Ok(Some(edits));
            }
        }
        Ok(None)
    }
}

impl Diagnosis {
    pub fn repair(report: Report, edits: Vec<Edit>) -> Self {
        Self { report, edits, basis: Basis::Repair }
    }

    pub fn without_repair(report: Report) -> Self {
        Self { report, edits: Vec::new(), basis: Basis::Guess }
    }
}
