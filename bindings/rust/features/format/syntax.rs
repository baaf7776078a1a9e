//! The tree as flat lists of nodes, tokens and comments, read in one pass.
//!
//! Each comment is attached to the token after it. A block that only wraps a body's one expression
//! is hidden, so a body is the same node on the line of its head and below it.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::features::layout::lexer::after_tab;
use crate::grammar::kinds::{Field, Kind};
use crate::tree::document::Document;

/// An index into [`Syntax::tokens`].
pub(super) type TokenId = usize;

/// A token or comment, as it was written.
#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub kind: Kind,
    pub bytes: Range<usize>,
    /// The white space before it: its length, and its line breaks. The file starts with a break.
    pub white: usize,
    pub line_breaks: usize,
    /// From 0, as a terminal shows it.
    pub column: usize,
    /// From 0, as the layout rule counts.
    pub byte_column: usize,
    /// Of the line that it starts on.
    pub indentation: usize,
    /// Of its first line.
    pub width: usize,
    pub is_multiline: bool,
}

#[derive(Clone, Debug)]
pub(super) struct SourceToken {
    pub piece: Piece,
    /// Those between the token before and this one, as indices into [`Syntax::comments`].
    pub comments: Range<usize>,
    pub starts_line: bool,
}

#[derive(Clone, Debug)]
struct NodeData {
    kind: Kind,
    field: Option<Field>,
    parent: usize,
    /// The first entry that is not below this one.
    end: usize,
    tokens: Range<TokenId>,
    is_wrapper: bool,
}

pub(super) struct Syntax<'a> {
    pub text: &'a str,
    /// The last one is empty, and stands for the end of the file.
    pub tokens: Vec<SourceToken>,
    pub comments: Vec<Piece>,
    /// Parents first.
    entries: Vec<NodeData>,
}

impl<'a> Syntax<'a> {
    pub fn new(document: &'a Document) -> Self {
        let (text, count) = (document.text(), document.root().descendant_count());
        let (tokens, entries) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut syntax = Self { text, tokens, comments: Vec::new(), entries };
        let mut reader = PieceReader::new(text);
        let mut cursor = document.tree().walk();
        let mut open = Vec::new();
        loop {
            let node = cursor.node();
            let kind = Kind::of(node);
            if kind.is_comment() {
                // One that is never closed takes in the white space at the end of the file.
                let length = text[node.byte_range()].trim_end_matches([' ', '\t', '\r', '\n']).len();
                syntax.comments.push(reader.read(kind, node.start_byte()..node.start_byte() + length));
            } else {
                let (id, first) = (syntax.entries.len(), syntax.tokens.len());
                let (field, parent) = (cursor.field_id().and_then(Field::from_id), open.last().copied().unwrap_or(0));
                let tokens = first..first + 1;
                syntax.entries.push(NodeData { kind, field, parent, end: id + 1, tokens, is_wrapper: false });
                if !is_one_lexeme(kind) && cursor.goto_first_child() {
                    open.push(id);
                    continue;
                }
                if id > 0 {
                    syntax.push_token(reader.read(kind, node.byte_range()));
                }
            }
            while !cursor.goto_next_sibling() {
                let Some(id) = open.pop() else {
                    let end = reader.read(Kind::SourceFile, text.len()..text.len());
                    syntax.push_token(Piece { line_breaks: 1, indentation: 0, ..end });
                    return syntax;
                };
                cursor.goto_parent();
                syntax.close(id);
            }
        }
    }

    fn push_token(&mut self, piece: Piece) {
        let comments = self.tokens.last().map_or(0, |token| token.comments.end)..self.comments.len();
        let breaks_line = |comment: &Piece| comment.line_breaks > 0 || comment.is_multiline;
        let starts_line = piece.line_breaks > 0 || self.comments[comments.clone()].iter().any(breaks_line);
        self.tokens.push(SourceToken { piece, comments, starts_line });
    }

    fn close(&mut self, id: usize) {
        let end = self.entries.len();
        (self.entries[id].end, self.entries[id].tokens.end) = (end, self.tokens.len());
        let NodeData { kind, field, parent, .. } = self.entries[id];
        if kind == Kind::Block
            && is_body(self.entries[parent].kind, field)
            && self.entries.get(id + 1).is_some_and(|only| only.end == end && self.is_same_in_a_block(only))
            && let [block, only, ..] = &mut self.entries[id..]
        {
            (block.is_wrapper, only.field, only.parent) = (true, field, parent);
        }
    }

    /// The compiler reads a body and the only statement of a block alike, with two exceptions.
    /// A statement has no `val … in`, and `if … return` is a form of its own, which needs no `then`.
    fn is_same_in_a_block(&self, body: &NodeData) -> bool {
        let follows_condition = || {
            let owner = std::iter::successors(Some(body.parent), |&id| Some(self.entries[id].parent));
            let owner = owner.take(2).map(|id| self.entries[id].kind).find(|&kind| kind != Kind::Block);
            owner == Some(Kind::IfExpression) && self.piece(body.tokens.start - 1).kind != Kind::ThenKeyword
        };
        match body.kind {
            Kind::ValueExpression => false,
            Kind::ReturnExpression => !follows_condition(),
            kind => kind.is_expression(),
        }
    }

    pub fn root(&self) -> SyntaxNode<'_> {
        SyntaxNode { syntax: self, id: 0 }
    }

    /// Parents first.
    pub fn nodes(&self) -> impl Iterator<Item = SyntaxNode<'_>> {
        self.root().descendants()
    }

    /// The tokens of each hidden block.
    pub fn wrappers(&self) -> impl Iterator<Item = Range<TokenId>> {
        self.entries.iter().filter(|entry| entry.is_wrapper).map(|entry| entry.tokens.clone())
    }

    pub fn piece(&self, token: TokenId) -> &Piece {
        &self.tokens[token].piece
    }

    pub fn comments_before(&self, token: TokenId) -> &[Piece] {
        &self.comments[self.tokens[token].comments.clone()]
    }

    pub fn follows_blank_line(&self, token: TokenId) -> bool {
        self.comments_before(token).iter().chain([self.piece(token)]).any(|piece| piece.line_breaks > 1)
    }

    pub fn text_of(&self, piece: &Piece) -> &'a str {
        &self.text[piece.bytes.clone()]
    }

    pub fn white_before(&self, piece: &Piece) -> &'a str {
        &self.text[piece.bytes.start - piece.white..piece.bytes.start]
    }
}

fn is_one_lexeme(kind: Kind) -> bool {
    kind.is_name() || kind.is_literal() || !kind.is_named()
}

/// As a body, a block of one expression means that expression. Elsewhere a block is a function.
fn is_body(parent: Kind, field: Option<Field>) -> bool {
    matches!(field, Some(Field::Body | Field::Value | Field::Consequence)) && takes_a_body(parent)
}

fn takes_a_body(kind: Kind) -> bool {
    use Kind::*;
    matches!(kind, FunctionDeclaration | LambdaExpression | ValueDeclaration | VariableDeclaration)
        || matches!(kind, IfExpression | ElifClause | ElseClause | MatchRule | GuardClause)
        || matches!(kind, OperationClause | ReturnClause | FinallyClause | InitiallyClause | ConstructorDeclaration)
}

#[derive(Clone, Copy)]
pub(super) struct SyntaxNode<'a> {
    syntax: &'a Syntax<'a>,
    id: usize,
}

impl<'a> SyntaxNode<'a> {
    fn entry(self) -> &'a NodeData {
        &self.syntax.entries[self.id]
    }

    pub fn kind(self) -> Kind {
        self.entry().kind
    }

    pub fn is(self, kind: Kind) -> bool {
        self.kind() == kind
    }

    pub fn role(self) -> Option<Field> {
        self.entry().field
    }

    pub fn plays(self, field: Field) -> bool {
        self.role() == Some(field)
    }

    pub fn first(self) -> TokenId {
        self.entry().tokens.start
    }

    pub fn last(self) -> TokenId {
        self.entry().tokens.end - 1
    }

    pub fn is_token(self) -> bool {
        self.entry().end == self.id + 1
    }

    /// Whether it holds items between braces, written or inserted.
    pub fn is_block(self) -> bool {
        use Kind::*;
        match self.kind() {
            Block | ModuleBody | ImportBody | TypeBody | EffectBody | HandlerBody | MatchBody => true,
            ExternBody | ExternImportBody | ExternOptionList => true,
            FieldList => self.children().next().is_some_and(|first| !first.is(OpenParen)),
            _ => false,
        }
    }

    /// Whether it means the same as a block that holds only it.
    pub fn may_become_block(self) -> bool {
        is_body(self.parent().kind(), self.role()) && self.syntax.is_same_in_a_block(self.entry())
    }

    pub fn has_braces(self) -> bool {
        self.children().next().is_some_and(|first| first.is(Kind::OpenBrace))
    }

    /// The root is its own parent.
    pub fn parent(self) -> Self {
        Self { id: self.entry().parent, ..self }
    }

    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        let (entries, mut next) = (&self.syntax.entries[..self.entry().end], self.id + 1);
        std::iter::from_fn(move || {
            let entry = entries.get(next)?;
            let id = next + usize::from(entry.is_wrapper);
            next = entry.end;
            Some(Self { id, ..self })
        })
    }

    pub fn field(self, field: Field) -> Option<Self> {
        self.children().find(|child| child.plays(field))
    }

    pub fn child(self, kind: Kind) -> Option<Self> {
        self.children().find(|child| child.is(kind))
    }

    /// Itself and all below it, parents first.
    pub fn descendants(self) -> impl DoubleEndedIterator<Item = Self> {
        (self.id..self.entry().end).map(move |id| Self { id, ..self }).filter(|node| !node.entry().is_wrapper)
    }

    /// Of its first token.
    pub fn text(self) -> &'a str {
        self.syntax.text_of(self.syntax.piece(self.first()))
    }
}

pub(super) fn width(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.width() }
}

/// Measures pieces in the order of the text.
struct PieceReader<'a> {
    text: &'a str,
    end: usize,
    column: usize,
    byte_column: usize,
    indentation: usize,
    has_started: bool,
}

impl<'a> PieceReader<'a> {
    fn new(text: &'a str) -> Self {
        let end = text.len() - text.strip_prefix('\u{FEFF}').unwrap_or(text).len();
        Self { text, end, column: 0, byte_column: 0, indentation: 0, has_started: false }
    }

    fn read(&mut self, kind: Kind, bytes: Range<usize>) -> Piece {
        let white = &self.text.as_bytes()[self.end..bytes.start];
        let mut line_breaks = usize::from(!std::mem::replace(&mut self.has_started, true));
        for byte in white {
            line_breaks += usize::from(*byte == b'\n');
            (self.column, self.byte_column) = match byte {
                b'\n' => (0, 0),
                b'\t' => (after_tab(self.column), after_tab(self.byte_column)),
                _ => (self.column + 1, self.byte_column + 1),
            };
        }
        if line_breaks > 0 {
            self.indentation = self.column;
        }
        let Self { column, byte_column, indentation, .. } = *self;
        let text = &self.text[bytes.clone()];
        let may_span_lines = matches!(kind, Kind::BlockComment | Kind::RawStringLiteral);
        let last_line = if may_span_lines { text.rsplit_once('\n').map(|(_, last)| last) } else { None };
        let first_width = width(last_line.and_then(|_| text.lines().next()).unwrap_or(text));
        (self.column, self.byte_column) =
            last_line.map_or((column + first_width, byte_column + text.len()), |last| (width(last), last.len()));
        self.end = bytes.end;
        let (white, is_multiline) = (white.len(), last_line.is_some());
        Piece { kind, bytes, white, line_breaks, column, byte_column, indentation, width: first_width, is_multiline }
    }
}
