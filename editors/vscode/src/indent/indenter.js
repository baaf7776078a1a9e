// @ts-check
// Moves each line that is being typed to the rule's column, just after the editor has put it in its own.
// The editor refuses an edit if the user has typed on meanwhile, so the keys wait in a queue.

import * as vscode from 'vscode';

import {LITERATE} from '../languages.js';
import {fenceAround} from './fences.js';
import {isOutdated, keysOf} from './keys.js';

/**
 * @typedef {import('./keys.js').Key} Key
 * @typedef {Key & {editor: vscode.TextEditor, column?: number}} WaitingKey
 */

const CLOSING_BRACKETS = /^[)\]}]+$/;
/** An editor that refuses this often in a row while its text stays the same takes no edits. */
const MOST_REFUSALS = 3;

export class Indenter {
  /** @type {WaitingKey[]} */
  #queue = [];
  /** @type {{change: vscode.TextDocumentChangeEvent, selections: readonly vscode.Selection[]} | undefined} until the cursor follows */
  #latest;
  /** @type {{document: vscode.TextDocument, version: number} | undefined} what our edit will make */
  #awaited;
  /** @type {import('./rule.js').Rule | undefined} */
  #rule;
  #isWorking = false;
  #log;
  #listeners = [
    vscode.workspace.onDidChangeTextDocument(change => this.#takeChange(change)),
    vscode.window.onDidChangeTextEditorSelection(move => this.#takeMove(move)),
  ];

  /**
   * @param {Promise<import('./rule.js').Rule>} rule
   * @param {vscode.LogOutputChannel} log
   */
  constructor(rule, log) {
    this.#log = log;
    rule.then(loaded => {
      this.#rule = loaded;
      this.#work();
    }, error => {
      log.error(error);
      this.dispose();
    });
  }

  dispose() {
    this.#listeners.forEach(listener => listener.dispose());
  }

  /** @param {vscode.TextDocumentChangeEvent} change */
  #takeChange(change) {
    const {document, contentChanges} = change;
    if (contentChanges.length === 0) return;
    const isIndentation = contentChanges.every(it => it.range.start.character === 0 && /^ *$/.test(it.text));
    const isOurs = this.#awaited?.document === document && this.#awaited.version === document.version && isIndentation;
    if (isOurs) {
      this.#latest = undefined;
      return;
    }
    this.#queue = this.#queue.filter(key => key.editor.document !== document || !isOutdated(key, change));
    const editor = vscode.window.activeTextEditor;
    if (document === editor?.document) this.#latest = {change, selections: editor.selections};
  }

  /** @param {vscode.TextEditorSelectionChangeEvent} move */
  #takeMove(move) {
    const [latest, editor] = [this.#latest, move.textEditor];
    if (latest?.change.document !== editor.document || editor !== vscode.window.activeTextEditor) return;
    this.#latest = undefined;
    this.#queue.push(...keysOf(latest.change, latest.selections, move.selections).map(key => ({...key, editor})));
    this.#work();
  }

  async #work() {
    if (this.#isWorking || !this.#rule) return;
    this.#isWorking = true;
    let refusals = 0;
    while (this.#queue.length > 0) {
      const [key] = this.#queue;
      const {version} = key.editor.document;
      try {
        // The rule remembers what it has moved, so it is asked only once for a key.
        if (!('column' in key)) key.column = columnFor(key, this.#rule);
        const isDone = await this.#move(key);
        refusals = isDone || key.editor.document.version !== version ? 0 : refusals + 1;
        if (!isDone && refusals < MOST_REFUSALS) continue;
      } catch (error) {
        this.#log.warn(`A line was not indented: ${error}`);
      }
      this.#queue = this.#queue.filter(other => other !== key);
    }
    this.#awaited = undefined;
    this.#isWorking = false;
  }

  /**
   * @param {WaitingKey} key
   * @returns {boolean | Thenable<boolean>} whether the line is in its place
   */
  #move({editor, line, column, typed}) {
    const {document} = editor;
    if (column === undefined) return true;
    const [old, wanted] = [indentationOf(document.lineAt(line)), ' '.repeat(column)];
    // The editor empties a line that Enter leaves blank only if the indentation was its own.
    const blank = typed === undefined && /^\s+$/.test(document.lineAt(line - 1).text) ? document.lineAt(line - 1) : undefined;
    const isTrimmed = blank && vscode.workspace.getConfiguration('editor', document).get('trimAutoWhitespace');
    if (old === wanted && !isTrimmed) return true;
    this.#awaited = {document, version: document.version + 1};
    return editor.edit(edit => {
      if (isTrimmed) edit.delete(blank.range);
      if (old === wanted) return;
      // Only an insertion takes the cursor along.
      edit.insert(new vscode.Position(line, 0), wanted);
      edit.delete(new vscode.Range(line, 0, line, old.length));
    }, {undoStopBefore: false, undoStopAfter: false});
  }
}

/** @param {vscode.TextLine} line */
function indentationOf(line) {
  return line.text.slice(0, line.firstNonWhitespaceCharacterIndex);
}

/**
 * Shows the rule the text as the key left it, but with the lines above in their places.
 *
 * @param {WaitingKey} key
 * @param {import('./rule.js').Rule} rule
 * @returns {number | undefined}
 */
function columnFor({editor, line, linesBelow, indentation, code, typed}, rule) {
  const {document, options} = editor;
  const typedSince = Math.max(document.lineCount - line - 1 - linesBelow, 0);
  const whole = {first: 0, end: document.lineCount, margin: 0};
  const stretch = document.languageId === LITERATE ? fenceAround(document, line) : whole;
  if (!stretch) return undefined;

  const {first, end, margin} = stretch;
  /** @param {string} text */
  const unindented = text => text.slice(Math.min(margin, text.length - text.trimStart().length));
  /** @param {string} own the text of the key's line */
  const placeWith = own => ({
    row: line - first,
    lineCount: Math.max(end - typedSince, line + 1) - first,
    step: Number(options.indentSize) || Number(options.tabSize),
    line: (/** @type {number} */ row) => {
      const at = first + row;
      return unindented(at === line ? own : document.lineAt(at > line ? at + typedSince : at).text);
    },
  });

  let column;
  if (typed === undefined) {
    const above = line > first ? document.lineAt(line - 1).text : '';
    // Brackets that the editor has closed stay behind the cursor, so the line is still to be written.
    const rest = CLOSING_BRACKETS.test(code) && above.trim() !== '' ? '' : code;
    const spaces = indentation.slice(above.length - above.trimStart().length);
    const [before, after] = above.trim() === '' ? [above || indentation, rest] : [above, spaces + rest];
    column = rule.afterEnter(placeWith(indentation + rest), unindented(before), after);
  } else {
    const now = indentationOf(document.lineAt(line));
    column = rule.afterCharacter(placeWith(now + code), unindented(now + typed));
  }
  return column === undefined ? undefined : margin + column;
}
