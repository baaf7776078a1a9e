// @ts-check
// One browser and one scratch folder for the tests of a file.

import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {after, afterEach} from 'node:test';
import {pathToFileURL} from 'node:url';
import {chromium} from 'playwright-core';

/** @typedef {import('playwright-core').Page} Page */

const program = path.resolve(process.env.KOKA_SYNTAX ?? 'target/debug/koka-syntax');
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'koka-web-'));
const browser = await chromium.launch({executablePath: process.env.CHROMIUM});

/** @type {string[]} */
const faults = [];

afterEach(async () => {
  await Promise.all(browser.contexts().map(context => context.close()));
  assert.deepEqual(faults.splice(0), []);
});

after(async () => {
  await browser.close();
  fs.rmSync(scratch, {recursive: true});
});

/** @param {Record<string, string>} files Each text by its path in the scratch folder. */
export function write(files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(scratch, name)), {recursive: true});
    fs.writeFileSync(path.join(scratch, name), text);
  }
}

/**
 * Runs a command in the scratch folder, with koka-syntax on the PATH, and gives its output.
 * @param {string} command
 * @param {string[]} words
 */
export function run(command, ...words) {
  const env = {...process.env, PATH: `${path.dirname(program)}${path.delimiter}${process.env.PATH}`};
  return execFileSync(command, words, {cwd: scratch, env, encoding: 'utf8', stdio: 'pipe'});
}

/**
 * Opens a file of the scratch folder. The test fails if a script throws or opens a dialog, or the page asks the network.
 * @param {string} name
 * @param {import('playwright-core').BrowserContextOptions} options
 */
export async function open(name, options = {}) {
  const page = await (await browser.newContext(options)).newPage();
  page.setDefaultTimeout(120_000);
  page.on('pageerror', error => faults.push(error.message));
  page.on('dialog', dialog => (faults.push(`a dialog: ${dialog.message()}`), dialog.dismiss()));
  await page.route(/^https?:/, route => (faults.push(`a request: ${route.request().url()}`), route.abort()));
  await page.goto(pathToFileURL(path.join(scratch, name)).href);
  return page;
}

/**
 * Requires the contrast that WCAG asks for, between some elements' text and what is behind that.
 * @param {Page} page
 * @param {string} selector
 */
export async function assertReadable(page, selector) {
  const pairs = await page.locator(selector).evaluateAll(elements => elements.map(element => {
    const isClear = (/** @type {Element} */ it) => globalThis.getComputedStyle(it).backgroundColor === 'rgba(0, 0, 0, 0)';
    let behind = /** @type {Element} */ (element);
    while (isClear(behind) && behind.parentElement) behind = behind.parentElement;
    return [globalThis.getComputedStyle(element).color, globalThis.getComputedStyle(behind).backgroundColor];
  }));
  assert.ok(pairs.length > 0, `nothing is ${selector}`);
  for (const [text, behind] of pairs) {
    const [darker, lighter] = [luminance(text), luminance(behind)].sort((a, b) => a - b);
    assert.ok((lighter + 0.05) / (darker + 0.05) >= 4.5, `${text} on ${behind} in ${page.url()}`);
  }
}

/** @param {string} colour */
function luminance(colour) {
  const channels = (colour.match(/[\d.]+/g) ?? []).map(it => Number(it) / 255);
  const [red, green, blue] = channels.map(it => (it <= 0.04045 ? it / 12.92 : ((it + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
