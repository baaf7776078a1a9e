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

; Without a target, a guard may still tell the language: `[host=libc] inline "…"`.
((extern_implementation
  !target
  guard: (target_guard (target_condition key: (_) @_key . value: (_) @_value))
  (modifier)
  value: (_ (string_content) @injection.content))
  (#any-of? @_key "backend" "host" "target")
  (#match? @_value "^\"?(c|libc|wasm[a-z]*|wasi[a-z-]*)\"?$")
  (#set! injection.language "c"))

((extern_implementation
  !target
  guard: (target_guard (target_condition key: (_) @_key . value: (_) @_value))
  (modifier)
  value: (_ (string_content) @injection.content))
  (#any-of? @_key "backend" "host" "target")
  (#match? @_value "^\"?(js|jsnode|jsweb)\"?$")
  (#set! injection.language "javascript"))

((extern_implementation
  !target
  guard: (target_guard (target_condition key: (_) @_key . value: (_) @_value))
  (modifier)
  value: (_ (string_content) @injection.content))
  (#any-of? @_key "backend" "host" "target")
  (#match? @_value "^\"?(cs)\"?$")
  (#set! injection.language "c_sharp"))
