//! Where the parser stops, and what stands in the wrong place.

area! { syntax:
    Unexpected = "unexpected": syntax_error("unexpected `{found}`; expected {expected}");
    StrayToken = "stray-token": syntax_error("unexpected `{found}`; remove it, or write {expected}");
    EndsTooSoon = "ends-too-soon": syntax_error("the code ends too soon after `{last}`; expected {expected}");
    UnexpectedBlock = "unexpected-block":
        syntax_error("unexpected indentation before `{found}`; the line above needs {expected}");
    UnfinishedAfterBlock = "unfinished-after-block":
        syntax_error("the block that ends here leaves the line that opens it unfinished; that still needs a word such as `in`, `then` or `->`");
    Unexplained = "unexplained":
        syntax_error("syntax error at `{found}`; the file has too many errors, or this item is too long, to say more")
        .traits(&[StopsParser]);
    PlainSyntaxError = "syntax-error": syntax_error("syntax error at `{found}`");
    SplitLine = "split-line":
        syntax_error("the code ends too soon after `{last}`; join the next line to this one, or add {expected}");
    BrokenLine = "broken-line": syntax_error("the line break before `{next}` cuts the code in two; join the lines");
    MissingLineBreak = "missing-line-break":
        syntax_error("expected a new line before `{found}`, starting at column {column}");
    MissingBody = "missing-body":
        syntax_error("this function has no body; it goes on the same line, or indented below");
    MissingRules = "missing-rules": syntax_error("this `match` has no rules; indent them on the lines below");
    MissingSeparator = "missing-separator": syntax_error("expected `;` or a new line before `{found}`");
    MissingComma = "missing-comma": syntax_error("expected `,` before `{found}`");
    MissingIf = "missing-if":
        syntax_error("this `{found}` belongs to no `if`; add one, or see that no `;` or other statement stands between them")
        .traits(&[NeedsSoundBlocks]);
    MissingMatch = "missing-match":
        syntax_error("unexpected `->`: a rule must be indented below a `match`, level with the other rules");
    UnclosedBracket = "unclosed-bracket":
        syntax_error("unclosed bracket: the `{opener}` at {place} is never closed; add its `{closer}`");
    UnmatchedBracket = "unmatched-bracket":
        syntax_error("unexpected `{closer}`: it closes nothing; remove it, or add the `{opener}` that it belongs to")
        .traits(&[NeedsSoundBlocks]);
    MissingOpener = "missing-opener":
        syntax_error("a `{opener}` is missing on the way here: the `{closer}` at {place} closes nothing")
        .label("closes nothing").traits(&[NeedsSoundBlocks]);
    BracketEndsBlock = "bracket-ends-block":
        syntax_error("a `{closer}` cannot end an indented block; put it on its own line, as far left as the line of its `{opener}`");
    IndentedTooFar = "indented-too-far":
        syntax_error("unexpected indentation: this line is too far right; start it at column {column}")
        .label("line it up with this").traits(&[MayComeFromIndentation]);
    IndentedTooLittle = "indented-too-little":
        syntax_error("too little indentation: this line is too far left; start it at column {column}")
        .label("line it up with this").traits(&[MayComeFromIndentation]);
    LineTooFar = "line-too-far":
        syntax_error("unexpected indentation in line {line} leads to an error here; start that line at column {column}")
        .label("move this line").traits(&[MayComeFromIndentation]);
    LineTooLittle = "line-too-little":
        syntax_error("too little indentation in line {line} leads to an error here; start that line at column {column}")
        .label("move this line").traits(&[MayComeFromIndentation]);
    StrayIndentation = "stray-indentation":
        syntax_error("unexpected indentation: the line above takes no block").traits(&[MayComeFromIndentation]);
    BetweenBlocks = "between-blocks":
        syntax_error("too little indentation for the block above, and too much for the one around it")
        .traits(&[MayComeFromIndentation]);
    StrayBrace = "stray-brace":
        syntax_error("unexpected `{`: nothing before it takes a block").traits(&[MayComeFromIndentation]);
    StatementAtTopLevel = "statement-at-top-level":
        syntax_error("only declarations stand at the top level; put this in a function, or indent it further")
        .traits(&[StopsParser, MayComeFromIndentation, MayBeLikelyHabit]);
    EndsInDeclaration = "ends-in-declaration":
        syntax_error("this block ends in a declaration; its last statement must be an expression")
        .traits(&[MayComeFromIndentation]);
    MinusStartsLine = "minus-starts-line":
        syntax_error("a line that starts with `-` is subtracted from the line above; to negate, write `~`");
    IndentedAfterElement = "indented-after-element":
        warning("a `,` is missing before this line: without it the line is a block passed to `{value}`, which is no function")
        .label("this takes the line as a block").traits(&[SpoilsRepair]);
    IndentedAfterValue = "indented-after-value":
        warning("this line is indented too far: that makes it a block passed to `{value}`, which is no function")
        .label("this takes the line as a block").traits(&[SpoilsRepair]);
}
