; Generated from queries/source by scripts/generate.

; Where several patterns capture one node the last wins, so the general ones come first.

; Names

[(identifier) (operator_identifier)] @variable

(wildcard) @comment.unused

(constructor_identifier) @constructor

((constructor_identifier) @constant.builtin.boolean
  (#any-of? @constant.builtin.boolean "True" "False"))

[(qualifier) (module_path)] @namespace

; Types and effects

[(type_identifier) (kind_identifier)] @type

((type_identifier) @type.builtin
  (#any-of? @type.builtin
    "any" "bool" "char" "ctx" "either" "float32" "float64" "int" "int8" "int16" "int32" "int64"
    "list" "maybe" "order" "ref" "ssize_t" "string" "vector" "void"))

(type_variable) @type.parameter

(type/wildcard) @type.parameter

effect: [
  (type_identifier) @type.effect
  (qualified_type_identifier name: (_) @type.effect)
  (generic_type name: [(type_identifier) @type.effect (qualified_type_identifier name: (_) @type.effect)])
]

(effect_row
  [
    (type_identifier) @type.effect
    (qualified_type_identifier name: (_) @type.effect)
    (generic_type name: [(type_identifier) @type.effect (qualified_type_identifier name: (_) @type.effect)])
  ])

(effect_declaration name: (_) @type.effect)

; Parameters and fields

(parameter
  name: [
    (identifier) @variable.parameter
    (operator_identifier) @variable.parameter
    (qualified_identifier name: (_) @variable.parameter)
  ])

(parameter
  pattern: [
    (as_pattern name: (identifier) @variable.parameter)
    (_ (as_pattern name: (identifier) @variable.parameter))
    (_ (pattern/identifier) @variable.parameter)
    (_ (_ (pattern/identifier) @variable.parameter))
    (_ (_ (_ (pattern/identifier) @variable.parameter)))
    (_ (_ (_ (_ (pattern/identifier) @variable.parameter))))
  ])

(implicit_identifier name: (_) @variable.parameter)

(named_argument name: (identifier) @variable.parameter)

(named_type name: (identifier) @variable.parameter)

(field_declaration name: (identifier) @variable.other.member)

(named_pattern name: (identifier) @variable.other.member)

; A pattern that starts at a field, not at the parent, stays linear on a long chain of dots.
member: [
  (identifier) @variable.other.member
  (qualified_identifier name: (_) @variable.other.member)
]

; Functions and operations

function: [
  (identifier) @function
  (qualified_identifier name: (_) @function)
]

; `with f` passes the rest of the block to `f`.
(with_statement
  value: [
    (identifier) @function
    (dot_expression member: (identifier) @function)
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

(operation_declaration name: (_) @function.special)

(operation_clause
  name: [
    (identifier) @function.special
    (qualified_identifier name: (_) @function.special)
  ])

; Only where they are used, so that a parameter or variable of the same name keeps its colour.
([
  (expression/identifier)
  (primary_expression/identifier)
  function: (identifier)
  member: (identifier)
  receiver: (identifier)
] @function.builtin
  (#any-of? @function.builtin "resume" "resume-shallow"))

([
  (expression/identifier)
  (primary_expression/identifier)
  receiver: (identifier)
] @variable.builtin
  (#eq? @variable.builtin "rcontext"))

; Foreign code

(extern_target) @attribute

(target_condition key: (identifier) @variable.other.member)

(target_condition value: (identifier) @constant.builtin)

(extern_import key: (_) @variable.other.member)

(extern_option key: (_) @variable.other.member)

; Literals and comments

(integer_literal) @constant.numeric.integer

(float_literal) @constant.numeric.float

(char_literal) @constant.character

[(string_literal) (raw_string_literal)] @string

(escape_sequence) @constant.character.escape

(hole) @constant.builtin

(line_comment) @comment.line

(block_comment) @comment.block

(directive) @keyword.directive

; Keywords

["as" "ctx" "forall" "in" "infix" "infixl" "infixr" "some"] @keyword

["val" "var"] @keyword.storage

["extern" "fn" "fun"] @keyword.function

["alias" "con" "effect" "struct" "type"] @keyword.storage.type

["import" "module"] @keyword.control.import

["elif" "else" "if" "match" "then"] @keyword.control.conditional

"return" @keyword.control.return

[
  "ctl" "final" "finally" "handle" "handler" "initially" "mask" "raw" "with"
  (deprecated_keyword)
] @keyword.control.exception

[(modifier) (visibility_modifier)] @keyword.storage.modifier

; Symbols

[(operator) "$" "->" ":=" "<-" "=" "?" "^" "|"] @operator

["," "." ":" "::" ";"] @punctuation.delimiter

["(" ")" "<" ">" "[" "]" "{" "}"] @punctuation.bracket
