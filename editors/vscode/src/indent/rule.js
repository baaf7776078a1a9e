// @ts-check
// Runs the rule that indents Koka in Neovim, which is written in Lua, so that both editors give the same columns.

import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';

import {LuaFactory} from 'wasmoon';

/**
 * The code around the line that is being typed.
 *
 * @typedef {object} Place
 * @property {number} row of that line, from 0
 * @property {number} lineCount
 * @property {(row: number) => string} line
 * @property {number} step the columns of one level of indentation
 */

/**
 * Each answer is a column, or nothing if the line stays where it is.
 *
 * @typedef {object} Rule
 * @property {(place: Place, before: string, after: string) => number | undefined} afterEnter
 *   takes the two halves of the line that Enter has split
 * @property {(place: Place, before: string) => number | undefined} afterCharacter takes the line up to the cursor
 */

/** This stands for buffer.lua. One text crosses into Lua much faster than many lines. */
const BUFFER = String.raw`
  function editor.lines_above(row)
    local lines = {}
    for line in editor.text_above(row):gmatch('(.-)\n') do lines[#lines + 1] = line end
    return lines
  end
  package.loaded['koka.indent.buffer'] = editor`;

/**
 * @param {string} luaFolder has the folder `koka`
 * @param {string} [interpreter] the file of Lua's WebAssembly, unless that is in its package
 * @returns {Promise<Rule>}
 */
export async function loadRule(luaFolder, interpreter) {
  const factory = new LuaFactory(interpreter);
  for (const name of fs.readdirSync(luaFolder, {recursive: true, encoding: 'utf8'})) {
    if (!name.endsWith('.lua')) continue;
    await factory.mountFile(name.replaceAll(path.sep, '/'), fs.readFileSync(path.join(luaFolder, name), 'utf8'));
  }
  const lua = await factory.createEngine({enableProxy: false});

  /** @type {Place} */
  let current;
  lua.global.set('editor', {
    step: () => current.step,
    line_count: () => current.lineCount,
    line: (/** @type {number} */ row) => row >= 1 && row <= current.lineCount ? current.line(row - 1) : '',
    text_above: (/** @type {number} */ row) => Array.from({length: row - 1}, (_, at) => `${current.line(at)}\n`).join(''),
    width_of: (/** @type {string} */ white) => white.replaceAll('\t', ' '.repeat(current.step)).length,
  });
  lua.doStringSync(BUFFER);
  const typing = lua.doStringSync("return require('koka.indent.typing')");

  /** @param {number} column */
  const unlessKept = column => column === typing.KEEP ? undefined : column;
  return {
    afterEnter(place, before, after) {
      current = place;
      typing.forget_moved_line();
      const key = {key: '\r', mode: 'i', line: before + after, column: Buffer.byteLength(before)};
      return unlessKept(typing.for_new_line(place.row + 1, key));
    },
    afterCharacter(place, before) {
      current = place;
      return unlessKept(typing.for_typed_character(place.row + 1, before));
    },
  };
}
