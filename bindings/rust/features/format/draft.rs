//! The intermediate document: what may go in the gap before each token.
//!
//! The rules write it, and the later passes decide what does go there.

use std::ops::{Range, RangeInclusive};

use super::syntax::{Syntax, TokenId};
use crate::grammar::kinds::Kind;

/// One level of indentation.
pub(super) const STEP: usize = 2;

/// Every token has a *base*: the indentation that the lines which hang from it are measured from.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Gap {
    pub role: GapRole,
    /// If the token stays on the line: whether a space goes before it, and whose base it shares.
    pub has_space: bool,
    pub beside: TokenId,
    /// Or else its base is its own column, as after a comma that starts the line.
    pub is_margin: bool,
    /// If the token starts a line: that is indented by `offset` from the base of `anchor`.
    pub anchor: TokenId,
    pub offset: usize,
    /// Tried before the anchor.
    pub in_column_of: Option<ColumnOf>,
    /// An index into [`Draft::groups`].
    pub group: Option<usize>,
}

/// What a line break in a gap means to the layout rule.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum GapRole {
    #[default]
    Continuation,
    /// A continuation by a closing bracket. The comments before it are among the elements.
    CloseBracket,
    /// The next item of the innermost block.
    Item,
    /// The same in a file or module, where two blank lines may go.
    TopLevelItem,
    /// It opens a block that ends with this token.
    Indent(TokenId),
    /// The gap follows a `{`, and this is its `}`. The block opens with or without a break.
    OpenBrace(TokenId),
    CloseBrace,
}

/// Puts a line in the column of an earlier token, if the lines up to `last` are plain and fit there.
#[derive(Clone, Copy, Debug)]
pub(super) struct ColumnOf {
    pub token: TokenId,
    pub last: TokenId,
}

/// Gaps that a long line is broken at together.
#[derive(Clone, Debug)]
pub(super) struct Group {
    pub style: BreakStyle,
    /// The construct. Any group within it is an inner one.
    pub span: RangeInclusive<TokenId>,
    /// How much worse than usual it looks when broken.
    pub cost: usize,
    /// How bad it looks to leave it whole and break an inner group.
    pub skip: usize,
    /// From this token on, an inner group can be broken without it at little cost: `f(a, fn(x)`.
    pub hug: Option<TokenId>,
    /// An inner group that is broken along with this one.
    pub companion: Option<usize>,
    /// For the value of a `val`: the bracket that closes its pattern, directly before the `=`.
    pub pattern_end: Option<TokenId>,
    /// For the elements of a list: the first token of each one after a comma, if they are on several lines.
    /// It is emptied once those lines have been compared.
    pub in_rows: Vec<TokenId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum BreakStyle {
    /// Every gap.
    All,
    /// As few as will do.
    Fill,
    /// The one gap, and then the one before this closing bracket or `else`, on whichever line it is.
    Enclose(TokenId),
    /// The one gap, which opens a block. So the line must also end with the span.
    Body,
}

pub(super) struct Draft<'a> {
    pub syntax: &'a Syntax<'a>,
    /// Indexed by token, as are the other lists unless they say otherwise.
    pub gaps: Vec<Gap>,
    /// The author's line breaks, and those added so far. None is ever removed.
    pub starts_line: Vec<bool>,
    /// Whether the next line must be indented less, to close a block.
    pub ends_block: Vec<bool>,
    /// The spaces that alignment adds before a token, and before the comment that follows a line.
    pub padding: Vec<usize>,
    pub comment_padding: Vec<usize>,
    /// The column that a token is given.
    pub columns: Vec<usize>,
    /// For each comment, the column that it is given if it starts a line.
    pub comment_columns: Vec<usize>,
    pub groups: Vec<Group>,
}

impl<'a> Draft<'a> {
    pub fn new(syntax: &'a Syntax<'a>) -> Self {
        let count = syntax.tokens.len();
        Self {
            syntax,
            gaps: vec![Gap { role: GapRole::TopLevelItem, ..Gap::default() }; count],
            starts_line: syntax.tokens.iter().map(|token| token.starts_line).collect(),
            ends_block: vec![false; count],
            padding: vec![0; count],
            comment_padding: vec![0; count],
            columns: vec![0; count],
            comment_columns: vec![0; syntax.comments.len()],
            groups: Vec::new(),
        }
    }

    /// The first token after this one that starts a line.
    pub fn line_end(&self, token: TokenId) -> TokenId {
        token + 1 + self.starts_line[token + 1..].iter().take_while(|starts| !**starts).count()
    }

    pub fn lines(&self, tokens: Range<TokenId>) -> impl Iterator<Item = Range<TokenId>> {
        let mut next = tokens.start;
        std::iter::from_fn(move || {
            let line = (next < tokens.end).then(|| next..self.line_end(next))?;
            next = line.end;
            Some(line)
        })
    }

    /// Whether a space goes before the first comment of a gap within a line.
    pub fn has_space_before_comment(&self, token: TokenId) -> bool {
        !matches!(self.syntax.piece(token - 1).kind, Kind::OpenParen | Kind::OpenBracket)
    }

    /// Whether a space goes directly before a token within a line.
    pub fn has_space(&self, token: TokenId) -> bool {
        use Kind::*;
        let is_tight = |kind| matches!(kind, Comma | Semicolon | CloseParen | CloseBracket);
        match self.syntax.comments_before(token) {
            [] => self.gaps[token].has_space,
            _ => !is_tight(self.syntax.piece(token).kind),
        }
    }

    /// The columns between a token and the one before it on its line, without padding.
    pub fn gap_width(&self, token: TokenId) -> usize {
        let comments = self.syntax.comments_before(token);
        if comments.is_empty() {
            return usize::from(self.gaps[token].has_space);
        }
        let spaces = usize::from(self.has_space_before_comment(token)) + usize::from(self.has_space(token));
        comments.iter().map(|comment| comment.width + 1).sum::<usize>() - 1 + spaces
    }
}
