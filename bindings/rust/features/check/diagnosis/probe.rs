//! Parses text on trial, within a budget that keeps the whole check linear.

use std::cell::Cell;

use super::parse_log::{ParseFailure, ParseLog};
use crate::features::check::rules::{self, lexical};
use crate::features::check::{Code, Report};
use crate::features::layout::TokenStream;
use crate::tree::document::{Document, Layout};

/// The bytes that one prober may parse, however long the file is.
const BUDGET: usize = 512 << 10;
/// What a parse costs before it has read anything.
const BYTES_PER_PARSE: usize = 64;

/// The budget is used up.
pub(super) struct OutOfBudget;

pub(super) struct Prober<'a> {
    layout: Layout,
    budget: Cell<usize>,
    log: &'a ParseLog,
}

impl<'a> Prober<'a> {
    pub fn new(document: &Document, log: &'a ParseLog) -> Self {
        Self { layout: document.layout(), budget: Cell::new(BUDGET), log }
    }

    pub fn spend(&self, bytes: usize) -> Result<(), OutOfBudget> {
        let left = self.budget.get().checked_sub(bytes + BYTES_PER_PARSE);
        self.budget.set(left.unwrap_or(0));
        left.map(drop).ok_or(OutOfBudget)
    }

    /// Whether a text is short enough to parse, find its failure, and parse it again once repaired.
    pub fn can_examine(bytes: usize) -> bool {
        bytes * 3 < BUDGET
    }

    /// The document is parsed only if its tree is needed.
    pub fn parse(&self, text: &str) -> Result<Document, OutOfBudget> {
        self.spend(text.len())?;
        Document::unparsed(text.to_owned(), self.layout, false).map_err(|_| OutOfBudget)
    }

    pub fn first_failure(&self, text: &str) -> Result<Option<ParseFailure>, OutOfBudget> {
        self.spend(text.len())?;
        Ok(self.log.first_failure(text))
    }

    /// What stands in the compiler's way, in the order in which to look into it. If the text does
    /// not parse, the list ends with the first failure, as `Code::Unexplained`.
    pub fn obstacles(&self, document: &Document, tokens: &TokenStream<'_>) -> Result<Vec<Report>, OutOfBudget> {
        let failure = if document.root().has_error() { self.first_failure(document.text())? } else { None };
        let Some(failure) = failure else { return Ok(rules::apply(document, tokens)) };

        let index = tokens.index_at(failure.accepted);
        let is_inserted = failure.rejected <= tokens.start_of(index) && tokens.inserted_before(index).next().is_some();
        let end = tokens.end_before(index);
        let lexeme = tokens.lexemes.get(index).filter(|lexeme| !is_inserted || !lexeme.starts_line);
        let bytes = lexeme.map_or(end..end, |lexeme| lexeme.bytes());

        // A bad lexeme anywhere on the line is the likelier cause.
        let line_end = document.text()[bytes.end..].find('\n').map_or(usize::MAX, |length| bytes.end + length);
        let mut obstacles = lexical::faults(document.text(), tokens);
        obstacles.retain(|fault| fault.bytes.start <= line_end);
        obstacles.extend(first_statement(tokens, index + usize::from(lexeme.is_some())));
        obstacles.sort_by_key(|obstacle| obstacle.bytes.start);
        obstacles.push(Code::Unexplained.at(bytes));
        Ok(obstacles)
    }
}

/// The parser takes statements at the top level, and so may fail only after the compiler has.
fn first_statement(tokens: &TokenStream<'_>, end: usize) -> Option<Report> {
    let mut depth = 0;
    let (_, first) = tokens.lexemes.iter().enumerate().take(end).find(|&(index, lexeme)| {
        let is_at_top = lexeme.column == 1 && depth == 0 && tokens.starts_item(index);
        depth = (depth + lexeme.nesting()).max(0);
        is_at_top && !tokens.starts_declaration(index) && lexeme.nesting() >= 0 && !lexeme.is("{")
    })?;
    Some(Code::StatementAtTopLevel.at(first.bytes()))
}
