//! Makes half-typed code whole, so that it has a tree.
//!
//! The declaration at the cursor is cut off there. A made-up name stands for what is being typed, and the open brackets
//! are closed. What followed in that declaration cannot change what is in sight.

use std::ops::Range;

use crate::features::layout::TokenStream;
use crate::features::layout::lexer::{Lexeme, LexemeKind};
use crate::tree::document::Document;

/// One letter would be a type variable.
const FILLER: &str = "zz";
/// What a construct may still lack after a name or a bracket.
const TAILS: [&str; 7] = [" ()", " then ()", " -> ()", " = ()", "()", "() ()", " { }"];
/// Each attempt parses the declaration, so a long one gets fewer. The parser's recovery then has to do.
const MOST_ATTEMPTS: usize = 24;
const MOST_ATTEMPTED_BYTES: usize = 16 << 10;

/// A document in which the filler stands at the cursor, and its lexemes.
pub(super) struct Typing<'a> {
    document: &'a Document,
    pub tokens: TokenStream<'a>,
    pub cursor: usize,
}

pub(super) struct ClosedDraft {
    pub document: Document,
    /// The name that stands for what is being typed.
    pub word: Range<usize>,
    /// Where the text after the declaration starts, here and in the user's document.
    rest: (usize, usize),
}

/// Gives the document for a [`Typing`]. It is not parsed.
pub(super) fn with_filler(document: &Document, cursor: usize) -> Option<Document> {
    let (before, after) = document.text().split_at_checked(cursor)?;
    // The space keeps a later word from joining it.
    Document::unparsed(format!("{before}{FILLER} {after}"), document.layout(), document.is_literate()).ok()
}

impl<'a> Typing<'a> {
    pub fn new(with_filler: &'a Document, cursor: usize) -> Self {
        Self { document: with_filler, tokens: TokenStream::new(with_filler), cursor }
    }

    /// The index of the lexeme at the cursor. There is none in a comment or in prose.
    pub fn index(&self) -> Option<usize> {
        let index = self.tokens.index_at(self.cursor);
        self.tokens.lexemes.get(index).is_some_and(|it| it.start <= self.cursor).then_some(index)
    }

    /// The same if it is a name, and not the end of a number or the like.
    pub fn word_index(&self) -> Option<usize> {
        let (index, lexemes) = (self.index()?, &self.tokens.lexemes);
        let touched = self.tokens.before(index).filter(|it| it.bytes().end == lexemes[index].start);
        let is_decimal_point = || {
            lexemes[index - 1].is(".") && self.tokens.before(index - 1).is_some_and(|it| it.kind == LexemeKind::Number)
        };
        match touched {
            Some(before) if before.is_word() && before.text.ends_with('\'') => Some(index - 1),
            Some(before) if before.is_literal() || before.is_word() => None,
            // A comment or a number may be about to follow.
            Some(before) if self.typed(index).is_empty() && (before.is("/") || is_decimal_point()) => None,
            _ => lexemes[index].is_word().then_some(index),
        }
    }

    /// The part of a lexeme that the user has typed.
    pub fn typed(&self, index: usize) -> &'a str {
        let start = self.tokens.lexemes[index].start;
        self.document.text().get(start..self.cursor).unwrap_or_default()
    }

    /// A draft in which a made-up name takes the place of a lexeme and of all that follows it.
    pub fn draft(&self, index: usize, typed: &str) -> Option<ClosedDraft> {
        let word = format!("{}{FILLER}", typed.trim_end_matches('\''));
        let draft = cut(self.document, &self.tokens, index, &word)?;
        let (here, with_filler) = draft.rest;
        Some(ClosedDraft { rest: (here, with_filler.saturating_sub(FILLER.len() + 1)), ..draft })
    }
}

impl ClosedDraft {
    /// If the declaration that has a lexeme leaves brackets open, this closes them at the end of the lexeme's line.
    pub fn closing_brackets(document: &Document, tokens: &TokenStream<'_>, index: usize) -> Option<Self> {
        let item = item_around(&tokens.lexemes, index);
        let last = tokens.next_line(index) - 1;
        let is_whole = tokens.lexemes[item].iter().map(Lexeme::nesting).sum::<isize>() == 0;
        let lexeme = tokens.lexemes.get(last).filter(|_| !is_whole)?;
        let ends_value = lexeme.is_word() || lexeme.is_literal() || lexeme.nesting() != 0;
        cut(document, tokens, last, &[lexeme.text, if ends_value { "" } else { " zz" }].concat())
    }

    /// Where an offset outside the made-up part is in the user's document.
    pub fn original_offset(&self, offset: usize) -> usize {
        offset.checked_sub(self.rest.0).map_or(offset, |after| self.rest.1 + after)
    }
}

/// Puts a text in place of a lexeme and the rest of its declaration, and completes that.
fn cut(document: &Document, tokens: &TokenStream<'_>, index: usize, word: &str) -> Option<ClosedDraft> {
    let (lexemes, text) = (&tokens.lexemes, document.text());
    let item = item_around(lexemes, index);
    let (start, end) = (lexemes[index].start, lexemes[item.end - 1].bytes().end);
    let own_bracket = lexemes[index].nesting() != 0 && word == lexemes[index].text;
    let closers = closers(tokens, item.start..index + usize::from(own_bracket));
    let code = &document.code()[lexemes[item.start].start..start];
    let parses = |ending: &String| {
        let attempt = Document::unparsed([code, word, ending].concat(), document.layout(), false);
        attempt.is_ok_and(|it| !it.root().has_error())
    };
    let with_tail = |at: usize| TAILS.map(|tail| [&closers[..at], tail, &closers[at..]].concat());
    let places = (0..=closers.len()).filter(|&at| !closers[at..].starts_with('>'));
    let endings = [closers.clone()].into_iter().chain(places.flat_map(with_tail));
    let ending = endings
        .take(MOST_ATTEMPTS.min(MOST_ATTEMPTED_BYTES / code.len().max(1)))
        .find(parses)
        .unwrap_or_else(|| closers.clone());
    let (word_end, whole) = (start + word.len(), [&text[..start], word, &ending, &text[end..]].concat());
    Some(ClosedDraft {
        document: Document::unparsed(whole, document.layout(), document.is_literate()).ok()?,
        word: start..word_end,
        rest: (word_end + ending.len(), end),
    })
}

/// The lexemes of the item at the top level, going by the indentation alone.
fn item_around(lexemes: &[Lexeme<'_>], index: usize) -> Range<usize> {
    let margin = lexemes.first().map_or(1, |it| it.column);
    let starts_item = |it: &Lexeme<'_>| {
        it.starts_line
            && it.column <= margin
            && (it.is_word() || (it.kind == LexemeKind::Keyword && !it.is_one_of("then else elif in")))
    };
    let start = lexemes[..=index].iter().rposition(starts_item).unwrap_or(0);
    start..(index + 1..lexemes.len()).find(|&next| starts_item(&lexemes[next])).unwrap_or(lexemes.len())
}

/// What closes the brackets that some lexemes leave open, from the innermost.
fn closers(tokens: &TokenStream<'_>, lexemes: Range<usize>) -> String {
    let mut open = Vec::new();
    for index in lexemes {
        let lexeme = &tokens.lexemes[index];
        // No type has these, so a `<` before them was an operator.
        if lexeme.is_literal() || lexeme.is_one_of("= . && || then { }") || tokens.starts_item(index) {
            open.truncate(open.iter().rposition(|&it| it != '>').map_or(0, |last| last + 1));
        }
        let is_in_type = |before: &Lexeme<'_>| before.is_one_of(": -> <") || before.bytes().end == lexeme.start;
        match lexeme.text {
            "(" => open.push(')'),
            "[" => open.push(']'),
            "{" => open.push('}'),
            "<" if tokens.before(index).is_some_and(is_in_type) => open.push('>'),
            ">" => _ = open.pop_if(|it| *it == '>'),
            ")" | "]" | "}" => open.truncate(open.iter().rposition(|&it| it != '>').unwrap_or(0)),
            _ => {}
        }
    }
    open.into_iter().rev().collect()
}
