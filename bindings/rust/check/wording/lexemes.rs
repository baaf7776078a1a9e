//! The lexer's and the layout rule's faults.

use crate::check::Code::{self, *};

#[rustfmt::skip]
pub(super) const WORDING: &[(Code, &str)] = &[
    (Encoding, "{problem}"),
    (Tab, r"a tab is not allowed here; use spaces, or `\t` in a string"),
    (CarriageReturn, "a carriage return without a line feed is not allowed"),
    (IllegalCharacter, "illegal character U+{number} `{found}`; it can stand only in a string or comment"),
    (ControlCharacter, "illegal character U+{number} `{found}`; remove it, or in a string write it as an escape"),
    (ForeignQuote, r#"illegal character U+{number}; a string takes plain double quotes `"`, and a name takes none"#),
    (BidirectionalControl, "the bidirectional control character U+{number} can disguise code, and is not allowed"),
    (MalformedName,
        "`{found}` is not a name: a dash needs a letter or digit before it and a letter after it; to subtract, write `{fix}`"),
    (BadEscape, r#"bad escape `{found}`; Koka has \n, \r, \t, \\, \", \', \xHH, \uHHHH and \UHHHHHH"#),
    (BadCharacterLiteral,
        r#"a character literal is exactly one character between single quotes; a string takes double quotes `"`"#),
    (UnclosedString, r#"unclosed string: it must end with `"` on the same line"#),
    (UnclosedRawString, "unclosed raw string: nothing ends this `{found}`"),
    (TooManyHashes, "this raw string ends with more `#` than it starts with"),
    (UnclosedComment, "unclosed comment: no `*/` ends this `/*`"),
    (CommentOfSymbols, "unclosed comment: the symbols after `/*` belong to its opening, so put a space before `*/`"),
    (NegativeNumber, "`{found}` is a negative number here; to subtract, write `{fix}`"),
    (AngleOperator, "an operator cannot be made of `<`, `>` and `|` alone, other than `||`"),
    (JoinedSymbols, "the compiler reads `{found}` as one token; put a space between its parts"),
    (ReservedWord, "`{found}` is a reserved word, and cannot be a name; choose another"),
    (CommentInIndentation, "a comment cannot stand in the indentation of a line; start the code on a line of its own"),
    (BraceNotIndented, "too little indentation after this `{`: its block must be indented"),
    (TooLittleIndentation, "too little indentation: the lines of this block start at column {column}"),
    (BraceClosedByDedent, "the brace `{` at {place} is closed by a dedent; add its `}` or indent the next line"),
    (UnclosedBrace, "unclosed brace: the `{` at {place} has no `}`"),
    (UnmatchedBrace, "unmatched closing brace `}`; remove it, or add the `{` that it closes"),
    (UnclosedFence,
        "this fence is never closed, so the compiler reads none of it; end it with a line of three backticks"),
];
