// Tests that each have a window of one code-server, which has the packaged extension.

import assert from 'node:assert/strict';
import path from 'node:path';
import {after, before, test} from 'node:test';

import {Machine, write} from './machine.js';
import {until} from './workbench.js';

export const machine = new Machine();
export const onPath = path.join(machine.bin, 'koka-syntax');

/** A program that leaves a mark beside itself, and then is the real one. */
export const MARKING_PROGRAM = `#!/bin/sh\ntouch "$0.ran"\nexec '${process.env.KOKA_SYNTAX}' "$@"\n`;

/** A test in its own window, with some files and the user's settings. `prepare` runs before the window opens. */
export function inWindow(name, files, {prepare, ...settings}, body) {
  test(name, async context => {
    write(onPath, MARKING_PROGRAM);
    prepare?.();
    const window = await machine.open(files, settings);
    try {
      await window.editor.waitFor();
      await body(window);
    } catch (error) {
      const picture = `${machine.home}-${name.replace(/\W+/g, '-')}.png`;
      await window.page.screenshot({path: picture});
      context.diagnostic(`The window is in ${picture}`);
      throw error;
    } finally {
      await window.close();
    }
  });
}

/** Runs the editor during a suite. The result comes to hold what the installer has printed. */
export function useEditor() {
  const installed = {};
  before(async () => {
    installed.output = machine.installExtension();
    await machine.start();
  });
  after(() => machine.stop());
  return installed;
}

/** Waits until some texts all have different colours, which a grammar alone does not give them. */
export function hasSemanticColours(window, ...texts) {
  return until(async () => {
    const colours = await window.colours(...texts);
    assert.equal(new Set(colours).size, texts.length, `${texts} have ${colours}`);
  });
}
