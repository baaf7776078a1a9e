//! What the lexer and the layout rule can find wrong. The validator puts it in words.

use std::ops::Range;

#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub kind: FaultKind,
    pub bytes: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FaultKind {
    Tab,
    IllegalCharacter(char),
    BidirectionalControl(char),
    MalformedName,
    BadEscape,
    BadCharacterLiteral,
    UnclosedString,
    UnclosedRawString,
    TooManyHashes,
    UnclosedComment,
    /// `//.word`, which the compiler takes for a lexeme.
    SpecialComment,
    /// A `#` line that is the first, or follows a line comment or another such line.
    UnrecognizedDirective,

    CommentInIndentation,
    IndentedFile,
    /// After a `{`, the next lexeme is not right of the enclosing block's column.
    BraceNotIndented,
    EmptyBracesOnTwoLines,
    /// Left of its own block's column, but right of the enclosing one.
    TooLittleIndentation {
        expected: usize,
    },
    /// These two hold the offset of the `{`.
    BraceClosedByDedent(usize),
    BraceOpenAtEnd(usize),
    UnmatchedCloseBrace,
    /// At the end of a line, where the scanner must read it whole.
    LongOperator,
}
