
; Definitions that Neovim's query has in another form

(block
  (value_declaration
    name: [
      (identifier) @variable-definition
      (qualified_identifier) @variable-definition
      (qualified_identifier name: (_) @variable-definition)
    ]
    value: (_) @definition-value))

; An operation is defined for the rest of the file, so that a call of it has its colour.
(operation_declaration name: (identifier) @operation-definition)

(operation_declaration parameters: (parameters) @scope)
