
; Declarations. The name of a function belongs to the scope around it.

[(source_file) (operation_declaration)] @local.scope

; A pattern that started at the block would go through all of a long one, whichever lines are asked for.
(value_declaration
  name: [
    (identifier) @local.definition.var
    (qualified_identifier name: (_) @local.definition.var)
  ])

((function_declaration
  name: [
    (identifier) @local.definition.function
    (qualified_identifier name: (_) @local.definition.function)
  ])
  (#set! definition.function.scope "parent"))

((extern_declaration name: (identifier) @local.definition.function)
  (#set! definition.function.scope "parent"))

((operation_declaration name: (identifier) @local.definition.method)
  (#set! definition.method.scope "parent"))

(source_file (value_declaration name: (identifier) @local.definition.constant))

(alias_declaration name: (type_identifier) @local.definition.type)

(effect_declaration name: (type_identifier) @local.definition.type)

(struct_declaration name: (type_identifier) @local.definition.type)

(type_declaration name: (type_identifier) @local.definition.type)

(field_declaration name: (identifier) @local.definition.field)

(module_declaration name: (module_path) @local.definition.namespace)

(import_declaration alias: (module_path) @local.definition.import)

(type/type_identifier) @local.reference

(generic_type name: (type_identifier) @local.reference)

; For editors/neovim: a name is not yet bound in its own value, and a qualified one yields to a plain one.
; The directives do nothing, but ts_query_ls refuses a private capture that none mentions.
([
  (parameter)
  (value_declaration)
  (value_expression)
  (variable_declaration)
  (with_expression)
  (with_statement)
] @_binding
  (#set! @_binding private true))

([(implicit_identifier) (qualified_identifier)] @_qualified
  (#set! @_qualified private true))

; A default value does not see the names in another parameter's pattern.
((parameters) @_parameters
  (#set! @_parameters private true))

((parameter pattern: (_) @_pattern)
  (#set! @_pattern private true))
