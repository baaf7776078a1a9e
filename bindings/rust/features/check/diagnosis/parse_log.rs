//! Finds where the parser first fails. The tree cannot say: it shows what recovery made of the failure.
//!
//! Tree-sitter has no public API for this, so this file reads three undocumented kinds of line in its log.
//! Nothing else depends on them. If a later runtime words them differently, [`ParseLog::new`] notices.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tree_sitter::{LogType, ParseOptions, ParseState, Parser, Point};

use crate::tree::document::{Document, language};

/// How those lines start: one ends in the parser's row and column, one in a token's size, and one starts recovery.
type LineStarts = [&'static str; 3];
const LINE_STARTS: LineStarts = ["process ", "lexed_lookahead ", "resume "];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct ParseFailure {
    /// The end of the last token that was taken.
    pub accepted: usize,
    /// The end of the token that was not.
    pub rejected: usize,
}

pub(super) struct ParseLog {
    parser: RefCell<Parser>,
    state: Arc<Mutex<LoggedState>>,
}

impl ParseLog {
    /// For the language of a document. Gives `None` if the log does not tell of a failure that is known.
    pub fn new(document: &Document) -> Option<Self> {
        Self::reading(document, LINE_STARTS)
    }

    fn reading(document: &Document, line_starts: LineStarts) -> Option<Self> {
        let (mut parser, state) = (Parser::new(), Arc::<Mutex<LoggedState>>::default());
        parser.set_language(&language(document.layout())).ok()?;
        let shared = Arc::clone(&state);
        parser.set_logger(Some(Box::new(move |source, line| {
            if source == LogType::Parse {
                lock(&shared).read(line, line_starts);
            }
        })));
        let log = Self { parser: RefCell::new(parser), state };
        let is_understood = log.first_failure("[\n1 22]") == Some(ParseFailure { accepted: 3, rejected: 6 });
        if !is_understood {
            log::warn!("this version of tree-sitter words its log differently, so syntax errors get no cause");
        }
        is_understood.then_some(log)
    }

    pub fn first_failure(&self, text: &str) -> Option<ParseFailure> {
        *lock(&self.state) = LoggedState::default();
        let mut parser = self.parser.borrow_mut();
        let mut stop_at_failure = |_: &ParseState| {
            if lock(&self.state).has_failed { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let options = ParseOptions::new().progress_callback(&mut stop_at_failure);
        parser.parse_with_options(&mut |offset, _| &text.as_bytes()[offset.min(text.len())..], None, Some(options));
        parser.reset();

        let LoggedState { has_failed, furthest: (point, size), .. } = *lock(&self.state);
        let accepted = text.split_inclusive('\n').take(point.row).map(str::len).sum::<usize>() + point.column;
        has_failed.then_some(ParseFailure { accepted, rejected: accepted + size })
    }
}

/// What the log has told of one parse so far.
#[derive(Clone, Copy, Default)]
struct LoggedState {
    position: Point,
    /// The furthest place where a token was read, and the bytes from there to its end.
    furthest: (Point, usize),
    has_failed: bool,
}

impl LoggedState {
    fn read(&mut self, line: &str, [position, token, recovery]: LineStarts) {
        if self.has_failed {
            return;
        }
        let mut numbers_from_end = line.rsplit(',').map_while(|part| part.rsplit(':').next()?.parse().ok());
        if line.starts_with(position) {
            if let (Some(column), Some(row)) = (numbers_from_end.next(), numbers_from_end.next()) {
                self.position = Point { row, column };
            }
        } else if line.starts_with(token) && self.position >= self.furthest.0 {
            self.furthest = (self.position, numbers_from_end.next().unwrap_or(0));
        } else if line.starts_with(recovery) {
            self.has_failed = true;
        }
    }
}

fn lock(state: &Mutex<LoggedState>) -> MutexGuard<'_, LoggedState> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_gives_the_first_failure_or_none() {
        let log = ParseLog::new(&Document::parse("").unwrap()).unwrap();
        assert_eq!(log.first_failure("val x = (1 22) )"), Some(ParseFailure { accepted: 10, rejected: 13 }));
        assert_eq!(log.first_failure("val x = (1, 22)"), None);
    }

    #[test]
    fn a_change_to_any_of_the_lines_is_noticed() {
        for changed in 0..LINE_STARTS.len() {
            let mut line_starts = LINE_STARTS;
            line_starts[changed] = "renamed ";
            assert!(ParseLog::reading(&Document::parse("").unwrap(), line_starts).is_none());
        }
    }
}
