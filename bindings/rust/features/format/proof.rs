//! Shows that two texts are one program: for the compiler's lexer and layout rule, and for the parser.

use super::source_faults::first_error;
use super::syntax::{SourceToken, Syntax, SyntaxNode};
use super::{Refusal, RefusalReason};
use crate::features::check::{self, Code};
use crate::features::layout::{Token, TokenStream};
use crate::tree::document::Document;

pub(super) fn compare(document: &Document, syntax: &Syntax<'_>, output: &Document) -> Result<(), Refusal> {
    let differs =
        |what, offset: Option<usize>| Refusal(RefusalReason::Differs(what), offset.unwrap_or(document.text().len()));
    let (before, after) = (TokenStream::new(document), TokenStream::new(output));
    if let Some(index) = mismatch(&before.lexemes, &after.lexemes, |a, b| a.text == b.text) {
        return Err(differs("lexemes", before.lexemes.get(index).map(|lexeme| lexeme.start)));
    }
    let lexeme_at = |tokens: &TokenStream<'_>, offset| tokens.lexemes.partition_point(|lexeme| lexeme.start < offset);
    let in_source = |offset| before.lexemes.get(lexeme_at(&after, offset)).map(|lexeme| lexeme.start);
    if let Some(offset) = first_error(output) {
        return Err(differs("tree", in_source(offset)));
    }

    let result = Syntax::new(output);
    let start_of = |token: usize| syntax.tokens.get(token).map(|token| token.piece.bytes.start);
    let same_token = |a: &SourceToken, b: &SourceToken| {
        a.comments == b.comments && syntax.text_of(&a.piece) == result.text_of(&b.piece)
    };
    if let Some(index) = mismatch(&syntax.tokens, &result.tokens, same_token) {
        return Err(differs("tokens", start_of(index)));
    }
    let same_words = |a, b| syntax.text_of(a).split_ascii_whitespace().eq(result.text_of(b).split_ascii_whitespace());
    if let Some(index) = mismatch(&syntax.comments, &result.comments, same_words) {
        return Err(differs("comments", syntax.comments.get(index).map(|comment| comment.bytes.start)));
    }
    let shape = |node: SyntaxNode<'_>| (node.kind(), node.role(), node.first(), node.last());
    if let Some(index) = mismatch(syntax.nodes().skip(1), result.nodes().skip(1), |a, b| shape(a) == shape(b)) {
        return Err(differs("tree", syntax.nodes().nth(index + 1).and_then(|node| start_of(node.first()))));
    }
    if let Some(index) = mismatch(insertions(&before, syntax), insertions(&after, &result), |a, b| a == b) {
        return Err(differs("layout", before.lexemes.get(index).map(|lexeme| lexeme.start)));
    }
    // The grammar takes more than the compiler does, so the same tree is not proof enough.
    let findings = check::new_findings((document, &before), (output, &after));
    // Only the first tab of a line is reported, so one in a string can seem new. The formatter writes none.
    match findings.iter().find(|(code, _)| *code != Code::Tab) {
        Some(&(_, index)) => Err(differs("findings", before.lexemes.get(index).map(|lexeme| lexeme.start))),
        None => Ok(()),
    }
}

/// The index of the first elements that are not the same, or at which one sequence ends early.
fn mismatch<A, B>(
    a: impl IntoIterator<Item = A>,
    b: impl IntoIterator<Item = B>,
    same: impl Fn(A, B) -> bool,
) -> Option<usize> {
    let (mut a, mut b) = (a.into_iter(), b.into_iter());
    for index in 0.. {
        match (a.next(), b.next()) {
            (None, None) => break,
            (Some(a), Some(b)) => {
                if !same(a, b) {
                    return Some(index);
                }
            }
            _ => return Some(index),
        }
    }
    None
}

/// How many of `{`, `}` and `;` are inserted before each lexeme, but for those that only wrap a body.
fn insertions(tokens: &TokenStream<'_>, syntax: &Syntax<'_>) -> Vec<[i32; 3]> {
    let mut counts = vec![[0; 3]; tokens.lexemes.len() + 1];
    let mut count = |token: Token, offset: usize, change: i32| {
        counts[tokens.lexemes.partition_point(|lexeme| lexeme.start < offset)][token as usize] += change;
    };
    tokens.insertions.iter().for_each(|insertion| count(insertion.token, insertion.offset, 1));
    for wrapper in syntax.wrappers() {
        let (start, end) = (syntax.piece(wrapper.start).bytes.start, syntax.piece(wrapper.end - 1).bytes.end);
        count(Token::OpenBrace, start, -1);
        count(Token::Semicolon, end, -1);
        count(Token::CloseBrace, end, -1);
    }
    counts
}
