//! The lexer's and the layout rule's faults.

area! { lexemes:
    Encoding = "encoding": error("{problem}");
    Tab = "tab": error(r"a tab is not allowed here; use spaces, or `\t` in a string").traits(&[HasNoConsequences]);
    CarriageReturn = "carriage-return": error("a carriage return without a line feed is not allowed");
    IllegalCharacter = "illegal-character":
        error("illegal character U+{number} `{found}`; it can stand only in a string or comment")
        .traits(&[StopsParser, IsIllegalCharacter]);
    ControlCharacter = "control-character":
        error("illegal character U+{number} `{found}`; remove it, or in a string write it as an escape")
        .traits(&[StopsParser, IsIllegalCharacter]);
    ForeignQuote = "foreign-quote":
        error(r#"illegal character U+{number}; a string takes plain double quotes `"`, and a name takes none"#)
        .traits(&[StopsParser, IsIllegalCharacter]);
    BidirectionalControl = "bidirectional-control":
        error("the bidirectional control character U+{number} can disguise code, and is not allowed")
        .traits(&[StopsParser, IsIllegalCharacter]);
    MalformedName = "malformed-name":
        error("`{found}` is not a name: a dash needs a letter or digit before it and a letter after it; to subtract, write `{fix}`");
    MalformedDeclaredName = "malformed-declared-name":
        error("`{found}` is not a name: a dash needs a letter or digit before it and a letter after it; write `{fix}` instead");
    BadEscape = "bad-escape":
        error(r#"bad escape `{found}`; Koka has \n, \r, \t, \\, \", \', \xHH, \uHHHH and \UHHHHHH"#);
    BadCharacterLiteral = "bad-character-literal":
        error(r#"a character literal is exactly one character between single quotes; a string takes double quotes `"`"#);
    UnclosedString = "unclosed-string": error(r#"unclosed string: it must end with `"` on the same line"#);
    UnclosedRawString = "unclosed-raw-string": error("unclosed raw string: nothing ends this `{found}`");
    TooManyHashes = "too-many-hashes": error("this raw string ends with more `#` than it starts with");
    UnclosedComment = "unclosed-comment": error("unclosed comment: no `*/` ends this `/*`");
    CommentOfSymbols = "comment-of-symbols":
        error("unclosed comment: the symbols after `/*` belong to its opening, so put a space before `*/`");
    NegativeNumber = "negative-number": syntax_error("`{found}` is a negative number here; to subtract, write `{fix}`");
    AngleOperator = "angle-operator":
        syntax_error("an operator cannot be made of `<`, `>` and `|` alone, other than `||`")
        .traits(&[MayBeLikelyHabit]);
    LongOperator = "long-operator":
        error("an operator that ends a line may have 64 characters, which is the limit; start the next line with it instead");
    JoinedSymbols = "joined-symbols":
        syntax_error("the compiler reads `{found}` as one token; put a space between its parts")
        .traits(&[MayBeLikelyHabit]);
    ReservedWord = "reserved-word":
        error("`{found}` is a reserved word, and cannot be a name; choose another").traits(&[OncePerDeclaration]);
    CommentInIndentation = "comment-in-indentation":
        error("a comment cannot stand in the indentation of a line; start the code on a line of its own");
    BraceNotIndented = "brace-not-indented": error("too little indentation after this `{`: its block must be indented")
        .traits(&[IsBraceFault, MayComeFromIndentation]);
    TooLittleIndentation = "too-little-indentation":
        error("too little indentation: the lines of this block start at column {column}")
        .traits(&[IsBraceFault, MayComeFromIndentation]);
    BraceClosedByDedent = "brace-closed-by-dedent":
        error("the brace `{` at {place} is closed by a dedent; add its `}` or indent the next line")
        .traits(&[IsBraceFault, MayComeFromIndentation]);
    UnclosedBrace = "unclosed-brace":
        error("unclosed brace: the `{` at {place} has no `}`").traits(&[IsBraceFault, MayComeFromIndentation]);
    UnmatchedBrace = "unmatched-brace": error("unmatched closing brace `}`; remove it, or add the `{` that it closes")
        .traits(&[IsBraceFault, MayComeFromIndentation]);
    UnclosedFence = "unclosed-fence":
        warning("this fence is never closed, so the compiler reads none of it; end it with a line of three backticks");
}
