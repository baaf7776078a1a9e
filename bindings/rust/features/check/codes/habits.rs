//! The entries for what people bring from other languages. `diagnosis/habits/` says how each is recognized.

use super::entry::Trait::*;
use super::entry::{Entry, syntax_error, warning};

pub const FOREIGN_COMMENT: Entry =
    syntax_error("this is no comment in Koka; write `//`, or `/* … */`").suggests("Write a Koka comment");

pub const FOREIGN_VALUE: Entry =
    syntax_error("`{found}` is not Koka; declare a value with `val`, as in `val {name} = …`, or a variable with `var`")
        .suggests("Write `val`");

pub const FOREIGN_VARIABLE: Entry =
    syntax_error("`{found} mut` is not Koka; declare a variable with `var` and `:=`, as in `var {name} := …`")
        .suggests("Write `var` and `:=`");

pub const TYPE_BEFORE_NAME: Entry =
    syntax_error("a declaration does not start with its type; write `val`, as in `val {name} : {found} = …`")
        .suggests("Write `val`");

pub const MISSING_VAL: Entry =
    syntax_error("a value is declared with `val`, as in `val {name} = …`").suggests("Add `val`");

pub const ASSIGNMENT_WITH_EQUALS: Entry =
    syntax_error("`=` does not assign; write `:=` to change a `var`, `val` to declare a value, or `==` to compare")
        .suggests("Write `:=`");

pub const COMPARISON_WITH_EQUALS: Entry = syntax_error("a comparison takes `==`, not `=`").suggests("Write `==`");

pub const VAR_WITH_EQUALS: Entry = syntax_error("a `var` takes `:=`, not `{found}`").suggests("Write `:=`");

pub const VAL_WITH_ASSIGNMENT: Entry =
    syntax_error("a `val` takes `=`, not `{found}`; for something that changes, write `var` with `:=`")
        .suggests("Write `=`");

pub const ARROW_WITHOUT_WITH: Entry =
    syntax_error("`<-` stands only after `with`; write `val` and `=` to declare a value, or `:=` to change a `var`");

pub const INCREMENT: Entry = syntax_error(
    "Koka has no `{sign}{sign}` for numbers; the new value is `{name} {sign} 1`, so write `{name} := {name} {sign} 1`",
)
.suggests("Write `{name} := {name} {sign} 1`");

pub const DASH_BEFORE_ARROW: Entry =
    syntax_error("the dash of this `->` is read as part of the name before it; put a space between them")
        .suggests("Put a space before `->`");

pub const FOREIGN_FUNCTION: Entry =
    syntax_error("a named function is declared with `fun`, not `{found}`: write `fun {name}(…)`")
        .suggests("Write `fun`");

pub const MISSING_FUN: Entry =
    syntax_error("a function is declared with `fun`, and its types go in its head: `fun {name}(x : int) : int`")
        .traits(&[OncePerDeclaration])
        .suggests("Add `fun`");

pub const FOREIGN_LAMBDA: Entry =
    syntax_error("an anonymous function is written with `fn`, as in `fn({parameters}) …`")
        .suggests("Write `fn({parameters})`");

pub const FUNCTION_WITHOUT_NAME: Entry =
    syntax_error("a `fun` needs a name; an anonymous function starts with `fn`").suggests("Write `fn`");

pub const BARE_PARAMETERS: Entry =
    syntax_error("parameters go in parentheses, with commas, and the body follows without `=`: `fun {name}(a, b) …`");

pub const PARAMETER_AFTER_TYPE: Entry = syntax_error("a parameter's type follows its name: write `{name} : {found}`")
    .suggests("Put the type after the name");

pub const EQUALS_BEFORE_BODY: Entry =
    syntax_error("a body follows its parameters directly; remove the `=`, and after a result type start a new line")
        .suggests("Remove `{found}`");

pub const FAT_ARROW_BEFORE_BODY: Entry =
    syntax_error("a body follows its parameters directly, or after `->`; remove the `=>`").suggests("Remove `{found}`");

pub const FAT_ARROW: Entry = syntax_error("Koka's arrow, in a match rule or a type, is `->`, not `{found}`")
    .traits(&[FixedThroughoutDeclaration])
    .suggests("Write `->`");

pub const ARROW_BEFORE_RESULT: Entry = syntax_error("a result type follows `:`, not `{found}`").suggests("Write `:`");

pub const DOUBLE_COLON: Entry = syntax_error("a type follows a single `:`, not `::`").suggests("Write `:`");

pub const COLON_AFTER_CONDITION: Entry =
    syntax_error("a condition is followed by `then`, not `{found}`").suggests("Write `then`");

pub const COLON_AFTER_SIGNATURE: Entry =
    syntax_error("a `:` after the parameters needs a result type on the same line; write one, or remove the `:`")
        .suggests("Remove `{found}`");

pub const COLON_BEFORE_BLOCK: Entry =
    syntax_error("no `:` goes before a block, which is only indented; remove it").suggests("Remove `{found}`");

pub const FOREIGN_ELIF: Entry = syntax_error("Koka spells `{found}` as `elif`").suggests("Write `elif`");

pub const CONDITIONAL_OPERATOR: Entry =
    syntax_error("Koka's conditional expression is `if … then … else …`").suggests("Write `if … then … else …`");

pub const FOREIGN_OPERATOR: Entry =
    syntax_error("Koka has no operator `{written}`; write `{fix}`").suggests("Write `{fix}`");

pub const NEGATION: Entry =
    syntax_error("`-` needs an operand on its left; to negate, write `~`").suggests("Write `~`");

pub const FOR_LOOP: Entry =
    syntax_error("Koka has no such `for`; write `xs.foreach fn(x)` for a list, or `for(first, last) fn(i)` to count")
        .suggests("Write `.foreach`");

pub const COMPREHENSION: Entry =
    syntax_error("Koka has no comprehensions; write `xs.map(fn(x) …)`, and `.filter` to choose");

pub const WHILE_LOOP: Entry = syntax_error("`while` is a function of two blocks: write `while { condition } { body }`")
    .suggests("Put the condition in braces");

pub const LOOP_EXIT: Entry =
    syntax_error("Koka has no `{found}`; leave a loop by recursion, `foreach-while` or an effect");

pub const FOREIGN_MATCH: Entry =
    syntax_error("Koka writes `match {subject}`, with rules `pattern -> result` indented below the `match`")
        .suggests("Write `match`");

pub const RULE_PREFIX: Entry = syntax_error(
    "a match rule is `pattern -> result`; remove the `{found}` before it, and indent it below its `match`",
)
.traits(&[OncePerDeclaration]);

pub const FOREIGN_GUARD: Entry = syntax_error("a guard starts with `|`, not `{found}`").suggests("Write `|`");

pub const FOREIGN_CONS: Entry =
    syntax_error("a list is built and taken apart with `Cons`: write `{fix}`").suggests("Write `Cons(…)`");

pub const FOREIGN_CATCH: Entry =
    syntax_error("Koka has no `catch` or `except` clause; write `try { … } fn(error) …`, or a handler");

pub const FOREIGN_TYPE: Entry = syntax_error(
    "Koka has no `{found}` declaration; write `type` for alternatives, `struct` for fields, or `effect` for operations",
);

pub const CONSTRUCTORS_AFTER_EQUALS: Entry = syntax_error(
    "a `type` takes no `=`; put each constructor on its own line below, or in braces with `;` between them",
)
.suggests("List the constructors without `=` and `|`");

pub const TYPE_FOR_ALIAS: Entry = syntax_error(
    "another name for a type is declared with `alias`, as in `alias id = int`, and a record with `struct`",
)
.suggests("Write `alias`");

pub const CAPITAL_NAME: Entry =
    syntax_error("only constructors start with a capital; write this name in lower case: `{fix}`")
        .suggests("Write `{fix}`");

pub const CAPITAL_TYPE: Entry = syntax_error("a type starts in lower case; write `{fix}`").suggests("Write `{fix}`");

pub const LOWER_CASE_CONSTRUCTOR: Entry =
    syntax_error("a constructor starts with a capital; write `{fix}`").suggests("Write `{fix}`");

pub const BARE_FIELDS: Entry = syntax_error(
    "a constructor's fields go in parentheses, as in `{name}(size : int)`, and another constructor on a new line",
);

pub const FOREIGN_TYPE_ARGUMENTS: Entry = syntax_error(
    "type arguments and parameters go in angle brackets, as in `list<int>`, `type tree<a>` or `fun first<a>(…)`",
)
.suggests("Use angle brackets");

pub const SEPARATOR_BETWEEN_ITEMS: Entry = syntax_error("rules, fields, constructors and statements take no `{found}` between them; remove it and start a new line, or write `;`").traits(&[FixedThroughoutDeclaration]).suggests("Remove `{found}`, or write `;`");

pub const BARE_TUPLE: Entry = syntax_error("a tuple needs parentheses: write `(a, b)`").suggests("Add parentheses");

pub const IMPORT_SEPARATOR: Entry =
    syntax_error("the parts of a module's name are joined by `/`; write `{fix}`").suggests("Write `{fix}`");

pub const FOREIGN_IMPORT: Entry = syntax_error(
    "Koka imports a whole module with `import`: write `import {module}`, or `import {alias} = {module}` to rename it",
)
.suggests("Write `import {alias} = {module}`");

pub const FOREIGN_MODIFIER: Entry = syntax_error(
    "Koka has no `{found}`; remove it, or write `pub` to export a declaration, as in `pub fun` or `pub val`",
);

pub const FOREIGN_PREFIX: Entry =
    syntax_error("Koka has no `{written}` here; remove it").suggests("Remove `{written}`");

pub const CALL_WITHOUT_PARENTHESES: Entry = syntax_error(
    "arguments go in parentheses, as in `{name}({arguments})`; or an operator or `,` is missing after `{name}`",
)
.suggests("Put the arguments in parentheses");

pub const NAMED_ARGUMENT_WITH_COLON: Entry =
    syntax_error("a named argument takes `=`, not `:`, and stands in parentheses: `f({name} = …)`")
        .suggests("Write `=`");

pub const INTERPOLATION: Entry = syntax_error(
    r#"Koka's strings have no prefix `{found}` and no interpolation; join the parts with `++`, as in `n.show ++ " left"`"#,
);

pub const OPERAND_NEEDS_PARENTHESES: Entry =
    syntax_error("after `{before}`, put the whole `{found}` expression in parentheses").suggests("Add parentheses");

pub const RETURN_WITHOUT_VALUE: Entry =
    syntax_error("`return` needs a value on the same line; write `return ()` if there is none")
        .suggests("Write `return ()`");

pub const RESULT_TYPE_ON_CLAUSE: Entry =
    syntax_error("a handler's clause takes no result type, since its effect declares that; remove `{written}`")
        .suggests("Remove the result type");

pub const TYPE_PARAMETERS_ON_CLAUSE: Entry =
    syntax_error("a handler's clause takes no type parameters, since its effect declares those; remove `{written}`")
        .suggests("Remove the type parameters");

pub const BARE_OPERATOR: Entry =
    syntax_error("an operator stands in parentheses where it is named; write `{fix}`").suggests("Write `{fix}`");

pub const FOREIGN_WHERE: Entry =
    syntax_error("Koka has no `where`; declare these with `val` or `fun`, above the code that uses them");

pub const FOREIGN_REST: Entry =
    syntax_error("a list in brackets has no part for the rest; write `{fix}`").suggests("Write `{fix}`");

pub const COMPOUND_ASSIGNMENT: Entry = warning("Koka has no `{operator}`; write `{fix}`").suggests("Write `{fix}`");

pub const FAT_ARROW_LAMBDA: Entry =
    warning("`=>` does not make a function in Koka; write `fn({parameters}) …`").suggests("Write `fn({parameters})`");

pub const RESULT_AS_BODY: Entry =
    warning("a result type follows `:`, not `->`; as it stands, `{result}` is the start of the body")
        .suggests("Write `:`");
