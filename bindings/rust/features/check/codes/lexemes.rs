//! The entries for the faults that the lexer and the layout rule find.

use super::entry::Trait::*;
use super::entry::{Entry, error, syntax_error, warning};

pub const ENCODING: Entry = error("{problem}");

pub const TAB: Entry = error(r"a tab is not allowed here; use spaces, or `\t` in a string")
    .traits(&[HasNoConsequences])
    .safe_fix("Replace the tabs");

pub const CARRIAGE_RETURN: Entry = error("a carriage return without a line feed is not allowed");

pub const ILLEGAL_CHARACTER: Entry =
    error("illegal character U+{number} `{found}`; it can stand only in a string or comment")
        .traits(&[StopsParser, IsIllegalCharacter]);

pub const CONTROL_CHARACTER: Entry =
    error("illegal character U+{number} `{found}`; remove it, or in a string write it as an escape")
        .traits(&[StopsParser, IsIllegalCharacter]);

pub const FOREIGN_QUOTE: Entry =
    error(r#"illegal character U+{number}; a string takes plain double quotes `"`, and a name takes none"#)
        .traits(&[StopsParser, IsIllegalCharacter])
        .suggests("Use plain double quotes");

pub const BIDIRECTIONAL_CONTROL: Entry =
    error("the bidirectional control character U+{number} can disguise code, and is not allowed")
        .traits(&[StopsParser, IsIllegalCharacter]);

pub const MALFORMED_NAME: Entry = error("`{found}` is not a name: a dash needs a letter or digit before it and a letter after it; to subtract, write `{fix}`").suggests("Write `{fix}`");

pub const MALFORMED_DECLARED_NAME: Entry = error(
    "`{found}` is not a name: a dash needs a letter or digit before it and a letter after it; write `{fix}` instead",
)
.suggests("Rename it to `{fix}`");

pub const BAD_ESCAPE: Entry =
    error(r#"bad escape `{found}`; Koka has \n, \r, \t, \\, \", \', \xHH, \uHHHH and \UHHHHHH"#);

pub const BAD_CHARACTER_LITERAL: Entry =
    error(r#"a character literal is exactly one character between single quotes; a string takes double quotes `"`"#)
        .suggests("Use double quotes");

pub const UNCLOSED_STRING: Entry = error(r#"unclosed string: it must end with `"` on the same line"#);

pub const UNCLOSED_RAW_STRING: Entry = error("unclosed raw string: nothing ends this `{found}`");

pub const TOO_MANY_HASHES: Entry = error("this raw string ends with more `#` than it starts with");

pub const UNCLOSED_COMMENT: Entry = error("unclosed comment: no `*/` ends this `/*`");

pub const COMMENT_OF_SYMBOLS: Entry =
    error("unclosed comment: the symbols after `/*` belong to its opening, so put a space before `*/`")
        .suggests("Put a space before `*/`");

pub const NEGATIVE_NUMBER: Entry =
    syntax_error("`{found}` is a negative number here; to subtract, write `{fix}`").suggests("Write `{fix}`");

pub const ANGLE_OPERATOR: Entry =
    syntax_error("an operator cannot be made of `<`, `>` and `|` alone, other than `||`").traits(&[MayBeLikelyHabit]);

pub const LONG_OPERATOR: Entry = error(
    "an operator that ends a line may have 64 characters, which is the limit; start the next line with it instead",
);

pub const JOINED_SYMBOLS: Entry =
    syntax_error("the compiler reads `{found}` as one token; put a space between its parts")
        .traits(&[MayBeLikelyHabit]);

pub const RESERVED_WORD: Entry = error("`{found}` is a reserved word, and cannot be a name; choose another")
    .traits(&[OncePerDeclaration])
    .suggests("Rename it and its uses");

pub const COMMENT_IN_INDENTATION: Entry =
    error("a comment cannot stand in the indentation of a line; start the code on a line of its own");

pub const BRACE_NOT_INDENTED: Entry = error("too little indentation after this `{`: its block must be indented")
    .traits(&[IsBraceFault, MayComeFromIndentation])
    .suggests("Indent the block");

pub const TOO_LITTLE_INDENTATION: Entry =
    error("too little indentation: the lines of this block start at column {column}")
        .traits(&[IsBraceFault, MayComeFromIndentation])
        .suggests("Line the block up");

pub const BRACE_CLOSED_BY_DEDENT: Entry =
    error("the brace `{` at {place} is closed by a dedent; add its `}` or indent the next line")
        .traits(&[IsBraceFault, MayComeFromIndentation])
        .suggests("Close the block, or indent the line");

pub const UNCLOSED_BRACE: Entry = error("unclosed brace: the `{` at {place} has no `}`")
    .traits(&[IsBraceFault, MayComeFromIndentation])
    .suggests("Add `}`");

pub const UNMATCHED_BRACE: Entry = error("unmatched closing brace `}`; remove it, or add the `{` that it closes")
    .traits(&[IsBraceFault, MayComeFromIndentation])
    .suggests("Remove `}`");

pub const UNCLOSED_FENCE: Entry =
    warning("this fence is never closed, so the compiler reads none of it; end it with a line of three backticks");
