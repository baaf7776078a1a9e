// One window of the editor, used by its keys and read from its page.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {setTimeout} from 'node:timers/promises';

/** Only a test that fails waits this many milliseconds. */
export const PATIENCE = Number(process.env.PATIENCE ?? 120_000);
const EDITOR = '.editor-instance .monaco-editor[data-uri]';

/** Repeats an attempt until it no longer throws, and returns its result. */
export async function until(attempt) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await setTimeout(100);
  }
}

export const becomes = (read, expected) => until(async () => assert.deepEqual(await read(), expected));
export const comesToMatch = (read, pattern) => until(async () => assert.match(String(await read()), pattern));

/** Runs in the page. A notification hides itself after a while, so a slow test could miss it. */
export function recordNotifications() {
  const {document, MutationObserver} = globalThis;
  const shown = (globalThis.shownNotifications = new Map());
  const messages = document.getElementsByClassName('notification-list-item-message');
  new MutationObserver(() => {
    for (const message of messages) {
      const isAlarm = message.parentElement.querySelector('.codicon-error, .codicon-warning') !== null;
      if (message.textContent) shown.set(message.textContent, isAlarm);
    }
  }).observe(document, {childList: true, subtree: true});
}

export class Workbench {
  constructor(page, folder, settingsFile) {
    Object.assign(this, {page, folder, settingsFile});
    this.editor = page.locator(EDITOR).first();
  }

  press = key => this.page.keyboard.press(key);
  type = text => this.page.keyboard.type(text);
  onDisk = name => fs.readFileSync(path.join(this.folder, name), 'utf8');
  notifications = () => this.page.evaluate(() => [...globalThis.shownNotifications.keys()]);
  /** The errors and warnings among them. The others include the editor's own progress during a slow save. */
  alarms = () => this.page.evaluate(() => [...globalThis.shownNotifications].flatMap(([text, isAlarm]) => isAlarm ? [text] : []));
  statusBar = () => this.page.locator('.statusbar').innerText();
  activeTab = () => this.page.locator('.tab.active .label-name').innerText();

  suggestions = () => this.page.locator('.suggest-widget.visible .monaco-list-row .label-name').allInnerTexts();

  /** The counts of errors and warnings in the status bar. */
  problems = async () => (await this.page.locator('[id="status.problems"]').innerText()).match(/\d+/g).map(Number);

  /** The visible lines, each as its characters with their colours. */
  colouredLines() {
    return this.editor.evaluate(editor => {
      const lines = [...editor.querySelector('.view-lines').children];
      lines.sort((a, b) => parseFloat(a.style.top) - parseFloat(b.style.top));
      return lines.map(line => [...line.querySelectorAll('span > span')].flatMap(piece => {
        const {color} = editor.ownerDocument.defaultView.getComputedStyle(piece);
        return [...piece.textContent.replaceAll('\u00a0', ' ')].map(character => ({character, color}));
      }));
    });
  }

  text = async () => (await this.colouredLines()).map(line => line.map(it => it.character).join('')).join('\n');

  /** The colour of the first character of each of some texts. */
  async colours(...texts) {
    const characters = (await this.colouredLines()).flat();
    const shown = characters.map(it => it.character).join('');
    return texts.map(text => characters[shown.indexOf(text)].color);
  }

  /** The palette closes if anything else takes the focus, and is then opened again. */
  #pick(text, row) {
    const timeout = PATIENCE / 4;
    return until(async () => {
      await this.press('F1');
      await this.page.locator('.quick-input-widget input:focus').fill(text, {timeout});
      await this.page.locator('.quick-input-list .monaco-list-row', {has: row}).first().click({timeout});
    });
  }

  command = title => this.#pick(`>${title}`, this.page.getByText(title, {exact: true}));

  async openFile(name) {
    await this.page.locator('.explorer-folders-view').getByText(name, {exact: true}).dblclick();
    await becomes(this.activeTab, name);
  }

  async goTo(line, column) {
    await this.#pick(`:${line}:${column}`, this.page.getByText(new RegExp(`line ${line}\\b`, 'i')));
    await comesToMatch(this.statusBar, new RegExp(`Ln ${line}, Col ${column}\\b`));
  }

  /** Applies the first quick fix, which must have a title. */
  async quickFix(title) {
    await until(async () => {
      const fix = this.page.locator('.action-widget .monaco-list-row', {hasText: title});
      // The editor closes the menu, or never opens it, if the findings are sent again meanwhile.
      if (!(await fix.isVisible())) await this.press('Control+.');
      await fix.waitFor({timeout: 5000});
      await this.page.locator('.action-widget .monaco-list').press('Enter', {timeout: 5000});
    });
  }

  async replaceAndSave(text) {
    // It is pasted, because typing would close its brackets a second time.
    await this.page.evaluate(it => globalThis.navigator.clipboard.writeText(it), text);
    await this.press('Control+a');
    await this.press('Control+v');
    await this.page.locator('.tab.dirty').waitFor();
    await this.press('Control+s');
    await this.page.locator('.tab.dirty').waitFor({state: 'detached'});
  }

  /** Changes the user's settings in the editor, since code-server does not watch their file. */
  async changeSettings(changes) {
    const read = () => JSON.parse(fs.readFileSync(this.settingsFile, 'utf8'));
    const text = JSON.stringify({...read(), ...changes});
    await this.command('Preferences: Open User Settings (JSON)');
    const settings = this.page.locator('.monaco-editor.focused[data-uri$="settings.json"]');
    await settings.waitFor();
    await this.replaceAndSave(text);
    await becomes(read, JSON.parse(text));
    await this.command('View: Close Editor');
    await settings.waitFor({state: 'detached'});
  }

  close = () => this.page.context().close();
}
