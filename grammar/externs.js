// @ts-check

import {braced, requiredBody, typeAnnotation} from './combinators.js';
import {modifiers} from './declarations.js';

/** @typedef {import('./combinators.js').Symbols} Symbols */

/**
 * @param {Symbols} $
 * @returns {FieldRule} `c`, `cs` or `js`
 */
const target = $ => field('target', alias($.identifier, $.extern_target));

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} either kind of string
 */
const string = $ => choice($.string_literal, $.raw_string_literal);

/** @type {import('./combinators.js').Rules} */
export default {
  extern_declaration: $ => seq(
    modifiers($),
    'extern',
    field('name', $._name),
    choice($._signature, typeAnnotation($)),
    requiredBody($, $.extern_body),
  ),

  extern_body: $ => braced($, $.extern_implementation),

  extern_implementation: $ => seq(
    optional(target($)),
    optional(alias('inline', $.modifier)),
    field('value', string($)),
  ),

  extern_import_declaration: $ => seq(
    modifiers($),
    'extern',
    choice('import', alias('include', $.deprecated_keyword)),
    choice(seq('=', field('body', $.extern_import)), requiredBody($, $.extern_import_body)),
  ),

  extern_import_body: $ => braced($, $.extern_import),

  extern_import: $ => seq(
    optional(target($)),
    choice(
      seq(field('key', $.identifier), field('value', string($))),
      field('body', $.extern_option_list),
    ),
  ),

  extern_option_list: $ => braced($, $.extern_option),

  extern_option: $ => seq(field('key', $.identifier), '=', field('value', string($))),
};
