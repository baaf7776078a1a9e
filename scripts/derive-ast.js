// Writes the library's typed tree from src/node-types.json. With `--check`, fails if it is out of date.

// @ts-check

import {writeGenerated} from './generated.js';
import {nodeTypes} from './node-types.js';
import {camel, members, variant} from './rust-names.js';

/** @typedef {import('./node-types.js').Kind} Kind */
/** @typedef {import('./node-types.js').NodeType} NodeType */
/** @typedef {import('./node-types.js').Slot} Slot */

// These methods cannot be named like their fields: `type` is a keyword, and every node has a `kind`.
const METHODS = new Map([['type', 'written_type'], ['kind', 'written_kind']]);

const EXPRESSION = {type: 'expression', named: true};

/**
 * @param {Slot} slot
 * @returns {string} the one type that can hold whatever stands in it
 */
function typeOf({types}) {
  if (types.every(kind => !kind.named)) return 'Token';
  // Some fields take only certain expressions, which is of no interest to a reader.
  const expressions = members(EXPRESSION).map(variant);
  const kinds = types.flatMap(members).map(variant);
  const holdsExpression = kinds.includes('CallExpression') && kinds.every(kind => expressions.includes(kind));
  if (holdsExpression) return variant(EXPRESSION);
  return types.length === 1 ? variant(types[0]) : 'AnyNode';
}

/**
 * @param {[string, Slot]} field
 * @returns {string} its row in the table of its node
 */
const fieldRow = ([name, slot]) =>
  `        ${slot.multiple ? 'many' : 'one'} ${METHODS.get(name) ?? name}(${camel(name)} = "${name}") -> ${typeOf(slot)},\n`;

/**
 * @param {NodeType} node
 * @returns {string} its row of the table of nodes
 */
function nodeRow(node) {
  const fields = Object.entries(node.fields ?? {}).map(fieldRow).join('');
  return `    ${variant(node)} = "${node.type}" {${fields && `\n${fields}    `}}`;
}

/**
 * @param {Kind} supertype
 * @returns {string} its enum
 */
const supertypeEnum = supertype => `node_enum! {
    /// A node that can stand as the supertype \`${supertype.type}\`.
    ${variant(supertype)} {
${members(supertype).map(member => `        ${variant(member)},`).join('\n')}
    }
}`;

const named = nodeTypes.filter(node => node.named);

writeGenerated('bindings/rust/tree/ast/generated.rs', `// Generated from src/node-types.json by scripts/generate.

nodes! {
    Error = "ERROR" {}
${named.filter(node => !node.subtypes).map(nodeRow).join('\n')}
}

${named.filter(node => node.subtypes).map(supertypeEnum).join('\n\n')}
`);
