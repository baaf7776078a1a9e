//! The lexer's and the layout rule's faults.

area! { lexemes:
    Encoding = 0, "encoding": error("{problem}");
    Tab = 1, "tab": error(r"a tab is not allowed here; use spaces, or `\t` in a string").traits(&[HasNoConsequences])
        .safe_fix("Replace the tabs");
    CarriageReturn = 2, "carriage-return": error("a carriage return without a line feed is not allowed");
    IllegalCharacter = 3, "illegal-character":
        error("illegal character U+{number} `{found}`; it can stand only in a string or comment")
        .traits(&[StopsParser, IsIllegalCharacter]);
    ControlCharacter = 4, "control-character":
        error("illegal character U+{number} `{found}`; remove it, or in a string write it as an escape")
        .traits(&[StopsParser, IsIllegalCharacter]);
    ForeignQuote = 5, "foreign-quote":
        error(r#"illegal character U+{number}; a string takes plain double quotes `"`, and a name takes none"#)
        .traits(&[StopsParser, IsIllegalCharacter]).suggests("Use plain double quotes");
    BidirectionalControl = 6, "bidirectional-control":
        error("the bidirectional control character U+{number} can disguise code, and is not allowed")
        .traits(&[StopsParser, IsIllegalCharacter]);
    MalformedName = 7, "malformed-name":
        error("`{found}` is not a name: a dash needs a letter or digit before it and a letter after it; to subtract, write `{fix}`")
        .suggests("Write `{fix}`");
    MalformedDeclaredName = 220, "malformed-declared-name":
        error("`{found}` is not a name: a dash needs a letter or digit before it and a letter after it; write `{fix}` instead")
        .suggests("Rename it to `{fix}`");
    BadEscape = 8, "bad-escape":
        error(r#"bad escape `{found}`; Koka has \n, \r, \t, \\, \", \', \xHH, \uHHHH and \UHHHHHH"#);
    BadCharacterLiteral = 9, "bad-character-literal":
        error(r#"a character literal is exactly one character between single quotes; a string takes double quotes `"`"#)
        .suggests("Use double quotes");
    UnclosedString = 10, "unclosed-string": error(r#"unclosed string: it must end with `"` on the same line"#);
    UnclosedRawString = 11, "unclosed-raw-string": error("unclosed raw string: nothing ends this `{found}`");
    TooManyHashes = 12, "too-many-hashes": error("this raw string ends with more `#` than it starts with");
    UnclosedComment = 13, "unclosed-comment": error("unclosed comment: no `*/` ends this `/*`");
    CommentOfSymbols = 14, "comment-of-symbols":
        error("unclosed comment: the symbols after `/*` belong to its opening, so put a space before `*/`")
        .suggests("Put a space before `*/`");
    NegativeNumber = 15, "negative-number": syntax_error("`{found}` is a negative number here; to subtract, write `{fix}`")
        .suggests("Write `{fix}`");
    AngleOperator = 16, "angle-operator":
        syntax_error("an operator cannot be made of `<`, `>` and `|` alone, other than `||`")
        .traits(&[MayBeLikelyHabit]);
    LongOperator = 221, "long-operator":
        error("an operator that ends a line may have 64 characters, which is the limit; start the next line with it instead");
    JoinedSymbols = 17, "joined-symbols":
        syntax_error("the compiler reads `{found}` as one token; put a space between its parts")
        .traits(&[MayBeLikelyHabit]);
    ReservedWord = 18, "reserved-word":
        error("`{found}` is a reserved word, and cannot be a name; choose another").traits(&[OncePerDeclaration])
        .suggests("Rename it and its uses");
    CommentInIndentation = 19, "comment-in-indentation":
        error("a comment cannot stand in the indentation of a line; start the code on a line of its own");
    BraceNotIndented = 20, "brace-not-indented": error("too little indentation after this `{`: its block must be indented")
        .traits(&[IsBraceFault, MayComeFromIndentation]).suggests("Indent the block");
    TooLittleIndentation = 21, "too-little-indentation":
        error("too little indentation: the lines of this block start at column {column}")
        .traits(&[IsBraceFault, MayComeFromIndentation]).suggests("Line the block up");
    BraceClosedByDedent = 22, "brace-closed-by-dedent":
        error("the brace `{` at {place} is closed by a dedent; add its `}` or indent the next line")
        .traits(&[IsBraceFault, MayComeFromIndentation]).suggests("Close the block, or indent the line");
    UnclosedBrace = 23, "unclosed-brace":
        error("unclosed brace: the `{` at {place} has no `}`").traits(&[IsBraceFault, MayComeFromIndentation])
        .suggests("Add `}`");
    UnmatchedBrace = 24, "unmatched-brace": error("unmatched closing brace `}`; remove it, or add the `{` that it closes")
        .traits(&[IsBraceFault, MayComeFromIndentation]).suggests("Remove `}`");
    UnclosedFence = 25, "unclosed-fence":
        warning("this fence is never closed, so the compiler reads none of it; end it with a line of three backticks");
}
