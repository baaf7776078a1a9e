// @ts-check

import {braced, items, orStrayBlock, terminated} from './combinators.js';
import {handlerTail} from './effects.js';
import {basicExpression} from './expressions.js';
import {BINDER, binder} from './patterns.js';

/**
 * @param {import('./combinators.js').Symbols} $
 * @returns {ChoiceRule} what stands between the semicolons of a file or block
 */
const item = $ => orStrayBlock($, choice($.declaration, $.statement));

/** @type {import('./combinators.js').Rules} */
export default {
  source_file: $ => seq(
    repeat($._run),
    optional(choice(item($), seq($._first_item, items($, item($))))),
  ),

  // An incremental parse rebuilds a repetition item by item, but reuses any other node whole. So
  // the scanner cuts the file into runs of about eight items, at places that depend on their text.
  _run: $ => seq($._first_item, repeat(terminated($, item($))), $._layout_run_end),

  // A node that starts with a repetition is rebuilt too.
  _first_item: $ => terminated($, item($)),

  block: $ => braced($, item($)),

  statement: $ => choice($.with_statement, $.expression),

  _body: $ => choice($.expression, $.block),

  with_statement: $ => $._with_binding,

  _with_binding: $ => prec.right(seq(
    'with',
    optional($._with_binder),
    optional(field('value', choice(
      basicExpression($),
      alias($._keywordless_handler, $.handler_expression),
    ))),
  )),

  _with_binder: $ => prec(BINDER, seq(binder($), choice('<-', '='))),

  _keywordless_handler: $ => handlerTail($, alias($._keyword_clause, $.operation_clause)),
};
