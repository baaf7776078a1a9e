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

(parameter name: [(identifier) (operator_identifier)] @local.definition)

(parameter name: (implicit_identifier name: (identifier) @local.definition))

; Koka finds a qualified name by its last part too.
(parameter name: (qualified_identifier name: (_) @local.definition))

(pattern/qualified_identifier name: (identifier) @local.definition)

(pattern/identifier) @local.definition

(as_pattern name: [(identifier) @local.definition (qualified_identifier name: (_) @local.definition)])

; After the patterns above, which also match these names.
(parameter
  pattern: [
    (as_pattern name: (identifier) @local.definition)
    (_ (as_pattern name: (identifier) @local.definition))
    (_ (pattern/identifier) @local.definition)
    (_ (_ (pattern/identifier) @local.definition))
    (_ (_ (_ (pattern/identifier) @local.definition)))
    (_ (_ (_ (_ (pattern/identifier) @local.definition))))
  ])

(value_expression
  name: [(identifier) @local.definition (qualified_identifier name: (_) @local.definition)])

(variable_declaration
  name: [(identifier) @local.definition (qualified_identifier name: (_) @local.definition)])

(with_statement
  name: [(identifier) @local.definition (qualified_identifier name: (_) @local.definition)])

(with_expression
  name: [(identifier) @local.definition (qualified_identifier name: (_) @local.definition)])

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
      (identifier) @local.definition
      (qualified_identifier) @local.definition
      (qualified_identifier name: (_) @local.definition)
    ]))

; An operation is defined for the rest of the file, so that a call of it has its colour.
(operation_declaration name: (identifier) @local.definition)

(operation_declaration parameters: (parameters) @local.scope)

; The tags query leaves out the calls of locals, and must not take an operation for one. So this scope
; inherits nothing for tree-sitter-tags, which heeds any "false", but does for tree-sitter-highlight,
; which heeds the last setting.
([
  (source_file [(function_declaration) (value_declaration)] @local.scope)
  (module_body [(function_declaration) (value_declaration)] @local.scope)
]
  (#set! local.scope-inherits false)
  (#set! local.scope-inherits true))
