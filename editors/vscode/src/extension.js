// @ts-check
// Starts the language server with the first Koka document, and keeps it in step with the settings.

import * as vscode from 'vscode';

import {DOCUMENTS, KokaClient} from './client.js';
import {ENTER_RULES} from './enter.js';
import {findProgram} from './program.js';
import {SECTION} from './settings.js';

/** @type {KokaClient | undefined} */
let client;
/** Each start or stop waits for the one before it, so that there is never a second server. */
let lastChange = Promise.resolve();

/** @param {vscode.ExtensionContext} context */
export function activate(context) {
  // It is not among the subscriptions, since those are disposed of while the client is still stopping.
  const log = vscode.window.createOutputChannel('Koka Syntax', {log: true});
  let isWanted = false;

  const restart = () => {
    isWanted = true;
    lastChange = lastChange.then(stop).then(() => start(log)).catch(error => log.error(error));
    return lastChange;
  };
  /** @param {vscode.TextDocument} document */
  const startFor = document => {
    if (!isWanted && vscode.languages.match(DOCUMENTS, document)) restart();
  };

  context.subscriptions.push(
    vscode.languages.setLanguageConfiguration('koka', {onEnterRules: ENTER_RULES.map(toEditorRule)}),
    vscode.commands.registerCommand(`${SECTION}.restart`, restart),
    vscode.commands.registerCommand(`${SECTION}.showLog`, () => log.show()),
    vscode.workspace.onDidOpenTextDocument(startFor),
    vscode.workspace.onDidGrantWorkspaceTrust(() => isWanted && restart()),
    vscode.workspace.onDidChangeConfiguration(change => {
      if (isWanted && change.affectsConfiguration(`${SECTION}.path`)) {
        restart();
      } else if (change.affectsConfiguration(SECTION)) {
        lastChange = lastChange.then(() => client?.sendOptions()).catch(error => log.error(error));
      }
    }),
  );
  vscode.workspace.textDocuments.forEach(startFor);
}

export function deactivate() {
  return lastChange.then(stop);
}

/**
 * @param {import('./enter.js').EnterRule} rule
 * @returns {vscode.OnEnterRule}
 */
function toEditorRule({indents, ...patterns}) {
  return {...patterns, action: {indentAction: indents ? vscode.IndentAction.Indent : vscode.IndentAction.None}};
}

/** @param {vscode.LogOutputChannel} log */
async function start(log) {
  let program;
  try {
    program = await findProgram(vscode.workspace.getConfiguration(SECTION).get('path') ?? '', trustedFolders());
  } catch (error) {
    const {message} = /** @type {Error} */ (error);
    log.error(message);
    // The message stays until the user closes it, so nothing waits for it.
    offerWaysOut(message);
    return;
  }
  log.info(`Starting ${program} server`);
  client = new KokaClient(program, log);
  await client.start();
}

async function stop() {
  const stopping = client;
  client = undefined;
  // The client logs a server that does not stop in time, and ends its process.
  await stopping?.dispose().catch(() => {});
}

/** @returns {string[]} the folders below which a relative path may name the program */
function trustedFolders() {
  const folders = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders ?? [] : [];
  return folders.map(folder => folder.uri.fsPath);
}

/** @param {string} message */
async function offerWaysOut(message) {
  const choice = await vscode.window.showErrorMessage(message, 'Try Again', 'Open Settings');
  if (choice === 'Try Again') await vscode.commands.executeCommand(`${SECTION}.restart`);
  if (choice === 'Open Settings') await vscode.commands.executeCommand('workbench.action.openSettings', `${SECTION}.path`);
}
