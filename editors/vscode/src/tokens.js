// @ts-check
// Chooses the semantic tokens that add something to a TextMate grammar's colours.

import * as vscode from 'vscode';

/** A token hides every colour below it, and a grammar tells more apart in these, such as `code` in a comment. */
const LEFT_TO_GRAMMAR = ['comment', 'string', 'operator'];
const NUMBERS_IN_TOKEN = 5;

/**
 * @param {vscode.SemanticTokens} tokens
 * @param {string[]} typeNames the server's legend
 * @returns {vscode.SemanticTokens}
 */
export function besideGrammar({data}, typeNames) {
  const kept = new vscode.SemanticTokensBuilder();
  let line = 0;
  let column = 0;
  for (let at = 0; at < data.length; at += NUMBERS_IN_TOKEN) {
    const [linesDown, columnsRight, length, type, modifiers] = data.subarray(at, at + NUMBERS_IN_TOKEN);
    line += linesDown;
    column = linesDown === 0 ? column + columnsRight : columnsRight;
    if (!LEFT_TO_GRAMMAR.includes(typeNames[type])) kept.push(line, column, length, type, modifiers);
  }
  return new vscode.SemanticTokens(kept.build().data);
}
