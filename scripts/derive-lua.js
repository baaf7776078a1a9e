// Writes the lists of words that Neovim's Lua shares with the library and the parser, by reading their sources.
// With `--check`, fails if the lists are out of date.

// @ts-check

import {read, writeGenerated} from './generated.js';

const LEXER = 'bindings/rust/features/layout/lexer.rs';
const LAYOUT_RULE = 'bindings/rust/features/layout/rule.rs';
const OPERATIONS = 'bindings/rust/tree/ast/operations.rs';
const SCANNER_WORDS = 'src/scanner/words.h';

/**
 * A rule of src/grammar.json, or a part of one.
 *
 * @typedef {{type: string, value?: string, members?: Rule[], content?: Rule}} Rule
 */

/** @type {Record<string, Rule>} */
const rules = JSON.parse(read('src/grammar.json')).rules;

/**
 * @param {string} path of a file of Rust or C
 * @param {string} name of a function in it
 * @param {RegExp} pattern whose first group is the part of that function to read
 * @returns {string[]} the string literals in that part
 */
function literals(path, name, pattern) {
  // A function ends at the first brace that is in the column of its own first line.
  const body = new RegExp(`^( *)(?:\\w.*)?(?:fn|bool) ${name}[(<][^]*?^\\1\\}`, 'm').exec(read(path))?.[0] ?? '';
  const found = [...(pattern.exec(body)?.[1] ?? '').matchAll(/"(.*?)"/g)].map(match => match[1]);
  if (found.length === 0) {
    throw new Error(`${name} in ${path} no longer has the form ${pattern}: change scripts/derive-lua.js to match`);
  }
  return found;
}

/**
 * @param {Rule} rule
 * @returns {Rule[]} the rules directly inside it
 */
const partsOf = rule => rule.members ?? (rule.content ? [rule.content] : []);

/**
 * @param {Rule} rule
 * @returns {string[]} the words that the rule spells out, apart from the optional ones
 */
function requiredWords(rule) {
  if (rule.type === 'STRING' && rule.value) return [rule.value];
  const isOptional = partsOf(rule).some(part => part.type === 'BLANK');
  return isOptional ? [] : partsOf(rule).flatMap(requiredWords);
}

/**
 * @param {Rule} rule
 * @returns {string[]} the words that are modifiers in it
 */
function modifiers(rule) {
  return rule.type === 'ALIAS' && rule.value === 'modifier' ? requiredWords(rule) : partsOf(rule).flatMap(modifiers);
}

const reservedOperators = literals(LEXER, 'operator', /(.*) => LexemeKind::ReservedOperator/);
const prefixes = literals(LEXER, 'operator', /(.*) => LexemeKind::Prefix/);
const branches = literals(LAYOUT_RULE, 'starts_continuation', /Keyword => matches!(.*)/);
const atLineStart = literals(LAYOUT_RULE, 'starts_continuation', /Special => matches!(.*)/);
const atLineEnd = literals(LAYOUT_RULE, 'ends_in_continuation', /_ => matches!(.*)/);

/**
 * A lone `?` is part of a Koka 2 operator. To an editor it is the start of a name such as `?show` that is being typed.
 *
 * @param {string[]} words
 * @returns {string[]} the others
 */
const withoutQuestionMark = words => words.filter(word => word !== '?');

/** @type {{name: string, meaning: string, words: string[]}[]} */
const sets = [
  {name: 'BRANCHES', meaning: 'These keywords start a branch of an `if`.', words: branches},
  {
    name: 'STARTS_CONTINUATION',
    meaning: 'A line that starts with one of these goes on from the line above.',
    words: withoutQuestionMark([...branches, ...atLineStart]),
  },
  {
    name: 'STARTS_STATEMENT',
    meaning: 'So does a line that starts with an operator, unless it is one of these.',
    words: [
      ...literals(LAYOUT_RULE, 'starts_continuation', /::Operator => lexeme.text != (.*)/),
      ...literals(LAYOUT_RULE, 'starts_continuation', /::ReservedOperator => lexeme.text != (.*)/),
      ...prefixes,
    ],
  },
  {
    name: 'ENDS_IN_CONTINUATION',
    meaning: 'A line that ends with one of these goes on below.',
    words: withoutQuestionMark(atLineEnd),
  },
  {
    name: 'ENDS_STATEMENT',
    meaning: 'So does a line that ends with an operator, unless it is one of these.',
    words: [
      ...literals(LAYOUT_RULE, 'ends_in_continuation', /::Operator => lexeme.text != (.*)/),
      ...[...reservedOperators, ...prefixes].filter(operator => !atLineEnd.includes(operator)),
    ],
  },
  {
    name: 'OPERATION_KEYWORDS',
    meaning: 'These keywords come before the name of an operation.',
    words: [...requiredWords(rules._operation_head), ...literals(SCANNER_WORDS, 'is_deprecated_operation', /([^]*)/)],
  },
  {
    name: 'HANDLER_OPTIONS',
    meaning: 'These words modify a handler or a mask.',
    words: [rules._handler_head, rules._open_mask].flatMap(modifiers),
  },
  {
    name: 'BINDS_RESUME',
    meaning: 'A clause that starts with one of these binds `resume`. The empty word stands for a clause without a keyword.',
    words: [...literals(OPERATIONS, 'of', /(.*) => Self::Control,/), ''],
  },
  {
    name: 'BINDS_RCONTEXT',
    meaning: 'A clause that starts with one of these binds `rcontext`.',
    words: literals(OPERATIONS, 'of', /(.*) => Self::RawControl,/),
  },
];

const fields = sets.map(({name, meaning, words}) => `  -- ${meaning}
  ${name} = {
${[...new Set(words)].map(word => `    ['${word}'] = true,`).join('\n')}
  },`);

writeGenerated('editors/neovim/lua/koka/lexemes.lua', `-- Generated from the library and the grammar by scripts/generate.

---@type table<string, table<string, boolean>>
return {
${fields.join('\n')}
}
`);
