(function_declaration body: (_) @function.inner) @function.outer

(extern_declaration body: (_) @function.inner) @function.outer

(lambda_expression body: (_) @function.inner) @function.outer

(operation_clause body: (_) @function.inner) @function.outer

(return_clause body: (_) @function.inner) @function.outer

(initially_clause body: (_) @function.inner) @function.outer

(finally_clause body: (_) @function.inner) @function.outer

(type_declaration body: (_)? @class.inner) @class.outer

(struct_declaration fields: (_)? @class.inner) @class.outer

(effect_declaration body: (_)? @class.inner) @class.outer

(alias_declaration type: (_) @class.inner) @class.outer

(call_expression) @call.outer

(arguments . "(" _+ @call.inner ")" .)

; The first item takes the comma after it, and the others the comma before them.
(parameters . (parameter) @parameter.inner @parameter.outer . ","? @parameter.outer)

(parameters "," @parameter.outer . (parameter) @parameter.inner @parameter.outer)

(arguments . (_) @parameter.inner @parameter.outer . ","? @parameter.outer)

(arguments "," @parameter.outer . (_) @parameter.inner @parameter.outer)

(type_parameters . (_) @parameter.inner @parameter.outer . ","? @parameter.outer)

(type_parameters "," @parameter.outer . (_) @parameter.inner @parameter.outer)

(type_arguments . (_) @parameter.inner @parameter.outer . ","? @parameter.outer)

(type_arguments "," @parameter.outer . (_) @parameter.inner @parameter.outer)

(target_guard . (target_condition) @parameter.inner @parameter.outer . ","? @parameter.outer)

(target_guard "," @parameter.outer . (target_condition) @parameter.inner @parameter.outer)

(mask_expression "<" . (_) @parameter.inner @parameter.outer . ","? @parameter.outer)

(mask_expression "," @parameter.outer . (_) @parameter.inner @parameter.outer)

(import_declaration body: (import_body (import_alternative) @conditional.inner)) @conditional.outer

[(if_expression) (match_expression)] @conditional.outer

(if_expression [condition: (_) consequence: (_)] @conditional.inner)

(elif_clause [condition: (_) consequence: (_)] @conditional.inner)

(else_clause body: (_) @conditional.inner)

(match_rule) @conditional.inner

((call_expression function: (identifier) @_name trailing: (_) @loop.inner .) @loop.outer
  (#any-of? @_name "for" "foreach" "foreach-indexed" "foreach-while" "repeat" "while"))

[(block) (handler_body) (import_body) (match_body)] @block.outer

(block . (_) @block.inner (_)* @block.inner)

[(declaration) (statement)] @statement.outer

(value_declaration [name: (_) pattern: (_)] @assignment.lhs value: (_) @assignment.rhs @assignment.inner) @assignment.outer

(variable_declaration name: (_) @assignment.lhs value: (_) @assignment.rhs @assignment.inner) @assignment.outer

(assignment_expression left: (_) @assignment.lhs right: (_) @assignment.rhs @assignment.inner) @assignment.outer

(return_expression value: (_) @return.inner) @return.outer

[(line_comment) (block_comment)] @comment.inner @comment.outer

[(integer_literal) (float_literal)] @number.inner
