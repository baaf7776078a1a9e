// The packaged extension in code-server, as a user meets it.

import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {after, before, describe, test} from 'node:test';

import {KOKA_EXTENSION} from './koka-extension.js';
import {INSTALLER, Machine, OTHER_EDITORS, write} from './machine.js';
import {becomes, comesToMatch, until} from './workbench.js';

const MISTAKE = 'fun main()\n  let x = 1\n  x\n';
const machine = new Machine();
const onPath = path.join(machine.bin, 'koka-syntax');
let installerOutput;

/** A program that leaves a mark beside itself, and then is the real one. */
const MARKING_PROGRAM = `#!/bin/sh\ntouch "$0.ran"\nexec '${process.env.KOKA_SYNTAX}' "$@"\n`;

/** A test in its own window, with some files and the user's settings. `prepare` runs before the window opens. */
function inWindow(name, files, {prepare, ...settings}, body) {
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

describe('the extension', () => {
  before(async () => {
    installerOutput = machine.installExtension();
    await machine.start();
  });
  after(() => machine.stop());

  test('is installed for every editor on the PATH', () => {
    for (const editor of OTHER_EDITORS) assert.ok(fs.existsSync(path.join(machine.home, `${editor}.vsix`)), editor);
    assert.match(installerOutput, /Installed Koka Syntax for code-server/);
  });

  test('says what to do without an editor', () => {
    const folder = path.join(machine.home, 'no editors');
    write(path.join(folder, 'dirname'), '#!/bin/sh\nexec /usr/bin/dirname "$@"\n');
    const {status, stderr} = spawnSync(INSTALLER, {env: {PATH: folder}, encoding: 'utf8'});
    assert.equal(status, 1);
    assert.match(stderr, /--package koka-syntax.vsix\n.*Install from VSIX/);
  });

  inWindow('shows a finding and applies its quick fix', {'main.kk': MISTAKE}, {}, async window => {
    await becomes(window.problems, [1, 0]);
    await window.goTo(2, 3);
    await window.press('F8');
    await window.page.locator('.marker-widget', {hasText: '`let` is not Koka'}).waitFor();
    await window.press('Escape');
    await until(async () => {
      const fix = window.page.locator('.action-widget .monaco-list-row', {hasText: '`val`'});
      // The editor closes the menu, or never opens it, if the findings are sent again meanwhile.
      if (!(await fix.isVisible())) await window.press('Control+.');
      await fix.waitFor({timeout: 5000});
    });
    await window.press('Enter');
    await becomes(window.text, MISTAKE.replace('let', 'val'));
    await becomes(window.problems, [0, 0]);
  });

  const ON_SAVE = {'[koka]': {'editor.formatOnSave': true, 'editor.codeActionsOnSave': {'source.fixAll': 'explicit'}}};

  inWindow('fixes and formats on save', {'main.kk': MISTAKE}, ON_SAVE, async window => {
    await becomes(window.problems, [1, 0]);
    await window.goTo(2, 1);
    // The editor drops a request for fixes if one of its own providers starts meanwhile, as some do in a new window.
    await until(async () => {
      await window.replaceAndSave('public fun pair(a,b)\n      (a,b)\n');
      assert.equal(window.onDisk('main.kk'), 'pub fun pair(a, b)\n  (a, b)\n');
    });
  });

  inWindow('quietly saves a file with a syntax error as it is', {'main.kk': MISTAKE}, ON_SAVE, async window => {
    await becomes(window.problems, [1, 0]);
    await window.goTo(4, 1);
    await window.type('pub val y=2');
    await window.press('Control+s');
    await becomes(() => window.onDisk('main.kk'), `${MISTAKE}pub val y=2`);
    await comesToMatch(() => machine.log(), /formatting: not formatted: 2:/i);
    assert.deepEqual(await window.alarms(), []);
    await window.command('Koka Syntax: Show the Log');
    await window.page.locator('.panel .view-line', {hasText: 'formatted:'}).first().waitFor();
  });

  const PROGRAM = {
    'main.kk': 'import shapes\n\npub fun main()\n  unit-area(1)\n',
    'shapes.kk': 'pub fun unit-area(side)\n  side\n\npub fun other(side)\n  side\n',
  };

  inWindow('renames across two files, and says why it refuses', PROGRAM, {}, async window => {
    await hasSemanticColours(window, 'main', 'shapes');
    const box = window.page.locator('.rename-box input:focus');
    const rename = async name => {
      await window.goTo(4, 4);
      await window.press('F2');
      await becomes(() => box.inputValue(), 'unit-area');
      await box.fill(name);
      await window.press('Enter');
    };
    await rename('match');
    await comesToMatch(window.notifications, /`match`/);
    await rename('surface');
    for (const [name, text] of Object.entries(PROGRAM)) {
      await becomes(() => window.onDisk(name), text.replace('unit-area', 'surface'));
    }
  });

  inWindow('follows its settings at once', {'main.kk': `${MISTAKE}public val y = 1\n`}, {}, async window => {
    await becomes(window.problems, [1, 1]);
    await window.changeSettings({'koka-syntax.syntaxErrors': false});
    await becomes(window.problems, [0, 1]);

    // Now the option is one that the server starts with, and taking it away must still bring the default back.
    const starts = () => machine.log().match(/Starting /g).length;
    const earlierStarts = starts();
    await window.command('Koka Syntax: Restart the Server');
    await becomes(starts, earlierStarts + 1);
    await becomes(window.problems, [0, 1]);
    await window.changeSettings({'koka-syntax.syntaxErrors': undefined});
    await becomes(window.problems, [1, 1]);
    assert.equal(starts(), earlierStarts + 1);
    assert.deepEqual(await window.alarms(), []);
  });

  const LITERATE = '# Notes\n\nlet it be\n\n```\npublic val x=1\n```\n';

  inWindow('serves literate files and untitled buffers', {'notes.kk.md': LITERATE}, {}, async window => {
    await becomes(window.problems, [0, 1]);
    await hasSemanticColours(window, '1', 'val', 'let');
    await until(async () => assert.notEqual(...await window.colours('Notes', 'let')));
    await window.command('Format Document');
    await becomes(window.text, LITERATE.replace('x=1', 'x = 1'));

    await window.command('File: New Untitled Text File');
    await comesToMatch(window.activeTab, /Untitled/);
    await window.command('Change Language Mode');
    await window.page.getByPlaceholder('Select Language Mode').fill('koka');
    await window.page.locator('.quick-input-list .monaco-list-row', {hasText: '(koka)'}).first().click();
    await comesToMatch(window.statusBar, /\bKoka\b/);
    await window.editor.click();
    await window.type('let x = 1');
    await becomes(window.problems, [1, 1]);
  });

  inWindow('knows indentation, brackets, comments and words', {'main.kk': MISTAKE, 'new.kk': 'val a = 1 // first\n'}, {}, async window => {
    // In a new profile, a file that opens before the extensions have loaded can keep the editor's own indentation.
    await becomes(window.problems, [1, 0]);
    await window.openFile('new.kk');
    await window.goTo(2, 1);
    for (const [code, remark] of [['fun f(n)', 'head'], ["val is-low' = n < 1", 'whole'], ['match n', 'rules']]) {
      await window.type(`${code} // ${remark}`);
      // The editor applies no rule until its grammar has caught up with the typing, which the comment's colour shows.
      await until(async () => {
        const [number, comment, typed] = await window.colours('1', 'first', remark);
        assert.ok(typed === comment && comment !== number);
      });
      await window.press('Enter');
    }
    await window.type('0 -> n');
    await until(async () => assert.equal(...await window.colours('=', '->')));
    await window.type(' <g(');
    await window.press('Control+/');
    await becomes(async () => (await window.text()).split('\n').slice(1), [
      'fun f(n) // head',
      "  val is-low' = n < 1 // whole",
      '  match n // rules',
      '    // 0 -> n <g()',
    ]);
    await window.goTo(3, 8);
    await window.press('Control+d');
    await comesToMatch(window.statusBar, /\(7 selected\)/);
  });

  const COLOURFUL = '// See `code`.\npub fip fun pick(item)\n  if item then "a\\n" else "b" ++ item\n';

  for (const theme of ['Dark Modern', 'Light 2026']) {
    inWindow(`has colours in ${theme}`, {'main.kk': COLOURFUL}, {'workbench.colorTheme': theme}, async window => {
      await window.page.locator(`.monaco-workbench.${theme.startsWith('Dark') ? 'vs-dark' : 'vs'}`).waitFor();
      await hasSemanticColours(window, 'pick', 'item', 'fip', 'if ', '++');
      const [pub, fip, fun, prose, code, string, escape] = await window.colours('pub', 'fip', 'fun', 'See', 'code', 'a\\', '\\n');
      assert.deepEqual([pub, fip], [fun, fun]);
      assert.notEqual(code, prose);
      assert.notEqual(escape, string);
    });
  }

  const withoutProgram = {prepare: () => fs.rmSync(onPath)};

  inWindow("says how to get the program, and then finds it in Cargo's folder", {'main.kk': MISTAKE}, withoutProgram, async window => {
    await comesToMatch(window.notifications, /koka-syntax was not found.*cargo install/);
    assert.equal((await window.alarms()).length, 1);
    const inCargo = path.join(machine.home, '.cargo/bin/koka-syntax');
    write(inCargo, MARKING_PROGRAM);
    await window.command('Koka Syntax: Restart the Server');
    await becomes(window.problems, [1, 0]);
    assert.ok(fs.existsSync(`${inCargo}.ran`));

    await window.changeSettings({'koka-syntax.path': '/bin/true'});
    await comesToMatch(window.notifications, /\/bin\/true has no language server/);
    await becomes(window.problems, [0, 0]);
  });

  const WITH_PROGRAMS = {
    'main.kk': MISTAKE,
    '.vscode/settings.json': {'koka-syntax.path': 'tools/server'},
    'tools/server': MARKING_PROGRAM,
    'koka-syntax': MARKING_PROGRAM,
    'koka': '#!/bin/sh\ntouch "$0.ran"\n',
  };
  const ASKS_FOR_TRUST = {
    'security.workspace.trust.enabled': true,
    'security.workspace.trust.startupPrompt': 'never',
    'koka-syntax.library': undefined,
  };

  inWindow('runs nothing of a workspace until it is trusted', WITH_PROGRAMS, ASKS_FOR_TRUST, async window => {
    const marks = () => fs.readdirSync(window.folder, {recursive: true}).filter(name => name.endsWith('.ran'));
    await comesToMatch(window.statusBar, /Restricted Mode/);
    await becomes(window.problems, [1, 0]);
    // The answer waits until the server has looked for the compiler.
    await window.goTo(1, 6);
    await window.press('Shift+F12');
    await comesToMatch(window.statusBar, /Ln 1, Col 5\b/);
    await comesToMatch(window.notifications, /library was not found/);
    assert.deepEqual(marks(), []);

    await window.changeSettings({'koka-syntax.path': './koka-syntax'});
    await comesToMatch(window.notifications, /needs a workspace that you trust/);
    assert.deepEqual(marks(), []);

    await window.command('Workspaces: Manage Workspace Trust');
    await window.page.getByRole('button', {name: /^Trust\b/}).first().click();
    await until(() => assert.ok(marks().includes('tools/server.ran')));
  });

  const OVERLOADED = {
    'main.kk': '// A NOTE\nfun a/size(x : int) x\nfun b/size(x : string) x\npub fun main(text)\n  size(text)\npublic val y = 1\n',
    'main.kki': MISTAKE,
  };
  const besideKoka = {prepare: () => machine.addExtension(KOKA_EXTENSION)};

  inWindow("leaves the grammar and definitions to Koka's extension", OVERLOADED, besideKoka, async window => {
    await comesToMatch(window.statusBar, /The stand-in is active/);
    await becomes(window.problems, [0, 1]);
    await hasSemanticColours(window, 'main', 'text');
    await until(async () => assert.notEqual(...await window.colours('A ', 'NOTE')));

    await window.goTo(5, 4);
    await window.press('F12');
    await comesToMatch(window.statusBar, /Ln 3, Col 1\b/);
    assert.equal(await window.page.locator('.peekview-widget').count(), 0);
    await window.goTo(5, 9);
    await window.press('F12');
    await comesToMatch(window.statusBar, /Ln 4, Col 14\b/);

    // Findings come in the order of the changes, so by the last one those of the interface file would be there.
    await window.openFile('main.kki');
    await window.openFile('main.kk');
    await window.goTo(7, 1);
    await window.type('public val z = 2');
    await becomes(window.problems, [0, 2]);
  });
});

/** Waits until some texts all have different colours, which a grammar alone does not give them. */
function hasSemanticColours(window, ...texts) {
  return until(async () => {
    const colours = await window.colours(...texts);
    assert.equal(new Set(colours).size, texts.length, `${texts} have ${colours}`);
  });
}
