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

