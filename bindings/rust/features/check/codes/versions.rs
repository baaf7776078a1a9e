//! What depends on the version of Koka. Only a form that the specification has is called Koka 2.

macro_rules! koka_2 {
    ($form:literal, $way_out:literal) => {
        concat!($form, " is Koka 2, which the 3.1.3 compiler rejects; ", $way_out)
    };
}

macro_rules! needs_newer {
    ($form:literal) => {
        concat!($form, " needs a newer Koka than 3.1.3")
    };
}

area! { versions:
    TrailingComma = 168, "trailing-comma": rejected("the compiler allows no comma before the end of this list; remove it")
        .safe_fix("Remove the comma");
    IndentedFile = 169, "indented-file":
        rejected("the compiler needs the top level to start in column 1; remove the file's indentation")
        .safe_fix("Remove the file's indentation");
    MisplacedDirective = 170, "misplaced-directive":
        rejected("the compiler rejects a `#` line at the top of the file or right after a comment; a comment starts with `//`")
        .suggests("Write `//`");
    AnnotatedIndex = 171, "annotated-index": rejected("the compiler allows no type on an index; put both in parentheses")
        .safe_fix("Put the index in parentheses");
    BadEffectTail = 172, "bad-effect-tail": rejected("the compiler allows only a name or an effect row after `|`");
    DottedComment = 173, "dotted-comment":
        rejected(koka_2!("a comment of one word that starts with a dot", "put a space after `//`"))
        .safe_fix("Put a space after `//`");
    EmptyBracesOnTwoLines = 174, "empty-braces-on-two-lines":
        rejected(koka_2!("an unindented `}` right after its `{`", "write `{}`")).safe_fix("Write `{}`");
    QuestionMarkOperator = 175, "question-mark-operator":
        rejected(koka_2!("a `?` in an operator", "remove it, or choose another symbol"))
        .traits(&[MayBeHabit, MayBeLikelyHabit]);
    NewlyReservedWord = 176, "newly-reserved-word":
        rejected(koka_2!("the reserved word `{found}` as a name", "choose another")).traits(&[MayBeHabit])
        .suggests("Rename it and its uses");
    LazyAsName = 177, "lazy-as-name": rejected(koka_2!("the name `lazy` at the start of an expression", "choose another"));
    IndexFunctionName = 178, "index-function-name": rejected(koka_2!("the function name `[]`", "write `@index`"))
        .safe_fix("Write `@index`");
    FieldWithoutType = 179, "field-without-type": rejected(koka_2!("a field without a type", "add `:` and its type"));
    StructWithKind = 180, "struct-with-kind": rejected(koka_2!("a kind on a struct", "remove it"));
    SymbolAsTypeName = 181, "symbol-as-type-name": rejected(koka_2!("a symbol as the name of a type", "choose a word"));
    VariableAsTypeName = 182, "variable-as-type-name":
        rejected(koka_2!("the type variable `{found}` as the name of a type or effect", "choose a longer name"));
    AbstractEffect = 183, "abstract-effect": rejected(koka_2!("an `abstract` effect", "write `pub`, or nothing"));
    EffectWithoutOperations = 184, "effect-without-operations":
        rejected(koka_2!("an effect without operations", "indent them below, or write `{}`")).safe_fix("Add `{}`");
    PublicOperation = 185, "public-operation": rejected(koka_2!("`pub` on an operation", "put it on the effect"))
        .safe_fix("Remove `pub`");
    GenericValOperation = 186, "generic-val-operation":
        rejected(koka_2!("a type parameter on a `val` operation", "remove it"));
    OperationParameterWithoutType = 187, "operation-parameter-without-type":
        rejected(koka_2!("an operation's parameter without a type", "add `:` and its type"));
    TypedValClause = 188, "typed-val-clause": rejected(koka_2!("a type on a `val` clause", "remove it"));
    ParenthesisAfterFinally = 189, "parenthesis-after-finally":
        rejected(koka_2!("a body that starts with `(` directly after `finally`", "put it in braces"))
        .safe_fix("Put the body in braces");
    BoundClauses = 190, "bound-clauses": rejected(koka_2!("binding clauses without `named handler`", "add those words"))
        .suggests("Add `named handler`");
    BorrowedParameter = 191, "borrowed-parameter": rejected(koka_2!("a borrowed parameter here", "remove the `^`"))
        .suggests("Remove `^`");
    MatchWithoutRules = 192, "match-without-rules": rejected(koka_2!("a `match` without rules", "add one"));
    SeveralPatterns = 193, "several-patterns":
        rejected(koka_2!("a rule with several patterns", "put them in parentheses, as a tuple"))
        .safe_fix("Put the patterns in parentheses");
    ValueAfterDot = 194, "value-after-dot":
        rejected(koka_2!("anything but a name or arguments after a dot", "remove the dot, or put a name after it"));
    EmptyIndex = 195, "empty-index": rejected(koka_2!("an empty index", "put a value between the brackets"));
    NamedIndex = 196, "named-index": rejected(koka_2!("a name on an index", "remove it"));
    BracketedListType = 197, "bracketed-list-type": rejected(koka_2!("the type `[a]`", "write `list<a>`"))
        .safe_fix("Write `list<…>`");
    SymbolicTypeConstructor = 198, "symbolic-type-constructor":
        rejected(koka_2!("the type constructor `{found}`", "write `list` or a function type")).safe_fix("Write `list`");
    MisplacedKind = 199, "misplaced-kind": rejected(koka_2!("a kind on this type", "remove it"));
    CommaBetweenPredicates = 200, "comma-between-predicates": rejected(koka_2!("a comma between predicates", "remove it"))
        .safe_fix("Remove the commas");
    LinearHandlerKind = 201, "linear-handler-kind": rejected(koka_2!("the kind `HX1`", "write `HX`"))
        .suggests("Write `HX`");
    TypeAsEffect = 202, "type-as-effect": rejected(koka_2!("this type as an effect", "write the name of an effect"));
    ConditionalImport = 203, "conditional-import": newer(needs_newer!("a conditional import"));
    TargetGuard = 204, "target-guard": newer(needs_newer!("a guard on a target"));
    DefaultTarget = 205, "default-target": newer(needs_newer!("the target `default`"));
    WithAfterSignature = 206, "with-after-signature": newer(needs_newer!("`with` directly after a function's signature"));
    ScopedHandler = 207, "scoped-handler": newer(needs_newer!("`scoped` in this place"));
    LeadingOverride = 208, "leading-override": newer(needs_newer!("`override` before `handler` or `handle`"));
    OmittedHandler = 209, "omitted-handler": newer(needs_newer!("`{found}` without `handler`"));
    WildcardAfterDot = 210, "wildcard-after-dot": newer(needs_newer!("`_` after a dot"));
    QualifiedBinder = 211, "qualified-binder":
        newer(needs_newer!("a qualified name in a pattern, parameter or local declaration"));
    SeveralMaskedEffects = 212, "several-masked-effects": newer(needs_newer!("a second effect in one `mask`"));
    DeprecatedKeyword = 213, "deprecated-keyword": deprecated("`{found}` is deprecated; write `{fix}`")
        .safe_fix("Write `{fix}`");
    DeprecatedPrivate = 214, "deprecated-private": deprecated("`private` is deprecated; leave it out")
        .safe_fix("Remove `private`");
    PrivateWithoutModule = 233, "private-without-module":
        deprecated("`private` is deprecated, but this file exports whatever lacks it; first give the file a plain `module` line, and `pub` where it exports");
    PrivateInPublicType = 234, "private-in-public-type":
        deprecated("`private` is deprecated, but a `pub` type exports whatever lacks it; keep it, or declare the type `abstract`");
    IfWithoutThen = 215, "if-without-then":
        deprecated("an `if` without `then` is deprecated; put `then` after the condition").traits(&[MayPrecedeHabit])
        .safe_fix("Add `then`");
    RuleWithoutArrow = 216, "rule-without-arrow": deprecated("a rule without `->` is deprecated; put `->` before its block")
        .safe_fix("Add `->`");
    ClauseWithoutKeyword = 217, "clause-without-keyword":
        deprecated("a clause without a keyword is deprecated; start it with `fun`, `ctl` or `val`")
        .traits(&[MayPrecedeHabit]).safe_fix("Add `{fix}`");
    BareReturnParameter = 218, "bare-return-parameter": deprecated("`return x` is deprecated; write `return(x)`")
        .safe_fix("Put the parameter in parentheses");
    WithEquals = 219, "with-equals": deprecated("`with x = e` is deprecated; write `with x <- e`").safe_fix("Write `<-`");
}
