//! What the grammar reads, and every version of Koka rejects.

area! { misuse:
    OutsideModule = "outside-module": error("this is outside the module's body, which is indented or in braces above")
        .traits(&[MayComeFromIndentation]);
    LateModule = "late-module": error("`module` must come first in the file").traits(&[ConcernsWholeFile]);
    LateImport = "late-import":
        error("late import: imports must come before all other declarations").traits(&[ConcernsWholeFile]);
    LateFixity = "late-fixity":
        error("a fixity must come after the imports and before all other declarations").traits(&[ConcernsWholeFile]);
    TopLevelPattern = "top-level-pattern":
        error("a value at the top level binds a name, not a pattern").traits(&[MayComeFromIndentation]);
    TopLevelVariable = "top-level-variable":
        error("only declarations such as `val` and `fun` stand at the top level; a `var` belongs in a function")
        .traits(&[MayComeFromIndentation]);
    NestedDeclaration = "nested-declaration":
        error("this declaration is allowed only at the top level").traits(&[MayComeFromIndentation]);
    StatementWithIn = "statement-with-in": error("a `val` statement takes no `in`; start a new line instead");
    BadPrecedence = "bad-precedence": error("a precedence must be between 0 and 100");
    LazyWithoutBody = "lazy-without-body": error("a lazy constructor needs `->` and a body");
    ConstructorWithBody = "constructor-with-body": error("only a `lazy` constructor has a body");
    QualifiedTypeName = "qualified-type-name": error("only `extend type` takes a qualified name");
    ModifierOrder = "modifier-order": error("`{word}` is out of order, or conflicts with a modifier before it");
    LocalModifier = "local-modifier":
        error("`{word}` cannot modify this local declaration").traits(&[MayComeFromIndentation]);
    WrongModifier = "wrong-modifier": error("`{word}` cannot modify this declaration");
    PublicModule = "public-module":
        error("`module` takes no `{found}`; remove it, and put `pub` on each declaration that is to be exported");
    BadAllocations = "bad-allocations": error("the number of allocations is an integer, or `n`");
    ExternWithoutBody = "extern-without-body": error("expected the extern's body after its result type");
    ExternWithoutResult = "extern-without-result": error("an extern needs a result type");
    ExternWithoutFunctionType = "extern-without-function-type":
        error("an extern must have a function type, without `some`");
    ExternWithWildcard = "extern-with-wildcard": error("an extern's type cannot leave a part open with `_`");
    ExternParameterWithoutType = "extern-parameter-without-type": error("an extern's parameter needs a type");
    UnknownTarget = "unknown-target":
        error("unknown target `{found}`; expected `c`, `cs`, `js` or `default`").traits(&[MayComeFromIndentation]);
    TargetWithoutKey = "target-without-key": error("expected a key such as `file` after the target");
    TargetWithoutModule = "target-without-module": error("expected a module after the target");
    UnnamedEffectInAnother = "unnamed-effect-in-another": error("only a `named` effect is declared `in` another");
    ValOperationWithParameters = "val-operation-with-parameters": error("a `val` operation has no parameters");
    OperationWithoutParameters = "operation-without-parameters":
        error("an operation needs a list of parameters, unless it is a `val`");
    RawOperation = "raw-operation": error("only a handler's clause can be raw; declare it `ctl`");
    ControlInLinearEffect = "control-in-linear-effect": error("a linear effect has only `fun` and `val` operations");
    OperationWithEffect = "operation-with-effect": error("an operation's result cannot have an effect");
    RepeatedClause = "repeated-clause": error("a handler has at most one `{word}` clause");
    NamedOverride = "named-override": error("a named handler cannot override");
    RepeatedOverride = "repeated-override": error("`override` is written twice");
    MissingHandler = "missing-handler": error("expected `handler` after `{found}`");
    WithWithoutValue = "with-without-value": error("expected an expression after this, on the same line");
    ClauseParameterCount = "clause-parameter-count": error("this clause has exactly one parameter");
    BorrowedClauseParameter = "borrowed-clause-parameter": error("a clause's parameter cannot be borrowed");
    MisplacedUnpacking = "misplaced-unpacking": error("only a function can unpack an implicit parameter");
    PatternAsParameter = "pattern-as-parameter": error("this parameter is a name or `_`, not a pattern");
    QualifiedParameter = "qualified-parameter": error("only a function's parameter can have a qualified name");
    ParameterWithoutName = "parameter-without-name": error("this parameter needs a name").traits(&[MayBeLikelyHabit]);
    MisplacedDefault = "misplaced-default": error("this parameter cannot have a default value");
    MaskArguments = "mask-arguments": error("`mask` takes exactly one action");
    OtherwiseGuard = "otherwise-guard": error("write `_` for the last guard, not `otherwise`");
    BranchAfterReturn = "branch-after-return": error("`if … return` takes no other branch; put `then` before `return`");
    IndexAfterContext = "index-after-context": error("expected `]` after a context");
    TypeNeedsParentheses = "type-needs-parentheses": error("this type needs parentheses here");
    NestedQuantifier = "nested-quantifier": error("a quantifier after `forall` needs parentheses");
    MisplacedOptionalType = "misplaced-optional-type": error("only a parameter or field has an optional type");
    MisplacedDelayedType = "misplaced-delayed-type": error("only a parameter has a delayed type");
    BadPredicate = "bad-predicate": error("a predicate is a name with type arguments");
    EffectVariableAsLabel = "effect-variable-as-label":
        error("the effect variable `{name}` goes after `|`, as in `<exn|e>`, or stands alone");
    UnknownKind = "unknown-kind": error("unknown kind `{found}`; expected V, X, E, H, S, P or HX");
    KindsWithoutArrow = "kinds-without-arrow": error("expected `->` after kinds in parentheses");
}
