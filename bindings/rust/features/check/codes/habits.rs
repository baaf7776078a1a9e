//! What people bring from other languages. `diagnosis/habits/` says how each is recognized.

area! { habits:
    ForeignComment = 56, "foreign-comment": syntax_error("this is no comment in Koka; write `//`, or `/* … */`")
        .suggests("Write a Koka comment");
    ForeignValue = 57, "foreign-value":
        syntax_error("`{found}` is not Koka; declare a value with `val`, as in `val {name} = …`, or a variable with `var`")
        .suggests("Write `val`");
    ForeignVariable = 58, "foreign-variable":
        syntax_error("`{found} mut` is not Koka; declare a variable with `var` and `:=`, as in `var {name} := …`")
        .suggests("Write `var` and `:=`");
    TypeBeforeName = 59, "type-before-name":
        syntax_error("a declaration does not start with its type; write `val`, as in `val {name} : {found} = …`")
        .suggests("Write `val`");
    MissingVal = 60, "missing-val": syntax_error("a value is declared with `val`, as in `val {name} = …`")
        .suggests("Add `val`");
    AssignmentWithEquals = 61, "assignment-with-equals":
        syntax_error("`=` does not assign; write `:=` to change a `var`, `val` to declare a value, or `==` to compare")
        .suggests("Write `:=`");
    ComparisonWithEquals = 62, "comparison-with-equals": syntax_error("a comparison takes `==`, not `=`")
        .suggests("Write `==`");
    VarWithEquals = 63, "var-with-equals": syntax_error("a `var` takes `:=`, not `{found}`").suggests("Write `:=`");
    ValWithAssignment = 64, "val-with-assignment":
        syntax_error("a `val` takes `=`, not `{found}`; for something that changes, write `var` with `:=`")
        .suggests("Write `=`");
    ArrowWithoutWith = 65, "arrow-without-with":
        syntax_error("`<-` stands only after `with`; write `val` and `=` to declare a value, or `:=` to change a `var`");
    Increment = 66, "increment":
        syntax_error("Koka has no `{sign}{sign}` for numbers; the new value is `{name} {sign} 1`, so write `{name} := {name} {sign} 1`")
        .suggests("Write `{name} := {name} {sign} 1`");
    DashBeforeArrow = 67, "dash-before-arrow":
        syntax_error("the dash of this `->` is read as part of the name before it; put a space between them")
        .suggests("Put a space before `->`");
    ForeignFunction = 68, "foreign-function":
        syntax_error("a named function is declared with `fun`, not `{found}`: write `fun {name}(…)`")
        .suggests("Write `fun`");
    MissingFun = 69, "missing-fun":
        syntax_error("a function is declared with `fun`, and its types go in its head: `fun {name}(x : int) : int`")
        .suggests("Add `fun`");
    ForeignLambda = 70, "foreign-lambda":
        syntax_error("an anonymous function is written with `fn`, as in `fn({parameters}) …`")
        .suggests("Write `fn({parameters})`");
    FunctionWithoutName = 71, "function-without-name":
        syntax_error("a `fun` needs a name; an anonymous function starts with `fn`").suggests("Write `fn`");
    BareParameters = 72, "bare-parameters":
        syntax_error("parameters go in parentheses, with commas, and the body follows without `=`: `fun {name}(a, b) …`");
    ParameterAfterType = 73, "parameter-after-type":
        syntax_error("a parameter's type follows its name: write `{name} : {found}`")
        .suggests("Put the type after the name");
    EqualsBeforeBody = 74, "equals-before-body": syntax_error("a body follows its parameters directly; remove the `=`, and after a result type start a new line")
        .suggests("Remove `{found}`");
    FatArrowBeforeBody = 75, "fat-arrow-before-body":
        syntax_error("a body follows its parameters directly, or after `->`; remove the `=>`")
        .suggests("Remove `{found}`");
    FatArrow = 76, "fat-arrow": syntax_error("Koka's arrow, in a match rule or a type, is `->`, not `{found}`")
        .suggests("Write `->`");
    ArrowBeforeResult = 77, "arrow-before-result": syntax_error("a result type follows `:`, not `->`")
        .suggests("Write `:`");
    DoubleColon = 78, "double-colon": syntax_error("a type follows a single `:`, not `::`").suggests("Write `:`");
    ColonAfterCondition = 79, "colon-after-condition": syntax_error("a condition is followed by `then`, not `{found}`")
        .suggests("Write `then`");
    ColonAfterSignature = 80, "colon-after-signature":
        syntax_error("a `:` after the parameters needs a result type on the same line; write one, or remove the `:`")
        .suggests("Remove `{found}`");
    ColonBeforeBlock = 81, "colon-before-block":
        syntax_error("no `:` goes before a block, which is only indented; remove it").suggests("Remove `{found}`");
    ForeignElif = 82, "foreign-elif": syntax_error("Koka spells `{found}` as `elif`").suggests("Write `elif`");
    ConditionalOperator = 83, "conditional-operator": syntax_error("Koka's conditional expression is `if … then … else …`")
        .suggests("Write `if … then … else …`");
    ForeignOperator = 84, "foreign-operator": syntax_error("Koka has no operator `{written}`; write `{fix}`")
        .suggests("Write `{fix}`");
    Negation = 85, "negation": syntax_error("`-` needs an operand on its left; to negate, write `~`")
        .suggests("Write `~`");
    ForLoop = 86, "for-loop":
        syntax_error("Koka has no such `for`; write `xs.foreach fn(x)` for a list, or `for(first, last) fn(i)` to count")
        .suggests("Write `.foreach`");
    Comprehension = 87, "comprehension":
        syntax_error("Koka has no comprehensions; write `xs.map(fn(x) …)`, and `.filter` to choose");
    WhileLoop = 88, "while-loop": syntax_error("`while` is a function of two blocks: write `while { condition } { body }`")
        .suggests("Put the condition in braces");
    LoopExit = 89, "loop-exit":
        syntax_error("Koka has no `{found}`; leave a loop by recursion, `foreach-while` or an effect");
    ForeignMatch = 90, "foreign-match":
        syntax_error("Koka writes `match {subject}`, with rules `pattern -> result` indented below the `match`")
        .suggests("Write `match`");
    RulePrefix = 91, "rule-prefix":
        syntax_error("a match rule is `pattern -> result`; remove the `{found}` before it, and indent it below its `match`");
    ForeignGuard = 92, "foreign-guard": syntax_error("a guard starts with `|`, not `{found}`").suggests("Write `|`");
    ForeignCons = 93, "foreign-cons": syntax_error("a list pattern is written `Cons(head, tail)`")
        .suggests("Write `Cons(…)`");
    ForeignCatch = 94, "foreign-catch":
        syntax_error("Koka has no `catch` or `except` clause; write `try { … } fn(error) …`, or a handler");
    ForeignType = 95, "foreign-type":
        syntax_error("Koka has no `{found}` declaration; write `type` for alternatives, `struct` for fields, or `effect` for operations");
    ConstructorsAfterEquals = 96, "constructors-after-equals":
        syntax_error("a `type` takes no `=`; put each constructor on its own line below, or in braces with `;` between them")
        .suggests("List the constructors without `=` and `|`");
    TypeForAlias = 97, "type-for-alias":
        syntax_error("another name for a type is declared with `alias`, and a record with `struct`")
        .suggests("Write `alias`");
    CapitalName = 98, "capital-name":
        syntax_error("only constructors start with a capital; write this name in lower case: `{fix}`")
        .suggests("Write `{fix}`");
    CapitalType = 99, "capital-type": syntax_error("a type starts in lower case; write `{fix}`")
        .suggests("Write `{fix}`");
    LowerCaseConstructor = 100, "lower-case-constructor": syntax_error("a constructor starts with a capital; write `{fix}`")
        .suggests("Write `{fix}`");
    BareFields = 101, "bare-fields":
        syntax_error("a constructor's fields go in parentheses, as in `{name}(size : int)`, and another constructor on a new line");
    ForeignTypeArguments = 102, "foreign-type-arguments":
        syntax_error("type arguments go in angle brackets, as in `list<int>`").suggests("Use angle brackets");
    SeparatorBetweenItems = 103, "separator-between-items":
        syntax_error("rules, fields, constructors and statements take no `{found}` between them; remove it and start a new line, or write `;`")
        .suggests("Remove `{found}`, or write `;`");
    BareTuple = 104, "bare-tuple": syntax_error("a tuple needs parentheses: write `(a, b)`")
        .suggests("Add parentheses");
    ImportSeparator = 105, "import-separator": syntax_error("the parts of a module's name are joined by `/`; write `{fix}`")
        .suggests("Write `{fix}`");
    ForeignImport = 106, "foreign-import":
        syntax_error("Koka imports a whole module with `import`: write `import {module}`, or `import {alias} = {module}` to rename it")
        .suggests("Write `import {alias} = {module}`");
    ForeignModifier = 107, "foreign-modifier":
        syntax_error("Koka has no `{found}`; remove it, or write `pub` to export a declaration");
    ForeignPrefix = 108, "foreign-prefix": syntax_error("Koka has no `{found}` here; remove it")
        .suggests("Remove `{found}`");
    CallWithoutParentheses = 109, "call-without-parentheses":
        syntax_error("arguments go in parentheses, as in `{name}({arguments})`; or an operator or `,` is missing after `{name}`")
        .suggests("Put the arguments in parentheses");
    NamedArgumentWithColon = 110, "named-argument-with-colon":
        syntax_error("a named argument takes `=`, not `:`, and stands in parentheses: `f({name} = …)`")
        .suggests("Write `=`");
    Interpolation = 111, "interpolation":
        syntax_error("Koka's strings have no prefix `{found}` and no interpolation; join the parts with `++`");
    OperandNeedsParentheses = 112, "operand-needs-parentheses":
        syntax_error("after `{before}`, put the whole `{found}` expression in parentheses").suggests("Add parentheses");
    ReturnWithoutValue = 113, "return-without-value":
        syntax_error("`return` needs a value on the same line; write `return ()` if there is none")
        .suggests("Write `return ()`");
    ResultTypeOnClause = 224, "result-type-on-clause":
        syntax_error("a handler's clause takes no result type, since its effect declares that; remove `{written}`")
        .suggests("Remove the result type");
    TypeParametersOnClause = 225, "type-parameters-on-clause":
        syntax_error("a handler's clause takes no type parameters, since its effect declares those; remove `{written}`")
        .suggests("Remove the type parameters");
    BareOperator = 226, "bare-operator": syntax_error("an operator stands in parentheses where it is named; write `{fix}`")
        .suggests("Write `{fix}`");
    ForeignWhere = 227, "foreign-where":
        syntax_error("Koka has no `where`; declare these with `val` or `fun`, above the code that uses them");
    ForeignRest = 228, "foreign-rest": syntax_error("a list in brackets has no part for the rest; write `{fix}`")
        .suggests("Write `{fix}`");
    CompoundAssignment = 229, "compound-assignment": warning("Koka has no `{operator}`; write `{fix}`")
        .suggests("Write `{fix}`");
    FatArrowLambda = 230, "fat-arrow-lambda": warning("`=>` does not make a function in Koka; write `fn({parameters}) …`")
        .suggests("Write `fn({parameters})`");
    ResultAsBody = 231, "result-as-body":
        warning("a result type follows `:`, not `->`; as it stands, `{result}` is the start of the body")
        .suggests("Write `:`");
}
