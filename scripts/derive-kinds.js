// Writes the library's kinds and fields from src/node-types.json. With `--check`, fails if they are out of date.

// @ts-check

import {read, writeGenerated} from './generated.js';
import {nodeTypes} from './node-types.js';
import {camel, members, variant} from './rust-names.js';

/** @typedef {import('./node-types.js').Kind} Kind */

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
