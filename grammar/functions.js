// @ts-check

import {closer, list, typeAnnotation, unrolledList} from './combinators.js';
import {modifiers} from './declarations.js';
import {BINDER, binder} from './patterns.js';

/** @type {import('./combinators.js').Rules} */
export default {
  function_declaration: $ => seq(
    modifiers($),
    'fun',
    optional($.some_parameters),
    field('name', choice($._name, alias($._index_name, $.operator_identifier))),
    $._signature,
    field('body', $._body),
  ),

  _index_name: _ => seq('[', repeat(','), ']'),

  lambda_expression: $ => seq(choice('fn', $._quantified_fn), $._signature, field('body', $._body)),

  _quantified_fn: $ => seq('fn', $.some_parameters),

  some_parameters: $ => seq('some', list('(', $.type_parameter, ')')),

  _signature: $ => seq(
    optional(field('type_parameters', $.type_parameters)),
    field('parameters', $.parameters),
    optional(seq(':', $._function_result)),
    optional(prec.dynamic(1, field('predicates', $.predicates))),
    optional('->'),
  ),

  // `: io [a]` is a result and a body for the compiler, but an effect and a result in Koka 2.
  _function_result: $ => choice(
    $._result,
    prec.dynamic(-1, seq(field('effect', $.type), field('return_type', alias($._list_type_after_effect, $.list_type)))),
  ),

  parameters: $ => unrolledList('(', $.parameter, closer($, ')'), 5),

  parameter: $ => prec(BINDER, seq(
    optional('^'),
    choice(
      binder($),
      seq('.', field('name', $.implicit_identifier), optional(typeAnnotation($))),
      typeAnnotation($),
    ),
    optional($._default_value),
  )),

  _default_value: $ => seq('=', field('default', $._body)),
};
