// Generated from src/node-types.json by scripts/generate.

nodes! {
    Error = "ERROR" {}
    AliasDeclaration = "alias_declaration" {
        one written_kind(Kind = "kind") -> AnyNode,
        one name(Name = "name") -> AnyNode,
        one written_type(Type = "type") -> Type,
        one type_parameters(TypeParameters = "type_parameters") -> TypeParameters,
    }
    AnnotatedExpression = "annotated_expression" {
        one written_type(Type = "type") -> Type,
        one value(Value = "value") -> AnyNode,
    }
    AnnotatedPattern = "annotated_pattern" {
        one pattern(Pattern = "pattern") -> Pattern,
        one written_type(Type = "type") -> Type,
    }
    AnnotatedType = "annotated_type" {
        one written_kind(Kind = "kind") -> AnyNode,
        one written_type(Type = "type") -> Type,
    }
    Arguments = "arguments" {}
    AsPattern = "as_pattern" {
        one name(Name = "name") -> AnyNode,
        one pattern(Pattern = "pattern") -> AnyNode,
    }
    AssignmentExpression = "assignment_expression" {
        one left(Left = "left") -> Expression,
        one operator(Operator = "operator") -> Token,
        one right(Right = "right") -> Expression,
    }
    BinaryExpression = "binary_expression" {
        one left(Left = "left") -> Expression,
        one operator(Operator = "operator") -> Operator,
        one right(Right = "right") -> Expression,
    }
    Block = "block" {}
    CallExpression = "call_expression" {
        one arguments(Arguments = "arguments") -> Arguments,
        one function(Function = "function") -> Expression,
        one receiver(Receiver = "receiver") -> Expression,
        many trailing(Trailing = "trailing") -> AnyNode,
    }
    ConstrainedType = "constrained_type" {
        one predicates(Predicates = "predicates") -> Predicates,
        one written_type(Type = "type") -> Type,
    }
    ConstructorDeclaration = "constructor_declaration" {
        one body(Body = "body") -> AnyNode,
        one fields(Fields = "fields") -> FieldList,
        one name(Name = "name") -> AnyNode,
        one type_parameters(TypeParameters = "type_parameters") -> TypeParameters,
    }
    ConstructorPattern = "constructor_pattern" {
        many argument(Argument = "argument") -> AnyNode,
        one constructor(Constructor = "constructor") -> AnyNode,
    }
    ContextExpression = "context_expression" {
        one value(Value = "value") -> Expression,
    }
    DelayedType = "delayed_type" {
        one effect(Effect = "effect") -> Type,
        one return_type(ReturnType = "return_type") -> Type,
    }
    DotExpression = "dot_expression" {
        one member(Member = "member") -> AnyNode,
        one receiver(Receiver = "receiver") -> Expression,
    }
    EffectBody = "effect_body" {}
    EffectDeclaration = "effect_declaration" {
        one body(Body = "body") -> AnyNode,
        one written_kind(Kind = "kind") -> AnyNode,
        one name(Name = "name") -> AnyNode,
        one type_parameters(TypeParameters = "type_parameters") -> TypeParameters,
        one umbrella(Umbrella = "umbrella") -> Type,
    }
    EffectRow = "effect_row" {
        one tail(Tail = "tail") -> Type,
    }
    ElifClause = "elif_clause" {
        one condition(Condition = "condition") -> Expression,
        one consequence(Consequence = "consequence") -> AnyNode,
    }
    ElseClause = "else_clause" {
        one body(Body = "body") -> AnyNode,
    }
    ExternBody = "extern_body" {}
    ExternDeclaration = "extern_declaration" {
        one body(Body = "body") -> ExternBody,
        one effect(Effect = "effect") -> Type,
        one name(Name = "name") -> AnyNode,
        one parameters(Parameters = "parameters") -> Parameters,
        one predicates(Predicates = "predicates") -> Predicates,
        one return_type(ReturnType = "return_type") -> Type,
        one written_type(Type = "type") -> Type,
        one type_parameters(TypeParameters = "type_parameters") -> TypeParameters,
    }
    ExternImplementation = "extern_implementation" {
        one guard(Guard = "guard") -> TargetGuard,
        one target(Target = "target") -> ExternTarget,
        one value(Value = "value") -> AnyNode,
    }
    ExternImport = "extern_import" {
        one body(Body = "body") -> ExternOptionList,
        one guard(Guard = "guard") -> TargetGuard,
        one key(Key = "key") -> Identifier,
        one target(Target = "target") -> ExternTarget,
        one value(Value = "value") -> AnyNode,
    }
    ExternImportBody = "extern_import_body" {}
    ExternImportDeclaration = "extern_import_declaration" {
        one body(Body = "body") -> AnyNode,
    }
    ExternOption = "extern_option" {
        one key(Key = "key") -> Identifier,
        one value(Value = "value") -> AnyNode,
    }
    ExternOptionList = "extern_option_list" {}
    FieldDeclaration = "field_declaration" {
        one default(Default = "default") -> AnyNode,
        one name(Name = "name") -> AnyNode,
        one written_type(Type = "type") -> Type,
    }
    FieldList = "field_list" {}
    FinallyClause = "finally_clause" {
        one body(Body = "body") -> AnyNode,
        one parameters(Parameters = "parameters") -> Parameters,
    }
    FipModifier = "fip_modifier" {
        one allocations(Allocations = "allocations") -> AnyNode,
    }
    FixityDeclaration = "fixity_declaration" {
        one associativity(Associativity = "associativity") -> Token,
        many name(Name = "name") -> AnyNode,
        one precedence(Precedence = "precedence") -> IntegerLiteral,
    }
    FunctionDeclaration = "function_declaration" {
        one body(Body = "body") -> AnyNode,
        one effect(Effect = "effect") -> Type,
        one name(Name = "name") -> AnyNode,
        one parameters(Parameters = "parameters") -> Parameters,
        one predicates(Predicates = "predicates") -> Predicates,
        one return_type(ReturnType = "return_type") -> Type,
        one type_parameters(TypeParameters = "type_parameters") -> TypeParameters,
    }
    FunctionKind = "function_kind" {
        one parameters(Parameters = "parameters") -> AnyNode,
        one result(Result = "result") -> AnyNode,
    }
    FunctionType = "function_type" {
        one effect(Effect = "effect") -> Type,
        one parameters(Parameters = "parameters") -> Type,
        one return_type(ReturnType = "return_type") -> Type,
    }
    GenericType = "generic_type" {
        one name(Name = "name") -> AnyNode,
        one type_arguments(TypeArguments = "type_arguments") -> TypeArguments,
    }
    GuardClause = "guard_clause" {
        one body(Body = "body") -> AnyNode,
        one guard(Guard = "guard") -> AnyNode,
    }
    HandleExpression = "handle_expression" {
        one action(Action = "action") -> Expression,
        one body(Body = "body") -> AnyNode,
        one effect(Effect = "effect") -> Type,
    }
    HandlerBody = "handler_body" {}
    HandlerExpression = "handler_expression" {
        one body(Body = "body") -> AnyNode,
        one effect(Effect = "effect") -> Type,
    }
    IfExpression = "if_expression" {
        many alternative(Alternative = "alternative") -> AnyNode,
        one condition(Condition = "condition") -> Expression,
        one consequence(Consequence = "consequence") -> AnyNode,
    }
    ImplicitIdentifier = "implicit_identifier" {
        one name(Name = "name") -> AnyNode,
        one qualifier(Qualifier = "qualifier") -> Qualifier,
    }
    ImportAlternative = "import_alternative" {
        one guard(Guard = "guard") -> TargetGuard,
        one name(Name = "name") -> ModulePath,
        one target(Target = "target") -> ExternTarget,
    }
    ImportBody = "import_body" {}
    ImportDeclaration = "import_declaration" {
        one alias(Alias = "alias") -> ModulePath,
        one body(Body = "body") -> ImportBody,
        one name(Name = "name") -> ModulePath,
    }
    IndexExpression = "index_expression" {
        many index(Index = "index") -> AnyNode,
        one value(Value = "value") -> Expression,
    }
    InitiallyClause = "initially_clause" {
        one body(Body = "body") -> AnyNode,
        one parameters(Parameters = "parameters") -> Parameters,
    }
    LambdaExpression = "lambda_expression" {
        one body(Body = "body") -> AnyNode,
        one effect(Effect = "effect") -> Type,
        one parameters(Parameters = "parameters") -> Parameters,
        one predicates(Predicates = "predicates") -> Predicates,
        one return_type(ReturnType = "return_type") -> Type,
        one type_parameters(TypeParameters = "type_parameters") -> TypeParameters,
    }
    ListExpression = "list_expression" {}
    ListPattern = "list_pattern" {}
    ListType = "list_type" {}
    MaskExpression = "mask_expression" {
        many effect(Effect = "effect") -> Type,
    }
    MatchBody = "match_body" {}
    MatchExpression = "match_expression" {
        one body(Body = "body") -> MatchBody,
        one value(Value = "value") -> Expression,
    }
    MatchRule = "match_rule" {
        one body(Body = "body") -> AnyNode,
        many pattern(Pattern = "pattern") -> AnyNode,
    }
    ModuleBody = "module_body" {}
    ModuleDeclaration = "module_declaration" {
        one body(Body = "body") -> ModuleBody,
        one name(Name = "name") -> ModulePath,
    }
    NamedArgument = "named_argument" {
        one name(Name = "name") -> AnyNode,
        one value(Value = "value") -> AnyNode,
    }
    NamedPattern = "named_pattern" {
        one name(Name = "name") -> AnyNode,
        one pattern(Pattern = "pattern") -> AnyNode,
    }
    NamedType = "named_type" {
        one name(Name = "name") -> AnyNode,
        one written_type(Type = "type") -> AnyNode,
    }
    OperationClause = "operation_clause" {
        one body(Body = "body") -> AnyNode,
        one name(Name = "name") -> AnyNode,
        one parameters(Parameters = "parameters") -> Parameters,
        one written_type(Type = "type") -> Type,
    }
    OperationDeclaration = "operation_declaration" {
        one effect(Effect = "effect") -> Type,
        one name(Name = "name") -> AnyNode,
        one parameters(Parameters = "parameters") -> Parameters,
        one return_type(ReturnType = "return_type") -> Type,
        one type_parameters(TypeParameters = "type_parameters") -> TypeParameters,
    }
    OperatorIdentifier = "operator_identifier" {}
    OptionalType = "optional_type" {
        one written_type(Type = "type") -> Type,
    }
    Parameter = "parameter" {
        one default(Default = "default") -> AnyNode,
        one name(Name = "name") -> AnyNode,
        one pattern(Pattern = "pattern") -> Pattern,
        one written_type(Type = "type") -> Type,
    }
    Parameters = "parameters" {}
    ParenthesizedExpression = "parenthesized_expression" {}
    ParenthesizedPattern = "parenthesized_pattern" {}
    ParenthesizedType = "parenthesized_type" {}
    Predicates = "predicates" {}
    QualifiedConstructor = "qualified_constructor" {
        one name(Name = "name") -> ConstructorIdentifier,
        one qualifier(Qualifier = "qualifier") -> Qualifier,
    }
    QualifiedIdentifier = "qualified_identifier" {
        one name(Name = "name") -> AnyNode,
        one qualifier(Qualifier = "qualifier") -> Qualifier,
    }
    QualifiedTypeIdentifier = "qualified_type_identifier" {
        one name(Name = "name") -> TypeIdentifier,
        one qualifier(Qualifier = "qualifier") -> Qualifier,
    }
    Qualifier = "qualifier" {}
    QuantifiedType = "quantified_type" {
        one quantifier(Quantifier = "quantifier") -> Token,
        one written_type(Type = "type") -> Type,
        one type_parameters(TypeParameters = "type_parameters") -> TypeParameters,
    }
    RawStringLiteral = "raw_string_literal" {}
    ReturnClause = "return_clause" {
        one body(Body = "body") -> AnyNode,
        one parameters(Parameters = "parameters") -> AnyNode,
    }
    ReturnExpression = "return_expression" {
        one value(Value = "value") -> AnyNode,
    }
    SomeParameters = "some_parameters" {}
    SourceFile = "source_file" {}
    StringLiteral = "string_literal" {}
    StructDeclaration = "struct_declaration" {
        one fields(Fields = "fields") -> FieldList,
        one written_kind(Kind = "kind") -> AnyNode,
        one name(Name = "name") -> AnyNode,
        one type_parameters(TypeParameters = "type_parameters") -> TypeParameters,
    }
    TargetCondition = "target_condition" {
        one key(Key = "key") -> AnyNode,
        many value(Value = "value") -> AnyNode,
    }
    TargetGuard = "target_guard" {}
    TupleExpression = "tuple_expression" {}
    TupleKind = "tuple_kind" {}
    TuplePattern = "tuple_pattern" {}
    TupleType = "tuple_type" {}
    TypeArguments = "type_arguments" {}
    TypeBody = "type_body" {}
    TypeConstructor = "type_constructor" {}
    TypeDeclaration = "type_declaration" {
        one body(Body = "body") -> TypeBody,
        one written_kind(Kind = "kind") -> AnyNode,
        one name(Name = "name") -> AnyNode,
        one type_parameters(TypeParameters = "type_parameters") -> TypeParameters,
    }
    TypeParameter = "type_parameter" {
        one written_kind(Kind = "kind") -> AnyNode,
        one name(Name = "name") -> AnyNode,
    }
    TypeParameters = "type_parameters" {}
    UnaryExpression = "unary_expression" {
        one operand(Operand = "operand") -> Expression,
        one operator(Operator = "operator") -> Operator,
    }
    UnitExpression = "unit_expression" {}
    UnitPattern = "unit_pattern" {}
    UnitType = "unit_type" {}
    ValueDeclaration = "value_declaration" {
        one name(Name = "name") -> AnyNode,
        one pattern(Pattern = "pattern") -> Pattern,
        one written_type(Type = "type") -> Type,
        one value(Value = "value") -> AnyNode,
    }
    ValueExpression = "value_expression" {
        one body(Body = "body") -> AnyNode,
        one name(Name = "name") -> AnyNode,
        one pattern(Pattern = "pattern") -> Pattern,
        one written_type(Type = "type") -> Type,
        one value(Value = "value") -> AnyNode,
    }
    VariableDeclaration = "variable_declaration" {
        one name(Name = "name") -> AnyNode,
        one written_type(Type = "type") -> Type,
        one value(Value = "value") -> AnyNode,
    }
    WithExpression = "with_expression" {
        one body(Body = "body") -> AnyNode,
        one name(Name = "name") -> AnyNode,
        one pattern(Pattern = "pattern") -> Pattern,
        one written_type(Type = "type") -> Type,
        one value(Value = "value") -> Expression,
    }
    WithStatement = "with_statement" {
        one name(Name = "name") -> AnyNode,
        one pattern(Pattern = "pattern") -> Pattern,
        one written_type(Type = "type") -> Type,
        one value(Value = "value") -> Expression,
    }
    BlockComment = "block_comment" {}
    CharLiteral = "char_literal" {}
    ConstructorIdentifier = "constructor_identifier" {}
    DeprecatedKeyword = "deprecated_keyword" {}
    Directive = "directive" {}
    EscapeSequence = "escape_sequence" {}
    ExternTarget = "extern_target" {}
    FloatLiteral = "float_literal" {}
    Hole = "hole" {}
    Identifier = "identifier" {}
    IntegerLiteral = "integer_literal" {}
    KindIdentifier = "kind_identifier" {}
    LineComment = "line_comment" {}
    Modifier = "modifier" {}
    ModulePath = "module_path" {}
    Operator = "operator" {}
    StringContent = "string_content" {}
    TypeIdentifier = "type_identifier" {}
    TypeVariable = "type_variable" {}
    VisibilityModifier = "visibility_modifier" {}
    Wildcard = "wildcard" {}
}

node_enum! {
    /// A node that can stand as the supertype `declaration`.
    Declaration {
        AliasDeclaration,
        EffectDeclaration,
        ExternDeclaration,
        ExternImportDeclaration,
        FixityDeclaration,
        FunctionDeclaration,
        ImportDeclaration,
        ModuleDeclaration,
        StructDeclaration,
        TypeDeclaration,
        ValueDeclaration,
        VariableDeclaration,
    }
}

node_enum! {
    /// A node that can stand as the supertype `expression`.
    Expression {
        AssignmentExpression,
        BinaryExpression,
        CallExpression,
        CharLiteral,
        ConstructorIdentifier,
        ContextExpression,
        DotExpression,
        FloatLiteral,
        HandleExpression,
        HandlerExpression,
        Hole,
        Identifier,
        IfExpression,
        ImplicitIdentifier,
        IndexExpression,
        IntegerLiteral,
        LambdaExpression,
        ListExpression,
        MaskExpression,
        MatchExpression,
        OperatorIdentifier,
        ParenthesizedExpression,
        QualifiedConstructor,
        QualifiedIdentifier,
        RawStringLiteral,
        ReturnExpression,
        StringLiteral,
        TupleExpression,
        UnaryExpression,
        UnitExpression,
        ValueExpression,
        Wildcard,
        WithExpression,
    }
}

node_enum! {
    /// A node that can stand as the supertype `pattern`.
    Pattern {
        AsPattern,
        CharLiteral,
        ConstructorIdentifier,
        ConstructorPattern,
        FloatLiteral,
        Identifier,
        ImplicitIdentifier,
        IntegerLiteral,
        ListPattern,
        OperatorIdentifier,
        ParenthesizedPattern,
        QualifiedConstructor,
        QualifiedIdentifier,
        RawStringLiteral,
        StringLiteral,
        TuplePattern,
        UnitPattern,
        Wildcard,
    }
}

node_enum! {
    /// A node that can stand as the supertype `primary_expression`.
    PrimaryExpression {
        AssignmentExpression,
        BinaryExpression,
        CallExpression,
        CharLiteral,
        ConstructorIdentifier,
        ContextExpression,
        DotExpression,
        FloatLiteral,
        Hole,
        Identifier,
        ImplicitIdentifier,
        IndexExpression,
        IntegerLiteral,
        ListExpression,
        MaskExpression,
        OperatorIdentifier,
        ParenthesizedExpression,
        QualifiedConstructor,
        QualifiedIdentifier,
        RawStringLiteral,
        StringLiteral,
        TupleExpression,
        UnaryExpression,
        UnitExpression,
        Wildcard,
    }
}

node_enum! {
    /// A node that can stand as the supertype `statement`.
    Statement {
        AssignmentExpression,
        BinaryExpression,
        CallExpression,
        CharLiteral,
        ConstructorIdentifier,
        ContextExpression,
        DotExpression,
        FloatLiteral,
        HandleExpression,
        HandlerExpression,
        Hole,
        Identifier,
        IfExpression,
        ImplicitIdentifier,
        IndexExpression,
        IntegerLiteral,
        LambdaExpression,
        ListExpression,
        MaskExpression,
        MatchExpression,
        OperatorIdentifier,
        ParenthesizedExpression,
        QualifiedConstructor,
        QualifiedIdentifier,
        RawStringLiteral,
        ReturnExpression,
        StringLiteral,
        TupleExpression,
        UnaryExpression,
        UnitExpression,
        ValueExpression,
        Wildcard,
        WithExpression,
        WithStatement,
    }
}

node_enum! {
    /// A node that can stand as the supertype `type`.
    Type {
        ConstrainedType,
        DelayedType,
        EffectRow,
        FunctionType,
        GenericType,
        ImplicitIdentifier,
        ListType,
        OptionalType,
        ParenthesizedType,
        QualifiedTypeIdentifier,
        QuantifiedType,
        TupleType,
        TypeConstructor,
        TypeIdentifier,
        TypeVariable,
        UnitType,
        Wildcard,
    }
}
