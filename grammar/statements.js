// @ts-check

import {closeBrace, grouped, openBrace, orStrayBlock, terminated} from './combinators.js';
import {handlerTail} from './effects.js';
import {basicExpression} from './expressions.js';
import {BINDER, binder} from './patterns.js';

/**
 * @param {import('./combinators.js').Symbols} $
 * @returns {ChoiceRule} what stands between the semicolons of a file or block
 */
const item = $ => orStrayBlock($, choice($.declaration, $.statement));

/**
 * @param {import('./combinators.js').Symbols} $
 * @returns {FieldRule} what a `with` passes the rest of its block to
 */
const withValue = $ => field('value', choice(basicExpression($), alias($._keywordless_handler, $.handler_expression)));

/** @type {import('./combinators.js').Rules} */
export default {
  source_file: $ => seq(
    repeat($._run),
    optional(choice(item($), seq($._first_item, grouped(terminated($, item($)), 2, item($))))),
  ),

  // An incremental parse rebuilds a repetition item by item, but reuses any other node whole. So
  // the scanner cuts the file into runs of about eight items, at places that depend on their text.
  _run: $ => seq($._first_item, grouped(terminated($, item($)), 2, blank()), $._layout_run_end),

  // A node that starts with a repetition is rebuilt too.
  _first_item: $ => terminated($, item($)),

  // Never matches. It lets a brace follow any item, in a file as in a block, so that all items share
  // their parse states: a sixth of the table. In a block `_unwind` ends the block first, which keeps
  // this rule out of the state after the brace, where it would let recovery reopen the block.
  _unmatched_brace: $ => prec(-1, seq(closeBrace($), $._unwind, $._absent_body, $._absent_body)),

  // Most blocks have one item, which takes no hidden rule.
  block: $ => seq(openBrace($), optional(choice(item($), $._items)), closeBrace($)),

  _items: $ => seq(terminated($, item($)), grouped(terminated($, item($)), 2, item($))),

  statement: $ => choice($.with_statement, $.expression),

  _body: $ => choice($.expression, $.block),

  with_statement: $ => $._with_binding,

  // The second branch also matches a lone `with`, on purpose: see `conflicts` in grammar.js.
  _with_binding: $ => prec.right(choice(
    seq('with', optional(withValue($))),
    seq($._with_before_binder, optional(seq($._with_binder, optional(withValue($))))),
  )),

  _with_before_binder: _ => 'with',

  _with_binder: $ => prec(BINDER, seq(binder($), choice('<-', '='))),

  _keywordless_handler: $ => handlerTail($, alias($._keyword_clause, $.operation_clause)),
};
