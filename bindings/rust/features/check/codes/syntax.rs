//! The entries for where the parser stops, and for what stands in the wrong place.

use super::entry::Trait::*;
use super::entry::{Entry, syntax_error, warning};

pub const UNEXPECTED: Entry = syntax_error("unexpected `{found}`; expected {expected}{form}").suggests("Add `{cure}`");

pub const STRAY_TOKEN: Entry =
    syntax_error("unexpected `{found}`; remove it, or write {expected}{form}").suggests("Remove `{found}`");

pub const ENDS_TOO_SOON: Entry =
    syntax_error("the code ends too soon after `{last}`; expected {expected}{form}").suggests("Add `{cure}`");

pub const UNEXPECTED_BLOCK: Entry =
    syntax_error("unexpected indentation before `{found}`; the line above needs {expected}{form}")
        .suggests("Add `{cure}`");

pub const UNFINISHED_AFTER_BLOCK: Entry = syntax_error(
    "the block that ends here leaves the line that opens it unfinished; that still needs a word such as `in`, `then` or `->`",
);

pub const UNEXPLAINED: Entry =
    syntax_error("syntax error at `{found}`; the file has too many errors, or this item is too long, to say more")
        .traits(&[StopsParser]);

pub const PLAIN_SYNTAX_ERROR: Entry = syntax_error("syntax error at `{found}`");

pub const SPLIT_LINE: Entry =
    syntax_error("the code ends too soon after `{last}`; join the next line to this one, or add {expected}")
        .suggests("Join the lines");

pub const BROKEN_LINE: Entry =
    syntax_error("the line break before `{next}` cuts the code in two; join the lines").suggests("Join the lines");

pub const MISSING_LINE_BREAK: Entry =
    syntax_error("expected a new line before `{found}`, starting at column {column}").suggests("Start a new line");

pub const MISSING_BODY: Entry = syntax_error("this function has no body; it goes on the same line, or indented below");

pub const MISSING_RULES: Entry = syntax_error("this `match` has no rules; indent them on the lines below");

pub const MISSING_SEPARATOR: Entry = syntax_error("expected `;` or a new line before `{found}`").suggests("Add `;`");

pub const MISSING_COMMA: Entry = syntax_error("expected `,` before `{found}`").suggests("Add `,`");

pub const MISSING_IF: Entry = syntax_error(
    "this `{found}` belongs to no `if`; add one, or see that no `;` or other statement stands between them",
)
.traits(&[NeedsSoundBlocks]);

pub const MISSING_MATCH: Entry =
    syntax_error("unexpected `->`: a rule must be indented below a `match`, level with the other rules");

pub const UNCLOSED_BRACKET: Entry =
    syntax_error("unclosed bracket: the `{opener}` at {place} is never closed; add its `{closer}`")
        .suggests("Add `{closer}`");

pub const UNMATCHED_BRACKET: Entry =
    syntax_error("unexpected `{closer}`: it closes nothing; remove it, or add the `{opener}` that it belongs to")
        .traits(&[NeedsSoundBlocks])
        .suggests("Remove `{closer}`");

pub const MISSING_OPENER: Entry =
    syntax_error("a `{opener}` is missing on the way here: the `{closer}` at {place} closes nothing")
        .label("closes nothing")
        .traits(&[NeedsSoundBlocks]);

pub const BRACKET_ENDS_BLOCK: Entry = syntax_error(
    "a `{closer}` cannot end an indented block; put it on its own line, as far left as the line of its `{opener}`",
)
.suggests("Put `{closer}` on its own line");

pub const INDENTED_TOO_FAR: Entry =
    syntax_error("unexpected indentation: this line is too far right; start it at column {column}")
        .label("line it up with this")
        .traits(&[MayComeFromIndentation])
        .suggests("Start the line at column {column}");

pub const INDENTED_TOO_LITTLE: Entry =
    syntax_error("too little indentation: this line is too far left; start it at column {column}")
        .label("line it up with this")
        .traits(&[MayComeFromIndentation])
        .suggests("Start the line at column {column}");

pub const LINE_TOO_FAR: Entry =
    syntax_error("unexpected indentation in line {line} leads to an error here; start that line at column {column}")
        .label("move this line")
        .traits(&[MayComeFromIndentation])
        .suggests("Start line {line} at column {column}");

pub const LINE_TOO_LITTLE: Entry =
    syntax_error("too little indentation in line {line} leads to an error here; start that line at column {column}")
        .label("move this line")
        .traits(&[MayComeFromIndentation])
        .suggests("Start line {line} at column {column}");

pub const STRAY_INDENTATION: Entry =
    syntax_error("unexpected indentation: the line above takes no block").traits(&[MayComeFromIndentation]);

pub const BETWEEN_BLOCKS: Entry =
    syntax_error("too little indentation for the block above, and too much for the one around it")
        .traits(&[MayComeFromIndentation]);

pub const STRAY_BRACE: Entry =
    syntax_error("unexpected `{`: nothing before it takes a block").traits(&[MayComeFromIndentation]);

pub const STATEMENT_AT_TOP_LEVEL: Entry = syntax_error(
    "only declarations stand at the top level; put this in a function such as `fun main()`, or indent it further",
)
.traits(&[StopsParser, MayComeFromIndentation, MayBeLikelyHabit])
.suggests("Indent the line");

pub const ENDS_IN_DECLARATION: Entry =
    syntax_error("this block ends in a declaration; its last statement must be an expression{advice}")
        .traits(&[MayComeFromIndentation]);

pub const MINUS_STARTS_LINE: Entry =
    syntax_error("a line that starts with `-` is subtracted from the line above; to negate, write `~`")
        .suggests("Write `~`");

pub const INDENTED_AFTER_ELEMENT: Entry = warning(
    "a `,` is missing before this line: without it the line is a block passed to `{value}`, which is no function",
)
.label("this takes the line as a block")
.traits(&[SpoilsRepair])
.suggests("Add `,`");

pub const INDENTED_AFTER_VALUE: Entry =
    warning("this line is indented too far: that makes it a block passed to `{value}`, which is no function")
        .label("this takes the line as a block")
        .traits(&[SpoilsRepair])
        .suggests("Line it up with the statement above");

pub const BRACE_OPEN_AT_BRACKET: Entry =
    syntax_error("the `{` at {place} is still open here; add its `}` before the `{found}`").suggests("Add `}`");
