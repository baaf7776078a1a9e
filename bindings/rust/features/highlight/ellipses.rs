//! Makes a snippet whole that has `...` or `…` in place of some code.
//!
//! Each spelling has three bytes, and so has whatever is put in its place. So no offset changes.

use std::ops::Range;

use super::Span;
use super::spans::style_named;
use crate::grammar::kinds::Kind;
use crate::text::lines::{is_indentation, line_start};
use crate::tree::ast::{self, AstNode};
use crate::tree::document::{Document, Layout};

const LENGTH: usize = 3;

/// It can be a statement, an expression, a pattern, a parameter, a field or a type.
const NAME: &str = "x_x";
/// A name after the type of a result would turn that into an effect.
const NUMBER: &str = "0  ";
/// A member is left out, unless it is the only one of a body that must be there.
const BLANK: &str = "   ";
const FILLINGS: [&str; 4] = [NAME, NUMBER, BLANK, "{ }"];

/// One declaration is parsed at most this many times more, which keeps the time linear.
const MOST_TRIALS: usize = 48;

pub(super) struct FilledSnippet {
    pub document: Document,
    /// Where the ellipses start, in order.
    starts: Vec<usize>,
}

impl FilledSnippet {
    /// `None` if the document leaves nothing out.
    pub fn of(snippet: &Document) -> Option<Self> {
        let starts = ellipses(snippet);
        if starts.is_empty() {
            return None;
        }
        let mut code = snippet.code().to_owned();
        for &start in &starts {
            let likely = if text_before(&code, start).ends_with(ends_operand) { NUMBER } else { NAME };
            code.replace_range(start..start + LENGTH, if touches_word(&code, start) { BLANK } else { likely });
        }
        let first_try = Document::parse_with(code.as_str(), snippet.layout()).ok()?;
        for item in ast::top_level_items(&first_try).filter(|item| item.has_error()) {
            let bytes = line_start(&code, item.bytes().start)..item.bytes().end;
            let within = &starts[starts.partition_point(|&it| it < item.bytes().start)..];
            let within = &within[..within.partition_point(|&it| it + LENGTH <= bytes.end)];
            choose_fillings(&mut code, bytes, within, snippet.layout());
        }
        let document =
            if code == first_try.text() { first_try } else { Document::parse_with(code, snippet.layout()).ok()? };
        Some(Self { document, starts })
    }

    /// Gives the ellipses in a range a span of their own, in place of those of their fillings.
    pub fn restore_ellipses(&self, spans: &mut Vec<Span>, wanted: &Range<usize>) {
        let is_filling = |span: &Span| {
            let next = self.starts.partition_point(|&start| start + LENGTH <= span.bytes.start);
            self.starts.get(next).is_some_and(|&start| start < span.bytes.end)
        };
        spans.retain(|span| !is_filling(span));
        let style = style_named("punctuation.delimiter").expect("the theme has every capture");
        let ellipses = self.starts.iter().map(|&start| start.max(wanted.start)..(start + LENGTH).min(wanted.end));
        spans.extend(ellipses.filter(|bytes| !bytes.is_empty()).map(|bytes| Span { bytes, style }));
        spans.sort_by_key(|span| span.bytes.start);
    }
}

/// Changes one filling after another, wherever that leaves less of a declaration in error.
fn choose_fillings(code: &mut String, item: Range<usize>, starts: &[usize], layout: Layout) {
    if starts.is_empty() {
        return;
    }
    let mut least = damage(&code[item.clone()], layout);
    let trials = starts.iter().flat_map(|&start| FILLINGS.map(|filling| (start..start + LENGTH, filling)));
    for (bytes, filling) in trials.take(MOST_TRIALS) {
        let former = code[bytes.clone()].to_owned();
        if least == 0 || former == filling || touches_word(code, bytes.start) {
            continue;
        }
        code.replace_range(bytes.clone(), filling);
        match damage(&code[item.clone()], layout) {
            less if less < least => least = less,
            _ => code.replace_range(bytes, &former),
        }
    }
}

/// The number of errors, plus that of the bytes in them.
fn damage(code: &str, layout: Layout) -> usize {
    let Ok(document) = Document::parse_with(code, layout) else { return usize::MAX };
    let errors = document.nodes().map(|it| it.node).filter(|it| it.is_error() || it.is_missing());
    // A missing token that is hidden has no node.
    errors.map(|it| 1 + it.byte_range().len()).sum::<usize>() + usize::from(document.root().has_error())
}

/// Those that stand for code. A program may also declare `...` as an operator, or import it.
fn ellipses(document: &Document) -> Vec<usize> {
    let code = document.code();
    let mut starts: Vec<_> =
        ["...", "…"].iter().flat_map(|it| memchr::memmem::find_iter(code.as_bytes(), it)).collect();
    starts.sort_unstable();
    starts.retain(|&start| {
        let has_more_dots = code[..start].ends_with('.') || code[start + LENGTH..].starts_with('.');
        (code[start..].starts_with('…') || !has_more_dots) && !is_in_text(document, start)
    });
    let is_declared = |&start: &usize| {
        let before = code[..start].strip_suffix('(').unwrap_or_default().trim_end();
        before.ends_with('/') || before.strip_suffix("fun").is_some_and(|rest| !rest.ends_with(ends_operand))
    };
    if starts.iter().any(is_declared) {
        return Vec::new();
    }
    starts.retain(|&start| {
        let (before, after) = (text_before(code, start), code[start + LENGTH..].trim_start_matches(' '));
        let is_alone = (before.is_empty() || before.ends_with('\n')) && after.starts_with(['\r', '\n', '/']);
        is_alone || is_in_error(document, start)
    });
    starts
}

/// Whether the declaration at an offset has a syntax error. The parser may also have given up just after its end.
fn is_in_error(document: &Document, offset: usize) -> bool {
    document.root().is_error() || document.nodes_around(offset).next().is_none_or(|item| item.has_error())
}

/// Whether an offset is in a comment or a literal.
fn is_in_text(document: &Document, offset: usize) -> bool {
    let is_text = |kind: Kind| kind.is_comment() || kind.is_literal() || kind == Kind::StringContent;
    document.nodes_around(offset).any(|node| is_text(Kind::of(node)))
}

fn text_before(code: &str, offset: usize) -> &str {
    code[..offset].trim_end_matches(is_indentation)
}

fn ends_operand(character: char) -> bool {
    character.is_ascii_alphanumeric() || ")]>'\"".contains(character)
}

/// A name or a number would become part of that word.
fn touches_word(code: &str, start: usize) -> bool {
    let is_in_word = |character: char| character.is_ascii_alphanumeric() || character == '_';
    code[..start].ends_with(is_in_word) || code[start + LENGTH..].starts_with(is_in_word)
}
