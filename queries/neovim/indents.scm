; For nvim-treesitter's `indentexpr`. editors/neovim/indent does more, and is what the install
; command sets up.
;
; Indentation is meaning in Koka, and `=` reparses after each line, so the only safe answer for a
; line inside a declaration is to leave it.

(source_file (_) @indent.auto)

; A new line after a declaration stays in the blocks that its last line is in.
((_
  [
    (block)
    (effect_body)
    (extern_body)
    (extern_import_body)
    (extern_option_list)
    (field_list)
    (handler_body)
    (import_body)
    (match_body)
    (module_body)
    (type_body)
  ] @indent.begin)
  (#lua-match? @indent.begin "^%s")
  (#set! indent.immediate 1))

; Complete as they stand, but hardly ever meant to be.
(source_file
  [
    (effect_declaration !body)
    (struct_declaration !fields)
    (type_declaration !body)
    (value_declaration value: (handler_expression !body))
  ] @indent.begin
  (#set! indent.immediate 1))

; An item that lacks its end: `fun f()`, `match x`, `val x = xs.map fn(y)`.
((_
  (_
    [
      (MISSING)
      (_ (MISSING) .)
      (_ (_ (MISSING) .) .)
    ]
    .) @indent.align) @_items
  (#not-lua-match? @indent.align "\n")
  (#lua-match? @_items "^%s")
  (#set! indent.increment 2))

(source_file
  (_
    [
      (MISSING)
      (_ (MISSING) .)
      (_ (_ (MISSING) .) .)
    ]
    .) @indent.align
  (#not-lua-match? @indent.align "\n")
  (#set! indent.increment 2))
