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
 * The editor does not reliably say that a change came from the keyboard. A key writes at the cursor, and takes it along.
 *
 * @param {vscode.TextDocumentChangeEvent} change
 * @param {readonly vscode.Selection[]} before the selections before it
 * @param {readonly vscode.Selection[]} after
 * @returns {Key[]} from the top of the document
 */
export function keysOf({document, contentChanges, reason}, before, after) {
  const texts = contentChanges.map(it => it.text).filter(text => text !== '');
  const isEnter = texts.every(text => NEW_LINE.test(text));
  const isKey = texts.length === after.length && (isEnter || texts.every(text => CHARACTER.test(text)));
  if (!isKey || reason !== undefined || !isIndented(document)) return [];

  let shift = 0;
  const cursors = after.map(it => document.offsetAt(it.active));
  return [...contentChanges].sort((a, b) => a.rangeOffset - b.rangeOffset).flatMap(({range, rangeOffset, rangeLength, text}) => {
    const start = rangeOffset + shift;
    shift += text.length - rangeLength;
    const cursor = cursors.find(offset => start < offset && offset <= start + text.length);
    const wasAtCursor = before.some(it => it.start.isEqual(range.start));
    return cursor === undefined ? [] : keyAt(document, document.positionAt(cursor), isEnter, wasAtCursor) ?? [];
  });
}

/**
 * @param {vscode.TextDocument} document
 * @param {vscode.Position} cursor
 * @param {boolean} isEnter
 * @param {boolean} wasAtCursor
 * @returns {Key | undefined}
 */
function keyAt(document, {line, character}, isEnter, wasAtCursor) {
  const {text, firstNonWhitespaceCharacterIndex: start} = document.lineAt(line);
  const key = {line, linesBelow: document.lineCount - line - 1, indentation: text.slice(0, start), code: text.slice(start)};
  const typed = text.slice(start, character);
  if (!isEnter) return wasAtCursor && FIRST_WORD.test(typed) ? {...key, typed} : undefined;
  // The line break that ends a file when it is saved has no indentation. Insert Line Below writes away from the cursor.
  const keepsIndentation = start >= document.lineAt(line - 1).firstNonWhitespaceCharacterIndex;
  return keepsIndentation && (wasAtCursor || key.code === '') ? key : undefined;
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
