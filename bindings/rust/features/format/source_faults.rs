//! Finds where the parser read a source unlike the compiler's lexer and layout rule. When a proof
//! fails, that tells a doubtful source from a fault of the formatter.

use std::collections::BTreeSet;

use super::syntax::{Syntax, SyntaxNode};
use crate::features::layout::fault::FaultKind;
use crate::features::layout::{Token, TokenStream};
use crate::grammar::kinds::Kind;
use crate::tree::document::{Document, Layout};

/// Where the first node with an error of its own starts.
pub(super) fn first_error(document: &Document) -> Option<usize> {
    let root = Some(document.root()).filter(|root| root.has_error());
    let path = std::iter::successors(root, |node| {
        node.children(&mut node.walk()).find(|child| child.has_error()).filter(|_| !node.is_error())
    });
    path.last().map(|node| node.start_byte())
}

/// Indentation that nothing takes. The grammar accepts it only to recover from errors.
pub(super) fn stray_block(syntax: &Syntax<'_>) -> Option<usize> {
    let stray = syntax.nodes().find(|node| node.is(Kind::Block) && holds_items(node.parent()));
    stray.map(|block| syntax.piece(block.first()).bytes.start)
}

fn holds_items(node: SyntaxNode<'_>) -> bool {
    node.is(Kind::SourceFile) || node.is_block()
}

pub(super) fn first_disagreement(document: &Document, syntax: &Syntax<'_>) -> Option<usize> {
    let tokens = TokenStream::new(document);
    let is_harmless =
        |kind| matches!(kind, FaultKind::Tab | FaultKind::IndentedFile | FaultKind::EmptyBracesOnTwoLines);
    let fault = tokens.faults.iter().find(|fault| !is_harmless(fault.kind)).map(|fault| fault.bytes.start);
    let layout = (document.layout() == Layout::On).then(|| other_layout(&tokens, syntax)).flatten();
    split_lexeme(&tokens, syntax).or(layout).or(fault)
}

/// The parser lexes by what it expects, so it splits `=-` in `x=-1`.
fn split_lexeme(tokens: &TokenStream<'_>, syntax: &Syntax<'_>) -> Option<usize> {
    let starts = syntax.tokens[..syntax.tokens.len() - 1].iter().map(|token| token.piece.bytes.start);
    starts.into_iter().find(|start| tokens.lexemes.binary_search_by_key(start, |lexeme| lexeme.start).is_err())
}

/// Compares where indented blocks start and end, and which lines start an item.
fn other_layout(tokens: &TokenStream<'_>, syntax: &Syntax<'_>) -> Option<usize> {
    let start = |token| syntax.piece(token).bytes.start;
    let token_after = |offset| syntax.tokens.partition_point(|token| token.piece.bytes.start < offset);
    let inserted_before = |kind| {
        let insertions = tokens.insertions.iter().filter(|it| it.token == kind);
        insertions.map(|insertion| token_after(insertion.offset)).collect::<BTreeSet<_>>()
    };
    // A semicolon before an inserted `}` only ends the last item of that block.
    let gaps = tokens.insertions.chunk_by(|a, b| token_after(a.offset) == token_after(b.offset));
    let last_insertions = gaps.filter_map(<[_]>::last).filter(|it| it.token == Token::Semicolon);
    let mut after_semicolons = last_insertions.map(|insertion| token_after(insertion.offset));
    let blocks = syntax.nodes().filter(|node| node.is_block() && !node.has_braces());
    let blocks: Vec<_> = blocks.map(|block| block.first()..block.last() + 1).chain(syntax.wrappers()).collect();
    let opens: BTreeSet<_> = blocks.iter().map(|block| block.start).collect();
    let closes: BTreeSet<_> = blocks.iter().map(|block| block.end).collect();
    let items = syntax.nodes().skip(1).filter(|node| holds_items(node.parent())).map(SyntaxNode::first);
    let items: BTreeSet<_> = items.chain([syntax.tokens.len() - 1]).collect();

    let other_open = opens.symmetric_difference(&inserted_before(Token::OpenBrace)).next().copied();
    let other_close = inserted_before(Token::CloseBrace).difference(&closes).next().copied();
    let other_item = after_semicolons.find(|token| !items.contains(token));
    other_open.or(other_close).or(other_item).map(start)
}
