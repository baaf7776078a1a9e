//! Where the parser stops, and what stands in the wrong place.

use crate::check::Code::{self, *};

#[rustfmt::skip]
pub(super) const WORDING: &[(Code, &str)] = &[
    (Unexpected, "unexpected `{found}`; expected {expected}"),
    (StrayToken, "unexpected `{found}`; remove it, or write {expected}"),
    (EndsTooSoon, "the code ends too soon after `{last}`; expected {expected}"),
    (UnexpectedBlock, "unexpected indentation before `{found}`; the line above needs {expected}"),
    (Unexplained, "syntax error at `{found}`; the file has too many errors, or this item is too long, to say more"),
    (SplitLine, "the code ends too soon after `{last}`; join the next line to this one, or add {expected}"),
    (BrokenLine, "the line break before `{next}` cuts the code in two; join the lines"),
    (MissingLineBreak, "expected a new line before `{found}`, starting at column {column}"),
    (MissingBody, "this function has no body; it goes on the same line, or indented below"),
    (MissingRules, "this `match` has no rules; indent them on the lines below"),
    (MissingSeparator, "expected `;` or a new line before `{found}`"),
    (MissingComma, "expected `,` before `{found}`"),
    (MissingIf, "this `{found}` belongs to no `if`; add one, or see that no `;` or other statement stands between them"),
    (MissingMatch, "unexpected `->`: a rule must be indented below a `match`, level with the other rules"),
    (UnclosedBracket, "unclosed bracket: the `{opener}` at {place} is never closed; add its `{closer}`"),
    (UnmatchedBracket, "unexpected `{closer}`: it closes nothing; remove it, or add the `{opener}` that it belongs to"),
    (MissingOpener, "a `{opener}` is missing on the way here: the `{closer}` at {place} closes nothing"),
    (BracketEndsBlock,
        "a `{closer}` cannot end an indented block; put it on its own line, as far left as the line of its `{opener}`"),
    (IndentedTooFar, "unexpected indentation: this line is too far right; start it at column {column}"),
    (IndentedTooLittle, "too little indentation: this line is too far left; start it at column {column}"),
    (LineTooFar, "unexpected indentation in line {line} leads to an error here; start that line at column {column}"),
    (LineTooLittle, "too little indentation in line {line} leads to an error here; start that line at column {column}"),
    (StrayIndentation, "unexpected indentation: the line above takes no block"),
    (BetweenBlocks, "too little indentation for the block above, and too much for the one around it"),
    (StrayBrace, "unexpected `{`: nothing before it takes a block"),
    (StatementAtTopLevel, "only declarations stand at the top level; put this in a function, or indent it further"),
    (EndsInDeclaration, "this block ends in a declaration; its last statement must be an expression"),
    (IndentedAfterElement,
        "a `,` is missing before this line: without it the line is a block passed to `{value}`, which is no function"),
    (IndentedAfterValue,
        "this line is indented too far: that makes it a block passed to `{value}`, which is no function"),
];
