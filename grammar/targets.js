// @ts-check

import {list} from './combinators.js';
import {string} from './lexemes.js';

/** @typedef {import('./combinators.js').Symbols} Symbols */

/**
 * @param {Symbols} $
 * @param {SymbolRule<string>} word the token that the target is read as: the same as what may follow it
 * @returns {SeqRule} for which platforms an entry holds, as in `c[os=windows]`
 */
export const platform = ($, word) => seq(
  optional(field('target', alias(word, $.extern_target))),
  optional(field('guard', $.target_guard)),
);

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} either side of a condition
 */
const setting = $ => choice($.identifier, string($));

/** @type {import('./combinators.js').Rules} */
export default {
  target_guard: $ => list('[', $.target_condition, ']'),

  target_condition: $ => seq(
    field('key', setting($)),
    '=',
    field('value', setting($)),
    repeat(seq('|', field('value', setting($)))),
  ),
};
