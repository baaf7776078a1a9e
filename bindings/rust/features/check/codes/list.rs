//! The list of all codes. A line has what programs can see and so never changes: the variant, its number and its name.
//! It then points to the code's entry, which has the rest. A new code takes the next free number.

use super::entry::Entry;
use super::{constructs, habits, lexemes, misuse, names, syntax, types, versions};

/// Writes the enum, and the three things that would each have to repeat its variants.
macro_rules! codes {
    ($($variant:ident = $number:literal, $name:literal => $entry:path;)*) => {
        /// The cause of a finding. Its [`name`](Self::name) is stable, and its wording is not.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize))]
        #[non_exhaustive]
        pub enum Code {
            $(
                #[doc = concat!("`", $name, "`")]
                #[cfg_attr(feature = "serde", serde(rename = $name))]
                $variant = $number,
            )*
        }

        impl Code {
            /// Every code.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The code in JSON and in the manual.
            pub const fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            pub(in crate::features::check) const fn entry(self) -> &'static Entry {
                match self { $(Self::$variant => &$entry,)* }
            }
        }
    };
}

codes! {
    Encoding = 0, "encoding" => lexemes::ENCODING;
    Tab = 1, "tab" => lexemes::TAB;
    CarriageReturn = 2, "carriage-return" => lexemes::CARRIAGE_RETURN;
    IllegalCharacter = 3, "illegal-character" => lexemes::ILLEGAL_CHARACTER;
    ControlCharacter = 4, "control-character" => lexemes::CONTROL_CHARACTER;
    ForeignQuote = 5, "foreign-quote" => lexemes::FOREIGN_QUOTE;
    BidirectionalControl = 6, "bidirectional-control" => lexemes::BIDIRECTIONAL_CONTROL;
    MalformedName = 7, "malformed-name" => lexemes::MALFORMED_NAME;
    MalformedDeclaredName = 220, "malformed-declared-name" => lexemes::MALFORMED_DECLARED_NAME;
    BadEscape = 8, "bad-escape" => lexemes::BAD_ESCAPE;
    BadCharacterLiteral = 9, "bad-character-literal" => lexemes::BAD_CHARACTER_LITERAL;
    UnclosedString = 10, "unclosed-string" => lexemes::UNCLOSED_STRING;
    UnclosedRawString = 11, "unclosed-raw-string" => lexemes::UNCLOSED_RAW_STRING;
    TooManyHashes = 12, "too-many-hashes" => lexemes::TOO_MANY_HASHES;
    UnclosedComment = 13, "unclosed-comment" => lexemes::UNCLOSED_COMMENT;
    CommentOfSymbols = 14, "comment-of-symbols" => lexemes::COMMENT_OF_SYMBOLS;
    NegativeNumber = 15, "negative-number" => lexemes::NEGATIVE_NUMBER;
    AngleOperator = 16, "angle-operator" => lexemes::ANGLE_OPERATOR;
    LongOperator = 221, "long-operator" => lexemes::LONG_OPERATOR;
    JoinedSymbols = 17, "joined-symbols" => lexemes::JOINED_SYMBOLS;
    ReservedWord = 18, "reserved-word" => lexemes::RESERVED_WORD;
    CommentInIndentation = 19, "comment-in-indentation" => lexemes::COMMENT_IN_INDENTATION;
    BraceNotIndented = 20, "brace-not-indented" => lexemes::BRACE_NOT_INDENTED;
    TooLittleIndentation = 21, "too-little-indentation" => lexemes::TOO_LITTLE_INDENTATION;
    BraceClosedByDedent = 22, "brace-closed-by-dedent" => lexemes::BRACE_CLOSED_BY_DEDENT;
    UnclosedBrace = 23, "unclosed-brace" => lexemes::UNCLOSED_BRACE;
    UnmatchedBrace = 24, "unmatched-brace" => lexemes::UNMATCHED_BRACE;
    UnclosedFence = 25, "unclosed-fence" => lexemes::UNCLOSED_FENCE;

    Unexpected = 26, "unexpected" => syntax::UNEXPECTED;
    StrayToken = 27, "stray-token" => syntax::STRAY_TOKEN;
    EndsTooSoon = 28, "ends-too-soon" => syntax::ENDS_TOO_SOON;
    UnexpectedBlock = 29, "unexpected-block" => syntax::UNEXPECTED_BLOCK;
    UnfinishedAfterBlock = 30, "unfinished-after-block" => syntax::UNFINISHED_AFTER_BLOCK;
    Unexplained = 31, "unexplained" => syntax::UNEXPLAINED;
    PlainSyntaxError = 222, "syntax-error" => syntax::PLAIN_SYNTAX_ERROR;
    SplitLine = 32, "split-line" => syntax::SPLIT_LINE;
    BrokenLine = 33, "broken-line" => syntax::BROKEN_LINE;
    MissingLineBreak = 34, "missing-line-break" => syntax::MISSING_LINE_BREAK;
    MissingBody = 35, "missing-body" => syntax::MISSING_BODY;
    MissingRules = 36, "missing-rules" => syntax::MISSING_RULES;
    MissingSeparator = 37, "missing-separator" => syntax::MISSING_SEPARATOR;
    MissingComma = 38, "missing-comma" => syntax::MISSING_COMMA;
    MissingIf = 39, "missing-if" => syntax::MISSING_IF;
    MissingMatch = 40, "missing-match" => syntax::MISSING_MATCH;
    UnclosedBracket = 41, "unclosed-bracket" => syntax::UNCLOSED_BRACKET;
    UnmatchedBracket = 42, "unmatched-bracket" => syntax::UNMATCHED_BRACKET;
    MissingOpener = 43, "missing-opener" => syntax::MISSING_OPENER;
    BracketEndsBlock = 44, "bracket-ends-block" => syntax::BRACKET_ENDS_BLOCK;
    IndentedTooFar = 45, "indented-too-far" => syntax::INDENTED_TOO_FAR;
    IndentedTooLittle = 46, "indented-too-little" => syntax::INDENTED_TOO_LITTLE;
    LineTooFar = 47, "line-too-far" => syntax::LINE_TOO_FAR;
    LineTooLittle = 48, "line-too-little" => syntax::LINE_TOO_LITTLE;
    StrayIndentation = 49, "stray-indentation" => syntax::STRAY_INDENTATION;
    BetweenBlocks = 50, "between-blocks" => syntax::BETWEEN_BLOCKS;
    StrayBrace = 51, "stray-brace" => syntax::STRAY_BRACE;
    StatementAtTopLevel = 52, "statement-at-top-level" => syntax::STATEMENT_AT_TOP_LEVEL;
    EndsInDeclaration = 53, "ends-in-declaration" => syntax::ENDS_IN_DECLARATION;
    MinusStartsLine = 223, "minus-starts-line" => syntax::MINUS_STARTS_LINE;
    IndentedAfterElement = 54, "indented-after-element" => syntax::INDENTED_AFTER_ELEMENT;
    IndentedAfterValue = 55, "indented-after-value" => syntax::INDENTED_AFTER_VALUE;

    ForeignComment = 56, "foreign-comment" => habits::FOREIGN_COMMENT;
    ForeignValue = 57, "foreign-value" => habits::FOREIGN_VALUE;
    ForeignVariable = 58, "foreign-variable" => habits::FOREIGN_VARIABLE;
    TypeBeforeName = 59, "type-before-name" => habits::TYPE_BEFORE_NAME;
    MissingVal = 60, "missing-val" => habits::MISSING_VAL;
    AssignmentWithEquals = 61, "assignment-with-equals" => habits::ASSIGNMENT_WITH_EQUALS;
    ComparisonWithEquals = 62, "comparison-with-equals" => habits::COMPARISON_WITH_EQUALS;
    VarWithEquals = 63, "var-with-equals" => habits::VAR_WITH_EQUALS;
    ValWithAssignment = 64, "val-with-assignment" => habits::VAL_WITH_ASSIGNMENT;
    ArrowWithoutWith = 65, "arrow-without-with" => habits::ARROW_WITHOUT_WITH;
    Increment = 66, "increment" => habits::INCREMENT;
    DashBeforeArrow = 67, "dash-before-arrow" => habits::DASH_BEFORE_ARROW;
    ForeignFunction = 68, "foreign-function" => habits::FOREIGN_FUNCTION;
    MissingFun = 69, "missing-fun" => habits::MISSING_FUN;
    ForeignLambda = 70, "foreign-lambda" => habits::FOREIGN_LAMBDA;
    FunctionWithoutName = 71, "function-without-name" => habits::FUNCTION_WITHOUT_NAME;
    BareParameters = 72, "bare-parameters" => habits::BARE_PARAMETERS;
    ParameterAfterType = 73, "parameter-after-type" => habits::PARAMETER_AFTER_TYPE;
    EqualsBeforeBody = 74, "equals-before-body" => habits::EQUALS_BEFORE_BODY;
    FatArrowBeforeBody = 75, "fat-arrow-before-body" => habits::FAT_ARROW_BEFORE_BODY;
    FatArrow = 76, "fat-arrow" => habits::FAT_ARROW;
    ArrowBeforeResult = 77, "arrow-before-result" => habits::ARROW_BEFORE_RESULT;
    DoubleColon = 78, "double-colon" => habits::DOUBLE_COLON;
    ColonAfterCondition = 79, "colon-after-condition" => habits::COLON_AFTER_CONDITION;
    ColonAfterSignature = 80, "colon-after-signature" => habits::COLON_AFTER_SIGNATURE;
    ColonBeforeBlock = 81, "colon-before-block" => habits::COLON_BEFORE_BLOCK;
    ForeignElif = 82, "foreign-elif" => habits::FOREIGN_ELIF;
    ConditionalOperator = 83, "conditional-operator" => habits::CONDITIONAL_OPERATOR;
    ForeignOperator = 84, "foreign-operator" => habits::FOREIGN_OPERATOR;
    Negation = 85, "negation" => habits::NEGATION;
    ForLoop = 86, "for-loop" => habits::FOR_LOOP;
    Comprehension = 87, "comprehension" => habits::COMPREHENSION;
    WhileLoop = 88, "while-loop" => habits::WHILE_LOOP;
    LoopExit = 89, "loop-exit" => habits::LOOP_EXIT;
    ForeignMatch = 90, "foreign-match" => habits::FOREIGN_MATCH;
    RulePrefix = 91, "rule-prefix" => habits::RULE_PREFIX;
    ForeignGuard = 92, "foreign-guard" => habits::FOREIGN_GUARD;
    ForeignCons = 93, "foreign-cons" => habits::FOREIGN_CONS;
    ForeignCatch = 94, "foreign-catch" => habits::FOREIGN_CATCH;
    ForeignType = 95, "foreign-type" => habits::FOREIGN_TYPE;
    ConstructorsAfterEquals = 96, "constructors-after-equals" => habits::CONSTRUCTORS_AFTER_EQUALS;
    TypeForAlias = 97, "type-for-alias" => habits::TYPE_FOR_ALIAS;
    CapitalName = 98, "capital-name" => habits::CAPITAL_NAME;
    CapitalType = 99, "capital-type" => habits::CAPITAL_TYPE;
    LowerCaseConstructor = 100, "lower-case-constructor" => habits::LOWER_CASE_CONSTRUCTOR;
    BareFields = 101, "bare-fields" => habits::BARE_FIELDS;
    ForeignTypeArguments = 102, "foreign-type-arguments" => habits::FOREIGN_TYPE_ARGUMENTS;
    SeparatorBetweenItems = 103, "separator-between-items" => habits::SEPARATOR_BETWEEN_ITEMS;
    BareTuple = 104, "bare-tuple" => habits::BARE_TUPLE;
    ImportSeparator = 105, "import-separator" => habits::IMPORT_SEPARATOR;
    ForeignImport = 106, "foreign-import" => habits::FOREIGN_IMPORT;
    ForeignModifier = 107, "foreign-modifier" => habits::FOREIGN_MODIFIER;
    ForeignPrefix = 108, "foreign-prefix" => habits::FOREIGN_PREFIX;
    CallWithoutParentheses = 109, "call-without-parentheses" => habits::CALL_WITHOUT_PARENTHESES;
    NamedArgumentWithColon = 110, "named-argument-with-colon" => habits::NAMED_ARGUMENT_WITH_COLON;
    Interpolation = 111, "interpolation" => habits::INTERPOLATION;
    OperandNeedsParentheses = 112, "operand-needs-parentheses" => habits::OPERAND_NEEDS_PARENTHESES;
    ReturnWithoutValue = 113, "return-without-value" => habits::RETURN_WITHOUT_VALUE;
    ResultTypeOnClause = 224, "result-type-on-clause" => habits::RESULT_TYPE_ON_CLAUSE;
    TypeParametersOnClause = 225, "type-parameters-on-clause" => habits::TYPE_PARAMETERS_ON_CLAUSE;
    BareOperator = 226, "bare-operator" => habits::BARE_OPERATOR;
    ForeignWhere = 227, "foreign-where" => habits::FOREIGN_WHERE;
    ForeignRest = 228, "foreign-rest" => habits::FOREIGN_REST;
    CompoundAssignment = 229, "compound-assignment" => habits::COMPOUND_ASSIGNMENT;
    FatArrowLambda = 230, "fat-arrow-lambda" => habits::FAT_ARROW_LAMBDA;
    ResultAsBody = 231, "result-as-body" => habits::RESULT_AS_BODY;

    OutsideModule = 114, "outside-module" => misuse::OUTSIDE_MODULE;
    LateModule = 115, "late-module" => misuse::LATE_MODULE;
    LateImport = 116, "late-import" => misuse::LATE_IMPORT;
    LateFixity = 117, "late-fixity" => misuse::LATE_FIXITY;
    TopLevelPattern = 118, "top-level-pattern" => misuse::TOP_LEVEL_PATTERN;
    TopLevelVariable = 119, "top-level-variable" => misuse::TOP_LEVEL_VARIABLE;
    NestedDeclaration = 120, "nested-declaration" => misuse::NESTED_DECLARATION;
    StatementWithIn = 121, "statement-with-in" => misuse::STATEMENT_WITH_IN;
    BadPrecedence = 122, "bad-precedence" => misuse::BAD_PRECEDENCE;
    LazyWithoutBody = 123, "lazy-without-body" => misuse::LAZY_WITHOUT_BODY;
    ConstructorWithBody = 124, "constructor-with-body" => misuse::CONSTRUCTOR_WITH_BODY;
    QualifiedTypeName = 125, "qualified-type-name" => misuse::QUALIFIED_TYPE_NAME;
    ModifierOrder = 126, "modifier-order" => misuse::MODIFIER_ORDER;
    LocalModifier = 127, "local-modifier" => misuse::LOCAL_MODIFIER;
    WrongModifier = 128, "wrong-modifier" => misuse::WRONG_MODIFIER;
    PublicModule = 232, "public-module" => misuse::PUBLIC_MODULE;
    BadAllocations = 129, "bad-allocations" => misuse::BAD_ALLOCATIONS;
    ExternWithoutBody = 130, "extern-without-body" => misuse::EXTERN_WITHOUT_BODY;
    ExternWithoutResult = 131, "extern-without-result" => misuse::EXTERN_WITHOUT_RESULT;
    ExternWithoutFunctionType = 132, "extern-without-function-type" => misuse::EXTERN_WITHOUT_FUNCTION_TYPE;
    ExternWithWildcard = 133, "extern-with-wildcard" => misuse::EXTERN_WITH_WILDCARD;
    ExternParameterWithoutType = 134, "extern-parameter-without-type" => misuse::EXTERN_PARAMETER_WITHOUT_TYPE;
    UnknownTarget = 135, "unknown-target" => misuse::UNKNOWN_TARGET;
    TargetWithoutKey = 136, "target-without-key" => misuse::TARGET_WITHOUT_KEY;
    TargetWithoutModule = 137, "target-without-module" => misuse::TARGET_WITHOUT_MODULE;
    UnnamedEffectInAnother = 138, "unnamed-effect-in-another" => misuse::UNNAMED_EFFECT_IN_ANOTHER;
    ValOperationWithParameters = 139, "val-operation-with-parameters" => misuse::VAL_OPERATION_WITH_PARAMETERS;
    OperationWithoutParameters = 140, "operation-without-parameters" => misuse::OPERATION_WITHOUT_PARAMETERS;
    RawOperation = 141, "raw-operation" => misuse::RAW_OPERATION;
    ControlInLinearEffect = 142, "control-in-linear-effect" => misuse::CONTROL_IN_LINEAR_EFFECT;
    OperationWithEffect = 143, "operation-with-effect" => misuse::OPERATION_WITH_EFFECT;
    RepeatedClause = 144, "repeated-clause" => misuse::REPEATED_CLAUSE;
    NamedOverride = 145, "named-override" => misuse::NAMED_OVERRIDE;
    RepeatedOverride = 146, "repeated-override" => misuse::REPEATED_OVERRIDE;
    MissingHandler = 147, "missing-handler" => misuse::MISSING_HANDLER;
    WithWithoutValue = 148, "with-without-value" => misuse::WITH_WITHOUT_VALUE;
    ClauseParameterCount = 149, "clause-parameter-count" => misuse::CLAUSE_PARAMETER_COUNT;
    BorrowedClauseParameter = 150, "borrowed-clause-parameter" => misuse::BORROWED_CLAUSE_PARAMETER;
    MisplacedUnpacking = 151, "misplaced-unpacking" => misuse::MISPLACED_UNPACKING;
    PatternAsParameter = 152, "pattern-as-parameter" => misuse::PATTERN_AS_PARAMETER;
    QualifiedParameter = 153, "qualified-parameter" => misuse::QUALIFIED_PARAMETER;
    ParameterWithoutName = 154, "parameter-without-name" => misuse::PARAMETER_WITHOUT_NAME;
    MisplacedDefault = 155, "misplaced-default" => misuse::MISPLACED_DEFAULT;
    MaskArguments = 156, "mask-arguments" => misuse::MASK_ARGUMENTS;
    OtherwiseGuard = 157, "otherwise-guard" => misuse::OTHERWISE_GUARD;
    BranchAfterReturn = 158, "branch-after-return" => misuse::BRANCH_AFTER_RETURN;
    IndexAfterContext = 159, "index-after-context" => misuse::INDEX_AFTER_CONTEXT;
    TypeNeedsParentheses = 160, "type-needs-parentheses" => misuse::TYPE_NEEDS_PARENTHESES;
    NestedQuantifier = 161, "nested-quantifier" => misuse::NESTED_QUANTIFIER;
    MisplacedOptionalType = 162, "misplaced-optional-type" => misuse::MISPLACED_OPTIONAL_TYPE;
    MisplacedDelayedType = 163, "misplaced-delayed-type" => misuse::MISPLACED_DELAYED_TYPE;
    BadPredicate = 164, "bad-predicate" => misuse::BAD_PREDICATE;
    EffectVariableAsLabel = 165, "effect-variable-as-label" => misuse::EFFECT_VARIABLE_AS_LABEL;
    UnknownKind = 166, "unknown-kind" => misuse::UNKNOWN_KIND;
    KindsWithoutArrow = 167, "kinds-without-arrow" => misuse::KINDS_WITHOUT_ARROW;

    TrailingComma = 168, "trailing-comma" => versions::TRAILING_COMMA;
    IndentedFile = 169, "indented-file" => versions::INDENTED_FILE;
    MisplacedDirective = 170, "misplaced-directive" => versions::MISPLACED_DIRECTIVE;
    AnnotatedIndex = 171, "annotated-index" => versions::ANNOTATED_INDEX;
    BadEffectTail = 172, "bad-effect-tail" => versions::BAD_EFFECT_TAIL;
    DottedComment = 173, "dotted-comment" => versions::DOTTED_COMMENT;
    EmptyBracesOnTwoLines = 174, "empty-braces-on-two-lines" => versions::EMPTY_BRACES_ON_TWO_LINES;
    QuestionMarkOperator = 175, "question-mark-operator" => versions::QUESTION_MARK_OPERATOR;
    NewlyReservedWord = 176, "newly-reserved-word" => versions::NEWLY_RESERVED_WORD;
    LazyAsName = 177, "lazy-as-name" => versions::LAZY_AS_NAME;
    IndexFunctionName = 178, "index-function-name" => versions::INDEX_FUNCTION_NAME;
    FieldWithoutType = 179, "field-without-type" => versions::FIELD_WITHOUT_TYPE;
    StructWithKind = 180, "struct-with-kind" => versions::STRUCT_WITH_KIND;
    SymbolAsTypeName = 181, "symbol-as-type-name" => versions::SYMBOL_AS_TYPE_NAME;
    VariableAsTypeName = 182, "variable-as-type-name" => versions::VARIABLE_AS_TYPE_NAME;
    AbstractEffect = 183, "abstract-effect" => versions::ABSTRACT_EFFECT;
    EffectWithoutOperations = 184, "effect-without-operations" => versions::EFFECT_WITHOUT_OPERATIONS;
    PublicOperation = 185, "public-operation" => versions::PUBLIC_OPERATION;
    GenericValOperation = 186, "generic-val-operation" => versions::GENERIC_VAL_OPERATION;
    OperationParameterWithoutType = 187, "operation-parameter-without-type" => versions::OPERATION_PARAMETER_WITHOUT_TYPE;
    TypedValClause = 188, "typed-val-clause" => versions::TYPED_VAL_CLAUSE;
    ParenthesisAfterFinally = 189, "parenthesis-after-finally" => versions::PARENTHESIS_AFTER_FINALLY;
    BoundClauses = 190, "bound-clauses" => versions::BOUND_CLAUSES;
    BorrowedParameter = 191, "borrowed-parameter" => versions::BORROWED_PARAMETER;
    MatchWithoutRules = 192, "match-without-rules" => versions::MATCH_WITHOUT_RULES;
    SeveralPatterns = 193, "several-patterns" => versions::SEVERAL_PATTERNS;
    ValueAfterDot = 194, "value-after-dot" => versions::VALUE_AFTER_DOT;
    EmptyIndex = 195, "empty-index" => versions::EMPTY_INDEX;
    NamedIndex = 196, "named-index" => versions::NAMED_INDEX;
    BracketedListType = 197, "bracketed-list-type" => versions::BRACKETED_LIST_TYPE;
    SymbolicTypeConstructor = 198, "symbolic-type-constructor" => versions::SYMBOLIC_TYPE_CONSTRUCTOR;
    MisplacedKind = 199, "misplaced-kind" => versions::MISPLACED_KIND;
    CommaBetweenPredicates = 200, "comma-between-predicates" => versions::COMMA_BETWEEN_PREDICATES;
    LinearHandlerKind = 201, "linear-handler-kind" => versions::LINEAR_HANDLER_KIND;
    TypeAsEffect = 202, "type-as-effect" => versions::TYPE_AS_EFFECT;
    ConditionalImport = 203, "conditional-import" => versions::CONDITIONAL_IMPORT;
    TargetGuard = 204, "target-guard" => versions::TARGET_GUARD;
    DefaultTarget = 205, "default-target" => versions::DEFAULT_TARGET;
    WithAfterSignature = 206, "with-after-signature" => versions::WITH_AFTER_SIGNATURE;
    ScopedHandler = 207, "scoped-handler" => versions::SCOPED_HANDLER;
    LeadingOverride = 208, "leading-override" => versions::LEADING_OVERRIDE;
    OmittedHandler = 209, "omitted-handler" => versions::OMITTED_HANDLER;
    WildcardAfterDot = 210, "wildcard-after-dot" => versions::WILDCARD_AFTER_DOT;
    QualifiedBinder = 211, "qualified-binder" => versions::QUALIFIED_BINDER;
    SeveralMaskedEffects = 212, "several-masked-effects" => versions::SEVERAL_MASKED_EFFECTS;
    DeprecatedKeyword = 213, "deprecated-keyword" => versions::DEPRECATED_KEYWORD;
    DeprecatedPrivate = 214, "deprecated-private" => versions::DEPRECATED_PRIVATE;
    PrivateWithoutModule = 233, "private-without-module" => versions::PRIVATE_WITHOUT_MODULE;
    PrivateInPublicType = 234, "private-in-public-type" => versions::PRIVATE_IN_PUBLIC_TYPE;
    IfWithoutThen = 215, "if-without-then" => versions::IF_WITHOUT_THEN;
    RuleWithoutArrow = 216, "rule-without-arrow" => versions::RULE_WITHOUT_ARROW;
    ClauseWithoutKeyword = 217, "clause-without-keyword" => versions::CLAUSE_WITHOUT_KEYWORD;
    BareReturnParameter = 218, "bare-return-parameter" => versions::BARE_RETURN_PARAMETER;
    WithEquals = 219, "with-equals" => versions::WITH_EQUALS;
    UnknownName = 235, "unknown-name" => names::UNKNOWN_NAME;
    UnknownArgument = 236, "unknown-argument" => names::UNKNOWN_ARGUMENT;
    OutdatedName = 237, "outdated-name" => names::OUTDATED_NAME;
    SubtractionWithoutSpaces = 238, "subtraction-without-spaces" => names::SUBTRACTION_WITHOUT_SPACES;
    MissingImport = 239, "missing-import" => names::MISSING_IMPORT;
    PrivateName = 240, "private-name" => names::PRIVATE_NAME;
    BoundLater = 241, "bound-later" => names::BOUND_LATER;
    OutOfScope = 242, "out-of-scope" => names::OUT_OF_SCOPE;
    UnknownModule = 243, "unknown-module" => names::UNKNOWN_MODULE;
    AssignmentToValue = 244, "assignment-to-value" => names::ASSIGNMENT_TO_VALUE;
    AssignmentToParameter = 245, "assignment-to-parameter" => names::ASSIGNMENT_TO_PARAMETER;
    LongTypeVariable = 246, "long-type-variable" => names::LONG_TYPE_VARIABLE;
    ResumeWithoutControl = 247, "resume-without-control" => names::RESUME_WITHOUT_CONTROL;
    MissingClause = 248, "missing-clause" => names::MISSING_CLAUSE;
    RepeatedOperation = 249, "repeated-operation" => names::REPEATED_OPERATION;
    DuplicateDeclaration = 250, "duplicate-declaration" => names::DUPLICATE_DECLARATION;
    UnusedLocal = 251, "unused-local" => names::UNUSED_LOCAL;
    UnusedImport = 252, "unused-import" => names::UNUSED_IMPORT;
    UnusedDeclaration = 253, "unused-declaration" => names::UNUSED_DECLARATION;

    ImportOfFile = 260, "import-of-file" => constructs::IMPORT_OF_FILE;
    DigitInModuleName = 261, "digit-in-module-name" => constructs::DIGIT_IN_MODULE_NAME;
    SeveralImports = 262, "several-imports" => constructs::SEVERAL_IMPORTS;
    ForeignModule = 263, "foreign-module" => constructs::FOREIGN_MODULE;
    ModuleHeader = 264, "module-header" => constructs::MODULE_HEADER;
    ForeignMain = 265, "foreign-main" => constructs::FOREIGN_MAIN;
    ForeignThrow = 266, "foreign-throw" => constructs::FOREIGN_THROW;
    ForeignAssert = 267, "foreign-assert" => constructs::FOREIGN_ASSERT;
    ForeignYield = 268, "foreign-yield" => constructs::FOREIGN_YIELD;
    ForeignDefer = 269, "foreign-defer" => constructs::FOREIGN_DEFER;
    WithAs = 270, "with-as" => constructs::WITH_AS;
    PatternInCondition = 271, "pattern-in-condition" => constructs::PATTERN_IN_CONDITION;
    DeclarationInCondition = 272, "declaration-in-condition" => constructs::DECLARATION_IN_CONDITION;
    TupleWithoutVal = 273, "tuple-without-val" => constructs::TUPLE_WITHOUT_VAL;
    MissingInitialValue = 274, "missing-initial-value" => constructs::MISSING_INITIAL_VALUE;
    VarWithBareType = 275, "var-with-bare-type" => constructs::VAR_WITH_BARE_TYPE;
    FieldsAsPattern = 276, "fields-as-pattern" => constructs::FIELDS_AS_PATTERN;
    GuardsWithoutMatch = 277, "guards-without-match" => constructs::GUARDS_WITHOUT_MATCH;
    ForeignMethod = 278, "foreign-method" => constructs::FOREIGN_METHOD;
    KeywordAfterType = 279, "keyword-after-type" => constructs::KEYWORD_AFTER_TYPE;
    ForeignAnnotation = 280, "foreign-annotation" => constructs::FOREIGN_ANNOTATION;
    FunctionOfRules = 281, "function-of-rules" => constructs::FUNCTION_OF_RULES;
    MatchWith = 282, "match-with" => constructs::MATCH_WITH;
    AtPattern = 283, "at-pattern" => constructs::AT_PATTERN;
    NameAfterPattern = 284, "name-after-pattern" => constructs::NAME_AFTER_PATTERN;
    ForeignCast = 285, "foreign-cast" => constructs::FOREIGN_CAST;
    QualifiedConstructor = 286, "qualified-constructor" => constructs::QUALIFIED_CONSTRUCTOR;
    RangePattern = 287, "range-pattern" => constructs::RANGE_PATTERN;
    AlternativePatterns = 288, "alternative-patterns" => constructs::ALTERNATIVE_PATTERNS;
    ElseAsPattern = 289, "else-as-pattern" => constructs::ELSE_AS_PATTERN;
    ForeignSlice = 290, "foreign-slice" => constructs::FOREIGN_SLICE;
    ForeignCollection = 291, "foreign-collection" => constructs::FOREIGN_COLLECTION;
    ForeignUpdate = 292, "foreign-update" => constructs::FOREIGN_UPDATE;
    ForeignRecord = 293, "foreign-record" => constructs::FOREIGN_RECORD;
    FieldsInBraces = 294, "fields-in-braces" => constructs::FIELDS_IN_BRACES;
    ForeignList = 295, "foreign-list" => constructs::FOREIGN_LIST;
    VariadicParameter = 296, "variadic-parameter" => constructs::VARIADIC_PARAMETER;
    ForeignSpread = 297, "foreign-spread" => constructs::FOREIGN_SPREAD;
    ForeignMembership = 298, "foreign-membership" => constructs::FOREIGN_MEMBERSHIP;
    FormatMacro = 299, "format-macro" => constructs::FORMAT_MACRO;
    ForeignNumber = 300, "foreign-number" => constructs::FOREIGN_NUMBER;
    ForeignOptionalType = 301, "foreign-optional-type" => constructs::FOREIGN_OPTIONAL_TYPE;
    ForeignOptionalOperator = 302, "foreign-optional-operator" => constructs::FOREIGN_OPTIONAL_OPERATOR;
    ForeignPipe = 303, "foreign-pipe" => constructs::FOREIGN_PIPE;
    OperatorSection = 304, "operator-section" => constructs::OPERATOR_SECTION;
    FunctionAsResult = 305, "function-as-result" => constructs::FUNCTION_AS_RESULT;
    SeveralEffects = 306, "several-effects" => constructs::SEVERAL_EFFECTS;
    TypeWithoutColon = 307, "type-without-colon" => constructs::TYPE_WITHOUT_COLON;
    ForeignListType = 308, "foreign-list-type" => constructs::FOREIGN_LIST_TYPE;
    ForeignTupleType = 309, "foreign-tuple-type" => constructs::FOREIGN_TUPLE_TYPE;
    ForeignFunctionType = 310, "foreign-function-type" => constructs::FOREIGN_FUNCTION_TYPE;
    ForeignConstraint = 311, "foreign-constraint" => constructs::FOREIGN_CONSTRAINT;
    AtSign = 312, "at-sign" => constructs::AT_SIGN;
    TemplateString = 313, "template-string" => constructs::TEMPLATE_STRING;
    InfixCall = 314, "infix-call" => constructs::INFIX_CALL;
    QuotedTypeVariable = 315, "quoted-type-variable" => constructs::QUOTED_TYPE_VARIABLE;
    BraceOpenAtBracket = 316, "brace-open-at-bracket" => syntax::BRACE_OPEN_AT_BRACKET;
    TupleIndex = 317, "tuple-index" => versions::TUPLE_INDEX;
    WildcardGuard = 318, "wildcard-guard" => constructs::WILDCARD_GUARD;
    UnknownOperator = 319, "unknown-operator" => constructs::UNKNOWN_OPERATOR;
    WhileWithParentheses = 320, "while-with-parentheses" => constructs::WHILE_WITH_PARENTHESES;
    ResultWithoutColon = 321, "result-without-colon" => constructs::RESULT_WITHOUT_COLON;
    ListPatternAsType = 322, "list-pattern-as-type" => constructs::LIST_PATTERN_AS_TYPE;
    RedundantTail = 323, "redundant-tail" => versions::REDUNDANT_TAIL;
    UnknownTargetAttribute = 324, "unknown-target-attribute" => versions::UNKNOWN_TARGET_ATTRIBUTE;
    ConditionAsPattern = 325, "condition-as-pattern" => constructs::CONDITION_AS_PATTERN;
    FieldsLeftOut = 326, "fields-left-out" => constructs::FIELDS_LEFT_OUT;
    RulesNotIndented = 327, "rules-not-indented" => constructs::RULES_NOT_INDENTED;
    ForeignRange = 328, "foreign-range" => constructs::FOREIGN_RANGE;
    VariableKeyword = 329, "variable-keyword" => constructs::VARIABLE_KEYWORD;
    HandleWith = 330, "handle-with" => constructs::HANDLE_WITH;
    ForeignPerform = 331, "foreign-perform" => constructs::FOREIGN_PERFORM;
    FieldsInType = 332, "fields-in-type" => constructs::FIELDS_IN_TYPE;
    StringsSideBySide = 333, "strings-side-by-side" => constructs::STRINGS_SIDE_BY_SIDE;
    ForeignBitOperator = 334, "foreign-bit-operator" => constructs::FOREIGN_BIT_OPERATOR;
    ImportFromParent = 335, "import-from-parent" => constructs::IMPORT_FROM_PARENT;
    NegationWithColon = 336, "negation-with-colon" => constructs::NEGATION_WITH_COLON;
    DefaultWithAssignment = 337, "default-with-assignment" => constructs::DEFAULT_WITH_ASSIGNMENT;
    StructWithEquals = 338, "struct-with-equals" => constructs::STRUCT_WITH_EQUALS;
    NumberedConstructor = 339, "numbered-constructor" => constructs::NUMBERED_CONSTRUCTOR;
    ForallWithDot = 340, "forall-with-dot" => constructs::FORALL_WITH_DOT;
    NumberInOtherBase = 341, "number-in-other-base" => constructs::NUMBER_IN_OTHER_BASE;
    ImportOfFolder = 342, "import-of-folder" => constructs::IMPORT_OF_FOLDER;
    EffectWithoutResult = 343, "effect-without-result" => constructs::EFFECT_WITHOUT_RESULT;
    BodyOfOperation = 344, "body-of-operation" => constructs::BODY_OF_OPERATION;
    WithWithoutKeyword = 345, "with-without-keyword" => constructs::WITH_WITHOUT_KEYWORD;
    MatchAfterSubject = 346, "match-after-subject" => constructs::MATCH_AFTER_SUBJECT;
    MarkAfterName = 347, "mark-after-name" => constructs::MARK_AFTER_NAME;
    TypeParametersBeforeName = 348, "type-parameters-before-name" => constructs::TYPE_PARAMETERS_BEFORE_NAME;
    DotsInEffects = 349, "dots-in-effects" => constructs::DOTS_IN_EFFECTS;
    MisspeltKeyword = 350, "misspelt-keyword" => constructs::MISSPELT_KEYWORD;
    WildcardAsHole = 351, "wildcard-as-hole" => versions::WILDCARD_AS_HOLE;
    WildcardAsParameter = 352, "wildcard-as-parameter" => versions::WILDCARD_AS_PARAMETER;
    MismatchedModuleName = 353, "mismatched-module-name" => names::MISMATCHED_MODULE_NAME;
    InvalidFileName = 354, "invalid-file-name" => names::INVALID_FILE_NAME;
    CircularImport = 355, "circular-import" => names::CIRCULAR_IMPORT;
    ImportOfItself = 356, "import-of-itself" => names::IMPORT_OF_ITSELF;
    RepeatedImport = 357, "repeated-import" => names::REPEATED_IMPORT;
    TooManyArguments = 370, "too-many-arguments" => types::TOO_MANY_ARGUMENTS;
    TooFewArguments = 371, "too-few-arguments" => types::TOO_FEW_ARGUMENTS;
    TypeMismatch = 372, "type-mismatch" => types::TYPE_MISMATCH;
    NotAFunction = 373, "not-a-function" => types::NOT_A_FUNCTION;
    NoMatchingOverload = 374, "no-matching-overload" => types::NO_MATCHING_OVERLOAD;
    NoImplicitArgument = 375, "no-implicit-argument" => types::NO_IMPLICIT_ARGUMENT;
    AmbiguousName = 376, "ambiguous-name" => types::AMBIGUOUS_NAME;
    MissingRule = 377, "missing-rule" => types::MISSING_RULE;
}
