// Writes the library's kinds and fields from src/node-types.json. With `--check`, fails if they are out of date.

// @ts-check

import {read, writeGenerated} from './generated.js';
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
const camel = name => name.replace(/(?:^|_)([a-z])/g, (_, letter) => letter.toUpperCase());

/**
 * @param {Kind} kind
 * @returns {string} its variant's name
 */
function variant({type, named}) {
  if (named) return camel(type);
  if (/^[a-z]+$/.test(type)) return `${camel(type)}Keyword`;
  if (!Object.hasOwn(PUNCTUATION, type)) throw new Error(`give ${type} a name in scripts/derive-kinds.js`);
  return PUNCTUATION[type];
}

/**
 * @param {Kind} kind
 * @returns {Kind[]} the kinds of node that it stands for: itself, unless it is a supertype
 */
function members(kind) {
  const subtypes = nodeTypes.find(node => node.named && node.type === kind.type)?.subtypes;
  return subtypes ? subtypes.flatMap(members) : [kind];
}

/**
 * @param {Kind} kind
 * @returns {string} its row of the table of kinds
 */
const row = kind => `    ${variant(kind)} = (${JSON.stringify(kind.type)}, ${kind.named}),`;

/**
 * @param {Kind} supertype
 * @returns {string} its row of the table of supertypes
 */
const supertypeRow = supertype => `    is_${supertype.type} = "${supertype.type}" [
${members(supertype).map(member => `        ${variant(member)},`).join('\n')}
    ],`;

// node-types.json leaves out the numbers, and can list a token twice.
const fields = [...read('src/parser.c').matchAll(/^ {2}field_(\w+) = (\d+),$/gm)];
const kinds = new Set(nodeTypes.filter(node => !node.subtypes).map(row));

writeGenerated('bindings/rust/grammar/kinds/generated.rs', `// Generated from src/node-types.json by scripts/generate.

kinds! {
    Error = ("ERROR", true),
${[...kinds].join('\n')}
}

supertypes! {
${nodeTypes.filter(node => node.subtypes).map(supertypeRow).join('\n')}
}

fields! {
${fields.map(([, name, id]) => `    ${camel(name)} = ("${name}", ${id}),`).join('\n')}
}
`);
