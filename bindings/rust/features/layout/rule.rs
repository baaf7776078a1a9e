//! The layout rule over a list of lexemes. src/scanner/layout.h is the same rule for the parser.

use super::fault::{Fault, FaultKind};
use super::lexer::{Lexeme, LexemeKind};
use super::{Insertion, Token};
use crate::grammar::MAX_OPERATOR_LENGTH;

#[derive(Clone, Copy)]
struct LayoutBlock {
    column: usize,
    /// The offset of its `{`, unless that was inserted.
    written_at: Option<usize>,
}

struct LayoutRule<'a> {
    margin: usize,
    blocks: Vec<LayoutBlock>,
    insertions: Vec<Insertion>,
    faults: &'a mut Vec<Fault>,
    /// Of the last written lexeme, where insertions go.
    end: usize,
    /// These two describe the last token, written or inserted.
    continues: bool,
    is_semicolon: bool,
}

pub(super) fn apply(lexemes: &[Lexeme<'_>], margin: usize, faults: &mut Vec<Fault>) -> Vec<Insertion> {
    if let Some(first) = lexemes.first().filter(|_| margin > 1) {
        faults.push(Fault { kind: FaultKind::IndentedFile, bytes: first.bytes() });
    }
    let (blocks, insertions) = (Vec::new(), Vec::new());
    let mut rule = LayoutRule { margin, blocks, insertions, faults, end: 0, continues: false, is_semicolon: false };
    for (index, lexeme) in lexemes.iter().enumerate() {
        if let Some(comment) = lexeme.comment_in_indentation.clone() {
            rule.faults.push(Fault { kind: FaultKind::CommentInIndentation, bytes: comment });
        }
        if lexeme.starts_line && index > 0 {
            rule.start_line(lexeme);
        }
        rule.pass(lexeme, lexemes.get(index + 1));
    }
    while let Some(&LayoutBlock { written_at, .. }) = rule.blocks.last() {
        let at_end = rule.end..rule.end;
        rule.faults.extend(written_at.map(|brace| Fault { kind: FaultKind::BraceOpenAtEnd(brace), bytes: at_end }));
        rule.close_block();
    }
    rule.insertions
}

impl LayoutRule<'_> {
    fn column(&self) -> usize {
        self.blocks.last().map_or(self.margin, |block| block.column)
    }

    fn insert(&mut self, token: Token) {
        if token != Token::Semicolon || !self.is_semicolon {
            self.insertions.push(Insertion { token, offset: self.end });
        }
        self.continues = token == Token::OpenBrace;
        self.is_semicolon = token == Token::Semicolon;
    }

    fn close_block(&mut self) {
        self.insert(Token::Semicolon);
        self.insert(Token::CloseBrace);
        self.blocks.pop();
    }

    fn start_line(&mut self, first: &Lexeme<'_>) {
        while let Some(&LayoutBlock { column, written_at }) =
            self.blocks.last().filter(|block| first.column < block.column)
        {
            if written_at.is_some() && first.is("}") {
                break;
            }
            self.close_block();
            if let Some(brace) = written_at {
                self.faults.push(if first.column > self.column() {
                    Fault { kind: FaultKind::TooLittleIndentation { expected: column }, bytes: first.bytes() }
                } else {
                    Fault { kind: FaultKind::BraceClosedByDedent(brace), bytes: self.end..self.end }
                });
            }
        }
        if self.continues || starts_continuation(first) {
            return;
        }
        if first.column > self.column() {
            self.insert(Token::OpenBrace);
            self.blocks.push(LayoutBlock { column: first.column, written_at: None });
        } else {
            self.insert(Token::Semicolon);
        }
    }

    fn pass(&mut self, lexeme: &Lexeme<'_>, next: Option<&Lexeme<'_>>) {
        if lexeme.is("{") {
            if let Some(next) = next.filter(|next| next.column <= self.column()) {
                let kind = if next.is("}") { FaultKind::EmptyBracesOnTwoLines } else { FaultKind::BraceNotIndented };
                self.faults.push(Fault { kind, bytes: lexeme.bytes() });
            }
            self.blocks
                .push(LayoutBlock { column: next.map_or(1, |next| next.column), written_at: Some(lexeme.start) });
        } else if lexeme.is("}") {
            self.insert(Token::Semicolon);
            if self.blocks.pop().is_none() {
                self.faults.push(Fault { kind: FaultKind::UnmatchedCloseBrace, bytes: lexeme.bytes() });
            }
        }
        if lexeme.kind == LexemeKind::Operator
            && lexeme.text.len() > MAX_OPERATOR_LENGTH
            && next.is_some_and(|next| next.starts_line)
        {
            self.faults.push(Fault { kind: FaultKind::LongOperator, bytes: lexeme.bytes() });
        }
        self.end = lexeme.bytes().end;
        self.continues = ends_in_continuation(lexeme);
        self.is_semicolon = lexeme.is(";");
    }
}

// A lone `?` can stand at either end of a line only as part of a Koka 2 operator.

fn starts_continuation(lexeme: &Lexeme<'_>) -> bool {
    match lexeme.kind {
        LexemeKind::Operator => lexeme.text != "<",
        LexemeKind::Special => matches!(lexeme.text, ")" | "]" | "," | "{" | "}" | "?"),
        LexemeKind::Keyword => matches!(lexeme.text, "then" | "else" | "elif"),
        LexemeKind::ReservedOperator => lexeme.text != "<-",
        _ => false,
    }
}

fn ends_in_continuation(lexeme: &Lexeme<'_>) -> bool {
    match lexeme.kind {
        LexemeKind::Operator => lexeme.text != ">",
        _ => matches!(lexeme.text, "(" | "[" | "," | "{" | "." | "?"),
    }
}
