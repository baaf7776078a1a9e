[
  (arguments)
  (constructor_pattern)
  (index_expression)
  (list_expression)
  (list_pattern)
  (list_type)
  (parameters)
  (parenthesized_expression)
  (parenthesized_pattern)
  (parenthesized_type)
  (target_guard)
  (tuple_expression)
  (tuple_pattern)
  (tuple_type)
  (unit_expression)
  (unit_pattern)
  (unit_type)
  (effect_row)
  (type_arguments)
  (type_parameters)
  (field_list "(")
] @rainbow.scope

; An indented block has no brackets to colour, so it does not use up a colour.
[
  (block "{")
  (effect_body "{")
  (extern_body "{")
  (extern_import_body "{")
  (extern_option_list "{")
  (field_list "{")
  (handler_body "{")
  (import_body "{")
  (match_body "{")
  (module_body "{")
  (type_body "{")
] @rainbow.scope

; In a comparison `<` and `>` are `operator` nodes, and do not match.
["(" ")" "<" ">" "[" "]" "{" "}"] @rainbow.bracket
