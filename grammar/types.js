// @ts-check

import {closer, commaSeparated, list, openList} from './combinators.js';

/** @typedef {import('./combinators.js').Symbols} Symbols */

// A prefix runs as far to the right as it can. A result ends at an arrow, which then starts the
// function's body.
const PRECEDENCE = {prefix: -3, predicates: -2, arrow: -1, effect: 1, application: 2};

/** The precedence of a rule that ends in a type, and leaves a following `->` to that type. */
export const WHOLE_TYPE = -4;

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} a type, with or without a kind
 */
const annotatedType = $ => choice($.type, $.annotated_type);

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} an element between a type's parentheses
 */
const element = $ => choice(annotatedType($), $.named_type);

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} what may take type arguments
 */
const applicable = $ => choice(
  $._type_name,
  $.type_variable,
  $.implicit_identifier,
  $.wildcard,
  $.type_constructor,
);

/**
 * @param {Symbols} $
 * @returns {AliasRule} the `[` of a type
 */
const openBracket = $ => alias($._type_bracket, '[');

/** @type {import('./combinators.js').Rules} */
export default {
  type: $ => choice(
    applicable($),
    $.generic_type,
    $.function_type,
    $.quantified_type,
    $.constrained_type,
    $.optional_type,
    $.delayed_type,
    $.effect_row,
    $.unit_type,
    $.parenthesized_type,
    $.tuple_type,
    $.list_type,
  ),

  _type_name: $ => choice(alias($.identifier, $.type_identifier), $.qualified_type_identifier),

  generic_type: $ => prec(PRECEDENCE.application, seq(
    field('name', applicable($)),
    field('type_arguments', $.type_arguments),
  )),

  type_arguments: $ => seq(choice(seq('<', annotatedType($)), $._open_type_arguments), closer($, '>')),

  // Any number but one, which is the common case and so takes no hidden rule.
  _open_type_arguments: $ => seq('<', optional(seq(
    annotatedType($),
    ',',
    optional(seq(commaSeparated(annotatedType($)), optional(','))),
  ))),

  function_type: $ => prec.right(PRECEDENCE.arrow, seq(field('parameters', $.type), '->', $._result)),

  _shortest_function_type: $ => prec(PRECEDENCE.application, seq(
    field('parameters', $.type),
    '->',
    optional(field('effect', $.type)),
    field('return_type', $.type),
  )),

  _result: $ => choice(
    field('return_type', $.type),
    prec(PRECEDENCE.effect, seq(field('effect', $.type), field('return_type', $.type))),
  ),

  quantified_type: $ => prec(PRECEDENCE.prefix, seq(
    $._quantifier,
    field('type', $.type),
  )),

  _quantifier: $ => seq(field('quantifier', choice('forall', 'some')), field('type_parameters', $.type_parameters)),

  constrained_type: $ => prec(PRECEDENCE.predicates, seq(field('type', $.type), field('predicates', $.predicates))),

  // The specification puts commas between predicates, and the compiler nothing.
  predicates: $ => seq($._open_predicates, closer($, ')')),

  _open_predicates: $ => seq('with', '(', repeat1(seq($.type, optional(',')))),

  optional_type: $ => prec(PRECEDENCE.prefix, seq('?', field('type', $.type))),

  delayed_type: $ => prec(PRECEDENCE.prefix, seq('$', $._result)),

  effect_row: $ => seq($._open_effect_row, closer($, '>')),

  _open_effect_row: $ => seq(openList('<', annotatedType($)), optional(seq('|', field('tail', $.type)))),

  unit_type: _ => seq('(', ')'),

  parenthesized_type: $ => seq($._open_parenthesized_type, closer($, ')')),

  _open_parenthesized_type: $ => seq('(', element($), optional(',')),

  tuple_type: $ => seq($._open_tuple_type, closer($, ')')),

  _open_tuple_type: $ => seq('(', element($), ',', commaSeparated(element($)), optional(',')),

  named_type: $ => seq(
    field('name', choice($._unqualified_name, alias($.type_variable, $.identifier), $.wildcard)),
    ':',
    field('type', annotatedType($)),
  ),

  list_type: $ => seq($._open_list_type, closer($, ']')),

  _open_list_type: $ => seq(openBracket($), annotatedType($)),

  // Yields to the `[` of a list, which after a result type starts the function's body.
  _type_bracket: _ => token(prec(-1, '[')),

  _list_type_after_effect: $ => seq('[', annotatedType($), ']'),

  type_constructor: $ => choice(seq(openBracket($), ']'), seq($._open_type_constructor, ')')),

  _open_type_constructor: _ => seq('(', choice(repeat1(','), '->')),

  annotated_type: $ => seq(field('type', $.type), $._kind_annotation),

  type_parameters: $ => list('<', $.type_parameter, '>'),

  type_parameter: $ => seq(
    field('name', choice($.type_variable, alias($.identifier, $.type_identifier), $.implicit_identifier)),
    optional($._kind_annotation),
  ),

  _kind_annotation: $ => seq('::', field('kind', $._kind)),

  _kind: $ => choice(alias($.constructor_identifier, $.kind_identifier), $.function_kind, $.tuple_kind),

  function_kind: $ => prec.right(seq(field('parameters', $._kind), '->', field('result', $._kind))),

  tuple_kind: $ => list('(', $._kind, ')'),
};
