//! The entries for the constructs of other languages that Koka lacks. Each shows what Koka has in its place.

use super::entry::Trait::*;
use super::entry::{Entry, error, syntax_error, warning};

pub const IMPORT_OF_FILE: Entry =
    syntax_error("a module is named by its path, without quotes, `./` or `.kk`; write `{fix}`")
        .suggests("Write `{fix}`");

pub const DIGIT_IN_MODULE_NAME: Entry = syntax_error(
    "each part of a module's name starts with a letter; rename the folder or file, such as `01` to `day01`",
);

pub const SEVERAL_IMPORTS: Entry = syntax_error("an `import` names one module; give each its own line");

pub const FOREIGN_MODULE: Entry = syntax_error(
    "Koka has no `{found}`; a file is one module, which may start with `module {name}`, and others use it with `import {name}`",
);

pub const MODULE_HEADER: Entry = syntax_error(
    "`module` takes only a name, and the whole file is its body; remove the rest, and put `pub` on each declaration to export",
);

pub const FOREIGN_MAIN: Entry = syntax_error("a program starts at `fun main()`, with its statements indented below");

pub const FOREIGN_THROW: Entry =
    syntax_error(r#"an exception is raised by a function that takes its message: write `throw("message")`"#);

pub const FOREIGN_ASSERT: Entry =
    syntax_error(r#"`assert` is a function that takes a message first: write `assert("message", condition)`"#);

pub const FOREIGN_YIELD: Entry =
    syntax_error("`yield` is no keyword; declare an `effect` with such an operation, and call it as `yield({value})`");

pub const FOREIGN_DEFER: Entry =
    syntax_error("Koka has no `defer`; write `with finally { … }`, which runs when the rest of the block is left");

pub const WITH_AS: Entry =
    syntax_error("`with` names its value first: write `with {name} <- {value}`, and do not indent the lines after it");

pub const PATTERN_IN_CONDITION: Entry = syntax_error(
    "Koka has no `{found} let`; write `match {subject}`, with the rules `{value} -> …` and `_ -> …` indented below it",
);

pub const DECLARATION_IN_CONDITION: Entry =
    syntax_error("a condition declares nothing; write `val {name} = …` on a line before the `if`");

pub const TUPLE_WITHOUT_VAL: Entry =
    syntax_error("several values are declared as a tuple, in parentheses: write `val ({name}) = …`");

pub const MISSING_INITIAL_VALUE: Entry =
    syntax_error("a declaration needs its value: write `val {name} = …`, or `var {name} := …` if it is to change");

pub const VAR_WITH_BARE_TYPE: Entry =
    syntax_error("a variable's type follows `:`, and its value `:=`: write `var {name} : {result} := …`");

pub const FIELDS_AS_PATTERN: Entry = syntax_error(
    "a struct is taken apart with its constructor, as in `val Point(x, y) = p`, or read with a dot, as in `p.x`",
);

pub const GUARDS_WITHOUT_MATCH: Entry = syntax_error(
    "guards belong to the rules of a `match`; in a function's body write `if … then … elif … then … else …`",
);

pub const FOREIGN_METHOD: Entry = syntax_error(
    "Koka has no methods; declare a function with the value first, as in `fun norm(p : point)`, and call it as `p.norm`",
);

pub const KEYWORD_AFTER_TYPE: Entry = syntax_error(
    "the keyword comes first: write `struct point` above fields such as `x : int`, or `effect` above operations",
);

pub const FOREIGN_ANNOTATION: Entry = syntax_error(
    "Koka has no decorators, attributes or derived instances; remove this, and write a function such as `show` or `(==)` yourself",
);

pub const FUNCTION_OF_RULES: Entry = syntax_error(
    "a function that matches its parameter is written `fn(x) match x`, with rules `pattern -> result` indented below",
);

pub const MATCH_WITH: Entry = syntax_error("a `match` has no `{found}`; remove `{found}`, and indent rules `pattern -> result`, without `|`, below `match {subject}`").suggests("Remove `{found}`");

pub const AT_PATTERN: Entry =
    syntax_error("a pattern is named with `as`, not `@`: write `{fix}`").suggests("Write `as`");

pub const NAME_AFTER_PATTERN: Entry =
    syntax_error("the name comes before its pattern: write `{name} as …`, as in `whole as Cons(h, _)`");

pub const FOREIGN_CAST: Entry =
    syntax_error("Koka has no casts; convert with a function, as in `x.float64`, `x.int` or `x.show`");

pub const QUALIFIED_CONSTRUCTOR: Entry = syntax_error("a constructor is named without its type: write `{name}`")
    .traits(&[FixedThroughoutDeclaration])
    .suggests("Write `{name}`");

pub const RANGE_PATTERN: Entry =
    syntax_error("a pattern cannot be a range; write a guard, as in `n | n >= 1 && n <= 5 -> …`");

pub const ALTERNATIVE_PATTERNS: Entry = warning(
    "a rule has one pattern, and `|` starts its guard; write a rule for each pattern, or a guard such as `n | n == 1 || n == 2`",
);

pub const ELSE_AS_PATTERN: Entry =
    syntax_error("the rule for all other cases has the pattern `_`, not `{found}`").suggests("Write `_`");

pub const FOREIGN_SLICE: Entry =
    syntax_error("Koka has no slices in brackets; for a list write `{name}.drop(first).take(count)`, or `.reverse`");

pub const FOREIGN_COLLECTION: Entry = syntax_error(
    r#"Koka has no literals for maps or sets; write a list, as in `[1, 2]`, or a list of pairs, as in `[("a", 1)]`"#,
);

pub const FOREIGN_UPDATE: Entry =
    syntax_error("a struct is copied with changes by calling it: write `{name}(field = value)`, as in `p(x = 1)`");

pub const FOREIGN_RECORD: Entry = syntax_error(
    "Koka has no record literals; declare a `struct point`, and write its constructor, as in `Point(x = 1, y = 2)`",
);

pub const FIELDS_IN_BRACES: Entry = syntax_error(
    "a constructor's fields go in parentheses, in order or named with `=`: write `{name}(1, 2)` or `{name}(x = 1, y = 2)`",
);

pub const FOREIGN_LIST: Entry = syntax_error(
    "a list is written `[1, 2, 3]`, with `,` between its elements; `replicate(x, n)` repeats one, and `.vector` makes an array",
);

pub const VARIADIC_PARAMETER: Entry =
    syntax_error("a function has a fixed number of parameters; take a list, as in `{name} : list<int>`");

pub const FOREIGN_SPREAD: Entry = syntax_error(
    "Koka has no `{found}` to spread a list; join lists with `++`, as in `xs ++ [1]`, or write `Cons(x, xs)`",
);

pub const FOREIGN_MEMBERSHIP: Entry = syntax_error(
    "Koka has no `in` to search; write `{value}.any(fn(y) y == x)` for a list, or `.contains` for a string",
);

pub const FORMAT_MACRO: Entry = syntax_error(
    r#"Koka has no macros or format strings; remove the `!`, and join the parts with `++`, as in `println("n = " ++ n.show)`"#,
);

pub const FOREIGN_NUMBER: Entry = syntax_error(
    "a number has no suffix, and digits on both sides of a point: write `1`, `0.5` or `1.0`, or `2 * x` to multiply",
);

pub const FOREIGN_OPTIONAL_TYPE: Entry = syntax_error(
    "a value that may be absent has a type such as `maybe<int>`, an optional parameter has a default, as in `x : int = 0`, and an implicit one starts with the `?`, as in `?show`",
);

pub const FOREIGN_OPTIONAL_OPERATOR: Entry = syntax_error(
    "Koka has no `?` after a call; remove it, since an exception passes by itself, or `match` on a `maybe`",
);

pub const FOREIGN_PIPE: Entry = syntax_error("Koka has no `|>`; a dot passes a value to a function, as in `xs.{name}`");

pub const OPERATOR_SECTION: Entry =
    syntax_error("`{found}` needs an operand on its left; for a function, write `fn(x) x {found} {value}`");

pub const FUNCTION_AS_RESULT: Entry =
    warning("a result type that is a function needs parentheses: write `({written})`")
        .suggests("Put the result type in parentheses");

pub const SEVERAL_EFFECTS: Entry =
    syntax_error("several effects go in angle brackets: write `{fix}`").suggests("Put the effects in angle brackets");

pub const TYPE_WITHOUT_COLON: Entry = syntax_error("a type follows its name after `:`; write `{name} : {found}`")
    .traits(&[FixedThroughoutDeclaration])
    .suggests("Add `:`");

pub const FOREIGN_LIST_TYPE: Entry =
    syntax_error("the type of a list is written `list<{name}>`").suggests("Write `list<{name}>`");

pub const FOREIGN_TUPLE_TYPE: Entry =
    syntax_error("the type of a tuple is written with parentheses and commas, as in `(int, int)`");

pub const FOREIGN_FUNCTION_TYPE: Entry =
    syntax_error("the type of a function has no `{found}`; write it as `(int) -> int`");

pub const FOREIGN_CONSTRAINT: Entry = syntax_error(
    "Koka has no type classes or bounds; take the function as an implicit parameter, as in `?show : a -> string`",
);

pub const AT_SIGN: Entry =
    error("Koka has no operator `@`; name a pattern with `as`, as in `whole as Cons(h, _)`, and join lists with `++`")
        .traits(&[StopsParser, IsIllegalCharacter]);

pub const TEMPLATE_STRING: Entry = error(
    r#"a string takes double quotes `"` and has no interpolation; join the parts with `++`, as in `n.show ++ " left"`"#,
)
.traits(&[StopsParser, IsIllegalCharacter]);

pub const INFIX_CALL: Entry = error(
    "Koka has no backticks; call the function as `{name}(a, b)` or `a.{name}(b)`, and write `/` and `%` to divide",
)
.traits(&[StopsParser, IsIllegalCharacter]);

pub const QUOTED_TYPE_VARIABLE: Entry =
    error("a type variable is one letter without a quote, as in `a`, `list<a>` or `type tree<a>`");

pub const WILDCARD_GUARD: Entry =
    warning("Koka parses the guard `_` but cannot compile it; write `True`").suggests("Write `True`");

pub const UNKNOWN_OPERATOR: Entry =
    warning("Koka has no operator `{operator}` for this; write {advice}").suggests("Write Koka's operator");

pub const WHILE_WITH_PARENTHESES: Entry = warning(
    "the condition of `while` goes in braces, so that it is tested each time: write `while { condition } { body }`",
)
.suggests("Put the condition in braces");

pub const RESULT_WITHOUT_COLON: Entry =
    warning("a result type follows `:`; write `: {result}`, since as it stands `{result}` is the start of the body")
        .suggests("Add `:`");

pub const LIST_PATTERN_AS_TYPE: Entry =
    warning("this `:` gives `{head}` the type `{tail}`; to take a list apart, write `Cons({head}, {tail})`")
        .suggests("Write `Cons(…)`");

pub const CONDITION_AS_PATTERN: Entry = syntax_error(
    "a pattern computes and compares nothing; put that in a guard, as in `n | n > 0 -> …`, and write a list as `Cons(x, xs)`",
);

pub const FIELDS_LEFT_OUT: Entry = syntax_error("a pattern names every field; write `_` for each that is not needed");

pub const RULES_NOT_INDENTED: Entry =
    syntax_error("the rules of a `match` are indented below it; move them to the right");

pub const FOREIGN_RANGE: Entry =
    syntax_error("Koka has no ranges, and a list has an end; write `list(first, last)`, which includes both");

pub const VARIABLE_KEYWORD: Entry = syntax_error("a variable is declared with `var` and `:=`, as in `var {name} := …`")
    .suggests("Write `var` and `:=`");

pub const HANDLE_WITH: Entry = syntax_error("`handle` has no `with`; remove it, and write `handle(action)` or `with handler` above clauses such as `ctl ask(x) …`").suggests("Remove `with`");

pub const FOREIGN_PERFORM: Entry =
    syntax_error("an operation is called like a function, without `perform`: write `ask()`");

pub const FIELDS_IN_TYPE: Entry =
    syntax_error("a `type` lists constructors such as `Circle(radius : int)`; for fields alone write `struct {name}`")
        .suggests("Write `struct`");

pub const STRINGS_SIDE_BY_SIDE: Entry = syntax_error(
    r#"strings are joined with `++`, and arguments separated by `,`; a string of several lines is written `r"…"`"#,
);

pub const FOREIGN_BIT_OPERATOR: Entry = syntax_error(
    "Koka has no `{written}`; write `||` for a condition, and for bits a function of `std/num/int32`, such as `or`, `shl` or `shr`",
);

pub const IMPORT_FROM_PARENT: Entry = syntax_error(
    "an import cannot go up with `..`; name the module by its path from the folder where `koka` runs, as in `import lib/util`",
);

pub const NEGATION_WITH_COLON: Entry =
    syntax_error("Koka negates with `!`, and follows a condition with `then`: write `if !({value}) then`");

pub const DEFAULT_WITH_ASSIGNMENT: Entry = syntax_error("a default value follows `=`, not `:=`").suggests("Write `=`");

pub const STRUCT_WITH_EQUALS: Entry =
    syntax_error("a `struct` takes no `=`; remove it, and list the fields in braces or indented below")
        .suggests("Remove `=`");

pub const NUMBERED_CONSTRUCTOR: Entry =
    syntax_error("a constructor stands for no number; remove the `=` and its value, and `match` on it in a function")
        .traits(&[OncePerDeclaration]);

pub const FORALL_WITH_DOT: Entry =
    syntax_error("the variables of `forall` go in angle brackets, without a dot: write `forall<{parameters}>`")
        .suggests("Write `forall<{parameters}>`");

pub const NUMBER_IN_OTHER_BASE: Entry =
    syntax_error("a number is decimal, such as `255`, or hexadecimal, such as `0xFF`; write it in one of these ways");

pub const IMPORT_OF_FOLDER: Entry =
    error("an import names one module, and `/*` starts a comment; write an `import` for each module that you use");

pub const EFFECT_WITHOUT_RESULT: Entry =
    warning("an effect needs a result type after it; write `{found} ()` if the function returns nothing");

pub const BODY_OF_OPERATION: Entry =
    syntax_error("an operation has no body; remove it here, and write it in a handler, as in `with fun {name}(…) …`");

pub const WITH_WITHOUT_KEYWORD: Entry =
    syntax_error("a handler's clause starts with `fun`, `ctl` or `val`: write `with fun {name}(…) …`")
        .suggests("Add `fun`");

pub const MATCH_AFTER_SUBJECT: Entry =
    syntax_error("`match` stands before its subject: write `match {subject}`").suggests("Write `match {subject}`");

pub const MARK_AFTER_NAME: Entry = syntax_error(
    "a name cannot end in `{found}`; remove it, and start the name of a test with `is-`, as in `is-empty`",
);

pub const TYPE_PARAMETERS_BEFORE_NAME: Entry =
    syntax_error("type parameters follow the function's name: write `fun {name}<{parameters}>(…)`")
        .suggests("Write `{name}<{parameters}>`");

pub const DOTS_IN_EFFECTS: Entry =
    syntax_error("the variable for any other effects follows `|`, as in `<exn|{name}>`").suggests("Write `|`");

pub const MISSPELT_KEYWORD: Entry = error("`{found}` is no keyword; did you mean `{fix}`?").suggests("Write `{fix}`");
