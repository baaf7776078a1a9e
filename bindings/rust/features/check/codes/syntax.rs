//! Where the parser stops, and what stands in the wrong place.

area! { syntax:
    Unexpected = 26, "unexpected": syntax_error("unexpected `{found}`; expected {expected}").suggests("Add `{cure}`");
    StrayToken = 27, "stray-token": syntax_error("unexpected `{found}`; remove it, or write {expected}")
        .suggests("Remove `{found}`");
    EndsTooSoon = 28, "ends-too-soon": syntax_error("the code ends too soon after `{last}`; expected {expected}")
        .suggests("Add `{cure}`");
    UnexpectedBlock = 29, "unexpected-block":
        syntax_error("unexpected indentation before `{found}`; the line above needs {expected}")
        .suggests("Add `{cure}`");
    UnfinishedAfterBlock = 30, "unfinished-after-block":
        syntax_error("the block that ends here leaves the line that opens it unfinished; that still needs a word such as `in`, `then` or `->`");
    Unexplained = 31, "unexplained":
        syntax_error("syntax error at `{found}`; the file has too many errors, or this item is too long, to say more")
        .traits(&[StopsParser]);
    PlainSyntaxError = 222, "syntax-error": syntax_error("syntax error at `{found}`");
    SplitLine = 32, "split-line":
        syntax_error("the code ends too soon after `{last}`; join the next line to this one, or add {expected}")
        .suggests("Join the lines");
    BrokenLine = 33, "broken-line": syntax_error("the line break before `{next}` cuts the code in two; join the lines")
        .suggests("Join the lines");
    MissingLineBreak = 34, "missing-line-break":
        syntax_error("expected a new line before `{found}`, starting at column {column}").suggests("Start a new line");
    MissingBody = 35, "missing-body":
        syntax_error("this function has no body; it goes on the same line, or indented below");
    MissingRules = 36, "missing-rules": syntax_error("this `match` has no rules; indent them on the lines below");
    MissingSeparator = 37, "missing-separator": syntax_error("expected `;` or a new line before `{found}`")
        .suggests("Add `;`");
    MissingComma = 38, "missing-comma": syntax_error("expected `,` before `{found}`").suggests("Add `,`");
    MissingIf = 39, "missing-if":
        syntax_error("this `{found}` belongs to no `if`; add one, or see that no `;` or other statement stands between them")
        .traits(&[NeedsSoundBlocks]);
    MissingMatch = 40, "missing-match":
        syntax_error("unexpected `->`: a rule must be indented below a `match`, level with the other rules");
    UnclosedBracket = 41, "unclosed-bracket":
        syntax_error("unclosed bracket: the `{opener}` at {place} is never closed; add its `{closer}`")
        .suggests("Add `{closer}`");
    UnmatchedBracket = 42, "unmatched-bracket":
        syntax_error("unexpected `{closer}`: it closes nothing; remove it, or add the `{opener}` that it belongs to")
        .traits(&[NeedsSoundBlocks]).suggests("Remove `{closer}`");
    MissingOpener = 43, "missing-opener":
        syntax_error("a `{opener}` is missing on the way here: the `{closer}` at {place} closes nothing")
        .label("closes nothing").traits(&[NeedsSoundBlocks]);
    BracketEndsBlock = 44, "bracket-ends-block":
        syntax_error("a `{closer}` cannot end an indented block; put it on its own line, as far left as the line of its `{opener}`")
        .suggests("Put `{closer}` on its own line");
    IndentedTooFar = 45, "indented-too-far":
        syntax_error("unexpected indentation: this line is too far right; start it at column {column}")
        .label("line it up with this").traits(&[MayComeFromIndentation]).suggests("Start the line at column {column}");
    IndentedTooLittle = 46, "indented-too-little":
        syntax_error("too little indentation: this line is too far left; start it at column {column}")
        .label("line it up with this").traits(&[MayComeFromIndentation]).suggests("Start the line at column {column}");
    LineTooFar = 47, "line-too-far":
        syntax_error("unexpected indentation in line {line} leads to an error here; start that line at column {column}")
        .label("move this line").traits(&[MayComeFromIndentation]).suggests("Start line {line} at column {column}");
    LineTooLittle = 48, "line-too-little":
        syntax_error("too little indentation in line {line} leads to an error here; start that line at column {column}")
        .label("move this line").traits(&[MayComeFromIndentation]).suggests("Start line {line} at column {column}");
    StrayIndentation = 49, "stray-indentation":
        syntax_error("unexpected indentation: the line above takes no block").traits(&[MayComeFromIndentation]);
    BetweenBlocks = 50, "between-blocks":
        syntax_error("too little indentation for the block above, and too much for the one around it")
        .traits(&[MayComeFromIndentation]);
    StrayBrace = 51, "stray-brace":
        syntax_error("unexpected `{`: nothing before it takes a block").traits(&[MayComeFromIndentation]);
    StatementAtTopLevel = 52, "statement-at-top-level":
        syntax_error("only declarations stand at the top level; put this in a function, or indent it further")
        .traits(&[StopsParser, MayComeFromIndentation, MayBeLikelyHabit]).suggests("Indent the line");
    EndsInDeclaration = 53, "ends-in-declaration":
        syntax_error("this block ends in a declaration; its last statement must be an expression")
        .traits(&[MayComeFromIndentation]);
    MinusStartsLine = 223, "minus-starts-line":
        syntax_error("a line that starts with `-` is subtracted from the line above; to negate, write `~`")
        .suggests("Write `~`");
    IndentedAfterElement = 54, "indented-after-element":
        warning("a `,` is missing before this line: without it the line is a block passed to `{value}`, which is no function")
        .label("this takes the line as a block").traits(&[SpoilsRepair]).suggests("Add `,`");
    IndentedAfterValue = 55, "indented-after-value":
        warning("this line is indented too far: that makes it a block passed to `{value}`, which is no function")
        .label("this takes the line as a block").traits(&[SpoilsRepair])
        .suggests("Line it up with the statement above");
}
