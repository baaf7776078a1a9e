; Where several patterns capture one node the last wins, so the general ones come first.

; Names

[(identifier) (operator_identifier)] @variable

(wildcard) @wildcard

(constructor_identifier) @constructor

((constructor_identifier) @boolean
  (#any-of? @boolean "True" "False"))

[(qualifier) (module_path)] @module

; Types and effects

[(type_identifier) (kind_identifier)] @type

((type_identifier) @builtin-type
  (#any-of? @builtin-type
    "any" "bool" "char" "ctx" "either" "float32" "float64" "int" "int8" "int16" "int32" "int64"
    "list" "maybe" "order" "ref" "ssize_t" "string" "vector" "void"))

(type_variable) @type-variable

(type/wildcard) @type-variable

effect: [
  (type_identifier) @effect
  (qualified_type_identifier name: (_) @effect)
  (generic_type name: [(type_identifier) @effect (qualified_type_identifier name: (_) @effect)])
]

(effect_row
  [
    (type_identifier) @effect
    (qualified_type_identifier name: (_) @effect)
    (generic_type name: [(type_identifier) @effect (qualified_type_identifier name: (_) @effect)])
  ])

(effect_declaration name: (_) @effect)

; Parameters and fields

(parameter
  name: [
    (identifier) @parameter
    (operator_identifier) @parameter
    (qualified_identifier name: (_) @parameter)
  ])

(parameter
  pattern: [
    (as_pattern name: (identifier) @parameter)
    (_ (as_pattern name: (identifier) @parameter))
    (_ (pattern/identifier) @parameter)
    (_ (_ (pattern/identifier) @parameter))
    (_ (_ (_ (pattern/identifier) @parameter)))
    (_ (_ (_ (_ (pattern/identifier) @parameter))))
  ])

(implicit_identifier name: (_) @parameter)

(named_argument name: (identifier) @parameter)

(named_type name: (identifier) @parameter)

(field_declaration name: (identifier) @field)

(named_pattern name: (identifier) @field)

; A pattern that starts at a field, not at the parent, stays linear on a long chain of dots.
member: [
  (identifier) @field
  (qualified_identifier name: (_) @field)
]

; Functions and operations

function: [
  (identifier) @call
  (qualified_identifier name: (_) @call)
]

; `with f` passes the rest of the block to `f`.
(with_statement
  value: [
    (identifier) @call
    (dot_expression member: (identifier) @call)
  ])

(function_declaration
  name: [
    (identifier) @function
    (operator_identifier) @function
    (qualified_identifier name: (_) @function)
  ])

(extern_declaration
  name: [
    (identifier) @function
    (operator_identifier) @function
    (qualified_identifier name: (_) @function)
  ])

(operation_declaration name: (_) @operation)

(operation_clause
  name: [
    (identifier) @operation
    (qualified_identifier name: (_) @operation)
  ])

; Only where they are used, so that a parameter or variable of the same name keeps its colour.
([
  (expression/identifier)
  (primary_expression/identifier)
  function: (identifier)
  member: (identifier)
  receiver: (identifier)
] @builtin-function
  (#any-of? @builtin-function "resume" "resume-shallow"))

([
  (expression/identifier)
  (primary_expression/identifier)
  receiver: (identifier)
] @builtin-variable
  (#eq? @builtin-variable "rcontext"))

; Foreign code

(extern_target) @attribute

(target_condition key: (identifier) @field)

(target_condition value: (identifier) @builtin-constant)

(extern_import key: (_) @field)

(extern_option key: (_) @field)

; Literals and comments

(integer_literal) @integer

(float_literal) @float

(char_literal) @character

[(string_literal) (raw_string_literal)] @string

(escape_sequence) @escape

(hole) @builtin-constant

(line_comment) @line-comment

(block_comment) @block-comment

(directive) @directive

; Keywords

["as" "ctx" "forall" "in" "infix" "infixl" "infixr" "some"] @keyword

["val" "var"] @binding-keyword

["extern" "fn" "fun"] @function-keyword

["alias" "con" "effect" "struct" "type"] @type-keyword

["import" "module"] @import-keyword

["elif" "else" "if" "match" "then"] @conditional-keyword

"return" @return-keyword

[
  "ctl" "final" "finally" "handle" "handler" "initially" "mask" "raw" "with"
  (deprecated_keyword)
] @effect-keyword

[(modifier) (visibility_modifier)] @modifier

; Symbols

[(operator) "$" "->" ":=" "<-" "=" "?" "^" "|"] @operator

["," "." ":" "::" ";"] @delimiter

["(" ")" "<" ">" "[" "]" "{" "}"] @bracket
