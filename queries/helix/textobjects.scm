(function_declaration body: (_) @function.inside) @function.around

(extern_declaration body: (_) @function.inside) @function.around

(lambda_expression body: (_) @function.inside) @function.around

(operation_clause body: (_) @function.inside) @function.around

(return_clause body: (_) @function.inside) @function.around

(initially_clause body: (_) @function.inside) @function.around

(finally_clause body: (_) @function.inside) @function.around

(type_declaration body: (_)? @class.inside) @class.around

(struct_declaration fields: (_)? @class.inside) @class.around

(effect_declaration body: (_)? @class.inside) @class.around

(alias_declaration type: (_) @class.inside) @class.around

(parameters ((parameter) @parameter.inside . ","? @parameter.around) @parameter.around)

(arguments ((_) @parameter.inside . ","? @parameter.around) @parameter.around)

(type_parameters ((type_parameter) @parameter.inside . ","? @parameter.around) @parameter.around)

(type_arguments ((_) @parameter.inside . ","? @parameter.around) @parameter.around)

(constructor_pattern argument: ((_) @parameter.inside . ","? @parameter.around) @parameter.around)

[(line_comment) (block_comment)] @comment.inside

(line_comment)+ @comment.around

(block_comment) @comment.around

(match_rule body: (_)? @entry.inside) @entry.around

(field_declaration type: (_)? @entry.inside) @entry.around

(target_guard ((target_condition) @parameter.inside . ","? @parameter.around) @parameter.around)

(mask_expression effect: ((_) @parameter.inside . ","? @parameter.around) @parameter.around)

[(constructor_declaration) (extern_implementation) (import_alternative) (operation_declaration)] @entry.around

(list_expression (_) @entry.around)

(tuple_expression (_) @entry.around)

; Koka has no syntax for tests. These are the two conventions.
((function_declaration name: (identifier) @_name body: (_) @test.inside) @test.around
  (#match? @_name "^test"))

((call_expression function: (identifier) @_name trailing: (_) @test.inside) @test.around
  (#any-of? @_name "test" "basic-test"))
