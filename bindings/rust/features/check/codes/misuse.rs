//! The entries for what the grammar reads, and every version of Koka rejects.

use super::entry::Trait::*;
use super::entry::{Entry, error};

pub const OUTSIDE_MODULE: Entry =
    error("this is outside the module's body, which is indented or in braces above").traits(&[MayComeFromIndentation]);

pub const LATE_MODULE: Entry = error("`module` must come first in the file").traits(&[ConcernsWholeFile]);

pub const LATE_IMPORT: Entry =
    error("late import: imports must come before all other declarations").traits(&[ConcernsWholeFile]);

pub const LATE_FIXITY: Entry =
    error("a fixity must come after the imports and before all other declarations").traits(&[ConcernsWholeFile]);

pub const TOP_LEVEL_PATTERN: Entry =
    error("a value at the top level binds a name, not a pattern").traits(&[MayComeFromIndentation]);

pub const TOP_LEVEL_VARIABLE: Entry =
    error("only declarations such as `val` and `fun` stand at the top level; a `var` belongs in a function")
        .traits(&[MayComeFromIndentation]);

pub const NESTED_DECLARATION: Entry =
    error("this declaration is allowed only at the top level").traits(&[MayComeFromIndentation]);

pub const STATEMENT_WITH_IN: Entry =
    error("a `val` statement takes no `in`; start a new line instead, or search a list with `xs.any(fn(y) y == x)`");

pub const BAD_PRECEDENCE: Entry = error("a precedence must be between 0 and 100");

pub const LAZY_WITHOUT_BODY: Entry = error("a lazy constructor needs `->` and a body");

pub const CONSTRUCTOR_WITH_BODY: Entry = error("only a `lazy` constructor has a body");

pub const QUALIFIED_TYPE_NAME: Entry = error("only `extend type` takes a qualified name");

pub const MODIFIER_ORDER: Entry = error("`{word}` is out of order, or conflicts with a modifier before it");

pub const LOCAL_MODIFIER: Entry =
    error("`{word}` cannot modify this local declaration").traits(&[MayComeFromIndentation]);

pub const WRONG_MODIFIER: Entry = error("`{word}` cannot modify this declaration");

pub const PUBLIC_MODULE: Entry =
    error("`module` takes no `{found}`; remove it, and put `pub` on each declaration that is to be exported")
        .safe_fix("Move `pub` to the declarations");

pub const BAD_ALLOCATIONS: Entry = error("the number of allocations is an integer, or `n`");

pub const EXTERN_WITHOUT_BODY: Entry = error("expected the extern's body after its result type");

pub const EXTERN_WITHOUT_RESULT: Entry = error("an extern needs a result type");

pub const EXTERN_WITHOUT_FUNCTION_TYPE: Entry = error("an extern must have a function type, without `some`");

pub const EXTERN_WITH_WILDCARD: Entry = error("an extern's type cannot leave a part open with `_`");

pub const EXTERN_PARAMETER_WITHOUT_TYPE: Entry = error("an extern's parameter needs a type");

pub const UNKNOWN_TARGET: Entry =
    error("unknown target `{found}`; expected `c`, `cs`, `js` or `default`").traits(&[MayComeFromIndentation]);

pub const TARGET_WITHOUT_KEY: Entry = error("expected a key such as `file` after the target");

pub const TARGET_WITHOUT_MODULE: Entry = error("expected a module after the target");

pub const UNNAMED_EFFECT_IN_ANOTHER: Entry = error("only a `named` effect is declared `in` another");

pub const VAL_OPERATION_WITH_PARAMETERS: Entry = error("a `val` operation has no parameters");

pub const OPERATION_WITHOUT_PARAMETERS: Entry = error("an operation needs a list of parameters, unless it is a `val`");

pub const RAW_OPERATION: Entry = error("only a handler's clause can be raw; declare it `ctl`");

pub const CONTROL_IN_LINEAR_EFFECT: Entry = error("a linear effect has only `fun` and `val` operations");

pub const OPERATION_WITH_EFFECT: Entry = error("an operation's result cannot have an effect");

pub const REPEATED_CLAUSE: Entry = error("a handler has at most one `{word}` clause");

pub const NAMED_OVERRIDE: Entry = error("a named handler cannot override");

pub const REPEATED_OVERRIDE: Entry = error("`override` is written twice");

pub const MISSING_HANDLER: Entry = error("expected `handler` after `{found}`");

pub const WITH_WITHOUT_VALUE: Entry = error("expected an expression after this, on the same line");

pub const CLAUSE_PARAMETER_COUNT: Entry = error("this clause has exactly one parameter");

pub const BORROWED_CLAUSE_PARAMETER: Entry = error("a clause's parameter cannot be borrowed");

pub const MISPLACED_UNPACKING: Entry = error("only a function can unpack an implicit parameter");

pub const PATTERN_AS_PARAMETER: Entry = error("this parameter is a name or `_`, not a pattern");

pub const QUALIFIED_PARAMETER: Entry = error("only a function's parameter can have a qualified name");

pub const PARAMETER_WITHOUT_NAME: Entry = error("this parameter needs a name").traits(&[MayBeLikelyHabit]);

pub const MISPLACED_DEFAULT: Entry = error("this parameter cannot have a default value");

pub const MASK_ARGUMENTS: Entry = error("`mask` takes exactly one action");

pub const OTHERWISE_GUARD: Entry = error("write `True` for the last guard, not `otherwise`").suggests("Write `True`");

pub const BRANCH_AFTER_RETURN: Entry = error("`if … return` takes no other branch; put `then` before `return`");

pub const INDEX_AFTER_CONTEXT: Entry = error("expected `]` after a context");

pub const TYPE_NEEDS_PARENTHESES: Entry = error(
    "this type needs parentheses here, as in `int -> (int -> int)`; two parameters are written `(int, int) -> int`",
);

pub const NESTED_QUANTIFIER: Entry = error("a quantifier after `forall` needs parentheses");

pub const MISPLACED_OPTIONAL_TYPE: Entry = error("only a parameter or field has an optional type");

pub const MISPLACED_DELAYED_TYPE: Entry = error("only a parameter has a delayed type");

pub const BAD_PREDICATE: Entry = error("a predicate is a name with type arguments");

pub const EFFECT_VARIABLE_AS_LABEL: Entry =
    error("the effect variable `{name}` goes after `|`, as in `<exn|e>`, or stands alone");

pub const UNKNOWN_KIND: Entry = error("unknown kind `{found}`; expected V, X, E, H, S, P or HX");

pub const KINDS_WITHOUT_ARROW: Entry = error("expected `->` after kinds in parentheses");
