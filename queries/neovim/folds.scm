; Generated from queries/folds.scm by scripts/generate.

[
  (alias_declaration)
  (block_comment)
  (call_expression)
  (constructor_declaration)
  (effect_declaration)
  (elif_clause)
  (else_clause)
  (extern_declaration)
  (extern_import_declaration)
  (finally_clause)
  (function_declaration)
  (guard_clause)
  (handle_expression)
  (handler_expression)
  (if_expression)
  (import_declaration)
  (initially_clause)
  (lambda_expression)
  (list_expression)
  (match_expression)
  (match_rule)
  (module_declaration)
  (operation_clause)
  (raw_string_literal)
  (return_clause)
  (struct_declaration)
  (type_declaration)
  (value_declaration)
  (variable_declaration)
  (with_statement)
] @fold

; The first branch, without the others.
(if_expression "if" @fold consequence: (_) @fold alternative: (_))

(source_file . (import_declaration)+ @fold)

(source_file [(module_declaration) (line_comment) (block_comment)] @_before . (import_declaration)+ @fold
  (#set! @_before private true))

(module_body . (import_declaration)+ @fold)

(module_body [(module_declaration) (line_comment) (block_comment)] @_before . (import_declaration)+ @fold
  (#set! @_before private true))
