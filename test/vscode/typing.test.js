// Typing key by key, with the editor's default settings.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {describe} from 'node:test';

import {CHECKOUT} from './machine.js';
import {inWindow, useEditor} from './windows.js';
import {becomes, comesToMatch, until} from './workbench.js';

/** Its finding shows that the extension and its server run. */
const FIRST = {'first.kk': 'public val a = 1\n'};

/** In a new profile, a file that opens before the extensions have loaded can keep the editor's own indentation. */
async function openSecond(window, name, line = 1) {
  await becomes(window.problems, [0, 1]);
  await window.openFile(name);
  await window.goTo(line, 1);
}

/**
 * Types a text without its indentation. Like a person, it looks at the screen before it leaves a block with Backspace,
 * which `«` stands for. `shown` gives the whole document for what has been typed. Without a `delay` in milliseconds,
 * the keys come faster than the extension can answer them.
 */
async function typeOut(window, text, {shown = typed => typed, delay = 0} = {}) {
  let typed = '';
  for (const [row, line] of text.split('\n').entries()) {
    const steps = line.match(/«/g)?.length ?? 0;
    const code = line.replaceAll('«', '');
    if (row > 0) await window.press('Enter');
    if (steps > 0) await becomes(window.text, shown(typed + ' '.repeat(code.search(/\S/) + 2 * steps)));
    for (let step = 0; step < steps; step++) await window.press('Backspace');
    await window.page.keyboard.type(code.trimStart(), {delay});
    typed += `${code}\n`;
  }
  await becomes(window.text, shown(typed.slice(0, -1)));
}

/** The editor closes no bracket on a line, and does not know its language, until its grammar has caught up with the typing. */
function isColoured(window, string) {
  return until(async () => assert.notEqual(...await window.colours(string, ` ${string}`)));
}

async function clear(window) {
  await window.press('Control+a');
  await window.press('Delete');
  await becomes(window.text, '');
}

describe('typing', () => {
  useEditor();

  inWindow('an example gives exactly that text', {...FIRST, 'generators.kk': ''}, {}, async window => {
    await openSecond(window, 'generators.kk');
    const example = fs.readFileSync(path.join(CHECKOUT, 'examples/generators.kk'), 'utf8');
    let above = 0;
    const withBackspaces = example.trimEnd().replace(/^( *)(?=\S)/gm, ({length}) => {
      const marks = '«'.repeat(Math.max(above - length, 0) / 2);
      above = length;
      return ' '.repeat(length) + marks;
    });
    await typeOut(window, withBackspaces, {delay: 60});
    await window.press('Control+s');
    await becomes(() => window.onDisk('generators.kk'), example.trimEnd());
  });

  inWindow("gives Neovim's columns", {...FIRST, 'new.kk': ''}, {}, async window => {
    await openSecond(window, 'new.kk');
    for (const text of [
      'val h = handler\n  return(x)\n    x\n  «fun op() : maybe<list<list<int>>>\n    Nothing',
      'effect state\n  // Reads it.\n  fun get() : int\n  fun set(x : int) : ()',
      '/* Tells what to do\nif it fails\n*/',
      'fun f()\n  if x then\n    a\n  elif y then\n    b\n  else\n    c\n  «next',
      'fun f()\n  if x then\n    a\n    else-branch()',
      'fun f()\n  xs\n    .map(g)\n    .sum\n  next',
      'fun f()\n  while { x }\n    a\n  «try\n    b',
    ]) {
      await typeOut(window, text);
      await clear(window);
    }
  });

  inWindow('knows brackets, comments, words and selections', {...FIRST, 'new.kk': ''}, {}, async window => {
    await openSecond(window, 'new.kk');
    await window.type('val a = "b"');
    await isColoured(window, '"b"');
    const characters = ` ++ ['(', '[', '{', '"', ')', '\\''] <f'(`;
    await window.type(characters);
    await becomes(window.text, `val a = "b"${characters})`);
    await clear(window);

    const head = `fun f()\n  val is-low' = "b"`;
    await typeOut(window, head);
    await isColoured(window, '"b"');
    await window.type('.map(fn(x)');
    await window.press('Enter');
    await window.type('x');
    const whole = `${head}.map(fn(x)\n    x)`;
    await becomes(window.text, whole);
    await window.press('Control+/');
    await becomes(window.text, whole.replace('    x', '    // x'));
    await window.press('Control+/');
    await window.press('Control+Enter');
    await becomes(window.text, `${whole}\n  `);
    await window.press('Control+z');
    await becomes(window.text, whole);

    await window.goTo(2, 8);
    await window.press('Control+d');
    await comesToMatch(window.statusBar, /\(7 selected\)/);
    await clear(window);
    await typeOut(window, 'fun f()\n  val y = g(1)\n  y');
    await window.goTo(2, 15);
    await window.press('Shift+Alt+ArrowRight');
    await comesToMatch(window.statusBar, /\(4 selected\)/);
  });

  inWindow('indents a split line at each cursor, and no pasted one', {...FIRST, 'new.kk': 'fun f() 1\nfun g() 2\n'}, {}, async window => {
    await openSecond(window, 'new.kk');
    await window.goTo(1, 8);
    await window.command('Add Cursor Below');
    await window.press('Enter');
    await becomes(window.text, 'fun f()\n  1\nfun g()\n  2\n');
    await window.type('-1 + ');
    await becomes(window.text, 'fun f()\n  -1 + 1\nfun g()\n  -1 + 2\n');
    await window.press('Escape');
    await window.replaceAndSave('fun f()\n     a\n.b');
    assert.equal(window.onDisk('new.kk'), 'fun f()\n     a\n.b');
  });

  inWindow('Enter makes a new line, and Tab takes a suggestion', {...FIRST, 'new.kk': ''}, {}, async window => {
    await openSecond(window, 'new.kk');
    const offers = name => until(async () => assert.equal((await window.suggestions())[0], name));
    await typeOut(window, 'fun f(items)\n  ');
    await window.type('ite');
    await offers('items');
    await window.press('Enter');
    await becomes(window.text, 'fun f(items)\n  ite\n  ');
    await window.type('ite');
    await offers('items');
    await window.press('Tab');
    await becomes(window.text, 'fun f(items)\n  ite\n  items');
  });

  inWindow('moves no line if the user has turned that off', {...FIRST, 'new.kk': ''}, {'editor.autoIndent': 'keep'}, async window => {
    await openSecond(window, 'new.kk');
    await typeOut(window, 'fun f()\nlet x = 1');
    await until(async () => assert.notEqual((await window.problems())[0], 0));
    assert.equal(await window.text(), 'fun f()\nlet x = 1');
  });

  const literate = (bare, listed = '') => `# Notes\n\n\`\`\`\n${bare}\n\`\`\`\n\n- A list\n\n  \`\`\`koka\n  ${listed}\n  \`\`\`\n\nif so`;

  inWindow("in a literate file's fence is as in Koka", {...FIRST, 'notes.kk.md': literate('')}, {}, async window => {
    await openSecond(window, 'notes.kk.md', 4);
    const code = "fun f(x)\n  match x\n    A -> 'b'";
    await typeOut(window, code, {shown: literate});
    await isColoured(window, "'b'");
    await window.press('Control+/');
    const commented = code.replace('A', '// A');
    await becomes(window.text, literate(commented));

    await window.goTo(12, 3);
    await typeOut(window, 'fun g()\n    1 + "c"', {shown: typed => literate(commented, typed)});
    await isColoured(window, '"c"');
    await window.press('Control+/');
    const whole = literate(commented, 'fun g()\n    // 1 + "c"');
    await becomes(window.text, whole);

    await window.press('Control+End');
    await window.press('Enter');
    await window.type('so **be** it');
    await becomes(window.text, `${whole}\nso **be** it`);
    await window.press('Control+/');
    await becomes(window.text, `${whole}\n<!-- so **be** it -->`);
  });
});
