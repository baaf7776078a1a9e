// @ts-check
// Koka's server knows types, so it finds the one definition where ours has candidates. The editor would list them all.

import * as vscode from 'vscode';

const KOKA_EXTENSION = 'koka.language-koka';

/**
 * The editor can only ask all providers, so each question comes back here once. These are still to come back.
 *
 * @type {{place: string}[]}
 */
let echoes = [];

/**
 * @param {vscode.TextDocument} document
 * @param {vscode.Position} position
 * @param {vscode.CancellationToken} cancel
 * @param {import('vscode-languageclient').ProvideDefinitionSignature} askServer
 */
export async function unlessAnsweredByKoka(document, position, cancel, askServer) {
  if (!vscode.extensions.getExtension(KOKA_EXTENSION)?.isActive) return askServer(document, position, cancel);

  const place = `${document.uri}:${position.line}:${position.character}`;
  const awaited = echoes.findIndex(echo => echo.place === place);
  if (awaited >= 0) {
    echoes.splice(awaited, 1);
    return null;
  }

  const echo = {place};
  echoes.push(echo);
  try {
    /** @type {unknown[]} */
    const others = await vscode.commands.executeCommand('vscode.executeDefinitionProvider', document.uri, position);
    if (others.length > 0) return null;
  } finally {
    echoes = echoes.filter(other => other !== echo);
  }
  return askServer(document, position, cancel);
}
