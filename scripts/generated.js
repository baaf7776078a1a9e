// @ts-check

import {existsSync, readFileSync, writeFileSync} from 'node:fs';
import process from 'node:process';

/**
 * @param {string} path from the root of the repository
 * @returns {URL} the file
 */
const locate = path => new URL(`../${path}`, import.meta.url);

/**
 * @param {string} path from the root of the repository
 * @returns {string} the file's text
 */
export const read = path => readFileSync(locate(path), 'utf8');

/**
 * Writes a generated file or, with `--check` on the command line, fails the run if it differs.
 *
 * @param {string} path from the root of the repository
 * @param {string} text
 */
export function writeGenerated(path, text) {
  if (!process.argv.includes('--check')) {
    writeFileSync(locate(path), text);
  } else if (!existsSync(locate(path)) || read(path) !== text) {
    process.stderr.write(`${path} is out of date: run scripts/generate\n`);
    process.exitCode = 1;
  }
}
