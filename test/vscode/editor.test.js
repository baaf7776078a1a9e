// The packaged extension in code-server, as a user meets it.

import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {describe, test} from 'node:test';

import {KOKA_EXTENSION} from './koka-extension.js';
import {CHECKOUT, INSTALLER, OTHER_EDITORS, write} from './machine.js';
import {MARKING_PROGRAM, hasSemanticColours, inWindow, machine, onPath, useEditor} from './windows.js';
import {becomes, comesToMatch, until} from './workbench.js';

const MISTAKE = 'fun main()\n  let x = 1\n  x\n';

describe('the extension', () => {
  const installed = useEditor();

  test('is installed for every editor on the PATH', () => {
    for (const editor of OTHER_EDITORS) assert.ok(fs.existsSync(path.join(machine.home, `${editor}.vsix`)), editor);
    assert.match(installed.output, /Installed Koka Syntax for code-server/);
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
    await window.quickFix('`val`');
    await becomes(window.text, MISTAKE.replace('let', 'val'));
    await becomes(window.problems, [0, 0]);
  });

  const MANUAL = fs.readFileSync(path.join(CHECKOUT, 'docs/vscode.md'), 'utf8');
  const ON_SAVE = JSON.parse(`{${MANUAL.match(/```json\n([^]*?)```/)[1]}}`);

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
    await until(async () => {
      await window.press('Control+s');
      assert.match(await window.statusBar(), /Koka: not formatted: 2:/);
    });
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

  const MODULES = {
    'main.kk': 'import geo/point\nimport util\n\nfun main()\n  println(util/one + geo/point/two)\n',
    'util.kk': 'module util\npub val one = 1\n',
    'geo/point.kk': 'module geo/point\npub val two = 2\n',
  };

  inWindow('follows a file and a folder that get another name in the explorer', MODULES, {}, async window => {
    await hasSemanticColours(window, 'main', 'util');
    for (const [old, name, shown] of [['util.kk', 'tools.kk', /import tools/], ['geo', 'maps', /import maps/]]) {
      const box = window.page.locator('.explorer-folders-view input:focus');
      await until(async () => {
        await window.page.locator('.explorer-folders-view').getByText(old, {exact: true}).click();
        await window.press('F2');
        await box.fill(name, {timeout: 5000});
      });
      await window.press('Enter');
      await window.page.locator('.monaco-dialog-box').getByRole('button', {name: 'OK'}).click();
      await window.page.locator('.explorer-folders-view').getByText(name, {exact: true}).waitFor();
      await window.openFile('main.kk');
      await comesToMatch(window.text, shown);
    }
    const moved = text => text.replaceAll('util', 'tools').replaceAll('geo', 'maps');
    // The editor opens an edited file a moment after it has moved that.
    await until(async () => {
      await window.command('File: Save All Files');
      for (const [name, text] of Object.entries(MODULES)) assert.equal(window.onDisk(moved(name)), moved(text));
    });
  });

  inWindow('follows its settings at once', {'main.kk': `${MISTAKE}public val y = 1\n`}, {}, async window => {
    await becomes(window.problems, [1, 1]);
    await window.changeSettings({'koka-syntax.syntaxErrors': false});
    await becomes(window.problems, [0, 1]);

    // Now the option is one that the server starts with, and taking it away must still bring the default back.
    const starts = () => machine.log().match(/Starting .*koka-syntax server/g).length;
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

  inWindow('keeps a literate file in Markdown if the user says so', {'notes.kk.md': LITERATE}, {'files.associations': {'*.kk.md': 'markdown'}}, async window => {
    await comesToMatch(window.statusBar, /\bMarkdown\b/);
    await becomes(window.problems, [0, 1]);
    await hasSemanticColours(window, '1', 'val', 'let');
  });

  inWindow('fixes, formats and previews a literate file', {'notes.kk.md': LITERATE}, ON_SAVE, async window => {
    await becomes(window.problems, [0, 1]);
    await window.goTo(1, 1);
    await until(async () => {
      await window.replaceAndSave(LITERATE.replace('x=1', 'y=2'));
      assert.equal(window.onDisk('notes.kk.md'), LITERATE.replace('public val x=1', 'pub val y = 2'));
    });
    await window.page.locator('.editor-actions [aria-label^="Open Preview"]').waitFor();
    await window.press('Control+Shift+v');
    await comesToMatch(window.activeTab, /Preview notes.kk.md/);
  });

  const WITH_PROSE = {'notes.txt': 'Nothing\n', 'main.kk': 'pub fun print-all()\n  println("a")\n'};

  inWindow("searches the workspace's declarations at once, and only those", WITH_PROSE, {}, async window => {
    const found = async () => {
      await window.press('Escape');
      await window.press('F1');
      await window.page.locator('.quick-input-widget input:focus').fill('#print');
      const rows = window.page.locator('.quick-input-list .monaco-list-row');
      await rows.getByText('main.kk').waitFor({timeout: 5000});
      return rows.locator('.label-name').allInnerTexts();
    };
    const names = async () => (await found()).map(name => name.trim());
    await becomes(names, ['print-all']);
    await window.press('Enter');
    await becomes(window.activeTab, 'main.kk');
    await window.goTo(2, 4);
    await window.press('F12');
    await until(async () => assert.ok(await window.page.locator('.peekview-widget').count() || await window.activeTab() !== 'main.kk'));
    assert.deepEqual(await until(names), ['print-all']);
  });

  const MISSES_MODULE = {'main.kk': 'import far/away\npub fun area() 1\npub val x = area()\n'};

  inWindow('names the setting that mends a fault, and opens it', MISSES_MODULE, {'koka-syntax.library': '/nowhere'}, async window => {
    const opens = async (button, title) => {
      await button();
      await window.page.locator('.settings-editor .setting-item-label', {hasText: title}).waitFor();
      await window.command('View: Close Editor');
    };
    const inMessage = pattern => async () => {
      await window.command('Notifications: Show Notifications');
      const message = window.page.locator('.notifications-center .notification-list-item', {hasText: pattern});
      await message.getByRole('button', {name: 'Open Settings'}).click();
    };
    await comesToMatch(window.notifications, /the setting `koka-syntax.library` names \/nowhere/);
    await opens(inMessage('/nowhere'), 'Library');
    await window.changeSettings({'koka-syntax.library': path.join(CHECKOUT, 'test/library')});

    await window.goTo(2, 10);
    await window.press('F2');
    await until(async () => {
      if ((await window.notifications()).some(it => it.includes('far/away'))) return;
      const box = window.page.locator('.rename-box input:visible');
      await box.fill('size', {timeout: 1000});
      await box.press('Enter', {timeout: 1000});
      throw new Error('the rename is not refused yet');
    });
    await opens(inMessage(/far\/away.*the setting `koka-syntax.include`/), 'Include');

    await window.goTo(1, 1);
    await window.press('F8');
    await window.page.locator('.marker-widget', {hasText: 'the setting `koka-syntax.include`'}).waitFor();
    await window.press('Escape');
    await opens(() => window.quickFix('Open the setting koka-syntax.include'), 'Include');
    await becomes(window.text, MISSES_MODULE['main.kk']);
    write(path.join(machine.home, 'shelf/far/away.kk'), '');
    await window.changeSettings({'koka-syntax.include': ['~/shelf']});
    await becomes(window.problems, [0, 0]);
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
    const error = window.page.locator('.notifications-toasts').getByText('has no language server');
    await error.waitFor();
    await window.changeSettings({'koka-syntax.path': undefined});
    await becomes(window.problems, [1, 0]);
    await error.waitFor({state: 'hidden'});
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

  const SIZES = {'main.kk': 'pub fun size(x : int) x\npub fun sizable(x : int) x\npub val a = size(1)\npub val b = sizable(1)\npublic val c = '};

  inWindow("shows one hover, signature and list beside Koka's extension", SIZES, besideKoka, async window => {
    await comesToMatch(window.statusBar, /The stand-in is active/);
    await until(async () => assert.notDeepEqual(await window.problems(), [0, 0]));
    const shownAt = async (line, column, command, part) => {
      await window.press('Escape');
      await window.goTo(line, column);
      await window.command(command);
      return until(async () => {
        const text = await window.page.locator(`${part}:visible`).innerText();
        assert.doesNotMatch(text, /^\s*$|Loading/);
        return text.replaceAll('\u00a0', ' ').trim();
      });
    };
    assert.equal(await shownAt(3, 14, 'Show or Focus Hover', '.monaco-hover-content'), 'stand-in');
    assert.match(await shownAt(4, 14, 'Show or Focus Hover', '.monaco-hover-content'), /^pub fun sizable\(x : int\)/);
    assert.equal(await shownAt(3, 18, 'Trigger Parameter Hints', '.parameter-hints-widget .signature'), 'stand-in');
    assert.match(await shownAt(4, 21, 'Trigger Parameter Hints', '.parameter-hints-widget .signature'), /fun sizable/);

    await window.press('Escape');
    await window.press('Control+End');
    await window.type('siz');
    await becomes(async () => (await window.suggestions()).filter(name => name.startsWith('siz')).sort(), ['sizable', 'size']);
  });
});
