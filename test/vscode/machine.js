// A scratch home with code-server in it, and a browser that can reach nothing but that.

import {execFileSync, spawn} from 'node:child_process';
import {randomUUID} from 'node:crypto';
import {once} from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

import {chromium} from 'playwright-core';

import {PATIENCE, Workbench, recordNotifications, until} from './workbench.js';

export const CHECKOUT = path.resolve(fileURLToPath(import.meta.url), '../../..');
export const INSTALLER = path.join(CHECKOUT, 'editors/vscode/install');
export const OTHER_EDITORS = ['code', 'code-insiders', 'code-oss', 'codium'];

/** None of these changes what a key does. */
const CALM_SETTINGS = {
  'chat.disableAIFeatures': true,
  'editor.pasteAs.enabled': false,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'security.workspace.trust.enabled': false,
  'telemetry.telemetryLevel': 'off',
  'workbench.editor.useModal': 'off',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'koka-syntax.library': path.join(CHECKOUT, 'test/library'),
};

/** A text that starts with `#!` becomes a program. */
export function write(file, contents) {
  const text = typeof contents === 'string' ? contents : JSON.stringify(contents);
  fs.mkdirSync(path.dirname(file), {recursive: true});
  fs.writeFileSync(file, text, {mode: text.startsWith('#!') ? 0o755 : 0o644});
}

export class Machine {
  home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'koka-vscode-')));
  /** The first folder of the editor's PATH. */
  bin = path.join(this.home, 'bin');
  extensions = path.join(this.home, 'extensions');
  #password = randomUUID();
  #server;
  #browser;
  #address;

  constructor() {
    // The `.` is for the test that nothing of a workspace is run.
    const folders = `${this.bin}:.:${path.dirname(process.env.CODE_SERVER)}:/usr/bin:/bin`;
    write(path.join(this.bin, 'code-server'), `#!/bin/sh
exec env -i HOME='${this.home}' PATH='${folders}' SHELL='${this.home}/shell' PASSWORD=${this.#password} EXTENSIONS_GALLERY={} \\
  '${process.env.CODE_SERVER}' --user-data-dir '${this.home}/data' --extensions-dir '${this.extensions}' "$@"
`);
    // The editor takes its environment from a login shell, which would reset the PATH.
    write(path.join(this.home, 'shell'), '#!/bin/sh\nfor last; do :; done\nexec /bin/sh -c "$last"\n');
    // These stand in front of any real editor, and keep what they are asked to install.
    for (const editor of OTHER_EDITORS) {
      write(path.join(this.bin, editor), `#!/bin/sh\n[ "$1" = --install-extension ] && cp "$2" '${this.home}/${editor}.vsix'\n`);
    }
  }

  /** Returns what the installer prints. */
  installExtension() {
    return execFileSync(INSTALLER, {env: {...process.env, PATH: `${this.bin}:${process.env.PATH}`}, encoding: 'utf8'});
  }

  /** Installs an extension from its files, for the windows that open later. */
  addExtension(files) {
    const folder = fs.mkdtempSync(path.join(this.home, 'extension-'));
    for (const [name, contents] of Object.entries(files)) write(path.join(folder, 'extension', name), contents);
    execFileSync('python3', ['-m', 'zipfile', '--create', 'it.vsix', 'extension'], {cwd: folder});
    execFileSync(path.join(this.bin, 'code-server'), ['--install-extension', path.join(folder, 'it.vsix')], {cwd: this.home});
  }

  async start() {
    const options = ['--bind-addr=127.0.0.1:0', '--disable-telemetry', '--disable-update-check', '--disable-proxy'];
    // It gets a process group, so that everything that it starts can be ended with it.
    this.#server = spawn(path.join(this.bin, 'code-server'), options, {cwd: this.home, detached: true});
    process.once('exit', () => this.#endServer());
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
    let output = '';
    for (const stream of [this.#server.stdout, this.#server.stderr]) stream.on('data', text => (output += text));
    this.#address = await until(() => {
      const address = output.match(/HTTP server listening on (http:\/\/[\d.:]+)/)?.[1];
      if (!address) throw new Error(`code-server has not started:\n${output}`);
      return address;
    });
    this.#browser = await chromium.launch({
      executablePath: process.env.CHROMIUM,
      timeout: PATIENCE,
      args: ['--disable-gpu', '--disable-quic', '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
  }

  /** Opens a new folder in a new window, and shows the first of its files. */
  async open(files, settings = {}, viewport = {width: 1200, height: 900}) {
    const folder = fs.mkdtempSync(path.join(this.home, 'my project '));
    for (const [name, contents] of Object.entries(files)) write(path.join(folder, name), contents);
    const settingsFile = path.join(this.home, 'data/User/settings.json');
    write(settingsFile, {...CALM_SETTINGS, ...settings});

    const context = await this.#browser.newContext({viewport, permissions: ['clipboard-read', 'clipboard-write']});
    context.setDefaultTimeout(PATIENCE);
    await context.addInitScript(recordNotifications);
    await context.request.post(`${this.#address}/login`, {form: {password: this.#password}, maxRedirects: 0});
    const page = await context.newPage();
    const first = `vscode-remote://${new URL(this.#address).host}${encodeURI(path.join(folder, Object.keys(files)[0]))}`;
    const payload = JSON.stringify([['openFile', first]]);
    await page.goto(`${this.#address}/?folder=${encodeURIComponent(folder)}&payload=${encodeURIComponent(payload)}`);
    return new Workbench(page, folder, settingsFile);
  }

  /** All that the extension has logged, in any window. */
  log() {
    const logs = path.join(this.home, 'data/logs');
    const names = fs.readdirSync(logs, {recursive: true}).filter(name => name.endsWith('Koka Syntax.log'));
    return names.map(name => fs.readFileSync(path.join(logs, name), 'utf8')).join('');
  }

  async stop() {
    await this.#browser?.close();
    if (this.#endServer()) await once(this.#server, 'close');
    fs.rmSync(this.home, {recursive: true, force: true, maxRetries: 10});
  }

  #endServer() {
    const isRunning = this.#server?.exitCode === null && this.#server.signalCode === null;
    if (isRunning) process.kill(-this.#server.pid, 'SIGKILL');
    return isRunning;
  }
}
