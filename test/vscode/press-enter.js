// The work of `press-enter`. A small extension types in the editor, since that is much faster than a browser's keys.

import fs from 'node:fs';
import path from 'node:path';

import {Machine} from './machine.js';
import {comesToMatch} from './workbench.js';

/** Runs in the editor. */
async function typeAll(vscode, fs) {
  await vscode.extensions.getExtension('koka-syntax.koka-syntax').activate();
  const inFolder = name => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
  const editor = await vscode.window.showTextDocument(inFolder('typed.kk'));
  const {document} = editor;
  for (const question of fs.readFileSync(inFolder('questions').fsPath, 'utf8').split('\n').filter(Boolean)) {
    const {before, after} = JSON.parse(question);
    const lines = before.split('\n');
    const cursor = new vscode.Position(lines.length - 1, lines.at(-1).length);
    const isWritten = await editor.edit(edit => edit.replace(new vscode.Range(0, 0, document.lineCount, 0), before + after));
    if (!isWritten) throw new Error('the editor refused a text');
    editor.selection = new vscode.Selection(cursor, cursor);
    for (const text of ['\n', 'x']) await vscode.commands.executeCommand('type', {text});
    const line = document.lineAt(lines.length).text;
    if (line.trim() !== 'x') throw new Error(`the new line is "${line}" after ${question}`);
    fs.appendFileSync(inFolder('answers').fsPath, `${line.indexOf('x')}\n`);
  }
}

const TYPIST = {
  'package.json': {
    name: 'typist',
    publisher: 'tests',
    version: '1.0.0',
    engines: {vscode: '^1.91.0'},
    main: 'extension.js',
    contributes: {commands: [{command: 'typist.type', title: 'Type All'}]},
    activationEvents: ['onCommand:typist.type'],
  },
  'extension.js': `
    const vscode = require('vscode');
    const report = text => vscode.window.setStatusBarMessage(text);
    exports.activate = () => vscode.commands.registerCommand('typist.type', () =>
      (${typeAll})(vscode, require('fs')).then(() => report('Typist: done'), error => report('Typist: ' + error)));`,
};

const questions = fs.readFileSync(0, 'utf8');
const machine = new Machine();
try {
  machine.installExtension();
  machine.addExtension(TYPIST);
  await machine.start();
  // A small window has less to draw.
  const window = await machine.open({'typed.kk': '', questions, 'answers': ''}, {}, {width: 900, height: 300});
  await comesToMatch(window.statusBar, /\bKoka\b/);
  await window.command('Type All');
  // There is no limit to the time for as long as answers come.
  const answers = path.join(window.folder, 'answers');
  for (let size = -1; size !== fs.statSync(answers).size;) {
    size = fs.statSync(answers).size;
    await window.page.locator('.statusbar', {hasText: 'Typist:'}).waitFor().catch(() => {});
  }
  const status = await window.statusBar();
  if (!status.includes('Typist: done')) throw new Error(`the typing stopped: ${status}`);
  process.stdout.write(window.onDisk('answers'));
} finally {
  await machine.stop();
}
