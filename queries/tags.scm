; Generated from queries/source by scripts/generate.

; Definitions with their doc comments. Each pattern names the parent, since a bare run of siblings
; takes seconds to compile. Where a name matches twice, the first pattern wins.

(source_file
  [(line_comment) (block_comment)]+ @doc
  .
  [
    (function_declaration name: (_) @name) @definition.function
    (extern_declaration name: (_) @name) @definition.function
    (value_declaration name: (_) @name) @definition.constant
    (type_declaration name: (_) @name) @definition.type
    (alias_declaration name: (_) @name) @definition.type
    (struct_declaration name: (_) @name) @definition.struct
    (effect_declaration name: (_) @name) @definition.interface
    (module_declaration name: (_) @name) @definition.module
  ]
  (#strip! @doc "^//+ ?|^/\\*+ *| *\\*+/$")
  (#select-adjacent! @doc @name))

(source_file
  [(line_comment) (block_comment)]+ @doc
  .
  (effect_declaration body: (operation_declaration name: (_) @name) @definition.method)
  (#strip! @doc "^//+ ?|^/\\*+ *| *\\*+/$")
  (#select-adjacent! @doc @name))

(module_body
  [(line_comment) (block_comment)]+ @doc
  .
  [
    (function_declaration name: (_) @name) @definition.function
    (extern_declaration name: (_) @name) @definition.function
    (value_declaration name: (_) @name) @definition.constant
    (type_declaration name: (_) @name) @definition.type
    (alias_declaration name: (_) @name) @definition.type
    (struct_declaration name: (_) @name) @definition.struct
    (effect_declaration name: (_) @name) @definition.interface
  ]
  (#strip! @doc "^//+ ?|^/\\*+ *| *\\*+/$")
  (#select-adjacent! @doc @name))

(block
  [(line_comment) (block_comment)]+ @doc
  .
  (function_declaration name: (_) @name) @definition.function
  (#strip! @doc "^//+ ?|^/\\*+ *| *\\*+/$")
  (#select-adjacent! @doc @name))

(effect_body
  [(line_comment) (block_comment)]+ @doc
  .
  (operation_declaration name: (_) @name) @definition.method
  (#strip! @doc "^//+ ?|^/\\*+ *| *\\*+/$")
  (#select-adjacent! @doc @name))

(type_body
  [(line_comment) (block_comment)]+ @doc
  .
  (constructor_declaration name: (_) @name) @definition.class
  (#strip! @doc "^//+ ?|^/\\*+ *| *\\*+/$")
  (#select-adjacent! @doc @name))

(field_list
  [(line_comment) (block_comment)]+ @doc
  .
  (field_declaration name: (_) @name) @definition.field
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
