; Generated from queries/source by scripts/generate.

; Where a name matches twice, the first pattern wins.

; Definitions with their doc comments. Naming a parent, or leaving it out, makes tree-sitter analyse
; every place where the siblings can stand, which takes seconds. It leaves out a wildcard parent by
; itself unless the first child is anchored, hence the optional first child.
(_
  .
  _?
  [(line_comment) (block_comment)]+ @doc
  .
  [
    (function_declaration name: (_) @name) @definition.function
    (extern_declaration name: (_) @name) @definition.function
    (type_declaration name: (_) @name) @definition.type
    (alias_declaration name: (_) @name) @definition.type
    (struct_declaration name: (_) @name) @definition.struct
    (constructor_declaration name: (_) @name) @definition.class
    (field_declaration name: (_) @name) @definition.field
    (effect_declaration name: (_) @name) @definition.interface
    (effect_declaration body: (operation_declaration name: (_) @name) @definition.method)
    (operation_declaration name: (_) @name) @definition.method
    (module_declaration name: (_) @name) @definition.module
  ]
  (#strip! @doc "^//+ ?|^/\\*+ *| *\\*+/$")
  (#select-adjacent! @doc @name))

(_
  .
  _?
  [(line_comment) (block_comment)]+ @doc
  .
  (value_declaration name: (_) @name) @definition.constant
  (#is-not? local)
  (#strip! @doc "^//+ ?|^/\\*+ *| *\\*+/$")
  (#select-adjacent! @doc @name))

; Definitions

(module_declaration name: (_) @name) @definition.module

(function_declaration name: (_) @name) @definition.function

(extern_declaration name: (_) @name) @definition.function

(type_declaration name: (_) @name) @definition.type

(alias_declaration name: (_) @name) @definition.type

(struct_declaration name: (_) @name) @definition.struct

(constructor_declaration name: (_) @name) @definition.class

(field_declaration name: (_) @name) @definition.field

(effect_declaration name: (_) @name) @definition.interface

(operation_declaration name: (_) @name) @definition.method

(source_file (value_declaration name: (_) @name) @definition.constant)

(module_body (value_declaration name: (_) @name) @definition.constant)

; References

((call_expression
  function: [
    (identifier) @name
    (qualified_identifier name: (_) @name)
  ]) @reference.call
  (#is-not? local))

; `xs.length` is a call too.
(dot_expression
  member: [
    (identifier) @name
    (qualified_identifier name: (_) @name)
  ]) @reference.call

(operation_clause name: (_) @name) @reference.implementation

(import_declaration name: (_) @name) @reference.module

(import_alternative name: (_) @name) @reference.module

; A name that is a definition has matched above, and the first match wins.
(constructor_identifier) @name @reference.class

(type_identifier) @name @reference.type
