// @ts-check
// Starts the language server with the first Koka document or in a workspace that has one, and keeps it in step with the settings.

import * as vscode from 'vscode';

import {KokaClient} from './client.js';
import {Indenter} from './indent/indenter.js';
import {loadRule} from './indent/rule.js';
import {DOCUMENTS, KOKA_FILES} from './languages.js';
import {SETTING_AS_FIX, reportMissingProgram, withdrawNotices} from './notices.js';
import {findProgram} from './program.js';
import {SECTION} from './settings.js';

/** @type {KokaClient | undefined} */
let client;
/** Each start or stop waits for the one before it, so that there is never a second server. */
let lastChange = Promise.resolve();

/** @param {vscode.ExtensionContext} context */
export async function activate(context) {
  // It is not among the subscriptions, since those are disposed of while the client is still stopping.
  const log = vscode.window.createOutputChannel('Koka Syntax', {log: true});
  const rule = loadRule(context.asAbsolutePath('dist/lua'), context.asAbsolutePath('dist/lua.wasm'));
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
    new Indenter(rule, log),
    vscode.languages.registerCodeActionsProvider(DOCUMENTS, SETTING_AS_FIX, {providedCodeActionKinds: [vscode.CodeActionKind.QuickFix]}),
    vscode.commands.registerCommand(`${SECTION}.restart`, restart),
    vscode.commands.registerCommand(`${SECTION}.showLog`, () => log.show()),
    vscode.workspace.onDidOpenTextDocument(startFor),
    vscode.workspace.onDidGrantWorkspaceTrust(() => isWanted && restart()),
    vscode.workspace.onDidChangeConfiguration(change => {
      if (isWanted && change.affectsConfiguration(`${SECTION}.path`)) {
        restart();
      } else if (change.affectsConfiguration(SECTION)) {
        const withdraw = () => withdrawNotices(option => option !== 'path' && change.affectsConfiguration(`${SECTION}.${option}`));
        lastChange = lastChange.then(withdraw).then(() => client?.sendOptions()).catch(error => log.error(error));
      }
    }),
  );
  vscode.workspace.textDocuments.forEach(startFor);
  // The search for declarations must work before any file is open.
  vscode.workspace.findFiles(KOKA_FILES, undefined, 1).then(found => {
    if (!isWanted && found.length > 0) restart();
  });
  // A failure is in the log, and costs only the indentation.
  await Promise.allSettled([rule]);
}

export function deactivate() {
  return lastChange.then(stop);
}

/** @param {vscode.LogOutputChannel} log */
async function start(log) {
  await withdrawNotices(() => true);
  let program;
  try {
    program = await findProgram(vscode.workspace.getConfiguration(SECTION).get('path') ?? '', trustedFolders());
  } catch (error) {
    const {message} = /** @type {Error} */ (error);
    log.error(message);
    reportMissingProgram(message);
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
