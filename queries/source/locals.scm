; Scopes

[
  (block)
  (constructor_declaration)
  (extern_declaration)
  (function_declaration)
  (initially_clause)
  (lambda_expression)
  (match_rule)
  (operation_clause)
  (return_clause)
  (value_expression)
  (with_expression)
] @scope

; Definitions

(parameter name: [(identifier) (operator_identifier)] @parameter-definition)

(parameter name: (implicit_identifier name: (identifier) @parameter-definition))

; Koka finds a qualified name by its last part too.
(parameter name: (qualified_identifier name: (_) @parameter-definition))

(pattern/qualified_identifier name: (identifier) @variable-definition)

(pattern/identifier) @variable-definition

(as_pattern name: [(identifier) @variable-definition (qualified_identifier name: (_) @variable-definition)])

; After the patterns above, which also match these names.
(parameter
  pattern: [
    (as_pattern name: (identifier) @parameter-definition)
    (_ (as_pattern name: (identifier) @parameter-definition))
    (_ (pattern/identifier) @parameter-definition)
    (_ (_ (pattern/identifier) @parameter-definition))
    (_ (_ (_ (pattern/identifier) @parameter-definition)))
    (_ (_ (_ (_ (pattern/identifier) @parameter-definition))))
  ])

(value_expression
  name: [(identifier) @variable-definition (qualified_identifier name: (_) @variable-definition)]
  value: (_) @definition-value)

(variable_declaration
  name: [(identifier) @variable-definition (qualified_identifier name: (_) @variable-definition)]
  value: (_) @definition-value)

(with_statement
  name: [(identifier) @variable-definition (qualified_identifier name: (_) @variable-definition)]
  value: (_) @definition-value)

(with_expression
  name: [(identifier) @variable-definition (qualified_identifier name: (_) @variable-definition)]
  value: (_) @definition-value)

; References. A qualified name and the name of an argument are left out.

(expression/identifier) @reference

(primary_expression/identifier) @reference

function: (identifier) @reference

receiver: (identifier) @reference

member: (identifier) @reference

(index_expression value: (identifier) @reference)

(with_statement value: (identifier) @reference)

(with_expression value: (identifier) @reference)
