; Generated from queries/source by scripts/generate.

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
] @local.scope

; Definitions

(parameter name: [(identifier) (operator_identifier)] @local.definition.variable.parameter)

(parameter name: (implicit_identifier name: (identifier) @local.definition.variable.parameter))

; Koka finds a qualified name by its last part too.
(parameter name: (qualified_identifier name: (_) @local.definition.variable.parameter))

(pattern/qualified_identifier name: (identifier) @local.definition.variable)

(pattern/identifier) @local.definition.variable

(as_pattern name: [(identifier) @local.definition.variable (qualified_identifier name: (_) @local.definition.variable)])

; After the patterns above, which also match these names.
(parameter
  pattern: [
    (as_pattern name: (identifier) @local.definition.variable.parameter)
    (_ (as_pattern name: (identifier) @local.definition.variable.parameter))
    (_ (pattern/identifier) @local.definition.variable.parameter)
    (_ (_ (pattern/identifier) @local.definition.variable.parameter))
    (_ (_ (_ (pattern/identifier) @local.definition.variable.parameter)))
    (_ (_ (_ (_ (pattern/identifier) @local.definition.variable.parameter))))
  ])

(value_expression
  name: [(identifier) @local.definition.variable (qualified_identifier name: (_) @local.definition.variable)])

(variable_declaration
  name: [(identifier) @local.definition.variable (qualified_identifier name: (_) @local.definition.variable)])

(with_statement
  name: [(identifier) @local.definition.variable (qualified_identifier name: (_) @local.definition.variable)])

(with_expression
  name: [(identifier) @local.definition.variable (qualified_identifier name: (_) @local.definition.variable)])

; References. A qualified name and the name of an argument are left out.

(expression/identifier) @local.reference

(primary_expression/identifier) @local.reference

function: (identifier) @local.reference

receiver: (identifier) @local.reference

member: (identifier) @local.reference

(index_expression value: (identifier) @local.reference)

(with_statement value: (identifier) @local.reference)

(with_expression value: (identifier) @local.reference)

; Definitions that Neovim's query has in another form

(block
  (value_declaration
    name: [
      (identifier) @local.definition.variable
      (qualified_identifier) @local.definition.variable
      (qualified_identifier name: (_) @local.definition.variable)
    ]))

; An operation is defined for the rest of the file, so that a call of it has its colour.
(operation_declaration name: (identifier) @local.definition.function.special)

(operation_declaration parameters: (parameters) @local.scope)
