; Generated from queries/injections.scm by scripts/generate.

([(line_comment) (block_comment)] @injection.content
  (#set! injection.language "comment"))

; The code in `c inline "…"`. Without `inline` the string only names a function.
((extern_implementation
  target: (extern_target) @_target
  (modifier)
  value: (_ (string_content) @injection.content))
  (#eq? @_target "c")
  (#set! injection.language "c"))

((extern_implementation
  target: (extern_target) @_target
  (modifier)
  value: (_ (string_content) @injection.content))
  (#eq? @_target "js")
  (#set! injection.language "javascript"))

((extern_implementation
  target: (extern_target) @_target
  (modifier)
  value: (_ (string_content) @injection.content))
  (#eq? @_target "cs")
  (#set! injection.language "c_sharp"))
