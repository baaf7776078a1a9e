// @ts-check

import {read} from './generated.js';

/** @typedef {{type: string, named: boolean}} Kind */
/** @typedef {{multiple: boolean, required: boolean, types: Kind[]}} Slot */
/** @typedef {Kind & {fields?: Record<string, Slot>, children?: Slot, subtypes?: Kind[]}} NodeType */

/** @type {NodeType[]} */
export const nodeTypes = JSON.parse(read('src/node-types.json'));
