//! What depends on the version of Koka. Only a form that the specification has is called Koka 2.

use crate::check::Code::{self, *};

macro_rules! koka_2 {
    ($form:literal, $way_out:literal) => {
        concat!($form, " is Koka 2, which the 3.1.3 compiler rejects; ", $way_out)
    };
}

macro_rules! newer {
    ($form:literal) => {
        concat!($form, " needs a newer Koka than 3.1.3")
    };
}

#[rustfmt::skip]
pub(super) const WORDING: &[(Code, &str)] = &[
    (TrailingComma, "the compiler allows no comma before the end of this list; remove it"),
    (IndentedFile, "the compiler needs the top level to start in column 1; remove the file's indentation"),
    (MisplacedDirective,
        "the compiler rejects a `#` line at the top of the file or right after a comment; a comment starts with `//`"),
    (AnnotatedIndex, "the compiler allows no type on an index; put both in parentheses"),
    (BadEffectTail, "the compiler allows only a name or an effect row after `|`"),
    (DottedComment, koka_2!("a comment of one word that starts with a dot", "put a space after `//`")),
    (EmptyBracesOnTwoLines, koka_2!("an unindented `}` right after its `{`", "write `{}`")),
    (QuestionMarkOperator, koka_2!("a `?` in an operator", "remove it, or choose another symbol")),
    (NewlyReservedWord, koka_2!("the reserved word `{found}` as a name", "choose another")),
    (LazyAsName, koka_2!("the name `lazy` at the start of an expression", "choose another")),
    (IndexFunctionName, koka_2!("the function name `[]`", "write `@index`")),
    (FieldWithoutType, koka_2!("a field without a type", "add `:` and its type")),
    (StructWithKind, koka_2!("a kind on a struct", "remove it")),
    (SymbolAsTypeName, koka_2!("a symbol as the name of a type", "choose a word")),
    (VariableAsTypeName, koka_2!("the type variable `{found}` as the name of a type or effect", "choose a longer name")),
    (AbstractEffect, koka_2!("an `abstract` effect", "write `pub`, or nothing")),
    (EffectWithoutOperations, koka_2!("an effect without operations", "indent them below, or write `{}`")),
    (PublicOperation, koka_2!("`pub` on an operation", "put it on the effect")),
    (GenericValOperation, koka_2!("a type parameter on a `val` operation", "remove it")),
    (OperationParameterWithoutType, koka_2!("an operation's parameter without a type", "add `:` and its type")),
    (TypedValClause, koka_2!("a type on a `val` clause", "remove it")),
    (ParenthesisAfterFinally, koka_2!("a body that starts with `(` directly after `finally`", "put it in braces")),
    (BoundClauses, koka_2!("binding clauses without `named handler`", "add those words")),
    (BorrowedParameter, koka_2!("a borrowed parameter here", "remove the `^`")),
    (MatchWithoutRules, koka_2!("a `match` without rules", "add one")),
    (SeveralPatterns, koka_2!("a rule with several patterns", "put them in parentheses, as a tuple")),
    (ValueAfterDot, koka_2!("anything but a name or arguments after a dot", "remove the dot, or put a name after it")),
    (EmptyIndex, koka_2!("an empty index", "put a value between the brackets")),
    (NamedIndex, koka_2!("a name on an index", "remove it")),
    (BracketedListType, koka_2!("the type `[a]`", "write `list<a>`")),
    (SymbolicTypeConstructor, koka_2!("the type constructor `{found}`", "write `list` or a function type")),
    (MisplacedKind, koka_2!("a kind on this type", "remove it")),
    (CommaBetweenPredicates, koka_2!("a comma between predicates", "remove it")),
    (LinearHandlerKind, koka_2!("the kind `HX1`", "write `HX`")),
    (TypeAsEffect, koka_2!("this type as an effect", "write the name of an effect")),
    (ConditionalImport, newer!("a conditional import")),
    (TargetGuard, newer!("a guard on a target")),
    (DefaultTarget, newer!("the target `default`")),
    (WithAfterSignature, newer!("`with` directly after a function's signature")),
    (ScopedHandler, newer!("`scoped` in this place")),
    (LeadingOverride, newer!("`override` before `handler` or `handle`")),
    (OmittedHandler, newer!("`{found}` without `handler`")),
    (WildcardAfterDot, newer!("`_` after a dot")),
    (QualifiedBinder, newer!("a qualified name in a pattern, parameter or local declaration")),
    (SeveralMaskedEffects, newer!("a second effect in one `mask`")),
    (DeprecatedKeyword, "`{found}` is deprecated; write `{fix}`"),
    (DeprecatedPrivate, "`private` is deprecated; leave it out"),
    (IfWithoutThen, "an `if` without `then` is deprecated; put `then` after the condition"),
    (RuleWithoutArrow, "a rule without `->` is deprecated; put `->` before its block"),
    (ClauseWithoutKeyword, "a clause without a keyword is deprecated; start it with `fun`, `ctl` or `val`"),
    (BareReturnParameter, "`return x` is deprecated; write `return(x)`"),
    (WithEquals, "`with x = e` is deprecated; write `with x <- e`"),
    (PrivateWithoutModule,
        "`private` is deprecated, but this file exports whatever lacks it; first give the file a plain `module` line, and `pub` where it exports"),
    (PrivateInPublicType,
        "`private` is deprecated, but a `pub` type exports whatever lacks it; keep it, or declare the type `abstract`"),
];
