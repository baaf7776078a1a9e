//! What the grammar reads, and every version of Koka rejects.

area! { misuse:
    OutsideModule = 114, "outside-module": error("this is outside the module's body, which is indented or in braces above")
        .traits(&[MayComeFromIndentation]);
    LateModule = 115, "late-module": error("`module` must come first in the file").traits(&[ConcernsWholeFile]);
    LateImport = 116, "late-import":
        error("late import: imports must come before all other declarations").traits(&[ConcernsWholeFile]);
    LateFixity = 117, "late-fixity":
        error("a fixity must come after the imports and before all other declarations").traits(&[ConcernsWholeFile]);
    TopLevelPattern = 118, "top-level-pattern":
        error("a value at the top level binds a name, not a pattern").traits(&[MayComeFromIndentation]);
    TopLevelVariable = 119, "top-level-variable":
        error("only declarations such as `val` and `fun` stand at the top level; a `var` belongs in a function")
        .traits(&[MayComeFromIndentation]);
    NestedDeclaration = 120, "nested-declaration":
        error("this declaration is allowed only at the top level").traits(&[MayComeFromIndentation]);
    StatementWithIn = 121, "statement-with-in": error("a `val` statement takes no `in`; start a new line instead");
    BadPrecedence = 122, "bad-precedence": error("a precedence must be between 0 and 100");
    LazyWithoutBody = 123, "lazy-without-body": error("a lazy constructor needs `->` and a body");
    ConstructorWithBody = 124, "constructor-with-body": error("only a `lazy` constructor has a body");
    QualifiedTypeName = 125, "qualified-type-name": error("only `extend type` takes a qualified name");
    ModifierOrder = 126, "modifier-order": error("`{word}` is out of order, or conflicts with a modifier before it");
    LocalModifier = 127, "local-modifier":
        error("`{word}` cannot modify this local declaration").traits(&[MayComeFromIndentation]);
    WrongModifier = 128, "wrong-modifier": error("`{word}` cannot modify this declaration");
    PublicModule = 232, "public-module":
        error("`module` takes no `{found}`; remove it, and put `pub` on each declaration that is to be exported")
        .safe_fix("Move `pub` to the declarations");
    BadAllocations = 129, "bad-allocations": error("the number of allocations is an integer, or `n`");
    ExternWithoutBody = 130, "extern-without-body": error("expected the extern's body after its result type");
    ExternWithoutResult = 131, "extern-without-result": error("an extern needs a result type");
    ExternWithoutFunctionType = 132, "extern-without-function-type":
        error("an extern must have a function type, without `some`");
    ExternWithWildcard = 133, "extern-with-wildcard": error("an extern's type cannot leave a part open with `_`");
    ExternParameterWithoutType = 134, "extern-parameter-without-type": error("an extern's parameter needs a type");
    UnknownTarget = 135, "unknown-target":
        error("unknown target `{found}`; expected `c`, `cs`, `js` or `default`").traits(&[MayComeFromIndentation]);
    TargetWithoutKey = 136, "target-without-key": error("expected a key such as `file` after the target");
    TargetWithoutModule = 137, "target-without-module": error("expected a module after the target");
    UnnamedEffectInAnother = 138, "unnamed-effect-in-another": error("only a `named` effect is declared `in` another");
    ValOperationWithParameters = 139, "val-operation-with-parameters": error("a `val` operation has no parameters");
    OperationWithoutParameters = 140, "operation-without-parameters":
        error("an operation needs a list of parameters, unless it is a `val`");
    RawOperation = 141, "raw-operation": error("only a handler's clause can be raw; declare it `ctl`");
    ControlInLinearEffect = 142, "control-in-linear-effect": error("a linear effect has only `fun` and `val` operations");
    OperationWithEffect = 143, "operation-with-effect": error("an operation's result cannot have an effect");
    RepeatedClause = 144, "repeated-clause": error("a handler has at most one `{word}` clause");
    NamedOverride = 145, "named-override": error("a named handler cannot override");
    RepeatedOverride = 146, "repeated-override": error("`override` is written twice");
    MissingHandler = 147, "missing-handler": error("expected `handler` after `{found}`");
    WithWithoutValue = 148, "with-without-value": error("expected an expression after this, on the same line");
    ClauseParameterCount = 149, "clause-parameter-count": error("this clause has exactly one parameter");
    BorrowedClauseParameter = 150, "borrowed-clause-parameter": error("a clause's parameter cannot be borrowed");
    MisplacedUnpacking = 151, "misplaced-unpacking": error("only a function can unpack an implicit parameter");
    PatternAsParameter = 152, "pattern-as-parameter": error("this parameter is a name or `_`, not a pattern");
    QualifiedParameter = 153, "qualified-parameter": error("only a function's parameter can have a qualified name");
    ParameterWithoutName = 154, "parameter-without-name": error("this parameter needs a name").traits(&[MayBeLikelyHabit]);
    MisplacedDefault = 155, "misplaced-default": error("this parameter cannot have a default value");
    MaskArguments = 156, "mask-arguments": error("`mask` takes exactly one action");
    OtherwiseGuard = 157, "otherwise-guard": error("write `_` for the last guard, not `otherwise`")
        .suggests("Write `_`");
    BranchAfterReturn = 158, "branch-after-return": error("`if … return` takes no other branch; put `then` before `return`");
    IndexAfterContext = 159, "index-after-context": error("expected `]` after a context");
    TypeNeedsParentheses = 160, "type-needs-parentheses": error("this type needs parentheses here");
    NestedQuantifier = 161, "nested-quantifier": error("a quantifier after `forall` needs parentheses");
    MisplacedOptionalType = 162, "misplaced-optional-type": error("only a parameter or field has an optional type");
    MisplacedDelayedType = 163, "misplaced-delayed-type": error("only a parameter has a delayed type");
    BadPredicate = 164, "bad-predicate": error("a predicate is a name with type arguments");
    EffectVariableAsLabel = 165, "effect-variable-as-label":
        error("the effect variable `{name}` goes after `|`, as in `<exn|e>`, or stands alone");
    UnknownKind = 166, "unknown-kind": error("unknown kind `{found}`; expected V, X, E, H, S, P or HX");
    KindsWithoutArrow = 167, "kinds-without-arrow": error("expected `->` after kinds in parentheses");
}
