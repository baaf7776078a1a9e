
; The tags query leaves out the calls of locals, and must not take an operation for one. So this scope
; inherits nothing for tree-sitter-tags, which heeds any "false", but does for tree-sitter-highlight,
; which heeds the last setting.
([
  (source_file [(function_declaration) (value_declaration)] @scope)
  (module_body [(function_declaration) (value_declaration)] @scope)
]
  (#set! local.scope-inherits false)
  (#set! local.scope-inherits true))
