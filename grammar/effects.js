// @ts-check

import {braced, closeBrace, closer, commaSeparated, openBraces, orStrayBlock, typeAnnotation} from './combinators.js';
import {modifiers, parametersAndKind} from './declarations.js';
import {WHOLE_TYPE} from './types.js';

/** @typedef {import('./combinators.js').Symbols} Symbols */

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} the keywords that start an operation with parameters
 */
const operationKeywords = $ => choice(
  'fun',
  seq(optional(choice('final', 'raw')), 'ctl'),
  alias($._deprecated_operation_word, $.deprecated_keyword),
);

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} operationClause
 * @returns {FieldRule} a handler's clauses: in braces, or one on its own
 */
const clauses = ($, operationClause) =>
  field('body', choice($.handler_body, operationClause, $.return_clause));

/**
 * What follows `with` when no keyword starts the handler. The first part must be there.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} firstClause an operation clause that cannot be taken for an expression
 * @returns {PrecRightRule} an effect, clauses, or both
 */
export const handlerTail = ($, firstClause) => prec.right(choice(
  seq($._handled_effect, optional(clauses($, $.operation_clause))),
  clauses($, firstClause),
  $._effect_without_clauses,
));

/**
 * Clauses that were optional after any action would double the parse table.
 *
 * @param {Symbols} $
 * @returns {SeqRule} `handle` and an action that is a name or in parentheses
 */
const handleWithoutClauses = $ => seq($._handle_head, field('action', choice($.identifier, $.parenthesized_expression)));

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} the word that may come before `handler` or `handle`, or stand for `handler`
 */
const sort = $ => choice(alias('named', $.modifier), alias('override', $.modifier));

/** @type {import('./combinators.js').Rules} */
export default {
  effect_declaration: $ => seq(
    modifiers($),
    'effect',
    choice(
      seq($._effect_head, optional(field('body', $.effect_body))),
      seq(parametersAndKind($), field('body', $.operation_declaration)),
    ),
  ),

  _effect_head: $ => seq(
    field('name', choice(alias($.identifier, $.type_identifier), $.implicit_identifier)),
    parametersAndKind($),
    optional(seq('in', field('umbrella', $.type))),
  ),

  effect_body: $ => braced($, $.operation_declaration),

  operation_declaration: $ => seq($._operation_head, ':', $._result),

  _operation_head: $ => seq(
    optional(alias('pub', $.visibility_modifier)),
    choice('val', operationKeywords($)),
    field('name', $._unqualified_name),
    optional(field('type_parameters', $.type_parameters)),
    optional(field('parameters', $.parameters)),
  ),

  handler_expression: $ => prec.right(choice(
    seq($._handler_head, optional(clauses($, $.operation_clause))),
    $._handler_without_clauses,
  )),

  // These three repeat a branch of their parent on purpose: see `conflicts` in grammar.js.
  _handler_without_clauses: $ => prec.right($._handler_head),

  _effect_without_clauses: $ => prec.right($._handled_effect),

  _handle_without_clauses: $ => handleWithoutClauses($),

  _handler_head: $ => prec.right(choice(
    seq(optional(sort($)), 'handler', optional(choice($._handler_options, alias('scoped', $.modifier)))),
    seq(sort($), optional($._handler_options)),
  )),

  handle_expression: $ => choice(
    seq($._handle_head, field('action', $.primary_expression), clauses($, $.operation_clause)),
    handleWithoutClauses($),
    $._handle_without_clauses,
  ),

  _handle_head: $ => prec.right(seq(
    optional(sort($)),
    'handle',
    optional(alias('scoped', $.modifier)),
    optional($._handler_options),
  )),

  _handler_options: $ => prec.right(choice(
    seq(alias('override', $.modifier), optional($._handled_effect)),
    $._handled_effect,
  )),

  _handled_effect: $ => prec.right(seq($._open_effect_argument, closer($, '>'), optional(alias('scoped', $.modifier)))),

  _open_effect_argument: $ => seq('<', field('effect', $.type)),

  handler_body: $ => seq($._open_handler_body, closeBrace($)),

  _open_handler_body: $ => openBraces($, orStrayBlock($, choice(
    $.operation_clause,
    $.return_clause,
    $.initially_clause,
    $.finally_clause,
  ))),

  operation_clause: $ => seq(choice($._clause_head, $._bare_clause_head), field('body', $._body)),

  _keyword_clause: $ => seq($._clause_head, field('body', $._body)),

  _clause_head: $ => choice(
    seq(operationKeywords($), $._bare_clause_head),
    seq('val', field('name', $._name), optional(typeAnnotation($)), '='),
  ),

  _bare_clause_head: $ => prec.right(seq(
    field('name', $._name),
    optional(field('parameters', $.parameters)),
    optional('->'),
  )),

  return_clause: $ => seq($._return_clause_head, field('body', $._body)),

  _return_clause_head: $ => seq(
    'return',
    field('parameters', choice($.parameters, alias($._bare_parameter, $.parameter))),
    optional('->'),
  ),

  _bare_parameter: $ => prec(WHOLE_TYPE, seq(
    field('name', choice($._unqualified_name, $.wildcard)),
    optional(typeAnnotation($)),
  )),

  initially_clause: $ => seq($._initially_head, field('body', $._body)),

  _initially_head: $ => prec.right(seq('initially', optional(field('parameters', $.parameters)), optional('->'))),

  finally_clause: $ => seq(
    'finally',
    optional(field('parameters', alias($._no_parameters, $.parameters))),
    optional('->'),
    field('body', $._body),
  ),

  // Wins over a body that starts with the unit value.
  _no_parameters: _ => prec(1, seq('(', ')')),

  mask_expression: $ => seq($._open_mask, closer($, '>')),

  _open_mask: $ => seq(
    choice('mask', alias($._inject_before_angle, $.deprecated_keyword)),
    optional(alias('behind', $.modifier)),
    '<',
    commaSeparated(field('effect', $.type)),
    optional(','),
  ),
};
