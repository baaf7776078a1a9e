//! Turns ERROR and MISSING nodes into a place and a cause.

use std::ops::Range;

use tree_sitter::Node;

use super::context::{Class, Context, quote};
use crate::kinds::{Field, Kind, TypedNode};
use crate::layout::Token;

/// From each `(` or `[` that is never closed to where its item ends, in order.
pub(super) fn unclosed_brackets(context: &Context<'_>) -> Vec<Range<usize>> {
    let mut unclosed = Vec::new();
    if !context.document.root().has_error() {
        return unclosed;
    }
    let mut open = Vec::<(&str, usize)>::new();
    let mut step = |token: &str, offset: usize| match token {
        "(" => open.push((")", offset)),
        "[" => open.push(("]", offset)),
        "{" => open.push(("}", offset)),
        ")" | "]" => {
            let innermost = open.pop_if(|(closer, _)| *closer != "}");
            unclosed.extend(innermost.filter(|(closer, _)| *closer != token).map(|(_, start)| start..offset));
        }
        ";" | "}" => {
            while let Some((_, start)) = open.pop_if(|(closer, _)| *closer != "}") {
                unclosed.push(start..offset);
            }
            open.pop_if(|_| token == "}");
        }
        _ => {}
    };
    for lexeme in &context.tokens.lexemes {
        let end = lexeme.bytes().end;
        step(lexeme.text, lexeme.start);
        context.insertions(end, end).iter().for_each(|insertion| step(insertion.token.text(), end));
    }
    step(";", context.document.text().len());
    unclosed.sort_by_key(|range| range.start);
    unclosed
}

/// An ERROR, a MISSING node, or the parent of a MISSING token that the tree hides.
pub(super) fn is_fault(node: Node<'_>) -> bool {
    node.is_error()
        || (node.has_error() && !node.children(&mut node.walk()).any(|child| child.has_error() || child.is_error()))
}

pub(super) fn report(context: &mut Context<'_>, node: Node<'_>, unclosed: &[Range<usize>]) {
    let lexemes = &context.tokens.lexemes;
    let rejected = first_rejected(node);
    let index = lexemes.partition_point(|lexeme| lexeme.bytes().end <= rejected.unwrap_or(node.end_byte()));
    let (previous, next) = (index.checked_sub(1).map(|index| &lexemes[index]), lexemes.get(index));
    let end = previous.map_or(0, |previous| previous.bytes().end);
    let insertions = context.insertions(end, end);
    let opens_block = insertions.last().is_some_and(|last| last.token == Token::OpenBrace);
    if node.is(Kind::Semicolon) && opens_block && context.ancestor(1) != Some(Kind::ExternImportBody) {
        return; // the block that follows has a finding of its own
    }
    let inserted = insertions.first().map(|insertion| insertion.token).filter(|_| rejected.is_none());

    let (bytes, mut message) = match (inserted, next) {
        (None, Some(next)) => (next.bytes(), format!("unexpected {}{}", quote(next.text), expected(node))),
        (Some(Token::OpenBrace), Some(next)) => {
            (end..end, format!("unexpected indentation before {}{}", quote(next.text), expected(node)))
        }
        _ => (end..end, incomplete(context, node, previous.map_or("", |previous| previous.text))),
    };
    let at_boundary = bytes.is_empty() || next.is_some_and(|next| next.starts_line || ")]};".contains(next.text));
    let innermost = unclosed[..unclosed.partition_point(|range| range.start < bytes.start)].last();
    if let Some(bracket) = innermost.filter(|range| at_boundary && bytes.start <= range.end) {
        let opener = &context.document.text()[bracket.start..=bracket.start];
        message =
            format!("unclosed bracket: the `{opener}` at {} is never closed", context.document.position(bracket.start));
    }
    context.report(Class::Syntax, bytes, message);
}

/// An ERROR node holds what the parser gave up, and then what it skipped. The fault is at the first
/// token that it could not take, or, if there is none, just after the node.
fn first_rejected(error: Node<'_>) -> Option<usize> {
    const RECOVERY_STATE: u16 = 0;
    if error.is_error() && error.child_count() == 0 && !error.byte_range().is_empty() {
        return Some(error.start_byte());
    }
    let language = error.language();
    let mut previous = None;
    for child in error.children(&mut error.walk()).filter(|child| !child.is_extra() || child.is_error()) {
        if child.child_count() == 0 {
            if child.parse_state() == RECOVERY_STATE {
                return previous.or(Some(child.start_byte()));
            }
            let expected = language.lookahead_iterator(child.parse_state());
            if !expected.is_some_and(|mut symbols| symbols.any(|symbol| symbol == child.grammar_id())) {
                return Some(child.start_byte());
            }
        }
        previous = Some(child.start_byte()).filter(|_| child.child_count() == 0);
    }
    None
}

fn expected(node: Node<'_>) -> String {
    if node.is_missing() && !node.is_named() { format!("; expected `{}`", node.kind()) } else { String::new() }
}

fn incomplete(context: &Context<'_>, node: Node<'_>, last: &str) -> String {
    match (context.ancestor(1), context.field()) {
        (Some(Kind::MatchExpression), Some(Field::Body)) => {
            "this `match` has no rules; indent them on the lines below".into()
        }
        (Some(Kind::FunctionDeclaration | Kind::LambdaExpression | Kind::ExternDeclaration), Some(Field::Body)) => {
            "this function has no body; it goes on the same line, or indented below".into()
        }
        _ => format!("the code ends too soon after {}{}", quote(last), expected(node)),
    }
}
