// @ts-check

import {closer, commaSeparated, list, typeAnnotation, unrolledList} from './combinators.js';
import {WHOLE_TYPE} from './types.js';

/** @typedef {import('./combinators.js').Symbols} Symbols */

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} a pattern, with or without a type
 */
export const annotatedPattern = $ => choice($.pattern, $.annotated_pattern);

/** The precedence of a rule that holds a binder. It sends a plain name to the field `name`. */
export const BINDER = 1;

/**
 * A plain name goes in the field `name`, and any other pattern in `pattern`.
 *
 * @param {Symbols} $
 * @returns {SeqRule} what a value, parameter or `with` binds, and its type
 */
export const binder = $ => seq(
  choice(field('name', $._name), field('pattern', $.pattern)),
  optional(typeAnnotation($)),
);

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} an element between a pattern's parentheses
 */
const element = $ => choice(annotatedPattern($), $.named_pattern);

/** @type {import('./combinators.js').Rules} */
export default {
  pattern: $ => choice(
    $._name,
    $.wildcard,
    $._literal,
    $.constructor_identifier,
    $.qualified_constructor,
    $.constructor_pattern,
    $.as_pattern,
    $.unit_pattern,
    $.parenthesized_pattern,
    $.tuple_pattern,
    $.list_pattern,
  ),

  constructor_pattern: $ => seq(
    field('constructor', choice($.constructor_identifier, $.qualified_constructor)),
    unrolledList('(', field('argument', element($)), closer($, ')'), 3),
  ),

  named_pattern: $ => seq(field('name', $._unqualified_name), '=', field('pattern', annotatedPattern($))),

  as_pattern: $ => prec.right(seq(field('name', $._name), 'as', field('pattern', annotatedPattern($)))),

  annotated_pattern: $ => prec(WHOLE_TYPE, seq(field('pattern', $.pattern), typeAnnotation($))),

  // In a rule, the arrow after a function type's result is the rule's: `f : a -> b -> body`.
  _function_pattern: $ => seq(
    field('pattern', $.pattern),
    ':',
    field('type', alias($._shortest_function_type, $.function_type)),
  ),

  unit_pattern: _ => seq('(', ')'),

  parenthesized_pattern: $ => seq('(', element($), optional(','), closer($, ')')),

  tuple_pattern: $ => seq('(', element($), ',', commaSeparated(element($)), optional(','), closer($, ')')),

  list_pattern: $ => list('[', annotatedPattern($), closer($, ']')),
};
