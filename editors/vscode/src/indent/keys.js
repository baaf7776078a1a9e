// @ts-check
// Tells from the editor's events which keys may move a line. Taking over the keys would clash with other extensions,
// or let later ones overtake them.

import * as vscode from 'vscode';

import {isKoka} from '../languages.js';

/**
 * A key at one cursor, with its line as the key left it.
 *
 * @typedef {object} Key
 * @property {number} line
 * @property {number} linesBelow
 * @property {string} indentation
 * @property {string} code the rest of the line
 * @property {string} [typed] the code before the cursor, unless the key is Enter
 */

const NEW_LINE = /^(\r?\n[ \t]*){1,2}$/;
/** The second character is a bracket that the editor has closed. */
const CHARACTER = /^.{1,2}$/;
const FIRST_WORD = /^\S+ ?$/;

/**
 * @param {vscode.TextDocumentChangeEvent} change
 * @param {vscode.TextEditorSelectionChangeEvent} move the one that followed it
 * @returns {Key[]} from the top of the document
 */
export function keysOf({document, contentChanges, reason}, {selections, kind}) {
  const texts = contentChanges.map(it => it.text).filter(text => text !== '');
  if (reason !== undefined || texts.length === 0 || !isIndented(document)) return [];
  const isEnter = texts.every(text => NEW_LINE.test(text));
  const isByKeyboard = kind === vscode.TextEditorSelectionChangeKind.Keyboard;
  if (!isEnter && !(isByKeyboard && texts.every(text => CHARACTER.test(text)))) return [];

  const cursors = selections.filter(it => it.isEmpty).map(it => it.active).sort((a, b) => a.compareTo(b));
  return cursors.flatMap(({line, character}) => {
    const {text, firstNonWhitespaceCharacterIndex: start} = document.lineAt(line);
    const key = {line, linesBelow: document.lineCount - line - 1, indentation: text.slice(0, start), code: text.slice(start)};
    const typed = text.slice(start, character);
    if (!isEnter) return FIRST_WORD.test(typed) ? [{...key, typed}] : [];
    if (line === 0 || typed !== '') return [];
    // A command such as Insert Line Below keeps the indentation. A formatter's line break has code after it, or has none.
    const isOpened = key.code === '' && start >= document.lineAt(line - 1).firstNonWhitespaceCharacterIndex;
    return isByKeyboard || isOpened ? [key] : [];
  });
}

/**
 * Whether a later change has moved a key's line, or the user has indented that.
 *
 * @param {Key} key
 * @param {vscode.TextDocumentChangeEvent} change
 */
export function isOutdated(key, {contentChanges, reason}) {
  const isTyping = contentChanges.some(it => it.text !== '');
  return reason !== undefined || contentChanges.some(({range, text}) => {
    // With the next key, the editor empties a line that has only its own indentation.
    const isTrimming = isTyping && text === '' && range.isSingleLine;
    if (isTrimming || range.start.isAfterOrEqual(new vscode.Position(key.line, key.indentation.length))) return false;
    return range.end.line >= key.line || !range.isSingleLine || text.includes('\n');
  });
}

/** @param {vscode.TextDocument} document */
function isIndented(document) {
  const setting = () => vscode.workspace.getConfiguration('editor', document).get('autoIndent');
  return isKoka(document) && (setting() === 'full' || setting() === 'advanced');
}
