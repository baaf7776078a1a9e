// @ts-check

import {
  closeBrace, closer, commaSeparated, grouped, openBrace, openList, orStrayBlock, requiredBody, terminated,
  typeAnnotation, unrolledList,
} from './combinators.js';
import {annotatedPattern} from './patterns.js';

/** @typedef {import('./combinators.js').Symbols} Symbols */

// The binary operators have the precedences of their standard fixity declarations.
const PRECEDENCE = {operand: 1, context: 2, assignment: 10, default: 50, prefix: 110, postfix: 120};

/**
 * @param {Symbols} $
 * @returns {[(level: number, rule: Rule) => Rule, number, RuleOrLiteral][]} the binary operators
 */
const fixities = $ => [
  [prec.right, 80, '^'],
  [prec.left, 70, $._multiplicative_operator],
  [prec.left, 60, $._additive_operator],
  [prec.right, 60, '++'],
  [prec.right, 55, '++.'],
  [prec.left, PRECEDENCE.default, $.operator],
  [prec.left, 40, $._comparison_operator],
  [prec.right, 30, '&&'],
  [prec.right, 20, '||'],
];

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} what may stand beside an operator
 */
const operand = $ => choice(
  $._postfix_operand,
  $.unary_expression,
  $.binary_expression,
  $.assignment_expression,
  $.context_expression,
);

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} an expression that does not start with `with`, `val` or `return`
 */
export const basicExpression = $ => choice(
  operand($),
  $.if_expression,
  $.match_expression,
  $.lambda_expression,
  $.handler_expression,
  $.handle_expression,
);

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} an element of a tuple or list
 */
const element = $ => choice($._body, $.annotated_expression);

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} a name after a dot
 */
const member = $ => choice($._name, $.constructor_identifier, $.qualified_constructor, $.wildcard);

/** @type {import('./combinators.js').Rules} */
export default {
  // Not built on `primary_expression`, which would double the reductions for a lone name.
  expression: $ => choice(
    basicExpression($),
    $.with_expression,
    $.value_expression,
    $.return_expression,
  ),

  // The precedence makes an expression run as far to the right as it can.
  primary_expression: $ => prec(PRECEDENCE.operand, operand($)),

  _postfix_operand: $ => choice(
    $._name,
    $.constructor_identifier,
    $.qualified_constructor,
    $._literal,
    $.wildcard,
    $.hole,
    $.unit_expression,
    $.parenthesized_expression,
    $.tuple_expression,
    $.list_expression,
    $.mask_expression,
    $.call_expression,
    $.dot_expression,
    $.index_expression,
  ),

  with_expression: $ => seq($._with_in, field('body', $._body)),

  // In these two, the precedence lets `_unwind` end a statement instead.
  _with_in: $ => prec(-1, seq($._with_binding, closer($, 'in'))),

  value_expression: $ => seq($._value_in, field('body', $._body)),

  _value_in: $ => prec(-1, seq($._value_head, field('value', $._body), closer($, 'in'))),

  return_expression: $ => seq('return', field('value', $._body)),

  if_expression: $ => prec.right(seq(
    'if',
    $._condition,
    field('consequence', $._body),
    repeat(field('alternative', $.elif_clause)),
    optional(field('alternative', $.else_clause)),
  )),

  // Leaving out `then` is deprecated.
  _condition: $ => seq(field('condition', $.primary_expression), optional('then')),

  elif_clause: $ => seq('elif', $._condition, field('consequence', $._body)),

  else_clause: $ => seq('else', field('body', $._body)),

  match_expression: $ => seq($._match_head, requiredBody($, $.match_body)),

  _match_head: $ => seq(
    optional(alias($._lazy_before_match, $.modifier)),
    'match',
    field('value', $.primary_expression),
  ),

  match_body: $ => seq($._open_match_body, closeBrace($)),

  _open_match_body: $ => {
    const rule = orStrayBlock($, $.match_rule);
    return seq(openBrace($), grouped(terminated($, rule), 2, rule));
  },

  match_rule: $ => seq(
    commaSeparated(field('pattern', choice(annotatedPattern($), alias($._function_pattern, $.annotated_pattern)))),
    choice(seq('->', field('body', $._body)), field('body', $.block), repeat1($.guard_clause)),
  ),

  guard_clause: $ => seq(
    '|',
    field('guard', $._body),
    choice(seq('->', field('body', $._body)), $._unwind),
  ),

  assignment_expression: $ => prec.right(PRECEDENCE.assignment, seq(
    field('left', $.primary_expression),
    field('operator', ':='),
    field('right', $.primary_expression),
  )),

  binary_expression: $ => choice(...fixities($).map(([associate, precedence, operator]) =>
    associate(precedence, seq(
      field('left', $.primary_expression),
      field('operator', alias(operator, $.operator)),
      field('right', $.primary_expression),
    )),
  )),

  unary_expression: $ => prec(PRECEDENCE.prefix, seq(
    field('operator', alias($._prefix_operator, $.operator)),
    field('operand', $.primary_expression),
  )),

  context_expression: $ => prec.right(PRECEDENCE.context, seq(
    alias($._ctx_before_operand, 'ctx'),
    field('value', $.primary_expression),
  )),

  // `xs.map(f)` is one node, which calls `map` with `xs` for its receiver.
  call_expression: $ => prec.right(PRECEDENCE.postfix, choice(
    seq(field('function', $._postfix_operand), optional('.'), field('arguments', $.arguments), optional($._trailing_arguments)),
    seq(field('function', $._postfix_operand), $._trailing_arguments),
    seq(field('function', $.mask_expression), $._own_block_ahead, field('trailing', $.block), optional($._trailing_arguments)),
    seq(
      field('receiver', $._postfix_operand),
      '.',
      field('function', member($)),
      choice(seq(field('arguments', $.arguments), optional($._trailing_arguments)), $._trailing_arguments),
    ),
  )),

  // The scanner withholds `_trailing_block_ahead` where the block belongs to an enclosing
  // `match`, `handle` or `if`. That spares a second copy of the expression rules. `_unwind` tells it
  // that a lambda is open there: see `block_herald` in src/scanner/state.h.
  _trailing_arguments: $ => prec.right(seq(
    choice(
      prec.left(seq(field('trailing', $.lambda_expression), optional($._unwind))),
      seq($._trailing_block_ahead, field('trailing', $.block)),
    ),
    optional($._trailing_arguments),
  )),

  arguments: $ => unrolledList('(', $._argument, closer($, ')'), 4),

  _argument: $ => choice(element($), $.named_argument),

  named_argument: $ => seq(field('name', choice($._name, $.constructor_identifier)), '=', field('value', $._body)),

  dot_expression: $ => prec.right(PRECEDENCE.postfix, seq(
    field('receiver', $._postfix_operand),
    '.',
    field('member', choice(member($), $._literal, $.list_expression, $.mask_expression)),
  )),

  index_expression: $ => prec(PRECEDENCE.postfix, seq(
    field('value', $._postfix_operand),
    $._open_index,
    closer($, ']'),
  )),

  _open_index: $ => openList('[', field('index', $._argument)),

  annotated_expression: $ => seq(field('value', $._body), typeAnnotation($)),

  unit_expression: _ => seq('(', ')'),

  parenthesized_expression: $ => seq('(', element($), optional(','), closer($, ')')),

  // A pair is common, and so takes no hidden rule.
  tuple_expression: $ => seq(choice(seq('(', element($), ',', element($)), $._open_tuple), closer($, ')')),

  _open_tuple: $ => seq('(', element($), ',', element($), ',', optional(seq(commaSeparated(element($)), optional(',')))),

  list_expression: $ => seq($._open_list, closer($, ']')),

  // `_unwind` ends the list instead. It is here so that all elements share their parse states.
  _open_list: $ => seq('[', grouped(
    choice(seq(element($), ','), prec(-1, seq(element($), $._unwind))),
    3,
    element($),
  )),

  hole: _ => 'hole',
};
