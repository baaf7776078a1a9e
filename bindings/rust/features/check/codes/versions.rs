//! The entries for what depends on the version of Koka. Only a form that the specification has is called Koka 2.

use super::entry::Trait::*;
use super::entry::{Entry, deprecated, newer, rejected, warning};

/// Words a form of Koka 2, and the way out.
macro_rules! koka_2 {
    ($form:literal, $way_out:literal) => {
        concat!($form, " is Koka 2, which the 3.1.3 compiler rejects; ", $way_out)
    };
}

/// Words a form that came after Koka 3.1.3.
macro_rules! needs_newer {
    ($form:literal) => {
        concat!($form, " needs a newer Koka than 3.1.3")
    };
}

pub const TRAILING_COMMA: Entry =
    rejected("the compiler allows no comma before the end of this list; remove it").safe_fix("Remove the comma");

pub const INDENTED_FILE: Entry =
    rejected("the compiler needs the top level to start in column 1; remove the file's indentation")
        .safe_fix("Remove the file's indentation");

pub const MISPLACED_DIRECTIVE: Entry = rejected(
    "the compiler rejects a `#` line at the top of the file or right after a comment; a comment starts with `//`",
)
.suggests("Write `//`");

pub const ANNOTATED_INDEX: Entry = rejected("the compiler allows no type on an index; put both in parentheses, or for a part of a list write `xs.drop(first).take(count)`")
    .safe_fix("Put the index in parentheses");

pub const BAD_EFFECT_TAIL: Entry = rejected("the compiler allows only a name or an effect row after `|`");

pub const DOTTED_COMMENT: Entry =
    rejected(koka_2!("a comment of one word that starts with a dot", "put a space after `//`"))
        .safe_fix("Put a space after `//`");

pub const EMPTY_BRACES_ON_TWO_LINES: Entry =
    rejected(koka_2!("an unindented `}` right after its `{`", "write `{}`")).safe_fix("Write `{}`");

pub const QUESTION_MARK_OPERATOR: Entry = rejected(koka_2!(
    "a `?` in an operator",
    "for a `maybe` write `m.default(x)` or `m.map(…)`, or choose another symbol"
))
.traits(&[MayBeHabit, MayBeLikelyHabit]);

pub const NEWLY_RESERVED_WORD: Entry = rejected(koka_2!("the reserved word `{found}` as a name", "choose another"))
    .traits(&[MayBeHabit])
    .suggests("Rename it and its uses");

pub const LAZY_AS_NAME: Entry = rejected(koka_2!("the name `lazy` at the start of an expression", "choose another"));

pub const INDEX_FUNCTION_NAME: Entry =
    rejected(koka_2!("the function name `[]`", "write `@index`")).safe_fix("Write `@index`");

pub const FIELD_WITHOUT_TYPE: Entry =
    rejected(koka_2!("a field without a type", "give it a name, `:` and a type, as in `size : int`"));

pub const STRUCT_WITH_KIND: Entry = rejected(koka_2!("a kind on a struct", "remove it"));

pub const SYMBOL_AS_TYPE_NAME: Entry = rejected(koka_2!("a symbol as the name of a type", "choose a word"));

pub const VARIABLE_AS_TYPE_NAME: Entry =
    rejected(koka_2!("the type variable `{found}` as the name of a type or effect", "choose a longer name"));

pub const ABSTRACT_EFFECT: Entry = rejected(koka_2!("an `abstract` effect", "write `pub`, or nothing"));

pub const EFFECT_WITHOUT_OPERATIONS: Entry =
    rejected(koka_2!("an effect without operations", "indent them below, or write `{}`")).safe_fix("Add `{}`");

pub const PUBLIC_OPERATION: Entry =
    rejected(koka_2!("`pub` on an operation", "put it on the effect")).safe_fix("Remove `pub`");

pub const GENERIC_VAL_OPERATION: Entry = rejected(koka_2!("a type parameter on a `val` operation", "remove it"));

pub const OPERATION_PARAMETER_WITHOUT_TYPE: Entry =
    rejected(koka_2!("an operation's parameter without a type", "add `:` and its type"));

pub const TYPED_VAL_CLAUSE: Entry = rejected(koka_2!("a type on a `val` clause", "remove it"));

pub const PARENTHESIS_AFTER_FINALLY: Entry =
    rejected(koka_2!("a body that starts with `(` directly after `finally`", "put it in braces"))
        .safe_fix("Put the body in braces");

pub const BOUND_CLAUSES: Entry =
    rejected(koka_2!("binding clauses without `named handler`", "add those words")).suggests("Add `named handler`");

pub const BORROWED_PARAMETER: Entry =
    rejected(koka_2!("a borrowed parameter here", "remove the `^`")).suggests("Remove `^`");

pub const MATCH_WITHOUT_RULES: Entry = rejected(koka_2!("a `match` without rules", "add one"));

pub const SEVERAL_PATTERNS: Entry =
    rejected(koka_2!("a rule with several patterns", "put them in parentheses, as a tuple"))
        .safe_fix("Put the patterns in parentheses");

pub const VALUE_AFTER_DOT: Entry =
    rejected(koka_2!("anything but a name or arguments after a dot", "remove the dot, or put a name after it"));

pub const EMPTY_INDEX: Entry = rejected(koka_2!("an empty index", "put a value between the brackets"));

pub const NAMED_INDEX: Entry = rejected(koka_2!("a name on an index", "remove it"));

pub const BRACKETED_LIST_TYPE: Entry =
    rejected(koka_2!("the type `[a]`", "write `list<a>`")).safe_fix("Write `list<…>`");

pub const SYMBOLIC_TYPE_CONSTRUCTOR: Entry =
    rejected(koka_2!("the type constructor `{found}`", "write `list` or a function type")).safe_fix("Write `list`");

pub const MISPLACED_KIND: Entry = rejected(koka_2!("a kind on this type", "remove it"));

pub const COMMA_BETWEEN_PREDICATES: Entry =
    rejected(koka_2!("a comma between predicates", "remove it")).safe_fix("Remove the commas");

pub const LINEAR_HANDLER_KIND: Entry = rejected(koka_2!("the kind `HX1`", "write `HX`")).suggests("Write `HX`");

pub const TYPE_AS_EFFECT: Entry = rejected(koka_2!("this type as an effect", "write the name of an effect"));

pub const CONDITIONAL_IMPORT: Entry = newer(needs_newer!("a conditional import"));

pub const TARGET_GUARD: Entry = newer(needs_newer!("a guard on a target"));

pub const DEFAULT_TARGET: Entry = newer(needs_newer!("the target `default`"));

pub const WITH_AFTER_SIGNATURE: Entry = newer(needs_newer!("`with` directly after a function's signature"));

pub const SCOPED_HANDLER: Entry = newer(needs_newer!("`scoped` in this place"));

pub const LEADING_OVERRIDE: Entry = newer(needs_newer!("`override` before `handler` or `handle`"));

pub const OMITTED_HANDLER: Entry = newer(needs_newer!("`{found}` without `handler`"));

pub const WILDCARD_AFTER_DOT: Entry = newer(needs_newer!("`_` after a dot"));

pub const QUALIFIED_BINDER: Entry =
    newer(needs_newer!("a qualified name in a pattern, parameter or local declaration"));

pub const SEVERAL_MASKED_EFFECTS: Entry = newer(needs_newer!("a second effect in one `mask`"));

pub const DEPRECATED_KEYWORD: Entry = deprecated("`{found}` is deprecated; write `{fix}`").safe_fix("Write `{fix}`");

pub const DEPRECATED_PRIVATE: Entry = deprecated("`private` is deprecated; leave it out").safe_fix("Remove `private`");

pub const PRIVATE_WITHOUT_MODULE: Entry = deprecated(
    "`private` is deprecated, but this file exports whatever lacks it; first give the file a plain `module` line, and `pub` where it exports",
);

pub const PRIVATE_IN_PUBLIC_TYPE: Entry = deprecated(
    "`private` is deprecated, but a `pub` type exports whatever lacks it; keep it, or declare the type `abstract`",
);

pub const IF_WITHOUT_THEN: Entry = deprecated("an `if` without `then` is deprecated; put `then` after the condition")
    .traits(&[MayPrecedeHabit])
    .safe_fix("Add `then`");

pub const RULE_WITHOUT_ARROW: Entry =
    deprecated("a rule without `->` is deprecated; put `->` before its block").safe_fix("Add `->`");

pub const CLAUSE_WITHOUT_KEYWORD: Entry =
    deprecated("a clause without a keyword is deprecated; start it with `fun`, `ctl` or `val`")
        .traits(&[MayPrecedeHabit])
        .safe_fix("Add `{fix}`");

pub const BARE_RETURN_PARAMETER: Entry =
    deprecated("`return x` is deprecated; write `return(x)`").safe_fix("Put the parameter in parentheses");

pub const WITH_EQUALS: Entry = deprecated("`with x = e` is deprecated; write `with x <- e`").safe_fix("Write `<-`");

pub const TUPLE_INDEX: Entry = rejected("a tuple's parts have names, not numbers: write `.fst`, `.snd` or `.thd`");

pub const REDUNDANT_TAIL: Entry =
    warning("a `fip` function is `tail` already; remove `tail`").suggests("Remove `tail`");

pub const UNKNOWN_TARGET_ATTRIBUTE: Entry = warning(
    "unknown attribute `{found}`; expected `os`, `arch`, `host`, `backend`, `target`, `platform` or `buildcfg`",
);

pub const WILDCARD_AS_HOLE: Entry =
    deprecated("since Koka 3.2, the hole of a `ctx` must be written `hole`, which earlier versions take too")
        .traits(&[HasNoConsequences])
        .safe_fix("Write `hole`");

pub const WILDCARD_AS_PARAMETER: Entry =
    newer("Koka 3.1.3 cannot make a function of an argument with `_`; write it out, as in `fn(x) x + 1`");
