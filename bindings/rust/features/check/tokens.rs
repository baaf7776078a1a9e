//! Questions about lexemes and inserted tokens, which are exact where the tree is not. A lexeme is
//! known by its index, and the index past the last stands for the end of the text.

use crate::features::layout::lexer::{Lexeme, LexemeKind};
use crate::features::layout::{Insertion, Token, TokenStream};

/// The words that start a declaration, or are a modifier before one.
const DECLARATION_WORDS: &str = "fun val var type struct alias effect extern import module infix infixl infixr \
    pub abstract named public private fip fbip";
const MODIFIERS_THAT_ARE_NAMES: &str =
    "inline noinline tail value reference ref heap co rec div lazy open extend linear scoped @open";

/// What people call the rest of a list.
pub(super) const NAMES_OF_TAILS: &str = "xs ys zs cs ns ts xx rest tail tl";

impl Lexeme<'_> {
    /// Whether it is one of these, which have spaces between them.
    pub(crate) fn is_one_of(&self, texts: &str) -> bool {
        texts.split(' ').any(|text| self.is(text))
    }

    pub(crate) fn is_word(&self) -> bool {
        matches!(self.kind, LexemeKind::Name | LexemeKind::OtherName)
    }

    pub(super) fn is_capitalized(&self) -> bool {
        self.is_word() && self.text.rsplit('/').next().is_some_and(|name| name.starts_with(char::is_uppercase))
    }

    pub(crate) fn is_literal(&self) -> bool {
        matches!(self.kind, LexemeKind::Number | LexemeKind::Character | LexemeKind::String | LexemeKind::RawString)
    }

    pub(super) fn can_start_item(&self) -> bool {
        let is_keyword = self.kind == LexemeKind::Keyword && !self.is_one_of("then else elif in as");
        self.is_word() || self.is_literal() || is_keyword || self.is_one_of("( [ ! ~")
    }

    /// 1 for an opening bracket or brace, and -1 for a closing one.
    pub(crate) fn nesting(&self) -> isize {
        match self.text {
            "(" | "[" | "{" => 1,
            ")" | "]" | "}" => -1,
            _ => 0,
        }
    }
}

impl<'a> TokenStream<'a> {
    /// Both offsets are included.
    pub(super) fn insertions_between(&self, from: usize, to: usize) -> &[Insertion] {
        let rest = &self.insertions[self.insertions.partition_point(|insertion| insertion.offset < from)..];
        &rest[..rest.partition_point(|insertion| insertion.offset <= to)]
    }

    pub(crate) fn inserted_before(&self, index: usize) -> impl DoubleEndedIterator<Item = Token> {
        let end = self.end_before(index);
        // That spares most lexemes the search.
        let may_have_any = self.lexemes.get(index).is_none_or(|lexeme| lexeme.starts_line || lexeme.is("}"));
        if may_have_any { self.insertions_between(end, end) } else { &[] }.iter().map(|insertion| insertion.token)
    }

    /// The lexeme that holds or follows an offset.
    pub(crate) fn index_at(&self, offset: usize) -> usize {
        self.lexemes.partition_point(|lexeme| lexeme.bytes().end <= offset)
    }

    pub(crate) fn before(&self, index: usize) -> Option<&Lexeme<'a>> {
        self.lexemes.get(index.checked_sub(1)?)
    }

    pub(crate) fn end_before(&self, index: usize) -> usize {
        self.before(index).map_or(0, |previous| previous.bytes().end)
    }

    pub(crate) fn start_of(&self, index: usize) -> usize {
        self.lexemes.get(index).map_or_else(|| self.end_before(self.lexemes.len()), |lexeme| lexeme.start)
    }

    /// The first lexeme on the same line.
    pub(super) fn line_start(&self, index: usize) -> usize {
        self.lexemes.iter().take(index + 1).rposition(|lexeme| lexeme.starts_line).unwrap_or(0)
    }

    /// The first lexeme on the next line.
    pub(crate) fn next_line(&self, index: usize) -> usize {
        (index + 1..self.lexemes.len()).find(|&next| self.lexemes[next].starts_line).unwrap_or(self.lexemes.len())
    }

    /// Whether a declaration, statement, rule or the like starts here.
    pub(crate) fn starts_item(&self, index: usize) -> bool {
        self.lexemes.get(index).is_some_and(|lexeme| !matches!(lexeme.text, "}" | ";"))
            && (self.before(index).is_none_or(|previous| matches!(previous.text, "{" | ";"))
                || self.inserted_before(index).next_back().is_some_and(|token| token != Token::CloseBrace))
    }

    pub(super) fn starts_declaration(&self, index: usize) -> bool {
        let is_before_word = || {
            let next = self.lexemes.get(index + 1);
            next.is_some_and(|next| matches!(next.kind, LexemeKind::Name | LexemeKind::Keyword))
        };
        self.lexemes.get(index).is_some_and(|lexeme| {
            lexeme.is_one_of(DECLARATION_WORDS) || (lexeme.is_one_of(MODIFIERS_THAT_ARE_NAMES) && is_before_word())
        })
    }

    /// How many more round and square brackets are opened than closed.
    pub(super) fn surplus_openers(&self) -> isize {
        self.lexemes.iter().filter(|lexeme| !matches!(lexeme.text, "{" | "}")).map(Lexeme::nesting).sum()
    }

    /// The declarations that start a line in the first column. The layout rule starts afresh at each.
    pub(crate) fn declarations_at_margin(&self) -> impl Iterator<Item = usize> {
        (0..self.lexemes.len()).filter(|&index| {
            let lexeme = &self.lexemes[index];
            lexeme.column == 1 && lexeme.starts_line && self.starts_item(index) && self.starts_declaration(index)
        })
    }

    /// Where the item or element that holds a lexeme ends, going by indentation: it takes in the
    /// lines that are indented below its first, and those in the same column that continue it.
    pub(super) fn item_end(&self, index: usize) -> usize {
        let column = self.lexemes.get(self.line_start(index)).map_or(1, |first| first.column);
        let (mut depth, mut is_first_line) = (0, true);
        let ends = |&next: &usize| {
            let lexeme = &self.lexemes[next];
            let starts_line = lexeme.starts_line && next > index;
            is_first_line &= !starts_line;
            depth += if next == index { lexeme.nesting().max(0) } else { lexeme.nesting() };
            let is_outside = lexeme.column < column || (lexeme.column == column && self.starts_item(next));
            depth < 0 || (starts_line && is_outside) || (is_first_line && depth == 0 && lexeme.is(";"))
        };
        (index..self.lexemes.len()).find(ends).unwrap_or(self.lexemes.len())
    }
}
