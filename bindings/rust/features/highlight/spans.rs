//! Turns a document's tree into spans, as tree-sitter-highlight would. That crate takes no tree.

use std::ops::Range;
use std::sync::LazyLock;

use tree_sitter::Query;

use super::Span;
use super::theme::{CaptureStyle, STYLES};
use crate::grammar::kinds::{Kind, TypedNode};
use crate::tree::captures::{self, Captured};
use crate::tree::depth::Excess;
use crate::tree::document::Document;
use crate::tree::locals::{Local, Scopes};

struct Configuration {
    /// The locals and the highlights, so that one pass runs both.
    query: Query,
    /// By capture.
    styles: Vec<Option<&'static CaptureStyle>>,
}

static CONFIGURATION: LazyLock<Configuration> = LazyLock::new(|| {
    let query = Query::new(
        &crate::grammar::LANGUAGE.into(),
        &[crate::grammar::LOCALS_QUERY, crate::grammar::HIGHLIGHTS_QUERY].concat(),
    )
    .expect("the highlights and locals queries are valid");
    let style = |name: &&str| STYLES.iter().find(|style| style.capture == *name);
    Configuration { styles: query.capture_names().iter().map(style).collect(), query }
});

impl Configuration {
    /// The last pattern wins, but `(#is-not? local)` rules one out for a local name.
    fn style(&self, captures: &[Captured], is_local: bool) -> Option<&'static CaptureStyle> {
        let applies = |it: &&Captured| {
            !is_local || self.query.property_predicates(it.pattern.into()).iter().all(|(_, is_wanted)| *is_wanted)
        };
        captures.iter().rev().filter(applies).find_map(|it| self.styles[usize::from(it.capture)])
    }
}

/// The parts of the text that decide the colours in `wanted`: all up to its end, but for the
/// functions before it, whose names reach no further than they do.
pub(super) fn context(document: &Document, wanted: &Range<usize>) -> Vec<Range<usize>> {
    let root = document.root();
    let (mut ranges, mut start) = (Vec::new(), None);
    for item in root.children(&mut root.walk()).take_while(|item| item.start_byte() < wanted.end) {
        if item.end_byte() >= wanted.start {
            start.get_or_insert(item.start_byte());
            break;
        } else if item.is(Kind::FunctionDeclaration) {
            ranges.extend(start.take().map(|start| start..item.start_byte()));
        } else if !Kind::of(item).is_comment() {
            start.get_or_insert(item.start_byte());
        }
    }
    ranges.extend(start.map(|start| start..wanted.end));
    ranges
}

pub(super) fn spans(
    document: &Document,
    wanted: &Range<usize>,
    context: &[Range<usize>],
    excess: &Excess,
) -> Vec<Span> {
    let configuration = &*CONFIGURATION;
    let captured = captures::in_order(&configuration.query, document, context, excess);
    let mut scopes = Scopes::new(&configuration.query, document.text());
    let mut painter = Painter { spans: Vec::new(), open: Vec::new(), done: wanted.start, end: wanted.end };
    for node in captured.chunk_by(|a, b| a.bytes() == b.bytes()) {
        let style = match scopes.visit(node, || configuration.style(node, true)) {
            Some(Local::Reference(Some(style))) => Some(style),
            local => configuration.style(node, matches!(local, Some(Local::Definition))),
        };
        if let Some(style) = style {
            painter.advance(node[0].bytes().start);
            painter.open.push((node[0].bytes().end, style));
        }
    }
    painter.advance(wanted.end);
    painter.spans
}

/// Flattens nested nodes into spans: the innermost wins.
struct Painter {
    spans: Vec<Span>,
    /// The end and style of each node around `done`.
    open: Vec<(usize, &'static CaptureStyle)>,
    done: usize,
    end: usize,
}

impl Painter {
    fn advance(&mut self, offset: usize) {
        while let Some(&(end, style)) = self.open.last() {
            let bytes = self.done..end.min(offset).min(self.end);
            if !bytes.is_empty() {
                self.done = bytes.end;
                self.spans.push(Span { bytes, style });
            }
            if end > offset {
                break;
            }
            self.open.pop();
        }
        self.done = self.done.max(offset);
    }
}
