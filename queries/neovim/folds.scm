; Generated from queries/folds.scm by scripts/generate.

[
  (alias_declaration)
  (arguments)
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
  (block_comment)
] @fold

(call_expression trailing: (block)) @fold

(import_declaration)+ @fold
