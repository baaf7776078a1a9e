//! Parses text on trial, within a budget that keeps the whole check linear.

use std::cell::{Cell, RefCell};
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tree_sitter::{LogType, ParseOptions, ParseState, Parser, Point};

use crate::Document;
use crate::check::report::Report;
use crate::check::{Code, lexical, survey};
use crate::document::Layout;
use crate::layout::TokenStream;

/// The bytes that one prober may parse, however long the file is.
const BUDGET: usize = 512 << 10;
/// What a parse costs before it has read anything.
const BYTES_PER_PARSE: usize = 64;

/// The budget is used up.
pub(super) struct Spent;

pub(super) struct Prober {
    layout: Layout,
    budget: Cell<usize>,
    parser: RefCell<Parser>,
    log: Arc<Mutex<Log>>,
}

/// Where the parser first fails. The tree cannot say: it shows what recovery made of the failure.
#[derive(Clone, Copy)]
pub(super) struct Failure {
    /// The end of the last token that was taken.
    pub accepted: usize,
    /// The end of the token that was not.
    rejected: usize,
}

impl Prober {
    pub fn new(document: &Document) -> Self {
        let (mut parser, log) = (Parser::new(), Arc::<Mutex<Log>>::default());
        parser.set_language(&document.tree().language()).expect("it has parsed the document");
        let shared = Arc::clone(&log);
        parser.set_logger(Some(Box::new(move |source, line| {
            if source == LogType::Parse {
                lock(&shared).read(line);
            }
        })));
        Self { layout: document.layout(), budget: Cell::new(BUDGET), parser: RefCell::new(parser), log }
    }

    pub fn spend(&self, bytes: usize) -> Result<(), Spent> {
        let left = self.budget.get().checked_sub(bytes + BYTES_PER_PARSE);
        self.budget.set(left.unwrap_or(0));
        left.map(drop).ok_or(Spent)
    }

    /// Whether a text is short enough to parse, find its failure, and parse it again once repaired.
    pub fn can_examine(bytes: usize) -> bool {
        bytes * 3 < BUDGET
    }

    pub fn parse(&self, text: &str) -> Result<Document, Spent> {
        self.spend(text.len())?;
        Document::parse_with(text, self.layout).map_err(|_| Spent)
    }

    pub fn first_failure(&self, text: &str) -> Result<Option<Failure>, Spent> {
        self.spend(text.len())?;
        *lock(&self.log) = Log::default();
        let mut parser = self.parser.borrow_mut();
        let mut stop_at_failure = |_: &ParseState| {
            if lock(&self.log).has_failed { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let options = ParseOptions::new().progress_callback(&mut stop_at_failure);
        parser.parse_with_options(&mut |offset, _| &text.as_bytes()[offset.min(text.len())..], None, Some(options));
        parser.reset();

        let Log { has_failed, furthest: (point, size), .. } = *lock(&self.log);
        let accepted = text.split_inclusive('\n').take(point.row).map(str::len).sum::<usize>() + point.column;
        Ok(has_failed.then_some(Failure { accepted, rejected: accepted + size }))
    }

    /// What stands in the compiler's way, in the order in which to look into it. If the text does
    /// not parse, the list ends with the first failure, as `Code::Unexplained`.
    pub fn obstacles(&self, document: &Document, tokens: &TokenStream<'_>) -> Result<Vec<Report>, Spent> {
        let failure = if document.root().has_error() { self.first_failure(document.text())? } else { None };
        let Some(failure) = failure else { return Ok(survey::survey(document, tokens)) };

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

/// What the runtime's log has told of one parse. It has no other way to tell of a failure before
/// it recovers.
#[derive(Clone, Copy, Default)]
struct Log {
    position: Point,
    /// The furthest place where a token was read, and the bytes from there to its end.
    furthest: (Point, usize),
    has_failed: bool,
}

impl Log {
    fn read(&mut self, line: &str) {
        if self.has_failed {
            return;
        }
        let mut numbers_from_end = line.rsplit(',').map_while(|part| part.rsplit(':').next()?.parse().ok());
        if line.starts_with("process ") {
            if let (Some(column), Some(row)) = (numbers_from_end.next(), numbers_from_end.next()) {
                self.position = Point { row, column };
            }
        } else if line.starts_with("lexed_lookahead ") && self.position >= self.furthest.0 {
            self.furthest = (self.position, numbers_from_end.next().unwrap_or(0));
        } else if line.starts_with("resume ") {
            self.has_failed = true;
        }
    }
}

fn lock(log: &Mutex<Log>) -> MutexGuard<'_, Log> {
    log.lock().unwrap_or_else(PoisonError::into_inner)
}
