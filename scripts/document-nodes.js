// Writes docs/nodes.md from src/node-types.json. With `--check`, fails if it is out of date.

// @ts-check

import {writeGenerated} from './generated.js';
import {nodeTypes as all} from './node-types.js';

/** @typedef {import('./node-types.js').Kind} Kind */
/** @typedef {import('./node-types.js').Slot} Slot */
/** @typedef {import('./node-types.js').NodeType} NodeType */

const named = all.filter(node => node.named);
const supertypes = named.filter(node => node.subtypes);
const branches = named.filter(node => Object.keys(node.fields ?? {}).length > 0 || node.children);
const leaves = named.filter(node => !supertypes.includes(node) && !branches.includes(node));

// More choices than this would bury the row.
const MAX_CHOICES = 9;

/**
 * @param {Kind[]} kinds
 * @returns {string} the kinds as they are written in a query
 */
const list = kinds => kinds.map(({type, named}) => `\`${named ? type : JSON.stringify(type)}\``).join(' ');

/**
 * @param {string} label
 * @param {Slot} slot
 * @returns {string} one line of a cell
 */
function describe(label, {multiple, required, types}) {
  const count = multiple ? (required ? '+' : '\\*') : (required ? '' : '?');
  const isExpression = types.some(kind => kind.type === 'call_expression');
  return `${label}${count}: ${types.length > MAX_CHOICES && isExpression ? 'an expression' : list(types)}`;
}

/**
 * @param {NodeType} node
 * @returns {string} its row of the table
 */
function row({type, fields, children}) {
  const slots = Object.entries(fields ?? {}).map(([name, slot]) => describe(`**${name}**`, slot));
  if (children) slots.push(describe('children', children));
  return `| \`${type}\` | ${slots.join('<br>')} |`;
}

writeGenerated('docs/nodes.md', `<!-- Generated from src/node-types.json by scripts/generate. -->

# Nodes and fields

[The tree](tree.md) explains these with examples. A field is in bold; \`?\` marks an optional one,
and \`*\` or \`+\` a repeated one. "An expression" is a node that the supertype does not wrap in that place.

## Supertypes

| Supertype | Members |
| --- | --- |
${supertypes.map(node => `| \`${node.type}\` | ${list(node.subtypes ?? [])} |`).join('\n')}

## Nodes with named children

| Node | Holds |
| --- | --- |
${branches.map(row).join('\n')}

## Other named nodes

${list(leaves)}

## Anonymous nodes

${list(all.filter(node => !node.named))}
`);
