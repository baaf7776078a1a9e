// @ts-check

/** The words that are a name in no version of Koka. The other keywords depend on their place. */
export const RESERVED_WORDS = [
  'infix', 'infixl', 'infixr', 'module', 'import', 'as', 'pub', 'abstract',
  'type', 'struct', 'alias', 'effect', 'con', 'forall', 'some',
  'fun', 'fn', 'val', 'var', 'extern', 'if', 'then', 'else', 'elif', 'match', 'return', 'with', 'in',
  'handle', 'handler', 'mask', 'ctl', 'final', 'raw', 'override', 'named',
];

const NAME_TAIL = '[a-zA-Z0-9_@-]*';
const LOWER_NAME = `@?[a-z]${NAME_TAIL}'*`;
const SYMBOLS = '$%&*+~!\\^#=.:|<>?-';

const DIGITS = '[0-9]+(_[0-9]+)*';
const HEX_DIGITS = '[0-9a-fA-F]+(_[0-9a-fA-F]+)*';
const DECIMAL = `(0|[1-9](_?${DIGITS})?)`;
const HEXADECIMAL = `0[xX]${HEX_DIGITS}`;
const EXPONENT = '[+-]?[0-9]+';

/**
 * @param {string} excluded
 * @returns {string} a regular expression for any other character of an operator
 */
const symbolExcept = excluded =>
  `[${[...SYMBOLS].filter(c => !excluded.includes(c)).map(c => c.replace(/[\\^-]/, '\\$&')).join('')}]`;

/**
 * Leaves out the reserved symbols, which the lexer would otherwise take for an operator wherever
 * they are not expected. Operators with a `?` come from the scanner, which can tell `a +? b`
 * from `a +?b`.
 */
const OPERATOR = [
  '[$&\\\\#]',
  `-${symbolExcept('?>')}`,
  `<${symbolExcept('?-')}`,
  `${symbolExcept('?<-')}${symbolExcept('?')}`,
  `${symbolExcept('?').repeat(3)}+`,
].join('|');

/**
 * @param {import('./combinators.js').Symbols} $
 * @returns {ChoiceRule} either kind of string
 */
export const string = $ => choice($.string_literal, $.raw_string_literal);

/** @type {import('./combinators.js').Rules} */
export default {
  _name: $ => choice($._unqualified_name, $.qualified_identifier),

  _unqualified_name: $ => choice($.identifier, $.operator_identifier, $.implicit_identifier),

  qualified_identifier: $ => seq(
    field('qualifier', $.qualifier),
    field('name', choice(alias($._any_word, $.identifier), $.operator_identifier)),
  ),

  qualified_constructor: $ => seq(field('qualifier', $.qualifier), field('name', $.constructor_identifier)),

  qualified_type_identifier: $ => seq(
    field('qualifier', $.qualifier),
    field('name', alias($._any_word, $.type_identifier)),
  ),

  implicit_identifier: $ => seq(
    $._implicit_prefix,
    field('name', choice(alias($._any_word, $.identifier), $.operator_identifier)),
  ),

  _implicit_prefix: $ => seq(alias($._implicit_mark, '?'), optional(field('qualifier', $.qualifier))),

  qualifier: $ => repeat1($._qualifier_segment),

  // Before `identifier`, so that it wins where both fit. The `@` also keeps tree-sitter from
  // treating it as a keyword, which an incremental parse could reuse in the place of a name.
  type_variable: _ => /@?[a-z][0-9]*/,

  identifier: _ => new RegExp(LOWER_NAME),

  // After a qualifier no word is reserved: `async/handle`.
  _any_word: _ => token.immediate(new RegExp(LOWER_NAME)),

  constructor_identifier: _ => new RegExp(`@?[A-Z]${NAME_TAIL}'*`),

  operator_identifier: _ => new RegExp(`\\(((${LOWER_NAME})?${symbolExcept('?')}+|${symbolExcept('')}+|/)\\)`),

  wildcard: _ => new RegExp(`@?_${NAME_TAIL}`),

  module_path: _ => new RegExp(`\\??(${LOWER_NAME}/)*${LOWER_NAME}`),

  // One token for each precedence, not for each operator, keeps the parse table small.
  _prefix_operator: _ => /[!~]/,

  _multiplicative_operator: _ => /[*/%]/,

  _additive_operator: _ => /[+-]/,

  _comparison_operator: _ => /[=!<>]=|[<>]/,

  operator: _ => new RegExp(OPERATOR),

  _literal: $ => choice(
    $.integer_literal,
    $.float_literal,
    $.char_literal,
    $.string_literal,
    $.raw_string_literal,
  ),

  integer_literal: _ => new RegExp(`-?(${DECIMAL}|${HEXADECIMAL})`),

  float_literal: _ => new RegExp([
    `-?${DECIMAL}(\\.${DIGITS}([eE]${EXPONENT})?|[eE]${EXPONENT})`,
    `-?${HEXADECIMAL}(\\.${HEX_DIGITS}([pP]${EXPONENT})?|[pP]${EXPONENT})`,
  ].join('|')),

  char_literal: _ => /'([^'\\\r\n]|\\[^\r\n]|\\[xuU][0-9a-fA-F]+)'/,

  string_literal: $ => seq(
    alias($._string_open, '"'),
    repeat(choice($.string_content, $.escape_sequence)),
    alias($._string_close, '"'),
  ),

  raw_string_literal: $ => seq(
    alias($._raw_string_open, 'r"'),
    optional($.string_content),
    alias($._raw_string_close, '"'),
  ),
};
