// What the library calls each kind of node.

// @ts-check

import {nodeTypes} from './node-types.js';

/** @typedef {import('./node-types.js').Kind} Kind */

/** @type {Record<string, string>} */
const PUNCTUATION = {
  '(': 'OpenParen', ')': 'CloseParen', '[': 'OpenBracket', ']': 'CloseBracket', '{': 'OpenBrace', '}': 'CloseBrace',
  '<': 'OpenAngle', '>': 'CloseAngle', '"': 'Quote', 'r"': 'RawQuote', '$': 'Dollar', ',': 'Comma', '.': 'Dot',
  ':': 'Colon', '::': 'DoubleColon', ':=': 'ColonEquals', ';': 'Semicolon', '=': 'Equals', '?': 'QuestionMark',
  '^': 'Caret', '|': 'Bar', '->': 'Arrow', '<-': 'LeftArrow',
};

/**
 * @param {string} name in snake case
 * @returns {string} the name in upper camel case
 */
export const camel = name => name.replace(/(?:^|_)([a-z])/g, (_, letter) => letter.toUpperCase());

/**
 * @param {Kind} kind
 * @returns {string} its variant's name
 */
export function variant({type, named}) {
  if (named) return camel(type);
  if (/^[a-z]+$/.test(type)) return `${camel(type)}Keyword`;
  if (!Object.hasOwn(PUNCTUATION, type)) throw new Error(`give ${type} a name in scripts/rust-names.js`);
  return PUNCTUATION[type];
}

/**
 * @param {Kind} kind
 * @returns {Kind[]} the kinds of node that it stands for: itself, unless it is a supertype
 */
export function members(kind) {
  const subtypes = nodeTypes.find(node => node.named && node.type === kind.type)?.subtypes;
  return subtypes ? subtypes.flatMap(members) : [kind];
}
