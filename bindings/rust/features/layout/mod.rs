//! The braces and semicolons that indentation stands for.
//!
//! ```
//! let document = tree_sitter_koka::Document::parse("fun main()\n  one() // first\n  two()\n")?;
//! let elaborated = tree_sitter_koka::layout::elaborate(&document);
//! assert_eq!(elaborated, "fun main() {\n  one(); // first\n  two();\n}\n");
//! # Ok::<(), tree_sitter_koka::document::TooLarge>(())
//! ```

// Only the validator reads the faults.
#![cfg_attr(not(feature = "check"), allow(dead_code))]

pub(crate) mod fault;
pub(crate) mod lexer;
mod rule;

use std::collections::BTreeMap;

use crate::grammar::kinds::{Kind, TypedNode};
use crate::tree::document::{Document, Layout, Visit};
use fault::Fault;
use lexer::Lexeme;

/// What the layout rule inserts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// `{`
    OpenBrace,
    /// `}`
    CloseBrace,
    /// `;`
    Semicolon,
}

impl Token {
    /// The token as it would be written.
    pub fn text(self) -> &'static str {
        match self {
            Self::OpenBrace => "{",
            Self::CloseBrace => "}",
            Self::Semicolon => ";",
        }
    }
}

/// A token and its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Insertion {
    /// The token.
    pub token: Token,
    /// The byte offset of the end of the lexeme before it.
    pub offset: usize,
}

/// The compiler's view of a file before it parses.
///
/// The tree cannot give this. It hides the inserted tokens, has no use for a semicolon before `}`,
/// and reads generously what the compiler's lexer rejects.
pub(crate) struct TokenStream<'a> {
    pub lexemes: Vec<Lexeme<'a>>,
    pub insertions: Vec<Insertion>,
    pub faults: Vec<Fault>,
}

impl<'a> TokenStream<'a> {
    pub fn new(document: &'a Document) -> Self {
        let (lexemes, mut faults) = lexer::lex(document.code(), document.is_literate());
        let insertions = match document.layout() {
            Layout::On => rule::apply(&lexemes, margin(document, &lexemes), &mut faults),
            Layout::Off => Vec::new(),
        };
        Self { lexemes, insertions, faults }
    }
}

/// The column of the top level: 1, unless the parser found the whole file indented.
pub(crate) fn margin(document: &Document, lexemes: &[Lexeme<'_>]) -> usize {
    if lexemes.first().is_none_or(|first| first.column == 1 && !first.is("{")) {
        return 1;
    }
    let root = document.root();
    let mut cursor = root.walk();
    let items = root.named_children(&mut cursor).filter(|item| !item.is_extra() && !item.is(Kind::Block));
    let indices = items.filter_map(|item| lexemes.binary_search_by_key(&item.start_byte(), |l| l.start).ok());
    let columns = indices.map(|index| &lexemes[index]).filter(|lexeme| lexeme.starts_line).map(|lexeme| lexeme.column);
    let columns: Vec<_> = columns.collect();
    columns.iter().copied().min().filter(|_| columns.len() > 1).unwrap_or(1)
}

/// The tokens that the compiler inserts, in order. There are none if the document's layout is off.
pub fn insertions(document: &Document) -> Vec<Insertion> {
    TokenStream::new(document).insertions
}

/// The source with the inserted tokens written out. It means the same with the layout rule off.
///
/// Each token goes directly after the lexeme before it, but a `}` follows the comments that close
/// its block. A `}` gets a line of its own, unless a comment or more code follows on the line.
pub fn elaborate(document: &Document) -> String {
    let text = document.text();
    let TokenStream { lexemes, insertions, .. } = TokenStream::new(document);
    let commented = blocks_closed_by_comments(document);
    let mut elaborated = String::new();
    let mut done = 0;
    let mut indentation = "";
    let mut open = Vec::new();
    let mut line_break = None;
    for Insertion { token, offset } in insertions {
        let closed = open.pop_if(|_| token == Token::CloseBrace);
        let offset = closed.and_then(|(_, comments_end)| comments_end).unwrap_or(offset);
        if offset > done {
            let passed = &text[done..offset];
            elaborated += passed;
            if let Some(line) = passed.rfind('\n').map(|last| &passed[last + 1..]).or((done == 0).then_some(passed)) {
                indentation = &line[..line.len() - line.trim_start_matches([' ', '\t']).len()];
            }
            let rest = text[offset..].trim_start_matches(' ');
            line_break =
                ["\r\n", "\n"].into_iter().find(|end| rest.starts_with(end)).or(rest.is_empty().then_some("\n"));
            done = offset;
        }
        match token {
            Token::Semicolon => elaborated += ";",
            Token::OpenBrace => {
                let first = lexemes.get(lexemes.partition_point(|lexeme| lexeme.start < offset));
                let block = first.and_then(|first| commented.range(offset..=first.start).next());
                open.push((indentation, block.map(|(_, &end)| end)));
                elaborated += " {";
            }
            Token::CloseBrace => {
                indentation = closed.unwrap_or_default().0;
                elaborated.extend(line_break.map_or([" ", "", "}"], |line_break| [line_break, indentation, "}"]));
            }
        }
    }
    elaborated + &text[done..]
}

/// From the start to the end of each block whose last child is a comment.
fn blocks_closed_by_comments(document: &Document) -> BTreeMap<usize, usize> {
    let (mut path, mut blocks) = (Vec::new(), BTreeMap::new());
    for Visit { node, kind, depth, .. } in document.nodes() {
        path.truncate(depth);
        let parent = path.last().filter(|_| kind.is_comment() && depth > 1);
        blocks.extend(parent.copied().filter(|&(_, end)| end == node.end_byte()));
        path.push((node.start_byte(), node.end_byte()));
    }
    blocks
}
