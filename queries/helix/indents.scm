; Helix gives a new line the indentation of the line before it, plus the difference between the
; levels that this query gives the two (the default `indent-heuristic`, "hybrid").
;
; A Koka block ends at its last lexeme, so no node holds a line that is yet to be typed, and
; `@indent` cannot reach it. Instead every line is at level 0, which keeps the indentation, except
; that a line that opens something is at -1: its first node is an `@outdent`.

; A construct that goes on below. The items of a list of items do not go on.
((_ . _ @outdent) @_construct
  (#match? @_construct "\n")
  (#not-match? @outdent "\n")
  (#same-line? @outdent @_construct)
  (#not-kind-eq? @_construct "source_file")
  (#not-kind-eq? @_construct "ERROR")
  (#not-kind-eq? @_construct "block")
  (#not-kind-eq? @_construct "effect_body")
  (#not-kind-eq? @_construct "extern_body")
  (#not-kind-eq? @_construct "extern_import_body")
  (#not-kind-eq? @_construct "extern_option_list")
  (#not-kind-eq? @_construct "field_list")
  (#not-kind-eq? @_construct "handler_body")
  (#not-kind-eq? @_construct "match_body")
  (#not-kind-eq? @_construct "module_body")
  (#not-kind-eq? @_construct "type_body"))

((_ . "{" @outdent) @_construct
  (#match? @_construct "^\\{[^\n]*\n"))

; A construct that lacks its end: `fun f()`, `match x`, `val x = xs.map fn(y)`.
((_
  .
  _ @outdent
  [
    (MISSING) @_missing
    (_ (MISSING) @_missing .)
    (_ (_ (MISSING) @_missing .) .)
    (_ (_ (_ (MISSING) @_missing .) .) .)
  ]
  .)
  (#same-line? @outdent @_missing)
  (#not-kind-eq? @outdent "block")
  (#not-kind-eq? @outdent "handler_body")
  (#not-kind-eq? @outdent "match_body"))

; The same, where the parser set the end of the line aside: `if a then b else`, `f(fn(x)`.
(((_ . _ @outdent) . (ERROR) @_error)
  (#same-line? @outdent @_error))

(((identifier) @outdent . (ERROR) @_error)
  (#same-line? @outdent @_error))

((ERROR) @outdent
  (#match? @outdent "^[^\n]*(\\b(then|else)|->|=|[({\\[]|\\bfn ?\\([^\n]*\\))$"))

; Complete as they stand, but hardly ever meant to be.
(type_declaration . _ @outdent !body)

(effect_declaration . _ @outdent !body)

(struct_declaration . _ @outdent !fields)

(handle_expression . _ @outdent !body)

(handler_expression . _ @outdent !body)

(with_statement . _ @outdent !value)

((_ . _ @outdent [(handler_expression !body) (handle_expression !body)] @_handler .)
  (#same-line? @outdent @_handler))

; Lines that start in the middle of a construct.
((if_expression "then" @outdent . consequence: (_) @_rest)
  (#match? @_rest "^$|\n"))

((if_expression "then" @outdent . consequence: (_) @_rest)
  (#not-same-line? @outdent @_rest))

((call_expression "." @outdent (_) @_rest .)
  (#match? @_rest "\n|^fn ?\\([^()]*\\)$"))

((function_declaration parameters: (parameters ")" @outdent) body: (_) @_rest)
  (#match? @_rest "^$"))

((function_declaration parameters: (parameters ")" @outdent) body: (_) @_rest)
  (#not-same-line? @outdent @_rest))

; Enter in the middle of a line.
([
  (declaration)
  (arguments)
  (block)
  (field_list)
  (handler_body)
  (if_expression)
  (lambda_expression)
  (list_expression)
  (match_body)
  (match_rule)
  (operation_clause)
  (parenthesized_expression)
  (return_clause)
  (with_statement)
] @indent
  (#not-match? @indent "\n"))

((_ [")" "]" "}"] @outdent .) @_brackets
  (#not-match? @_brackets "\n"))
