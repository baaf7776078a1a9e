//! The causes of findings. `wording/` puts them in words.

use std::fmt;

/// How a cause bears on the verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Class {
    /// An error that is certain.
    Error,
    /// An error that may only be the consequence of another.
    Syntax,
    /// Rejected by Koka 3.1.3 and by current Koka, but read by the grammar.
    Dialect,
    /// Rejected by Koka 3.1.3, and accepted by current Koka.
    Current,
    /// Accepted by the parser of Koka 3.1.3, but deprecated or surely not meant.
    Warning,
}

impl Class {
    pub fn is_error(self) -> bool {
        self <= Self::Syntax
    }
}

macro_rules! codes {
    ($($variant:ident = $name:literal, $class:ident;)*) => {
        /// The cause of a finding. Its [`name`](Self::name) is stable, and its wording is not.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize))]
        #[non_exhaustive]
        pub enum Code {
            $(
                #[doc = concat!("`", $name, "`")]
                #[cfg_attr(feature = "serde", serde(rename = $name))]
                $variant,
            )*
        }

        impl Code {
            /// Every code.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The code in JSON and in the manual.
            pub const fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            pub(super) const fn class(self) -> Class {
                match self { $(Self::$variant => Class::$class,)* }
            }
        }
    };
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

codes! {
    // wording/lexemes.rs
    Encoding = "encoding", Error;
    Tab = "tab", Error;
    CarriageReturn = "carriage-return", Error;
    IllegalCharacter = "illegal-character", Error;
    ControlCharacter = "control-character", Error;
    ForeignQuote = "foreign-quote", Error;
    BidirectionalControl = "bidirectional-control", Error;
    MalformedName = "malformed-name", Error;
    MalformedDeclaredName = "malformed-declared-name", Error;
    BadEscape = "bad-escape", Error;
    BadCharacterLiteral = "bad-character-literal", Error;
    UnclosedString = "unclosed-string", Error;
    UnclosedRawString = "unclosed-raw-string", Error;
    TooManyHashes = "too-many-hashes", Error;
    UnclosedComment = "unclosed-comment", Error;
    CommentOfSymbols = "comment-of-symbols", Error;
    NegativeNumber = "negative-number", Syntax;
    AngleOperator = "angle-operator", Syntax;
    LongOperator = "long-operator", Error;
    JoinedSymbols = "joined-symbols", Syntax;
    ReservedWord = "reserved-word", Error;
    CommentInIndentation = "comment-in-indentation", Error;
    BraceNotIndented = "brace-not-indented", Error;
    TooLittleIndentation = "too-little-indentation", Error;
    BraceClosedByDedent = "brace-closed-by-dedent", Error;
    UnclosedBrace = "unclosed-brace", Error;
    UnmatchedBrace = "unmatched-brace", Error;
    UnclosedFence = "unclosed-fence", Warning;

    // wording/syntax.rs
    Unexpected = "unexpected", Syntax;
    StrayToken = "stray-token", Syntax;
    EndsTooSoon = "ends-too-soon", Syntax;
    UnexpectedBlock = "unexpected-block", Syntax;
    UnfinishedAfterBlock = "unfinished-after-block", Syntax;
    Unexplained = "unexplained", Syntax;
    SplitLine = "split-line", Syntax;
    BrokenLine = "broken-line", Syntax;
    MissingLineBreak = "missing-line-break", Syntax;
    MissingBody = "missing-body", Syntax;
    MissingRules = "missing-rules", Syntax;
    MissingSeparator = "missing-separator", Syntax;
    MissingComma = "missing-comma", Syntax;
    MissingIf = "missing-if", Syntax;
    MissingMatch = "missing-match", Syntax;
    UnclosedBracket = "unclosed-bracket", Syntax;
    UnmatchedBracket = "unmatched-bracket", Syntax;
    MissingOpener = "missing-opener", Syntax;
    BracketEndsBlock = "bracket-ends-block", Syntax;
    IndentedTooFar = "indented-too-far", Syntax;
    IndentedTooLittle = "indented-too-little", Syntax;
    LineTooFar = "line-too-far", Syntax;
    LineTooLittle = "line-too-little", Syntax;
    StrayIndentation = "stray-indentation", Syntax;
    BetweenBlocks = "between-blocks", Syntax;
    StrayBrace = "stray-brace", Syntax;
    StatementAtTopLevel = "statement-at-top-level", Syntax;
    EndsInDeclaration = "ends-in-declaration", Syntax;
    MinusStartsLine = "minus-starts-line", Syntax;
    IndentedAfterElement = "indented-after-element", Warning;
    IndentedAfterValue = "indented-after-value", Warning;

    // wording/habits.rs
    ForeignComment = "foreign-comment", Syntax;
    ForeignValue = "foreign-value", Syntax;
    ForeignVariable = "foreign-variable", Syntax;
    TypeBeforeName = "type-before-name", Syntax;
    MissingVal = "missing-val", Syntax;
    AssignmentWithEquals = "assignment-with-equals", Syntax;
    ComparisonWithEquals = "comparison-with-equals", Syntax;
    VarWithEquals = "var-with-equals", Syntax;
    ValWithAssignment = "val-with-assignment", Syntax;
    ArrowWithoutWith = "arrow-without-with", Syntax;
    Increment = "increment", Syntax;
    DashBeforeArrow = "dash-before-arrow", Syntax;
    ForeignFunction = "foreign-function", Syntax;
    MissingFun = "missing-fun", Syntax;
    ForeignLambda = "foreign-lambda", Syntax;
    FunctionWithoutName = "function-without-name", Syntax;
    BareParameters = "bare-parameters", Syntax;
    ParameterAfterType = "parameter-after-type", Syntax;
    EqualsBeforeBody = "equals-before-body", Syntax;
    FatArrowBeforeBody = "fat-arrow-before-body", Syntax;
    FatArrow = "fat-arrow", Syntax;
    ArrowBeforeResult = "arrow-before-result", Syntax;
    DoubleColon = "double-colon", Syntax;
    ColonAfterCondition = "colon-after-condition", Syntax;
    ColonAfterSignature = "colon-after-signature", Syntax;
    ColonBeforeBlock = "colon-before-block", Syntax;
    ForeignElif = "foreign-elif", Syntax;
    ConditionalOperator = "conditional-operator", Syntax;
    ForeignOperator = "foreign-operator", Syntax;
    Negation = "negation", Syntax;
    ForLoop = "for-loop", Syntax;
    Comprehension = "comprehension", Syntax;
    WhileLoop = "while-loop", Syntax;
    LoopExit = "loop-exit", Syntax;
    ForeignMatch = "foreign-match", Syntax;
    RulePrefix = "rule-prefix", Syntax;
    ForeignGuard = "foreign-guard", Syntax;
    ForeignCons = "foreign-cons", Syntax;
    ForeignCatch = "foreign-catch", Syntax;
    ForeignType = "foreign-type", Syntax;
    ConstructorsAfterEquals = "constructors-after-equals", Syntax;
    TypeForAlias = "type-for-alias", Syntax;
    CapitalName = "capital-name", Syntax;
    CapitalType = "capital-type", Syntax;
    LowerCaseConstructor = "lower-case-constructor", Syntax;
    BareFields = "bare-fields", Syntax;
    ForeignTypeArguments = "foreign-type-arguments", Syntax;
    SeparatorBetweenItems = "separator-between-items", Syntax;
    BareTuple = "bare-tuple", Syntax;
    ImportSeparator = "import-separator", Syntax;
    ForeignImport = "foreign-import", Syntax;
    ForeignModifier = "foreign-modifier", Syntax;
    ForeignPrefix = "foreign-prefix", Syntax;
    CallWithoutParentheses = "call-without-parentheses", Syntax;
    NamedArgumentWithColon = "named-argument-with-colon", Syntax;
    Interpolation = "interpolation", Syntax;
    OperandNeedsParentheses = "operand-needs-parentheses", Syntax;
    ReturnWithoutValue = "return-without-value", Syntax;
    ResultTypeOnClause = "result-type-on-clause", Syntax;
    TypeParametersOnClause = "type-parameters-on-clause", Syntax;
    BareOperator = "bare-operator", Syntax;
    ForeignWhere = "foreign-where", Syntax;
    ForeignRest = "foreign-rest", Syntax;
    CompoundAssignment = "compound-assignment", Warning;
    FatArrowLambda = "fat-arrow-lambda", Warning;
    ResultAsBody = "result-as-body", Warning;

    // wording/rules.rs
    OutsideModule = "outside-module", Error;
    LateModule = "late-module", Error;
    LateImport = "late-import", Error;
    LateFixity = "late-fixity", Error;
    TopLevelPattern = "top-level-pattern", Error;
    TopLevelVariable = "top-level-variable", Error;
    NestedDeclaration = "nested-declaration", Error;
    StatementWithIn = "statement-with-in", Error;
    BadPrecedence = "bad-precedence", Error;
    LazyWithoutBody = "lazy-without-body", Error;
    ConstructorWithBody = "constructor-with-body", Error;
    QualifiedTypeName = "qualified-type-name", Error;
    ModifierOrder = "modifier-order", Error;
    LocalModifier = "local-modifier", Error;
    WrongModifier = "wrong-modifier", Error;
    PublicModule = "public-module", Error;
    BadAllocations = "bad-allocations", Error;
    ExternWithoutBody = "extern-without-body", Error;
    ExternWithoutResult = "extern-without-result", Error;
    ExternWithoutFunctionType = "extern-without-function-type", Error;
    ExternWithWildcard = "extern-with-wildcard", Error;
    ExternParameterWithoutType = "extern-parameter-without-type", Error;
    UnknownTarget = "unknown-target", Error;
    TargetWithoutKey = "target-without-key", Error;
    TargetWithoutModule = "target-without-module", Error;
    UnnamedEffectInAnother = "unnamed-effect-in-another", Error;
    ValOperationWithParameters = "val-operation-with-parameters", Error;
    OperationWithoutParameters = "operation-without-parameters", Error;
    RawOperation = "raw-operation", Error;
    ControlInLinearEffect = "control-in-linear-effect", Error;
    OperationWithEffect = "operation-with-effect", Error;
    RepeatedClause = "repeated-clause", Error;
    NamedOverride = "named-override", Error;
    RepeatedOverride = "repeated-override", Error;
    MissingHandler = "missing-handler", Error;
    WithWithoutValue = "with-without-value", Error;
    ClauseParameterCount = "clause-parameter-count", Error;
    BorrowedClauseParameter = "borrowed-clause-parameter", Error;
    MisplacedUnpacking = "misplaced-unpacking", Error;
    PatternAsParameter = "pattern-as-parameter", Error;
    QualifiedParameter = "qualified-parameter", Error;
    ParameterWithoutName = "parameter-without-name", Error;
    MisplacedDefault = "misplaced-default", Error;
    MaskArguments = "mask-arguments", Error;
    OtherwiseGuard = "otherwise-guard", Error;
    BranchAfterReturn = "branch-after-return", Error;
    IndexAfterContext = "index-after-context", Error;
    TypeNeedsParentheses = "type-needs-parentheses", Error;
    NestedQuantifier = "nested-quantifier", Error;
    MisplacedOptionalType = "misplaced-optional-type", Error;
    MisplacedDelayedType = "misplaced-delayed-type", Error;
    BadPredicate = "bad-predicate", Error;
    EffectVariableAsLabel = "effect-variable-as-label", Error;
    UnknownKind = "unknown-kind", Error;
    KindsWithoutArrow = "kinds-without-arrow", Error;

    // wording/versions.rs
    TrailingComma = "trailing-comma", Dialect;
    IndentedFile = "indented-file", Dialect;
    MisplacedDirective = "misplaced-directive", Dialect;
    AnnotatedIndex = "annotated-index", Dialect;
    BadEffectTail = "bad-effect-tail", Dialect;
    DottedComment = "dotted-comment", Dialect;
    EmptyBracesOnTwoLines = "empty-braces-on-two-lines", Dialect;
    QuestionMarkOperator = "question-mark-operator", Dialect;
    NewlyReservedWord = "newly-reserved-word", Dialect;
    LazyAsName = "lazy-as-name", Dialect;
    IndexFunctionName = "index-function-name", Dialect;
    FieldWithoutType = "field-without-type", Dialect;
    StructWithKind = "struct-with-kind", Dialect;
    SymbolAsTypeName = "symbol-as-type-name", Dialect;
    VariableAsTypeName = "variable-as-type-name", Dialect;
    AbstractEffect = "abstract-effect", Dialect;
    EffectWithoutOperations = "effect-without-operations", Dialect;
    PublicOperation = "public-operation", Dialect;
    GenericValOperation = "generic-val-operation", Dialect;
    OperationParameterWithoutType = "operation-parameter-without-type", Dialect;
    TypedValClause = "typed-val-clause", Dialect;
    ParenthesisAfterFinally = "parenthesis-after-finally", Dialect;
    BoundClauses = "bound-clauses", Dialect;
    BorrowedParameter = "borrowed-parameter", Dialect;
    MatchWithoutRules = "match-without-rules", Dialect;
    SeveralPatterns = "several-patterns", Dialect;
    ValueAfterDot = "value-after-dot", Dialect;
    EmptyIndex = "empty-index", Dialect;
    NamedIndex = "named-index", Dialect;
    BracketedListType = "bracketed-list-type", Dialect;
    SymbolicTypeConstructor = "symbolic-type-constructor", Dialect;
    MisplacedKind = "misplaced-kind", Dialect;
    CommaBetweenPredicates = "comma-between-predicates", Dialect;
    LinearHandlerKind = "linear-handler-kind", Dialect;
    TypeAsEffect = "type-as-effect", Dialect;
    ConditionalImport = "conditional-import", Current;
    TargetGuard = "target-guard", Current;
    DefaultTarget = "default-target", Current;
    WithAfterSignature = "with-after-signature", Current;
    ScopedHandler = "scoped-handler", Current;
    LeadingOverride = "leading-override", Current;
    OmittedHandler = "omitted-handler", Current;
    WildcardAfterDot = "wildcard-after-dot", Current;
    QualifiedBinder = "qualified-binder", Current;
    SeveralMaskedEffects = "several-masked-effects", Current;
    DeprecatedKeyword = "deprecated-keyword", Warning;
    DeprecatedPrivate = "deprecated-private", Warning;
    PrivateWithoutModule = "private-without-module", Warning;
    PrivateInPublicType = "private-in-public-type", Warning;
    IfWithoutThen = "if-without-then", Warning;
    RuleWithoutArrow = "rule-without-arrow", Warning;
    ClauseWithoutKeyword = "clause-without-keyword", Warning;
    BareReturnParameter = "bare-return-parameter", Warning;
    WithEquals = "with-equals", Warning;
}
