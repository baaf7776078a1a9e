//! Turns a document's tree into spans, as tree-sitter-highlight would. That crate takes no tree, and
//! knows of names only what a locals query can say.

use std::collections::HashSet;
use std::ops::Range;
use std::sync::LazyLock;

use tree_sitter::Query;

use super::Span;
use super::theme::{CaptureStyle, STYLES};
use crate::grammar::{HIGHLIGHTS_QUERY, LANGUAGE};
use crate::tree::captures;
use crate::tree::depth::Excess;
use crate::tree::document::Document;
use crate::tree::scopes::{DeclarationKind, DefinitionKind, Meaning, Mention, Namespace, Scopes, Usage};

static QUERY: LazyLock<Query> =
    LazyLock::new(|| Query::new(&LANGUAGE.into(), HIGHLIGHTS_QUERY).expect("the highlights query is valid"));

pub(super) fn style_named(capture: &str) -> Option<&'static CaptureStyle> {
    STYLES.iter().find(|style| style.capture == capture)
}

pub(super) fn spans(document: &Document, scopes: &Scopes<'_>, wanted: &Range<usize>, excess: &Excess) -> Vec<Span> {
    let styles: Vec<_> = QUERY.capture_names().iter().map(|name| style_named(name)).collect();
    let captured = captures::in_order(&QUERY, document, wanted.clone(), excess);
    let mut names = styles_of_names(scopes).into_iter().peekable();
    let mut painter = Painter { spans: Vec::new(), open: Vec::new(), done: wanted.start, end: wanted.end };
    for node in captured.chunk_by(|a, b| a.bytes() == b.bytes()) {
        let bytes = node[0].bytes();
        while names.next_if(|(name, _)| name.start < bytes.start).is_some() {}
        let of_name = names.peek().filter(|(name, _)| *name == bytes).map(|&(_, style)| style);
        // The last pattern wins.
        if let Some(style) = of_name.or_else(|| node.iter().rev().find_map(|it| styles[usize::from(it.capture)])) {
            painter.advance(bytes.start);
            painter.open.push((bytes.end, style));
        }
    }
    painter.advance(wanted.end);
    painter.spans
}

/// The names that have the style of what they refer to, whatever their place, in order.
fn styles_of_names(scopes: &Scopes<'_>) -> Vec<(Range<usize>, &'static CaptureStyle)> {
    let [parameter, variable, operation] = ["variable.parameter", "variable", "function.operation"].map(style_named);
    let operations = scopes.globals.iter().filter(|(_, kind)| *kind == DeclarationKind::Operation);
    let operations: HashSet<_> = operations.map(|&(name, _)| scopes.mentions[name].name.stem).collect();
    let style = |mention: &Mention<'_>| match mention.likely_local().map(|local| &scopes.locals[local]) {
        _ if matches!(mention.usage, Usage::Applied | Usage::Handled) || mention.namespace != Namespace::Value => None,
        // These keep the style of their place, as a call or a member.
        Some(local)
            if matches!(local.kind, DefinitionKind::Function | DefinitionKind::Field | DefinitionKind::Resume) =>
        {
            None
        }
        Some(local) if local.owner.is_some() || scopes.mentions[local.binder].name.is_implicit() => parameter,
        Some(_) => variable,
        None => operation.filter(|_| {
            mention.meaning == Meaning::Global && mention.name.is_plain() && operations.contains(mention.name.stem)
        }),
    };
    scopes.mentions.iter().filter_map(|mention| Some((mention.last_part(), style(mention)?))).collect()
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
