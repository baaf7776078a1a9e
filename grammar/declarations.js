// @ts-check

import {braced, closer, commaSeparated, list, typeAnnotation} from './combinators.js';
import {BINDER, binder} from './patterns.js';
import {platform} from './targets.js';

/** @typedef {import('./combinators.js').Symbols} Symbols */

/**
 * Any modifiers in any order: which ones suit a declaration is for the validator to say.
 *
 * @param {Symbols} $
 * @returns {RepeatRule} the words before a declaration's keyword
 */
export const modifiers = $ => repeat(choice(
  alias('pub', $.visibility_modifier),
  alias('abstract', $.visibility_modifier),
  alias($._deprecated_visibility_word, $.visibility_modifier),
  alias($._modifier_word, $.modifier),
  prec(-1, alias('named', $.modifier)), // `named fun …` is a handler
  $.fip_modifier,
));

/**
 * @param {Symbols} $
 * @returns {SeqRule} what may follow the name of a type or effect
 */
export const parametersAndKind = $ => seq(
  optional(field('type_parameters', $.type_parameters)),
  optional($._kind_annotation),
);

/** @type {import('./combinators.js').Rules} */
export default {
  declaration: $ => choice(
    $.module_declaration,
    $.import_declaration,
    $.fixity_declaration,
    $.function_declaration,
    $.value_declaration,
    $.variable_declaration,
    $.alias_declaration,
    $.type_declaration,
    $.struct_declaration,
    $.effect_declaration,
    $.extern_declaration,
    $.extern_import_declaration,
  ),

  fip_modifier: $ => seq(
    alias($._fip_word, $.modifier),
    optional(seq('(', field('allocations', choice($.integer_literal, $.identifier)), ')')),
  ),

  module_declaration: $ => seq(
    modifiers($),
    'module',
    field('name', $.module_path),
    optional(field('body', alias($.block, $.module_body))),
  ),

  import_declaration: $ => seq(
    modifiers($),
    'import',
    choice(
      seq(field('alias', $.module_path), '=', field('name', $.module_path)),
      seq(field('name', $.module_path), optional(seq($._own_block_ahead, field('body', $.import_body)))),
    ),
  ),

  import_body: $ => braced($, $.import_alternative),

  import_alternative: $ => seq(platform($, $.module_path), field('name', $.module_path)),

  fixity_declaration: $ => seq(
    modifiers($),
    field('associativity', choice('infix', 'infixl', 'infixr')),
    field('precedence', $.integer_literal),
    commaSeparated(field('name', $._unqualified_name)),
  ),

  value_declaration: $ => seq(modifiers($), $._value_head, field('value', $._body)),

  _value_head: $ => prec(BINDER, seq('val', binder($), '=')),

  variable_declaration: $ => seq($._variable_head, field('value', $._body)),

  _variable_head: $ => seq(
    'var',
    field('name', $._name),
    optional(typeAnnotation($)),
    ':=',
  ),

  alias_declaration: $ => seq(modifiers($), 'alias', $._type_head, '=', field('type', $.type)),

  type_declaration: $ => seq(
    modifiers($),
    'type',
    $._type_head,
    optional(field('body', $.type_body)),
  ),

  struct_declaration: $ => seq(
    modifiers($),
    'struct',
    $._type_head,
    optional(field('fields', $.field_list)),
  ),

  _type_head: $ => seq(
    field('name', choice(
      $._type_name,
      $.implicit_identifier,
      $.type_constructor,
      alias($._declared_type_constructor, $.type_constructor),
    )),
    parametersAndKind($),
  ),

  // Koka 2 declares these built-in types by their symbols. Elsewhere the same text is a type.
  _declared_type_constructor: _ => choice(seq('(', ')'), seq('<', optional('|'), '>')),

  type_body: $ => braced($, $.constructor_declaration),

  constructor_declaration: $ => seq(
    $._constructor_head,
    optional(seq('->', field('body', $._body))),
  ),

  _constructor_head: $ => seq(
    modifiers($),
    optional('con'),
    field('name', choice($.constructor_identifier, $.qualified_constructor)),
    optional(field('type_parameters', $.type_parameters)),
    optional(field('fields', $.field_list)),
  ),

  field_list: $ => choice(braced($, $.field_declaration), list('(', $.field_declaration, closer($, ')'))),

  field_declaration: $ => seq($._field_head, optional(seq('=', field('default', $._body)))),

  _field_head: $ => seq(
    modifiers($),
    choice(
      seq(field('name', choice($._unqualified_name, $.wildcard)), optional(typeAnnotation($))),
      typeAnnotation($),
    ),
  ),
};
