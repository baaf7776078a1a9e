// @ts-check

import {braced, requiredBody, typeAnnotation} from './combinators.js';
import {modifiers} from './declarations.js';
import {string} from './lexemes.js';
import {platform} from './targets.js';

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
    platform($, $.identifier),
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
    platform($, $.identifier),
    choice(
      seq(field('key', $.identifier), field('value', string($))),
      field('body', $.extern_option_list),
    ),
  ),

  extern_option_list: $ => braced($, $.extern_option),

  extern_option: $ => seq(field('key', $.identifier), '=', field('value', string($))),
};
