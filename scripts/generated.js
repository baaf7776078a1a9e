// @ts-check

import {existsSync, readFileSync, writeFileSync} from 'node:fs';
import process from 'node:process';

/**
 * Writes a generated file or, with `--check` on the command line, fails the run if it differs.
 *
 * @param {string} path from the root of the repository
 * @param {string} text
 */
export function writeGenerated(path, text) {
  const file = new URL(`../${path}`, import.meta.url);
  if (!process.argv.includes('--check')) {
    writeFileSync(file, text);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    process.stderr.write(`${path} is out of date: run scripts/generate\n`);
    process.exitCode = 1;
  }
}
